//! The findings that a project has decided to live with.
//!
//! Format 1 is a line `{"identable_baseline":1}`, and then an [`Entry`] a line. A fingerprint is the
//! first 16 hexadecimal digits of the SHA-256 of a finding's surroundings. So it holds as lines move.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use identable_output::escape;
use identable_source::Finding;
use identable_staging::Draft;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{
    decode,
    error::{Error, Result},
    record::{surroundings, with_slashes},
};

const HEADER: &str = r#"{"identable_baseline":1}"#;

/// How often each rule and fingerprint occur in one file.
pub type Counts = BTreeMap<(String, String), usize>;

pub struct Baseline {
    path: PathBuf,
    /// Paths are from here, so that a scan can start anywhere.
    folder: PathBuf,
    /// `None` while it is being made.
    known: Option<BTreeMap<String, Counts>>,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    path: String,
    rule: String,
    fingerprint: String,
    count: usize,
}

impl Baseline {
    pub fn to_write(path: &Path) -> Result<Self> {
        if path == Path::new("-") || path.exists() && !path.is_file() {
            let cause = format!("{} is not a regular file", path.display());
            return Err(Error::new(cause, "name a file to write"));
        }
        if path.metadata().is_ok_and(|metadata| metadata.len() > 0) && Self::read(path).is_err() {
            let cause = format!("{} is not a baseline, and would be lost", path.display());
            return Err(Error::new(
                cause,
                "give --write-baseline another file, or delete this one",
            ));
        }
        Ok(Self { path: path.into(), folder: resolved(path).with_file_name(""), known: None })
    }

    pub fn read(path: &Path) -> Result<Self> {
        let bytes = fs::read(path).map_err(|error| Error::unreadable(path, &error))?;
        let (text, _) = decode::text(&bytes);
        let fault = |line: usize, cause: &dyn std::fmt::Display| {
            Error::new(
                format!("{}:{line}: {cause}", path.display()),
                "delete it, and make it again with --write-baseline",
            )
        };
        let mut lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
        if lines.next().is_none_or(|(first, _)| first.trim() != HEADER) {
            return Err(fault(1, &"this is not a baseline that this version can read"));
        }
        let mut known = BTreeMap::<_, Counts>::new();
        for (line, number) in lines {
            let entry: Entry = serde_json::from_str(line).map_err(|error| fault(number, &error))?;
            known
                .entry(entry.path)
                .or_default()
                .insert((entry.rule, entry.fingerprint), entry.count);
        }
        Ok(Self {
            path: path.into(),
            folder: resolved(path).with_file_name(""),
            known: Some(known),
        })
    }

    /// Takes from `findings` those that are known, and returns them. A new baseline takes all.
    pub fn take(&self, path: &Path, text: &str, findings: &mut Vec<Finding<'_>>) -> Counts {
        let (mut taken, known) =
            (Counts::new(), self.known.as_ref().map(|known| known.get(&self.name_of(path))));
        findings.retain(|finding| {
            let digest = Sha256::digest(surroundings(text, finding.range()).0);
            let key = (
                finding.rule().name().into(),
                digest[..8].iter().map(|byte| format!("{byte:02x}")).collect(),
            );
            let most = known.map_or(usize::MAX, |counts| {
                counts.and_then(|counts| counts.get(&key)).map_or(0, |&count| count)
            });
            let count = taken.entry(key).or_default();
            let is_new = *count == most;
            *count += usize::from(!is_new);
            is_new
        });
        taken
    }

    /// Replaces the file with what was [taken](Self::take) from each of `files`.
    pub fn write<'a>(&self, files: impl Iterator<Item = (&'a Path, &'a Counts)>) -> Result<()> {
        let mut text = format!("{HEADER}\n");
        for (path, counts) in files {
            for ((rule, fingerprint), count) in counts.clone() {
                let entry = Entry { path: self.name_of(path), rule, fingerprint, count };
                text += &(escape::json(&entry) + "\n");
            }
        }
        let write = || Draft::beside(&self.path)?.finish_with(&text)?.commit();
        write().map_err(|error| {
            let cause = format!("cannot write {}: {error}", self.path.display());
            Error::new(cause, "check the folder, its permissions and the free disk space")
        })
    }

    fn name_of(&self, path: &Path) -> String {
        let path = resolved(path);
        with_slashes(path.strip_prefix(&self.folder).unwrap_or(&path))
    }
}

/// The absolute path, with no link or `..` in its folder. The file need not exist.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_default();
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    folder.zip(path.file_name()).map_or(path.clone(), |(folder, name)| folder.join(name))
}
