//! The labels that Chromium and Firefox both keep in Punycode, though a registry may take them.
//!
//! The browsers list their letters by hand. What Unicode's data gives is taken from there, and the lists
//! here have the rest. Where the two differ, either answer will do.

use crate::{Script, ScriptSet, Unicode};

/// The scripts whose labels can pass for Latin, each with the endings that it is at home under.
const HOMES: [(Script, &str); 17] = [
    (Script::ARMENIAN, "am"),
    (Script::BENGALI, ""),
    (Script::CYRILLIC, "bg by kz ru su ua uz"),
    (Script::DEVANAGARI, ""),
    (Script::ETHIOPIC, "er et"),
    (Script::GEORGIAN, "ge"),
    (Script::GREEK, "gr"),
    (Script::GUJARATI, ""),
    (Script::GURMUKHI, ""),
    (Script::HEBREW, "il"),
    (Script::KANNADA, ""),
    (Script::MALAYALAM, ""),
    (Script::MYANMAR, "mm"),
    (Script::ORIYA, ""),
    (Script::TAMIL, ""),
    (Script::TELUGU, ""),
    (Script::THAI, "th"),
];

/// The browsers count these as look-alikes of Latin letters, and not every release of Unicode does.
const ALSO_LATIN: &str = "кпъыьюѡѵһҽӏԁԍԗԛԝบพฟรเแ";

/// Unicode counts these, and neither browser does.
const NOT_LATIN: &str = "γσшүӕռցքטၚ";

const LIKE_DIGITS: &str = "θзҙӡճշउ२ও২৪ਤੜ੨੩੪੫૨૩૭୨୫౨౩೩ဒვკპㄐ丩";
const LIKE_SLASHES: &str = "ソゾノン丶丿乀乁";
const LIKE_ASCII: &str = "〇ㄈㄒㄚㄟㄧㄨㄩㆲㆳㆺ一丁七丅丨乛十工讠";

pub(super) fn is_hidden_by_browsers(u: Unicode, label: &str, top: &str) -> bool {
    let is_out_of_place =
        |(at, c): (usize, char)| misleads(u, &label[..at], c, &label[at + c.len_utf8()..], top);
    if label.is_ascii() {
        return false;
    }
    let scripts = ScriptSet::from_iter(label.chars().map(|c| u.script(c)));
    label.char_indices().any(is_out_of_place)
        || label.chars().all(|c| c.is_ascii_digit() || LIKE_DIGITS.contains(c))
        || HOMES.iter().filter(|(script, _)| scripts.contains(*script)).any(|&(script, homes)| {
            passes_for_latin(u, label, script) && !is_at_home(u, script, homes, top)
        })
}

/// Whether `c` misleads between `before` and `after`, under the ending `top`.
fn misleads(u: Unicode, before: &str, c: char, after: &str, top: &str) -> bool {
    let any_of = |scripts: ScriptSet| move |c: char| !u.script_extensions(c).is_disjoint(scripts);
    let [hiragana, katakana] = [Script::HIRAGANA, Script::KATAKANA].map(ScriptSet::from);
    let japanese = (hiragana | katakana).with(Script::HAN);
    let sides = || before.chars().next_back().into_iter().chain(after.chars().next());
    let is_amid = |scripts| {
        [before, after].iter().all(|side| !side.is_empty() && side.chars().all(any_of(scripts)))
    };
    match c {
        'ー' => !before.ends_with(any_of(hiragana | katakana)),
        'ヽ' | 'ヾ' => !before.ends_with(any_of(katakana)),
        // The two kinds of kana draw these alike.
        'へ'..='ぺ' => is_amid(katakana),
        'ヘ'..='ペ' => is_amid(hiragana),
        '・' => sides().any(|side| side.is_ascii_alphabetic()),
        '\u{300}'..='\u{339}' => {
            let letter = before.trim_end_matches(|c| u.script(c) == Script::INHERITED);
            letter.ends_with('ı')
                || !letter
                    .ends_with(any_of([Script::LATIN, Script::GREEK, Script::CYRILLIC].into()))
        }
        'ʻ' | 'ʼ' | '\u{200C}' | '\u{200D}' | '\u{3099}' | '\u{309A}' => true,
        'þ' | 'ð' => !matches!(top, "is" | "fo"),
        'ə' => top != "az",
        '·' => top != "cat",
        ..'\u{3000}' => false,
        _ if LIKE_SLASHES.contains(c) => sides().next().is_some() && !sides().any(any_of(japanese)),
        _ if LIKE_ASCII.contains(c) => sides()
            .any(|side| !side.is_ascii_digit() && !any_of(japanese.with(Script::BOPOMOFO))(side)),
        _ => false,
    }
}

/// Whether `label` has letters of `script`, and they all look Latin.
fn passes_for_latin(u: Unicode, label: &str, script: Script) -> bool {
    let looks_latin = |c: char| {
        let looks = u.internal_skeleton(c.encode_utf8(&mut [0; 4]));
        let is_derived = looks.as_bytes().iter().all(u8::is_ascii_alphabetic)
            && !u.general_category(c).is_mark();
        ALSO_LATIN.contains(c) || is_derived && !NOT_LATIN.contains(c)
    };
    let mut letters = label.chars().filter(|&c| u.script(c) == script).peekable();
    letters.peek().is_some() && letters.all(looks_latin)
}

fn is_at_home(u: Unicode, script: Script, homes: &str, top: &str) -> bool {
    top.contains(|c| u.script(c) == script) || homes.split_whitespace().any(|home| home == top)
}
