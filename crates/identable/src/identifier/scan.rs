//! Finding the end of an identifier, with few instructions and fewer unpredictable branches.
//!
//! The first byte picks a path that suits the word's script, so that no script pays for a failed
//! attempt at another's. Each path may stop early; [`finish`] is right for any text.

use identable_core::IdentifierTrie;

use crate::block::Block;

#[inline]
pub(super) fn is_identifier(xid: &IdentifierTrie<'_>, text: &str) -> bool {
    let bytes = text.as_bytes();
    let Some(&first) = bytes.first() else { return false };
    if suits_blocks(first) && bytes.len() < 2 * Block::LEN {
        let mut unsure = Unsure::of(Block::load_unordered(bytes));
        if bytes.len() > Block::LEN {
            unsure.later |= Unsure::of(Block::load_unordered(&bytes[Block::LEN - 1..])).later;
        }
        if unsure.first & 1 | unsure.later == 0 {
            return true;
        }
    }
    identifier_len(xid, text) == text.len()
}

#[inline(always)]
pub(super) fn identifier_len(xid: &IdentifierTrie<'_>, text: &str) -> usize {
    let bytes = text.as_bytes();
    let len = match *bytes {
        [first, ..] if suits_blocks(first) => settled_len(bytes),
        [lead @ ..0xE0, last, ..] if low_flags(xid, lead, last) & IdentifierTrie::START != 0 => {
            let mut rest = &bytes[2..];
            while let [lead @ 0xC0..0xE0, last, ref after @ ..] = *rest
                && low_flags(xid, lead, last) & IdentifierTrie::CONTINUE != 0
            {
                rest = after;
            }
            bytes.len() - rest.len()
        }
        [lead @ 0xE0..0xF0, middle, last, ..] if xid.start.basic.has_utf8(lead, middle, last) => {
            let mut rest = &bytes[3..];
            while let [lead @ 0xE0..0xF0, middle, last, ref after @ ..] = *rest
                && xid.continuing.basic.has_utf8(lead, middle, last)
            {
                rest = after;
            }
            bytes.len() - rest.len()
        }
        _ => 0,
    };
    match bytes.get(len) {
        Some(&next) if !next.is_ascii() || xid.is_continue(next.into()) => finish(xid, text, len),
        _ => len,
    }
}

/// Goes on from `len`, which may be inside a character.
#[inline(never)]
fn finish(xid: &IdentifierTrie<'_>, text: &str, mut len: usize) -> usize {
    while !text.is_char_boundary(len) {
        len -= 1;
    }
    let mut rest = text[len..].char_indices();
    if len == 0 && !rest.next().is_some_and(|(_, first)| xid.is_start(first.into())) {
        return 0;
    }
    rest.find(|&(_, c)| !xid.is_continue(c.into())).map_or(text.len(), |(at, _)| len + at)
}

#[inline(always)]
fn low_flags(xid: &IdentifierTrie<'_>, lead: u8, last: u8) -> u8 {
    xid.low[usize::from(lead & 0x1F) << 6 | usize::from(last & 0x3F)]
}

/// Reports whether a word that starts with `byte` is likely to be all ASCII and settled letters.
#[inline(always)]
fn suits_blocks(byte: u8) -> bool {
    (byte <= 0xCA) | (byte & 0xFE == 0xD0)
}

/// The lanes of a block whose bytes alone do not show that they belong in an identifier. Those
/// that do are ASCII word characters, and `identable_core::SETTLED_LETTERS`.
struct Unsure {
    /// At the start of an identifier.
    first: u16,
    /// Anywhere else.
    later: u16,
}

impl Unsure {
    #[inline(always)]
    fn of(block: Block) -> Self {
        let folded = block.with_bits(0x20);
        // Continuation bytes pass, since an unsettled lead before them is caught. C2 is such a lead.
        let settled =
            block.between(0x80, 0xCA).unless(block.is(0xC2)) | block.with_bits(1).is(0xD1);
        let start = folded.between(b'a', b'z') | settled;
        let continuing = start | block.between(b'0', b'9') | block.is(b'_');
        // × is C3 97 and ÷ is C3 B7.
        let signs = if block.is(0xC3).mask() == 0 { 0 } else { folded.is(0xB7).mask() };
        Self { first: !start.mask(), later: !continuing.mask() | signs }
    }
}

/// How many bytes are sure to be part of the identifier.
#[inline(always)]
fn settled_len(bytes: &[u8]) -> usize {
    let mut rest = bytes;
    let mut unsure = Unsure::of(Block::load(rest));
    if unsure.first & 1 != 0 {
        return 0;
    }
    while unsure.later == 0 && rest.len() > Block::LEN {
        // Overlap by a byte, so that a lead and its continuation meet in one block.
        rest = &rest[Block::LEN - 1..];
        unsure = Unsure::of(Block::load(rest));
    }
    bytes.len() - rest.len() + rest.len().min(unsure.later.trailing_zeros() as usize)
}
