//! The characters that normalization must look at together: a starter and what may join it.

use alloc::vec::Vec;

use identable_core::{Class, Compositions, Decompositions, hangul};

/// Room for any segment of real text. Longer ones move to the heap.
const INLINE: usize = 12;

pub(crate) type Classed = (char, Class);

pub(crate) struct Segment {
    inline: [Classed; INLINE],
    len: usize,
    /// All the characters, once there have been more than fit inline.
    spilled: Vec<Classed>,
}

impl Segment {
    pub fn new() -> Self {
        Self { inline: [('\0', Class::PLAIN); INLINE], len: 0, spilled: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[inline]
    pub fn push(&mut self, c: char, class: Class) {
        match self.inline.get_mut(self.len) {
            Some(slot) => *slot = (c, class),
            None => self.spill((c, class)),
        }
        self.len += 1;
    }

    #[cold]
    fn spill(&mut self, next: Classed) {
        if self.len == INLINE {
            self.spilled.clear();
            self.spilled.extend(self.inline);
        }
        self.spilled.push(next);
    }

    /// Empties the segment, and returns what it held in canonical order.
    pub fn take_ordered(&mut self) -> &mut [Classed] {
        let chars =
            self.inline.get_mut(..core::mem::take(&mut self.len)).unwrap_or(&mut self.spilled);
        let is_misplaced =
            |pair: &[Classed]| pair[1].1.rank() != 0 && pair[1].1.rank() < pair[0].1.rank();
        if chars.windows(2).any(is_misplaced) {
            reorder(chars);
        }
        chars
    }

    /// Empties the segment, and returns what it held in composed form (UAX #15, D117).
    pub fn take_composed(&mut self, pairs: &Compositions<'_>) -> &[Classed] {
        let chars = self.take_ordered();
        let mut starter: Option<usize> = None;
        let mut kept = 0;
        for at in 0..chars.len() {
            let (c, class) = chars[at];
            if let Some(starter) = starter.filter(|_| class.kind() == Class::JOINING) {
                let is_blocked = kept > starter + 1 && chars[kept - 1].1.rank() >= class.rank();
                let composite = if is_blocked { None } else { compose(pairs, chars[starter].0, c) };
                if let Some(composite) = composite {
                    chars[starter].0 = composite;
                    continue;
                }
            }
            if class.rank() == 0 {
                starter = Some(kept);
            }
            chars[kept] = (c, class);
            kept += 1;
        }
        &chars[..kept]
    }
}

#[cold]
fn reorder(chars: &mut [Classed]) {
    for marks in chars.split_mut(|(_, class)| class.rank() == 0) {
        marks.sort_by_key(|(_, class)| class.rank());
    }
}

/// Returns the primary composite of two characters.
pub(crate) fn compose(pairs: &Compositions<'_>, first: char, second: char) -> Option<char> {
    hangul::compose(first, second).or_else(|| pairs.get(first, second))
}

#[inline]
pub(crate) fn class_of(table: &Decompositions<'_>, c: char) -> Class {
    Class(table.classes.get(c.into()))
}

/// Feeds `sink` the full decomposition of `c`, whose class is `class`.
pub(crate) fn expand(
    table: &Decompositions<'_>,
    c: char,
    class: Class,
    sink: &mut impl FnMut(char, Class),
) {
    if class.has_mapping() { expand_mapped(table, c, sink) } else { sink(c, class) }
}

fn expand_mapped(table: &Decompositions<'_>, c: char, sink: &mut impl FnMut(char, Class)) {
    if let Some((lead, vowel, trail)) = hangul::decompose(c) {
        sink(lead, Class::PLAIN);
        sink(vowel, Class::JOINING);
        trail.into_iter().for_each(|trail| sink(trail, Class::JOINING));
    } else if let Some(mapping) = table.mappings.get(c) {
        mapping.text.chars().for_each(|part| expand(table, part, class_of(table, part), sink));
    }
}
