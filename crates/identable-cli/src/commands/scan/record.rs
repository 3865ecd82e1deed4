//! A finding as it is reported, which outlives the text of its file.

use std::ops::Range;

use identable_source::{Finding, Rule, Severity};

use crate::escape;

pub struct Record {
    pub rule: Rule,
    pub severity: Severity,
    /// From 1. Only a line feed ends a line.
    pub line: usize,
    /// From 1, in code points.
    pub columns: Range<usize>,
    pub message: String,
    /// The line, and carets to print below it.
    pub excerpt: Option<(String, String)>,
    /// How many more findings this one stands for.
    pub omitted: usize,
}

/// Keeps the place in a text, so that locating all its findings takes one pass.
pub struct Locator<'t> {
    text: &'t str,
    at: usize,
    line_start: usize,
    line: usize,
    column: usize,
}

impl Record {
    /// About a file as a whole.
    pub fn of_file(rule: Rule, severity: Severity, message: String) -> Self {
        Self { rule, severity, line: 1, columns: 1..1, message, excerpt: None, omitted: 0 }
    }
}

impl<'t> Locator<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, at: 0, line_start: 0, line: 1, column: 1 }
    }

    /// Moves on to the offset `to`, and returns its line and column.
    pub fn advance(&mut self, to: usize) -> (usize, usize) {
        for end in memchr::memchr_iter(b'\n', &self.text.as_bytes()[self.at..to]) {
            (self.line, self.column, self.line_start) = (self.line + 1, 1, self.at + end + 1);
        }
        self.column += self.text[self.at.max(self.line_start)..to].chars().count();
        self.at = to;
        (self.line, self.column)
    }

    pub fn record(&mut self, finding: &Finding<'_>) -> Record {
        let range = finding.range();
        let (line, column) = self.advance(range.start);
        let (excerpt, within) = surroundings(self.text, range.clone());
        Record {
            rule: finding.rule(),
            severity: finding.severity(),
            line,
            columns: column..column + self.text[range].chars().count(),
            message: finding.message(),
            excerpt: Some(escape::pointing_at(&excerpt.replace('\t', " "), within)),
            omitted: 0,
        }
    }
}

/// `range` with a little of its line on either side, and the place of `range` in that.
pub fn surroundings(text: &str, range: Range<usize>) -> (&str, Range<usize>) {
    // More than an excerpt shows. Baselines depend on it.
    const REACH: usize = 48;
    let len = |chars: &mut dyn Iterator<Item = char>| -> usize {
        chars.take(REACH).take_while(|&c| c != '\n').map(char::len_utf8).sum()
    };
    let before = &text[range.start - len(&mut text[..range.start].chars().rev())..range.start];
    let after = &text[range.end..range.end + len(&mut text[range.end..].chars())];
    let (before, after) =
        (before.trim_start_matches([' ', '\t']), after.trim_end_matches([' ', '\t', '\r']));
    (
        &text[range.start - before.len()..range.end + after.len()],
        before.len()..before.len() + range.len(),
    )
}
