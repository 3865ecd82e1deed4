//! A name of several words, such as a person's.

use crate::{
    GeneralCategory, RestrictionLevel, Rule,
    report::{Advice, Report},
};

impl Report<'_> {
    /// Each word has a letter, starts with one or with an apostrophe, has no punctuation twice in a
    /// row, and keeps to the level by itself.
    pub(super) fn words(&mut self, highest: RestrictionLevel) {
        let (u, text, mut start) = (self.unicode, self.text, 0);
        let is_space = |c| u.general_category(c) == GeneralCategory::SpaceSeparator;
        // Some apostrophes are letters to Unicode, and so is what stretches an Arabic word.
        let is_letter =
            |c| u.is_id_start(c) && u.general_category(c) != GeneralCategory::ModifierLetter;
        let is_apostrophe = |c| u.tables().security.skeletons.get(c) == Some(b"'") && !is_letter(c);
        let is_punctuation = |c| u.general_category(c).code().starts_with('P') || is_apostrophe(c);
        for piece in text.split_inclusive(is_space) {
            let word = piece.trim_end_matches(is_space);
            let part = start..start + word.len();
            start += piece.len();
            if word.is_empty() {
                continue;
            }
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
