//! The files that the command writes: whole or not at all, and never over an input.

use std::{
    fmt::Display,
    io::{self, Write},
    path::{Path, PathBuf},
};

use identable_staging::{Draft, Staged};
use same_file::Handle;

use crate::error::{Error, Result};

/// A [`Draft`] whose errors name the file.
pub struct StagedFile {
    path: PathBuf,
    draft: Draft,
}

impl StagedFile {
    pub fn create(path: &Path) -> Result<Self> {
        if path == Path::new("-") || path.exists() && !path.is_file() {
            return Err(Error::new(
                format!("{} is not a regular file", path.display()),
                "name a file to write",
            ));
        }
        let draft = Draft::beside(path).map_err(|error| failure(path, &error))?;
        Ok(Self { path: path.into(), draft })
    }

    pub fn write(&mut self, text: impl Display) -> Result {
        write!(self.draft, "{text}").map_err(|error| failure(&self.path, &error))
    }

    pub fn finish(self) -> Result {
        self.draft.finish().and_then(Staged::commit).map_err(|error| failure(&self.path, &error))
    }
}

/// Refuses to let the file that `option` names replace one of `inputs`.
pub fn spare(
    inputs: impl IntoIterator<Item = Option<Handle>>,
    option: &str,
    path: &Path,
) -> Result {
    let target = handle(path);
    if target.is_some() && inputs.into_iter().any(|input| input == target) {
        let cause = format!("{} is an input, and would be lost", path.display());
        return Err(Error::new(cause, format!("give {option} another file")));
    }
    Ok(())
}

/// What tells a regular file from all others, whatever it is called.
pub fn handle(path: impl AsRef<Path>) -> Option<Handle> {
    // Opening a pipe would wait for its other end.
    path.as_ref().is_file().then(|| Handle::from_path(path).ok()).flatten()
}

pub fn failure(path: &Path, error: &io::Error) -> Error {
    Error::new(
        format!("cannot write {}: {error}", path.display()),
        "check the folder, its permissions and the free disk space",
    )
}
