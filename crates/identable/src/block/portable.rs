//! [`Block`] in plain Rust, for the targets that have no vector code here.

use core::{array, ops::BitOr};

use super::{FILLER, group_offsets};

#[derive(Clone, Copy)]
pub(crate) struct Block([u8; 16]);

impl Block {
    #[inline]
    pub fn new(lanes: [u8; 16]) -> Self {
        Self(lanes)
    }

    /// Loads up to sixteen bytes. The first stays first; the others may move and repeat.
    #[inline]
    pub fn load_unordered(bytes: &[u8]) -> Self {
        const BLANK: [u8; 4] = [FILLER; 4];
        let groups = match bytes.len().min(16) {
            0 => [BLANK; 4],
            len @ 1..4 => [[bytes[0], bytes[len / 2], bytes[len - 1], FILLER], BLANK, BLANK, BLANK],
            len => group_offsets(len).map(|at| *bytes[at..].first_chunk().unwrap_or(&BLANK)),
        };
        Self(array::from_fn(|lane| groups[lane / 4][lane % 4]))
    }

    /// Marks the lanes that equal `byte`.
    #[inline]
    pub fn is(self, byte: u8) -> Self {
        self.between(byte, byte)
    }

    /// Marks the lanes from `low` to `high`, inclusive, which must not span all 256 values.
    #[inline]
    pub fn between(self, low: u8, high: u8) -> Self {
        Self(self.0.map(|byte| if (low..=high).contains(&byte) { 0xFF } else { 0 }))
    }

    /// Unmarks the lanes that `other` marks.
    #[inline]
    pub fn unless(self, other: Self) -> Self {
        Self(array::from_fn(|lane| self.0[lane] & !other.0[lane]))
    }

    /// The top bit of each lane, the first lane lowest.
    #[inline]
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

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(array::from_fn(|lane| self.0[lane] | other.0[lane]))
    }
}
