//! The findings that a project has decided to live with.
//!
//! Format 1 is a line `{"identable_baseline":1}`, and then an [`Entry`] a line. A fingerprint is the
//! first 16 hexadecimal digits of the SHA-256 of a finding's surroundings. So it holds as lines move.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use identable_source::Finding;
use serde::{Deserialize, Serialize};
use serde_json::json;
use sha2::{Digest, Sha256};

use super::{files::Outcome, record::surroundings};
use crate::{
    error::{Error, Result},
    escape, input,
    output::Output,
    staged::StagedFile,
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
        let bytes = fs::read(path).map_err(|error| input::unreadable(path.display(), &error))?;
        let (text, _) = super::decode::text(&bytes);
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

    pub fn is_new(&self) -> bool {
        self.known.is_none()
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

    pub fn write(&self, outcome: &Outcome, output: &mut Output) -> Result {
        let mut file = StagedFile::create(&self.path)?;
        file.write(format_args!("{HEADER}\n"))?;
        for report in &outcome.reports {
            for ((rule, fingerprint), &count) in
                report.known.clone().into_keys().zip(report.known.values())
            {
                let entry = Entry { path: self.name_of(&report.path), rule, fingerprint, count };
                file.write(format_args!("{}\n", escape::json(&entry)))?;
            }
        }
        file.finish()?;
        for report in outcome.reports.iter().filter(|report| !report.records.is_empty()) {
            crate::output::warn(format!(
                "{}: {}",
                report.path.display(),
                report.records[0].message
            ));
        }
        let (path, known) = (self.path.to_string_lossy(), outcome.known());
        match output.is_json() {
            true => output.json(&json!({ "baseline": path, "count": known })),
            false => {
                output.line(format_args!("Wrote {}, with {known} finding(s).", escape::line(&path)))
            }
        }
    }

    fn name_of(&self, path: &Path) -> String {
        let path = resolved(path);
        super::files::with_slashes(path.strip_prefix(&self.folder).unwrap_or(&path))
    }
}

/// The absolute path, with no link or `..` in its folder. The file need not exist.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_default();
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    folder.zip(path.file_name()).map_or(path.clone(), |(folder, name)| folder.join(name))
}
