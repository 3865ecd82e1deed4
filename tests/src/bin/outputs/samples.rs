//! The texts that every output is tried on.

use std::collections::BTreeSet;

use fastrand::Rng;
use identable::UNICODE;
use identable_profile::UnicodeSet;
use identable_tests::random;

use crate::cases::Case;

/// Cut off, overlong, a surrogate, beyond U+10FFFF, and bytes that start nothing.
const BAD_UTF8: [&[u8]; 16] = [
    b"\xC3",
    b"\xD0",
    b"\xE4\xB8",
    b"\xE4",
    b"\xF0\x90\x90",
    b"\xF0\xA0",
    b"\xC1\xA1",
    b"\xC0\x80",
    b"\xE0\x81\xA1",
    b"\xE0\x90\xB0",
    b"\xF0\x84\xB8\x80",
    b"\xED\xA0\x81\xED\xB0\x80",
    b"\xF4\x90\x80\x80",
    b"\xF8\x90\x90\x80",
    b"\xAA",
    b"\xFF",
];
const BAD_UTF16: [&[u16]; 4] = [&[0xD801], &[0xDC00], &[0xDC00, 0xD801], &[0xD840, 0xD840]];

/// What a language counts in, and what its strings can have that is no text.
#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    /// As Rust has it.
    ValidUtf8,
    Utf8,
    Utf16,
    CodePoints,
}

pub struct Sample {
    pub text: String,
    /// Which fault follows the text, and what comes after that.
    fault: Option<(usize, String)>,
}

impl Encoding {
    pub fn len(self, text: &str) -> usize {
        match self {
            Self::ValidUtf8 | Self::Utf8 => text.len(),
            Self::Utf16 => text.encode_utf16().count(),
            Self::CodePoints => text.chars().count(),
        }
    }
}

impl Sample {
    pub fn is_faulty(&self, encoding: Encoding) -> bool {
        self.fault.is_some() && encoding != Encoding::ValidUtf8
    }

    /// In hexadecimal: UTF-8, or else big-endian UTF-16.
    pub fn hex(&self, encoding: Encoding) -> String {
        let fault = self.fault.as_ref().filter(|_| self.is_faulty(encoding));
        let bytes = match encoding {
            Encoding::ValidUtf8 | Encoding::Utf8 => {
                let rest = fault.map(|(kind, after)| {
                    [BAD_UTF8[kind % BAD_UTF8.len()], after.as_bytes()].concat()
                });
                Vec::from_iter(self.text.bytes().chain(rest.unwrap_or_default()))
            }
            Encoding::Utf16 | Encoding::CodePoints => {
                let rest = fault.into_iter().flat_map(|(kind, after)| {
                    BAD_UTF16[kind % BAD_UTF16.len()].iter().copied().chain(after.encode_utf16())
                });
                self.text.encode_utf16().chain(rest).flat_map(u16::to_be_bytes).collect()
            }
        };
        bytes.iter().map(|byte| format!("{byte:02x}")).collect()
    }
}

/// Each character that has a decomposition, whole and in parts, and with another mark after it. Then
/// starters and marks that combine, block each other or are out of order.
fn spellings() -> impl Iterator<Item = String> {
    const MARKS: [char; 7] =
        ['\u{301}', '\u{31B}', '\u{323}', '\u{327}', '\u{334}', '\u{345}', '\u{11A8}'];
    let composite = UnicodeSet::parse(r"[\p{NFD_QC=No}-\p{Han}-[\uAC40-\uD7A3]]", UNICODE).unwrap();
    let spelled = composite
        .chars()
        .zip(MARKS.iter().cycle())
        .flat_map(|(c, mark)| [format!("a{}", UNICODE.nfd(&c.to_string())), format!("a{c}{mark}")]);
    let alphabet = "adoéḋơ\u{301}\u{307}\u{316}\u{31B}\u{323}\u{334}\u{344}ᄀ\u{1161}\u{11A8}가ে\u{9BE}\u{212B}ﬁ\u{1611E}\u{16121}";
    Vec::from_iter(spelled).into_iter().chain(random::strings(7, 3_000, 4, alphabet))
}

pub fn all(cases: &[Case]) -> Vec<Sample> {
    let mut rng = Rng::with_seed(7);
    let sets =
        cases.iter().flat_map(|case| [case.profile.start_set(), case.profile.continue_set()]);
    let strings = Vec::from_iter(BTreeSet::from_iter(sets.flat_map(|set| set.strings())));
    // Pieces of the profiles' strings, which find the places where one runs into the next.
    let mut piece = || {
        let chars = Vec::from_iter(strings[rng.usize(..strings.len())].chars());
        let (from, to) =
            (rng.usize(..=chars.len()) * rng.usize(..2), rng.usize(..=chars.len() * 2));
        String::from_iter(chars.iter().take(to).skip(from))
    };
    let pieces = Vec::from_iter((0..3_000).map(|_| [piece(), piece(), piece()].concat()));
    let texts = random::words(7, 3_000, 10)
        .chain(random::strings(7, 2_000, 7, "aAé$_.-・#1\0\u{301}я語\u{200D}\u{FFFD}𐐀🖕 'ג׳"))
        .chain(random::strings(7, 3_000, 9, "aabbc.xxxé𐐀\"\\#"))
        .chain(random::strings(
            7,
            3_000,
            7,
            "a1#.👩👧🐈⬛\u{200D}\u{200D}\u{FE0F}\u{20E3}🇩🇪🏽❤☕\u{FE0E}",
        ))
        .chain(random::strings(7, 2_000, 6, "aab#$1.-!?🖕+<=>::->\u{301}\n"))
        .chain(spellings())
        .chain(strings.iter().map(|&string| string.into()))
        .chain(pieces)
        // Too long for an engine that recurses, or that backtracks in more than one way.
        .chain(
            ["a.b-", "é𐐀", "xxx", "1\u{FE0F}", "👩\u{200D}👧"]
                .map(|part| format!("a{}!", part.repeat(2_000))),
        );
    let sound = texts.map(|text| Sample { text, fault: None });
    let neighbours =
        || ["", "a", "a.", "é", "я", "яя", "語", "語語", "𐐀", "☕", "#a"].map(String::from);
    let faulty = (0..BAD_UTF8.len()).flat_map(|kind| {
        let around = move |text: String| {
            neighbours().map(|after| Sample { text: text.clone(), fault: Some((kind, after)) })
        };
        neighbours().into_iter().flat_map(around)
    });
    sound.chain(faulty).collect()
}
