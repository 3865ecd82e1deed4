//! A name of several words, such as a person's.

use core::ops::Range;

use identable_core::Levels;

use super::{Constraints, glance::Plain};
use crate::{
    GeneralCategory, RestrictionLevel, Rule, Unicode,
    report::{Advice, Report},
};

impl Report<'_> {
    /// Each word keeps to the level by itself, and puts no mark on the space before it.
    pub(super) fn levels_of_words(&mut self, highest: RestrictionLevel) {
        for part in places_of_words(self.unicode, self.text) {
            if self.unicode.general_category(self.char_at(part.start)).is_mark() {
                self.blame(Rule::Word, part.start, "cannot start a word", Advice::Remove);
            }
            self.level(highest, part);
        }
    }

    /// Each word has a letter, starts with one or with an apostrophe, has no punctuation twice in a
    /// row, and keeps to the level by itself.
    pub(super) fn words(&mut self, highest: RestrictionLevel) {
        let (u, text) = (self.unicode, self.text);
        let is_letter = |c| is_letter(u, c);
        let is_apostrophe = |c| u.tables().security.skeletons.get(c) == Some(b"'") && !is_letter(c);
        let is_punctuation = |c| u.general_category(c).code().starts_with('P') || is_apostrophe(c);
        for part in places_of_words(u, text) {
            let word = &text[part.clone()];
            if !word.contains(is_letter) {
                self.blame_part(Rule::Word, part, "is a word with no letter", |_| Advice::Remove);
                continue;
            }
            if !word.starts_with(|c| u.is_id_start(c) || is_apostrophe(c)) {
                self.blame(Rule::Word, part.start, "cannot start a word", Advice::Remove);
            }
            for (last, (at, c)) in word.chars().zip(word.char_indices().skip(1)) {
                if is_punctuation(c) && (c == last || is_apostrophe(c) && is_apostrophe(last)) {
                    let predicate = "repeats the sign before it";
                    self.blame(Rule::Word, part.start + at, predicate, Advice::Remove);
                }
            }
            self.level(highest, part);
        }
    }
}

/// Reports whether each word starts with a letter, and has no sign twice in a row. A plain character that
/// is punctuation or looks like an apostrophe is ASCII.
pub(super) fn are_simple(constraints: &Constraints, text: &str, plain: Plain) -> bool {
    let u = constraints.repertoire.unicode();
    let starts_well =
        |word: &str| word.starts_with(|c: char| c.is_ascii_alphabetic() || is_letter(u, c));
    let is_doubled = |pair: &[u8]| (pair[0] == pair[1]) & matches!(pair[0], b'-' | b'.' | b'_');
    let is_one_word = plain.common & Levels::WORD != 0;
    (if is_one_word { starts_well(text) } else { text.split(' ').all(starts_well) })
        && !text.as_bytes().windows(2).any(is_doubled)
}

/// Some apostrophes are letters to Unicode, and so is what stretches an Arabic word.
fn is_letter(u: Unicode, c: char) -> bool {
    u.is_id_start(c) && u.general_category(c) != GeneralCategory::ModifierLetter
}

fn places_of_words(u: Unicode, text: &str) -> impl Iterator<Item = Range<usize>> {
    let (is_space, mut end) =
        (move |c| u.general_category(c) == GeneralCategory::SpaceSeparator, 0);
    let places = text.split_inclusive(is_space).map(move |piece| {
        let start = end;
        end += piece.len();
        start..start + piece.trim_end_matches(is_space).len()
    });
    places.filter(|place| !place.is_empty())
}
