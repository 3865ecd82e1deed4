//! The trie for tables that whole strings are run through. UTF-8 fixes its blocks at 64 below
//! U+10000, and cost chooses them above.

use identable_core::{PLANE, THREE_BYTES};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{
    Layout, Word,
    blocks::Blocks,
    read_back,
    trie::{DeepTrie, too_varied},
};
use crate::{CodePointMap, Result, emit::Arrays};

/// The arrays of an [`identable_core::Utf8Trie`].
#[derive(Debug)]
pub struct Utf8Trie<T> {
    low: [T; THREE_BYTES as usize],
    index: [u16; 1024],
    leaves: Vec<T>,
    astral: DeepTrie<T>,
}

impl<T: Word> Utf8Trie<T> {
    /// Lays out `map`.
    pub fn new(map: &CodePointMap<T>) -> Result<Self> {
        let (low, high) =
            map.values()[..PLANE as usize].split_first_chunk().expect("a plane is longer");
        let blocks = Blocks::new(high, 6).ok_or_else(|| too_varied(map))?;
        let mut index = [0; 1024];
        index[THREE_BYTES as usize >> 6..].copy_from_slice(&blocks.index);
        let table =
            Self { low: *low, index, leaves: blocks.leaves, astral: DeepTrie::astral(map)? };

        let astral = table.astral_reader();
        let reader = table.reader(&astral);
        let by_utf8 = |c: char| {
            reader.split_first(c.encode_utf8(&mut [0; 4]).as_bytes()).map(|(value, _)| value)
        };
        read_back(|c| {
            reader.get(c) == map[c]
                && char::from_u32(c).is_none_or(|c| by_utf8(c) == Some(map[c.into()]))
        })?;
        Ok(table)
    }

    /// The part of the reader that it holds by reference.
    pub fn astral_reader(&self) -> identable_core::DeepTrie<'_, T> {
        self.astral.reader()
    }

    /// The table as the runtime sees it.
    pub fn reader<'a>(
        &'a self,
        astral: &'a identable_core::DeepTrie<'a, T>,
    ) -> identable_core::Utf8Trie<'a, T> {
        identable_core::Utf8Trie {
            low: &self.low,
            index: &self.index,
            leaves: &self.leaves,
            astral,
        }
    }
}

impl<T: Word> Layout for Utf8Trie<T> {
    fn reader_type(&self) -> TokenStream {
        let word = format_ident!("{}", T::TYPE);
        quote!(Utf8Trie<'static, #word>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let (low, index) = (arrays.declare("LOW", &self.low), arrays.declare("INDEX", &self.index));
        let (leaves, astral) = (arrays.declare("LEAVES", &self.leaves), self.astral.emit(arrays));
        quote!(Utf8Trie { low: #low, index: #index, leaves: #leaves, astral: &#astral })
    }
}
