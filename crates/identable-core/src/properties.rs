//! Every property that a profile can name.

use crate::RangeSet;

/// A set for each value of each property.
#[derive(Clone, Copy, Debug)]
pub struct Properties<'a> {
    /// A line for each set, in three parts between `|`: the names of the property, those of the value,
    /// and the set's strings. Spaces separate the items of a part.
    pub directory: &'a &'a str,
    /// For each line, where its set starts and ends in `flips`.
    pub spans: &'a [u32],
    /// The sets, as in [`RangeSet`].
    pub flips: &'a [u32],
    /// A line for each property whose value is a character: its names, `|`, and then each character
    /// that has a value, followed by that value.
    pub mappings: &'a &'a str,
}

/// The code points and strings that have one value of one property.
#[derive(Clone, Copy, Debug)]
pub struct PropertyValue<'a> {
    /// The names of the property, between spaces.
    pub property: &'a str,
    /// The names of the value. Empty for a binary property.
    pub value: &'a str,
    /// The code points.
    pub code_points: RangeSet<'a>,
    /// The strings, between spaces.
    pub strings: &'a str,
}

impl<'a> Properties<'a> {
    /// Each property whose value is a character: its names, between spaces, and its pairs.
    pub fn mappings(self) -> impl Iterator<Item = (&'a str, impl Iterator<Item = (char, char)>)> {
        self.mappings.lines().filter_map(|line| {
            let (names, pairs) = line.split_once('|')?;
            Some((names, pairs.chars().step_by(2).zip(pairs.chars().skip(1).step_by(2))))
        })
    }

    /// All the sets. Those of one property are adjacent.
    pub fn iter(self) -> impl Iterator<Item = PropertyValue<'a>> {
        self.directory.lines().zip(self.spans.chunks_exact(2)).filter_map(move |(line, span)| {
            let (property, rest) = line.split_once('|')?;
            let (value, strings) = rest.split_once('|')?;
            let code_points = RangeSet(self.flips.get(span[0] as usize..span[1] as usize)?);
            Some(PropertyValue { property, value, code_points, strings })
        })
    }
}
