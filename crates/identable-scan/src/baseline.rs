//! The findings that a project has decided to live with.
//!
//! Format 1 is a line `{"identable_baseline":1}`, and then an [`Entry`] a line. A fingerprint is the
//! first 16 hexadecimal digits of the SHA-256 of a finding's surroundings. So it holds as lines move.

use std::{
    cell::OnceCell,
    collections::{BTreeMap, HashSet},
    path::{Path, PathBuf},
};

use identable_output::escape;
use identable_source::{Finding, Rule};
use identable_staging::Draft;
use serde::{Deserialize, Serialize};

use crate::{
    Record, Report,
    decode::{self, Flaw},
    error::{Error, Result},
    job::Job,
    paths::{resolved, with_slashes},
    record::{fingerprint, surroundings},
    report::FileReport,
};

const HEADER: &str = r#"{"identable_baseline":1}"#;

/// How often each rule and fingerprint occur in one file.
pub type Counts = BTreeMap<(String, String), usize>;

pub struct Baseline {
    path: PathBuf,
    /// Paths are from here, so that a scan can start anywhere.
    folder: PathBuf,
    files: BTreeMap<String, Counts>,
    /// Whether it is being written, and so takes every finding.
    is_open: bool,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    path: String,
    rule: String,
    fingerprint: String,
    count: usize,
}

/// The part of a baseline for one file.
pub struct Known<'a> {
    baseline: &'a Baseline,
    path: &'a Path,
    /// Most files have no finding, and need not be looked up.
    counts: OnceCell<Option<&'a Counts>>,
    has_substitutes: bool,
    pub taken: Counts,
}

impl Baseline {
    pub fn to_write(path: &Path) -> Result<Self> {
        if path == Path::new("-") || path.exists() && !path.is_file() {
            let cause = format!("{} is not a regular file", path.display());
            return Err(Error::new(cause, "name a file to write"));
        }
        let is_empty = !path.metadata().is_ok_and(|metadata| metadata.len() > 0);
        let old = if is_empty { Ok(Self::empty(path)) } else { Self::read(path) };
        let old = old.map_err(|_| {
            let cause = format!("{} is not a baseline, and would be lost", path.display());
            Error::new(cause, "give --write-baseline another file, or delete this one")
        })?;
        Ok(Self { is_open: true, ..old })
    }

    fn empty(path: &Path) -> Self {
        let folder = resolved(path).with_file_name("");
        Self { path: path.into(), folder, files: BTreeMap::new(), is_open: false }
    }

    pub fn read(path: &Path) -> Result<Self> {
        if !path.exists() {
            let reason = format!("cannot read {}: there is no such baseline", path.display());
            return Err(Error::new(reason, "check the path, or create it with --write-baseline"));
        }
        let text = decode::read(path)?;
        let fault = |line: usize, cause: &dyn std::fmt::Display| {
            Error::new(
                format!("{}:{line}: {cause}", path.display()),
                "delete it, and make it again with --write-baseline",
            )
        };
        let mut lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
        if lines.next().is_none_or(|(first, _)| first.trim() != HEADER) {
            return Err(fault(1, &"this is not a baseline that this version can read"));
        }
        let mut baseline = Self::empty(path);
        for (line, number) in lines {
            let entry: Entry = serde_json::from_str(line).map_err(|error| fault(number, &error))?;
            baseline
                .files
                .entry(entry.path)
                .or_default()
                .insert((entry.rule, entry.fingerprint), entry.count);
        }
        Ok(baseline)
    }

    pub fn of_file<'a>(&'a self, path: &'a Path, flaw: Option<Flaw>) -> Known<'a> {
        let has_substitutes = matches!(flaw, Some(Flaw::Undecodable(_)));
        Known {
            baseline: self,
            path,
            counts: OnceCell::new(),
            has_substitutes,
            taken: Counts::new(),
        }
    }

    /// The entries as they should be after `report`. Those that it could not have found stay as they are.
    fn updated(&self, report: &Report) -> BTreeMap<String, Counts> {
        let roots = HashSet::<_>::from_iter(report.roots.iter().map(|root| resolved(root)));
        let is_covered = |path: &Path| path.ancestors().any(|above| roots.contains(above));
        // A twin may be in a file that was not scanned.
        let unjudged = (!is_covered(&self.folder)).then_some(Rule::ConfusableIdentifiers.name());
        let mut files = self.files.clone();
        for (_, counts) in files.iter_mut().filter(|(name, _)| is_covered(&self.folder.join(name)))
        {
            counts.retain(|(rule, _), _| Some(&**rule) == unjudged);
        }
        for file in report.files.iter().filter(|file| !file.known.is_empty()) {
            files.entry(self.name_of(&file.path)).or_default().extend(file.known.clone());
        }
        files
    }

    /// A note for each file that has lost findings which the baseline lists.
    pub fn stale(&self, report: &Report, job: &Job<'_>) -> Option<FileReport> {
        let updated = (!self.is_open).then(|| self.updated(report))?;
        let here = resolved(Path::new("."));
        let mut notes = FileReport::new(self.path.strip_prefix(here).unwrap_or(&self.path));
        for (name, counts) in &self.files {
            let gone = counts.values().sum::<usize>().saturating_sub(updated[name].values().sum());
            if gone > 0 {
                let message = format!(
                    "the baseline lists {gone} finding(s) that {} no longer has; write it again with --write-baseline",
                    escape::quoted(name)
                );
                notes.add(&job.scanner, Record::of_file(&notes.path, Rule::StaleBaseline, message));
            }
        }
        Some(notes)
    }

    pub fn write(&self, report: &Report) -> Result<()> {
        let mut text = format!("{HEADER}\n");
        for (path, counts) in self.updated(report) {
            for ((rule, fingerprint), count) in counts {
                text += &(in_ascii(&escape::json(&Entry {
                    path: path.clone(),
                    rule,
                    fingerprint,
                    count,
                })) + "\n");
            }
        }
        let write = || Draft::beside(&self.path)?.finish_with(&text)?.commit();
        write().map_err(|error| {
            let cause = format!("cannot write {}: {error}", self.path.display());
            Error::new(cause, "check the folder, its permissions and the free disk space")
        })
    }

    fn name_of(&self, path: &Path) -> String {
        let path = resolved(path);
        with_slashes(path.strip_prefix(&self.folder).unwrap_or(&path))
    }
}

impl Known<'_> {
    /// Reports whether the baseline has this finding in `text`, and counts it if so.
    pub fn take(&mut self, text: &str, finding: &Finding<'_>) -> bool {
        let Baseline { files, is_open, .. } = self.baseline;
        let counts = self.counts.get_or_init(|| files.get(&self.baseline.name_of(self.path)));
        if counts.is_none() && !is_open {
            return false;
        }
        let (around, _) = surroundings(text, finding.range());
        let print = match self.has_substitutes {
            true => fingerprint(&around.replace(decode::SUBSTITUTE, "\u{FFFD}")),
            false => fingerprint(around),
        };
        // An earlier version may have listed the same characters under another rule.
        let rules = [finding.rule()].into_iter().chain(Rule::ALL.iter().copied());
        let has_room = |key: &(String, String)| {
            let listed = counts.and_then(|counts| counts.get(key));
            *is_open || listed.is_some_and(|listed| self.taken.get(key).unwrap_or(&0) < listed)
        };
        let key = rules.map(|rule| (rule.name().into(), print.clone())).find(has_room);
        key.map(|key| *self.taken.entry(key).or_default() += 1).is_some()
    }
}

/// The baseline is scanned too, so a deceptive path must not be a finding in it.
fn in_ascii(json: &str) -> String {
    let escaped = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if byte.is_ascii() => char::from(byte).into(),
        _ => format!("\\u{unit:04x}"),
    };
    json.encode_utf16().map(escaped).collect()
}
