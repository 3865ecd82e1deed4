//! The checks, one file for each.

mod bidi;
mod breaks;
mod invisible;
mod mixing;
mod names;
pub mod payload;
mod twins;
pub mod unseen;

use std::{cell::OnceCell, ops::Range};

use identable::{Unicode, internal};
use identable_core::SourceTables;

use crate::{
    Finding, Language, Scanner,
    finding::Cause,
    lexer::{self, Kind, Region},
};

/// A file under scan.
pub struct File<'s, 't> {
    scanner: &'s Scanner,
    unicode: Unicode,
    tables: &'static SourceTables<'static>,
    language: Language,
    pub text: &'t str,
    /// Most files are ASCII, and need none.
    regions: OnceCell<Vec<Region>>,
    pub findings: Vec<Finding<'t>>,
}

impl<'s, 't> File<'s, 't> {
    pub fn new(scanner: &'s Scanner, language: Language, text: &'t str) -> Self {
        let (unicode, regions) = (scanner.unicode, OnceCell::new());
        let tables = internal::tables(unicode).source;
        Self { scanner, unicode, tables, language, text, regions, findings: Vec::new() }
    }

    pub fn check(&mut self) {
        if self.text.is_ascii() {
            return self.check_line_breaks(&[]);
        }
        let unseen = self.scanner.unseen.find(self.text);
        self.check_line_breaks(&unseen);
        self.check_bidi(&unseen);
        self.check_invisible(&unseen);
        if self.language != Language::TEXT {
            self.check_names();
        }
    }

    fn regions(&self) -> &[Region] {
        self.regions.get_or_init(|| match self.language.syntax() {
            Some(syntax) => lexer::regions(syntax, self.text),
            None => vec![Region { start: 0, kind: Kind::Text }],
        })
    }

    pub fn region(&self, at: usize) -> Region {
        let regions = self.regions();
        regions[regions.partition_point(|region| region.start <= at) - 1]
    }

    fn char_at(&self, at: usize) -> Option<char> {
        self.text[at..].chars().next()
    }

    fn char_before(&self, at: usize) -> Option<char> {
        self.text[..at].chars().next_back()
    }

    fn blame_char(&mut self, at: usize, cause: Cause<'t>) {
        if let Some(c) = self.char_at(at).filter(|&c| !self.scanner.allows(c)) {
            self.blame(at..at + c.len_utf8(), cause);
        }
    }

    fn blame(&mut self, range: Range<usize>, cause: Cause<'t>) {
        if let Some(severity) = self.scanner.severity_of(cause.rule()) {
            let (unicode, offset, culprit) = (self.unicode, range.start, &self.text[range]);
            self.findings.push(Finding { unicode, offset, culprit, cause, severity });
        }
    }
}
