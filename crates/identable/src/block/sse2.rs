//! [`Block`] on SSE2, which every x86-64 processor has. The portable twin documents the methods.

#![allow(unsafe_code)]

use core::{arch::x86_64::*, ops::BitOr};

use super::groups;

#[derive(Clone, Copy)]
pub(crate) struct Block(__m128i);

impl Block {
    #[inline]
    pub fn new(lanes: [u8; 16]) -> Self {
        // SAFETY: SSE2 is on wherever this module is compiled, and `lanes` has sixteen bytes.
        Self(unsafe { _mm_loadu_si128(lanes.as_ptr().cast()) })
    }

    #[inline]
    pub fn load_unordered(bytes: &[u8]) -> Self {
        let [first, second, third, fourth] = groups::load(bytes);
        // SAFETY: SSE2 is on.
        Self(unsafe { _mm_set_epi32(fourth as i32, third as i32, second as i32, first as i32) })
    }

    #[inline]
    pub fn is(self, byte: u8) -> Self {
        // SAFETY: SSE2 is on.
        Self(unsafe { _mm_cmpeq_epi8(self.0, Self::new([byte; 16]).0) })
    }

    #[inline]
    pub fn between(self, low: u8, high: u8) -> Self {
        // The comparison is signed, so the range is first moved to end at 127.
        let shift = Self::new([0x7F_u8.wrapping_sub(high); 16]);
        let below = Self::new([0x7E_u8.wrapping_sub(high - low); 16]);
        // SAFETY: SSE2 is on.
        Self(unsafe { _mm_cmpgt_epi8(_mm_add_epi8(self.0, shift.0), below.0) })
    }

    #[inline]
    pub fn unless(self, other: Self) -> Self {
        // SAFETY: SSE2 is on.
        Self(unsafe { _mm_andnot_si128(other.0, self.0) })
    }

    #[inline]
    pub fn mask(self) -> u16 {
        // SAFETY: SSE2 is on.
        unsafe { _mm_movemask_epi8(self.0) as u16 }
    }
}

impl BitOr for Block {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        // SAFETY: SSE2 is on.
        Self(unsafe { _mm_or_si128(self.0, other.0) })
    }
}
