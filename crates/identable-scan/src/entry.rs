//! A file to scan, and how to get its bytes.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard, PoisonError},
};

use identable_source::{Language, internal};

use crate::{changes::Change, paths};

pub const SIZE_LIMIT: usize = 64 << 20;

/// Files of this size are read one at a time, so that more cores take little more memory.
const LARGE: usize = 2 << 20;

/// Most files fit in this many bytes, and are then read by one call.
const USUAL: usize = 32 << 10;

pub struct Entry {
    pub path: PathBuf,
    pub origin: Origin,
    /// Whether it counts as scanned even if it is binary.
    pub is_named: bool,
}

pub enum Origin {
    Disk,
    Memory(Vec<u8>),
    /// Git says which of its lines count.
    Changed(Change),
    /// A link, a pipe, a device or a submodule.
    Special,
    Unreadable(String),
}

/// Leave to hold a file in memory, until this is dropped.
pub type Turn = Option<MutexGuard<'static, ()>>;

impl Entry {
    pub fn new(path: &Path, origin: Origin) -> Self {
        Self { path: paths::shown(path).into(), origin, is_named: false }
    }

    pub fn of_reader(path: &Path, reader: impl Read) -> Self {
        let origin = match read_all(reader) {
            Ok((bytes, _)) => Origin::Memory(bytes),
            Err(error) => Origin::Unreadable(error.to_string()),
        };
        Self::new(path, origin)
    }

    pub fn change(&self) -> Option<&Change> {
        match &self.origin {
            Origin::Changed(change) => Some(change),
            _ => None,
        }
    }

    /// Whether what is scanned is the file on the disk, so that it can be written back.
    pub fn is_on_disk(&self) -> bool {
        matches!(self.origin, Origin::Disk)
            || self.change().is_some_and(|change| !change.is_staged())
    }

    /// Whether its name or a `#!` line could make it a program.
    pub fn may_be_program(&self) -> bool {
        let is_program =
            self.path.extension().is_none() || internal::is_program(Language::of_path(&self.path));
        is_program && !matches!(self.origin, Origin::Special)
    }

    /// Of a file that is too large, this returns a little more than [`SIZE_LIMIT`].
    pub fn read(&self) -> io::Result<(Vec<u8>, Turn)> {
        match &self.origin {
            Origin::Memory(bytes) => read_all(&bytes[..]),
            Origin::Changed(change) if change.is_staged() => change.read_staged(read_all),
            Origin::Unreadable(cause) => Err(io::Error::other(cause.clone())),
            _ => read_all(File::open(&self.path)?),
        }
    }
}

fn read_all(mut reader: impl Read) -> io::Result<(Vec<u8>, Turn)> {
    static TURN: Mutex<()> = Mutex::new(());
    let mut bytes = Vec::with_capacity(USUAL);
    if reader.by_ref().take(LARGE as u64).read_to_end(&mut bytes)? < LARGE {
        return Ok((bytes, None));
    }
    let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    reader.take((SIZE_LIMIT + 1 - LARGE) as u64).read_to_end(&mut bytes)?;
    Ok((bytes, Some(turn)))
}
