//! A quick proof that a name has none of a list of keys, without making its own keys.
//!
//! It is a Bloom filter of each start of each key. A name is spelled out one character at a time, and is
//! clear once none of its spellings starts as a key does, which most often takes one character. Marks and
//! right-to-left letters can move within a key, so from the first of those on, the filter asks only
//! whether some key has each code point at all.
//!
//! Generated modules hold the bits, so the hash and the layout must never change.

use alloc::{borrow::Cow, vec, vec::Vec};
use core::ops::Range;

use identable_core::{CaseEntry, Skeletons, hangul};

use super::{Comparison, simple::spellings};
use crate::{lists::Strings, names::usual::may_be_odd};

/// What a hash starts from, at the start of a key and anywhere in one.
const AT_START: u32 = 1;
const ANYWHERE: u32 = 2;

/// No text has this byte, so it can stand for the end of a key.
const END: &[u8] = &[0xFF];

/// The first bits are for the bytes that a site's own look-alikes replace. The next are for the characters
/// below Arabic, and are set if that first character clears a name. The rest are for the hashes.
const FIRSTS: Range<usize> = 0x100..0x100 + BEFORE_ODD_SPELLINGS as usize;
const FIXED_WORDS: usize = FIRSTS.end / 32;

const BITS_PER_ENTRY: usize = 16;

/// No script before Arabic has odd spellings.
const BEFORE_ODD_SPELLINGS: char = '\u{600}';

/// The filter of a list of keys.
#[derive(Clone, Debug)]
pub struct KeyFilter(Cow<'static, [u32]>);

/// How far one spelling of a name agrees with the keys.
#[derive(Clone, Copy, PartialEq)]
enum Match {
    /// A key may start with what has this hash.
    Start(u32),
    /// Some key may have each code point so far.
    Somewhere,
    None,
}

impl KeyFilter {
    /// The filter that rules nothing out.
    pub const EMPTY: Self = Self::new(&[]);

    /// Borrows the [`words`](Self::words) of a filter.
    pub const fn new(words: &'static [u32]) -> Self {
        Self(Cow::Borrowed(words))
    }

    /// Makes the filter of `keys`, which `comparison` has made.
    pub fn of(comparison: &Comparison, keys: &Strings) -> Self {
        if !comparison.only_folds() {
            return Self::EMPTY;
        }
        let mut filter = Self::of_hashes(comparison, keys);
        for (c, bit) in ('\0'..BEFORE_ODD_SPELLINGS).zip(FIRSTS) {
            if filter.walk(comparison, c.encode_utf8(&mut [0; 4])) == Some([Match::None; 5]) {
                filter.0.to_mut()[bit / 32] |= 1 << (bit % 32);
            }
        }
        filter
    }

    fn of_hashes(comparison: &Comparison, keys: &Strings) -> Self {
        let mut hashes = Vec::new();
        for key in keys.iter() {
            let mut start = AT_START;
            for part in key.split_inclusive(|_| true).map(str::as_bytes).chain([END]) {
                start = hash(start, part);
                hashes.extend([start, hash(ANYWHERE, part)]);
            }
        }
        hashes.sort_unstable();
        hashes.dedup();
        let mut words = vec![0; FIXED_WORDS + 1 + hashes.len() * BITS_PER_ENTRY / 32];
        for byte in comparison.rewrites.iter().step_by(2).flat_map(str::bytes) {
            words[usize::from(byte / 32)] |= 1 << (byte % 32);
        }
        for hash in hashes {
            let (word, bits) = place(words.len(), hash);
            words[word] |= bits;
        }
        Self(words.into())
    }

    /// The bits of the filter.
    pub fn words(&self) -> &[u32] {
        &self.0
    }

    /// Reports whether `name` surely has none of the keys.
    #[inline]
    pub(crate) fn rules_out(&self, comparison: &Comparison, name: &str) -> bool {
        let is_out = |so_far| match so_far {
            Match::Start(start) => !self.has(hash(start, END)),
            Match::Somewhere => false,
            Match::None => true,
        };
        !self.0.is_empty()
            && (name.starts_with(|c| {
                c < BEFORE_ODD_SPELLINGS && self.has_bit(FIRSTS.start + c as usize)
            }) || self
                .walk(comparison, name)
                .is_some_and(|matches| matches.into_iter().all(is_out)))
    }

    /// Reports whether `key` may be one of the keys.
    pub(crate) fn may_have(&self, key: &[u8]) -> bool {
        self.has(hash(hash(AT_START, key), END))
    }

    /// Follows each spelling of `name` for as long as one agrees with the keys. `None` means that only the
    /// name's own keys can tell.
    fn walk(&self, comparison: &Comparison, name: &str) -> Option<[Match; 5]> {
        let tables = &comparison.unicode.tables().security;
        let (mut matches, mut may_change) = ([Match::Start(AT_START); 5], false);
        for (units, flags) in spellings(tables.cases, name) {
            (flags & CaseEntry::SETTLED != 0).then_some(())?;
            // Most spellings are the same as the one before.
            let mut last = (Match::None, 0, Match::None);
            for (so_far, unit) in
                matches.iter_mut().zip(units).filter(|(so_far, _)| **so_far != Match::None)
            {
                if (last.0, last.1) != (*so_far, unit) {
                    let c = char::from_u32(unit.into())?;
                    last = (*so_far, unit, self.step(tables.skeletons, *so_far, c));
                    // Kana, Han and Hangul have no odd spellings either.
                    may_change |= c >= BEFORE_ODD_SPELLINGS
                        && !matches!(unit, 0x3000..0xA000 | 0xAC00..0xD800);
                }
                *so_far = last.2;
            }
            if matches.iter().all(|so_far| matches!(so_far, Match::None)) {
                break;
            }
        }
        (!(may_change && may_be_odd(comparison.unicode, name))).then_some(matches)
    }

    fn step(&self, skeletons: &Skeletons<'_>, so_far: Match, c: char) -> Match {
        const MOVES: u8 =
            Skeletons::REORDERS | Skeletons::STARTS_WITH_MARK | Skeletons::ENDS_WITH_MARK;
        // The first jamo of a Hangul syllable is enough to go by.
        let (first, mut utf8) = (hangul::decompose(c).map_or(c, |(lead, ..)| lead), [0; 4]);
        let skeleton =
            skeletons.get(first).unwrap_or_else(|| first.encode_utf8(&mut utf8).as_bytes());
        let is_in = |part: &[u8]| self.has(hash(ANYWHERE, part));
        match so_far {
            _ if skeleton.iter().any(|&byte| self.has_bit(byte.into())) => Match::Somewhere,
            Match::Start(start) if first == c && skeletons.entry(c).0 & MOVES == 0 => {
                let start = hash(start, skeleton);
                if self.has(start) { Match::Start(start) } else { Match::None }
            }
            _ if skeleton.chunk_by(|_, next| next & 0xC0 == 0x80).all(is_in) => Match::Somewhere,
            _ => Match::None,
        }
    }

    fn has(&self, hash: u32) -> bool {
        let (word, bits) = place(self.0.len(), hash);
        self.0.get(word).is_none_or(|word| word & bits == bits)
    }

    fn has_bit(&self, bit: usize) -> bool {
        self.0.get(bit / 32).is_none_or(|word| word >> (bit % 32) & 1 != 0)
    }
}

fn hash(start: u32, bytes: &[u8]) -> u32 {
    bytes.iter().fold(start, |hash, &byte| {
        (hash.rotate_left(13) ^ u32::from(byte)).wrapping_mul(0x9E37_79B1)
    })
}

/// The word and the two bits that stand for `hash`, in a filter of so many `words`.
fn place(words: usize, hash: u32) -> (usize, u32) {
    let word = (u64::from(hash) * words.saturating_sub(FIXED_WORDS) as u64) >> 32;
    (FIXED_WORDS + word as usize, 1 << (hash >> 4 & 31) | 1 << (hash >> 9 & 31))
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use super::*;
    use crate::{Unicode, samples};

    #[test]
    fn a_name_that_has_one_of_the_keys_is_never_ruled_out() {
        for &u in Unicode::releases().iter().rev().step_by(4) {
            let plain = Comparison::new(u).ignoring_case().guarding_spellings();
            let pairs = [["vv", "w"], ["ab", "я"], ["\u{628}", "\u{627}\u{627}"]];
            let rewriting = plain.clone().rewriting(plain.rewrites_for(pairs));
            let around = samples::chars(u).filter(|&c| c < '\u{3400}').map(|c| format!("{c}{c}a"));
            let mut ruled_out = 0;
            for (name, comparison) in
                samples::words().chain(around).zip([plain, rewriting].iter().cycle())
            {
                for key in comparison.keys(&name) {
                    // The bits for first characters take long to make, so only some filters get them.
                    let make =
                        if name.len() % 16 == 0 { KeyFilter::of } else { KeyFilter::of_hashes };
                    let filter = make(comparison, &Strings::sorted([key.text().into()]));
                    assert!(filter.may_have(key.as_bytes()));
                    assert!(!filter.rules_out(comparison, &name), "{u} {name:?} {key:?}");
                    ruled_out += usize::from(filter.rules_out(comparison, "quiet"));
                }
            }
            assert!(ruled_out > 30_000);
        }
    }
}
