//! NFD and NFKD.

use alloc::{borrow::Cow, string::String};

use identable_core::{Class, Decompositions};

use super::{
    rewritten,
    segment::{Segment, class_of, expand},
};

#[inline]
pub(crate) fn is_normalized(table: &Decompositions<'_>, text: &str) -> bool {
    first_change(table, text).is_none()
}

#[inline]
pub(crate) fn normalize<'a>(table: &Decompositions<'_>, text: &'a str) -> Cow<'a, str> {
    match first_change(table, text) {
        None => Cow::Borrowed(text),
        Some(at) => rewritten(text, |out| append_from(table, text, at, out)),
    }
}

#[inline]
pub(crate) fn append(table: &Decompositions<'_>, text: &str, out: &mut String) {
    match first_change(table, text) {
        None => out.push_str(text),
        Some(at) => append_from(table, text, at, out),
    }
}

/// The offset of the first character that decomposes or is out of order.
fn first_change(table: &Decompositions<'_>, text: &str) -> Option<usize> {
    let (mut rest, mut last_rank) = (text.as_bytes(), 0);
    while let Some((class, after)) = table.classes.split_first(rest) {
        let class = Class(class);
        if class.has_mapping() | ((class.rank() != 0) & (class.rank() < last_rank)) {
            return Some(text.len() - rest.len());
        }
        (rest, last_rank) = (after, class.rank());
    }
    None
}

fn append_from(table: &Decompositions<'_>, text: &str, first_change: usize, out: &mut String) {
    // The marks just before the change may have to move.
    let kept = text[..first_change].trim_end_matches(|c| class_of(table, c).rank() != 0);
    out.push_str(kept);
    let (mut decomposer, mut write) = (Decomposer::new(table), |c| out.push(c));
    text[kept.len()..].chars().for_each(|c| decomposer.push(c, &mut write));
    decomposer.finish(&mut write);
}

/// Decomposes a stream of characters. It holds back marks until their order is known.
pub(crate) struct Decomposer<'a> {
    table: &'a Decompositions<'a>,
    marks: Segment,
}

impl<'a> Decomposer<'a> {
    pub fn new(table: &'a Decompositions<'a>) -> Self {
        Self { table, marks: Segment::new() }
    }

    pub fn push(&mut self, c: char, sink: &mut impl FnMut(char)) {
        expand(self.table, c, class_of(self.table, c), &mut |part, class: Class| {
            if class.rank() != 0 {
                return self.marks.push(part, class);
            }
            if !self.marks.is_empty() {
                self.finish(sink);
            }
            sink(part);
        });
    }

    pub fn finish(&mut self, sink: &mut impl FnMut(char)) {
        self.marks.take_ordered().iter().for_each(|&(mark, _)| sink(mark));
    }
}

/// Feeds `sink` the full decomposition of `c`.
#[cfg(feature = "security")]
pub(crate) fn for_each_part(table: &Decompositions<'_>, c: char, mut sink: impl FnMut(char)) {
    expand(table, c, class_of(table, c), &mut |part, _| sink(part));
}

/// A character of a decomposed text.
#[cfg(feature = "security")]
pub(crate) struct Part {
    pub c: char,
    /// 0 for a starter.
    pub rank: u8,
    /// The offset of the character that it is from.
    pub origin: usize,
}

/// The decomposed form of `text`, with where each part came from.
#[cfg(feature = "security")]
pub(crate) fn traced(table: &Decompositions<'_>, text: &str) -> alloc::vec::Vec<Part> {
    let mut parts = alloc::vec::Vec::with_capacity(text.len());
    for (origin, c) in text.char_indices() {
        expand(table, c, class_of(table, c), &mut |c, class| {
            parts.push(Part { c, rank: class.rank(), origin })
        });
    }
    parts.split_mut(|part| part.rank == 0).for_each(|marks| marks.sort_by_key(|mark| mark.rank));
    parts
}
