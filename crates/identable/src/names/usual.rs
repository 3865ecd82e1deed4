//! The usual spelling of a name, among those that are drawn alike (UTS #39, section 5.4).
//!
//! In many scripts the marks of a syllable can be typed in several orders, or a letter in several
//! pieces, and normalization does not make them one. Users store the keys of these spellings.

use alloc::{string::String, vec::Vec};

use identable_core::{Class, Part, Spellings};

use crate::{Unicode, normalization::segment::class_of, security::joiners::is_joiner};

const KHMER_COENG: char = '\u{17D2}';
const KHMER_RO: &str = "\u{17D2}\u{179A}";
const KHMER_U: &str = "\u{17BB}";
/// Myanmar and Khmer, from here on, have more rules than the order of parts.
const MYANMAR_START: char = '\u{1000}';
const MYANMAR_ASAT: char = '\u{103A}';

/// A character, or a Khmer consonant with the mark that puts it below another.
type Unit<'a> = (Part, &'a str);

/// The usual spelling of `text`, if that is another one. It is in NFD, and has no joiners.
pub(super) fn usual_spelling(u: Unicode, text: &str) -> Option<String> {
    let table = u.tables().security.spellings;
    if text.is_ascii() || !may_be_odd(u, text) {
        return None;
    }
    let typed = u.nfd(text);
    let replaced = with_usual_letters(u, &typed).replace(is_joiner, "");
    let mut units = units(table, &replaced);
    for syllable in units.chunk_by_mut(|_, (next, _)| next.is_mark()) {
        restore_shifter(syllable);
        // Subscripts are read from the top down, so they keep their order.
        syllable
            .sort_by_key(|&(part, text)| (part, if part == Part::Subscript { "" } else { text }));
    }
    let usual = u.nfd(&String::from_iter(units.into_iter().map(|(_, text)| text))).into_owned();
    (!usual.chars().eq(typed.chars().filter(|&c| !is_joiner(c)))).then_some(usual)
}

/// A quick look that clears nearly every word. The rules are about the NFD, so it does not clear a text
/// where decomposing could bring signs together.
pub(super) fn may_be_odd(u: Unicode, text: &str) -> bool {
    let (table, canonical) = (u.tables().security.spellings, u.tables().normalization.canonical);
    let mut last = ('\0', Class::PLAIN, (Part::Base, 0));
    text.char_indices().any(|(at, c)| {
        let (before, last_class, (last_part, last_flags)) = last;
        let (class, (part, flags)) = (class_of(canonical, c), table.kind(c));
        last = (c, class, (part, flags));
        let (may_lead, may_follow) =
            (last_flags & Spellings::FIRST != 0, flags & Spellings::SECOND != 0);
        let are_marks = last_part.is_mark() && part.is_mark();
        are_marks
            && ((last_part, before) > (part, c) || before >= MYANMAR_START || class.has_mapping())
            || may_lead && may_follow && table.odd_prefix(&text[at - before.len_utf8()..]).is_some()
            || may_lead && class.has_mapping()
            || last_class.has_mapping() && (part.is_mark() || may_follow)
            || (1..last_class.rank()).contains(&class.rank())
            || is_joiner(c)
            || c == KHMER_COENG
            || when_joined(c).is_some()
    })
}

fn with_usual_letters(u: Unicode, mut rest: &str) -> String {
    let (canonical, spellings) =
        (u.tables().normalization.canonical, u.tables().security.spellings);
    let is_joining =
        |c| matches!(spellings.kind(c), (Part::Base, flags) if flags & Spellings::JOINS != 0);
    let is_mark = |c: char| class_of(canonical, c).rank() != 0;
    let mut usual = String::with_capacity(rest.len());
    while let Some(c) = rest.chars().next() {
        if let Some((odd, spelling)) = spellings.odd_prefix(rest) {
            usual += spelling;
            rest = &rest[odd.len()..];
        } else {
            rest = &rest[c.len_utf8()..];
            let joins = |_: &char| rest.trim_start_matches(is_mark).starts_with(is_joining);
            usual.push(when_joined(c).filter(joins).unwrap_or(c));
        }
    }
    usual
}

/// The Arabic letter that `c` is drawn as when it joins the next one.
fn when_joined(c: char) -> Option<char> {
    match c {
        '\u{8BB}' => Some('\u{6A2}'),
        '\u{8BC}' => Some('\u{641}'),
        '\u{8BD}' => Some('\u{646}'),
        _ => None,
    }
}

fn units<'a>(table: &Spellings<'_>, mut rest: &'a str) -> Vec<Unit<'a>> {
    let mut units = Vec::new();
    while let Some(c) = rest.chars().next() {
        let (part, len) = match (c, rest.chars().nth(1)) {
            _ if rest.starts_with(KHMER_RO) => (Part::LastSubscript, KHMER_RO.len()),
            (KHMER_COENG, Some('\u{1780}'..='\u{17B3}')) => (Part::Subscript, KHMER_RO.len()),
            // In these two contractions of Burmese, the asat comes first.
            (MYANMAR_ASAT, Some('\u{103B}' | '\u{102F}')) => (Part::Nukta, c.len_utf8()),
            _ => (table.kind(c).0, c.len_utf8()),
        };
        units.push((part, &rest[..len]));
        rest = &rest[len..];
    }
    units
}

/// Under a vowel above, a Khmer register shifter is drawn as the vowel u, and so people type that.
fn restore_shifter(syllable: &mut [Unit<'_>]) {
    let shifter = match syllable[0].1.chars().next() {
        Some('\u{179F}' | '\u{17A0}' | '\u{17A2}') => "\u{17CA}",
        Some('\u{1784}' | '\u{1789}' | '\u{1793}' | '\u{1794}' | '\u{1798}'..='\u{179D}') => {
            "\u{17C9}"
        }
        _ => return,
    };
    let has = |signs: &str| syllable.iter().any(|&(_, text)| signs.contains(text));
    if has("\u{17B7}\u{17B8}\u{17B9}\u{17BA}\u{17BE}\u{17D0}") || has("\u{17B6}") && has("\u{17C6}")
    {
        for unit in syllable.iter_mut().filter(|(_, text)| *text == KHMER_U) {
            *unit = (Part::RegisterShifter, shifter);
        }
    }
}
