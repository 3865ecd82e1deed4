//! Looking around in a file. Each look is bounded, so that a hostile file takes linear time.

use std::ops::Range;

use memchr::{memchr, memrchr};

use super::File;
use crate::{
    language::Grammar,
    lexer::{self, Kind},
};

impl<'t> File<'_, 't> {
    fn lexed(&self) -> &(Vec<Kind>, bool) {
        self.kinds.get_or_init(|| {
            let mut kinds = vec![Kind::Code; self.text.len()];
            let is_sure = lexer::lex(self.syntax, self.text, &mut kinds);
            (kinds, is_sure)
        })
    }

    /// The kind of the whole file, if it needs no lexer.
    fn only_kind(&self) -> Option<Kind> {
        match self.syntax.grammar {
            Grammar::Plain => Some(Kind::Text),
            Grammar::SourceMap => Some(Kind::Output),
            _ => None,
        }
    }

    pub fn kind(&self, at: usize) -> Kind {
        self.only_kind().unwrap_or_else(|| self.lexed().0.get(at).copied().unwrap_or(Kind::Code))
    }

    pub fn is_lexer_sure(&self) -> bool {
        self.only_kind().is_some() || self.lexed().1
    }

    /// The run of one kind around `at`, such as the content of a string. UTS #55 calls that an atom.
    pub fn atom(&self, at: usize) -> Range<usize> {
        if self.only_kind().is_some() {
            return 0..self.text.len();
        }
        let (start, end) = self.last_atom.get();
        if (start..end).contains(&at) {
            return start..end;
        }
        let (before, after) = self.lexed().0.split_at(at);
        let is_same = |kind: &&Kind| Some(*kind) == after.first();
        let (start, end) = (
            at - before.iter().rev().take_while(is_same).count(),
            at + after.iter().take_while(is_same).count(),
        );
        self.last_atom.set((start, end));
        start..end
    }

    pub fn char_at(&self, at: usize) -> Option<char> {
        self.text[at..].chars().next()
    }

    pub fn char_before(&self, at: usize) -> Option<char> {
        self.text[..at].chars().next_back()
    }

    /// The characters on both sides of `range`. The ends of the file count as line feeds.
    pub fn sides(&self, range: &Range<usize>) -> [char; 2] {
        [self.char_before(range.start), self.char_at(range.end)].map(|side| side.unwrap_or('\n'))
    }

    pub fn char_range(&self, at: usize) -> Range<usize> {
        at..at + self.char_at(at).map_or(0, char::len_utf8)
    }

    pub fn run(&self, start: usize, is_member: impl Fn(char) -> bool) -> Range<usize> {
        start..self.text.len() - self.text[start..].trim_start_matches(is_member).len()
    }

    /// At most `reach` bytes of the line, up to `at`.
    pub fn line_before(&self, at: usize, reach: usize) -> &'t str {
        let start = at.saturating_sub(reach);
        let start =
            memrchr(b'\n', &self.text.as_bytes()[start..at]).map_or(start, |end| start + end + 1);
        (start..at).find_map(|start| self.text.get(start..at)).unwrap_or_default()
    }

    /// At most `reach` bytes of the line, from `at` on.
    pub fn line_after(&self, at: usize, reach: usize) -> &'t str {
        let end = self.text.len().min(at + reach);
        let end = memchr(b'\n', &self.text.as_bytes()[at..end]).map_or(end, |len| at + len);
        (at..=end).rev().find_map(|end| self.text.get(at..end)).unwrap_or_default()
    }

    /// `range`, with the ASCII letters, digits and underscores on both sides of it.
    pub fn ascii_word_around(&self, range: &Range<usize>) -> Range<usize> {
        let (before, after) = (self.line_before(range.start, 64), self.line_after(range.end, 64));
        let left = before.len() - before.trim_end_matches(is_in_ascii_word).len();
        let right = after.len() - after.trim_start_matches(is_in_ascii_word).len();
        range.start - left..range.end + right
    }

    pub fn splits_word(&self, range: &Range<usize>) -> bool {
        self.sides(range).into_iter().all(is_in_ascii_word)
    }

    pub fn is_unseen(&self, c: char) -> bool {
        !c.is_ascii() && self.unicode.is_default_ignorable(c)
    }
}

pub fn is_in_ascii_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}
