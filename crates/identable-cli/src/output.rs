//! Standard output, for people or as JSON. Colour follows the terminal and `NO_COLOR`.

use std::{
    fmt::Display,
    io::{self, Stdout, Write},
};

use anstream::AutoStream;
use identable_output::{
    escape::{self, JsonFormatter},
    style::DOUBTFUL,
};
use serde::Serialize;

use crate::error::{Error, Result};

/// How much is gathered for one write.
const BUFFER: usize = 1 << 16;

pub struct Output {
    buffer: Vec<u8>,
    /// A [part](Self::part) has none, and only gathers.
    stream: Option<AutoStream<Stdout>>,
    is_json: bool,
    has_findings: bool,
}

impl Output {
    pub fn new(is_json: bool) -> Self {
        // JSON has no colours to strip.
        let stream = if is_json {
            AutoStream::always_ansi(io::stdout())
        } else {
            AutoStream::auto(io::stdout())
        };
        Self { buffer: Vec::new(), stream: Some(stream), is_json, has_findings: false }
    }

    /// An output for another thread to fill, and for [`append`](Self::append) to put in its place.
    pub fn part(&self) -> Self {
        Self { buffer: Vec::new(), stream: None, is_json: self.is_json, has_findings: false }
    }

    pub fn append(&mut self, mut part: Self) -> Result {
        self.has_findings |= part.has_findings;
        self.buffer.append(&mut part.buffer);
        self.flush_if_full()
    }

    pub fn is_json(&self) -> bool {
        self.is_json
    }

    /// Makes the exit status 1.
    pub fn note_finding(&mut self) {
        self.has_findings = true;
    }

    pub fn has_findings(&self) -> bool {
        self.has_findings
    }

    /// Writes a line for people. The caller has escaped any user's text in it.
    pub fn line(&mut self, line: impl Display) -> Result {
        self.text(format_args!("{line}\n"))
    }

    /// The same, for text that has its own line ends.
    pub fn text(&mut self, text: impl Display) -> Result {
        write!(self.buffer, "{text}").map_err(write_error)?;
        self.flush_if_full()
    }

    pub fn json(&mut self, object: &impl Serialize) -> Result {
        let mut serializer =
            serde_json::Serializer::with_formatter(&mut self.buffer, JsonFormatter);
        object.serialize(&mut serializer).map_err(|error| write_error(error.into()))?;
        self.buffer.push(b'\n');
        self.flush_if_full()
    }

    pub fn flush(&mut self) -> Result {
        let Some(stream) = &mut self.stream else { return Ok(()) };
        let outcome = stream.write_all(&self.buffer).and_then(|()| stream.flush());
        self.buffer.clear();
        outcome.map_err(write_error)
    }

    fn flush_if_full(&mut self) -> Result {
        if self.buffer.len() < BUFFER { Ok(()) } else { self.flush() }
    }
}

/// Writes a line to standard error. If that is closed, there is nowhere left to complain.
pub fn note(line: impl Display) {
    _ = writeln!(anstream::stderr(), "{line}");
}

/// Writes a warning to standard error. `message` may have a user's text in it.
pub fn warn(message: impl AsRef<str>) {
    note(format_args!("{DOUBTFUL}warning{DOUBTFUL:#}: {}", escape::line(message.as_ref())));
}

fn write_error(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Error::ClosedPipe,
        _ => Error::new(format!("cannot write the output: {error}"), "check the free disk space"),
    }
}
