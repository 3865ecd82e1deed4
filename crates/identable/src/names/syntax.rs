//! Definition D1 of UAX #31, with any sets: `<Start> <Continue>* (<Medial> <Continue>+)*`.
//! A profile may let one Final character follow.

use crate::{
    GeneralCategory, Rule,
    lists::{CharSet, Strings},
    report::{Advice, Report},
};

/// Characters, and sorted strings that each count as one character.
#[derive(Clone, Debug)]
pub struct Members(pub CharSet, pub Strings);

/// The sets of a profile. It may gain fields, so a generated module ends its literal with `..EMPTY`.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Syntax {
    pub start: Members,
    pub continuing: Members,
    pub medial: CharSet,
    /// Final: the characters that can only end an identifier.
    pub last: CharSet,
    /// Sorted strings with syntactic use. An identifier ends before one.
    pub reserved: Strings,
    /// Whether a member of Start alone is not enough, as in the first hashtags.
    pub needs_continue: bool,
    /// Whether Continue has an apostrophe beside the letters of some languages only.
    pub has_native_apostrophes: bool,
    /// Whether messages speak of a name, for people who have never heard of an identifier.
    pub is_for_names: bool,
}

impl Syntax {
    /// The most bytes that a string may have. With a Medial character before it, its end must fit a
    /// 64-bit mask.
    pub const STRING_LIMIT: usize = 56;

    /// The syntax that has no identifier.
    pub const EMPTY: Self = Self {
        start: Members(CharSet::EMPTY, Strings::EMPTY),
        continuing: Members(CharSet::EMPTY, Strings::EMPTY),
        medial: CharSet::EMPTY,
        last: CharSet::EMPTY,
        reserved: Strings::EMPTY,
        needs_continue: false,
        has_native_apostrophes: false,
        is_for_names: false,
    };

    /// Reports whether all of `text` is one identifier.
    pub fn accepts(&self, text: &str) -> bool {
        !text.is_empty() && self.identifier_len(text) == text.len()
    }

    /// The length of the identifier that `text` starts with, or 0.
    pub fn identifier_len(&self, text: &str) -> usize {
        let len = self.len_before_final(text);
        let last = text[len..].chars().next().filter(|&c| len > 0 && self.last.contains(c));
        len + last.map_or(0, char::len_utf8)
    }

    fn len_before_final(&self, text: &str) -> usize {
        let starts = self.ends(&self.start, text);
        if !self.needs_continue {
            return self.longest(text, starts);
        }
        let starts = (0..=Self::STRING_LIMIT).filter(|len| starts >> len & 1 != 0);
        let ends = starts.map(|start| (start, start + self.continuation_len(&text[start..])));
        ends.filter_map(|(start, end)| (start < end).then_some(end)).max().unwrap_or(0)
    }

    /// The length of the longest start of `text` that could go on an identifier.
    pub fn continuation_len(&self, text: &str) -> usize {
        self.longest(text, 1)
    }

    /// The longest string of a set is not always the one to take, so all are followed. Bit `n` of
    /// `ahead` says that an identifier can end `n` bytes on.
    fn longest(&self, text: &str, mut ahead: u64) -> usize {
        let mut len = 0;
        while ahead != 0 {
            let skipped = ahead.trailing_zeros();
            len += skipped as usize;
            let rest = &text[len..];
            ahead = ahead >> skipped & !1 | self.ends(&self.continuing, rest);
            if let Some(after) = rest.strip_prefix(|c| self.medial.contains(c)) {
                ahead |= self.ends(&self.continuing, after) << (rest.len() - after.len());
            }
        }
        len
    }

    /// A bit for the length in bytes of each member that `text` starts with.
    fn ends(&self, Members(chars, strings): &Members, text: &str) -> u64 {
        let first = text.chars().next().filter(|&c| chars.contains(c));
        let ends = first.map_or(0, |c| 1 << c.len_utf8()) | strings.ends(text);
        if self.reserved.ends(text) == 0 { ends } else { 0 }
    }

    /// Reports whether the byte at `offset` is inside one of the sets' strings.
    pub(super) fn is_within_string(&self, text: &str, offset: usize) -> bool {
        (offset.saturating_sub(Self::STRING_LIMIT)..=offset).any(|start| {
            let rest = text.get(start..).unwrap_or_default();
            (self.start.1.ends(rest) | self.continuing.1.ends(rest)) >> (offset - start) > 1
        })
    }

    pub(super) fn explain(&self, report: &mut Report<'_>) {
        let (u, noun) =
            (report.unicode, if self.is_for_names { "a name" } else { "an identifier" });
        let before_final = report.text.strip_suffix(|c| self.last.contains(c));
        let text = before_final.filter(|text| !text.is_empty()).unwrap_or(report.text);
        let mut at = self.longest(text, self.ends(&self.start, text));
        if text.is_empty() {
            report.state(Rule::Empty, 0..0, &alloc::format!("{noun} cannot be empty"));
        } else if at == text.len() && !self.accepts(text) {
            report.state(Rule::Continue, at..at, "something must follow the first character");
        }
        let is_blank = |c| {
            matches!(c, '\t'..='\r') || u.general_category(c) == GeneralCategory::SpaceSeparator
        };
        let inner = text.len() - text.trim_start_matches(is_blank).len()
            ..text.trim_end_matches(is_blank).len();
        while let Some(c) = text[at..].chars().next() {
            if let Some((rule, [before_noun, after_noun])) = self.fault(text, at, c) {
                let is_fine = |other: &str| match at {
                    0 => self.accepts(other),
                    _ => self.continuation_len(other) == other.len(),
                };
                let predicate = [before_noun, " ", noun, after_noun].concat();
                // The letter that looks like an apostrophe would pass, but few keyboards have it.
                let is_apostrophe = matches!(c, '\'' | '’') && self.has_native_apostrophes;
                if is_apostrophe || !inner.contains(&at) || rule == Rule::Medial && is_blank(c) {
                    report.blame(rule, at, predicate, Advice::Remove);
                } else {
                    report.refuse(rule, at, predicate, is_fine);
                }
            }
            at += c.len_utf8() + self.continuation_len(&text[at + c.len_utf8()..]);
        }
    }

    /// What is wrong with `c`, at which an identifier stops. The words go around "a name".
    fn fault(&self, text: &str, at: usize, c: char) -> Option<(Rule, [&'static str; 2])> {
        let is_medial = |c| self.medial.contains(c);
        Some(match c {
            _ if at == 0 => (Rule::Start, ["cannot start", ""]),
            // What follows is to blame, and this is in its place once that is mended.
            _ if is_medial(c) && text[at + c.len_utf8()..].starts_with(|c| !is_medial(c)) => {
                return None;
            }
            _ if is_medial(c) => (Rule::Medial, ["can only be inside", ", and one at a time"]),
            _ if self.last.contains(c) => (Rule::Continue, ["can only end", ""]),
            _ if self.start.0.contains(c) && self.ends(&self.start, &text[at..]) != 0 => {
                (Rule::Continue, ["can only start", ""])
            }
            _ => (Rule::Continue, ["cannot be in", ""]),
        })
    }
}
