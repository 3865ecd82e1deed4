//! Unlikely sequences of combining marks (section 5.4).
//!
//! They are sought in the NFD, so that a mark inside a composite counts like one after it.

use alloc::{string::String, vec::Vec};

use identable_core::{
    Decompositions, Levels,
    context::{ABOVE, DOT, HIDES_DOT},
};

use super::{context::Contexts, joiners::is_joiner};
use crate::{
    GeneralCategory, Unicode,
    normalization::decompose::{for_each_part, traced},
};

pub(crate) const MOST_MARKS: usize = 4;

/// Why a mark is unlikely to be meant.
#[derive(Clone, Copy)]
pub(crate) enum Unlikely {
    Repeated,
    TooMany,
    Hidden,
}

impl Unicode {
    /// Reports whether `text` repeats a nonspacing mark, has more than four such marks in a row, or has a
    /// dot that its letter hides (UTS #39, section 5.4). To learn which problem it is and where, use a
    /// [`Checker`](crate::Checker).
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.has_unlikely_marks("i\u{307}")); // COMBINING DOT ABOVE
    /// assert!(!identable::UNICODE_18_0.has_unlikely_marks("Việt"));
    /// ```
    #[inline(always)]
    pub fn has_unlikely_marks(self, text: &str) -> bool {
        !self.unlikely_marks(text).is_empty()
    }

    /// Each unlikely mark, with the offset of the character that it is from.
    #[inline(always)]
    pub(crate) fn unlikely_marks(self, text: &str) -> Vec<(Unlikely, usize)> {
        find_unlikely(&Contexts::of(self), text)
    }
}

fn find_unlikely(contexts: &Contexts, text: &str) -> Vec<(Unlikely, usize)> {
    let mut found = Vec::new();
    if text.is_ascii() {
        return found;
    }
    let mut parts = traced(contexts.nfc.table, text);
    // A joiner between two marks does not put them on different letters.
    parts.retain(|part| !is_joiner(part.c));
    // Some vowel signs, such as U+16121, are encoded as the same mark twice.
    let is_one_sign = |c: char| !contexts.nfc.is_normalized(&String::from_iter([c, c]));
    let (mut marks_in_a_row, mut copies, mut would_hide_dot) = (0, 0, false);
    for (at, part) in parts.iter().enumerate() {
        let category = contexts.category(part.c);
        let is_nonspacing =
            matches!(category, GeneralCategory::NonspacingMark | GeneralCategory::EnclosingMark);
        marks_in_a_row = if is_nonspacing { marks_in_a_row + 1 } else { 0 };
        copies = if marks_in_a_row > 1 && parts[at - 1].c == part.c { copies + 1 } else { 1 };
        if copies > 2 || copies == 2 && !is_one_sign(part.c) {
            found.push((Unlikely::Repeated, part.origin));
        }
        if marks_in_a_row == MOST_MARKS + 1 {
            found.push((Unlikely::TooMany, part.origin));
        }
        if would_hide_dot && contexts.has(part.c, DOT) {
            found.push((Unlikely::Hidden, part.origin));
        }
        // A mark below or beside the letter leaves the place above it free.
        let is_elsewhere = part.rank != 0 && !contexts.has(part.c, ABOVE);
        if !is_elsewhere && !contexts.ignorables.contains(part.c.into()) {
            would_hide_dot = contexts.has(part.c, HIDES_DOT);
        }
    }
    found
}

/// Reports whether no run of marks in `text` is too long or has one twice. Each of its characters must
/// be `Levels::PLAIN`, which rules out a hidden dot.
pub(crate) fn has_plain_marks(
    levels: &Levels<'_>,
    canonical: &Decompositions<'_>,
    text: &str,
) -> bool {
    let (mut run, mut len, mut is_plain) = (['\0'; MOST_MARKS], 0, true);
    for c in text.chars() {
        let mask = levels.mask(c);
        let mut is_base = mask & Levels::STARTS_CLEAR != 0;
        len = if is_base { 0 } else { len };
        if !is_base || mask & Levels::ENDS_CLEAR == 0 {
            for_each_part(canonical, c, |part| {
                if !core::mem::take(&mut is_base) {
                    is_plain &= len < MOST_MARKS && !run[..len].contains(&part);
                    run[len % MOST_MARKS] = part;
                    len += 1;
                }
            });
        }
    }
    is_plain
}
