//! The Bidirectional Algorithm (UAX #9), as far as `bidiSkeleton` needs it: text in display order.
//!
//! It works in place on one array of eight bytes a character, which for a short text is on the stack.
//! Only explicit controls make it allocate besides.

mod brackets;
mod class;
mod explicit;
mod sequence;

use alloc::{string::String, vec, vec::Vec};

use identable_core::{Lookup, RangeMap, RangeSet, numbering::BIDI_MARK};

pub(crate) use self::class::Class;
use self::{
    brackets::Inside,
    class::{Class::*, Level},
};
use crate::Unicode;

/// A text of up to this many characters needs no allocation.
const INLINE: usize = 64;

/// The direction of the paragraph that a string is displayed in.
///
/// ```
/// use identable::{Direction, UNICODE_18_0};
/// assert_eq!(UNICODE_18_0.bidi_skeleton(Direction::FirstStrong, "a<").as_bytes(), b"a<");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// Left to right (LTR).
    LeftToRight,
    /// Right to left (RTL).
    RightToLeft,
    /// The direction of the string's first strongly directional character, such as a letter (FS).
    FirstStrong,
}

/// A character on its way through the algorithm.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub c: char,
    original: Class,
    /// As the rules so far have changed it.
    class: Class,
    level: Level,
    state: State,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Pending,
    /// Pending, and the first of a pair of brackets.
    Opens(Inside),
    /// Pending, and the second.
    Closes,
    /// Removed by rule X9, or resolved.
    Settled,
}

impl Cell {
    const fn new(c: char, class: Class) -> Self {
        Self { c, original: class, class, level: Level::LEFT_TO_RIGHT, state: State::Pending }
    }

    fn is_pending(&self) -> bool {
        self.state != State::Settled
    }
}

/// What the algorithm reads of a release.
pub(crate) struct Bidi {
    classes: &'static Lookup<'static, u8>,
    mirrors: &'static RangeMap<'static, u32>,
    brackets: &'static RangeMap<'static, u32>,
    ignorables: RangeSet<'static>,
    deep_brackets_unpair_all: bool,
}

impl Bidi {
    #[inline(always)]
    pub fn of(unicode: Unicode) -> Self {
        Self {
            classes: unicode.tables().security.bidi_classes,
            mirrors: unicode.tables().security.mirrors,
            brackets: unicode.tables().scripts.brackets,
            ignorables: unicode.tables().default_ignorable,
            deep_brackets_unpair_all: unicode.tables().rules.deep_brackets_unpair_all,
        }
    }

    /// Hands `read` the characters of `text` from left to right, with each paragraph as one line.
    pub fn display<T>(
        &self,
        direction: Direction,
        text: &str,
        read: impl FnOnce(&[Cell]) -> T,
    ) -> T {
        self.resolve(direction, text, |cells| {
            paragraphs(cells).for_each(|line| self.reorder(line));
            read(cells)
        })
    }

    /// The same, as a string.
    #[inline]
    pub fn displayed(&self, direction: Direction, text: &str) -> String {
        self.display(direction, text, |cells| cells.iter().map(|cell| cell.c).collect())
    }

    /// The level of each character after rule L1, or `None` for one that rule X9 removes.
    #[inline]
    pub fn levels(&self, direction: Direction, text: &str) -> Vec<Option<u8>> {
        let level = |cell: &Cell| (!cell.original.is_removed()).then_some(cell.level.0);
        self.resolve(direction, text, |cells| cells.iter().map(level).collect())
    }

    fn resolve<T>(
        &self,
        direction: Direction,
        text: &str,
        read: impl FnOnce(&mut [Cell]) -> T,
    ) -> T {
        const BLANK: Cell = Cell::new(' ', WS);
        let (mut inline, mut spilled);
        let cells = match text.chars().count() {
            len @ ..=INLINE => {
                inline = [BLANK; INLINE];
                &mut inline[..len]
            }
            len => {
                spilled = vec![BLANK; len];
                &mut spilled[..]
            }
        };
        for (cell, c) in cells.iter_mut().zip(text.chars()) {
            *cell = Cell::new(c, Class::of(self.classes, c));
        }
        paragraphs(cells).for_each(|paragraph| self.resolve_paragraph(direction, paragraph));
        read(cells)
    }

    fn resolve_paragraph(&self, direction: Direction, cells: &mut [Cell]) {
        let level = match direction {
            Direction::RightToLeft => Level::RIGHT_TO_LEFT,
            Direction::FirstStrong if explicit::first_strong(cells, false) == R => {
                Level::RIGHT_TO_LEFT
            }
            Direction::LeftToRight | Direction::FirstStrong => Level::LEFT_TO_RIGHT,
        };
        explicit::set_levels(cells, level);
        explicit::for_each_sequence(cells, level, |sequence| sequence.resolve(self));
        reset_white_space(cells, level);
    }

    /// L2 to L4.
    fn reorder(&self, line: &mut [Cell]) {
        // A right-to-left letter and its marks are turned once more than the rest, which leaves the
        // marks after it.
        let is_reversed = |cell: &Cell| cell.level.is_right_to_left();
        let stays_with = |left: &Cell, right: &Cell| {
            is_reversed(right) && left.level == right.level && self.is_no_base(right)
        };
        line.chunk_by_mut(stays_with).for_each(<[Cell]>::reverse);

        let highest = line.iter().map(|cell| cell.level.0).max().unwrap_or(0);
        for level in (1..=highest).rev() {
            line.split_mut(|cell| cell.level.0 < level).for_each(<[Cell]>::reverse);
        }
        // Only a neutral can have a mirror image.
        for cell in line.iter_mut().filter(|cell| cell.original == ON && is_reversed(cell)) {
            let mirror = char::from_u32(self.mirrors.get(cell.c.into()));
            cell.c = mirror.filter(|&mirror| mirror != '\0').unwrap_or(cell.c);
        }
    }

    /// A mark, or an invisible character that rule X9 removes. If a joiner were taken for a base, it
    /// would carry the marks after it over to another letter.
    fn is_no_base(&self, cell: &Cell) -> bool {
        self.classes.get(cell.c.into()) & BIDI_MARK != 0
            || cell.original.is_removed() && self.ignorables.contains(cell.c.into())
    }
}

/// P1.
fn paragraphs(cells: &mut [Cell]) -> impl Iterator<Item = &mut [Cell]> {
    cells.split_inclusive_mut(|cell| cell.original == B)
}

/// L1. A removed character keeps its place, at the level of the one before it (section 5.2).
fn reset_white_space(line: &mut [Cell], paragraph: Level) {
    let mut previous = paragraph;
    for cell in &mut *line {
        cell.level = match cell.original {
            B | S => paragraph,
            class if class.is_removed() => previous,
            _ => cell.level,
        };
        previous = cell.level;
    }
    let mut is_trailing = true;
    for cell in line.iter_mut().rev() {
        is_trailing = match cell.original {
            B | S => true,
            WS | PDI => is_trailing,
            class => is_trailing && (class.opens_isolate() || class.is_removed()),
        };
        if is_trailing {
            cell.level = paragraph;
        }
    }
}
