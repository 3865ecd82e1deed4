//! A name of several words, such as a person's.

use core::ops::Range;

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
        // Some apostrophes are letters to Unicode, and so is what stretches an Arabic word.
        let is_letter =
            |c| u.is_id_start(c) && u.general_category(c) != GeneralCategory::ModifierLetter;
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
