//! Tells code from comments, strings and prose.
//!
//! A lexer for forty languages is sometimes wrong, and an attacker can make it so. Two things limit
//! the harm. What is never closed stays code. And the checks ask whether a comment or a string reads
//! like code before they excuse it.

mod literals;
mod markup;
mod settings;
mod tokens;

use std::ops::Range;

use memchr::{memchr, memmem};

use crate::language::{Grammar, Syntax};

/// What one byte of a file belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Code, or a key in a file of data.
    Code,
    /// A delimiter. With these between them, each comment and each string is a run of its own.
    Mark,
    Comment,
    /// A string that takes its language's escapes.
    String,
    /// Any other string in quotes.
    Verbatim,
    /// A value without quotes, as in YAML.
    Bare,
    /// A regular expression.
    Pattern,
    /// Prose, the text of markup, a here-document, or anything in no known language.
    Text,
    /// What a tool wrote for another tool, such as a source map.
    Output,
}

/// How deep code in strings in code may nest. What is deeper stays as it is, which bounds the stack.
const DEEPEST: usize = 48;

/// Every delimiter is ASCII, so the lexer works on bytes and the kind changes only between characters.
struct Lexer<'a> {
    syntax: &'static Syntax,
    text: &'a [u8],
    kinds: &'a mut [Kind],
    at: usize,
    depth: usize,
    /// How many more bytes may be read twice, after a guess that turned out wrong.
    patience: usize,
    /// Whether every string and comment so far was closed.
    is_sure: bool,
}

/// Gives each byte of `text` its kind. `kinds` must start as all [`Kind::Code`]. Returns whether
/// every string and comment was closed, which they seldom are once the lexer has gone wrong.
pub fn lex(syntax: &'static Syntax, text: &str, kinds: &mut [Kind]) -> bool {
    let mut lexer = Lexer::new(syntax, text.as_bytes(), kinds);
    match syntax.grammar {
        Grammar::Plain | Grammar::Notebook => lexer.pass(text.len(), Kind::Text),
        Grammar::SourceMap => lexer.pass(text.len(), Kind::Output),
        Grammar::Tokens => _ = lexer.code(None),
        Grammar::Markup(holes) => lexer.markup(holes),
        Grammar::Yaml => lexer.yaml(),
        Grammar::Settings => lexer.settings(),
    }
    lexer.is_sure && lexer.patience > 0
}

impl<'a> Lexer<'a> {
    fn new(syntax: &'static Syntax, text: &'a [u8], kinds: &'a mut [Kind]) -> Self {
        Self { syntax, text, kinds, at: 0, depth: 0, patience: 4 * text.len() + 1, is_sure: true }
    }

    fn rest(&self) -> &'a [u8] {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<u8> {
        self.text.get(self.at).copied()
    }

    fn previous(&self) -> u8 {
        self.at.checked_sub(1).map_or(b'\n', |at| self.text[at])
    }

    fn sees(&self, mark: &str) -> bool {
        // The first byte nearly always decides, and spares a call.
        let (rest, mark) = (self.rest(), mark.as_bytes());
        mark.first().is_none_or(|first| rest.first() == Some(first) && rest.starts_with(mark))
    }

    /// The length of `mark` if it is here, where a leading `^` stands for the start of a line.
    fn sees_anchored(&self, mark: &str) -> Option<usize> {
        let bare = mark.strip_prefix('^').filter(|_| self.previous() == b'\n').unwrap_or(mark);
        self.sees(bare).then_some(bare.len())
    }

    fn span(&self, is_inside: impl Fn(u8) -> bool) -> usize {
        self.rest().iter().take_while(|&&byte| is_inside(byte)).count()
    }

    /// How far it is to `mark`, or to the end if there is none.
    fn distance_to(&self, mark: &str) -> usize {
        memmem::find(self.rest(), mark.as_bytes()).unwrap_or(self.rest().len())
    }

    fn line_len(&self) -> usize {
        memchr(b'\n', self.rest()).unwrap_or(self.rest().len())
    }

    /// Moves on by `len` bytes, which are of `kind`.
    fn pass(&mut self, len: usize, kind: Kind) {
        let end = self.text.len().min(self.at + len);
        self.kinds[self.at..end].fill(kind);
        self.at = end;
    }

    /// Passes a closing mark of `len` bytes, which makes an [attempt](Self::attempt) a success.
    fn close(&mut self, len: usize) -> Option<()> {
        self.pass(len, Kind::Mark);
        Some(())
    }

    /// Reads a comment that has a mark of `len` bytes, and ends with its line.
    fn line_comment(&mut self, len: usize) {
        self.pass(len, Kind::Mark);
        self.pass(self.span(|byte| byte != b'\n' && byte != b'\r'), Kind::Comment);
    }

    /// Whether to stop reading what may not be there. Each level of a deep nest would read to the end.
    fn gives_up(&self) -> bool {
        self.patience == 0 && self.depth > 0
    }

    /// Tries to `read` something that may not be there. If it is not, nothing has changed.
    fn attempt(&mut self, read: impl FnOnce(&mut Self) -> Option<()>) -> bool {
        if self.patience == 0 || self.depth == DEEPEST {
            return false;
        }
        let start = self.at;
        self.depth += 1;
        let is_there = read(self).is_some();
        self.depth -= 1;
        if !is_there {
            self.patience = self.patience.saturating_sub(self.at - start);
            self.kinds[start..self.at].fill(Kind::Code);
            self.at = start;
        }
        is_there
    }

    /// Reads `range` as code in another language, and moves to its end.
    fn embedded(&mut self, syntax: &'static Syntax, range: Range<usize>) {
        let (text, kinds) = (&self.text[range.clone()], &mut self.kinds[range.clone()]);
        Lexer { depth: self.depth, ..Lexer::new(syntax, text, kinds) }.code(None);
        // Its strings do not take the escapes of the file's own language.
        let strings = self.kinds[range.clone()].iter_mut().filter(|kind| **kind == Kind::String);
        strings.for_each(|kind| *kind = Kind::Verbatim);
        self.at = range.end;
    }
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}
