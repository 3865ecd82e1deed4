//! Tries that give every code point a value.

use crate::{PLANE, RangeMap};

/// A two-level trie: the high bits of a key pick a block, and the low bits a value in it.
///
/// ```
/// use identable_core::{RangeMap, Trie};
/// let tail = RangeMap { first: 0, starts: &[], values: &[] };
/// // The two blocks overlap in their 8.
/// let trie = Trie { shift: 1, index: &[0, 1], leaves: &[7, 8, 9], tail };
/// assert_eq!([0, 1, 2, 3, 4].map(|key| trie.get(key)), [7, 8, 8, 9, 0]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Trie<'a, T> {
    /// A block has `1 << shift` values.
    pub shift: u32,
    /// Where each block starts in `leaves`.
    pub index: &'a [u16],
    /// The distinct blocks.
    pub leaves: &'a [T],
    /// The values past the last block.
    pub tail: RangeMap<'a, T>,
}

impl<T: Copy> Trie<'_, T> {
    /// Returns the value of `key`.
    #[inline(always)]
    pub const fn get(&self, key: u32) -> T {
        let block = key.wrapping_shr(self.shift) as usize;
        if block < self.index.len() {
            let at = self.index[block] as usize + low_bits(key, self.shift);
            if at < self.leaves.len() {
                return self.leaves[at];
            }
        }
        in_tail(self.tail.first, self.tail.starts, self.tail.values, key)
    }
}

/// Out of line, since a search is longer than all the rest of a lookup. It takes the fields one by
/// one: a reference to them would keep the struct around them, and all that it points to.
#[cold]
#[inline(never)]
const fn in_tail<T: Copy>(first: T, starts: &[u32], values: &[T], key: u32) -> T {
    RangeMap { first, starts, values }.get(key)
}

/// A trie whose index is itself a trie. It is small, and suits the sparse astral planes.
#[derive(Clone, Copy, Debug)]
pub struct DeepTrie<'a, T> {
    /// A block has `1 << shift` values.
    pub shift: u32,
    /// Where each block starts in `leaves`.
    pub index: Trie<'a, u16>,
    /// The distinct blocks.
    pub leaves: &'a [T],
    /// The value where the index points past `leaves`, which a generated one never does.
    pub fallback: T,
}

impl<T: Copy> DeepTrie<'_, T> {
    /// Returns the value of `key`.
    #[inline(always)]
    pub const fn get(&self, key: u32) -> T {
        let at = self.index.get(key.wrapping_shr(self.shift)) as usize + low_bits(key, self.shift);
        if at < self.leaves.len() { self.leaves[at] } else { self.fallback }
    }
}

/// Two levels for the Basic Multilingual Plane, and three for the rest.
#[derive(Clone, Copy, Debug)]
pub struct CharTrie<'a, T> {
    /// Keyed by code point.
    pub basic: Trie<'a, T>,
    /// Keyed by the distance from U+10000.
    pub astral: DeepTrie<'a, T>,
}

impl<T: Copy> CharTrie<'_, T> {
    /// Returns the value of `code_point`.
    #[inline(always)]
    pub const fn get(&self, code_point: u32) -> T {
        if code_point < PLANE {
            self.basic.get(code_point)
        } else {
            self.astral.get(code_point - PLANE)
        }
    }
}

/// A table in whichever layout the generator found cheaper.
#[derive(Clone, Copy, Debug)]
pub enum Lookup<'a, T> {
    /// Constant time.
    Trie(CharTrie<'a, T>),
    /// A binary search.
    Ranges(RangeMap<'a, T>),
}

impl<T: Copy> Lookup<'_, T> {
    /// Returns the value of `code_point`.
    #[inline(always)]
    pub const fn get(&self, code_point: u32) -> T {
        match self {
            Self::Trie(trie) => trie.get(code_point),
            Self::Ranges(ranges) => ranges.get(code_point),
        }
    }
}

#[inline]
const fn low_bits(key: u32, count: u32) -> usize {
    (key & (1u32.wrapping_shl(count) - 1)) as usize
}
