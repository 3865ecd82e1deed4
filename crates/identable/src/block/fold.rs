//! Visiting the characters of a word where neither order nor repeats matter.
//!
//! A loop over a word mispredicts its end, which costs as much as all the rest. These take fewer turns.

use super::{Block, group_offsets};

/// Folds the code points of `utf8` in no order and with repeats, if there are two or more and each has
/// two bytes. Up to eight take one turn, where a loop over them would mispredict its end.
#[inline(always)]
pub(crate) fn fold_two_byte_chars<T>(
    mut utf8: &[u8],
    mut folded: T,
    fold: impl Fn(T, usize) -> T,
) -> Option<T> {
    if utf8.len() < 4 || utf8.len() % 2 != 0 {
        return None;
    }
    let mut strays = 0;
    loop {
        for at in group_offsets(utf8.len().min(Block::LEN)) {
            let pair = u32::from_be_bytes(*utf8.get(at..)?.first_chunk()?);
            strays |= pair ^ 0xC000_C000;
            let code_points = pair >> 2 & 0x07C0_07C0 | pair & 0x003F_003F;
            folded = fold(fold(folded, code_points as usize >> 16), code_points as usize & 0x7FF);
        }
        if utf8.len() <= Block::LEN {
            return (strays & 0xE000_E000 == 0).then_some(folded);
        }
        // One character is read again, which leaves at least the four bytes of a group.
        utf8 = &utf8[Block::LEN - 2..];
    }
}

/// Folds the text from each byte on that is not `passed`, which must mark every continuation byte. In
/// a Latin word that leaves a letter or two to look up.
#[cfg(feature = "normalization")]
#[inline]
pub(crate) fn fold_other_chars<T>(
    mut utf8: &[u8],
    passed: impl Fn(Block) -> Block,
    mut folded: T,
    fold: impl Fn(T, &[u8]) -> T,
) -> T {
    loop {
        let (lanes, len) =
            (!passed(Block::load_unordered(utf8)).mask(), utf8.len().min(Block::LEN));
        let groups = group_offsets(len.max(4)).into_iter().zip([0, 4, 8, 12]);
        let mut others =
            groups.fold(0, |bytes, (at, lane)| bytes | u32::from(lanes >> lane & 0xF) << at);
        others &= !(u32::MAX << len);
        while others != 0 {
            folded = fold(folded, utf8.get(others.trailing_zeros() as usize..).unwrap_or_default());
            others &= others - 1;
        }
        utf8 = &utf8[len..];
        if utf8.is_empty() {
            return folded;
        }
    }
}
