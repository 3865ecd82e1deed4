//! Which files of a folder are scanned.

use std::{path::Path, sync::mpsc};

use ignore::{DirEntry, WalkBuilder, WalkState};

use crate::{
    Settings,
    entry::{Entry, Origin},
    paths,
};

/// The files in `folder`, in no order. What goes wrong without hiding a file is added to `warnings`.
pub fn files(folder: &Path, settings: &Settings, warnings: &mut Vec<String>) -> Vec<Entry> {
    let (sender, receiver) = mpsc::channel();
    walk(folder, settings).build_parallel().run(|| {
        Box::new(|found| {
            _ = sender.send(found);
            WalkState::Continue
        })
    });
    let mut entries = Vec::new();
    for found in receiver.try_iter() {
        match found {
            Ok(found) if is_folder(&found) => {
                warnings.extend(found.error().map(ToString::to_string))
            }
            Ok(found) if found.file_type().is_some_and(|kind| kind.is_file()) => {
                entries.push(Entry::new(found.path(), Origin::Disk));
            }
            Ok(found) => entries.push(Entry::new(found.path(), Origin::Special)),
            Err(error) if !error.is_io() => warnings.push(error.to_string()),
            Err(error) => entries.push(Entry::new(folder, Origin::Unreadable(error.to_string()))),
        }
    }
    entries
}

fn is_folder(entry: &DirEntry) -> bool {
    entry.file_type().is_some_and(|kind| kind.is_dir())
}

/// Only the project's own `.gitignore` files count, so that every machine scans the same.
fn walk(folder: &Path, settings: &Settings) -> WalkBuilder {
    let (excluded, given, resolved) =
        (settings.excluded.clone(), folder.to_owned(), paths::resolved(folder));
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
