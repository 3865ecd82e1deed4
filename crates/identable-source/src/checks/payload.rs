//! Invisible characters that hold data, and what they spell.

use std::ops::{Range, RangeInclusive};

const TAGS: RangeInclusive<char> = '\u{E0020}'..='\u{E007E}';

/// How many bits the strays must be able to hold. Two characters that hold a byte each are enough.
const ENOUGH_BITS: usize = 16;

/// A key that sticks gives a run of strays, but not one this long.
const LONGEST_RUN: usize = 12;

/// Strays count together while there are at most this many bytes between them.
const GAP: usize = 16;

/// More of a run than this is never shown.
const DECODED: usize = 1024;

/// Adds up what the strays of a file could hold, so that spreading a payload out does not hide it.
#[derive(Default)]
pub struct Capacity {
    /// Of the tags and the rare selectors in the whole file.
    byte_bits: usize,
    /// Of the other strays that are close together, which hold data by taking turns.
    turn_bits: usize,
    last: char,
    end: usize,
}

impl Capacity {
    /// Each table of ranges starts low again.
    pub fn start_range(&mut self) {
        self.last = char::MIN;
    }

    /// Adds the strays in `run`, and reports whether there is now a payload. In a table of characters,
    /// those that are in rising order hold nothing.
    pub fn add(
        &mut self,
        strays: impl Iterator<Item = char> + Clone,
        run: &Range<usize>,
        is_table: bool,
    ) -> bool {
        if run.start > self.end + GAP {
            self.turn_bits = 0;
        }
        // No table needs two tags side by side.
        let is_table = is_table && strays.clone().filter(|c| TAGS.contains(c)).nth(1).is_none();
        let (mut count, mut has_bytes) = (0, false);
        for c in strays {
            let last = std::mem::replace(&mut self.last, c);
            if is_table && c > last {
                continue;
            }
            count += 1;
            if holds_byte(c) {
                has_bytes = true;
                // Nobody types a tag by accident.
                self.byte_bits += if TAGS.contains(&c) && !is_table { ENOUGH_BITS } else { 8 };
            } else if c != last {
                self.turn_bits += 2;
            }
        }
        self.end = run.end;
        count > LONGEST_RUN
            || self.turn_bits >= ENOUGH_BITS
            || has_bytes && self.byte_bits >= ENOUGH_BITS
    }
}

/// Keyboards write the two selectors of emoji, and none of these.
fn holds_byte(c: char) -> bool {
    byte(c).is_some() && !matches!(c, '\u{FE0E}' | '\u{FE0F}')
}

fn byte(c: char) -> Option<u8> {
    match u32::from(c) {
        _ if TAGS.contains(&c) => Some(c as u8),
        selector @ 0xFE00..=0xFE0F => Some((selector - 0xFE00) as u8),
        selector @ 0xE0100..=0xE01EF => Some((selector - 0xE0100 + 16) as u8),
        _ => None,
    }
}

/// Reads tags as the ASCII that they mirror, variation selectors as bytes, and else any two
/// characters as the bits of ASCII.
pub fn decoded(run: &str) -> Option<String> {
    match Vec::from_iter(run.chars().take(DECODED).filter_map(byte)) {
        bytes if bytes.is_empty() => from_bits(run),
        bytes => Some(String::from_utf8_lossy(&bytes).into_owned()),
    }
}

/// A byte of ASCII starts with a 0, which tells the two apart.
fn from_bits(run: &str) -> Option<String> {
    let zero = run.chars().next()?;
    let bits = Vec::from_iter(run.chars().take(DECODED).map(|c| u8::from(c != zero)));
    let bytes = bits.chunks_exact(8).map(|bits| bits.iter().fold(0, |byte, bit| byte << 1 | bit));
    let text = String::from_iter(bytes.map(char::from));
    (text.len() > 1 && text.chars().all(|c| c.is_ascii_graphic() || c.is_ascii_whitespace()))
        .then_some(text)
}
