//! The bytes of a file as text, whatever they are.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// How much of a file is read first. That tells the kind of most.
pub const SAMPLE: usize = 8 << 10;

/// Returns the text without any byte order mark, and the offset of the first thing that could not be
/// read, which has become U+FFFD.
pub fn text(bytes: &[u8]) -> (Cow<'_, str>, Option<usize>) {
    let (encoding, mark) =
        Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_utf16(bytes).unwrap_or(UTF_8), 0));
    let (mut text, has_faults) = encoding.decode_without_bom_handling(&bytes[mark..]);
    // Where every line ends in CR, no editor is misled by one.
    if text.ends_with('\r') && !text.contains('\n') {
        text = text.replace('\r', "\n").into();
    }
    let fault = has_faults.then(|| text.find(char::REPLACEMENT_CHARACTER)).flatten();
    (text, fault)
}

/// Code is mostly ASCII, so every other byte of it is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    memchr::memchr(0, &bytes[..bytes.len().min(SAMPLE)])?;
    let count =
        |is_like: fn(&[u8]) -> bool| bytes.chunks_exact(2).filter(|unit| is_like(unit)).count();
    let little = count(|unit| matches!(unit, [b'\t'..=b'~', 0]));
    let big = count(|unit| matches!(unit, [0, b'\t'..=b'~']));
    (little.max(big) > bytes.len() / 4).then_some(if little > big { UTF_16LE } else { UTF_16BE })
}

/// One zero byte is not enough, or anyone could hide a file by adding one.
pub fn is_binary(bytes: &[u8]) -> bool {
    let is_utf16 = || Encoding::for_bom(bytes).is_some() || unmarked_utf16(bytes).is_some();
    let unreadable = || {
        let parts = bytes.utf8_chunks().map(|chunk| {
            chunk.invalid().len() + chunk.valid().bytes().filter(|&byte| byte < b'\t').count()
        });
        parts.sum::<usize>()
    };
    let is_packed = [&b"%PDF-"[..], b"\x1F\x8B", b"\x89PNG", b"\xFF\xD8\xFF"]
        .iter()
        .any(|magic| bytes.starts_with(magic));
    is_packed && std::str::from_utf8(bytes).is_err()
        || memchr::memchr(0, bytes).is_some() && !is_utf16() && unreadable() > bytes.len() / 10
}
