//! Tries of values. Every block size is tried, and the one that takes the fewest bytes wins.

use std::ops::RangeInclusive;

use identable_core::PLANE;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Layout, RangeMap, Word, blocks::Blocks, read_back};
use crate::{CodePointMap, Error, Result, emit::Arrays};

const SHIFTS: RangeInclusive<u32> = 3..=8;

/// From plane 4 on there are only a few long ranges, which an index would waste bytes on.
const INDEXED: usize = 4 * PLANE as usize;

/// How many bytes it is worth paying to save a lookup one dependent load.
const BYTES_PER_LOAD: usize = 512;

/// The arrays of an [`identable_core::Trie`].
#[derive(Debug)]
struct Trie<T> {
    shift: u32,
    blocks: Blocks<T>,
    tail: RangeMap<T>,
}

impl<T: Word> Trie<T> {
    /// Indexes `values` as far as they vary below the key `limit`.
    fn cheapest(values: &[T], limit: usize) -> Option<Self> {
        let last_change = (1..limit).rfind(|&key| values[key] != values[key - 1]).unwrap_or(0);
        let candidates = SHIFTS.filter_map(|shift| {
            let indexed = last_change.next_multiple_of(1 << shift);
            let blocks = Blocks::new(&values[..indexed], shift)?;
            Some(Self { shift, blocks, tail: RangeMap::from_key(values, indexed) })
        });
        candidates.min_by_key(Self::bytes)
    }

    fn bytes(&self) -> usize {
        size_of_val(&*self.blocks.index) + size_of_val(&*self.blocks.leaves) + self.tail.bytes()
    }

    fn reader(&self) -> identable_core::Trie<'_, T> {
        let Blocks { index, leaves } = &self.blocks;
        identable_core::Trie { shift: self.shift, index, leaves, tail: self.tail.reader() }
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let shift = self.shift.literal();
        let index = arrays.declare("INDEX", &self.blocks.index);
        let leaves = arrays.declare("LEAVES", &self.blocks.leaves);
        let tail = arrays.within("TAIL", |arrays| self.tail.emit(arrays));
        quote!(Trie { shift: #shift, index: #index, leaves: #leaves, tail: #tail })
    }
}

/// The arrays of an [`identable_core::DeepTrie`].
#[derive(Debug)]
pub struct DeepTrie<T> {
    shift: u32,
    index: Trie<u16>,
    leaves: Vec<T>,
}

impl<T: Word> DeepTrie<T> {
    /// Lays out all of `map`, for a table whose size matters more than its speed.
    pub fn whole(map: &CodePointMap<T>) -> Result<Self> {
        let table = Self::from_key(map, 0)?;
        let reader = table.reader();
        read_back(|c| reader.get(c) == map[c])?;
        Ok(table)
    }

    /// Lays out the astral planes of `map`.
    pub fn astral(map: &CodePointMap<T>) -> Result<Self> {
        Self::from_key(map, PLANE as usize)
    }

    fn from_key(map: &CodePointMap<T>, first: usize) -> Result<Self> {
        let candidates = SHIFTS.filter_map(|shift| {
            let Blocks { index, leaves } = Blocks::new(&map.values()[first..], shift)?;
            Some(Self { shift, index: Trie::cheapest(&index, (INDEXED - first) >> shift)?, leaves })
        });
        candidates.min_by_key(Self::bytes).ok_or_else(|| too_varied(map))
    }

    fn bytes(&self) -> usize {
        self.index.bytes() + size_of_val(&*self.leaves)
    }

    /// The table as the runtime sees it.
    pub fn reader(&self) -> identable_core::DeepTrie<'_, T> {
        let (shift, index, leaves) = (self.shift, self.index.reader(), &self.leaves);
        identable_core::DeepTrie { shift, index, leaves, fallback: T::default() }
    }
}

impl<T: Word> Layout for DeepTrie<T> {
    fn reader_type(&self) -> TokenStream {
        let word = format_ident!("{}", T::TYPE);
        quote!(DeepTrie<'static, #word>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let shift = self.shift.literal();
        let index = arrays.within("ASTRAL_INDEX", |arrays| self.index.emit(arrays));
        let leaves = arrays.declare("ASTRAL_LEAVES", &self.leaves);
        quote!(DeepTrie { shift: #shift, index: #index, leaves: #leaves, fallback: 0 })
    }
}

pub(super) fn too_varied<T: Word>(map: &CodePointMap<T>) -> Error {
    let (needed, capacity) = (map.runs().count(), u16::MAX.into());
    Error::Capacity { what: "runs of values in one trie", needed, capacity }
}

/// The arrays of an [`identable_core::CharTrie`].
#[derive(Debug)]
pub struct CharTrie<T> {
    basic: Trie<T>,
    astral: DeepTrie<T>,
}

impl<T: Word> CharTrie<T> {
    /// Lays out `map`.
    pub fn new(map: &CodePointMap<T>) -> Result<Self> {
        let basic = Trie::cheapest(&map.values()[..PLANE as usize], PLANE as usize);
        let basic = basic.ok_or_else(|| too_varied(map))?;
        let table = Self { basic, astral: DeepTrie::astral(map)? };
        let reader = table.reader();
        read_back(|c| reader.get(c) == map[c])?;
        Ok(table)
    }

    /// The table as the runtime sees it.
    pub fn reader(&self) -> identable_core::CharTrie<'_, T> {
        identable_core::CharTrie { basic: self.basic.reader(), astral: self.astral.reader() }
    }
}

impl<T: Word> Layout for CharTrie<T> {
    fn reader_type(&self) -> TokenStream {
        let word = format_ident!("{}", T::TYPE);
        quote!(CharTrie<'static, #word>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let (basic, astral) = (self.basic.emit(arrays), self.astral.emit(arrays));
        quote!(CharTrie { basic: #basic, astral: #astral })
    }
}

/// The arrays of an [`identable_core::Lookup`].
///
/// ```
/// use identable_generator::{CodePointMap, layout::Lookup};
/// let plain = CodePointMap::from_fn(|c| u8::from(c < 0x80));
/// assert!(matches!(Lookup::cheapest(&plain)?, Lookup::Ranges(_)));
/// let striped = CodePointMap::from_fn(|c| u8::from(c < 0x8000 && c % 2 == 0));
/// assert!(matches!(Lookup::cheapest(&striped)?, Lookup::Trie(_)));
/// # Ok::<(), identable_generator::Error>(())
/// ```
#[derive(Debug)]
pub enum Lookup<T> {
    /// Constant time.
    Trie(Box<CharTrie<T>>),
    /// A binary search.
    Ranges(RangeMap<T>),
}

impl<T: Word> Lookup<T> {
    /// Lays out `map` both ways, and keeps the one that costs less in bytes and loads.
    pub fn cheapest(map: &CodePointMap<T>) -> Result<Self> {
        let (trie, ranges) = (CharTrie::new(map)?, RangeMap::new(map)?);
        let trie_cost = trie.basic.bytes() + trie.astral.bytes() + 2 * BYTES_PER_LOAD;
        let ranges_cost = ranges.bytes() + ranges.loads() * BYTES_PER_LOAD;
        Ok(match ranges_cost <= trie_cost {
            true => Self::Ranges(ranges),
            false => Self::Trie(Box::new(trie)),
        })
    }
}

impl<T: Word> Layout for Lookup<T> {
    fn reader_type(&self) -> TokenStream {
        let word = format_ident!("{}", T::TYPE);
        quote!(Lookup<'static, #word>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let (variant, table) = match self {
            Self::Trie(trie) => (quote!(Trie), trie.emit(arrays)),
            Self::Ranges(ranges) => (quote!(Ranges), ranges.emit(arrays)),
        };
        quote!(Lookup::#variant(#table))
    }
}
