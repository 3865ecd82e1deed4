//! Finding the files, and scanning each on every core.

use std::{
    cmp::Reverse,
    fs::File,
    io::{self, Read},
    path::{MAIN_SEPARATOR, Path, PathBuf},
    sync::Mutex,
};

use identable_source::{Language, Rule, Scanner};
use ignore::{DirEntry, WalkBuilder, WalkState};
use rayon::prelude::*;

use super::{
    baseline::{Baseline, Counts},
    decode,
    record::{Locator, Record},
    settings::Settings,
};
use crate::{error::Result, input, output};

const SIZE_LIMIT: u64 = 64 << 20;

pub struct Job<'a> {
    pub scanner: Scanner,
    pub baseline: Option<&'a Baseline>,
    /// Whether a file that is named can be skipped, as one in a folder can.
    pub force_exclude: bool,
    pub max_per_file: usize,
}

#[derive(Default)]
pub struct Outcome {
    /// In the order of their paths.
    pub reports: Vec<Report>,
    pub scanned: usize,
    pub binary: usize,
    /// Links, pipes and devices.
    pub special: usize,
}

pub struct Report {
    pub path: PathBuf,
    pub records: Vec<Record>,
    /// What the baseline has.
    pub known: Counts,
}

enum Fate {
    Scanned(Vec<Record>, Counts),
    Failed(String),
    Binary,
    Special,
}

impl Outcome {
    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.reports.iter().flat_map(|report| &report.records)
    }

    pub fn known(&self) -> usize {
        self.reports.iter().flat_map(|report| report.known.values()).sum()
    }
}

impl Job<'_> {
    pub fn run(&self, paths: &[PathBuf], settings: &Settings) -> Result<Outcome> {
        let here = [PathBuf::from(".")];
        let paths = if paths.is_empty() { &here } else { paths };
        for path in paths.iter().filter(|path| path.as_os_str() != "-") {
            path.metadata().map_err(|error| input::unreadable(path.display(), &error))?;
        }
        let outcome = Mutex::new(Outcome::default());
        let note = |path: &Path, fate| {
            self.note(&mut outcome.lock().expect("no thread panics"), path, fate)
        };
        let paths =
            paths.iter().filter(|path| !(self.force_exclude && is_excluded(path, settings)));
        let (folders, files): (Vec<_>, Vec<_>) = paths.partition(|path| path.is_dir());
        files
            .into_par_iter()
            .for_each(|path| note(path, self.read(path, self.force_exclude, &mut Vec::new())));
        for folder in folders {
            walk(folder, settings).build_parallel().run(|| {
                let (note, mut buffer) = (&note, Vec::new());
                Box::new(move |entry| {
                    match entry {
                        Ok(entry) if is_folder(&entry) => entry
                            .error()
                            .into_iter()
                            .for_each(|error| output::warn(error.to_string())),
                        Ok(entry) if !entry.file_type().is_some_and(|kind| kind.is_file()) => {
                            note(entry.path(), Fate::Special)
                        }
                        Ok(entry) => note(entry.path(), self.read(entry.path(), true, &mut buffer)),
                        Err(error) if !error.is_io() => output::warn(error.to_string()),
                        Err(error) => note(folder, Fate::Failed(error.to_string())),
                    }
                    WalkState::Continue
                })
            });
        }
        let mut outcome = outcome.into_inner().expect("no thread panics");
        let order = |report: &Report| {
            (report.path.clone(), report.records.first().map(|record| record.message.clone()))
        };
        outcome.reports.sort_by_cached_key(order);
        outcome.reports.dedup_by_key(|report| order(report));
        Ok(outcome)
    }

    fn note(&self, outcome: &mut Outcome, path: &Path, fate: Fate) {
        let (records, known) = match fate {
            Fate::Binary => return outcome.binary += 1,
            Fate::Special => return outcome.special += 1,
            Fate::Failed(cause) => {
                let message =
                    format!("not scanned: {cause}; mend that, or exclude it in the settings");
                (Vec::from_iter(self.about_file(Rule::UnscannedFile, message)), Counts::new())
            }
            Fate::Scanned(records, known) => {
                outcome.scanned += 1;
                (records, known)
            }
        };
        if !records.is_empty() || !known.is_empty() {
            let path =
                path.strip_prefix(".").ok().filter(|path| *path != Path::new("")).unwrap_or(path);
            outcome.reports.push(Report { path: path.into(), records, known });
        }
    }

    fn about_file(&self, rule: Rule, message: String) -> Option<Record> {
        Some(Record::of_file(rule, self.scanner.severity_of(rule)?, message))
    }

    fn read(&self, path: &Path, skips_binary: bool, bytes: &mut Vec<u8>) -> Fate {
        let mut read = || {
            let mut file: Box<dyn Read> = if path.as_os_str() == "-" {
                Box::new(io::stdin())
            } else {
                Box::new(File::open(path)?)
            };
            bytes.clear();
            bytes.reserve(2 * decode::SAMPLE);
            if file.by_ref().take(decode::SAMPLE as u64).read_to_end(bytes)? == decode::SAMPLE {
                if skips_binary && is_binary(path, bytes) {
                    return Ok(Fate::Binary);
                }
                file.take(SIZE_LIMIT).read_to_end(bytes)?;
            }
            io::Result::Ok(match bytes.len() as u64 {
                // Some, such as models, start with text.
                _ if skips_binary && is_binary(path, bytes) => Fate::Binary,
                len if len > SIZE_LIMIT => {
                    Fate::Failed(format!("it has more than {} MiB", SIZE_LIMIT >> 20))
                }
                _ => self.scan(path, bytes),
            })
        };
        read().unwrap_or_else(|error| Fate::Failed(error.to_string()))
    }

    fn scan(&self, path: &Path, bytes: &[u8]) -> Fate {
        let (text, fault) = decode::text(bytes);
        let mut findings = self.scanner.scan(Language::of_file(path, &text), &text);
        let baseline = self.baseline.filter(|_| !findings.is_empty());
        let known =
            baseline.map(|baseline| baseline.take(path, &text, &mut findings)).unwrap_or_default();

        // A flood of notes must not push an error out of sight.
        findings.sort_by_key(|finding| Reverse(finding.severity()));
        let (shown, rest) = findings.split_at(findings.len().min(self.max_per_file));
        let mut shown = Vec::from_iter(shown);
        shown.sort_by_key(|finding| finding.range().start);
        let mut locator = Locator::new(&text);
        let mut records = Vec::from_iter(shown.into_iter().map(|finding| locator.record(finding)));
        if let Some(last) = records.last_mut() {
            last.omitted = rest.len();
        }

        let message = "this is not UTF-8 or UTF-16, so only the parts that are were scanned; save it as UTF-8";
        if let Some((at, record)) =
            fault.and_then(|at| Some((at, self.about_file(Rule::Encoding, message.into())?)))
        {
            let (line, column) = Locator::new(&text).advance(at);
            records.insert(0, Record { line, columns: column..column + 1, ..record });
        }
        Fate::Scanned(records, known)
    }
}

/// A compiler would take code whatever is in its comments, so code is never binary.
fn is_binary(path: &Path, sample: &[u8]) -> bool {
    decode::is_binary(sample)
        && Language::of_path(path) == Language::TEXT
        && !sample.starts_with(b"#!")
}

fn is_folder(entry: &DirEntry) -> bool {
    entry.file_type().is_some_and(|kind| kind.is_dir())
}

/// Whether the settings exclude `path`, or a folder above it.
fn is_excluded(path: &Path, settings: &Settings) -> bool {
    let (Some(excluded), Ok(path)) = (&settings.excluded, path.canonicalize()) else {
        return false;
    };
    path.strip_prefix(excluded.path())
        .is_ok_and(|inner| excluded.matched_path_or_any_parents(inner, path.is_dir()).is_ignore())
}

/// Only the project's own `.gitignore` files count, so that every machine scans the same.
fn walk(folder: &Path, settings: &Settings) -> WalkBuilder {
    let (excluded, given) = (settings.excluded.clone(), folder.to_owned());
    let resolved = folder.canonicalize().unwrap_or_default();
    let is_in_repository = resolved.ancestors().any(|above| above.join(".git").exists());
    let is_left_out = move |entry: &DirEntry| {
        let Some(excluded) = &excluded else { return false };
        let path = resolved.join(entry.path().strip_prefix(&given).unwrap_or(entry.path()));
        path.strip_prefix(excluded.path())
            .is_ok_and(|path| excluded.matched(path, is_folder(entry)).is_ignore())
    };
    let mut walk = WalkBuilder::new(folder);
    walk.standard_filters(false)
        .git_ignore(true)
        .parents(is_in_repository)
        .require_git(is_in_repository);
    walk.threads(rayon::current_num_threads());
    walk.filter_entry(move |entry| entry.file_name() != ".git" && !is_left_out(entry));
    walk
}

pub fn with_slashes(path: &Path) -> String {
    path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
}
