//! The bytes of a file as text, whatever they are, and that text as bytes again.

use std::{
    io::{self, Write},
    path::Path,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use identable_source::{Language, internal};

use crate::binary;

/// What stands for bytes that are not UTF-8. U+FFFD would take three times their memory.
pub const SUBSTITUTE: char = '\u{1A}';

/// How many bytes at the start of a file are searched for a sign of UTF-16.
const SAMPLE: usize = 1 << 10;

pub struct Text {
    /// Without any byte order mark.
    pub content: String,
    pub flaw: Option<Flaw>,
    encoding: &'static Encoding,
    has_mark: bool,
    /// Whether every line ended in CR alone, which misleads no editor. They now end in line feeds.
    has_returns: bool,
}

/// Why a text is not all that its file says.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flaw {
    /// The first thing that could not be read is at this offset.
    Undecodable(usize),
    /// Only its stretches of text are left.
    Binary,
    /// It was read as UTF-16, and has lines of UTF-8 too.
    TwoEncodings,
}

impl Text {
    /// The memory of `bytes` is used again where it can be.
    pub fn new(path: &Path, mut bytes: Vec<u8>) -> Self {
        let marked = Encoding::for_bom(&bytes);
        let (encoding, mark) =
            marked.or_else(|| Some((unmarked_utf16(&bytes)?, 0))).unwrap_or((UTF_8, 0));
        bytes.drain(..mark);
        let (mut content, flaw) =
            if encoding == UTF_8 { from_utf8(path, bytes) } else { from_utf16(encoding, bytes) };
        let has_returns = content.ends_with('\r') && !content.contains('\n');
        if has_returns {
            content = content.replace('\r', "\n");
        }
        Self { content, flaw, encoding, has_mark: mark > 0, has_returns }
    }

    /// Whether Git counts the same lines in the file.
    pub fn has_plain_lines(&self) -> bool {
        self.encoding == UTF_8 && !self.has_returns
    }

    /// Writes the text as its file had it. That is only right if it has no flaw.
    pub fn write(&self, file: &mut impl Write) -> io::Result<()> {
        let chars = self.has_mark.then_some('\u{FEFF}').into_iter().chain(self.content.chars());
        let unit_bytes =
            if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
        chars.map(|c| if c == '\n' && self.has_returns { '\r' } else { c }).try_for_each(|c| {
            match self.encoding == UTF_8 {
                true => file.write_all(c.encode_utf8(&mut [0; 4]).as_bytes()),
                false => c
                    .encode_utf16(&mut [0; 2])
                    .iter()
                    .try_for_each(|&unit| file.write_all(&unit_bytes(unit))),
            }
        })
    }
}

fn from_utf8(path: &Path, mut bytes: Vec<u8>) -> (String, Option<Flaw>) {
    let valid = Encoding::utf8_valid_up_to(&bytes);
    let is_program = || bytes.starts_with(b"#!") || internal::is_program(Language::of_path(path));
    let is_binary = |is_program| binary::is_binary(&bytes, valid == bytes.len(), is_program);
    let flaw = if is_binary(false) && (!is_program() || is_binary(true)) {
        binary::mask(&mut bytes);
        Some(Flaw::Binary)
    } else if valid < bytes.len() {
        substitute(&mut bytes);
        Some(Flaw::Undecodable(valid))
    } else {
        None
    };
    (String::from_utf8(bytes).expect("only UTF-8 is left"), flaw)
}

/// Puts one [`SUBSTITUTE`] in the place of each sequence that is not UTF-8.
fn substitute(bytes: &mut Vec<u8>) {
    let (mut read, mut written) = (0, 0);
    while let Some(chunk) = bytes[read..].utf8_chunks().next() {
        let (valid, invalid) = (chunk.valid().len(), chunk.invalid().len());
        bytes.copy_within(read..read + valid, written);
        (read, written) = (read + valid + invalid, written + valid);
        if invalid > 0 {
            bytes[written] = SUBSTITUTE as u8;
            written += 1;
        }
    }
    bytes.truncate(written);
}

fn from_utf16(encoding: &'static Encoding, mut bytes: Vec<u8>) -> (String, Option<Flaw>) {
    let (text, has_faults) = encoding.decode_without_bom_handling(&bytes);
    // Fonts and MP3 files can start as UTF-16 does, and tables of small numbers look like it.
    if text.bytes().filter(|&byte| binary::is_debris(byte)).count() > bytes.len() / 100 + 1 {
        drop(text);
        binary::mask(&mut bytes);
        return (String::from_utf8(bytes).expect("only UTF-8 is left"), Some(Flaw::Binary));
    }
    let stretches = std::iter::successors(binary::next_stretch(&bytes, 0), |last| {
        binary::next_stretch(&bytes, last.end)
    });
    let is_code = |line: &[u8]| {
        line.contains(&b'\n') && !line.is_ascii() && line.iter().any(|byte| b" =(".contains(byte))
    };
    let flaw = match stretches.map(|stretch| &bytes[stretch]).any(is_code) {
        true => Some(Flaw::TwoEncodings),
        false => has_faults
            .then(|| text.find(char::REPLACEMENT_CHARACTER))
            .flatten()
            .map(Flaw::Undecodable),
    };
    (text.into_owned(), flaw)
}

/// Code is mostly ASCII, so every other byte of it is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    memchr::memchr(0, &bytes[..bytes.len().min(SAMPLE)])?;
    let units = || bytes.chunks_exact(2).take(32 * SAMPLE);
    let little = units().filter(|unit| matches!(unit, [b'\t'..=b'~', 0])).count();
    let big = units().filter(|unit| matches!(unit, [0, b'\t'..=b'~'])).count();
    (little.max(big) > units().count() / 2).then_some(if little > big {
        UTF_16LE
    } else {
        UTF_16BE
    })
}

/// Reads the settings or a baseline.
pub fn read(path: &Path) -> Result<String, crate::Error> {
    let bytes = std::fs::read(path).map_err(|error| crate::Error::unreadable(path, &error))?;
    Ok(Text::new(path, bytes).content)
}
