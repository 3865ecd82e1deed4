//! [`Block`] on SSE2, which every x86-64 processor has. [`super::portable`] documents the methods.

#![allow(unsafe_code)]

use core::{arch::x86_64::*, hint::select_unpredictable, ops::BitOr};

use super::FILLER;

#[derive(Clone, Copy)]
pub(crate) struct Block(__m128i);

impl Block {
    #[inline(always)]
    pub fn load(bytes: &[u8]) -> Self {
        // Word lengths are unpredictable, so the choice is made on pointers and not by a branch.
        let bytes = if bytes.is_empty() { &FILLER } else { bytes };
        let wide = select_unpredictable(bytes.len() >= 4, bytes, &FILLER);
        // SAFETY: `bytes` is not empty, and the index is clamped to its last byte.
        let byte = |at: usize| unsafe { *bytes.get_unchecked(at.min(bytes.len() - 1)) };
        // SAFETY: `wide` has at least four bytes, and the read is clamped to its last four.
        let group = |at: usize| unsafe {
            wide.as_ptr().add(at.min(wide.len() - 4)).cast::<i32>().read_unaligned()
        };
        let first = i32::from_le_bytes([byte(0), byte(1), byte(2), byte(3)]);
        // SAFETY: this module is compiled only where SSE2 is on.
        Self(unsafe { _mm_set_epi32(group(12), group(8), group(4), first) })
    }

    #[inline(always)]
    pub fn with_bits(self, bits: u8) -> Self {
        // SAFETY: SSE2 is on.
        self | Self(unsafe { _mm_set1_epi8(bits as i8) })
    }

    #[inline(always)]
    pub fn between(self, low: u8, high: u8) -> Self {
        // SAFETY: SSE2 is on.
        Self(unsafe {
            let distance = _mm_sub_epi8(self.0, _mm_set1_epi8(low as i8));
            _mm_cmpeq_epi8(_mm_min_epu8(distance, _mm_set1_epi8((high - low) as i8)), distance)
        })
    }

    #[inline(always)]
    pub fn mask(self) -> u16 {
        // SAFETY: SSE2 is on.
        unsafe { _mm_movemask_epi8(self.0) as u16 }
    }
}

impl BitOr for Block {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        // SAFETY: SSE2 is on.
        Self(unsafe { _mm_or_si128(self.0, other.0) })
    }
}
