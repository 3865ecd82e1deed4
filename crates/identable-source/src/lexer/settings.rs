//! YAML, and files with a key and a value on each line. A key is code, unless it is a sentence.

use super::{Kind, Lexer};
use crate::language::{Quote, SHELL};

/// The keys under which workflows and pipelines keep their commands.
const COMMAND_KEYS: [&str; 8] =
    ["run", "script", "before_script", "after_script", "command", "commands", "cmd", "shell"];

impl Lexer<'_> {
    pub(super) fn settings(&mut self) {
        while !self.rest().is_empty() {
            self.skip_blanks();
            let key = self.span(|byte| !b"=:\n".contains(&byte));
            if self.sees("#") || self.sees(";") {
                self.line_comment(1);
            } else if self.rest().get(key).is_some_and(|&byte| byte != b'\n') {
                self.key(key);
                self.pass(1, Kind::Mark);
                self.skip_blanks();
                let is_quoted = self.sees("\"")
                    && self.attempt(|lexer| lexer.string(Quote::line("\"").verbatim()));
                self.bare(if is_quoted { 0 } else { self.line_len() });
            } else if !self.sees("[") {
                self.bare(key);
            }
            self.next_line();
        }
    }

    pub(super) fn yaml(&mut self) {
        // The column of the last key, whether it has commands, and whether its value is still going on.
        let (mut parent, mut has_commands, mut is_in_value) = (0, false, false);
        while !self.rest().is_empty() {
            let start = self.at;
            self.skip_blanks();
            let is_continued = is_in_value && self.at - start > parent;
            while self.sees("- ") && !is_continued {
                self.at += 1;
                self.skip_blanks();
            }
            let column = self.at - start;
            if let Some(len) = self.yaml_key_len() {
                let key = &self.rest()[..len];
                (parent, has_commands) =
                    (column, COMMAND_KEYS.iter().any(|known| known.as_bytes() == key));
                self.key(len);
                self.pass(1, Kind::Mark);
                is_in_value = self.yaml_value(parent, has_commands);
            } else if is_continued && !has_commands && !self.sees("#") {
                self.pass(self.line_len(), Kind::Text);
            } else {
                is_in_value =
                    self.yaml_value(column.saturating_sub(2), has_commands) && is_continued;
            }
            self.next_line();
        }
    }

    /// The length of a key without quotes, if this line has one.
    fn yaml_key_len(&self) -> Option<usize> {
        let len = self.plain_len(false);
        (!b"\"'[{#|>".contains(&self.peek()?) && self.rest().get(len) == Some(&b':')).then_some(len)
    }

    /// How far a value without quotes reaches. In brackets, more characters end it.
    fn plain_len(&self, is_in_brackets: bool) -> usize {
        let rest = self.rest();
        let ends = |&at: &usize| match rest[at..] {
            [b'\n', ..]
            | [b' ' | b'\t', b'#', ..]
            | [b':']
            | [b':', b' ' | b'\t' | b'\r' | b'\n', ..] => true,
            [byte, ..] => is_in_brackets && b",[]{}".contains(&byte),
            [] => true,
        };
        (0..rest.len()).find(ends).unwrap_or(rest.len())
    }

    /// Reads to the end of the line, or of a block under the column `parent`. Returns whether the last
    /// thing was a value without quotes.
    fn yaml_value(&mut self, parent: usize, is_command: bool) -> bool {
        let (mut is_in_brackets, mut is_bare) = (false, false);
        loop {
            self.skip_blanks();
            let Some(byte) = self.peek().filter(|&byte| byte != b'\n') else { return is_bare };
            is_bare = false;
            match byte {
                b'#' => self.line_comment(1),
                b'"' if self.attempt(|lexer| lexer.string(Quote::long("\""))) => {}
                b'\'' if self.attempt(|lexer| lexer.string(Quote::raw("'", "'"))) => {}
                b'|' | b'>' => self.yaml_block(parent, is_command),
                b'&' | b'*' | b'!' => self.at += self.span(|byte| !byte.is_ascii_whitespace()),
                b'[' | b'{' | b']' | b'}' | b',' | b':' => {
                    is_in_brackets |= byte != b':';
                    self.pass(1, Kind::Mark);
                }
                _ if is_command && !is_in_brackets => {
                    self.embedded(&SHELL, self.at..self.at + self.line_len())
                }
                _ => {
                    self.bare(self.plain_len(is_in_brackets).max(1));
                    is_bare = !is_in_brackets;
                }
            }
        }
    }

    fn yaml_block(&mut self, parent: usize, is_command: bool) {
        self.pass(self.span(|byte| b"|>+-0123456789 ".contains(&byte)), Kind::Mark);
        let is_inside = |line: &&[u8]| {
            line.trim_ascii().is_empty()
                || line.iter().take_while(|&&byte| byte == b' ').count() > parent
        };
        let lines = self.rest().split(|&byte| byte == b'\n').skip(1);
        let len =
            self.line_len() + lines.take_while(is_inside).map(|line| 1 + line.len()).sum::<usize>();
        match is_command {
            true => self.embedded(&SHELL, self.at..self.at + len),
            false => self.pass(len, Kind::Text),
        }
    }

    fn key(&mut self, len: usize) {
        let is_sentence = self.rest()[..len].trim_ascii().contains(&b' ');
        self.pass(len, if is_sentence { Kind::Bare } else { Kind::Code });
    }

    fn bare(&mut self, len: usize) {
        let end = self.at + len;
        self.pass(self.rest()[..len].trim_ascii_end().len(), Kind::Bare);
        self.at = end;
    }

    fn skip_blanks(&mut self) {
        self.at += self.span(|byte| b" \t\r".contains(&byte));
    }

    fn next_line(&mut self) {
        self.at = self.text.len().min(self.at + self.line_len() + 1);
    }
}
