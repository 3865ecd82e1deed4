//! Strings, characters and regular expressions.

use super::{Kind, Lexer, is_in_word};
use crate::language::{Quirk, Quote};

impl Lexer<'_> {
    /// Reads a literal, if one starts here. A prefix of it cannot start before `floor`.
    pub(super) fn literal(&mut self, floor: usize) -> bool {
        let syntax = self.syntax;
        if let Some((quote, prefix)) = self.quote(floor) {
            self.at -= prefix;
            let is_closed = self.attempt(|lexer| lexer.string(quote));
            self.at += if is_closed { 0 } else { prefix };
            self.is_sure &= is_closed;
            return is_closed;
        }
        syntax.quirks.iter().any(|&quirk| match (quirk, self.peek()) {
            (Quirk::Characters, Some(b'\'')) => self.attempt(Self::character),
            (Quirk::QuestionCharacters, Some(b'?')) => self.attempt(Self::question_character),
            (Quirk::Patterns, Some(b'/')) => self.expects_operand() && self.attempt(Self::pattern),
            (Quirk::ChosenQuotes(marks), _) => {
                marks.iter().any(|mark| self.sees(mark) && self.attempt(|lexer| lexer.chosen(mark)))
            }
            _ => false,
        })
    }

    /// The quote that opens here, and how many letters of it, such as the `r` of `r"`, are behind us.
    fn quote(&self, floor: usize) -> Option<(Quote, usize)> {
        let behind = &self.text[floor.max(self.at.saturating_sub(8))..self.at];
        let word =
            || &behind[behind.iter().rposition(|&byte| !is_in_word(byte)).map_or(0, |at| at + 1)..];
        self.syntax.quotes.iter().find_map(|&quote| {
            let (prefix, marks) =
                quote.open.split_at(quote.open.find(|c: char| !c.is_ascii_alphabetic())?);
            if !self.sees(marks) {
                return None;
            }
            let is_format = self.syntax.has(Quirk::FormatPrefix)
                && word().len() <= 2
                && word().iter().any(|byte| b"fFtT".contains(byte));
            match prefix.as_bytes() {
                [] if is_format => Some((quote.with("{"), 0)),
                [] => Some((quote, 0)),
                prefix => (word() == prefix).then_some((quote, prefix.len())),
            }
        })
    }

    pub(super) fn string(&mut self, quote: Quote) -> Option<()> {
        let is_verbatim = quote.kind == Kind::String && !self.reads_escapes(quote);
        let kind = if is_verbatim { Kind::Verbatim } else { quote.kind };
        self.pass(quote.open.len(), Kind::Mark);
        loop {
            if self.sees(quote.close) {
                // Where two quotes stand for one, the second half is of the same kind as the first.
                let is_doubled = !quote.has_backslash
                    && quote.close.len() == 1
                    && self.rest().get(1) == self.rest().first();
                if !is_doubled || !b"\"'".contains(&self.peek()?) {
                    return self.close(quote.close.len());
                }
                self.pass(2, kind);
            } else if self.peek()? == b'\n' && !quote.spans_lines || self.gives_up() {
                return None;
            } else if quote.hole == Some("{") && self.sees("{{") {
                self.pass(2, kind);
            } else if !quote.hole.is_some_and(|hole| self.sees(hole) && self.hole(hole)) {
                self.pass(self.escape_len(quote), kind);
                self.pass(self.span(|byte| byte != b'\n' && !byte.is_ascii_punctuation()), kind);
            }
        }
    }

    /// A prefix or a tag, as in `r"…"`, may get the string here with its escapes unread.
    fn reads_escapes(&self, quote: Quote) -> bool {
        let prefix = self.text[..self.at].rsplit(|&byte| !is_in_word(byte)).next();
        // Before version 3.12, Python takes no backslash in the braces of a string.
        let is_in_braces = self.syntax.has(Quirk::FormatPrefix) && self.depth > 1;
        match quote.open {
            "`" => self.expects_operand(),
            _ => matches!(prefix, Some(b"" | b"f" | b"u" | b"L" | b"u8")) && !is_in_braces,
        }
    }

    /// How many bytes from here on cannot close a string.
    fn escape_len(&self, quote: Quote) -> usize {
        match self.rest() {
            [b'\\', b'\r', b'\n', ..] if quote.has_backslash => 3,
            [b'\\', ..] if quote.has_backslash => 2,
            // PowerShell escapes with a backtick.
            [b'`', ..] if quote.hole.is_some() && self.syntax.has(Quirk::CurlyQuotes) => 2,
            _ => 1,
        }
    }

    /// Reads code between `open` and the bracket that matches it, if there is one.
    pub(super) fn hole(&mut self, open: &str) -> bool {
        self.attempt(|lexer| {
            lexer.pass(open.len(), Kind::Mark);
            lexer.code(Some(if open.ends_with('(') { ")" } else { "}" }))?;
            lexer.close(1)
        })
    }

    /// `'x'` or `'\u{78}'`, where a lone `'` has other uses.
    fn character(&mut self) -> Option<()> {
        let len = match *self.rest() {
            [_, b'\\', _, ref rest @ ..] => {
                2 + rest.iter().take(10).position(|&byte| byte == b'\'')?
            }
            [_, lead, ..] if lead != b'\n' => char_len(lead),
            _ => return None,
        };
        (self.rest().get(1 + len) == Some(&b'\'')).then(|| self.delimited(len, Kind::String))
    }

    /// `?"` or `?é`. In `empty?"` and `a ? b : c` there is none.
    fn question_character(&mut self) -> Option<()> {
        let len = match *self.rest() {
            _ if is_in_word(self.previous()) || b")]".contains(&self.previous()) => return None,
            [_, b'\\', lead, ..] => 1 + char_len(lead),
            [_, lead, ..] if !lead.is_ascii_whitespace() => char_len(lead),
            _ => return None,
        };
        self.rest().get(1 + len).is_none_or(|&next| !is_in_word(next)).then(|| {
            self.pass(1, Kind::Mark);
            self.pass(len, Kind::Verbatim);
        })
    }

    fn pattern(&mut self) -> Option<()> {
        self.pass(1, Kind::Mark);
        let mut is_in_class = false;
        loop {
            match self.peek().filter(|&byte| byte != b'\n')? {
                b'/' if !is_in_class => return self.close(1),
                b'\\' => self.pass(1, Kind::Pattern),
                bracket @ (b'[' | b']') => is_in_class = bracket == b'[',
                _ => {}
            }
            self.pass(1, Kind::Pattern);
        }
    }

    /// `%w[a b]`, `~r/a/` or `s{a}{b}`.
    fn chosen(&mut self, mark: &str) -> Option<()> {
        let open = *self.rest().get(mark.len()).filter(|open| b"([{</|!\"'".contains(open))?;
        let is_operand = !is_in_word(self.previous()) && !b"$@%&>-)]\\".contains(&self.previous());
        if !is_operand || mark == "%" && !self.expects_operand() {
            return None;
        }
        self.pass(mark.len(), Kind::Mark);
        if let Some(three) = ["\"\"\"", "'''"].into_iter().find(|three| self.sees(three)) {
            return self.string(Quote::long(three).verbatim());
        }
        let close = b"([{<".iter().position(|&known| known == open).map_or(open, |at| b")]}>"[at]);
        self.pass(1, Kind::Mark);
        self.up_to(open, close)?;
        // A substitution has a second part.
        if open == close && matches!(mark, "s" | "tr") { self.up_to(open, close) } else { Some(()) }
    }

    fn up_to(&mut self, open: u8, close: u8) -> Option<()> {
        let mut depth = 0;
        loop {
            match self.peek()? {
                byte if byte == close && depth == 0 => return self.close(1),
                byte if byte == close => depth -= 1,
                byte if byte == open => depth += 1,
                b'\\' => self.pass(1, Kind::Verbatim),
                _ => {}
            }
            self.pass(1, Kind::Verbatim);
        }
    }

    /// Passes `len` bytes of `kind`, with a mark of one byte on each side.
    fn delimited(&mut self, len: usize, kind: Kind) {
        self.pass(1, Kind::Mark);
        self.pass(len, kind);
        self.pass(1, Kind::Mark);
    }
}

fn char_len(lead: u8) -> usize {
    lead.leading_ones().max(1) as usize
}
