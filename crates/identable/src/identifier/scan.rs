//! Finding the end of an identifier, with as few unpredictable branches as possible.
//!
//! A word is too short for a loop over its characters to be predicted. So the first byte picks a
//! way to take many characters in one step, and the plain loop only finishes what that leaves.

use identable_core::IdentifierTrie;

use crate::block::Block;

#[inline]
pub(super) fn identifier_len(xid: &IdentifierTrie<'_>, text: &str) -> usize {
    let Some(first) = text.chars().next().filter(|&c| xid.is_start(c.into())) else { return 0 };
    let bytes = text.as_bytes();
    let len = match u32::from(first) {
        ..0x2C0 | 0x400..0x480 => settled_len(bytes),
        ..0x800 => uniform_len::<2, 8>(bytes, |[lead, last]| {
            let flags = xid.low[usize::from(lead & 0x1F) << 6 | usize::from(last & 0x3F)];
            (lead & 0xE0 == 0xC0) & (flags & IdentifierTrie::CONTINUE != 0)
        }),
        ..0x1_0000 => uniform_len::<3, 4>(bytes, |[lead, middle, last]| {
            let block = usize::from(lead & 0x0F) << 6 | usize::from(middle & 0x3F);
            (lead & 0xF0 == 0xE0) & (xid.continuing.basic.leaf(block) >> (last & 0x3F) & 1 != 0)
        }),
        _ => first.len_utf8(),
    };
    match bytes.get(len) {
        Some(&next) if !next.is_ascii() || xid.is_continue(next.into()) => finish(xid, text, len),
        _ => len,
    }
}

/// Continues from `len`, which may be inside a character.
fn finish(xid: &IdentifierTrie<'_>, text: &str, mut len: usize) -> usize {
    while !text.is_char_boundary(len) {
        len -= 1;
    }
    let mut rest = text[len..].char_indices();
    rest.find(|&(_, c)| !xid.is_continue(c.into())).map_or(text.len(), |(at, _)| len + at)
}

/// How many bytes are sure to be XID_Continue on their own evidence: ASCII word characters, and
/// `identable_core::SETTLED_LETTERS`.
#[inline(always)]
fn settled_len(bytes: &[u8]) -> usize {
    let mut len = 0;
    loop {
        let rest = &bytes[len..];
        let block = Block::load(rest);
        let word =
            block.with_bits(0x20).between(b'a', b'z') | block.between(b'0', b'9') | block.is(b'_');
        // A continuation byte counts only after a settled lead, since any other lead ends the run.
        let letter = block.between(0x80, 0xCA) | block.between(0xD0, 0xD1);
        // × is C3 97 and ÷ is C3 B7.
        let maybe_sign = block.with_bits(0x20).is(0xB7).mask();
        let unsure = if block.is(0xC3).mask() == 0 { 0 } else { maybe_sign };
        let stop = (word | letter).mask() & !unsure;
        // C2 is the one lead below C3.
        let stop = !stop | block.is(0xC2).mask();
        if stop != 0 {
            return len + Block::offset(stop.trailing_zeros(), rest.len());
        }
        if rest.len() <= Block::LEN {
            return bytes.len();
        }
        // Overlap by a byte, so that a lead and its continuation meet in one block.
        len += Block::LEN - 1;
    }
}

/// The length of the run of `WIDTH`-byte characters that pass `test`, taken `LANES` at a time.
///
/// Lanes past the end look at the last `WIDTH` bytes again, so a short word needs no branch.
#[inline(always)]
fn uniform_len<const WIDTH: usize, const LANES: usize>(
    bytes: &[u8],
    test: impl Fn([u8; WIDTH]) -> bool,
) -> usize {
    let Some(last) = bytes.len().checked_sub(WIDTH) else { return 0 };
    let mut len = 0;
    loop {
        let mut passed = 0_u32;
        for lane in 0..LANES {
            let character = bytes[last.min(len + lane * WIDTH)..].first_chunk();
            passed |= u32::from(character.is_some_and(|&character| test(character))) << lane;
        }
        let run = passed.trailing_ones() as usize;
        len += run * WIDTH;
        if run < LANES || len >= bytes.len() {
            return len.min(bytes.len());
        }
    }
}
