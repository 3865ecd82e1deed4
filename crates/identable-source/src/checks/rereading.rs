//! ASCII that a language reads as something else: `\u` escapes, and the line that names an encoding.

use super::{File, Grade};
use crate::{finding::Cause, language::Quirk, lexer::Kind};

/// How the names of the encodings start in which ASCII is itself, once `-` and `_` are taken out.
const PLAIN_ENCODINGS: &str = "utf8 ascii usascii binary latin iso8859 windows cp125 cp43 cp8 cp9 koi8 mac euc gb big5 \
    sjis shiftjis tis620";

impl File<'_, '_> {
    /// Checks the `\u` at `at`, and returns its end.
    pub(super) fn check_escape(&mut self, at: usize) -> usize {
        let is_escaped =
            self.text[..at].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
        let Some((c, len)) = escape(&self.text[at..]).filter(|_| !is_escaped) else { return at };
        let (range, is_early) = (at..at + len, self.syntax.has(Quirk::EarlyEscapes));
        if !(self.is_in_word(c) || c == '$' || is_early && c.is_ascii()) {
            return range.end;
        }
        if self.kind(at) == Kind::Code {
            // Tools write `caf\u00E9`, which hides nothing.
            let misleads = self.is_like_ascii(c) || self.is_unseen(c);
            self.blame(range.clone(), Cause::EscapeInCode(c), Grade::misleading_if(misleads));
        } else if is_early && self.moves_delimiter(at, range.end, c) {
            self.blame(range.clone(), Cause::EscapedDelimiter(c), Grade::Misleading);
        }
        range.end
    }

    /// Whether `c`, written as an escape from `start` to `end`, ends the comment or the string that it is in.
    fn moves_delimiter(&self, start: usize, end: usize, c: char) -> bool {
        let (before, after) = (self.line_before(start, 8), &self.text[end..]);
        let next = escape(after).map(|(next, _)| next).or(after.chars().next());
        let closer = self.char_at(self.atom(start).end);
        let is_after_backslash = before.to_ascii_lowercase().ends_with("\\u005c");
        match (self.kind(start), c) {
            (Kind::Comment, '\n' | '\r') => {
                closer != Some('*') && !self.line_after(end, 200).trim_ascii().is_empty()
            }
            (Kind::Comment, '*') => closer == Some('*') && next == Some('/'),
            (Kind::Comment, '/') => closer == Some('*') && before.ends_with('*'),
            (Kind::Comment, _) => false,
            // It escapes the quote that seems to end the string, or the backslash that seems to escape one.
            (_, '\\') => {
                !is_after_backslash && (after.starts_with('"') || after.starts_with("\\\""))
            }
            _ => Some(c) == closer && !is_after_backslash,
        }
    }

    /// Python and Ruby decode a file as a comment on its first two lines says (PEP 263).
    pub(super) fn check_coding_line(&mut self) {
        if let Some((at, name)) = self.declared_encoding() {
            let bare = name.to_ascii_lowercase().replace(['-', '_'], "");
            // That one is EBCDIC.
            let is_plain =
                PLAIN_ENCODINGS.split(' ').any(|known| bare.starts_with(known)) && bare != "cp875";
            if !is_plain {
                self.blame(at..at + name.len(), Cause::DeclaredEncoding, Grade::Misleading);
            }
        }
    }

    /// The name of the encoding, and its offset.
    pub fn declared_encoding(&self) -> Option<(usize, &str)> {
        let mut lines = self
            .text
            .split_inclusive('\n')
            .take(if self.syntax.has(Quirk::CodingLine) { 2 } else { 0 });
        let mut end = 0;
        lines.find_map(|line| {
            end += line.len();
            let comment = line.trim_ascii_start().strip_prefix('#')?;
            comment.match_indices("coding").find_map(|(at, word)| {
                let rest = comment[at + word.len()..]
                    .strip_prefix([':', '='])?
                    .trim_start_matches([' ', '\t']);
                let len = rest
                    .bytes()
                    .take_while(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(byte))
                    .count();
                (len > 0).then(|| (end - rest.len(), &rest[..len]))
            })
        })
    }
}

/// Reads `\u0065`, Java's `\uu0065` or JavaScript's `\u{65}`, and returns the character and the length.
fn escape(text: &str) -> Option<(char, usize)> {
    let rest = text.strip_prefix("\\u")?.trim_start_matches('u');
    let (digits, rest) = match rest.strip_prefix('{') {
        Some(inner) => {
            let (digits, rest) =
                inner.split_at(inner.bytes().take_while(u8::is_ascii_hexdigit).count());
            (digits, rest.strip_prefix('}')?)
        }
        None => rest.split_at_checked(4)?,
    };
    let number = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
    Some((char::from_u32(number)?, text.len() - rest.len()))
}
