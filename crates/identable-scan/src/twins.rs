//! Names that look alike, in different files.
//!
//! One of two twins is not ASCII, and few projects have such names. So a scan keeps only those, and
//! reads the files again for their ASCII names only if one of them could have an ASCII twin.

use std::{
    collections::{HashMap, HashSet},
    path::Path,
    sync::atomic::Ordering,
};

use identable_source::{
    Language,
    internal::{self, Elsewhere, Key, Name, Task},
};
use rayon::prelude::*;

use crate::{decode::Text, entry::Entry, job::Job, paths, report::FileReport};

/// How many bytes of names are kept for a whole scan.
const ROOM: usize = 16 << 20;

/// The spelling of a name that the others are compared with, and the file that has it.
type Originals<'a> = HashMap<Key, (String, &'a Path)>;

impl Job<'_> {
    /// Returns `names`, if there is room for them.
    pub fn admit(&self, names: Vec<Name>) -> Vec<Name> {
        let size =
            names.iter().map(|name| 2 * size_of::<Name>() + name.key.len() + name.text.len()).sum();
        if self.name_bytes.fetch_add(size, Ordering::Relaxed) + size > ROOM {
            Vec::new()
        } else {
            names
        }
    }

    /// Scans again each of `entries` that has a twin in one of them, or in one of the `unchanged` files.
    pub fn scan_twins(
        &self,
        entries: &[Entry],
        reports: &mut [FileReport],
        unchanged: &[Entry],
        warnings: &mut Vec<String>,
    ) {
        let mut originals = Originals::new();
        let others = Vec::from_par_iter(
            unchanged
                .par_iter()
                .map(|entry| self.read_names(entry, |task| task.run(&mut |_| {}).names)),
        );
        let others = Vec::from_iter(others.into_iter().map(|names| self.admit(names)));
        let names = others
            .iter()
            .zip(unchanged)
            .chain(reports.iter().map(|report| &report.names).zip(entries));
        for (names, entry) in names {
            for name in names {
                originals
                    .entry(name.key.clone())
                    .or_insert_with(|| (name.text.clone(), &entry.path));
            }
        }
        if self.name_bytes.load(Ordering::Relaxed) > ROOM {
            warnings.push("there are too many names to compare all of them across files".into());
        }

        let wanted = HashSet::from_iter(originals.keys().filter(|key| key.is_ascii()).cloned());
        if !wanted.is_empty() {
            originals.extend(self.ascii_originals(entries.par_iter().chain(unchanged), &wanted));
        }
        entries.par_iter().zip(reports).for_each(|(entry, report)| {
            let twin = |name: &Name| {
                let (other, path) =
                    originals.get(&name.key).filter(|(other, _)| *other != name.text)?;
                Some((name.text.clone(), (other.clone(), paths::with_slashes(path))))
            };
            let elsewhere = Elsewhere::from_iter(report.names.iter().filter_map(twin));
            if !elsewhere.is_empty() {
                *report =
                    FileReport { fixed: report.fixed, ..self.scan_file(entry, Some(&elsewhere)) };
            }
        });
    }

    fn ascii_originals<'a>(
        &self,
        entries: impl ParallelIterator<Item = &'a Entry>,
        wanted: &HashSet<Key>,
    ) -> Originals<'a> {
        let of_file = |entry: &'a Entry| {
            let names = self.read_names(entry, |task| task.ascii_names(wanted));
            Originals::from_iter(
                names.into_iter().map(|name| (name.key, (name.text, &*entry.path))),
            )
        };
        entries.map(of_file).reduce(Originals::new, |first, mut second| {
            second.extend(first);
            second
        })
    }

    /// A file that cannot be read has been reported already.
    fn read_names(
        &self,
        entry: &Entry,
        names: impl FnOnce(Task<'_, '_>) -> Vec<Name>,
    ) -> Vec<Name> {
        let Some((bytes, _turn)) = entry.may_be_program().then(|| entry.read().ok()).flatten()
        else {
            return Vec::new();
        };
        let text = Text::new(&entry.path, bytes).content;
        let language = Language::of_file(&entry.path, &text);
        if internal::is_program(language) {
            names(Task::new(&self.scanner, language, &text))
        } else {
            Vec::new()
        }
    }
}
