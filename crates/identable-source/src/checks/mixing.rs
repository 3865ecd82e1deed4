//! A word of a name that mixes scripts, and looks as if it did not.

use std::ops::Range;

use identable::{GeneralCategory::*, RestrictionLevel, Script, ScriptSet, Unicode};

use super::{File, Grade, names::Word};
use crate::finding::Cause;

impl<'t> File<'_, 't> {
    /// Returns whether the word is such a mixture.
    pub(super) fn check_mixing(&mut self, word: Word<'t>, grade: Grade) -> bool {
        for range in chunks(self.unicode, word.text) {
            let chunk = &word.text[range.clone()];
            if (word.is_name || self.looks_like_ascii(chunk)) && self.is_deceptive(chunk) {
                if let Some(offset) = self.intruder(chunk) {
                    let (at, cause) =
                        (word.at + range.start + offset, Cause::MixedWord(word.text.into()));
                    self.blame_within(word.range(), self.char_range(at), cause, grade);
                    return true;
                }
            }
        }
        false
    }

    fn is_deceptive(&self, chunk: &str) -> bool {
        let u = self.unicode;
        let kept = chunk.replace(|c: char| !c.is_ascii() && self.scanner.allows(c), "");
        if u.restriction_level_with(&kept, |_| true) <= RestrictionLevel::HighlyRestrictive {
            return false;
        }
        if self.is_formula(chunk) {
            return false;
        }
        if u.internal_skeleton(chunk).as_bytes().is_ascii() {
            return true;
        }
        // Nobody takes the β of `invβ` for the German letter that it resembles.
        if self.has_only_symbols(chunk) {
            return false;
        }
        // It must pass for a word in one of its own scripts: `Δt` has a look-alike in neither.
        let own = chunk
            .chars()
            .map(|c| u.script_extensions(c))
            .fold(ScriptSet::EMPTY, |all, set| all | set);
        self.scanner
            .finder()
            .try_find(chunk)
            .map_or(true, |found| !found.scripts().is_disjoint(own))
    }

    /// Reports whether `name` is mathematics, such as `αj` or `hν`, with too few ASCII letters to make a word.
    pub(super) fn is_formula(&self, name: &str) -> bool {
        name.bytes().filter(u8::is_ascii_alphabetic).count() <= 2 && self.has_only_symbols(name)
    }

    /// Whether all that is not ASCII in `name` is Greek letters that are not drawn like Latin ones.
    fn has_only_symbols(&self, name: &str) -> bool {
        let is_symbol = |c: char| {
            let is_latin_twin = |(first, second): (char, char)| second == c && first.is_ascii();
            self.unicode.script(c) == Script::GREEK
                && !self.unicode.intentional_confusables().any(is_latin_twin)
        };
        name.chars().all(|c| c.is_ascii() || is_symbol(c))
    }

    /// The offset of the first letter of the script that has the fewest. In a tie, that is not ASCII.
    fn intruder(&self, chunk: &str) -> Option<usize> {
        let mut tally: Vec<(Script, usize, usize)> = Vec::new();
        for (at, c) in chunk.char_indices().filter(|&(_, c)| !self.scanner.allows(c)) {
            let script = self.unicode.script(c);
            match tally.iter_mut().find(|entry| entry.0 == script) {
                Some((_, count, _)) => *count += 1,
                None => tally.push((script, 1, at)),
            }
        }
        let is_shared = |script| script == Script::COMMON || script == Script::INHERITED;
        let fewest = tally
            .into_iter()
            .min_by_key(|&(script, count, _)| (is_shared(script), count, script == Script::LATIN));
        fewest.map(|(.., at)| at)
    }
}

/// Splits a name into its words: `say|Hello`, `HTTP|Запрос`, `json|_|ответ` (UTS #55, identifier chunks).
fn chunks(u: Unicode, name: &str) -> Vec<Range<usize>> {
    let classes = name.char_indices().map(|(at, c)| match u.general_category(c) {
        // A Greek titlecase letter is a capital with a subscript, and the others are two letters.
        TitlecaseLetter if u.script(c) == Script::GREEK => (at, UppercaseLetter),
        category => (at, category),
    });
    let letters = Vec::from_iter(
        classes.filter(|(_, class)| !matches!(class, NonspacingMark | EnclosingMark)),
    );
    let is_boundary = |&place: &usize| {
        let (before, here, after) =
            (letters[place - 1].1, letters[place].1, letters.get(place + 1));
        match (before, here) {
            (ConnectorPunctuation, _) | (_, ConnectorPunctuation | TitlecaseLetter) => true,
            (LowercaseLetter | TitlecaseLetter, UppercaseLetter) => true,
            (_, UppercaseLetter) => matches!(after, Some((_, LowercaseLetter))),
            _ => false,
        }
    };
    let inner = (1..letters.len()).filter(is_boundary).map(|place| letters[place].0);
    let bounds = Vec::from_iter([0].into_iter().chain(inner).chain([name.len()]));
    bounds.windows(2).map(|pair| pair[0]..pair[1]).collect()
}
