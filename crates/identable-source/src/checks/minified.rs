//! Text that nobody reads, where only a payload matters.
//!
//! A long line is not enough, since anyone can pad one. The line must have much tight and varied code,
//! the place must be too far along it to be on a screen, and the code around the place must not be spaced out.

use std::collections::HashSet;

use memchr::{memchr, memrchr};

use super::File;
use crate::{language::Quirk, lexer::Kind};

const SHORTEST_LINE: usize = 480;

/// How many bytes of a minified line at least are tokens, as opposed to comments, strings and blanks.
const FEWEST_TOKENS: usize = 200;

/// How many different pairs of bytes those tokens must have. Padding repeats itself, or only counts up.
const FEWEST_PAIRS: usize = 80;

/// How many bytes at the start of a line a reader sees.
const SCREEN: usize = 160;

/// How many bytes on each side of a place must be without a needless space.
const TIGHT: usize = 48;

#[derive(Clone, Copy, Default)]
pub struct Line {
    start: usize,
    end: usize,
    /// Where the part starts that nobody reads, if the line is minified.
    unread: Option<usize>,
}

impl File<'_, '_> {
    pub(super) fn is_unread(&self, at: usize) -> bool {
        if self.kind(at) == Kind::Output {
            return true;
        }
        self.syntax.has(Quirk::Minified)
            && self.line(at).unread.is_some_and(|unread| unread <= at)
            && !self.is_spaced(at)
    }

    fn line(&self, at: usize) -> Line {
        let last = self.last_line.get();
        if (last.start..last.end).contains(&at) {
            return last;
        }
        let (before, after) = self.text.as_bytes().split_at(at);
        let start = memrchr(b'\n', before).map_or(0, |end| end + 1);
        let end = at + memchr(b'\n', after).unwrap_or(after.len());
        let unread = (end - start >= SHORTEST_LINE).then(|| self.unread_part(start, end)).flatten();
        self.last_line.set(Line { start, end, unread });
        self.last_line.get()
    }

    fn unread_part(&self, start: usize, end: usize) -> Option<usize> {
        let bytes = self.text.as_bytes();
        // A comment, a blank and a repeated byte are the cheapest padding, so they count for nothing.
        let counted = (start + 1..end).filter(|&at| {
            self.kind(at) != Kind::Comment
                && !bytes[at].is_ascii_whitespace()
                && bytes[at] != bytes[at - 1]
        });
        let mut tokens =
            counted.clone().filter(|&at| matches!(self.kind(at), Kind::Code | Kind::Mark));
        let mut pairs = HashSet::new();
        let pair = |at: usize| {
            [bytes[at - 1], bytes[at]].map(|byte| if byte.is_ascii_digit() { b'0' } else { byte })
        };
        let varied =
            tokens.clone().find(|&at| pairs.insert(pair(at)) && pairs.len() == FEWEST_PAIRS)?;
        tokens.nth(FEWEST_TOKENS)?;
        Some(counted.clone().nth(SCREEN)?.max(varied))
    }

    /// A minifier keeps a space only between two words.
    fn is_spaced(&self, at: usize) -> bool {
        let start = at - self.line_before(at, TIGHT).len();
        let around = &self.text.as_bytes()[start..at + self.line_after(at, TIGHT).len()];
        around.windows(3).zip(start + 1..).any(|(three, middle)| {
            let is_needless = matches!(
                three,
                [b'=' | b',' | b';' | b')' | b'{' | b':', b' ', _] | [_, b' ', b'=' | b'(' | b'{']
            );
            is_needless && self.kind(middle) == Kind::Code
        })
    }
}
