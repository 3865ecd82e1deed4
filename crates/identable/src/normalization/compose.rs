//! NFC, NFKC and NFKC_Casefold, which differ only in their table.
//!
//! A quick scan passes over what is sure to stay. Only the segment around a doubtful character is
//! taken apart and put together again.

use alloc::{borrow::Cow, string::String};

use identable_core::{Class, Compositions, Decompositions};

use super::{
    rewritten,
    segment::{Segment, class_of, compose, expand},
};
use crate::block::{Block, fold_other_chars, fold_two_byte_chars};

#[derive(Clone, Copy)]
pub(crate) struct Composer {
    pub table: &'static Decompositions<'static>,
    pub pairs: &'static Compositions<'static>,
    pub settled: Settled,
}

/// Which bytes show by themselves that their character stays as it is.
#[derive(Clone, Copy)]
pub(crate) enum Settled {
    /// Those of `identable_core::SETTLED_IN_NFC`.
    InNfc,
    /// Those of `identable_core::SETTLED_IN_NFKC`.
    InNfkc,
    /// None: too many words have a capital for the attempt to pay.
    Never,
}

impl Settled {
    #[inline]
    fn covers(self, bytes: &[u8]) -> bool {
        let first_unsettled_lead = match self {
            Self::InNfc => 0xCC,
            Self::InNfkc => 0xC2,
            Self::Never => return false,
        };
        let is_settled = |block: Block| {
            let exempt = block.with_bits(1).is(0xD1) | block.is(0xC3);
            block.between(first_unsettled_lead, 0xFF).unless(exempt).mask() == 0
        };
        // Other scripts should not pay for a failed attempt.
        bytes.first().is_some_and(|&first| (first < 0xCC) | (first & 0xFE == 0xD0))
            && bytes.chunks(Block::LEN).all(|chunk| is_settled(Block::load_unordered(chunk)))
    }
}

impl Composer {
    /// Reports whether the Canonical_Combining_Class of `c` is not 0.
    #[cfg(feature = "security")]
    pub fn is_non_starter(self, c: char) -> bool {
        let class = class_of(self.table, c);
        class.rank() != 0 && class != Class::JOINING_COMPOSITE
    }

    #[inline]
    pub fn is_normalized(self, text: &str) -> bool {
        self.first_doubt(text).is_none_or(|doubt| survives(self.table, self.pairs, text, doubt))
    }

    #[inline]
    pub fn normalize(self, text: &str) -> Cow<'_, str> {
        match self.first_doubt(text) {
            None => Cow::Borrowed(text),
            Some(doubt) => normalize_from(self.table, self.pairs, text, doubt),
        }
    }

    #[inline]
    pub fn append(self, text: &str, out: &mut String) {
        match self.first_doubt(text) {
            None => out.push_str(text),
            Some(doubt) => append_from(self.table, self.pairs, text, doubt, out),
        }
    }

    /// The folded form of a word's first letter and the rest of the word, if that letter is all that
    /// changes. A capital there is the usual reason for a word to.
    #[inline]
    pub fn split_capital(self, text: &str) -> Option<[&str; 2]> {
        let (class, rest) = self.table.classes.split_first(text.as_bytes())?;
        let (first, rest) = text.split_at(text.len() - rest.len());
        let first = first.chars().next().filter(|_| Class(class) == Class::REPLACED)?;
        let mapping = self.table.mappings.get(first).filter(|mapping| mapping.is_settled)?;
        let starts_afresh = rest.starts_with(|next| class_of(self.table, next).is_stable_starter());
        (starts_afresh && self.first_doubt(rest).is_none()).then_some([mapping.text, rest])
    }

    #[inline]
    pub fn first_doubt(self, text: &str) -> Option<usize> {
        if self.settled.covers(text.as_bytes()) {
            None
        } else {
            first_doubt_in_word(self.table, self.pairs, text)
        }
    }
}

/// Most words are of one script and have only stable starters, which needs no order to see.
#[inline]
fn first_doubt_in_word(
    table: &Decompositions<'_>,
    pairs: &Compositions<'_>,
    text: &str,
) -> Option<usize> {
    let (classes, mut bytes) = (&table.classes, text.as_bytes());
    let is_sure = match bytes.first() {
        // ASCII without its capitals is in `identable_core::SETTLED_WHEN_FOLDED` and both other lists.
        Some(..0xCC) => {
            let is_passed = |block: Block| block.between(1, 0xBF).unless(block.between(b'A', b'Z'));
            let or = |in_any, next: &[u8]| {
                in_any | classes.split_first(next).map_or(u8::MAX, |(class, _)| class)
            };
            Class(fold_other_chars(bytes, is_passed, 0, or)).is_stable_starter()
        }
        Some(0xCC..=0xDF) => {
            let in_any = fold_two_byte_chars(bytes, 0, |in_any, code_point| {
                in_any | classes.low[code_point]
            });
            in_any.is_some_and(|in_any| {
                Class(in_any).is_stable_starter()
                    || in_any < Class::JOINING.0 && has_marks_in_order(table, bytes)
            })
        }
        // The scripts before these have a virama or the like in most words.
        Some(0xE3..=0xED) => {
            let mut in_any = 0;
            while let [lead @ 0xE0..=0xEF, middle, last, ref rest @ ..] = *bytes {
                (in_any, bytes) = (in_any | classes.of_three_bytes([lead, middle, last]), rest);
            }
            bytes.is_empty() && Class(in_any).is_stable_starter()
        }
        _ => false,
    };
    if is_sure { None } else { first_doubt(table, pairs, text) }
}

/// For characters of two bytes each.
#[inline]
fn has_marks_in_order(table: &Decompositions<'_>, utf8: &[u8]) -> bool {
    let mut last = Class::PLAIN;
    utf8.chunks_exact(2).all(|pair| {
        let code_point = usize::from(pair[0] & 0x1F) << 6 | usize::from(pair[1] & 0x3F);
        let class = Class(table.classes.low[code_point]);
        !is_out_of_order(core::mem::replace(&mut last, class), class)
    })
}

/// A starter's rank wraps to the top, so one comparison is enough.
fn is_out_of_order(last: Class, class: Class) -> bool {
    class.rank().wrapping_sub(1) < last.rank().saturating_sub(1)
}

/// The offset of the first character that may not stay as it is: the quick check of UAX #15,
/// section 9.
fn first_doubt(table: &Decompositions<'_>, pairs: &Compositions<'_>, text: &str) -> Option<usize> {
    let (mut rest, mut last) = (text.as_bytes(), Class::PLAIN);
    while let Some((class, after)) = table.classes.split_first(rest) {
        let class = Class(class);
        if (class.0 >= Class::JOINING.0) | is_out_of_order(last, class) {
            let at = text.len() - rest.len();
            if !(class.kind() == Class::JOINING
                && last == Class::PLAIN
                && stands_apart(pairs, text, at))
            {
                return Some(at);
            }
        }
        (rest, last) = (after, class);
    }
    None
}

/// Reports whether the character at `at` does not compose with the one before it.
#[inline(never)]
fn stands_apart(pairs: &Compositions<'_>, text: &str, at: usize) -> bool {
    let (before, after) = text.split_at(at);
    let pair = before.chars().next_back().zip(after.chars().next());
    pair.is_none_or(|(first, second)| compose(pairs, first, second).is_none())
}

/// Where the segment with the character at `doubt` starts.
fn segment_start(table: &Decompositions<'_>, text: &str, doubt: usize) -> usize {
    text[..doubt].rfind(|c| class_of(table, c).is_stable_starter()).unwrap_or(0)
}

/// Takes apart the segment that `text` starts with, and returns the rest.
fn read_segment<'a>(table: &Decompositions<'_>, text: &'a str, segment: &mut Segment) -> &'a str {
    for (at, c) in text.char_indices() {
        let class = class_of(table, c);
        if at > 0 && class.is_stable_starter() {
            return &text[at..];
        }
        expand(table, c, class, &mut |part, class| segment.push(part, class));
    }
    ""
}

/// Reports whether normalizing changes nothing after all.
fn survives(
    table: &Decompositions<'_>,
    pairs: &Compositions<'_>,
    mut text: &str,
    mut doubt: usize,
) -> bool {
    let mut segment = Segment::new();
    loop {
        let class = text[doubt..].chars().next().map_or(Class::PLAIN, |c| class_of(table, c));
        if class.kind() == Class::REPLACED && class != Class::JOINING_COMPOSITE {
            return false;
        }
        let from_segment = &text[segment_start(table, text, doubt)..];
        text = read_segment(table, from_segment, &mut segment);
        let original = from_segment[..from_segment.len() - text.len()].chars();
        if !original.eq(segment.take_composed(pairs).iter().map(|&(c, _)| c)) {
            return false;
        }
        match first_doubt(table, pairs, text) {
            Some(next) => doubt = next,
            None => return true,
        }
    }
}

/// Out of line, so that text with no doubt in it does not pay for setting up a string.
#[inline(never)]
fn normalize_from<'t>(
    table: &Decompositions<'_>,
    pairs: &Compositions<'_>,
    text: &'t str,
    doubt: usize,
) -> Cow<'t, str> {
    rewritten(text, |out| append_from(table, pairs, text, doubt, out))
}

fn append_from(
    table: &Decompositions<'_>,
    pairs: &Compositions<'_>,
    mut text: &str,
    mut doubt: usize,
    out: &mut String,
) {
    let mut segment = Segment::new();
    loop {
        if let Some((replacement, rest)) = lone_replacement(table, &text[doubt..]) {
            out.push_str(&text[..doubt]);
            replacement.chars().for_each(|c| out.push(c));
            text = rest;
        } else {
            let start = segment_start(table, text, doubt);
            out.push_str(&text[..start]);
            text = read_segment(table, &text[start..], &mut segment);
            segment.take_composed(pairs).iter().for_each(|&(c, _)| out.push(c));
        }
        match first_doubt(table, pairs, text) {
            Some(next) => doubt = next,
            None => return out.push_str(text),
        }
    }
}

/// The replacement of the first character and the text after it, if neither neighbour can affect
/// it. Most capitals and compatibility characters are like that.
fn lone_replacement<'a, 't>(
    table: &Decompositions<'a>,
    text: &'t str,
) -> Option<(&'a str, &'t str)> {
    let settled_mapping = |c| table.mappings.get(c).filter(|mapping| mapping.is_settled);
    let mut chars = text.chars();
    let first = chars.next().filter(|&c| class_of(table, c) == Class::REPLACED)?;
    let (mapping, rest) = (settled_mapping(first)?, chars.as_str());
    let starts_afresh =
        |next| class_of(table, next).is_stable_starter() || settled_mapping(next).is_some();
    chars.next().is_none_or(starts_afresh).then_some((mapping.text, rest))
}

#[cfg(all(test, feature = "security"))]
mod tests {
    use alloc::format;

    use super::*;
    use crate::{Unicode, samples};

    #[test]
    fn the_fast_paths_equal_taking_everything_apart() {
        for &u in Unicode::releases() {
            let around = samples::chars(u)
                .flat_map(|c| [format!("{c}{c}"), format!("É{c}"), format!("{c}é")]);
            for text in samples::words().chain(around) {
                for composer in [u.nfc_composer(), u.nfkc_composer(), u.folding_composer()] {
                    let (table, mut all) = (composer.table, Segment::new());
                    text.chars().for_each(|c| {
                        expand(table, c, class_of(table, c), &mut |part, class| {
                            all.push(part, class)
                        })
                    });
                    let expected = all.take_composed(composer.pairs).iter().map(|&(c, _)| c);
                    assert!(composer.normalize(&text).chars().eq(expected), "{u} {text:?}");
                }
                let in_steps = u.folding_composer().normalize(&text);
                assert_eq!(u.nfkc_casefold(&text), in_steps, "{u} {text:?}");
            }
        }
    }
}
