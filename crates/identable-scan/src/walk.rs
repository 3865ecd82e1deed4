//! Which files of a folder are scanned.

use std::path::Path;

use ignore::{DirEntry, WalkBuilder};

use crate::Settings;

pub fn is_folder(entry: &DirEntry) -> bool {
    entry.file_type().is_some_and(|kind| kind.is_dir())
}

/// Whether the settings exclude `path`, or a folder above it.
pub fn is_excluded(path: &Path, settings: &Settings) -> bool {
    let (Some(excluded), Ok(path)) = (&settings.excluded, path.canonicalize()) else {
        return false;
    };
    path.strip_prefix(excluded.path())
        .is_ok_and(|inner| excluded.matched_path_or_any_parents(inner, path.is_dir()).is_ignore())
}

/// Only the project's own `.gitignore` files count, so that every machine scans the same.
pub fn walk(folder: &Path, settings: &Settings) -> WalkBuilder {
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
