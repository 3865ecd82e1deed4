//! The names of the files, and of the folders that they are in.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    ffi::OsStr,
    path::Path,
};

use identable_source::internal;

use crate::{entry::Entry, job::Job, record::Record, report::FileReport};

impl Job<'_> {
    pub fn scan_names(&self, entries: &[Entry]) -> Vec<FileReport> {
        let is_plain =
            |name: &OsStr| name.as_encoded_bytes().iter().all(|byte| matches!(byte, b' '..=b'~'));
        let mut by_folder = BTreeMap::<_, BTreeSet<_>>::new();
        for entry in entries.iter().filter(|entry| !is_plain(entry.path.as_os_str())) {
            if entry.change().is_none_or(|change| change.is_new) {
                let parts =
                    entry.path.ancestors().filter_map(|path| path.parent().zip(path.file_name()));
                for (folder, name) in parts.filter(|(_, name)| !is_plain(name)) {
                    by_folder.entry(folder).or_default().insert(name);
                }
            }
        }
        by_folder
            .into_iter()
            .flat_map(|(folder, names)| self.scan_names_in(folder, names))
            .collect()
    }

    fn scan_names_in(&self, folder: &Path, names: BTreeSet<&OsStr>) -> Vec<FileReport> {
        let unicode = self.scan.settings.unicode();
        let mut by_look = HashMap::<_, Vec<_>>::new();
        for sibling in Path::new(".").join(folder).read_dir().into_iter().flatten().flatten() {
            let name = sibling.file_name().to_string_lossy().into_owned();
            by_look.entry(unicode.skeleton(&name)).or_default().push(name);
        }
        let scan = |name: &OsStr| {
            let (path, name) = (folder.join(name), name.to_string_lossy());
            let siblings = by_look.get(&unicode.skeleton(&name)).map_or(&[][..], |names| names);
            let mut known = self.baseline.map(|baseline| baseline.of_file(&path, None));
            let mut report = FileReport::new(&path);
            for finding in internal::scan_name(&self.scanner_for(&path), &name, siblings) {
                if !known.as_mut().is_some_and(|known| known.take(&name, &finding)) {
                    let kind = if path.is_dir() { "folder" } else { "file" };
                    let message = format!("in the name of this {kind}, {finding}");
                    report.count(finding.rule(), finding.severity());
                    report.records.push(Record {
                        severity: finding.severity(),
                        ..Record::of_file(&path, finding.rule(), message)
                    });
                }
            }
            FileReport { known: known.map(|known| known.taken).unwrap_or_default(), ..report }
        };
        names.into_iter().map(scan).collect()
    }
}
