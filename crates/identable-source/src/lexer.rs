//! Tells code from comments and strings, by a language's row of the table.

use crate::language::{Quote, Syntax};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Code,
    Comment,
    String,
    /// All of a file in no known language.
    Text,
}

/// A stretch of code, or one comment or string with its delimiters. It ends where the next starts.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    pub start: usize,
    pub kind: Kind,
}

/// Code inside a string, as in `${…}`.
struct Hole {
    quote: &'static Quote,
    brackets: [u8; 2],
    depth: usize,
}

struct Lexer<'a> {
    syntax: &'static Syntax,
    text: &'a [u8],
    at: usize,
    regions: Vec<Region>,
    holes: Vec<Hole>,
}

/// The first region starts at 0. Every delimiter is ASCII, so each starts at a character.
pub fn regions(syntax: &'static Syntax, text: &str) -> Vec<Region> {
    let regions = vec![Region { start: 0, kind: Kind::Code }];
    let mut lexer = Lexer { syntax, text: text.as_bytes(), at: 0, regions, holes: Vec::new() };
    let marks = || syntax.openers().chain(["'", "/"]);
    let in_code = first_bytes(marks());
    let in_hole = first_bytes(marks().chain(["(", ")", "{", "}", "\n"]));
    loop {
        let stops = if lexer.holes.is_empty() { &in_code } else { &in_hole };
        let Some(skipped) = lexer.rest().iter().position(|&byte| stops[usize::from(byte)]) else {
            return lexer.regions;
        };
        lexer.at += skipped;
        lexer.step();
    }
}

fn first_bytes(marks: impl Iterator<Item = &'static str>) -> [bool; 256] {
    let mut is_first = [false; 256];
    marks.for_each(|mark| is_first[usize::from(mark.as_bytes()[0])] = true);
    is_first
}

impl Lexer<'_> {
    fn rest(&self) -> &[u8] {
        self.text.get(self.at..).unwrap_or_default()
    }

    fn sees(&self, mark: &str) -> bool {
        // The first byte nearly always decides, and spares a call.
        let (rest, mark) = (self.rest(), mark.as_bytes());
        rest.first() == mark.first() && rest.starts_with(mark)
    }

    fn previous(&self) -> u8 {
        self.at.checked_sub(1).map_or(b'\n', |at| self.text[at])
    }

    /// Passes over something of `kind` with `pass`, and is then in code again.
    fn region(&mut self, kind: Kind, pass: impl FnOnce(&mut Self)) {
        self.regions.push(Region { start: self.at, kind });
        pass(self);
        self.at = self.at.min(self.text.len());
        self.regions.push(Region { start: self.at, kind: Kind::Code });
    }

    fn step(&mut self) {
        let syntax = self.syntax;
        // In `$#` and `a#b`, a shell has no comment.
        let may_comment = !syntax.comments_start_words
            || self.previous().is_ascii_whitespace()
            || self.previous() == b';';
        // A prefix such as `r` must not be the end of a name.
        let is_in_word =
            self.rest()[0].is_ascii_alphabetic() && self.previous().is_ascii_alphanumeric();
        if let Some(&[open, close]) = syntax.block_comments.iter().find(|[open, _]| self.sees(open))
        {
            self.region(Kind::Comment, |lexer| lexer.block_comment(open, close));
        } else if may_comment && syntax.line_comments.iter().any(|mark| self.sees(mark)) {
            let len = memchr::memchr2(b'\n', b'\r', self.rest()).unwrap_or(self.rest().len());
            self.region(Kind::Comment, |lexer| lexer.at += len);
        } else if let Some(quote) = self.quote().filter(|_| !is_in_word) {
            self.region(Kind::String, |lexer| lexer.string(quote, quote.open.len()));
        } else if let Some(len) = self.character_len().filter(|_| syntax.has_characters) {
            self.region(Kind::String, |lexer| lexer.at += len);
        } else {
            self.code();
        }
    }

    fn quote(&self) -> Option<&'static Quote> {
        const PATTERN: &Quote = &Quote::line("/");
        let listed = self.syntax.quotes.iter().find(|quote| self.sees(quote.open));
        listed.or_else(|| {
            (self.syntax.has_patterns && self.sees("/") && self.expects_operand())
                .then_some(PATTERN)
        })
    }

    /// Whether a `/` here starts a regular expression, and does not divide.
    fn expects_operand(&self) -> bool {
        let before = self.text[..self.at].trim_ascii_end();
        !self.sees("/>")
            && (before.ends_with(b"return")
                || before.last().is_none_or(|last| b"(,=:[!&|?{;~".contains(last)))
    }

    /// The length of `'x'` or `'\u{78}'`, where a lone `'` has other uses.
    fn character_len(&self) -> Option<usize> {
        let inner = match *self.rest() {
            [b'\'', b'\\', _, ref rest @ ..] => {
                2 + rest.iter().take(10).position(|&byte| byte == b'\'')?
            }
            [b'\'', lead, ..] if lead != b'\n' => lead.leading_ones().max(1) as usize,
            _ => return None,
        };
        (self.rest().get(1 + inner) == Some(&b'\'')).then_some(inner + 2)
    }

    fn code(&mut self) {
        let byte = self.rest()[0];
        match self.holes.last_mut() {
            Some(hole) if byte == b'\n' && !hole.quote.spans_lines => _ = self.holes.pop(),
            Some(hole) if byte == hole.brackets[0] => hole.depth += 1,
            Some(hole) if byte == hole.brackets[1] && hole.depth > 0 => hole.depth -= 1,
            Some(&mut Hole { quote, brackets, .. }) if byte == brackets[1] => {
                self.holes.pop();
                return self.region(Kind::String, |lexer| lexer.string(quote, 1));
            }
            _ => {}
        }
        self.at += 1;
    }

    fn block_comment(&mut self, open: &str, close: &str) {
        let mut depth = 1;
        self.at += open.len();
        while depth > 0 && !self.rest().is_empty() {
            if self.sees(close) {
                (depth, self.at) = (depth - 1, self.at + close.len());
            } else if self.syntax.comments_nest && self.sees(open) {
                (depth, self.at) = (depth + 1, self.at + open.len());
            } else {
                self.at += 1;
            }
        }
    }

    /// Passes over `skip` bytes, and on to the end of the string or to a hole in it.
    fn string(&mut self, quote: &'static Quote, skip: usize) {
        self.at += skip;
        while let Some(&byte) = self.rest().first() {
            if !byte.is_ascii_punctuation() {
                if byte == b'\n' && !quote.spans_lines {
                    return;
                }
                self.at += 1;
            } else if self.sees(quote.close) {
                self.at += quote.close.len();
                return;
            } else if let Some(hole) = quote.hole.filter(|hole| self.sees(hole)) {
                self.at += hole.len();
                let brackets = if hole.ends_with('(') { *b"()" } else { *b"{}" };
                return self.holes.push(Hole { quote, brackets, depth: 0 });
            } else {
                self.at += if byte == b'\\' && quote.has_escapes { 2 } else { 1 };
            }
        }
    }
}
