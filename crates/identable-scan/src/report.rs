//! What a scan found.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use identable::Unicode;
use identable_source::{Rule, Scanner, Severity, internal::Name};

use crate::{Record, Scan, baseline::Counts};

/// The result of a [`Scan`](crate::Scan): its findings, and the files that it skipped.
///
/// ```
/// # use identable_scan::{Format, Scan, Settings, Source};
/// let text = "ok = 1\nis\u{200B}Admin = True";
/// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
/// assert_eq!((report.fails(), report.scanned_count()), (true, 1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Report {
    pub(crate) unicode: Unicode,
    fail_on: Severity,
    /// The files and folders that the scan was given.
    pub(crate) roots: Vec<PathBuf>,
    /// Once the scan has ended, these are the files that have something to say, in the order of their paths.
    pub(crate) files: Vec<FileReport>,
    pub(crate) scanned: usize,
    /// How many of the scanned files are in no known language.
    pub(crate) without_names: usize,
    pub(crate) warnings: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct FileReport {
    pub path: PathBuf,
    pub status: Status,
    pub records: Vec<Record>,
    /// Of all its findings, with those that are over the limit.
    pub counts: BTreeMap<(Rule, Severity), usize>,
    /// The findings that the baseline has.
    pub known: Counts,
    pub waived: usize,
    pub fixed: usize,
    /// Its names that may have a twin in another file.
    pub names: Vec<Name>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Status {
    /// The report is about a name, or about a file that could not be read.
    #[default]
    Unread,
    Scanned {
        has_names: bool,
    },
    Binary,
    Special,
}

impl FileReport {
    pub fn new(path: &Path) -> Self {
        Self { path: path.into(), ..Self::default() }
    }

    pub fn count(&mut self, rule: Rule, severity: Severity) {
        *self.counts.entry((rule, severity)).or_default() += 1;
    }

    /// Adds a record about the whole file, as grave as `scanner` has its rule.
    pub fn add(&mut self, scanner: &Scanner, record: Record) {
        if let Some(severity) = scanner.severity_of(record.rule) {
            self.count(record.rule, severity);
            self.records.push(Record { severity, ..record });
        }
    }

    fn is_skipped(&self) -> bool {
        matches!(self.status, Status::Binary | Status::Special)
    }
}

impl Report {
    pub(crate) fn new(scan: &Scan) -> Self {
        Self {
            unicode: scan.settings.unicode(),
            fail_on: scan.fail_on,
            roots: Vec::new(),
            files: Vec::new(),
            scanned: 0,
            without_names: 0,
            warnings: Vec::new(),
        }
    }

    pub(crate) fn finish(&mut self) {
        for file in &mut self.files {
            if let Status::Scanned { has_names } = file.status {
                self.scanned += 1;
                self.without_names += usize::from(!has_names);
            }
            file.names = Vec::new();
        }
        self.files.retain(|file| {
            file.is_skipped()
                || file.records.len() + file.known.len() + file.waived + file.fixed > 0
        });
        self.files.sort_by(|a, b| a.path.cmp(&b.path));
        self.warnings.sort();
    }

    /// The findings, sorted by path and then by position in the file.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert!(report.records().map(|record| record.line()).eq([2]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.files.iter().flat_map(|file| &file.records)
    }

    /// Reports whether any finding is at least as severe as the level set by [`Scan::fail_on`]. By
    /// default, warnings and errors fail a scan, and notes do not.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert!(report.fails());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn fails(&self) -> bool {
        self.counts().any(|(_, severity, _)| severity >= self.fail_on)
    }

    /// How many files were scanned.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert_eq!(report.scanned_count(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn scanned_count(&self) -> usize {
        self.scanned
    }

    /// How many binary files, links and special files were skipped.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert_eq!(report.skipped_count(), 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn skipped_count(&self) -> usize {
        self.skipped().count()
    }

    /// The binary files, links and special files that were skipped, sorted by path.
    ///
    /// ```
    /// use identable_scan::{Scan, Source};
    /// let report = Scan::default().force_exclude(true).run([Source::reader("logo.png", &b"\x89PNG"[..])])?;
    /// assert!(report.skipped().eq([std::path::Path::new("logo.png")]));
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn skipped(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().filter(|file| file.is_skipped()).map(|file| &*file.path)
    }

    /// The number of findings for each rule and severity, including findings over the
    /// [limit](Scan::max_per_file). The counts are sorted by severity and then by frequency, highest
    /// first.
    ///
    /// ```
    /// use identable_scan::{Scan, Source, identable_source::{Rule, Severity}};
    /// let report = Scan::default().run([Source::reader("a.py", "a\u{200B}b\u{200B}c".as_bytes())])?;
    /// assert!(report.counts().eq([(Rule::InvisibleCharacter, Severity::Error, 2)]));
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn counts(&self) -> impl Iterator<Item = (Rule, Severity, usize)> {
        let mut totals = BTreeMap::<_, usize>::new();
        for (key, count) in self.files.iter().flat_map(|file| &file.counts) {
            *totals.entry(*key).or_default() += count;
        }
        let mut totals = Vec::from_iter(
            totals.into_iter().map(|((rule, severity), count)| (rule, severity, count)),
        );
        totals.sort_by_key(|&(_, severity, count)| std::cmp::Reverse((severity, count)));
        totals.into_iter()
    }

    /// How many findings were left out because a comment waives them.
    ///
    /// ```
    /// use identable_scan::{Scan, Source};
    /// let text = "a\u{200B}b = 1  # identable: allow(invisible-character)";
    /// assert_eq!(Scan::default().run([Source::reader("a.py", text.as_bytes())])?.waived_count(), 1);
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn waived_count(&self) -> usize {
        self.files.iter().map(|file| file.waived).sum()
    }

    /// How many findings were repaired. [`Scan::fix`] has an example.
    pub fn fixed_count(&self) -> usize {
        self.files.iter().map(|file| file.fixed).sum()
    }

    /// How many findings were left out because the baseline lists them.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert_eq!(report.baseline_count(), 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn baseline_count(&self) -> usize {
        self.files.iter().flat_map(|file| file.known.values()).sum()
    }

    /// Problems that did not stop the scan, such as an invalid pattern in a `.gitignore` file. A warning
    /// may quote a path without escaping, so escape the warning before you show it in a terminal or in
    /// HTML.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert_eq!(report.warnings().count(), 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        self.warnings.iter().map(String::as_str)
    }
}
