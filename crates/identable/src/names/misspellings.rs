//! Syllables that are no spelling at all. Fonts draw their marks on top of each other, so they can pass
//! for other syllables (UTS #39, section 5.4).

use identable_core::{Part, Spellings};

use super::usual::usual_spelling;
use crate::{
    Rule,
    report::{Advice, Report},
    security::joiners::is_joiner,
};

/// Odd spellings that many people type, in Marathi and Odia.
const COMMON: [&str; 4] =
    ["\u{905}\u{945}", "\u{905}\u{200D}\u{945}", "\u{93E}\u{945}", "\u{B48}\u{B3E}"];

/// Whether an odd spelling shares a key with the usual one, so that it need not be refused.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OddSpellings {
    GainKeys,
    /// A domain or an address has only one key, which must not change.
    HaveNoKey,
}

/// What is wrong with the first syllable of `text` that has a fault as it is typed.
pub(super) fn fault(table: &Spellings<'_>, text: &str) -> Option<&'static str> {
    let (mut start, mut base, mut has_vowel, mut has_bindu) = (0, Part::Base, false, false);
    text.char_indices().filter(|&(_, c)| !is_joiner(c)).find_map(|(at, c)| {
        let (part, flags) = table.kind(c);
        if !part.is_mark() {
            (start, base, has_vowel, has_bindu) = (at + c.len_utf8(), part, false, false);
            return None;
        }
        let is_vowel = part.is_vowel_sign() && flags & Spellings::COMBINES == 0;
        let fault = match part {
            _ if text[start..at].contains(c) => Some("has the same sign twice on one letter"),
            _ if is_vowel && has_vowel => Some("has two vowel signs on one letter"),
            _ if is_vowel && base == Part::IndependentVowel => {
                Some("has a vowel sign on a letter that is already a vowel")
            }
            Part::Bindu if has_bindu => Some("has two nasal signs on one letter"),
            _ => None,
        };
        (has_vowel, has_bindu) = (has_vowel || is_vowel, has_bindu || part == Part::Bindu);
        fault
    })
}

impl Report<'_> {
    pub(crate) fn misspellings(&mut self, odd: OddSpellings) {
        let (u, text) = (self.unicode, self.text);
        let table = u.tables().security.spellings;
        if text.is_ascii() || fault(table, text).is_none() {
            return;
        }
        let starts = text.match_indices(|c| !table.kind(c).0.is_mark() && !is_joiner(c));
        let mut start = 0;
        for end in starts.map(|(at, _)| at).chain([text.len()]) {
            let range = core::mem::replace(&mut start, end)..end;
            if !self.wants(Rule::Misspelling) {
                return;
            }
            let syllable = u.nfc(&text[range.clone()]);
            let Some(predicate) = fault(table, &syllable) else { continue };
            let may_pass = odd == OddSpellings::GainKeys
                || COMMON.iter().any(|common| syllable.contains(common));
            let usual = usual_spelling(u, &syllable).map(|usual| u.nfc(&usual).into_owned());
            match usual.filter(|usual| fault(table, usual).is_none()) {
                Some(_) if may_pass => {}
                Some(usual) => {
                    self.blame_part(Rule::Misspelling, range, predicate, |_| Advice::Write(usual))
                }
                None => self.blame_part(Rule::Misspelling, range, predicate, |_| Advice::None),
            }
        }
    }
}
