//! The one way that anything reaches the disk.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
    fs::{self, File},
    io,
    path::Path,
};

use identable_generator::emit::{Extent, Output};
use identable_staging::{Draft, Staged};

use crate::{
    checkout::{Checkout, restore},
    failure::{Failure, Result},
};

/// Files are written here in full, then renamed into place.
const STAGING: &str = ".staging";

/// What the checkout should hold, to be compared with it or written to it.
pub struct Changes<'a> {
    checkout: &'a Checkout,
    wanted: BTreeMap<String, String>,
    extra: BTreeSet<String>,
}

/// How a file departs from what it should be.
#[derive(Clone, Copy, PartialEq)]
pub enum Difference {
    Missing,
    Stale,
    Extra,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Missing => "missing",
            Self::Stale => "stale",
            Self::Extra => "extra",
        })
    }
}

impl<'a> Changes<'a> {
    pub fn new(checkout: &'a Checkout) -> Self {
        Self { checkout, wanted: BTreeMap::new(), extra: BTreeSet::new() }
    }

    pub fn write(&mut self, path: impl Into<String>, text: String) {
        self.wanted.insert(path.into(), text);
    }

    pub fn generate(&mut self, Output { path, extent, text }: Output) -> Result<()> {
        let text = match extent {
            Extent::Whole => text,
            Extent::Region(name) => {
                let around = match self.wanted.remove(&path) {
                    Some(around) => Some(around),
                    None => {
                        self.checkout.read(&path)?.and_then(|bytes| String::from_utf8(bytes).ok())
                    }
                };
                around.and_then(|around| splice(&around, name, &text)).ok_or_else(|| {
                    let cause =
                        format!("no `@generated begin {name}` and `@generated end {name}` lines");
                    Failure::new(&path, cause, restore(&path))
                })?
            }
        };
        self.write(path, text);
        Ok(())
    }

    /// Declares that `folder` holds only what has been written, and the files that `spare` names.
    pub fn own(&mut self, folder: &str, spare: impl Fn(&str) -> bool) -> Result<()> {
        let files = self.checkout.files_in(folder)?.into_iter();
        self.extra.extend(files.filter(|path| !self.wanted.contains_key(path) && !spare(path)));
        Ok(())
    }

    pub fn differences(&self) -> Result<Vec<(&str, Difference)>> {
        let mut differences = Vec::new();
        for (path, text) in &self.wanted {
            match self.checkout.read(path)? {
                None => differences.push((path.as_str(), Difference::Missing)),
                Some(bytes) if bytes != text.as_bytes() => {
                    differences.push((path, Difference::Stale))
                }
                Some(_) => {}
            }
        }
        differences.extend(self.extra.iter().map(|path| (path.as_str(), Difference::Extra)));
        Ok(differences)
    }

    /// Makes the checkout match, and returns what differed.
    ///
    /// Nothing is replaced until every new file is safely on disk, so a full disk changes nothing.
    /// A kill can fall between two renames, but leaves each file whole, and a new run finishes.
    pub fn apply(&self) -> Result<Vec<(&str, Difference)>> {
        let staging = self.checkout.path(STAGING);
        let lock = staging.join("lock");
        fs::create_dir_all(&staging).map_err(|error| Failure::io(&staging, &error))?;
        // The system releases this when the process ends, however it ends.
        let _turn = File::create(&lock)
            .and_then(|file| file.lock().map(|()| file))
            .map_err(|error| Failure::io(&lock, &error))?;

        let pending = staging.join("pending");
        _ = fs::remove_dir_all(&pending);
        let differences = self.differences()?;
        let outcome = self.stage_and_rename(&pending, &differences);
        _ = fs::remove_dir_all(&pending);
        outcome.map(|()| differences)
    }

    fn stage_and_rename(&self, pending: &Path, differences: &[(&str, Difference)]) -> Result<()> {
        let mut steps = Vec::new();
        for &(path, _) in differences {
            let target = self.checkout.path(path);
            let staged = self.wanted.get(path).map(|text| stage(pending, &target, text));
            steps.push((staged.transpose().map_err(|error| Failure::io(&target, &error))?, target));
        }
        for (staged, target) in steps {
            let done = match staged {
                Some(staged) => target
                    .parent()
                    .map_or(Ok(()), fs::create_dir_all)
                    .and_then(|()| staged.commit()),
                None => remove_with_empty_folders(&target),
            };
            done.map_err(|error| Failure::io(&target, &error))?;
        }
        Ok(())
    }
}

fn stage(pending: &Path, target: &Path, text: &str) -> io::Result<Staged> {
    fs::create_dir_all(pending)?;
    Draft::in_folder(pending, target)?.finish_with(text)
}

/// Cargo takes an empty folder among the table crates for a broken package.
fn remove_with_empty_folders(path: &Path) -> io::Result<()> {
    fs::remove_file(path)?;
    _ = path.ancestors().skip(1).try_for_each(fs::remove_dir);
    Ok(())
}

/// Replaces the lines between the markers of the region `name`.
fn splice(around: &str, name: &str, text: &str) -> Option<String> {
    let begin = around.find(&format!("@generated begin {name}"))?;
    let start = begin + around[begin..].find('\n')? + 1;
    let marker = start + around[start..].find(&format!("@generated end {name}"))?;
    let end = around[..marker].rfind('\n')? + 1;
    Some([&around[..start], text, &around[end..]].concat())
}
