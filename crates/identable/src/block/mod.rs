//! Sixteen bytes of text at a time. All of the crate's `unsafe` is in [`sse2`].

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub(crate) use portable::Block;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) use sse2::Block;

/// What stands in the lanes that text of under four bytes does not reach. Every scan passes it.
const FILLER: [u8; 4] = *b"aaaa";

impl Block {
    pub const LEN: usize = 16;

    /// Where in text of `len` bytes the byte of `lane` is from.
    ///
    /// A block is four groups of four bytes, which overlap where the text is short. The first lane
    /// with some property is therefore the first such byte.
    #[inline(always)]
    pub fn offset(lane: u32, len: usize) -> usize {
        let lane = lane as usize;
        (lane & !3).min(len.saturating_sub(4)) + (lane & 3)
    }

    /// Marks the lanes that equal `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Self {
        self.between(byte, byte)
    }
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
            let (low, bits) = (rng.u8(..), rng.u8(..));
            let high = rng.u8(low..);
            let (ours, twin) = (Block::load(bytes), portable::Block::load(bytes));
            assert_eq!(
                (ours.with_bits(bits).between(low, high) | ours.between(bits, bits)).mask(),
                (twin.with_bits(bits).between(low, high) | twin.between(bits, bits)).mask(),
                "{bytes:02X?}",
            );
        }
    }

    #[test]
    fn the_first_marked_lane_is_the_first_such_byte() {
        for len in 1..=20 {
            for first in 0..len.min(Block::LEN) {
                let mut bytes = std::vec![b'x'; len];
                bytes[first..].fill(b'!');
                let lane = Block::load(&bytes).is(b'!').mask().trailing_zeros();
                assert_eq!(Block::offset(lane, len), first);
            }
        }
    }
}
