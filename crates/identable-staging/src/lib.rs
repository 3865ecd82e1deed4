//! Files that appear whole or not at all.
//!
//! A [`Draft`] is written under another name, made durable, and then renamed over its target. Until
//! then the target is untouched, and a draft that is dropped leaves nothing behind.
//!
//! ```
//! use std::io::Write;
//!
//! let folder = tempfile::tempdir()?;
//! let path = folder.path().join("keys.csv");
//! let mut draft = identable_staging::Draft::beside(&path)?;
//! writeln!(draft, "line,name,key")?;
//! let staged = draft.finish()?;
//! assert!(!path.exists());
//! staged.commit()?;
//! assert_eq!(std::fs::read_to_string(path)?, "line,name,key\n");
//! # Ok::<(), std::io::Error>(())
//! ```
//!
//! The crate is **internal** to identable: any version may change it.

use std::{
    fs::{self, File},
    io::{self, BufWriter, Write},
    path::{self, Path, PathBuf},
};

use tempfile::{NamedTempFile, TempPath};

/// The next content of a file, while it is being written.
#[derive(Debug)]
pub struct Draft {
    file: BufWriter<NamedTempFile>,
    target: PathBuf,
}

/// A draft that is safely on disk. It holds no handle, so any number can wait to be committed.
#[derive(Debug)]
#[must_use = "nothing is replaced until it is committed"]
pub struct Staged {
    path: TempPath,
    target: PathBuf,
}

impl Draft {
    /// Starts a draft in the folder of `target`. A link is followed, and not replaced.
    pub fn beside(target: &Path) -> io::Result<Self> {
        let target = fs::canonicalize(target).or_else(|_| path::absolute(target))?;
        Self::in_folder(target.parent().unwrap_or(&target), &target)
    }

    /// Starts a draft in `folder`, which must be on the file system of `target`.
    pub fn in_folder(folder: &Path, target: &Path) -> io::Result<Self> {
        // Made like any other file, where tempfile's own would be private to its owner.
        let file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        // Before anything is written, so that what was private never becomes readable.
        if let Ok(old) = fs::metadata(target) {
            file.as_file().set_permissions(old.permissions())?;
        }
        Ok(Self { file: BufWriter::new(file), target: target.into() })
    }

    /// Writes `bytes`, and [finishes](Self::finish).
    pub fn finish_with(mut self, bytes: impl AsRef<[u8]>) -> io::Result<Staged> {
        self.write_all(bytes.as_ref())?;
        self.finish()
    }

    /// Waits until all that was written is on disk. A full disk shows here at the latest.
    pub fn finish(self) -> io::Result<Staged> {
        let file = self.file.into_inner()?;
        file.as_file().sync_all()?;
        Ok(Staged { path: file.into_temp_path(), target: self.target })
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

impl Staged {
    /// Replaces the target, in one step.
    pub fn commit(self) -> io::Result<()> {
        Ok(self.path.persist(self.target)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_not_committed_leaves_no_trace() -> io::Result<()> {
        let folder = tempfile::tempdir()?;
        let target = folder.path().join("file");
        fs::write(&target, "old")?;
        Draft::beside(&target)?.write_all(b"new")?;
        drop(Draft::beside(&target)?.finish_with("new")?);
        assert_eq!(fs::read_to_string(target)?, "old");
        assert_eq!(fs::read_dir(folder.path())?.count(), 1);
        Ok(())
    }

    #[cfg(unix)]
    #[test]
    fn a_link_stays_a_link_and_a_private_file_stays_private() -> io::Result<()> {
        use std::os::unix::fs::{PermissionsExt, symlink};

        let folder = tempfile::tempdir()?;
        let [file, link] = ["file", "link"].map(|name| folder.path().join(name));
        fs::write(&file, "old")?;
        fs::set_permissions(&file, fs::Permissions::from_mode(0o600))?;
        symlink(&file, &link)?;
        Draft::beside(&link)?.finish_with("new")?.commit()?;
        assert!(link.is_symlink());
        assert_eq!(fs::read_to_string(&file)?, "new");
        assert_eq!(file.metadata()?.permissions().mode() & 0o777, 0o600);
        Ok(())
    }
}
