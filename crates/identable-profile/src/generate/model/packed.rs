//! Tables as short strings, for languages that unpack them when they load.

use identable_core::PLANE;

use super::{Model, automaton::Automaton, runs::ASCII};
use crate::generate::Layout;

/// Runs as text that needs no escape in any language's string.
///
/// A run is the number `length * radix + value`. Its last digit is a character from `(` to `[`, in
/// base 52. The digits before that are from `]` to `|`, in base 32, the highest first.
pub struct Packed {
    pub name: &'static str,
    pub doc: &'static str,
    pub radix: u32,
    /// How many values to unpack into an array. The others are searched for.
    pub direct: u32,
    text: String,
}

impl Packed {
    /// `flags`, and with an `automaton` also `column` and `step`.
    pub fn all(model: &Model<'_>, automaton: Option<&Automaton>) -> Vec<Self> {
        let direct = if model.layout == Layout::Tries { PLANE } else { ASCII };
        let flags =
            Self::new("flags", "The flags of each code point.", direct, model.flags().lengths());
        let Some(automaton) = automaton else { return vec![flags] };
        let (doc, steps) = ("The column of each code point in the automaton.", automaton.steps());
        let runs = steps.chunk_by(u32::eq).map(|run| (run.len() as u32, run[0]));
        let step = Self::new("step", Automaton::STEPS_DOC, steps.len() as u32, runs);
        vec![flags, Self::new("column", doc, direct, automaton.column_runs().lengths()), step]
    }

    fn new(
        name: &'static str,
        doc: &'static str,
        direct: u32,
        runs: impl Iterator<Item = (u32, u32)>,
    ) -> Self {
        let runs = Vec::from_iter(runs);
        let radix = runs.iter().map(|&(_, value)| value + 1).max().unwrap_or(1);
        // So that each number fits Java's `int`.
        let longest = i32::MAX as u32 / radix - 1;
        let mut text = String::new();
        for (length, value) in runs {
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
