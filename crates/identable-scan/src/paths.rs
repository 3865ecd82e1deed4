//! Paths, as they are compared and as they are shown.

use std::path::{self, MAIN_SEPARATOR, Path, PathBuf};

/// The absolute path, with no link or `..` in its folders. A file need not exist.
pub fn resolved(path: &Path) -> PathBuf {
    let path = path::absolute(path).unwrap_or_default();
    let real = || match path.is_dir() {
        true => path.canonicalize().ok(),
        false => Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?)),
    };
    real().unwrap_or(path)
}

/// `path` without a leading `./`.
pub fn shown(path: &Path) -> &Path {
    path.strip_prefix(".").ok().filter(|path| *path != Path::new("")).unwrap_or(path)
}

pub fn with_slashes(path: &Path) -> String {
    path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
}
