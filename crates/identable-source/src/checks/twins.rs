//! Two names in a file that look alike, or that differ only in normalization.

use std::collections::{HashMap, HashSet};

use super::{File, names::Word};
use crate::finding::Cause;

/// Prose has many short words that look like others by chance.
const SHORTEST_OUTSIDE_CODE: usize = 4;

impl<'t> File<'_, 't> {
    /// `suspects` are the distinct words that are not ASCII, in order. Returns those to blame.
    pub(super) fn check_twins(&mut self, suspects: &[Word<'t>]) -> HashSet<&'t str> {
        let counts =
            |word: &Word<'_>| word.is_code || word.text.chars().count() >= SHORTEST_OUTSIDE_CODE;
        let suspects = Vec::from_iter(
            suspects.iter().filter(|word| counts(word)).map(|&word| (word, self.keys(word))),
        );
        let wanted: HashSet<_> =
            suspects.iter().flat_map(|(_, keys)| keys).filter(|key| key.is_ascii()).collect();

        let mut first_with: HashMap<Vec<u8>, &str> = HashMap::new();
        let (mut key, mut done) = (Vec::new(), if wanted.is_empty() { self.text.len() } else { 0 });
        while let Some(skipped) =
            self.text[done..].find(|c: char| c.is_ascii_alphanumeric() || c == '_')
        {
            let word = self.word_around(done + skipped, done);
            done = word.at + word.text.len();
            key.clear();
            self.unicode.internal_skeleton_into(word.text, &mut key);
            let is_name = !word.text.starts_with(|c: char| c.is_ascii_digit());
            if word.text.is_ascii() && is_name && counts(&word) && wanted.contains(&key) {
                first_with.entry(key.clone()).or_insert(word.text);
            }
        }

        let mut blamed = HashSet::new();
        for (word, keys) in &suspects {
            let firsts = keys.iter().map(|key| *first_with.entry(key.clone()).or_insert(word.text));
            let twin = Vec::from_iter(firsts)
                .into_iter()
                .find(|&other| self.could_be_mistaken(word.text, other));
            if let Some(twin) = twin.filter(|_| blamed.insert(word.text)) {
                self.blame(word.at..word.at + word.text.len(), Cause::Twin(twin));
            }
        }
        blamed
    }

    /// How it looks, and how it looks to a language that applies NFKC, as Python does.
    fn keys(&self, word: Word<'_>) -> Vec<Vec<u8>> {
        let normal = self.unicode.nfkc(word.text);
        let forms = [word.text]
            .into_iter()
            .chain((word.is_code && normal != word.text).then_some(&*normal));
        forms.map(|form| self.unicode.skeleton(form).as_bytes().to_vec()).collect()
    }

    fn could_be_mistaken(&self, name: &str, other: &str) -> bool {
        let is_excused = |c: char| c.is_ascii() || self.scanner.allows(c);
        // Formulas have both `a` and `α`, and their readers expect that.
        let is_symbol = other.len() == 1 && self.is_formula(name);
        name != other && !is_symbol && !name.chars().chain(other.chars()).all(is_excused)
    }
}
