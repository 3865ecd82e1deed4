//! The trie for tables that whole strings are run through.

use crate::{DeepTrie, PLANE, THREE_BYTES};

/// A trie shaped like UTF-8, so that a lookup needs no decoding: one load for a character of one or
/// two bytes, and two loads for one of three.
#[derive(Clone, Copy, Debug)]
pub struct Utf8Trie<'a, T> {
    /// The values below U+0800.
    pub low: &'a [T; THREE_BYTES as usize],
    /// Where each block of 64 code points starts in `leaves`, up to U+FFFF.
    pub index: &'a [u16; 1024],
    /// The distinct blocks.
    pub leaves: &'a [T],
    /// Keyed by the distance from U+10000.
    pub astral: &'a DeepTrie<'a, T>,
}

impl<T: Copy> Utf8Trie<'_, T> {
    /// Returns the value of `code_point`.
    #[inline]
    pub const fn get(&self, code_point: u32) -> T {
        if code_point < THREE_BYTES {
            self.low[code_point as usize]
        } else if code_point < PLANE {
            self.in_block(code_point as usize >> 6, code_point as u8)
        } else {
            crate::unlikely();
            self.astral.get(code_point - PLANE)
        }
    }

    /// Returns the value of the first character of `utf8`, and the bytes after that character.
    #[inline(always)]
    pub const fn split_first<'t>(&self, utf8: &'t [u8]) -> Option<(T, &'t [u8])> {
        const fn payload(continuation: u8) -> usize {
            continuation as usize & 0x3F
        }
        Some(match *utf8 {
            [ascii @ ..0x80, ref rest @ ..] => (self.low[ascii as usize], rest),
            [lead @ ..0xE0, last, ref rest @ ..] => {
                (self.low[(lead as usize & 0x1F) << 6 | payload(last)], rest)
            }
            [lead @ ..0xF0, middle, last, ref rest @ ..] => {
                (self.of_three_bytes([lead, middle, last]), rest)
            }
            [lead, second, third, last, ref rest @ ..] => {
                crate::unlikely();
                let high = (lead as usize & 0x07) << 6 | payload(second);
                let code_point = (high << 12 | payload(third) << 6 | payload(last)) as u32;
                (self.astral.get(code_point.wrapping_sub(PLANE)), rest)
            }
            _ => return None,
        })
    }

    /// Returns the value of the character with these bytes of UTF-8.
    #[inline]
    pub const fn of_three_bytes(&self, [lead, middle, last]: [u8; 3]) -> T {
        self.in_block((lead as usize & 0x0F) << 6 | middle as usize & 0x3F, last)
    }

    #[inline]
    const fn in_block(&self, block: usize, low_bits: u8) -> T {
        let at = self.index[block] as usize + (low_bits as usize & 0x3F);
        if at < self.leaves.len() {
            return self.leaves[at];
        }
        crate::unlikely();
        self.low[0]
    }
}
