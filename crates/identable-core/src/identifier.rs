//! The table behind a pair of Start and Continue sets.

use core::ops::RangeInclusive;

use crate::{PLANE, THREE_BYTES};

/// Letters that may start an identifier in every release: the generator proves it for each one.
///
/// These are all the characters under the UTF-8 lead bytes C3 to CA, D0 and D1, except × and ÷, so
/// the runtime can accept them by their bytes alone.
pub const SETTLED_LETTERS: [RangeInclusive<u32>; 4] =
    [0xC0..=0xD6, 0xD8..=0xF6, 0xF8..=0x2BF, 0x400..=0x47F];

/// One bit for each code point of a plane, in leaves of 64.
///
/// Sixty-four is what one UTF-8 continuation byte selects from, so a sequence's leading bytes pick
/// the leaf and its last byte the bit. A `u8` cannot miss among 256 leaves: no bounds check is left.
#[derive(Clone, Copy, Debug)]
pub struct BitPlane<'a> {
    index: &'a [u8; 1024],
    leaves: &'a [u64; 256],
}

impl<'a> BitPlane<'a> {
    /// Makes a plane whose `index` counts from `leaves[first]`, so that planes can share leaves.
    ///
    /// # Panics
    ///
    /// If fewer than 256 leaves follow `first`. In a table crate that is a compile error.
    pub const fn new(index: &'a [u8; 1024], leaves: &'a [u64], first: usize) -> Self {
        let leaves = leaves.split_at(first).1.first_chunk().expect("a plane spans 256 leaves");
        Self { index, leaves }
    }

    /// Reports whether the plane has the character whose UTF-8 ends in these three bytes.
    #[inline]
    pub const fn has_utf8(self, lead: u8, middle: u8, last: u8) -> bool {
        self.bit((lead as usize & 0x0F) << 6 | middle as usize & 0x3F, last as u32)
    }

    #[inline(always)]
    const fn contains(self, code_point: u32) -> bool {
        self.bit(code_point as usize / 64, code_point)
    }

    #[inline]
    const fn bit(self, block: usize, bit: u32) -> bool {
        self.leaves[self.index[block % 1024] as usize] >> (bit % 64) & 1 != 0
    }
}

/// A set of the code points from U+0800 on.
#[derive(Clone, Copy, Debug)]
pub struct BitTrie<'a> {
    /// Plane 0.
    pub basic: BitPlane<'a>,
    /// Plane 1.
    pub supplementary: BitPlane<'a>,
    /// Where membership flips in the later planes: a few long runs, the most used one first.
    pub beyond: &'a [u32],
}

impl BitTrie<'_> {
    /// Reports whether the set holds `code_point`, which is at least U+0800.
    #[inline(always)]
    pub const fn contains(&self, code_point: u32) -> bool {
        if code_point < PLANE {
            return self.basic.contains(code_point);
        }
        crate::unlikely();
        if code_point < 2 * PLANE {
            return self.supplementary.contains(code_point);
        }
        odd_flips_up_to(self.beyond, code_point)
    }
}

#[inline(never)]
const fn odd_flips_up_to(flips: &[u32], code_point: u32) -> bool {
    let mut count = 0;
    while count < flips.len() && flips[count] <= code_point {
        count += 1;
    }
    count % 2 == 1
}

/// Which characters start an identifier, and which continue one.
#[derive(Clone, Copy, Debug)]
pub struct IdentifierTrie<'a> {
    /// [`Self::START`] and [`Self::CONTINUE`] for each code point below U+0800. An ASCII test in
    /// its place would mispredict on accented Latin.
    pub low: &'a [u8; THREE_BYTES as usize],
    /// The other Start characters.
    pub start: BitTrie<'a>,
    /// The other Continue characters.
    pub continuing: BitTrie<'a>,
}

impl IdentifierTrie<'_> {
    /// The flag of a Start character in [`Self::low`].
    pub const START: u8 = 1;
    /// The flag of a Continue character in [`Self::low`].
    pub const CONTINUE: u8 = 0x80;

    /// Reports whether `code_point` is in Start.
    #[inline(always)]
    pub const fn is_start(&self, code_point: u32) -> bool {
        if code_point < THREE_BYTES {
            self.low[code_point as usize] & Self::START != 0
        } else {
            // Source code is mostly ASCII, so that gets the path with no jump.
            crate::unlikely();
            self.start.contains(code_point)
        }
    }

    /// Reports whether `code_point` is in Continue.
    #[inline(always)]
    pub const fn is_continue(&self, code_point: u32) -> bool {
        if code_point < THREE_BYTES {
            self.low[code_point as usize] & Self::CONTINUE != 0
        } else {
            crate::unlikely();
            self.continuing.contains(code_point)
        }
    }

    /// Returns the bytes after the first character of `utf8`, if that is in Start.
    #[inline]
    pub fn after_start<'t>(&self, utf8: &'t [u8]) -> Option<&'t [u8]> {
        self.after(Self::START, &self.start, utf8)
    }

    /// Returns the bytes after the first character of `utf8`, if that is in Continue.
    #[inline]
    pub fn after_continue<'t>(&self, utf8: &'t [u8]) -> Option<&'t [u8]> {
        self.after(Self::CONTINUE, &self.continuing, utf8)
    }

    /// The flags of the character with these two bytes of UTF-8.
    #[inline]
    pub fn flags_of_utf8(&self, lead: u8, last: u8) -> u8 {
        self.low[usize::from(lead & 0x1F) << 6 | usize::from(last & 0x3F)]
    }

    #[inline(always)]
    fn after<'t>(&self, flag: u8, set: &BitTrie<'_>, utf8: &'t [u8]) -> Option<&'t [u8]> {
        let (is_member, rest) = match *utf8 {
            [ascii @ ..0x80, ref rest @ ..] => (self.low[usize::from(ascii)] & flag != 0, rest),
            [lead @ ..0xE0, last, ref rest @ ..] => {
                (self.flags_of_utf8(lead, last) & flag != 0, rest)
            }
            [lead @ ..0xF0, middle, last, ref rest @ ..] => {
                (set.basic.has_utf8(lead, middle, last), rest)
            }
            [0xF0, second @ ..0xA0, third, last, ref rest @ ..] => {
                (set.supplementary.has_utf8(second, third, last), rest)
            }
            [lead, second, third, last, ref rest @ ..] => {
                let join = |high: u32, byte: u8| high << 6 | u32::from(byte & 0x3F);
                let code_point = [second, third, last].into_iter().fold((lead & 0x07).into(), join);
                (odd_flips_up_to(set.beyond, code_point), rest)
            }
            _ => return None,
        };
        is_member.then_some(rest)
    }
}
