//! What a run of invisible characters spells.

pub const TAGS: std::ops::RangeInclusive<char> = '\u{E0020}'..='\u{E007E}';

/// Reads tags as the ASCII that they mirror, variation selectors as bytes, and else any two
/// characters as the bits of ASCII.
pub fn decoded(run: &str) -> Option<String> {
    let byte = |c: char| match u32::from(c) {
        _ if TAGS.contains(&c) => Some(c as u8),
        selector @ 0xFE00..=0xFE0F => Some((selector - 0xFE00) as u8),
        selector @ 0xE0100..=0xE01EF => Some((selector - 0xE0100 + 16) as u8),
        _ => None,
    };
    match Vec::from_iter(run.chars().filter_map(byte)) {
        bytes if bytes.is_empty() => from_bits(run),
        bytes => Some(String::from_utf8_lossy(&bytes).into_owned()),
    }
}

/// A byte of ASCII starts with a 0, which tells the two apart.
fn from_bits(run: &str) -> Option<String> {
    let zero = run.chars().next()?;
    let bits = Vec::from_iter(run.chars().map(|c| u8::from(c != zero)));
    let bytes = bits.chunks_exact(8).map(|bits| bits.iter().fold(0, |byte, bit| byte << 1 | bit));
    let text = String::from_iter(bytes.map(char::from));
    (text.len() > 1 && text.chars().all(|c| c.is_ascii_graphic() || c.is_ascii_whitespace()))
        .then_some(text)
}
