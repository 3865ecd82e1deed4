//! What a scan of source code needs.

use crate::RangeSet;

/// The honest uses of invisible characters, and the letters that can pass for ASCII.
#[derive(Clone, Copy, Debug)]
pub struct SourceTables<'a> {
    /// What a ZWJ may join, and what is reserved for such.
    pub emoji: RangeSet<'a>,
    /// A line for each flag that is made of tags, with those tags.
    pub flags: &'a &'a str,
    /// The [`key`](Self::key) of each variation sequence, sorted.
    pub variants: &'a [u64],
    /// The letters and marks of the scripts that use joiners.
    pub joining: RangeSet<'a>,
    /// The letters of Bidi_Class R and AL.
    pub right_to_left: RangeSet<'a>,
    /// The identifier characters that look like ASCII ones, and are not.
    pub like_ascii: RangeSet<'a>,
    /// Those that look like ASCII punctuation.
    pub like_syntax: RangeSet<'a>,
}

impl SourceTables<'_> {
    /// One number for a variation sequence.
    pub const fn key(base: char, selector: char) -> u64 {
        (base as u64) << 21 | selector as u64
    }

    /// Reports whether `selector` picks a variant of `base`.
    pub fn has_variant(&self, base: char, selector: char) -> bool {
        self.variants.binary_search(&Self::key(base, selector)).is_ok()
    }
}
