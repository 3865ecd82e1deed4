//! What a scan of source code needs.

use crate::RangeSet;

/// The honest uses of invisible characters, and the letters that can pass for ASCII.
#[derive(Clone, Copy, Debug)]
pub struct SourceTables<'a> {
    /// What a ZWJ may join, and what is reserved for such.
    pub emoji: RangeSet<'a>,
    /// A line for each flag that is made of tags, with those tags.
    pub flags: &'a &'a str,
    /// The letters and marks of the scripts that use joiners.
    pub joining: RangeSet<'a>,
    /// The letters of Bidi_Class R and AL.
    pub right_to_left: RangeSet<'a>,
    /// The identifier characters that look like ASCII ones, and are not.
    pub like_ascii: RangeSet<'a>,
    /// Those that look like ASCII punctuation.
    pub like_syntax: RangeSet<'a>,
}
