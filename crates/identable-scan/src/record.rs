//! A finding as it is reported, which outlives the text of its file.

use std::{
    ops::Range,
    path::{Path, PathBuf},
};

use identable_output::{escape, grouped};
use identable_source::{Finding, Rule, Severity};
use serde::{Serialize, Serializer};
use sha2::{Digest, Sha256};

use crate::{decode::SUBSTITUTE, paths::with_slashes};

/// One finding, with its place in a file. It is serialized as a line of `identable scan --json`.
///
/// ```
/// # use identable_scan::{Format, Scan, Settings, Source};
/// let text = "ok = 1\nis\u{200B}Admin = True";
/// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
/// assert_eq!(serde_json::to_value(report.records().next())?["column"], 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Record {
    pub(crate) path: PathBuf,
    pub(crate) rule: Rule,
    pub(crate) severity: Severity,
    pub(crate) line: usize,
    pub(crate) columns: Range<usize>,
    pub(crate) message: String,
    /// The line, and carets to print below it.
    pub(crate) excerpt: Option<(String, String)>,
    pub(crate) fingerprint: String,
    pub(crate) omitted: usize,
}

impl Record {
    /// About a file as a whole.
    pub(crate) fn of_file(path: &Path, rule: Rule, message: String) -> Self {
        let (path, severity, fingerprint) =
            (path.into(), rule.default_severity(), fingerprint(&message));
        Self {
            path,
            rule,
            severity,
            line: 1,
            columns: 1..1,
            message,
            excerpt: None,
            fingerprint,
            omitted: 0,
        }
    }

    pub(crate) fn message_with_count(&self) -> String {
        match self.omitted {
            0 => self.message.clone(),
            more => format!("{} (and {} more in this file)", self.message, grouped(more)),
        }
    }

    /// The path of the file, as it was given to the scan but without a leading `./`.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// let record = report.records().next().unwrap();
    /// assert_eq!(record.path().to_str(), Some("login.py"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The rule that is broken.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// let record = report.records().next().unwrap();
    /// assert_eq!(record.rule().name(), "invisible-character");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// The severity of the finding, after the project's settings are applied.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// let record = report.records().next().unwrap();
    /// assert_eq!(record.severity().to_string(), "error");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The line, counted from 1. Only a line feed ends a line.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// let record = report.records().next().unwrap();
    /// assert_eq!(record.line(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn line(&self) -> usize {
        self.line
    }

    /// The range of columns, counted in code points from 1. The range is empty for a finding about a
    /// whole file.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// let record = report.records().next().unwrap();
    /// assert_eq!(record.columns(), 3..4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn columns(&self) -> Range<usize> {
        self.columns.clone()
    }

    /// An English phrase that says what is wrong. Its wording may change.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// let record = report.records().next().unwrap();
    /// assert!(record.message().starts_with("U+200B cannot be seen"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The number of findings in this file that were left out because of the
    /// [limit](crate::Scan::max_per_file). Only the last record of a file has this count. For every other
    /// record it is 0.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// let record = report.records().next().unwrap();
    /// assert_eq!(record.omitted(), 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn omitted(&self) -> usize {
        self.omitted
    }
}

#[derive(Serialize)]
struct Shape<'a> {
    path: String,
    line: usize,
    column: usize,
    end_column: usize,
    rule: &'static str,
    severity: String,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    omitted: Option<usize>,
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let shape = Shape {
            path: with_slashes(&self.path),
            line: self.line,
            column: self.columns.start,
            end_column: self.columns.end,
            rule: self.rule.name(),
            severity: self.severity.to_string(),
            message: &self.message,
            omitted: Some(self.omitted).filter(|&omitted| omitted > 0),
        };
        shape.serialize(serializer)
    }
}

/// Keeps the place in a text, so that locating all its findings takes one pass.
pub struct Locator<'t> {
    path: &'t Path,
    text: &'t str,
    at: usize,
    line_start: usize,
    line: usize,
    column: usize,
}

impl<'t> Locator<'t> {
    pub fn new(path: &'t Path, text: &'t str) -> Self {
        Self { path, text, at: 0, line_start: 0, line: 1, column: 1 }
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
            path: self.path.into(),
            rule: finding.rule(),
            severity: finding.severity(),
            line,
            columns: column..column + self.text[range].chars().count(),
            message: finding.message(),
            excerpt: Some(escape::pointing_at(
                &excerpt.replace('\t', " ").replace(SUBSTITUTE, "?"),
                within,
            )),
            fingerprint: fingerprint(excerpt),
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

/// The first 16 hexadecimal digits of the SHA-256 of `text`. Baselines depend on it.
pub fn fingerprint(text: &str) -> String {
    let digest = Sha256::digest(text);
    format!("{:016x}", digest[..8].iter().fold(0, |number, &byte| number << 8 | u64::from(byte)))
}
