//! Tables as short strings, for languages that unpack them when they load.

use identable_core::PLANE;
use identable_generator::CODE_POINTS;

use super::{
    Model,
    functions::Scanner,
    runs::{ASCII, Keys, Table},
};
use crate::generate::Layout;

/// Runs as text that needs no escape in any language's string.
///
/// A run is the number `length * radix + value`. Its last digit is a character from `(` to `[`, in
/// base 52. The digits before that are from `]` to `|`, in base 32, the highest first.
pub struct Packed {
    pub name: String,
    pub doc: String,
    pub radix: u32,
    /// How many values to unpack into an array. The others are searched for.
    pub direct: u32,
    text: String,
}

impl Packed {
    /// The flags, if there is an identifier, and all the other tables.
    pub fn all(model: &Model<'_>, scanners: &[Scanner<'_>]) -> Vec<Self> {
        let flags = model.has_identifier.then(|| model.flags());
        flags
            .into_iter()
            .chain(model.tables(scanners))
            .map(|it| Self::new(it, model.layout))
            .collect()
    }

    fn new(Table { name, doc, runs, keys }: Table, layout: Layout) -> Self {
        let (direct, end) = match (keys, layout) {
            (Keys::Numbers, _) => (runs.end(), runs.end().max(1)),
            (Keys::CodePoints, Layout::Tries) => (runs.end().clamp(ASCII, PLANE), CODE_POINTS),
            (Keys::CodePoints, _) => (ASCII, CODE_POINTS),
        };
        let radix = runs.greatest() + 1;
        // So that each number fits Java's `int`.
        let longest = i32::MAX as u32 / radix - 1;
        let mut text = String::new();
        for (length, value) in runs.within(0..end).map(|(keys, value)| (keys.len() as u32, value)) {
            for done in (0..length).step_by(longest as usize) {
                let number = (length - done).min(longest) * radix + value;
                let high = number / 52;
                let digits = high.checked_ilog(32).map_or(0, |log| log + 1);
                text.extend(
                    (0..digits).rev().map(|at| char::from(b']' + (high >> (5 * at) & 31) as u8)),
                );
                text.push(char::from(b'(' + (number % 52) as u8));
            }
        }
        Self { name, doc, radix, direct, text }
    }

    /// The text in double quotes, a piece to a line, each with a comma after it.
    pub fn lines(&self, indent: &str, width: usize) -> String {
        let room = width - indent.len() - r#""","#.len();
        let pieces = self.text.as_bytes().chunks(room).map(String::from_utf8_lossy);
        Vec::from_iter(pieces.map(|piece| format!("{indent}\"{piece}\","))).join("\n")
    }

    pub fn bytes(all: &[Self]) -> usize {
        all.iter().map(|packed| packed.text.len()).sum()
    }

    /// Reports whether some value is too large for a signed byte.
    pub fn are_wide(all: &[Self]) -> bool {
        all.iter().any(|packed| packed.radix > 0x80)
    }
}
