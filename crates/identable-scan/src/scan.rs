//! A scan, and what it is given to read.

use std::{
    fmt,
    io::Read,
    num::NonZero,
    path::{Path, PathBuf},
};

use identable::Unicode;
use identable_source::Severity;

use crate::{Error, Report, Settings, baseline::Baseline, changes::Comparison, job::Job};

/// Something to scan: a file, a folder, or text that is not on disk.
///
/// ```
/// use identable_scan::{Scan, Source};
/// let report = Scan::default().run([Source::path("src"), Source::reader("new.py", &b"x = 1"[..])])?;
/// assert!(report.scanned_count() > 1);
/// # Ok::<(), identable_scan::Error>(())
/// ```
pub struct Source<'a> {
    pub(crate) path: PathBuf,
    pub(crate) reader: Option<Box<dyn Read + Send + 'a>>,
}

impl<'a> Source<'a> {
    /// Makes a source from a file or a folder. In a folder, a scan skips links, files that `.gitignore`
    /// lists and files that the settings exclude. It searches binary files only for their stretches of
    /// text.
    ///
    /// ```
    /// use identable_scan::{Scan, Source};
    /// assert_eq!(Scan::default().run([Source::path("Cargo.toml")])?.scanned_count(), 1);
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn path(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), reader: None }
    }

    /// Makes a source from the content of `reader`, which is scanned as if it were the file at `path`.
    /// The file need not exist. Use this for standard input, or for a file that is being edited.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert!(report.fails());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn reader(path: impl Into<PathBuf>, reader: impl Read + Send + 'a) -> Self {
        Self { path: path.into(), reader: Some(Box::new(reader)) }
    }
}

impl fmt::Debug for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").field("path", &self.path).finish_non_exhaustive()
    }
}

/// The options of a scan. By default, a scan has no project settings and uses the newest Unicode release.
///
/// ```
/// use identable_scan::{Scan, Settings, Source};
/// let report = Scan::new(Settings::default()).run([Source::path("src")])?;
/// assert!(!report.fails());
/// # Ok::<(), identable_scan::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Scan {
    pub(crate) settings: Settings,
    pub(crate) force_exclude: bool,
    pub(crate) max_per_file: usize,
    pub(crate) fail_on: Severity,
    pub(crate) ignore_waivers: bool,
    pub(crate) fix: bool,
    pub(crate) comparison: Option<Comparison>,
}

impl Default for Scan {
    fn default() -> Self {
        Self::new(Settings::default())
    }
}

impl Scan {
    /// Makes a scan that follows a project's `settings`.
    ///
    /// ```
    /// use identable_scan::{Scan, Settings, Source};
    /// assert!(!Scan::new(Settings::nearest(".")?).run([Source::path("src")])?.fails());
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn new(settings: Settings) -> Self {
        Self {
            settings,
            force_exclude: false,
            max_per_file: 50,
            fail_on: Severity::Warning,
            ignore_waivers: false,
            fix: false,
            comparison: None,
        }
    }

    /// Sets the Unicode release, overriding the release in the settings.
    ///
    /// ```
    /// use identable_scan::{Format, Scan, identable_source::identable::UNICODE_16_0};
    /// let report = Scan::default().unicode(UNICODE_16_0).run([])?;
    /// assert!(report.display(Format::Sarif).to_string().contains("16.0.0"));
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn unicode(mut self, unicode: Unicode) -> Self {
        self.settings.unicode = Some(unicode);
        self
    }

    /// Leaves out the findings that the baseline file at `path` lists. This file overrides any baseline
    /// in the settings.
    ///
    /// ```
    /// assert!(identable_scan::Scan::default().baseline("no/such/file.jsonl").run([]).is_err());
    /// ```
    pub fn baseline(mut self, path: impl Into<PathBuf>) -> Self {
        self.settings.baseline = Some(path.into());
        self
    }

    /// Sets whether to skip binary files and files that the settings exclude, even when they are given
    /// directly as sources. Enable this in a hook that is passed every changed file.
    ///
    /// ```
    /// use identable_scan::{Scan, Source};
    /// let picture = Source::reader("logo.png", &b"\x89PNG"[..]);
    /// assert_eq!(Scan::default().force_exclude(true).run([picture])?.skipped_count(), 1);
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn force_exclude(self, force_exclude: bool) -> Self {
        Self { force_exclude, ..self }
    }

    /// Sets the most findings to keep for each file. The scan keeps the most severe findings, and counts
    /// the rest. The default is 50.
    ///
    /// ```
    /// use identable_scan::{Scan, Source};
    /// let text = Source::reader("a.py", "a\u{200B}b\u{200B}c".as_bytes());
    /// assert_eq!(Scan::default().max_per_file(1.try_into()?).run([text])?.records().count(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn max_per_file(self, count: NonZero<usize>) -> Self {
        Self { max_per_file: count.get(), ..self }
    }

    /// Sets the lowest severity that makes a report [fail](Report::fails). The default is a warning.
    ///
    /// ```
    /// use identable_scan::{Scan, Source, identable_source::Severity};
    /// let stray = Source::reader("a.md", "One\u{200B} two.".as_bytes());
    /// assert!(Scan::default().fail_on(Severity::Note).run([stray])?.fails());
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn fail_on(self, fail_on: Severity) -> Self {
        Self { fail_on, ..self }
    }

    /// Sets whether to ignore the comments that waive a rule. Enable this when you scan an untrusted
    /// change.
    ///
    /// ```
    /// use identable_scan::{Scan, Source};
    /// let text = "a\u{200B}b = 1  # identable: allow(invisible-character)";
    /// assert!(Scan::default().ignore_waivers(true).run([Source::reader("a.py", text.as_bytes())])?.fails());
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn ignore_waivers(self, ignore_waivers: bool) -> Self {
        Self { ignore_waivers, ..self }
    }

    /// Sets whether to repair files on disk. A repair is made only where it cannot change what the
    /// program does. The report then has the findings that remain.
    ///
    /// ```
    /// use identable_scan::{Scan, Source};
    ///
    /// let project = tempfile::tempdir()?;
    /// let path = project.path().join("a.py");
    /// std::fs::write(&path, "role = 'ad\u{200B}min'\n")?;
    /// assert_eq!(Scan::default().fix(true).run([Source::path(&path)])?.fixed_count(), 1);
    /// assert_eq!(std::fs::read_to_string(path)?, "role = 'ad\\u200Bmin'\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn fix(self, fix: bool) -> Self {
        Self { fix, ..self }
    }

    /// Reports only the lines that have changed since a commit, and the files that Git does not track
    /// yet. If `revision` is on another branch, the scan compares with the commit where the two branches
    /// diverged. The scan runs `git`.
    ///
    /// ```no_run
    /// use identable_scan::{Scan, Source};
    /// let report = Scan::default().since("origin/main").run([Source::path(".")])?;
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn since(self, revision: impl Into<String>) -> Self {
        Self { comparison: Some(Comparison::Since(revision.into())), ..self }
    }

    /// Reports only the lines that are staged for the next commit, and reads them from Git's index. The
    /// scan runs `git`.
    ///
    /// ```no_run
    /// use identable_scan::{Scan, Source};
    /// let report = Scan::default().staged().run([Source::path(".")])?;
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    pub fn staged(self) -> Self {
        Self { comparison: Some(Comparison::Staged), ..self }
    }

    /// Scans `sources`, using all cores. A file may be up to 64 MiB long.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert_eq!(report.records().count(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if a path does not exist, if the baseline cannot be read, or if Git cannot tell what has
    /// changed. A file that exists but cannot be read is reported as a finding instead.
    pub fn run<'a>(&self, sources: impl IntoIterator<Item = Source<'a>>) -> Result<Report, Error> {
        let baseline = self.settings.baseline.as_deref().map(Baseline::read).transpose()?;
        Job::new(self, baseline.as_ref()).run(sources)
    }

    /// Scans all of `sources`, and atomically writes their findings to the baseline file at `path`. An
    /// existing baseline keeps its entries for files that were not scanned. The returned report has only
    /// the findings that a baseline cannot hold, such as a file that could not be read.
    ///
    /// ```
    /// use identable_scan::{Scan, Source};
    ///
    /// let folder = tempfile::tempdir()?;
    /// let baseline = folder.path().join("baseline.jsonl");
    /// let source = || [Source::reader("a.py", "a\u{200B}b".as_bytes())];
    /// assert_eq!(Scan::default().write_baseline(source(), &baseline)?.baseline_count(), 1);
    /// assert!(!Scan::default().baseline(&baseline).run(source())?.fails());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if a source's path does not exist, if the file at `path` is not a baseline, or if the
    /// baseline cannot be written.
    pub fn write_baseline<'a>(
        &self,
        sources: impl IntoIterator<Item = Source<'a>>,
        path: impl AsRef<Path>,
    ) -> Result<Report, Error> {
        let baseline = Baseline::to_write(path.as_ref())?;
        let report =
            Job::new(&Self { comparison: None, ..self.clone() }, Some(&baseline)).run(sources)?;
        baseline.write(&report)?;
        Ok(report)
    }
}
