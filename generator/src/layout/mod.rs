//! Sets and maps into the arrays that `identable-core` reads.
//!
//! Each constructor reads its result back, for every code point, before it returns it.

mod bits;
mod blocks;
mod compositions;
mod plain;
mod properties;
mod ranges;
mod strings;
mod trie;
mod utf8_trie;

use std::fmt::Debug;

use proc_macro2::{Literal, TokenStream};

pub use bits::{BitPlane, BitTrie, IdentifierTrie};
pub(crate) use blocks::Blocks;
pub use compositions::Compositions;
pub(crate) use plain::Struct;
pub use properties::{Mapping, Properties, PropertyValue};
pub use ranges::{RangeMap, RangeSet};
pub use strings::{Mappings, Names};
pub use trie::{CharTrie, DeepTrie, Lookup};
pub use utf8_trie::Utf8Trie;

use crate::{CODE_POINTS, Error, Result, emit::Arrays};

/// An integer that arrays are made of.
pub trait Word: Copy + Default + Ord + Debug + Into<u64> {
    /// The type's name in Rust.
    const TYPE: &str;

    /// The value as `7`, not `7u8`.
    fn literal(self) -> Literal {
        Literal::u64_unsuffixed(self.into())
    }
}

macro_rules! words {
    ($($word:ident)*) => {
        $(impl Word for $word {
            const TYPE: &str = stringify!($word);
        })*
    };
}

words!(u8 u16 u32 u64);

/// A table that is ready to be written as Rust.
pub trait Layout {
    /// The type that reads the table, such as `RangeSet<'static>`.
    fn reader_type(&self) -> TokenStream;

    /// Declares the table's arrays in `arrays`, and returns the expression of their reader.
    fn emit(&self, arrays: &mut Arrays) -> TokenStream;
}

/// Fails at the first code point for which a table does not give back what was put in.
pub(crate) fn read_back(mut is_right: impl FnMut(u32) -> bool) -> Result<()> {
    match (0..CODE_POINTS).find(|&code_point| !is_right(code_point)) {
        Some(code_point) => Err(Error::ReadBack { code_point }),
        None => Ok(()),
    }
}
