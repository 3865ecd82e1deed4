//! Lines into records, and fields into code points.

use std::ops::RangeInclusive;

use crate::{CODE_POINTS, Error, Result};

/// The text of a data file, with the name that its errors carry.
///
/// ```
/// use identable_generator::ucd::DataFile;
/// let file = DataFile::new("Scripts.txt", "\u{FEFF}# A comment\r\n0041..005A ; Latin# Lu\r\n");
/// let record = file.records().next().unwrap();
/// let [range, script] = record.fields()?;
/// assert_eq!((record.range(range)?, script), (0x41..=0x5A, "Latin"));
/// # Ok::<(), identable_generator::Error>(())
/// ```
#[derive(Debug)]
pub struct DataFile<'a> {
    name: String,
    text: &'a str,
}

impl<'a> DataFile<'a> {
    /// Wraps `text`, which may start with a byte order mark.
    pub fn new(name: impl Into<String>, text: &'a str) -> Self {
        Self { name: name.into(), text: text.strip_prefix('\u{FEFF}').unwrap_or(text) }
    }

    /// The data lines and the `@missing` lines, in order.
    pub fn records(&self) -> impl Iterator<Item = Record<'_, 'a>> {
        self.text.lines().zip(1..).filter_map(|(text, line)| {
            let comment = text.trim_ascii_start().strip_prefix('#');
            let default = comment.and_then(|rest| rest.trim_ascii_start().strip_prefix("@missing"));
            let data = default.map_or(text, |rest| rest.strip_prefix(':').unwrap_or(rest));
            let data = data.split_once('#').map_or(data, |(data, _)| data).trim_ascii();
            let is_default = default.is_some();
            (is_default || !data.is_empty()).then_some(Record {
                file: &self.name,
                line,
                data,
                is_default,
            })
        })
    }

    /// The data lines alone.
    pub fn rows(&self) -> impl Iterator<Item = Record<'_, 'a>> {
        self.records().filter(|record| !record.is_default)
    }

    /// The records without comments, padding or choice of line end: what a pin is taken over.
    pub fn canonical_text(&self) -> String {
        let mut text = String::with_capacity(self.text.len() / 2);
        for record in self.records() {
            if record.is_default {
                text.push_str("@missing:");
            }
            for field in record.split() {
                text.push_str(field);
                text.push(';');
            }
            text.pop();
            text.push('\n');
        }
        text
    }

    /// An error about the file as a whole.
    pub fn error(&self, problem: impl Into<String>) -> Error {
        Error::File { file: self.name.clone(), problem: problem.into() }
    }
}

/// One data line or `@missing` line.
#[derive(Clone, Copy, Debug)]
pub struct Record<'file, 'a> {
    file: &'file str,
    line: usize,
    data: &'a str,
    is_default: bool,
}

impl<'a> Record<'_, 'a> {
    /// Reports whether this is an `@missing` line.
    pub fn is_default(&self) -> bool {
        self.is_default
    }

    /// The fields, without their padding.
    pub fn split(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.data.split(';').map(str::trim_ascii)
    }

    /// Exactly `N` fields. A `;` after the last one is allowed.
    pub fn fields<const N: usize>(&self) -> Result<[&'a str; N]> {
        let found = self.split().count();
        if found != N && !(found == N + 1 && self.data.ends_with(';')) {
            return Err(self.error(format!("expected {N} fields, found {found}")));
        }
        let mut fields = self.split();
        Ok(std::array::from_fn(|_| fields.next().unwrap_or_default()))
    }

    /// Reads `0041`.
    pub fn code_point(&self, field: &str) -> Result<u32> {
        let is_hex = (4..=6).contains(&field.len()) && field.bytes().all(|b| b.is_ascii_hexdigit());
        match u32::from_str_radix(field, 16) {
            Ok(code_point) if is_hex && code_point < CODE_POINTS => Ok(code_point),
            _ => Err(self.error(format!("{field:?} is not a code point"))),
        }
    }

    /// Reads `0041`, which is not a surrogate.
    pub fn character(&self, field: &str) -> Result<char> {
        char::from_u32(self.code_point(field)?)
            .ok_or_else(|| self.error(format!("{field} is a surrogate")))
    }

    /// Reads `0041` or `0041..005A`.
    pub fn range(&self, field: &str) -> Result<RangeInclusive<u32>> {
        let (first, last) = field.split_once("..").unwrap_or((field, field));
        let range = self.code_point(first)?..=self.code_point(last)?;
        if range.is_empty() {
            return Err(self.error(format!("the range {field} runs backwards")));
        }
        Ok(range)
    }

    /// Reads `0041 0301`, or an empty field.
    pub fn string(&self, field: &str) -> Result<String> {
        field.split_ascii_whitespace().map(|part| self.character(part)).collect()
    }

    /// An error that points at this line.
    pub fn error(&self, problem: impl Into<String>) -> Error {
        Error::Line { file: self.file.to_owned(), line: self.line, problem: problem.into() }
    }
}
