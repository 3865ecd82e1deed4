//! A profile's syntax as a regular expression, in no notation.

mod unfold;

use std::ops::RangeInclusive;

use identable_generator::CodePointSet;

use super::is_plain;
use crate::{
    UnicodeSet,
    generate::error::{GenerateError, Result},
    profile::{Automaton, Sets},
};

/// The first match of an expression is also its longest, so every kind of engine finds the same one.
#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Chars(CodePointSet),
    Sequence(Vec<Self>),
    Choice(Vec<Self>),
    Repeat(Box<Self>, Times),
    Before(Box<Self>),
    NotBefore(Box<Self>),
    /// The end of the text, as Python has it.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Times {
    AtMostOnce,
    Any,
    AtLeastOnce,
}

/// Whether a notation has [`Expression::NotBefore`].
#[derive(Clone, Copy, PartialEq)]
pub enum Lookahead {
    Available,
    Lacking,
}

/// How a notation writes an expression.
pub struct Notation {
    /// Writes some characters as one item.
    pub chars: fn(&CodePointSet) -> String,
    pub open_group: &'static str,
    /// What stands between two items, and on both sides of `|`.
    pub space: &'static str,
}

impl Expression {
    pub const EMPTY: Self = Self::Sequence(Vec::new());

    /// An identifier or another token, in two parts: all before its Final character, and that character.
    pub fn token(syntax: &Sets, lookahead: Lookahead) -> Result<[Self; 2]> {
        let last = Self::Chars(syntax.last.code_points.clone()).repeated(Times::AtMostOnce);
        let before = Sets { last: UnicodeSet::default(), ..syntax.clone() };
        Ok([Self::before_final(&before, lookahead)?, last])
    }

    fn before_final(syntax: &Sets, lookahead: Lookahead) -> Result<Self> {
        if !is_plain(syntax) {
            let automaton = Automaton::new(syntax).ok_or_else(GenerateError::too_many_strings)?;
            return unfold::identifier(&automaton, lookahead);
        }
        let [start, continuing, medial] = [&syntax.start, &syntax.continuing, &syntax.medial]
            .map(|set| Self::Chars(set.code_points.clone()));
        let part = Self::sequence([medial, continuing.clone().repeated(Times::AtLeastOnce)]);
        Ok(Self::sequence([start, continuing.repeated(Times::Any), part.repeated(Times::Any)]))
    }

    /// One character or string of `set`.
    pub fn member(set: &UnicodeSet) -> Result<Self> {
        Self::before_final(&Sets { start: set.clone(), ..Sets::default() }, Lookahead::Lacking)
    }

    pub fn sequence(items: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for item in items {
            match item {
                Self::Sequence(items) => flat.extend(items),
                item if item.is_impossible() => return item,
                item => flat.push(item),
            }
        }
        if flat.len() == 1 { flat.remove(0) } else { Self::Sequence(flat) }
    }

    pub fn choice(items: impl IntoIterator<Item = Self>) -> Self {
        let mut items = Vec::from_iter(items.into_iter().filter(|item| !item.is_impossible()));
        match &items[..] {
            [] => Self::Chars(CodePointSet::default()),
            [_] => items.remove(0),
            [others @ .., last] if *last == Self::EMPTY => {
                Self::choice(others.to_vec()).repeated(Times::AtMostOnce)
            }
            _ => Self::Choice(items),
        }
    }

    pub fn repeated(self, times: Times) -> Self {
        match (self.is_impossible(), times) {
            (true, Times::AtLeastOnce) => self,
            (true, _) => Self::EMPTY,
            (false, _) => Self::Repeat(Box::new(self), times),
        }
    }

    pub fn required(self) -> Self {
        Self::Before(Box::new(self))
    }

    pub fn forbidden(self) -> Self {
        if self.is_impossible() { Self::EMPTY } else { Self::NotBefore(Box::new(self)) }
    }

    pub fn is_impossible(&self) -> bool {
        matches!(self, Self::Chars(chars) if chars.is_empty())
    }

    /// The text of the expression. It is safe to put other text on either side.
    pub fn written(&self, notation: &Notation) -> String {
        let Notation { chars, open_group, space } = notation;
        let each = |items: &[Self]| Vec::from_iter(items.iter().map(|item| item.written(notation)));
        match self {
            Self::Chars(set) => chars(set),
            Self::Sequence(items) => each(items).join(space),
            Self::Choice(items) => {
                format!("{open_group}{})", each(items).join(&format!("{space}|{space}")))
            }
            Self::End => r"\Z".into(),
            Self::Before(item) => format!("(?={})", item.written(notation)),
            Self::NotBefore(item) => format!("(?!{})", item.written(notation)),
            Self::Repeat(item, times) => {
                let sign = match times {
                    Times::AtMostOnce => '?',
                    Times::Any => '*',
                    Times::AtLeastOnce => '+',
                };
                match **item {
                    Self::Chars(_) | Self::Choice(_) => format!("{}{sign}", item.written(notation)),
                    _ => format!("{open_group}{}){sign}", item.written(notation)),
                }
            }
        }
    }
}

/// `[a-z_]`, with all but ASCII letters, digits and `_` written by `escape`.
pub fn class(
    ranges: impl IntoIterator<Item = RangeInclusive<u32>>,
    escape: fn(u32) -> String,
) -> String {
    let literal = |c: u32| match char::from_u32(c) {
        Some(c) if c.is_ascii_alphanumeric() || c == '_' => c.into(),
        _ => escape(c),
    };
    let range = |range: RangeInclusive<u32>| match range.into_inner() {
        (first, last) if first == last => literal(first),
        (first, last) if first + 1 == last => literal(first) + &literal(last),
        (first, last) => format!("{}-{}", literal(first), literal(last)),
    };
    match String::from_iter(ranges.into_iter().map(range)) {
        // Few engines take `[]`.
        none if none.is_empty() => format!("[^{}-{}]", escape(0), escape(char::MAX.into())),
        members => format!("[{members}]"),
    }
}

/// The same, as a choice of short classes, for a grammar whose lines can break between them.
pub fn short_classes(set: &CodePointSet, escape: fn(u32) -> String) -> String {
    let ranges = Vec::from_iter(set.ranges());
    let classes = Vec::from_iter(ranges.chunks(3).map(|few| class(few.iter().cloned(), escape)));
    if classes.len() == 1 { classes.concat() } else { format!("({})", classes.join(" | ")) }
}

/// `\u00E9` or `\U0001F600`, as Python and re2c have it.
pub fn fixed_width_escape(c: u32) -> String {
    if c <= 0xFFFF { format!("\\u{c:04X}") } else { format!("\\U{c:08X}") }
}

/// `\u00E9` or `\u{1F600}`, as JavaScript and ANTLR have it.
pub fn braced_escape(c: u32) -> String {
    if c <= 0xFFFF { format!("\\u{c:04X}") } else { format!("\\u{{{c:X}}}") }
}
