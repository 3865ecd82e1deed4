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
use crate::block::Block;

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
    #[inline(always)]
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
    #[inline(always)]
    pub fn is_non_starter(self, c: char) -> bool {
        let class = class_of(self.table, c);
        class.rank() != 0 && class != Class::JOINING_COMPOSITE
    }

    #[inline(always)]
    pub fn is_normalized(self, text: &str) -> bool {
        self.first_doubt(text).is_none_or(|doubt| survives(self.table, self.pairs, text, doubt))
    }

    #[inline(always)]
    pub fn normalize(self, text: &str) -> Cow<'_, str> {
        match self.first_doubt(text) {
            None => Cow::Borrowed(text),
            Some(doubt) => normalize_from(self.table, self.pairs, text, doubt),
        }
    }

    #[inline(always)]
    pub fn append(self, text: &str, out: &mut String) {
        match self.first_doubt(text) {
            None => out.push_str(text),
            Some(doubt) => append_from(self.table, self.pairs, text, doubt, out),
        }
    }

    #[inline(always)]
    pub fn first_doubt(self, text: &str) -> Option<usize> {
        if self.settled.covers(text.as_bytes()) {
            None
        } else {
            first_doubt(self.table, self.pairs, text)
        }
    }
}

/// The offset of the first character that may not stay as it is: the quick check of UAX #15,
/// section 9.
fn first_doubt(table: &Decompositions<'_>, pairs: &Compositions<'_>, text: &str) -> Option<usize> {
    let (mut rest, mut last) = (text.as_bytes(), Class::PLAIN);
    while let Some((class, after)) = table.classes.split_first(rest) {
        let class = Class(class);
        // A starter's rank wraps to the top, so one comparison finds a mark that is out of order.
        if (class.0 >= Class::JOINING.0)
            | (class.rank().wrapping_sub(1) < last.rank().saturating_sub(1))
        {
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
    before
        .chars()
        .next_back()
        .zip(after.chars().next())
        .is_none_or(|(first, second)| compose(pairs, first, second).is_none())
}

/// Where the segment with the character at `doubt` starts.
#[inline]
fn segment_start(table: &Decompositions<'_>, text: &str, doubt: usize) -> usize {
    text[..doubt].rfind(|c| class_of(table, c).is_stable_starter()).unwrap_or(0)
}

/// Takes apart the segment that `text` starts with, and returns the rest.
#[inline]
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
#[inline]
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
