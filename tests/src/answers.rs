//! A digest of all that a release answers, so that no change can alter a pinned release unnoticed.
//!
//! Nothing here may depend on how identable numbers things, or on another crate's random numbers.

use std::{fmt::Display, fs, io::Write, path::PathBuf};

use identable::{Checker, Direction, GeneralCategory, Unicode};
use identable_profile::ProfileFile;
use sha2::{Digest, Sha256};

use crate::{every_char, root};

/// Letters, marks, digits, joiners, brackets and controls that act on their neighbours.
const INTERACTING: &str = "aIm1_(<\u{301}\u{323}\u{307}\u{345}é\u{3B1}я\u{5D0}\u{5B9}\u{627}\u{628}\u{64E}\u{653}\u{661}\
    \u{915}\u{93C}\u{94D}\u{967}\u{9C7}\u{9BE}\u{E33}\u{1100}\u{1161}\u{11A8}か\u{3099}ー漢ㄅ\u{200C}\u{200D}\u{202E}\u{AD}#🦀";

/// The profiles that were built in when the digests were first taken.
const PROFILES: &str = "default immutable hashtag math emoji no-ignorables username rust python javascript c cpp go java xml";

/// The file of digests.
pub fn path() -> PathBuf {
    root().join("tests/frozen/answers.txt")
}

/// The lines that the file has for `u`.
pub fn recorded(u: Unicode) -> String {
    let text = fs::read_to_string(path()).expect("the file is committed");
    text.split_inclusive('\n').filter(|line| line.starts_with(&format!("{u} "))).collect()
}

/// The lines that the file should have for `u`.
pub fn computed(u: Unicode) -> String {
    let texts = texts(u);
    let mut lines = String::new();
    let mut topic = |name: &str, answer: &dyn Fn(&mut Answers)| {
        let mut answers = Answers::default();
        answer(&mut answers);
        let digest = Sha256::digest(answers.0);
        lines += &format!("{u} {name} ");
        lines.extend(digest[..16].iter().map(|byte| format!("{byte:02x}")));
        lines.push('\n');
    };
    topic("properties", &|answers| properties(u, answers));
    topic("normalization", &|answers| texts.iter().for_each(|text| forms(u, text, answers)));
    topic("skeletons", &|answers| texts.iter().for_each(|text| skeletons(u, text, answers)));
    topic("levels", &|answers| texts.iter().for_each(|text| verdicts(u, text, answers)));
    topic("profiles", &|answers| profiles(u, PROFILES, answers));
    topic("names", &|answers| names(u, &texts, answers));
    topic("domains", &|answers| domains(u, &texts, answers));
    topic("spellings", &|answers| spellings(u, answers));
    lines
}

#[derive(Default)]
struct Answers(Vec<u8>);

impl Answers {
    fn bytes(&mut self, answer: impl AsRef<[u8]>) {
        self.0.extend(answer.as_ref());
        self.0.push(0xFF);
    }

    fn shown(&mut self, answer: impl Display) {
        _ = writeln!(self.0, "{answer}");
    }

    /// Records `property` wherever it changes.
    fn runs<T: PartialEq + Display>(&mut self, property: impl Fn(char) -> T) {
        let mut last = None;
        for c in every_char() {
            let value = property(c);
            if last.as_ref() != Some(&value) {
                self.shown(format_args!("{:X} {value}", u32::from(c)));
                last = Some(value);
            }
        }
    }
}

/// Each assigned character, each pair of interacting ones, and some longer strings of those.
fn texts(u: Unicode) -> Vec<String> {
    use GeneralCategory::{PrivateUse, Unassigned};
    let assigned =
        every_char().filter(|&c| !matches!(u.general_category(c), PrivateUse | Unassigned));
    assigned.map(String::from).chain(strings()).collect()
}

fn strings() -> impl Iterator<Item = String> {
    let alphabet = Vec::from_iter(INTERACTING.chars());
    let base = alphabet.len();
    let spell = move |number: usize, len: u32| {
        (0..len).map(|place| alphabet[number / base.pow(place) % base]).collect()
    };
    let pairs = (0..base * base).map(|number| (number, 2));
    let longer = (0..4000).map(|number| (number * 32_749, 5));
    pairs.chain(longer).map(move |(number, len)| spell(number, len))
}

fn properties(u: Unicode, answers: &mut Answers) {
    let binary: [fn(Unicode, char) -> bool; 8] = [
        Unicode::is_xid_start,
        Unicode::is_xid_continue,
        Unicode::is_id_start,
        Unicode::is_id_continue,
        Unicode::is_pattern_syntax,
        Unicode::is_pattern_white_space,
        Unicode::is_default_ignorable,
        Unicode::is_hashtag_continue,
    ];
    binary.iter().for_each(|property| answers.runs(|c| property(u, c)));
    answers.runs(|c| u.general_category(c).code());
    answers.runs(|c| u.script(c));
    answers.runs(|c| u.script_extensions(c));
    answers.runs(|c| u.identifier_type(c));
    answers.runs(|c| u.identifier_status(c) == identable::IdentifierStatus::Allowed);
    for text in strings() {
        u.script_runs(&text)
            .for_each(|run| answers.shown(format_args!("{} {}", run.range().end, run.script())));
    }
}

fn forms(u: Unicode, text: &str, answers: &mut Answers) {
    let forms = [u.nfc(text), u.nfd(text), u.nfkc(text), u.nfkd(text)];
    let folds =
        [u.casefold(text), u.simple_casefold(text), u.nfkc_casefold(text), u.caseless_key(text)];
    forms.iter().chain(&folds).for_each(|form| answers.bytes(&**form));
}

fn skeletons(u: Unicode, text: &str, answers: &mut Answers) {
    answers.bytes(u.skeleton(text).as_bytes());
    answers.bytes(u.internal_skeleton(text).as_bytes());
    // Alone, a character is at most mirrored, and the full algorithm is slow.
    if text.chars().nth(1).is_some() || text.starts_with(|c| u.is_pattern_syntax(c)) {
        answers.bytes(u.bidi_skeleton(Direction::RightToLeft, text).as_bytes());
        answers.bytes(u.bidi_skeleton(Direction::FirstStrong, text).as_bytes());
    }
}

fn verdicts(u: Unicode, text: &str, answers: &mut Answers) {
    answers.shown(u.restriction_level(text));
    answers.bytes(String::from_iter(u.number_systems(text)));
    let has_misplaced_joiners = !u.misplaced_joiners(text).is_empty();
    let verdicts = [u.is_single_script(text), u.has_unlikely_marks(text), has_misplaced_joiners];
    answers.bytes(verdicts.map(u8::from));
}

/// The profiles for names that came later, and every key.
fn names(u: Unicode, texts: &[String], answers: &mut Answers) {
    profiles(u, "handle display-name", answers);
    let checker = Checker::new(u).guard_spellings(false).ignore_case();
    let has_case = |text: &&String| {
        text.contains(|c| matches!(u.general_category(c).code(), "Ll" | "Lt" | "Lu"))
    };
    texts
        .iter()
        .filter(has_case)
        .flat_map(|text| checker.keys(text))
        .for_each(|key| answers.bytes(key.as_bytes()));
}

fn domains(u: Unicode, texts: &[String], answers: &mut Answers) {
    texts.iter().for_each(|text| answers.bytes(&*u.idna().to_ascii(text).unwrap_or_default()));
    let checker = Checker::new(u).guard_spellings(false);
    for text in ('\0'..'\u{3400}').map(String::from).chain(strings()) {
        let domain = checker.domain(&(text + ".com"));
        answers.bytes([u8::from(domain.is_ok())]);
        answers.bytes(domain.display());
        answers.bytes(domain.key().map_or(&[][..], |key| key.as_bytes()));
    }
}

fn profiles(u: Unicode, names: &str, answers: &mut Answers) {
    let strings = Vec::from_iter(strings());
    for name in names.split(' ') {
        let file = without_corrections(name);
        let Ok(profile) = file.load_for(u) else { continue };
        for set in [profile.start_set(), profile.continue_set(), profile.medial_set()] {
            answers.shown(set);
        }
        for text in &strings {
            answers.bytes([u8::from(profile.is_identifier(text))]);
            answers.bytes(&*profile.comparison_form(text));
        }
    }
}

/// A built-in profile as it was when its digest was taken.
fn without_corrections(name: &str) -> ProfileFile {
    let undoing = match name {
        "username" | "handle" => "security.guard-spellings = false",
        "display-name" => {
            "security.guard-spellings = false\nexclude = '[\\p{Variation_Selector}\\u180E]'"
        }
        _ => return ProfileFile::built_in(name).expect("a built-in profile stays"),
    };
    ProfileFile::parse(name, &format!("extends = '{name}'\n{undoing}")).expect("its keys stay")
}

/// The verdicts and the keys that `guard-spellings` adds, on a letter of each block with any two marks of it.
fn spellings(u: Unicode, answers: &mut Answers) {
    let checker = Checker::new(u).ignore_case();
    for letter in "بހकকਕકକகకಕകකกກཀကស".chars() {
        let block = (u32::from(letter) & !0x7F..).take(0x80).filter_map(char::from_u32);
        let marks = Vec::from_iter(block.filter(|&c| u.general_category(c).is_mark()));
        for text in marks
            .iter()
            .flat_map(|one| marks.iter().map(move |other| format!("{letter}{one}{other}")))
        {
            answers.bytes([u8::from(checker.check(&text).is_empty())]);
            checker.keys(&text).iter().for_each(|key| answers.bytes(key.as_bytes()));
        }
    }
}
