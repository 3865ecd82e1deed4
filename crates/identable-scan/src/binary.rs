//! Binary files. Anyone can make a file look binary, so the stretches of text in one are still searched.

use std::ops::Range;

/// How many bytes at the start of a file are looked at.
const SAMPLE: usize = 8 << 10;

/// Packed data has shorter stretches that are text by chance.
const SHORTEST_STRETCH: usize = 32;

/// It seldom has one of this length that has a line feed, and padding or nothing after it.
const SHORTEST_LINE: usize = 12;

/// How packed formats start that can go on for a long time with no control character.
const SIGNATURES: [&[u8]; 4] = [b"%PDF-", b"\x1F\x8B", b"\x89PNG", b"\xFF\xD8\xFF"];

/// A control character that no text has a use for.
pub fn is_debris(byte: u8) -> bool {
    (byte < b' ') & !matches!(byte, 0x8..=0xD | 0x1B)
}

/// A compiler takes anything in a comment, so a program must be much further from text than other files.
pub fn is_binary(bytes: &[u8], is_utf8: bool, is_program: bool) -> bool {
    let debris = |bytes: &[u8]| bytes.iter().filter(|&&byte| is_debris(byte)).count();
    if is_program {
        return !is_utf8 && debris(bytes) > bytes.len() / 20;
    }
    if is_utf8 {
        let sample = &bytes[..bytes.len().min(SAMPLE / 16)];
        return debris(sample) > 1 + sample.len() / 20;
    }
    SIGNATURES.iter().any(|signature| bytes.starts_with(signature))
        || debris(&bytes[..bytes.len().min(SAMPLE)]) > 1
        || memchr::memchr_iter(0, bytes).nth(1).is_some()
}

/// The next stretch of text from `at` on.
pub fn next_stretch(bytes: &[u8], mut at: usize) -> Option<Range<usize>> {
    // No byte of UTF-8 has these values.
    let is_barrier = |&byte: &u8| is_debris(byte) | matches!(byte, 0xC0 | 0xC1 | 0xF5..);
    loop {
        if let Some(last) = bytes.get(at..at + SHORTEST_LINE)?.iter().rposition(is_barrier) {
            at += last + 1;
            continue;
        }
        let valid = valid_prefix(&bytes[at..]);
        let end = at + valid.len();
        let is_line = || valid.contains(&b'\n') && bytes.get(end) == bytes.get(end + 1);
        if valid.len() >= SHORTEST_STRETCH || valid.len() >= SHORTEST_LINE && is_line() {
            return Some(at..end);
        }
        at = end + 1;
    }
}

/// The start of `bytes`, as far as it is UTF-8 with no debris.
fn valid_prefix(bytes: &[u8]) -> &[u8] {
    let mut len = 0;
    while let Some(&lead) = bytes.get(len).filter(|&&lead| !is_debris(lead)) {
        let width = lead.leading_ones().max(1) as usize;
        if !lead.is_ascii()
            && bytes.get(len..len + width).is_none_or(|c| str::from_utf8(c).is_err())
        {
            break;
        }
        len += width;
    }
    &bytes[..len]
}

/// Turns all but the stretches of text into spaces. Line feeds stay, so lines keep their numbers.
pub fn mask(bytes: &mut [u8]) {
    let mut done = 0;
    while done < bytes.len() {
        let stretch = next_stretch(bytes, done).unwrap_or(bytes.len()..bytes.len());
        for byte in &mut bytes[done..stretch.start] {
            *byte = if *byte == b'\n' { b'\n' } else { b' ' };
        }
        // Terminals and editors act on these in lines of text. Elsewhere they are data.
        let has_lines = has_lines(&bytes[stretch.clone()]);
        for byte in &mut bytes[stretch.clone()] {
            if matches!(*byte, 0xB..=0xD) || !has_lines && byte.is_ascii_control() {
                *byte = b' ';
            }
        }
        done = stretch.end;
    }
}

fn has_lines(stretch: &[u8]) -> bool {
    let has_words =
        stretch.windows(3).any(|three| matches!(three, [b'a'..=b'z', b' ', b'!'..=b'~']));
    has_words
        && stretch.contains(&b'\n')
        && stretch.iter().filter(|byte| byte.is_ascii_lowercase()).count() > stretch.len() / 4
}
