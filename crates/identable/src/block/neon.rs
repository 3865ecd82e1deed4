//! [`Block`] on NEON, which every 64-bit ARM system has. The portable twin documents the methods.

#![allow(unsafe_code)]

use core::{arch::aarch64::*, ops::BitOr};

use super::groups;

#[derive(Clone, Copy)]
pub(crate) struct Block(uint8x16_t);

impl Block {
    #[inline]
    pub fn new(lanes: [u8; 16]) -> Self {
        // SAFETY: NEON is on wherever this module is compiled, and `lanes` has sixteen bytes.
        Self(unsafe { vld1q_u8(lanes.as_ptr()) })
    }

    #[inline]
    pub fn load_unordered(bytes: &[u8]) -> Self {
        let groups = groups::load(bytes);
        // SAFETY: NEON is on, and `groups` has four words.
        Self(unsafe { vreinterpretq_u8_u32(vld1q_u32(groups.as_ptr())) })
    }

    #[inline]
    pub fn is(self, byte: u8) -> Self {
        // SAFETY: NEON is on.
        Self(unsafe { vceqq_u8(self.0, vdupq_n_u8(byte)) })
    }

    #[inline]
    pub fn between(self, low: u8, high: u8) -> Self {
        // SAFETY: NEON is on.
        Self(unsafe { vcleq_u8(vsubq_u8(self.0, vdupq_n_u8(low)), vdupq_n_u8(high - low)) })
    }

    #[inline]
    pub fn unless(self, other: Self) -> Self {
        // SAFETY: NEON is on.
        Self(unsafe { vbicq_u8(self.0, other.0) })
    }

    /// NEON has no instruction for this, so each marked lane gives its own bit to a sum.
    #[inline]
    pub fn mask(self) -> u16 {
        let bits = Self::new([1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
        // SAFETY: NEON is on.
        unsafe {
            let marked = vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(self.0)), bits.0);
            // Lane `n` and lane `n + 8` become the two bytes of one number.
            vaddvq_u16(vreinterpretq_u16_u8(vzip1q_u8(marked, vextq_u8::<8>(marked, marked))))
        }
    }
}

impl BitOr for Block {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        // SAFETY: NEON is on.
        Self(unsafe { vorrq_u8(self.0, other.0) })
    }
}
