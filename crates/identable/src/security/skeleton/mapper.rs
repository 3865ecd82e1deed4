//! The internal skeleton.
//!
//! The table holds each character's finished skeleton. Joining those is right unless a mark meets a
//! mark, and only then are the standard's steps taken one by one.

use core::str;

use identable_core::{Decompositions, PLANE, Skeletons, hangul};

use super::sink::Sink;
use crate::{Direction, normalization::decompose::Decomposer};

#[derive(Clone, Copy)]
pub(super) struct Mapper {
    pub table: &'static Skeletons<'static>,
    pub canonical: &'static Decompositions<'static>,
}

/// What the headers of a text's characters add up to.
#[derive(Clone, Copy)]
struct Summary {
    in_any: u8,
    marks_meet: bool,
}

impl Mapper {
    #[inline]
    pub fn append(self, chars: impl Iterator<Item = char> + Clone, out: &mut impl Sink) {
        let start = out.len();
        if join(self.table, chars.clone(), out).marks_meet {
            out.truncate(start);
            self.append_by_letter(chars, out);
        }
    }

    /// Appends the bidi skeleton of text that has no right-to-left character, or that is right-to-left
    /// words and perhaps a number. For any other it appends nothing, and returns false.
    ///
    /// The standard's test for the first kind is the absence of the classes R and AL. That overlooks
    /// Arabic digits and the right-to-left controls, which reorder text too.
    #[inline]
    pub fn append_if_plain(self, direction: Direction, text: &str, out: &mut impl Sink) -> bool {
        let start = out.len();
        if !text.starts_with(|c| is_right_to_left_letter(self.table.entry(c).0)) {
            if direction == Direction::RightToLeft {
                return false;
            }
            let is_plain = self.append_if_apart(text.chars(), out);
            if !is_plain {
                out.truncate(start);
            }
            return is_plain;
        }
        // A number at the end is displayed first, from left to right.
        let words = text.trim_end_matches(|c: char| c.is_ascii_digit());
        let has_number = words.len() < text.len();
        if has_number {
            join(self.table, text[words.len()..].chars(), out);
        }
        let is_plain = self.append_right_to_left(words, has_number, out);
        if !is_plain {
            out.truncate(start);
        }
        is_plain
    }

    /// Appends the letters from the last to the first, each with its marks after it (rule L3).
    ///
    /// Gives up at anything else but a separator that `is_enclosed`: that has a letter or a number
    /// after it, and so runs with the letters (rule N1).
    #[inline]
    fn append_right_to_left(self, text: &str, mut is_enclosed: bool, out: &mut impl Sink) -> bool {
        let (mut chars, mut end) = (text.chars(), text.len());
        while let Some(c) = chars.next_back() {
            let header = self.table.entry(c).0;
            if is_nonspacing(header) {
                continue;
            }
            let is_base = is_right_to_left_letter(header)
                || is_enclosed && matches!(c, ' ' | '-' | '.' | '_');
            if !is_base || header & Skeletons::STARTS_WITH_MARK != 0 {
                return false;
            }
            let start = chars.as_str().len();
            match end - start == c.len_utf8() {
                true => _ = append_char(self.table, c, out),
                false => self.append_with_marks(text[start..end].chars(), out),
            }
            (end, is_enclosed) = (start, true);
        }
        true
    }

    /// Joins the skeletons of a letter and its marks, or takes the steps if marks meet.
    #[inline(never)]
    fn append_with_marks(
        self,
        mut letter: impl Iterator<Item = char> + Clone,
        out: &mut impl Sink,
    ) {
        let start = out.len();
        if join(self.table, letter.clone(), out).marks_meet {
            out.truncate(start);
            self.append_in_steps(&mut letter, out);
        }
    }

    /// Joins the skeletons of `chars`, and reports whether that is their skeleton in a left-to-right
    /// paragraph: whether no marks meet, and nothing is reordered.
    #[inline(always)]
    pub fn append_if_apart(self, chars: impl Iterator<Item = char>, out: &mut impl Sink) -> bool {
        let summary = join(self.table, chars, out);
        !summary.marks_meet && summary.in_any & Skeletons::REORDERS == 0
    }

    /// Takes the steps only for the letters on which marks meet.
    #[inline(never)]
    fn append_by_letter(self, mut chars: impl Iterator<Item = char> + Clone, out: &mut impl Sink) {
        // A character with an empty skeleton brings its neighbours together.
        let joins_last = |c: &char| {
            let header = self.table.entry(*c).0;
            header & Skeletons::STARTS_WITH_MARK != 0 || header & Skeletons::LEN == 0
        };
        loop {
            let letter = chars.clone();
            let Some(first) = chars.next() else { return };
            match chars.clone().take_while(joins_last).count() {
                0 => _ = append_char(self.table, first, out),
                marks => {
                    chars.nth(marks - 1);
                    self.append_with_marks(letter.take(1 + marks), out);
                }
            }
        }
    }

    /// NFD, then the prototypes without the ignorables, then NFD again.
    #[inline(never)]
    pub fn append_in_steps(self, chars: &mut dyn Iterator<Item = char>, out: &mut impl Sink) {
        let mut write = |c: char| {
            let mut utf8 = [0; size_of::<u64>()];
            let len = c.encode_utf8(&mut utf8).len();
            out.push_short(u64::from_le_bytes(utf8), len as u8);
        };
        let [mut first, mut second] = [(); 2].map(|()| Decomposer::new(self.canonical));
        let mut map = |c: char| match self.table.get(c).map(str::from_utf8) {
            Some(Ok(prototype)) => prototype.chars().for_each(|part| second.push(part, &mut write)),
            _ => second.push(c, &mut write),
        };
        chars.for_each(|c| first.push(c, &mut map));
        first.finish(&mut map);
        second.finish(&mut write);
    }
}

#[inline]
fn join(table: &Skeletons<'_>, chars: impl Iterator<Item = char>, out: &mut impl Sink) -> Summary {
    let (mut in_any, mut meetings, mut last) = (0, 0, 0);
    for c in chars {
        let header = append_char(table, c, out);
        in_any |= header;
        meetings |= last & header << 1;
        last = header;
    }
    const { assert!(Skeletons::STARTS_WITH_MARK << 1 == Skeletons::ENDS_WITH_MARK) };
    Summary { in_any, marks_meet: meetings & Skeletons::ENDS_WITH_MARK != 0 }
}

const DIRECTION: u8 = Skeletons::RIGHT_TO_LEFT | Skeletons::REORDERS;

fn is_right_to_left_letter(header: u8) -> bool {
    header & DIRECTION == DIRECTION
}

fn is_nonspacing(header: u8) -> bool {
    header & DIRECTION == Skeletons::RIGHT_TO_LEFT
}

/// Returns the character's header.
#[inline(always)]
fn append_char(table: &Skeletons<'_>, c: char, out: &mut impl Sink) -> u8 {
    let (header, mut text) = table.entry(c);
    let len = header & Skeletons::LEN;
    if len == Skeletons::LONG {
        append_long(table, c, out);
        return header;
    }
    if c.len_utf8() > 2 {
        text |= wide_utf8(c) * u64::from(header & Skeletons::COPY != 0);
    }
    out.push_short(text, len);
    header
}

/// The three or four bytes of `c`, the first lowest.
#[inline]
fn wide_utf8(c: char) -> u64 {
    let c = u64::from(c);
    let last_three = (c >> 12 & 0x3F) | (c >> 6 & 0x3F) << 8 | (c & 0x3F) << 16 | 0x80_8080;
    if c < PLANE.into() { last_three | 0xE0 } else { last_three << 8 | c >> 18 | 0xF0 }
}

#[inline(never)]
fn append_long(table: &Skeletons<'_>, c: char, out: &mut impl Sink) {
    let Some((lead, vowel, trail)) = hangul::decompose(c) else {
        return out.push_slice(table.get(c).unwrap_or_default());
    };
    // Half of all syllables have a trail, so one that has none gets an empty one, and no branch.
    for (jamo, is_there) in [(lead, true), (vowel, true), (trail.unwrap_or(lead), trail.is_some())]
    {
        let (header, text) = table.entry(jamo);
        match (header & Skeletons::LEN) * u8::from(is_there) {
            Skeletons::LONG => out.push_slice(table.get(jamo).unwrap_or_default()),
            len => out.push_short(text, len),
        }
    }
}
