//! The syntax of set expressions (UTS #35, "Unicode Sets"). They are evaluated as they are read.

use std::ops::RangeInclusive;

use identable::Unicode;

use super::{
    ParseUnicodeSetError, UnicodeSet,
    property::{Absent, Name, Resolver},
};
use crate::{EXPRESSION_LIMIT, NESTING_LIMIT};

type Result<T> = std::result::Result<T, ParseUnicodeSetError>;

pub(super) fn parse(text: &str, unicode: Unicode, absent: Absent) -> Result<UnicodeSet> {
    if text.len() > EXPRESSION_LIMIT {
        let cause =
            format!("the expression is longer than the limit of {} KiB", EXPRESSION_LIMIT >> 10);
        return Err(ParseUnicodeSetError::new(
            0..0,
            cause,
            "write neighbouring characters as ranges",
        ));
    }
    let mut parser = Parser { text, at: 0, resolver: Resolver { unicode, absent } };
    if !parser.is_at_set() {
        return Err(parser.error_here(
            "a set starts with `[` or `\\p{`",
            "write it as `[a-z]` or `\\p{Letter}`",
        ));
    }
    let set = parser.set(1)?;
    match parser.peek() {
        Some(_) => Err(parser
            .error_here("there is more after the set", "put the whole in one pair of brackets")),
        None => Ok(set),
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    resolver: Resolver,
}

/// The members of a pair of brackets so far. Single ranges wait, so that they are merged only once.
/// Strings change in place, since a copy of them all for each operand would take quadratic time.
#[derive(Default)]
struct Members {
    set: UnicodeSet,
    ranges: Vec<RangeInclusive<u32>>,
}

impl Members {
    fn merge_ranges(&mut self) {
        if !self.ranges.is_empty() {
            self.set.code_points = &self.set.code_points | &self.ranges.drain(..).collect();
        }
    }

    fn add(&mut self, operand: UnicodeSet) {
        self.set.code_points = &self.set.code_points | &operand.code_points;
        self.set.strings.extend(operand.strings);
    }

    fn subtract(&mut self, operand: &UnicodeSet) {
        self.merge_ranges();
        self.set.code_points = &self.set.code_points - &operand.code_points;
        for string in &operand.strings {
            self.set.strings.remove(string);
        }
    }

    /// What is copied here is never more than the operand.
    fn intersect(&mut self, operand: &UnicodeSet) {
        self.merge_ranges();
        self.set = &self.set & operand;
    }

    fn finish(mut self) -> UnicodeSet {
        self.merge_ranges();
        self.set
    }
}

impl<'a> Parser<'a> {
    /// The text that is left, after any white space.
    fn rest(&mut self) -> &'a str {
        let rest = self.text[self.at..]
            .trim_start_matches(|c| self.resolver.unicode.is_pattern_white_space(c));
        self.at = self.text.len() - rest.len();
        rest
    }

    fn peek(&mut self) -> Option<char> {
        self.rest().chars().next()
    }

    fn eat(&mut self, token: char) -> bool {
        let is_there = self.peek() == Some(token);
        self.at += if is_there { token.len_utf8() } else { 0 };
        is_there
    }

    fn is_at_set(&mut self) -> bool {
        let rest = self.rest();
        ["[", "\\p", "\\P"].iter().any(|opening| rest.starts_with(opening))
    }

    fn error_here(&mut self, cause: &str, remedy: &str) -> ParseUnicodeSetError {
        let len = self.peek().map_or(0, char::len_utf8);
        ParseUnicodeSetError::new(self.at..self.at + len, cause, remedy)
    }

    fn set(&mut self, depth: usize) -> Result<UnicodeSet> {
        let rest = self.rest();
        let forms =
            [("[:^", ":]", true), ("[:", ":]", false), ("\\p{", "}", false), ("\\P{", "}", true)];
        match forms.into_iter().find(|(opening, ..)| rest.starts_with(opening)) {
            Some((opening, closing, is_negated)) => self.property(opening, closing, is_negated),
            None if !rest.starts_with('[') => {
                Err(self.error_here("`\\p` needs braces", "write it as `\\p{L}`"))
            }
            None if depth > NESTING_LIMIT => Err(self.error_here(
                &format!("sets nest deeper than the limit of {NESTING_LIMIT}"),
                "drop some brackets",
            )),
            None => self.brackets(depth),
        }
    }

    fn property(&mut self, opening: &str, closing: &str, is_negated: bool) -> Result<UnicodeSet> {
        let start = self.at + opening.len();
        let Some(len) = self.text[start..].find(closing) else {
            let remedy = format!(
                "end it with `{closing}`{}",
                if closing == ":]" { ", or write a colon as `\\:`" } else { "" }
            );
            return Err(ParseUnicodeSetError::new(
                self.at..start,
                "the property is not closed",
                remedy,
            ));
        };
        self.at = start + len + closing.len();
        let query = &self.text[start..start + len];
        let name = |from: usize, to: usize| Name::trimmed(&query[from..to], start + from);
        let (set, is_unequal) =
            match ["≠", "!=", "="].into_iter().find_map(|sign| Some((query.find(sign)?, sign))) {
                Some((at, sign)) => {
                    (self.resolver.value(&name(0, at), &name(at + sign.len(), len))?, sign != "=")
                }
                None => (self.resolver.bare(&name(0, len))?, false),
            };
        Ok(if is_negated == is_unequal { set } else { set.complement() })
    }

    fn brackets(&mut self, depth: usize) -> Result<UnicodeSet> {
        let opening = self.at;
        self.eat('[');
        let is_negated = self.eat('^');
        let mut members = Members::default();
        let mut is_first = true;
        while !self.eat(']') {
            match self.peek() {
                None => {
                    return Err(ParseUnicodeSetError::new(
                        opening..opening + 1,
                        "the set is not closed",
                        "end it with `]`",
                    ));
                }
                Some('-') if is_first || self.is_last_hyphen() => {
                    self.eat('-');
                    members.ranges.push(0x2D..=0x2D);
                }
                Some(operator @ ('-' | '&')) => {
                    let misplaced = self.error_here(
                        &format!("`{operator}` must stand between two sets"),
                        &format!("write the character as `\\{operator}`"),
                    );
                    self.eat(operator);
                    if is_first || !self.is_at_set() {
                        return Err(misplaced);
                    }
                    let right = self.set(depth + 1)?;
                    if operator == '-' {
                        members.subtract(&right);
                    } else {
                        members.intersect(&right);
                    }
                }
                Some('{') => self.string(&mut members)?,
                Some(_) if self.is_at_set() => members.add(self.set(depth + 1)?),
                Some(_) => members.ranges.push(self.range()?),
            }
            is_first = false;
        }
        let set = members.finish();
        Ok(if is_negated { set.complement() } else { set })
    }

    /// Looks past the next character, which is a hyphen, and puts it back.
    fn after_hyphen(&mut self, test: impl FnOnce(&mut Self) -> bool) -> bool {
        let at = self.at;
        let outcome = self.eat('-') && test(self);
        self.at = at;
        outcome
    }

    fn is_last_hyphen(&mut self) -> bool {
        self.after_hyphen(|parser| parser.peek() == Some(']'))
    }

    fn range(&mut self) -> Result<RangeInclusive<u32>> {
        let start = self.at;
        let first = self.literal("^{}&-")?;
        if !self
            .after_hyphen(|parser| !parser.is_at_set() && parser.peek().is_some_and(|c| c != ']'))
        {
            return Ok(first..=first);
        }
        self.eat('-');
        let last = self.literal("^{}&-")?;
        if last < first {
            return Err(ParseUnicodeSetError::new(
                start..self.at,
                "the range runs backwards",
                "put the lower character first",
            ));
        }
        Ok(first..=last)
    }

    fn string(&mut self, members: &mut Members) -> Result<()> {
        let opening = self.at;
        self.eat('{');
        let mut string = String::new();
        while !self.eat('}') {
            if self.peek().is_none() {
                return Err(ParseUnicodeSetError::new(
                    opening..opening + 1,
                    "the string is not closed",
                    "end it with `}`",
                ));
            }
            let start = self.at;
            let c = char::from_u32(self.literal("")?);
            string.push(c.ok_or_else(|| {
                ParseUnicodeSetError::new(
                    start..self.at,
                    "a string cannot have a surrogate",
                    "write the whole character",
                )
            })?);
        }
        match string.parse::<char>() {
            Ok(c) => members.ranges.push(c.into()..=c.into()),
            Err(_) => _ = members.set.strings.insert(string),
        }
        Ok(())
    }

    /// Reads a character, which must be escaped if it is among `reserved`.
    fn literal(&mut self, reserved: &str) -> Result<u32> {
        match self.peek().unwrap_or_default() {
            '\\' => self.escape(),
            c if reserved.contains(c) => Err(self.error_here(
                &format!("`{c}` has no meaning here"),
                &format!("write the character as `\\{c}`"),
            )),
            c => {
                self.at += c.len_utf8();
                Ok(c.into())
            }
        }
    }

    fn escape(&mut self) -> Result<u32> {
        let start = self.at;
        let Some(kind) = self.text[start + 1..].chars().next() else {
            return Err(self.error_here(
                "the expression ends with a backslash",
                "write a backslash as `\\\\`",
            ));
        };
        self.at += 1 + kind.len_utf8();
        let value = match kind {
            'u' | 'x' if self.text[self.at..].starts_with('{') => self.braced_hex(),
            'u' => self.hex(4).map(|unit| self.with_trail_surrogate(unit)),
            'U' => self.hex(8),
            'x' => self.hex(2),
            _ if kind.is_ascii_alphanumeric() => {
                let control = "abtnvfr"
                    .find(kind)
                    .map(|place| 7 + place as u32)
                    .or((kind == 'e').then_some(0x1B));
                let remedy =
                    "write a character as `\\u00E9` or `\\x{E9}`, and a class as `\\p{Nd}`";
                return control.ok_or_else(|| {
                    ParseUnicodeSetError::new(
                        start..self.at,
                        format!("`\\{kind}` is not an escape"),
                        remedy,
                    )
                });
            }
            _ => Some(kind.into()),
        };
        let remedy = "`\\u` takes 4 hexadecimal digits, `\\U` 8, and `\\x{..}` up to 6; the last code point is 10FFFF";
        value.filter(|&value| value <= char::MAX.into()).ok_or_else(|| {
            ParseUnicodeSetError::new(start..self.at, "this is not a code point", remedy)
        })
    }

    fn hex(&mut self, len: usize) -> Option<u32> {
        let digits = self.text[self.at..]
            .get(..len)
            .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
        self.at += len;
        u32::from_str_radix(digits, 16).ok()
    }

    fn braced_hex(&mut self) -> Option<u32> {
        self.at += 1;
        let value = self.hex(self.text[self.at..].find('}')?)?;
        self.at += 1;
        Some(value)
    }

    /// Joins `\uD83D\uDE00` into one code point.
    fn with_trail_surrogate(&mut self, lead: u32) -> u32 {
        let at = self.at;
        if (0xD800..0xDC00).contains(&lead) && self.text[at..].starts_with("\\u") {
            self.at += 2;
            if let Some(trail @ 0xDC00..0xE000) = self.hex(4) {
                return 0x1_0000 + ((lead - 0xD800) << 10) + (trail - 0xDC00);
            }
        }
        self.at = at;
        lead
    }
}
