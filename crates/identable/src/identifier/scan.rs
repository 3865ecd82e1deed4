//! Finding the end of an identifier, with few instructions and fewer unpredictable branches.
//!
//! The first byte picks a path that suits the word's script, so that no script pays for a failed
//! attempt at another's. Each path may stop early; [`finish`] is right for any text.

use identable_core::IdentifierTrie;

use crate::block::{Block, fold_two_byte_chars};

#[inline]
pub(super) fn is_identifier(xid: &IdentifierTrie<'_>, text: &str) -> bool {
    let bytes = text.as_bytes();
    let Some(&first) = bytes.first() else { return false };
    let sure = if !suits_blocks(first) {
        if first < 0xE0 {
            let flags = fold_two_byte_chars(bytes, u8::MAX, |flags, code_point| {
                flags & xid.low[code_point]
            });
            if let Some(flags) = flags {
                return flags & IdentifierTrie::CONTINUE != 0 && xid.after_start(bytes).is_some();
            }
        }
        run_len(xid, bytes, Extent::Word)
    } else if bytes.len() < 2 * Block::LEN {
        let unsure = Unsure::of(Block::load_unordered(bytes));
        match unsure.first & 1 | unsure.later {
            0 if bytes.len() <= Block::LEN => return true,
            0 if Unsure::of(Block::load_unordered(&bytes[Block::LEN - 1..])).later == 0 => {
                return true;
            }
            0 => Block::LEN - 1,
            lanes => Block::unordered_offset(lanes, bytes.len().min(Block::LEN)),
        }
    } else {
        settled_len(bytes)
    };
    sure == bytes.len() || finish(xid, bytes, sure) == bytes.len()
}

#[inline(always)]
pub(super) fn identifier_len(xid: &IdentifierTrie<'_>, text: &str) -> usize {
    let bytes = text.as_bytes();
    let len = match *bytes {
        [first, ..] if suits_blocks(first) => settled_len(bytes),
        _ => run_len(xid, bytes, Extent::Source),
    };
    match bytes.get(len) {
        Some(&next) if !next.is_ascii() || xid.is_continue(next.into()) => finish(xid, bytes, len),
        _ => len,
    }
}

/// How much of a text its identifier is expected to take.
#[derive(Clone, Copy)]
enum Extent {
    /// All of it.
    Word,
    /// Only the start.
    Source,
}

/// The length of a first character that is not ASCII, and of those of its width that continue it.
#[inline(always)]
fn run_len(xid: &IdentifierTrie<'_>, bytes: &[u8], extent: Extent) -> usize {
    match *bytes {
        [lead @ ..0xE0, last, ..] if xid.flags_of_utf8(lead, last) & IdentifierTrie::START != 0 => {
            extent.run_len(bytes, |[lead, last]| {
                lead & 0xE0 == 0xC0 && xid.flags_of_utf8(lead, last) & IdentifierTrie::CONTINUE != 0
            })
        }
        [lead @ 0xE0..0xF0, middle, last, ..] if xid.start.basic.has_utf8(lead, middle, last) => {
            extent.run_len(bytes, |[lead, middle, last]| {
                lead & 0xF0 == 0xE0 && xid.continuing.basic.has_utf8(lead, middle, last)
            })
        }
        [0xF0, second @ ..0xA0, third, last, ..]
            if xid.start.supplementary.has_utf8(second, third, last) =>
        {
            extent.run_len(bytes, |[lead, second, third, last]| {
                lead == 0xF0
                    && second < 0xA0
                    && xid.continuing.supplementary.has_utf8(second, third, last)
            })
        }
        _ => 0,
    }
}

impl Extent {
    #[inline(always)]
    fn run_len<const WIDTH: usize>(
        self,
        bytes: &[u8],
        continues: impl Fn([u8; WIDTH]) -> bool,
    ) -> usize {
        match self {
            // Three to a turn: fewer turns make the exit easier to predict. A step past the end
            // reads the last bytes, which either have passed or start inside a character.
            Self::Word => {
                let Some(last) = bytes.len().checked_sub(WIDTH) else { return 0 };
                let mut len = WIDTH;
                loop {
                    for _ in 0..3 {
                        match bytes[len.min(last)..].first_chunk() {
                            Some(&next) if continues(next) => len += WIDTH,
                            _ => return len,
                        }
                    }
                    if len >= bytes.len() {
                        return bytes.len();
                    }
                }
            }
            Self::Source => {
                let mut rest = &bytes[WIDTH..];
                while let Some((_, after)) =
                    rest.split_first_chunk().filter(|(next, _)| continues(**next))
                {
                    rest = after;
                }
                bytes.len() - rest.len()
            }
        }
    }
}

/// Goes on from `sure`, which may be the second byte of a settled letter.
#[inline(never)]
fn finish(xid: &IdentifierTrie<'_>, bytes: &[u8], sure: usize) -> usize {
    let is_inside = bytes.get(sure).is_some_and(|&byte| byte & 0xC0 == 0x80);
    let mut rest = bytes.get(sure.wrapping_sub(is_inside.into())..).unwrap_or_default();
    if rest.len() == bytes.len() {
        let Some(after) = xid.after_start(rest) else { return 0 };
        rest = after;
    }
    while let Some(after) = xid.after_continue(rest) {
        rest = after;
    }
    bytes.len() - rest.len()
}

/// Reports whether a word that starts with `byte` is likely to be all ASCII and settled letters.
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
    #[inline]
    fn of(block: Block) -> Self {
        // Continuation bytes pass, since an unsettled lead before them is caught. C2 is such a lead.
        let settled =
            block.between(0x80, 0xCA).unless(block.is(0xC2)) | block.with_bits(1).is(0xD1);
        let start = block.letters() | settled;
        let continuing = start | block.digits_and_underscores();
        // × is C3 97 and ÷ is C3 B7.
        let signs =
            if block.is(0xC3).mask() == 0 { 0 } else { block.with_bits(0x20).is(0xB7).mask() };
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

#[cfg(all(test, feature = "security"))]
mod tests {
    use alloc::format;

    use crate::{Unicode, samples};

    #[test]
    fn every_path_equals_a_plain_loop() {
        for &u in Unicode::releases() {
            let around = samples::chars(u).flat_map(|c| [format!("{c}{c}"), format!("\u{628}{c}")]);
            for text in samples::words().chain(around) {
                let mut chars = text.chars();
                let expected = chars.next().is_some_and(|c| u.is_xid_start(c))
                    && chars.all(|c| u.is_xid_continue(c));
                assert_eq!(u.is_identifier(&text), expected, "{u} {text:?}");
            }
        }
    }
}
