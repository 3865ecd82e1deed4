//! Code, with its comments and here-documents.

use super::{Kind, Lexer, is_in_word};
use crate::language::{Quirk, Syntax};

/// The bytes at which something other than plain code can start.
fn stops(syntax: &Syntax) -> [bool; 256] {
    let blocks = syntax.block_comments.iter().map(|[open, _]| open);
    let comments = blocks.chain(syntax.line_comments).map(|mark| mark.trim_start_matches('^'));
    let quotes =
        syntax.quotes.iter().map(|quote| quote.open.trim_start_matches(char::is_alphabetic));
    let others = syntax.quirks.iter().flat_map(|quirk| match quirk {
        Quirk::Characters => &["'"][..],
        Quirk::QuestionCharacters => &["?"],
        Quirk::Patterns => &["/"],
        Quirk::ChosenQuotes(marks) => marks,
        Quirk::HereDocuments => &["<", "\n"],
        Quirk::Jsx => &["<"],
        Quirk::Words => &["\\"],
        _ => &[],
    });
    let mut stops = [false; 256];
    for byte in comments.chain(quotes).chain(others.copied()).filter_map(|mark| mark.bytes().next())
    {
        stops[usize::from(byte)] = true;
    }
    stops
}

impl<'a> Lexer<'a> {
    /// Reads code up to `close`, and fails if the text ends first. The mark itself is left unread.
    pub(super) fn code(&mut self, close: Option<&str>) -> Option<()> {
        let brackets =
            close.and_then(|close| Some([opener(close.as_bytes()[0])?, close.as_bytes()[0]]));
        let mut stops = stops(self.syntax);
        let first_of_close = close.and_then(|close| close.bytes().next());
        for byte in brackets.into_iter().flatten().chain(first_of_close) {
            stops[usize::from(byte)] = true;
        }
        let (mut open, mut document, mut floor) = (0_usize, None, self.at);
        loop {
            self.at += self.span(|byte| !stops[usize::from(byte)]);
            let byte = self.peek().filter(|_| !self.gives_up())?;
            if open == 0 && close.is_some_and(|close| self.sees(close)) {
                return Some(());
            }
            if self.comment() || self.literal(floor) {
                floor = self.at;
                continue;
            }
            match (byte, brackets) {
                (b'\n', _) => {
                    if let Some(name) = document.take() {
                        self.attempt(|lexer| lexer.here_document(name));
                    }
                }
                (b'<', _) if self.syntax.has(Quirk::HereDocuments) => {
                    document = document.or_else(|| self.here_document_name());
                }
                (b'<', _)
                    if self.syntax.has(Quirk::Jsx)
                        && self.expects_operand()
                        && self.attempt(Self::jsx_element) =>
                {
                    floor = self.at;
                    continue;
                }
                (b'\\', _) if self.syntax.has(Quirk::Words) && self.rest().len() > 1 => {
                    self.at += 1
                }
                (_, Some([opener, _])) if byte == opener => open += 1,
                (_, Some([_, closer])) if byte == closer => open = open.saturating_sub(1),
                _ => {}
            }
            self.at += usize::from(self.at < self.text.len());
        }
    }

    pub(super) fn comment(&mut self) -> bool {
        let syntax = self.syntax;
        for &[open, close] in syntax.block_comments {
            if let Some(len) = self.sees_anchored(open) {
                let is_closed = self.attempt(|lexer| lexer.block_comment(len, open, close));
                self.is_sure &= is_closed;
                return is_closed;
            }
        }
        let Some(len) = syntax.line_comments.iter().find_map(|mark| self.sees_anchored(mark))
        else {
            return false;
        };
        // A shell has no comment in `$#` or `a#b`.
        let is_comment = !syntax.has(Quirk::Words) || b" \t\r\n;".contains(&self.previous());
        if is_comment {
            self.line_comment(len);
        }
        is_comment
    }

    fn block_comment(&mut self, len: usize, open: &str, close: &str) -> Option<()> {
        let nests = self.syntax.has(Quirk::NestedComments);
        self.pass(len, Kind::Mark);
        let mut depth = 1;
        while !self.rest().is_empty() {
            match self.sees_anchored(close) {
                Some(len) if depth == 1 => return self.close(len),
                Some(len) => {
                    depth -= 1;
                    self.pass(len, Kind::Comment);
                }
                None if nests && self.sees(open) => {
                    depth += 1;
                    self.pass(open.len(), Kind::Comment);
                }
                None => {
                    self.pass(1, Kind::Comment);
                    self.pass(self.span(|byte| !byte.is_ascii_punctuation()), Kind::Comment);
                }
            }
        }
        // The documentation at the end of a Perl module needs no `=cut`.
        close.starts_with('^').then_some(())
    }

    /// The `END` of `<<END`, `<<-'END'` or `<<<END`. A shift has a space or a small letter there.
    fn here_document_name(&self) -> Option<&'a [u8]> {
        let rest = self.rest().strip_prefix(b"<<").filter(|_| self.previous() != b'<')?;
        let skipped = rest.iter().take(3).take_while(|byte| b"<-~ \"'\\".contains(byte)).count();
        let (marks, rest) = rest.split_at(skipped);
        let name = &rest[..rest.iter().take(64).take_while(|&&byte| is_in_word(byte)).count()];
        let is_shift = marks.trim_ascii().is_empty() && name.iter().any(u8::is_ascii_lowercase);
        (!name.is_empty() && (!is_shift || self.syntax.has(Quirk::Words))).then_some(name)
    }

    /// Starts at the line feed before the text, and stops at the one after it.
    fn here_document(&mut self, name: &[u8]) -> Option<()> {
        while self.peek().is_some() {
            let line = &self.rest()[1..];
            let indent = line.iter().take_while(|byte| b" \t".contains(byte)).count();
            let after_name = line[indent..].strip_prefix(name);
            if after_name
                .is_some_and(|rest| rest.first().is_none_or(|byte| b"\r\n;,)".contains(byte)))
            {
                return Some(());
            }
            self.pass(1, Kind::Text);
            self.pass(self.line_len(), Kind::Text);
        }
        None
    }

    /// Whether a value is due here, so that `/` does not divide and `<` does not compare.
    pub(super) fn expects_operand(&self) -> bool {
        let is_skipped =
            |&at: &usize| self.text[at].is_ascii_whitespace() || self.kinds[at] == Kind::Comment;
        let Some(last) = (0..self.at).rev().take(400).find(|at| !is_skipped(at)) else {
            return true;
        };
        let before = &self.text[..=last];
        let ends_with_word = |word: &str| {
            before
                .strip_suffix(word.as_bytes())
                .is_some_and(|rest| rest.last().is_none_or(|&byte| !is_in_word(byte)))
        };
        match self.kinds[last] {
            // After a comment it may be either, and after a string it is an operator.
            Kind::Mark => {
                before.ends_with(b"//") || before.ends_with(b"*/") || before.ends_with(b"{")
            }
            _ => {
                b"(,=:[!&|?{;~".contains(&self.text[last])
                    || before.ends_with(b"=>")
                    || ["return", "case", "when", "if", "unless", "split", "default"]
                        .into_iter()
                        .any(ends_with_word)
            }
        }
    }
}

fn opener(closer: u8) -> Option<u8> {
    Some(b"([{"[b")]}".iter().position(|&known| known == closer)?])
}
