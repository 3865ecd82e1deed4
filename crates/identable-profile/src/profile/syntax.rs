//! Definition D1: `<Start> <Continue>* (<Medial> <Continue>+)*`.

use std::ops::Bound;

use identable::{
    Rule,
    internal::{Advice, Report},
};

use super::flags::Flags;
use crate::{STRING_LIMIT, UnicodeSet};

const LETTER_APOSTROPHE: &str = "\u{2BC}";

/// Start and Continue may have strings, each of which counts as one character.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Syntax {
    pub start: UnicodeSet,
    pub continuing: UnicodeSet,
    pub medial: UnicodeSet,
    /// Whether a member of Start alone is not enough, as in the first hashtags.
    pub needs_continue: bool,
    /// Strings with syntactic use, each an emoji and U+FE0E. An identifier ends before one.
    pub reserved: UnicodeSet,
    /// The part of Continue that is there only for native spellings.
    pub native: UnicodeSet,
    pub flags: Flags,
}

impl Syntax {
    /// Every character that an identifier can have.
    pub fn characters(&self) -> UnicodeSet {
        let sets = [&self.start, &self.continuing, &self.medial];
        let in_strings: UnicodeSet =
            sets.iter().flat_map(|set| set.strings()).flat_map(str::chars).collect();
        UnicodeSet::of(sets.iter().fold(in_strings.code_points, |all, set| &all | &set.code_points))
    }

    pub fn accepts(&self, text: &str) -> bool {
        self.surely_accepts(text) || !text.is_empty() && self.identifier_len(text) == text.len()
    }

    pub fn identifier_len(&self, text: &str) -> usize {
        let starts = self.ends(&self.start, text);
        if !self.needs_continue {
            return self.longest(text, starts);
        }
        let continued = |start| match self.continuation_len(&text[start..]) {
            0 => 0,
            len => start + len,
        };
        (0..=STRING_LIMIT).filter(|len| starts >> len & 1 != 0).map(continued).max().unwrap_or(0)
    }

    pub fn has_strings(&self) -> bool {
        [&self.start, &self.continuing, &self.reserved].iter().any(|set| !set.strings.is_empty())
    }

    /// The length of the longest stretch of `text` that could go on an identifier.
    pub fn continuation_len(&self, text: &str) -> usize {
        self.longest(text, 1)
    }

    /// The longest string of a set is not always the one to take, so all are followed. Bit `n` of
    /// `ahead` says that an identifier can end `n` bytes on.
    fn longest(&self, text: &str, mut ahead: u64) -> usize {
        let mut len = 0;
        while ahead != 0 {
            let skipped = ahead.trailing_zeros();
            len += skipped as usize;
            let rest = &text[len..];
            ahead = ahead >> skipped & !1 | self.ends(&self.continuing, rest);
            if let Some(after) = rest.strip_prefix(|c| self.medial.contains(c)) {
                ahead |= self.ends(&self.continuing, after) << (rest.len() - after.len());
            }
        }
        len
    }

    /// Reports whether the byte at `offset` is inside one of the sets' strings.
    pub fn is_within_string(&self, text: &str, offset: usize) -> bool {
        let mut starts = (offset.saturating_sub(STRING_LIMIT)..=offset)
            .filter(|&start| text.is_char_boundary(start));
        starts.any(|start| {
            let rest = &text[start..];
            (string_ends(&self.start, rest) | string_ends(&self.continuing, rest))
                >> (offset - start)
                > 1
        })
    }

    pub fn explain(&self, report: &mut Report<'_>) {
        let text = report.text();
        if self.surely_accepts(text) {
            return;
        }
        if text.is_empty() {
            return report.missing(Rule::Empty, 0, "an identifier cannot be empty");
        }
        let mut at = self.longest(text, self.ends(&self.start, text));
        if at == text.len() && !self.accepts(text) {
            return report.missing(Rule::Continue, at, "something must follow the first character");
        }
        while let Some(c) = text[at..].chars().next() {
            let after = at + c.len_utf8();
            let fault = match c {
                _ if at == 0 => Some((Rule::Start, "cannot start an identifier")),
                // What follows is to blame, and this is in its place once that is mended.
                _ if self.medial.contains(c)
                    && text[after..].starts_with(|c| !self.medial.contains(c)) =>
                {
                    None
                }
                _ if self.medial.contains(c) => {
                    Some((Rule::Medial, "can only stand singly, between other characters"))
                }
                _ if self.start.contains(c) && self.ends(&self.start, &text[at..]) != 0 => {
                    Some((Rule::Continue, "can only start an identifier"))
                }
                _ => Some((Rule::Continue, "cannot be in an identifier")),
            };
            if let Some((rule, predicate)) = fault {
                let is_fine = |plain: &str| match at {
                    0 => self.accepts(plain),
                    _ => self.continuation_len(plain) == plain.len(),
                };
                // Where some languages have this apostrophe, all others have the letter that looks like it.
                match matches!(c, '\'' | '’')
                    && !self.native.strings.is_empty()
                    && is_fine(LETTER_APOSTROPHE)
                {
                    true => {
                        report.blame(rule, at, predicate, Advice::Write(LETTER_APOSTROPHE.into()))
                    }
                    false => report.refuse(rule, at, predicate, is_fine),
                }
            }
            at = after + self.continuation_len(&text[after..]);
        }
    }

    /// A bit for the length in bytes of each member of `set` that `text` starts with.
    fn ends(&self, set: &UnicodeSet, text: &str) -> u64 {
        if string_ends(&self.reserved, text) != 0 {
            return 0;
        }
        let first = text.chars().next().filter(|&c| set.contains(c));
        first.map_or(0, |c| 1 << c.len_utf8()) | string_ends(set, text)
    }
}

/// The same, for the strings of `set` alone.
pub(super) fn string_ends(set: &UnicodeSet, text: &str) -> u64 {
    let mut ends = 0;
    for (at, c) in text.char_indices() {
        let prefix = &text[..at + c.len_utf8()];
        match set.strings.range::<str, _>((Bound::Included(prefix), Bound::Unbounded)).next() {
            Some(string) if string.starts_with(prefix) => {
                ends |= u64::from(string == prefix) << prefix.len()
            }
            _ => break,
        }
    }
    ends
}
