//! Definition D1: `<Start> <Continue>* (<Medial> <Continue>+)*`.

use std::ops::Bound;

use identable::{Problem, Rule, Unicode};

use crate::{STRING_LIMIT, UnicodeSet};

/// Start and Continue may have strings, each of which counts as one character.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Syntax {
    pub start: UnicodeSet,
    pub continuing: UnicodeSet,
    pub medial: UnicodeSet,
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
        !text.is_empty() && self.identifier_len(text) == text.len()
    }

    pub fn identifier_len(&self, text: &str) -> usize {
        self.longest(text, ends(&self.start, text))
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
            ahead = ahead >> skipped & !1 | ends(&self.continuing, rest);
            if let Some(after) = rest.strip_prefix(|c| self.medial.contains(c)) {
                ahead |= ends(&self.continuing, after) << (rest.len() - after.len());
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

    pub fn problems(&self, unicode: Unicode, text: &str) -> Vec<Problem> {
        if text.is_empty() {
            return vec![Problem::new(Rule::Empty, 0..0, "an identifier cannot be empty")];
        }
        let mut problems = Vec::new();
        let mut at = self.identifier_len(text);
        while let Some(c) = text[at..].chars().next() {
            let after = at + c.len_utf8();
            let (rule, predicate) = match c {
                _ if at == 0 => (Rule::Start, "cannot start an identifier"),
                _ if self.medial.contains(c) => {
                    (Rule::Medial, "can only stand between other characters")
                }
                _ if self.start.contains(c) => (Rule::Continue, "can only start an identifier"),
                _ => (Rule::Continue, "cannot be in an identifier"),
            };
            problems.push(Problem::with_character(unicode, rule, text, at, predicate));
            at = after + self.continuation_len(&text[after..]);
        }
        problems
    }
}

/// A bit for the length in bytes of each member of `set` that `text` starts with.
fn ends(set: &UnicodeSet, text: &str) -> u64 {
    let first = text.chars().next().filter(|&c| set.contains(c));
    first.map_or(0, |c| 1 << c.len_utf8()) | string_ends(set, text)
}

fn string_ends(set: &UnicodeSet, text: &str) -> u64 {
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
