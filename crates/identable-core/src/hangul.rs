//! The arithmetic of Hangul syllables (The Unicode Standard, section 3.12).

use core::ops::RangeInclusive;

/// The precomposed syllables.
pub const SYLLABLES: RangeInclusive<u32> =
    FIRST_SYLLABLE..=FIRST_SYLLABLE + LEADS * VOWELS * TRAILS - 1;

/// The letters that syllables are made of, with some older ones between them.
pub const JAMO: RangeInclusive<char> = '\u{1100}'..='\u{11C2}';

const FIRST_SYLLABLE: u32 = 0xAC00;
const FIRST_LEAD: u32 = 0x1100;
const FIRST_VOWEL: u32 = 0x1161;
/// One before the first trailing consonant, since trail 0 means none.
const NO_TRAIL: u32 = 0x11A7;
const LEADS: u32 = 19;
const VOWELS: u32 = 21;
const TRAILS: u32 = 28;

/// Returns the leading consonant, the vowel and any trailing consonant of a syllable.
#[inline]
pub fn decompose(syllable: char) -> Option<(char, char, Option<char>)> {
    let number = offset(syllable, FIRST_SYLLABLE, LEADS * VOWELS * TRAILS)?;
    let lead = char::from_u32(FIRST_LEAD + number / (VOWELS * TRAILS))?;
    let vowel = char::from_u32(FIRST_VOWEL + number / TRAILS % VOWELS)?;
    Some((lead, vowel, char::from_u32(NO_TRAIL + number % TRAILS).filter(|_| number % TRAILS != 0)))
}

/// Joins a leading consonant with a vowel, or such a syllable with a trailing consonant.
#[inline]
pub fn compose(first: char, second: char) -> Option<char> {
    if let Some(vowel) = offset(second, FIRST_VOWEL, VOWELS) {
        return char::from_u32(
            FIRST_SYLLABLE + (offset(first, FIRST_LEAD, LEADS)? * VOWELS + vowel) * TRAILS,
        );
    }
    let trail = offset(second, NO_TRAIL + 1, TRAILS - 1)? + 1;
    let number = offset(first, FIRST_SYLLABLE, LEADS * VOWELS * TRAILS)?;
    char::from_u32(u32::from(first) + trail).filter(|_| number % TRAILS == 0)
}

#[inline]
fn offset(c: char, first: u32, count: u32) -> Option<u32> {
    Some(u32::from(c).wrapping_sub(first)).filter(|&offset| offset < count)
}
