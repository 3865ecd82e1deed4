//! What the masks of a text's characters have in common.

use identable_core::Levels;

use crate::block::{Block, fold_other_chars, fold_two_byte_chars};

/// The AND of the masks.
#[inline(always)]
pub(crate) fn common(levels: &Levels<'_>, text: &str) -> u64 {
    let bytes = text.as_bytes();
    let is_word =
        |block: Block| (block.letters() | block.digits_and_underscores()).mask() == u16::MAX;
    let starts_with_letter = bytes.first().is_some_and(u8::is_ascii_alphabetic);
    match starts_with_letter && bytes.len() <= Block::LEN && is_word(Block::load_unordered(bytes)) {
        true => levels.masks[usize::from(levels.classes.low[usize::from(b'a')])],
        false => by_script(levels, text),
    }
}

#[inline(never)]
fn by_script(levels: &Levels<'_>, text: &str) -> u64 {
    let bytes = text.as_bytes();
    let quick = match bytes.first() {
        Some(first) if first.is_ascii_alphabetic() | matches!(first, 0xC3..=0xC9) => {
            Some(of_latin(levels, bytes))
        }
        Some(0xCA..=0xDF) => fold_two_byte_chars(bytes, u64::MAX, |common, code_point| {
            common & levels.masks[usize::from(levels.classes.low[code_point])]
        }),
        Some(0xE0..=0xEF) => of_three_byte_chars(bytes, |next| levels.of_three_bytes(next)),
        _ => None,
    };
    quick.unwrap_or_else(|| of_any(levels, text))
}

pub(crate) struct InOrder {
    pub common: u64,
    /// Whether a character that ends with a nonspacing mark is followed by one that starts with one.
    pub marks_meet: bool,
}

/// One character after another.
#[inline(never)]
pub(crate) fn in_order(levels: &Levels<'_>, text: &str) -> InOrder {
    let (mut rest, mut common, mut last, mut apart) =
        (text.as_bytes(), u64::MAX, u64::MAX, u64::MAX);
    while let Some((mask, after)) = levels.split_first(rest) {
        const { assert!(Levels::ENDS_CLEAR << 1 == Levels::STARTS_CLEAR) };
        (rest, common, last, apart) = (after, common & mask, mask, apart & (last << 1 | mask));
    }
    InOrder { common, marks_meet: apart & Levels::STARTS_CLEAR == 0 }
}

/// For text that starts with an ASCII letter or one of `Levels::LATIN_LETTERS`. No ASCII word
/// character can then change the result, so only the others are looked up.
fn of_latin(levels: &Levels<'_>, bytes: &[u8]) -> u64 {
    let is_passed =
        |block: Block| block.letters() | block.digits_and_underscores() | block.between(0x80, 0xBF);
    let and = |common, next: &[u8]| common & levels.split_first(next).map_or(0, |(mask, _)| mask);
    fold_other_chars(bytes, is_passed, levels.mask('a'), and)
}

/// `None` unless each character has three bytes.
fn of_three_byte_chars(mut bytes: &[u8], mask: impl Fn([u8; 3]) -> u64) -> Option<u64> {
    let mut common = u64::MAX;
    while let Some((&next, rest)) =
        bytes.split_first_chunk().filter(|([lead, _, _], _)| lead & 0xF0 == 0xE0)
    {
        (common, bytes) = (common & mask(next), rest);
    }
    bytes.is_empty().then_some(common)
}

/// It stops at a character that no rule accepts, as most astral ones are.
#[inline(never)]
fn of_any(levels: &Levels<'_>, text: &str) -> u64 {
    let and = |common: u64, c| Some(common & levels.mask(c)).filter(|&common| common != 0);
    text.chars().try_fold(u64::MAX, and).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use super::*;
    use crate::{Unicode, samples};

    #[test]
    fn every_path_gives_the_and_of_the_masks() {
        for u in Unicode::releases() {
            let levels = u.tables().security.levels;
            let assert_agrees = |text: &str| {
                let expected = text.chars().fold(u64::MAX, |common, c| common & levels.mask(c));
                assert_eq!(common(levels, text), expected, "{u} {text:?}");
                assert_eq!(in_order(levels, text).common, expected, "{u} {text:?}");
            };
            samples::words().for_each(|word| assert_agrees(&word));
            for c in samples::chars(*u) {
                assert_agrees(&format!("{c}{c}"));
                assert_agrees(&format!("a{c}"));
            }
        }
    }
}
