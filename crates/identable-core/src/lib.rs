//! Readers for identable's Unicode tables.
//!
//! This crate is the contract between the generator, which writes tables, and the runtime, which
//! reads them. It holds no data and depends on nothing. It is **internal**: any version may change
//! it, so depend on `identable` instead.
//!
//! The readers borrow their arrays, so the generator reads a table back through the same code that
//! later reads it from a `static`. No lookup panics, whatever the arrays hold.

#![no_std]

mod alphabets;
mod cases;
pub mod hangul;
mod identifier;
pub mod idna;
mod names;
mod normalization;
pub mod numbering;
pub mod precis;
mod properties;
mod ranges;
mod rules;
mod scripts;
mod security;
mod source;
mod spellings;
mod trie;
mod utf8_trie;

pub use alphabets::{Alphabets, Language};
pub use cases::{Case, CaseEntry, Cases};
pub use identifier::{BitPlane, BitTrie, IdentifierTrie, SETTLED_LETTERS};
pub use idna::Readings;
pub use names::Names;
pub use normalization::{
    Class, Compositions, Decompositions, Mapping, Mappings, SETTLED_IN_NFC, SETTLED_IN_NFKC,
    SETTLED_WHEN_FOLDED,
};
pub use properties::{Properties, PropertyValue};
pub use ranges::{RangeMap, RangeSet};
pub use rules::{Rules, WritingSystem};
pub use scripts::Scripts;
pub use security::{Composites, Grapheme, Han, IdentifierTypes, Levels, Skeletons, context};
pub use source::SourceTables;
pub use spellings::{Part, Spellings, Variants};
pub use trie::{CharTrie, DeepTrie, Lookup, Trie};
pub use utf8_trie::Utf8Trie;

/// The first code point that takes three bytes of UTF-8.
pub const THREE_BYTES: u32 = 0x800;

/// The number of code points in a plane, and the first one past the Basic Multilingual Plane.
pub const PLANE: u32 = 0x1_0000;

/// ZERO WIDTH NON-JOINER and ZERO WIDTH JOINER.
pub const JOINERS: [char; 2] = ['\u{200C}', '\u{200D}'];

/// Tells the optimizer to lay out the calling branch off the straight path.
#[cold]
#[inline]
const fn unlikely() {}
