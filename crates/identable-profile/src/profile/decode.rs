//! The bytes of a profile file, as text.

pub(super) fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Fails with the number of the first line that cannot be decoded.
pub(super) fn decode(bytes: &[u8]) -> Result<String, usize> {
    let line_after = |text: &str| with_line_feeds(text).matches('\n').count() + 1;
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        // Without a byte order mark: TOML starts with ASCII, and has no NUL.
        [_, 0, ..] => u16::from_le_bytes,
        [0, ..] => u16::from_be_bytes,
        _ => {
            let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            return if valid.len() == bytes.len() {
                Ok(valid.to_owned())
            } else {
                Err(line_after(valid))
            };
        }
    };
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let mut text = String::new();
    for c in char::decode_utf16(units) {
        text.push(c.ok().filter(|&c| c != '\0').ok_or_else(|| line_after(&text))?);
    }
    if bytes.len() % 2 == 0 { Ok(text) } else { Err(line_after(&text)) }
}
