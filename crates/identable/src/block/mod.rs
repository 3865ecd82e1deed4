//! Sixteen bytes of text at a time. All of the crate's `unsafe` is below this module.

mod fold;
#[allow(dead_code, reason = "only the vector code calls it")]
mod groups;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[allow(dead_code, reason = "where there is vector code, only the tests call it")]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub(crate) use neon::Block;
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
)))]
pub(crate) use portable::Block;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) use sse2::Block;

#[cfg(feature = "normalization")]
pub(crate) use fold::fold_other_chars;
pub(crate) use fold::fold_two_byte_chars;

/// What stands in the lanes that short text does not reach. Every scan lets it pass.
const FILLER: u8 = b'a';

impl Block {
    pub const LEN: usize = 16;

    /// Loads the first sixteen bytes in order, or all of a shorter text and then filler.
    #[inline]
    pub fn load(bytes: &[u8]) -> Self {
        #[inline(never)]
        fn padded(bytes: &[u8]) -> Block {
            let mut lanes = u128::from_le_bytes([FILLER; Block::LEN]);
            if let (Some(&head), Some(&tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
                lanes =
                    (lanes << 64 | u128::from(u64::from_le_bytes(tail))) << (8 * (bytes.len() - 8));
                lanes |= u128::from(u64::from_le_bytes(head));
            } else {
                lanes = bytes.iter().rfold(lanes, |lanes, &byte| lanes << 8 | u128::from(byte));
            }
            Block::new(lanes.to_le_bytes())
        }
        bytes.first_chunk().map_or_else(|| padded(bytes), |&whole| Self::new(whole))
    }

    /// Sets `bits` in every lane.
    #[inline]
    pub fn with_bits(self, bits: u8) -> Self {
        self | Self::new([bits; Self::LEN])
    }

    /// Marks the ASCII letters.
    #[inline]
    pub fn letters(self) -> Self {
        self.with_bits(0x20).between(b'a', b'z')
    }

    /// Marks the ASCII digits and `_`.
    #[inline]
    pub fn digits_and_underscores(self) -> Self {
        self.between(b'0', b'9') | self.is(b'_')
    }

    /// The offset of the earliest byte that `mask` marks, in an unordered load of `len` bytes.
    #[inline]
    pub fn unordered_offset(mask: u16, len: usize) -> usize {
        // Each group of four starts within those before it, so the first lane is the earliest.
        let lane = mask.trailing_zeros() as usize;
        group_offsets(len.max(4))[lane / 4 % 4] + lane % 4
    }
}

/// Where an unordered load of 4 to 16 bytes takes its groups of four. None is past `len - 4`.
const fn group_offsets(len: usize) -> [usize; 4] {
    let (step, end) = ((len - 1) / 8 * 4, len - 4);
    [0, step, end - step, end]
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn the_portable_twin_agrees() {
        let mut rng = fastrand::Rng::with_seed(16);
        for round in 0..20_000 {
            let bytes: Vec<u8> = (0..round % 40).map(|_| rng.u8(..)).collect();
            let bytes = &bytes[rng.usize(..=bytes.len().min(16))..];
            let (low, bits) = (rng.u8(1..), rng.u8(..));
            let high = rng.u8(low..);
            macro_rules! exercise {
                ($block:expr) => {{
                    let block = $block;
                    (block.between(low, high).unless(block.is(low)) | block.is(bits)).mask()
                }};
            }
            let twin = portable::Block::load_unordered(bytes);
            assert_eq!(exercise!(Block::load_unordered(bytes)), exercise!(twin), "{bytes:02X?}");
            if let Some(&whole) = bytes.first_chunk() {
                assert_eq!(exercise!(Block::new(whole)), exercise!(portable::Block::new(whole)));
            }
        }
    }

    #[test]
    fn both_loads_see_every_byte_and_no_other() {
        for len in 1..=20 {
            for at in 0..len {
                let mut bytes = std::vec![b'x'; len];
                bytes[at] = b'!';
                let ordered = Block::load(&bytes).is(b'!').mask();
                let unordered = Block::load_unordered(&bytes).is(b'!').mask();
                assert_eq!(ordered, 1_u16.checked_shl(at as u32).unwrap_or(0));
                assert_eq!(unordered != 0, at < Block::LEN);
                assert_eq!(unordered & 1 != 0, at == 0);
                bytes[at..].fill(b'!');
                if len <= Block::LEN {
                    let from_there_on = Block::load_unordered(&bytes).is(b'!').mask();
                    assert_eq!(Block::unordered_offset(from_there_on, len), at);
                }
            }
        }
    }
}
