//! Text into lines, which end at LF, CRLF or CR.

use std::{fmt::Display, ops::Range};

use super::{
    Item, LINE_LIMIT, Visitor,
    decode::{Decoder, Fault},
};
use crate::error::{Error, Result};

pub struct Lines {
    name: String,
    decoder: Decoder,
    buffer: String,
    current: Range<usize>,
    /// Where the next line starts in `buffer`.
    next: usize,
    number: u64,
    /// The last line ended at a CR, and an LF that follows belongs to it.
    ended_at_return: bool,
    /// The three fields above, as they were.
    mark: Option<(usize, u64, bool)>,
}

impl Lines {
    pub fn new(name: String, decoder: Decoder) -> Self {
        Self {
            name,
            decoder,
            buffer: String::new(),
            current: 0..0,
            next: 0,
            number: 0,
            ended_at_return: false,
            mark: None,
        }
    }

    pub fn current(&self) -> Item<'_> {
        Item { text: &self.buffer[self.current.clone()], line: self.number }
    }

    /// Remembers the place after the current line. Until [`Self::unmark`], no text is let go.
    pub fn mark(&mut self) {
        self.mark = Some((self.next, self.number, self.ended_at_return));
    }

    /// Forgets the mark, after going back to it if `go_back`.
    pub fn unmark(&mut self, go_back: bool) {
        if let Some(mark) = self.mark.take().filter(|_| go_back) {
            (self.next, self.number, self.ended_at_return) = mark;
        }
    }

    /// Moves to the next line, empty or not. Returns false at the end of the input.
    pub fn advance(&mut self, visitor: &mut impl Visitor) -> Result<bool> {
        self.number += 1;
        let mut len = 0;
        loop {
            if self.ended_at_return && self.next < self.buffer.len() {
                self.next += usize::from(self.buffer[self.next..].starts_with('\n'));
                self.ended_at_return = false;
            }
            let unseen = &self.buffer.as_bytes()[self.next + len..];
            let end = memchr::memchr2(b'\n', b'\r', unseen);
            len += end.unwrap_or(unseen.len());
            if len > LINE_LIMIT {
                return Err(self.too_long(self.number, "line"));
            }
            if let Some(end) = end {
                self.ended_at_return = unseen[end] == b'\r';
                self.current = self.next..self.next + len;
                self.next += len + 1;
                return Ok(true);
            }

            visitor.catch_up()?;
            if self.mark.is_none() {
                self.buffer.drain(..std::mem::take(&mut self.next));
            }
            if !self.decoder.fill(&mut self.buffer).map_err(|fault| self.explain(fault))? {
                (self.current, self.next) = (self.next..self.next + len, self.next + len);
                return Ok(len > 0);
            }
        }
    }

    pub fn error(&self, line: u64, cause: impl Display, remedy: impl Display) -> Error {
        Error::new(format!("{}:{line}: {cause}", self.name), remedy)
    }

    pub fn too_long(&self, line: u64, what: &str) -> Error {
        let cause = format!("the {what} is longer than the limit of {} MiB", LINE_LIMIT >> 20);
        self.error(line, cause, "put one item on each line, and close every quote in a table")
    }

    fn explain(&self, fault: Fault) -> Error {
        match fault {
            Fault::Io(error) => super::unreadable(&self.name, &error),
            Fault::Foreign(what, remedy) => {
                self.error(self.number, format!("this looks like {what}"), remedy)
            }
            Fault::Malformed(encoding) => self.error(
                self.number,
                format!("the line has bytes that are not valid {}", encoding.name()),
                "name the file's encoding, as in `--encoding windows-1252`, or save it as UTF-8",
            ),
        }
    }
}
