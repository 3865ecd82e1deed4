//! What a scan found.

use std::path::PathBuf;

use identable::Unicode;
use identable_source::Severity;

use crate::{Record, baseline::Counts};

/// What a [`Scan`](crate::Scan) found, and what it passed over.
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
    /// The files that have something to say, in the order of their paths.
    pub(crate) files: Vec<FileReport>,
    pub(crate) scanned: usize,
    pub(crate) binary: usize,
    /// Links, pipes and devices.
    pub(crate) special: usize,
    pub(crate) warnings: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct FileReport {
    pub path: PathBuf,
    pub records: Vec<Record>,
    /// The findings that the baseline has.
    pub known: Counts,
}

impl Report {
    pub(crate) fn new(unicode: Unicode) -> Self {
        Self { unicode, files: Vec::new(), scanned: 0, binary: 0, special: 0, warnings: Vec::new() }
    }

    /// The findings, in the order of their paths and then of the text.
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

    /// Reports whether any finding is graver than a note.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert!(report.fails());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn fails(&self) -> bool {
        self.records().any(|record| record.severity() > Severity::Note)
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

    /// How many binary files, links and special files were passed over.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert_eq!(report.skipped_count(), 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn skipped_count(&self) -> usize {
        self.binary + self.special
    }

    /// How many findings were left out because the baseline has them.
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

    /// What went wrong without stopping the scan, such as a line of a `.gitignore` that is no pattern.
    /// A warning may quote a path as it is, so escape it for a terminal or for HTML.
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
