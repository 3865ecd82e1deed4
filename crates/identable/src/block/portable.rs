//! [`Block`] in plain Rust, for every target but x86-64.

use core::{array, ops::BitOr};

use super::FILLER;

#[derive(Clone, Copy)]
pub(crate) struct Block([u8; 16]);

impl Block {
    /// Loads the first sixteen bytes, or all of a shorter text with some of them repeated.
    #[inline(always)]
    pub fn load(bytes: &[u8]) -> Self {
        if let Some(&whole) = bytes.first_chunk() {
            return Self(whole);
        }
        let groups = match *bytes {
            [] => [FILLER; 4],
            [a] => [[a, a, a, a], FILLER, FILLER, FILLER],
            [a, b] => [[a, b, b, b], FILLER, FILLER, FILLER],
            [a, b, c] => [[a, b, c, c], FILLER, FILLER, FILLER],
            _ => [0, 4, 8, 12]
                .map(|at| *bytes[at.min(bytes.len() - 4)..].first_chunk().unwrap_or(&FILLER)),
        };
        Self(array::from_fn(|lane| groups[lane / 4][lane % 4]))
    }

    /// Sets `bits` in every lane.
    #[inline(always)]
    pub fn with_bits(self, bits: u8) -> Self {
        Self(self.0.map(|byte| byte | bits))
    }

    /// Marks the lanes from `low` to `high`, inclusive.
    #[inline(always)]
    pub fn between(self, low: u8, high: u8) -> Self {
        Self(self.0.map(|byte| if (low..=high).contains(&byte) { 0xFF } else { 0 }))
    }

    /// The top bit of each lane, the first lane lowest.
    #[inline(always)]
    pub fn mask(self) -> u16 {
        // The product gathers the eight top bits into its highest byte.
        let gather = |half: u64| {
            ((half & 0x8080_8080_8080_8080).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u16
        };
        let lanes = u128::from_le_bytes(self.0);
        gather(lanes as u64) | gather((lanes >> 64) as u64) << 8
    }
}

impl BitOr for Block {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(array::from_fn(|lane| self.0[lane] | other.0[lane]))
    }
}
