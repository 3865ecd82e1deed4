use std::{
    fs,
    path::{Path, PathBuf},
};

use clap::{Args, ValueEnum};
use identable_profile::{Layout, Module};
use serde::Serialize;

use super::{Release, load_profile};
use crate::{
    error::{Error, Result},
    escape,
    output::{self, Output},
    staged,
};

/// Write a Rust module for a profile, pinned to one Unicode release
///
/// The module has is_start, is_continue, is_identifier and identifier_len. It needs no other crate,
/// unless the profile has a rule that tables cannot express; then the line to add is printed.
#[derive(Args)]
#[command(after_help = "Examples:
  identable generate mylang.toml -o src/ident.rs
  identable generate rust --unicode 17.0 --layout ranges -o src/ident.rs
  identable generate mylang.toml -o src/ident.rs --check")]
pub struct Generate {
    /// A built-in profile, which `identable profiles` lists, or a file
    #[arg(value_name = "NAME_OR_FILE")]
    profile: String,
    /// Where to write the module [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    release: Release,
    /// How the module stores its sets
    #[arg(long, value_enum, default_value_t = LayoutName::Tries)]
    layout: LayoutName,
    /// Write nothing, and exit with 1 if the file is missing or out of date
    #[arg(long, requires = "output")]
    check: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum LayoutName {
    /// Constant time
    Tries,
    /// Smaller, and a binary search outside ASCII
    Ranges,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Status {
    Written,
    UpToDate,
    Stale,
    Missing,
}

#[derive(Serialize)]
struct Outcome<'a> {
    status: Status,
    unicode: String,
    table_bytes: usize,
    dependency: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<&'a str>,
}

impl Generate {
    pub fn run(self, output: &mut Output) -> Result {
        let profile = load_profile(&self.profile, self.release.unicode)?;
        let module = profile.generate(match self.layout {
            LayoutName::Tries => Layout::Tries,
            LayoutName::Ranges => Layout::Ranges,
        });
        let path = self.output.as_deref().filter(|path| path.as_os_str() != "-");
        if self.check && path.is_none() {
            return Err(Error::new("there is no file to check", "give -o the module's path"));
        }
        let status = path.map_or(Ok(Status::Written), |path| self.update(path, &module))?;
        if matches!(status, Status::Stale | Status::Missing) {
            output.note_finding();
        }

        let (unicode, table_bytes, dependency) =
            (profile.unicode().to_string(), module.table_bytes(), module.dependency());
        if output.is_json() {
            return output.json(&Outcome {
                status,
                unicode,
                table_bytes,
                dependency,
                source: path.is_none().then_some(module.source()),
            });
        }
        let Some(path) = path else {
            dependency.into_iter().for_each(|line| output::note(advice(line)));
            return output.line(module.source().trim_end());
        };
        let path = escape::line(&path.to_string_lossy()).into_owned();
        output.line(match status {
            Status::Written => {
                format!("Wrote {path}: Unicode {unicode}, {table_bytes} bytes of tables.")
            }
            Status::UpToDate => format!("{path} is up to date."),
            Status::Stale => format!("{path} is out of date: run this again without --check."),
            Status::Missing => format!("{path} is missing: run this again without --check."),
        })?;
        if self.release.unicode.or(profile.file().unicode()).is_none() {
            output.line("No release was named, so this is the newest. To stay on it, give `unicode` in the profile, or --unicode.")?;
        }
        dependency.map_or(Ok(()), |line| output.line(advice(line)))
    }

    fn update(&self, path: &Path, module: &Module) -> Result<Status> {
        staged::spare([staged::handle(&self.profile)], "-o", path)?;
        let existing = path.is_file().then(|| fs::read(path)).transpose().map_err(|error| {
            Error::new(format!("cannot read {}: {error}", path.display()), "check its permissions")
        })?;
        let existing = existing.map(|bytes| String::from_utf8_lossy(&bytes).replace("\r\n", "\n"));
        match existing {
            Some(text) if text == module.source() => Ok(Status::UpToDate),
            Some(_) if self.check => Ok(Status::Stale),
            None if self.check => Ok(Status::Missing),
            _ => module
                .write(path)
                .map(|()| Status::Written)
                .map_err(|error| staged::failure(path, &error)),
        }
    }
}

fn advice(dependency: &str) -> String {
    format!(
        "The profile has a rule that tables cannot express. Add this to [dependencies]:\n\n    {dependency}"
    )
}
