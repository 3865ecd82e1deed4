//! Reading each file and scanning it, on every core.

use std::{
    cmp::Reverse,
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
    sync::Mutex,
};

use identable_source::{Language, Rule, Scanner};
use ignore::WalkState;
use rayon::prelude::*;

use crate::{
    Settings,
    baseline::{Baseline, Counts},
    decode,
    error::{Error, Result},
    record::{Locator, Record, shown_path},
    report::{FileReport, Report},
    walk::{is_excluded, is_folder, walk},
};

const SIZE_LIMIT: u64 = 64 << 20;

/// What stands in for a file's content, if that is not to be read from the disk.
type Content<'a> = Option<Box<dyn Read + Send + 'a>>;

pub struct Job<'a> {
    pub settings: &'a Settings,
    pub scanner: Scanner,
    pub baseline: Option<&'a Baseline>,
    /// Whether a file that is named can be skipped, as one in a folder can.
    pub force_exclude: bool,
    pub max_per_file: usize,
}

/// What became of one entry of a folder.
enum Fate {
    Scanned(Vec<Record>, Counts),
    Failed(String),
    Binary,
    Special,
    Warning(String),
}

impl Job<'_> {
    pub fn run(&self, mut sources: Vec<(PathBuf, Content<'_>)>) -> Result<Report> {
        for (path, _) in sources.iter().filter(|(_, content)| content.is_none()) {
            path.metadata().map_err(|error| Error::unreadable(path, &error))?;
        }
        let report = Mutex::new(Report::new(self.settings.unicode()));
        let note = |path: &Path, fate| {
            self.note(&mut report.lock().expect("no thread panics"), path, fate)
        };
        sources.retain(|(path, _)| !(self.force_exclude && is_excluded(path, self.settings)));
        let (folders, files): (Vec<_>, Vec<_>) =
            sources.into_iter().partition(|(path, content)| content.is_none() && path.is_dir());
        files.into_par_iter().for_each(|(path, content)| {
            note(&path, self.read(&path, content, self.force_exclude, &mut Vec::new()));
        });
        folders.iter().for_each(|(folder, _)| self.read_folder(folder, &note));

        let mut report = report.into_inner().expect("no thread panics");
        let order = |file: &FileReport| {
            (file.path.clone(), file.records.first().map(|record| record.message().to_owned()))
        };
        report.files.sort_by_cached_key(order);
        report.files.dedup_by_key(|file| order(file));
        report.warnings.sort();
        Ok(report)
    }

    fn read_folder(&self, folder: &Path, note: &(impl Fn(&Path, Fate) + Sync)) {
        walk(folder, self.settings).build_parallel().run(|| {
            let mut buffer = Vec::new();
            Box::new(move |entry| {
                match entry {
                    Ok(entry) if is_folder(&entry) => {
                        if let Some(error) = entry.error() {
                            note(folder, Fate::Warning(error.to_string()));
                        }
                    }
                    Ok(entry) if !entry.file_type().is_some_and(|kind| kind.is_file()) => {
                        note(entry.path(), Fate::Special)
                    }
                    Ok(entry) => {
                        note(entry.path(), self.read(entry.path(), None, true, &mut buffer))
                    }
                    Err(error) if !error.is_io() => note(folder, Fate::Warning(error.to_string())),
                    Err(error) => note(folder, Fate::Failed(error.to_string())),
                }
                WalkState::Continue
            })
        });
    }

    fn note(&self, report: &mut Report, path: &Path, fate: Fate) {
        let (records, known) = match fate {
            Fate::Binary => return report.binary += 1,
            Fate::Special => return report.special += 1,
            Fate::Warning(warning) => return report.warnings.push(warning),
            Fate::Failed(cause) => {
                let message =
                    format!("not scanned: {cause}; mend that, or exclude it in the settings");
                (Vec::from_iter(self.about_file(path, Rule::UnscannedFile, message)), Counts::new())
            }
            Fate::Scanned(records, known) => {
                report.scanned += 1;
                (records, known)
            }
        };
        if !records.is_empty() || !known.is_empty() {
            report.files.push(FileReport { path: shown_path(path).into(), records, known });
        }
    }

    fn about_file(&self, path: &Path, rule: Rule, message: String) -> Option<Record> {
        Some(Record::of_file(path, rule, self.scanner.severity_of(rule)?, message))
    }

    fn read(
        &self,
        path: &Path,
        content: Content<'_>,
        skips_binary: bool,
        bytes: &mut Vec<u8>,
    ) -> Fate {
        let read = || {
            let mut file = match content {
                Some(reader) => reader,
                None => Box::new(File::open(path)?),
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
        let mut locator = Locator::new(path, &text);
        let mut records = Vec::from_iter(shown.into_iter().map(|finding| locator.record(finding)));
        if let Some(last) = records.last_mut() {
            last.omitted = rest.len();
        }

        let message = "this is not UTF-8 or UTF-16, so only the parts that are were scanned; save it as UTF-8";
        if let Some((at, record)) =
            fault.and_then(|at| Some((at, self.about_file(path, Rule::Encoding, message.into())?)))
        {
            let (line, column) = Locator::new(path, &text).advance(at);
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
