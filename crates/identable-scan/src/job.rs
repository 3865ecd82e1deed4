//! A scan under way: which files it has, and the order of its steps.

use std::{collections::HashSet, path::PathBuf, sync::atomic::AtomicUsize};

use identable_source::Scanner;
use rayon::prelude::*;

use crate::{
    Scan, Source,
    baseline::Baseline,
    entry::{Entry, Origin},
    error::{Error, Result},
    report::Report,
    walk,
};

pub struct Job<'a> {
    pub scan: &'a Scan,
    pub scanner: Scanner,
    pub baseline: Option<&'a Baseline>,
    /// The memory that the names take which may have twins in other files.
    pub name_bytes: AtomicUsize,
}

impl<'a> Job<'a> {
    pub fn new(scan: &'a Scan, baseline: Option<&'a Baseline>) -> Self {
        Self { scan, scanner: scan.settings.scanner(), baseline, name_bytes: AtomicUsize::new(0) }
    }

    pub fn run<'s>(&self, sources: impl IntoIterator<Item = Source<'s>>) -> Result<Report> {
        let mut report = Report::new(self.scan);
        let entries = self.list(sources, &mut report)?;
        report.files = Vec::from_par_iter(
            entries.par_iter().with_max_len(8).map(|entry| self.scan_file(entry, None)),
        );
        if report.files.iter().any(|file| !file.names.is_empty()) {
            let unchanged = self.unchanged(&report.roots, &entries);
            self.scan_twins(&entries, &mut report.files, &unchanged, &mut report.warnings);
        }
        report.files.splice(..0, self.scan_names(&entries));
        if let Some(baseline) = self.baseline.filter(|_| self.scan.comparison.is_none()) {
            report.files.extend(baseline.stale(&report, self));
        }
        report.finish();
        Ok(report)
    }

    /// The files to scan, in the order of their paths.
    fn list<'s>(
        &self,
        sources: impl IntoIterator<Item = Source<'s>>,
        report: &mut Report,
    ) -> Result<Vec<Entry>> {
        let Scan { settings, force_exclude, comparison, .. } = self.scan;
        let (mut entries, is_named) = (Vec::new(), !force_exclude);
        for Source { path, reader } in sources {
            let is_folder = reader.is_none()
                && path.metadata().map_err(|error| Error::unreadable(&path, &error))?.is_dir();
            if *force_exclude && settings.excludes(&path) {
                continue;
            }
            match (reader, comparison) {
                (Some(reader), _) => {
                    entries.push(Entry { is_named, ..Entry::of_reader(&path, reader) })
                }
                (None, Some(comparison)) => {
                    let changed = comparison.files(&path)?.into_iter();
                    entries.extend(
                        changed.filter(|entry| !is_folder || !settings.excludes(&entry.path)),
                    );
                }
                (None, None) if is_folder => {
                    entries.extend(walk::files(&path, settings, &mut report.warnings))
                }
                (None, None) => entries.push(Entry { is_named, ..Entry::new(&path, Origin::Disk) }),
            }
            report.roots.push(path);
        }
        // A file that is being edited stands in for the one on the disk.
        let rank = |entry: &Entry| (entry.is_on_disk(), !entry.is_named);
        entries
            .sort_by(|a, b| a.path.as_os_str().cmp(b.path.as_os_str()).then(rank(a).cmp(&rank(b))));
        entries.dedup_by(|later, first| {
            later.path.as_os_str() == first.path.as_os_str() && later.is_on_disk()
        });
        Ok(entries)
    }

    /// The files that a comparison has left out, since a new name can be the twin of an old one.
    fn unchanged(&self, roots: &[PathBuf], changed: &[Entry]) -> Vec<Entry> {
        let changed = HashSet::<_>::from_iter(changed.iter().map(|entry| &entry.path));
        let folders = roots.iter().filter(|root| self.scan.comparison.is_some() && root.is_dir());
        let files =
            folders.flat_map(|folder| walk::files(folder, &self.scan.settings, &mut Vec::new()));
        let mut files = Vec::from_iter(files.filter(|entry| !changed.contains(&entry.path)));
        files.sort_by(|a, b| a.path.cmp(&b.path));
        files
    }
}
