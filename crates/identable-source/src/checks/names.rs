//! The words of a file, and the checks on one at a time.

use std::ops::Range;

use identable::{IdentifierStatus, Script, ScriptSet};
use identable_core::JOINERS;

use super::{File, Grade, place::Place};
use crate::{
    finding::Cause,
    language::{Quirk, Role},
    lexer::Kind,
};

/// A longer word is checked in pieces of about this many bytes, which bounds what one can cost.
const LONGEST_WORD: usize = 512;

/// The most distinct words of one file that are remembered.
pub const MOST_WORDS: usize = 50_000;

/// A run of identifier characters.
#[derive(Clone, Copy)]
pub struct Word<'t> {
    pub at: usize,
    pub text: &'t str,
    /// Whether it is in the code of a program, or in the name of a file.
    pub is_name: bool,
}

impl Word<'_> {
    pub fn range(self) -> Range<usize> {
        self.at..self.at + self.text.len()
    }
}

impl<'t> File<'_, 't> {
    /// Checks the word around the letter at `at`, which is not ASCII. Returns the end of the word, or
    /// the first invisible character in it.
    pub(super) fn check_word(&mut self, at: usize) -> usize {
        if at >= self.done.word {
            let word = self.word_around(at, self.done.word);
            self.done.word = word.range().end;
            // A word of prose in another script is of no interest, unless it can pass for ASCII.
            if word.is_name || word.text.chars().all(|c| self.is_like_ascii(c)) {
                self.check_spelling(word);
            }
        }
        let rest = &self.text[at..self.done.word];
        at + rest.find(|c| self.is_unseen(c)).unwrap_or(rest.len())
    }

    fn check_spelling(&mut self, word: Word<'t>) {
        if self.syntax.role == Role::Program {
            self.check_false_letters(word);
        }
        if word.is_name && self.syntax.role == Role::Program && word.text.contains(JOINERS) {
            self.check_joiners(word);
        }
        if !word.is_name && !self.looks_like_ascii(word.text) {
            return;
        }
        let place = self.place(&word.range());
        if !self.is_first_sight(word, place)
            || self.check_mixing(word, Grade::misleading_if(place.matters()))
        {
            return;
        }
        if !word.is_name {
            return self.check_imitation(word, place);
        }
        self.check_twins(word);
        self.check_lone_name(word);
        self.check_rewriting(word);
        self.check_restricted(word);
    }

    /// Once for each word and kind of place is enough.
    fn is_first_sight(&mut self, word: Word<'t>, place: Place) -> bool {
        if self.seen.contains(&(word.text, place)) || self.is_unread(word.at) {
            return false;
        }
        if self.seen.len() < MOST_WORDS
            && self.seen.insert((word.text, place))
            && self.seen.len() == MOST_WORDS
        {
            self.blame(word.range(), Cause::TooManyNames, Grade::Misleading);
        }
        true
    }

    pub(super) fn is_in_name(&self, at: usize) -> bool {
        matches!(self.syntax.role, Role::Program | Role::FileName) && self.kind(at) == Kind::Code
    }

    pub(super) fn is_in_word(&self, c: char) -> bool {
        self.unicode.is_id_continue(c) || JOINERS.contains(&c)
    }

    /// The word around the character at `at`, which does not reach back past `floor`.
    pub(super) fn word_around(&self, at: usize, floor: usize) -> Word<'t> {
        let before = self.line_before(at, LONGEST_WORD.min(at - floor));
        let mut start = at - before.len() + before.trim_end_matches(|c| self.is_in_word(c)).len();
        let mut after = self.text[at..].char_indices();
        let end = after.find(|&(len, c)| len >= LONGEST_WORD || !self.is_in_word(c));
        let end = end.map_or(self.text.len(), |(len, _)| at + len);
        let is_name = self.is_in_name(at);
        if !is_name {
            start = (start + escape_len(&self.text[..start], &self.text[start..end])).min(at);
        }
        Word { at: start, text: &self.text[start..end], is_name }
    }

    pub(super) fn is_like_ascii(&self, c: char) -> bool {
        c.is_ascii()
            || [self.tables.like_ascii, self.tables.like_syntax]
                .iter()
                .any(|set| set.contains(c.into()))
    }

    /// Short words of prose often do by chance, as do the ends of ranges such as `a-zа-я`.
    pub(super) fn looks_like_ascii(&self, word: &str) -> bool {
        word.chars().nth(2).is_some() && self.unicode.internal_skeleton(word).as_bytes().is_ascii()
    }

    fn check_false_letters(&mut self, word: Word<'t>) {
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
            if !is_at_home && (word.is_name && !self.syntax.has(Quirk::Words) || is_in_operator) {
                self.blame_within(
                    word.range(),
                    self.char_range(at),
                    Cause::FalseLetter,
                    Grade::Misleading,
                );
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
                self.blame_char(at, Cause::Invisible, Grade::Misleading);
            }
        }
    }

    /// Python reads `ｅｘｅｃ` as `exec`. Formulas have letters such as `ℓ`, and their readers expect that.
    fn check_rewriting(&mut self, word: Word<'t>) {
        let is_kept = |c: char| c.is_ascii() || self.scanner.allows(c);
        if self.syntax.has(Quirk::NormalizedNames)
            && !self.unicode.is_nfkc(word.text)
            && !word.text.chars().all(is_kept)
        {
            let name = self.unicode.nfkc(word.text);
            self.blame(
                word.range(),
                Cause::Rewritten,
                Grade::misleading_if(name.is_ascii() && name.len() > 1),
            );
        }
    }

    /// Once for each script, in the first name that has such a character of it.
    fn check_restricted(&mut self, word: Word<'t>) {
        let u = self.unicode;
        if self.syntax.role != Role::Program
            || self.syntax.has(Quirk::Words)
            || u.is_allowed(word.text)
        {
            return;
        }
        let is_restricted = |c: char| {
            let has_own_rule =
                u.is_default_ignorable(c) || self.tables.like_syntax.contains(c.into());
            !has_own_rule && !self.scanner.allows(c) && !u.is_allowed(c.encode_utf8(&mut [0; 4]))
        };
        let is_new = |c: char| !self.restricted.contains(u.script(c));
        if let Some((offset, c)) =
            word.text.char_indices().find(|&(_, c)| is_restricted(c) && is_new(c))
        {
            self.restricted = self.restricted.with(u.script(c));
            let cause = Cause::Restricted(word.text.into());
            self.blame_within(
                word.range(),
                self.char_range(word.at + offset),
                cause,
                Grade::Misleading,
            );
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
