//! Invisible characters. One is a stray unless its neighbours have a use for it.

use std::ops::Range;

use identable::{Script, internal};
use identable_core::{JOINERS, hangul};

use super::{File, Grade, bidi, place::Place};
use crate::{finding::Cause, language::Role, lexer::Kind};

const ZWNJ: char = JOINERS[0];
const ZWJ: char = JOINERS[1];
const ZERO_WIDTH_SPACE: char = '\u{200B}';
const BYTE_ORDER_MARK: char = '\u{FEFF}';
const SOFT_HYPHEN: char = '\u{AD}';
const GRAPHEME_JOINER: char = '\u{34F}';
const MONGOLIAN_VOWEL_SEPARATOR: char = '\u{180E}';
const DIRECTION_MARKS: [char; 3] = ['\u{200E}', '\u{200F}', '\u{61C}'];
const JAMO_FILLERS: [char; 2] = ['\u{115F}', '\u{1160}'];
const BLACK_FLAG: char = '\u{1F3F4}';

/// Honest text has short runs, such as a selector and a joiner, or a mark between two isolates.
const LONGEST_RUN: usize = 4;

/// How many characters away to look for right-to-left text.
const NEARBY: usize = 120;

impl File<'_, '_> {
    /// Returns the end of the run that starts at `start`.
    pub(super) fn check_invisible(&mut self, start: usize) -> usize {
        let run = self.run(start, |c| self.unicode.is_default_ignorable(c));
        if !self.is_explained(run.clone()) {
            let place = self.place(&run);
            let (scanner, text) = (self.scanner, self.text);
            let strays = text[run.clone()].chars().filter(|&c| !scanner.allows(c));
            if place == Place::Table && text[run.end..].starts_with('-') {
                self.capacity.start_range();
            }
            if self.capacity.add(strays, &run, place == Place::Table) {
                self.blame(run.clone(), Cause::Payload, Grade::Misleading);
            } else {
                self.blame(run.clone(), Cause::Invisible, self.grade_of_strays(&run, place));
            }
        }
        self.check_bidi(run.clone());
        run.end
    }

    fn grade_of_strays(&self, run: &Range<usize>, place: Place) -> Grade {
        // Formats such as `dd/MM` and `%s` have these for the sake of the text that fills them.
        let is_typography = || {
            let mut chars = self.text[run.clone()].chars();
            let word = self.ascii_word_around(run);
            let mut letters = self.text[word].bytes().filter(u8::is_ascii_alphabetic);
            chars.all(|c| JOINERS.contains(&c) || DIRECTION_MARKS.contains(&c))
                && !self.splits_word(run)
                && letters.next().is_none_or(|first| letters.all(|letter| letter == first))
        };
        Grade::misleading_if(place.matters() && !(place == Place::Token && is_typography()))
    }

    fn is_explained(&self, run: Range<usize>) -> bool {
        let text = &self.text[run.clone()];
        if self.char_before(run.start) == Some(BLACK_FLAG)
            && self.tables.flags.lines().any(|tags| tags == text)
        {
            return true;
        }
        // Typists of Persian often strike the key twice.
        if text == "\u{200C}\u{200C}" && !self.is_in_name(run.start) {
            let sides = [run.start, run.start + ZWNJ.len_utf8()];
            return self.scanner.allows(ZWNJ)
                || sides.into_iter().any(|at| self.is_beside_joining_letter(at, ZWNJ));
        }
        let mut chars = text.char_indices().filter(|&(_, c)| !self.scanner.allows(c));
        chars.clone().nth(LONGEST_RUN).is_none()
            && chars.all(|(offset, c)| {
                let is_repeat = text[..offset].contains(c);
                bidi::is_control(c) || !is_repeat && self.has_use(run.start + offset, c, &run)
            })
    }

    fn has_use(&self, at: usize, c: char, run: &Range<usize>) -> bool {
        let u = self.unicode;
        let neighbours = [self.char_before(at), self.char_at(at + c.len_utf8())];
        let [before, after] = neighbours.map(Option::unwrap_or_default);
        match c {
            BYTE_ORDER_MARK => at == 0,
            ZWJ if self.joins_emoji(at, after) => true,
            _ if JOINERS.contains(&c)
                || c == ZERO_WIDTH_SPACE
                || c == MONGOLIAN_VOWEL_SEPARATOR =>
            {
                let is_code = self.is_in_name(at);
                (!is_code || JOINERS.contains(&c)) && self.is_beside_joining_letter(at, c)
            }
            _ if DIRECTION_MARKS.contains(&c) => self.sets_direction(run),
            _ if JAMO_FILLERS.contains(&c) => completes_syllable(before, c, after),
            SOFT_HYPHEN => {
                let is_hyphenated = || match self.place(run) {
                    Place::Token => self.syntax.role == Role::Data,
                    place => !place.matters(),
                };
                [before, after].iter().all(|&c| u.is_xid_start(c)) && is_hyphenated()
            }
            GRAPHEME_JOINER => {
                !before.is_ascii()
                    && u.general_category(after).is_mark()
                    && !u.is_default_ignorable(after)
            }
            // The registry of ideographic variants is not among Unicode's data files.
            '\u{E0100}'..='\u{E01EF}' => u.script(before) == Script::HAN,
            _ => {
                internal::has_variant(u, before, c)
                    && (!before.is_ascii() || after == '\u{20E3}' || self.kind(at) == Kind::Text)
            }
        }
    }

    /// By the grammar of UTS #51 and not by its list, so that newer emoji pass too.
    fn joins_emoji(&self, at: usize, after: char) -> bool {
        let before = self.text[..at].strip_suffix('\u{FE0F}').unwrap_or(&self.text[..at]);
        let is_emoji = |c: char| self.tables.emoji.contains(c.into());
        before.ends_with(is_emoji) && is_emoji(after)
    }

    /// Prose in Persian, Indic and Southeast Asian scripts is looser than their identifiers.
    pub(super) fn is_beside_joining_letter(&self, at: usize, c: char) -> bool {
        let is_shared_mark = |c: &char| {
            self.unicode.script(*c) == Script::INHERITED && !self.unicode.is_default_ignorable(*c)
        };
        let base = self.text[..at].chars().rev().take(LONGEST_RUN).find(|c| !is_shared_mark(c));
        [base, self.char_at(at + c.len_utf8())]
            .into_iter()
            .flatten()
            .any(|c| self.tables.joining.contains(c.into()))
    }

    fn sets_direction(&self, run: &Range<usize>) -> bool {
        let sides = [self.char_before(run.start), self.char_at(run.end)].map(|c| c.unwrap_or(' '));
        let is_code = self.kind(run.start) == Kind::Code;
        let is_in_word = |c: char| (is_code || c.is_ascii()) && self.unicode.is_id_continue(c);
        if sides.into_iter().all(is_in_word) {
            return false;
        }
        // UAX31-R3a allows a mark wherever a space could stand. Formats for data have no such rule.
        let is_space = is_code
            && self.syntax.role == Role::Program
            && sides.iter().any(char::is_ascii_whitespace);
        let around = if is_code { 0..self.text.len() } else { self.atom(run.start) };
        is_space
            || self.has_right_to_left(self.text[around.start..run.start].chars().rev())
            || self.has_right_to_left(self.text[run.end..around.end.max(run.end)].chars())
    }

    pub(super) fn has_right_to_left(&self, chars: impl Iterator<Item = char>) -> bool {
        let mut nearby = chars.take(NEARBY).take_while(|&c| c != '\n');
        nearby.any(|c| self.tables.right_to_left.contains(c.into()))
    }
}

/// A filler stands for the consonant or the vowel that a syllable lacks, and never for both.
fn completes_syllable(before: char, filler: char, after: char) -> bool {
    let partner = if filler == JAMO_FILLERS[0] { after } else { before };
    let is_extended = matches!(partner, '\u{11C3}'..='\u{11FF}' | '\u{A960}'..='\u{A97C}' | '\u{D7B0}'..='\u{D7FB}');
    (hangul::JAMO.contains(&partner) || is_extended) && !JAMO_FILLERS.contains(&partner)
}
