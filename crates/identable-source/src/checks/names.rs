//! The words of a file, and the checks on one at a time.

use std::collections::HashSet;

use identable::{IdentifierStatus, Script, ScriptSet};
use identable_core::JOINERS;

use super::File;
use crate::{finding::Cause, lexer::Kind};

/// A run of identifier characters. Outside code it may still be a name, or the lexer may be wrong.
#[derive(Clone, Copy)]
pub struct Word<'t> {
    pub at: usize,
    pub text: &'t str,
    pub is_code: bool,
}

impl<'t> File<'_, 't> {
    pub(super) fn check_names(&mut self) {
        let (mut seen, mut suspects) = (HashSet::new(), Vec::new());
        for word in self.words_beyond_ascii() {
            self.check_false_syntax(word);
            if word.is_code {
                self.check_joiners(word);
            }
            // Once for each name is enough, and a minified file has each many times.
            if (word.is_code || self.looks_like_ascii(word.text))
                && seen.insert((word.text, word.is_code))
            {
                suspects.push(word);
            }
        }
        suspects.iter().for_each(|&word| self.check_mixing(word));
        let blamed = self.check_twins(&suspects);
        suspects.retain(|word| !blamed.contains(word.text));
        self.check_restricted(&suspects);
    }

    fn is_in_word(&self, c: char) -> bool {
        self.unicode.is_id_continue(c) || JOINERS.contains(&c)
    }

    /// The word around the character at `at`, which does not reach back past `floor`.
    pub(super) fn word_around(&self, at: usize, floor: usize) -> Word<'t> {
        let mut start = floor + self.text[floor..at].trim_end_matches(|c| self.is_in_word(c)).len();
        let end =
            self.text.len() - self.text[at..].trim_start_matches(|c| self.is_in_word(c)).len();
        let is_code = self.region(at).kind == Kind::Code;
        if !is_code {
            start = (start + escape_len(&self.text[..start], &self.text[start..end])).min(at);
        }
        Word { at: start, text: &self.text[start..end], is_code }
    }

    fn words_beyond_ascii(&self) -> Vec<Word<'t>> {
        let (mut words, mut done) = (Vec::new(), 0);
        while let Some(at) = self.next_letter_beyond_ascii(done) {
            let word = self.word_around(at, done);
            done = word.at + word.text.len();
            // A word of prose in another script is of no interest, unless it can pass for ASCII.
            let is_like_ascii = |c: char| {
                c.is_ascii()
                    || [self.tables.like_ascii, self.tables.like_syntax]
                        .iter()
                        .any(|set| set.contains(c.into()))
            };
            if word.is_code || word.text.chars().all(is_like_ascii) {
                words.push(word);
            }
        }
        words
    }

    fn next_letter_beyond_ascii(&self, mut at: usize) -> Option<usize> {
        loop {
            let blocks = self.text.as_bytes()[at..].chunks_exact(16);
            at += 16 * blocks.take_while(|block| block.is_ascii()).count();
            at += self.text.as_bytes()[at..].iter().position(|byte| !byte.is_ascii())?;
            match self.char_at(at)? {
                c if self.is_in_word(c) => return Some(at),
                c => at += c.len_utf8(),
            }
        }
    }

    /// Short words of prose often do by chance, as do the ends of ranges such as `a-zа-я`.
    pub(super) fn looks_like_ascii(&self, word: &str) -> bool {
        word.chars().nth(2).is_some() && self.unicode.internal_skeleton(word).as_bytes().is_ascii()
    }

    fn check_false_syntax(&mut self, word: Word<'t>) {
        let u = self.unicode;
        for (offset, c) in
            word.text.char_indices().filter(|&(_, c)| self.tables.like_syntax.contains(c.into()))
        {
            let (at, scripts) = (word.at + offset, u.augmented_scripts(c));
            let sides = [
                word.text[..offset].chars().next_back(),
                word.text[offset + c.len_utf8()..].chars().next(),
            ];
            // In a word of its own script, such as ノ in ノード, nobody takes it for punctuation.
            let is_kin = |other: char| {
                !other.is_ascii() && other != c && !scripts.is_disjoint(u.augmented_scripts(other))
            };
            let has_own_script = scripts != ScriptSet::ALL && !scripts.contains(Script::LATIN);
            let is_alone =
                sides == [None; 2] && u.identifier_status(c) == IdentifierStatus::Allowed;
            let is_at_home =
                has_own_script && (is_alone || sides.into_iter().flatten().any(is_kin));
            let is_in_operator = self.text[at + c.len_utf8()..].starts_with('=');
            if !is_at_home && (word.is_code || is_in_operator) {
                self.blame_char(at, Cause::FalseSyntax);
            }
        }
    }

    /// A name is held to the contexts of UAX #31, where prose is not.
    fn check_joiners(&mut self, word: Word<'t>) {
        for offset in self.unicode.misplaced_joiners(word.text) {
            let (at, len) = (word.at + offset, JOINERS[0].len_utf8());
            let is_alone = [self.char_before(at), self.char_at(at + len)]
                .into_iter()
                .flatten()
                .all(|c| !self.unicode.is_default_ignorable(c));
            // The others are reported already.
            if is_alone && self.is_beside_joining_letter(at, JOINERS[0]) {
                self.blame_char(at, Cause::Invisible);
            }
        }
    }

    /// Once for each script, in the first name that has such a character of it.
    fn check_restricted(&mut self, words: &[Word<'t>]) {
        let (u, mut seen) = (self.unicode, HashSet::new());
        for word in words.iter().filter(|word| word.is_code && !u.is_allowed(word.text)) {
            let is_restricted = |c: char| {
                let has_own_rule =
                    u.is_default_ignorable(c) || self.tables.like_syntax.contains(c.into());
                !has_own_rule
                    && !self.scanner.allows(c)
                    && !u.is_allowed(c.encode_utf8(&mut [0; 4]))
            };
            if let Some((offset, _)) = word
                .text
                .char_indices()
                .find(|&(_, c)| is_restricted(c) && seen.insert(u.script(c)))
            {
                self.blame_char(word.at + offset, Cause::Restricted(word.text));
            }
        }
    }
}

/// How much of `word` is the end of an escape such as `\n`, `\u00E9` or `%s`.
fn escape_len(before: &str, word: &str) -> usize {
    match word.as_bytes() {
        _ if !before.ends_with(['\\', '%']) => 0,
        [b'u', digits @ ..] => {
            1 + digits.iter().take(4).take_while(|digit| digit.is_ascii_hexdigit()).count()
        }
        [first, ..] => usize::from(first.is_ascii()),
        [] => 0,
    }
}
