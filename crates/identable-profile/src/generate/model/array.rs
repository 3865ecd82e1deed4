//! An array in generated source.

use crate::generate::text::filled;

/// An array of unsigned integers.
#[derive(Clone)]
pub struct Array {
    /// In snake case.
    pub name: String,
    pub doc: String,
    pub values: Vec<u64>,
    pub bits: usize,
}

impl Array {
    /// Of the narrowest integers that hold `values`.
    pub fn new(
        name: impl Into<String>,
        doc: impl Into<String>,
        values: impl IntoIterator<Item = impl Into<u64>>,
    ) -> Self {
        let values = Vec::from_iter(values.into_iter().map(Into::into));
        let needed = values.iter().max().and_then(|max| max.checked_ilog2()).unwrap_or(0) + 1;
        let bits = needed.next_power_of_two().max(8) as usize;
        Self { name: name.into(), doc: doc.into(), values, bits }
    }

    pub fn bytes(&self) -> usize {
        self.values.len() * self.bits / 8
    }

    pub fn literals(&self) -> impl Iterator<Item = String> {
        let is_wide = self.bits > 16;
        let literal =
            move |value: &u64| if is_wide { format!("{value:#X}") } else { value.to_string() };
        self.values.iter().map(literal)
    }

    /// The values in filled lines, each with a comma after it.
    pub fn lines(&self, indent: &str) -> String {
        filled(indent, self.literals().map(|literal| literal + ","))
    }
}
