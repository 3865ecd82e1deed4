//! Two names that look alike, or that differ only in normalization.

use std::collections::{HashMap, HashSet};

use super::{
    File, Grade,
    names::{MOST_WORDS, Word},
    text::is_in_ascii_word,
};
use crate::{
    finding::Cause,
    internal::{Elsewhere, Name},
    language::{Quirk, Role},
};

/// Prose has many short words that look like others by chance.
const SHORTEST_OUTSIDE_CODE: usize = 4;

/// So have the names of a whole project, the words of commands and the keys of a table.
const SHORTEST_AMONG_MANY: usize = 3;

/// What a name looks like.
pub type Key = Vec<u8>;

#[derive(Default)]
pub struct Twins<'s, 't> {
    first_with: HashMap<Key, &'t str>,
    has_ascii_words: bool,
    /// The twins that other files have of this file's names.
    pub elsewhere: Option<&'s Elsewhere>,
    /// The names that have no twin here, but may have one in another file.
    pub singles: Vec<Name>,
}

impl<'t> File<'_, 't> {
    pub(super) fn check_twins(&mut self, word: Word<'t>) {
        let len = word.text.chars().count();
        let is_among_many =
            self.syntax.has(Quirk::Words) || self.char_at(word.range().end) == Some(':');
        if self.syntax.role == Role::FileName || is_among_many && len < SHORTEST_AMONG_MANY {
            return;
        }
        let keys = self.keys(word);
        if keys.iter().any(|key| key.is_ascii())
            && !std::mem::replace(&mut self.twins.has_ascii_words, true)
        {
            let found = self.ascii_words(&self.ascii_keys(), |word| {
                word.is_name || word.text.len() >= SHORTEST_OUTSIDE_CODE
            });
            self.twins.first_with.extend(found);
        }
        let mut firsts = keys.iter().filter_map(|key| self.twins.first_with.get(key).copied());
        let here = firsts.find(|other| self.could_be_mistaken(word.text, other));
        let there = self.twins.elsewhere.and_then(|twins| twins.get(word.text));
        match (here, there) {
            (Some(other), _) => {
                self.blame(word.range(), Cause::Twin(other.into(), None), Grade::Misleading)
            }
            (None, Some((other, file))) if self.could_be_mistaken(word.text, other) => {
                let cause = Cause::Twin(other.as_str().into(), Some(file.as_str().into()));
                self.blame(word.range(), cause, Grade::Misleading);
            }
            _ if word.is_name
                && len >= SHORTEST_AMONG_MANY
                && !self.syntax.has(Quirk::Words)
                && self.seen.len() < MOST_WORDS =>
            {
                self.twins.singles.push(Name { key: keys[0].clone(), text: word.text.into() });
            }
            _ => {}
        }
        for key in keys.into_iter().filter(|_| self.seen.len() < MOST_WORDS) {
            self.twins.first_with.entry(key).or_insert(word.text);
        }
    }

    /// How it looks, and how it looks to a language that applies NFKC, as Python does.
    fn keys(&self, word: Word<'_>) -> Vec<Key> {
        let normal = self.unicode.nfkc(word.text);
        let forms = [word.text].into_iter().chain(
            (word.is_name && self.syntax.has(Quirk::NormalizedNames) && normal != word.text)
                .then_some(&*normal),
        );
        forms.map(|form| self.unicode.skeleton(form).as_bytes().to_vec()).collect()
    }

    /// The keys of the words that are not ASCII, but look it.
    fn ascii_keys(&self) -> HashSet<Key> {
        let (mut seen, mut wanted) = (HashSet::new(), HashSet::new());
        for word in self.words(|c| !c.is_ascii() && self.is_in_word(c)) {
            let may_look_ascii = word.is_name || word.text.chars().all(|c| self.is_like_ascii(c));
            if may_look_ascii && seen.len() < MOST_WORDS && seen.insert((word.text, word.is_name)) {
                wanted.extend(self.keys(word).into_iter().filter(|key| key.is_ascii()));
            }
        }
        wanted
    }

    /// The first ASCII word with each of the `wanted` keys, among those that count.
    pub fn ascii_words(
        &self,
        wanted: &HashSet<Key>,
        counts: impl Fn(Word<'t>) -> bool,
    ) -> HashMap<Key, &'t str> {
        let (mut found, mut key) = (HashMap::new(), Key::new());
        for word in self.words(is_in_ascii_word) {
            if word.text.is_ascii()
                && !word.text.starts_with(|c: char| c.is_ascii_digit())
                && counts(word)
            {
                key.clear();
                self.unicode.internal_skeleton_into(word.text, &mut key);
                if wanted.contains(&key) && !found.contains_key(&key) {
                    found.insert(key.clone(), word.text);
                }
            }
        }
        found
    }

    /// Each word that has a character of some class.
    fn words(&self, is_wanted: impl Fn(char) -> bool) -> impl Iterator<Item = Word<'t>> {
        let mut done = 0;
        std::iter::from_fn(move || {
            let word = self.word_around(done + self.text[done..].find(&is_wanted)?, done);
            done = word.range().end;
            Some(word)
        })
    }

    fn could_be_mistaken(&self, name: &str, other: &str) -> bool {
        let is_excused = |c: char| c.is_ascii() || self.scanner.allows(c);
        // Formulas have both `a` and `α`, and their readers expect that.
        let is_symbol = other.len() == 1 && self.is_formula(name);
        name != other && !is_symbol && !name.chars().chain(other.chars()).all(is_excused)
    }

    /// For the name of a file: `lookalikes` are the names beside it that look the same.
    pub fn check_siblings(&mut self, lookalikes: &[String]) {
        let twins = lookalikes.iter().filter(|other| self.could_be_mistaken(self.text, other));
        if let Some(other) = twins.min() {
            self.blame(
                0..self.text.len(),
                Cause::Twin(other.as_str().into(), None),
                Grade::Misleading,
            );
        }
    }
}
