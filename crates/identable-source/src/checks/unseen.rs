//! Finds the characters beyond ASCII that are invisible or break a line, without decoding the others.

use identable::{Unicode, internal};

use super::breaks;

#[derive(Clone)]
pub struct Unseen {
    unicode: Unicode,
    /// For each first byte of such a character, a bit for each second byte.
    seconds: [u64; 256],
}

impl Unseen {
    pub fn new(unicode: Unicode) -> Self {
        let flips = internal::tables(unicode).default_ignorable.0.chunks_exact(2);
        let ignorables = flips.flat_map(|flips| flips[0]..flips[1]).filter_map(char::from_u32);
        let mut seconds = [0; 256];
        for c in ignorables.chain(breaks::DISPUTED) {
            if let [first, second, ..] = *c.encode_utf8(&mut [0; 4]).as_bytes() {
                seconds[usize::from(first)] |= 1 << (second % 64);
            }
        }
        Self { unicode, seconds }
    }

    /// Their offsets, in order.
    pub fn find(&self, text: &str) -> Vec<usize> {
        const BLOCK: usize = 32;
        let (bytes, mut found) = (text.as_bytes(), Vec::new());
        let is_unseen = |c| self.unicode.is_default_ignorable(c) || breaks::is_disputed(c);
        for (number, _) in bytes.chunks(BLOCK).enumerate().filter(|(_, block)| !block.is_ascii()) {
            let start = number * BLOCK;
            for (pair, at) in bytes[start..].windows(2).take(BLOCK).zip(start..) {
                let may_be = self.seconds[usize::from(pair[0])] >> (pair[1] % 64) & 1 != 0;
                if may_be && text[at..].starts_with(is_unseen) {
                    found.push(at);
                }
            }
        }
        found
    }
}
