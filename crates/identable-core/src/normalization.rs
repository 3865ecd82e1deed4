//! The tables behind normalization and case folding.

use core::ops::RangeInclusive;

use crate::{CharTrie, Utf8Trie};

/// Characters that NFC leaves alone wherever they stand: the generator proves it for each release.
/// These are all under the UTF-8 lead bytes below CC, and under D0 and D1.
pub const SETTLED_IN_NFC: [RangeInclusive<u32>; 2] = [0..=0x2FF, 0x400..=0x47F];

/// The same for NFKC: ASCII, and all under the lead bytes C3, D0 and D1.
pub const SETTLED_IN_NFKC: [RangeInclusive<u32>; 3] = [0..=0x7F, 0xC0..=0xFF, 0x400..=0x47F];

/// The same for NFKC_Casefold: ASCII without its capitals.
pub const SETTLED_WHEN_FOLDED: [RangeInclusive<u32>; 2] = [0..=0x40, 0x5B..=0x7F];

/// What a normalizer needs to know of a character, in a byte: two bits of kind, and six for the
/// rank of its Canonical_Combining_Class among those in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class(pub u8);

impl Class {
    /// Has no mapping, and never combines with what precedes it.
    pub const PLAIN: Self = Self(0);
    /// Decomposes, and composes again.
    pub const COMPOSITE: Self = Self(0x40);
    /// Has no mapping, and may combine with what precedes it.
    pub const JOINING: Self = Self(0x80);
    /// Has a mapping, and never appears in the result.
    pub const REPLACED: Self = Self(0xC0);
    /// A composite whose first part may combine with what precedes it. Unicode 16.0 has the first.
    pub const JOINING_COMPOSITE: Self = Self(0xFF);
    /// How many ranks there is room for.
    pub const RANKS: usize = 0x3F;

    /// The class without its rank.
    #[inline]
    pub const fn kind(self) -> Self {
        Self(self.0 & 0xC0)
    }

    /// 0 for a starter. Marks are ordered by it.
    #[inline]
    pub const fn rank(self) -> u8 {
        self.0 & 0x3F
    }

    /// Reports whether the character decomposes or is replaced.
    #[inline]
    pub const fn has_mapping(self) -> bool {
        self.0 & 0x40 != 0
    }

    /// Reports whether a composed form keeps the character, whatever precedes it.
    #[inline]
    pub const fn is_stable_starter(self) -> bool {
        self.0 & !0x40 == 0
    }
}

/// A string for some characters.
#[derive(Clone, Copy, Debug)]
pub struct Mappings<'a> {
    /// Where a character's string starts in `text`, or 0 if it has none.
    pub offsets: CharTrie<'a, u16>,
    /// The strings. The byte before each holds its length, and [`Self::SETTLED`].
    ///
    /// The outer reference is to a `static`: a bare `&str` would be copied into each crate that
    /// uses the reader.
    pub text: &'a &'a str,
}

/// What a character maps to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mapping<'a> {
    /// The string.
    pub text: &'a str,
    /// Whether the string is one or more stable starters, and so needs no further work.
    pub is_settled: bool,
}

impl<'a> Mappings<'a> {
    /// The flag for [`Mapping::is_settled`]. The bits below it are the length.
    pub const SETTLED: u8 = 0x40;

    /// Returns the string of `c`.
    #[inline]
    pub fn get(&self, c: char) -> Option<Mapping<'a>> {
        let start = usize::from(self.offsets.get(c.into()));
        let header = *self.text.as_bytes().get(start.checked_sub(1)?)?;
        let text = self.text.get(start..start + usize::from(header % Self::SETTLED))?;
        Some(Mapping { text, is_settled: header & Self::SETTLED != 0 })
    }
}

/// One way of taking characters apart: canonical, compatibility, or that of NFKC_Casefold.
#[derive(Clone, Copy, Debug)]
pub struct Decompositions<'a> {
    /// The [`Class`] of each character.
    pub classes: Utf8Trie<'a, u8>,
    /// One step of decomposition. Hangul syllables are left to arithmetic.
    pub mappings: Mappings<'a>,
}

/// The pairs that compose, in a minimal perfect hash table. Hangul is left to arithmetic.
#[derive(Clone, Copy, Debug)]
pub struct Compositions<'a> {
    /// For each bucket, the seed that sends its keys to free slots.
    pub seeds: &'a [u16; 256],
    /// A key, with the composite in 21 bits below it.
    pub slots: &'a [u64],
}

impl Compositions<'_> {
    /// The width of a code point within a key or a slot.
    pub const BITS: u32 = 21;

    /// The key of a pair.
    #[inline]
    pub const fn key(first: char, second: char) -> u64 {
        (first as u64) << Self::BITS | second as u64
    }

    /// The bucket of a key.
    #[inline]
    pub const fn bucket(key: u64) -> usize {
        (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 56) as usize
    }

    /// The slot of a key, among `count`.
    #[inline]
    pub const fn slot(key: u64, seed: u16, count: usize) -> usize {
        let hash = key.wrapping_mul(0xD6E8_FEB8_6659_FD93 ^ (seed as u64) << 20) >> 32;
        ((hash * count as u64) >> 32) as usize
    }

    /// Returns the primary composite of `first` and `second`.
    #[inline]
    pub fn get(&self, first: char, second: char) -> Option<char> {
        let key = Self::key(first, second);
        let slot =
            *self.slots.get(Self::slot(key, self.seeds[Self::bucket(key)], self.slots.len()))?;
        if slot >> Self::BITS == key {
            char::from_u32(slot as u32 % (1 << Self::BITS))
        } else {
            None
        }
    }
}
