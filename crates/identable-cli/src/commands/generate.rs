use std::{
    ffi::OsStr,
    fs,
    path::{Path, PathBuf},
};

use clap::{Args, ValueEnum};
use identable_output::escape;
use identable_profile::{Language, Layout, Module, Profile};
use serde::Serialize;

use super::{AnyRelease, load_any_profile, one_of};
use crate::{
    error::{Error, Result},
    output::{self, Output},
    staged,
};

/// Generate code or a grammar from a profile, pinned to one Unicode release
///
/// A profile says what a valid identifier is. `identable profiles show rust` prints a profile to start
/// from. The generated file has functions that test a character, test a name, and find the end of an
/// identifier. These functions need no library. The file also has a function for each entry in the
/// profile's [sets], [maps] and [tokens].
///
/// Some rules apply to a whole name, such as the rule against mixing scripts, and tables cannot express
/// them. Generated Rust checks these rules by calling the identable crate, and the command prints the
/// dependency to add. The other programming languages can check a normalization form, but need
/// --syntax-only if the profile has any other such rule. JSON output includes all the rules, for the
/// JavaScript library to load.
///
/// If the profile has a [security] table, as `username` does, generated Rust also has the functions
/// `check`, `keys` and `comparison_form`. A sign-up form needs nothing else.
#[derive(Args)]
#[command(after_help = "Examples:
  identable generate mylang.toml -o src/ident.rs
  identable generate mylang.toml -o src/ident.ts --check
  identable generate mylang.toml -o Ident.java --package com.example.lexer
  identable generate c --unicode 17.0 --layout smallest --prefix c23 -o ident.h")]
pub struct Generate {
    /// A profile file, or a built-in profile (see `identable profiles`)
    #[arg(value_name = "NAME_OR_FILE")]
    profile: String,
    /// Where to write the module [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    release: AnyRelease,
    /// The language to generate [default: chosen by the output file's extension, else rust]
    #[arg(long, value_parser = one_of(Language::ALL, Language::name), ignore_case = true)]
    language: Option<Language>,
    /// How the module stores its tables [default: tries]
    #[arg(long, value_enum)]
    layout: Option<LayoutName>,
    /// The package name, for Go or Java [default: the file's stem in Go, none in Java]
    #[arg(long, value_name = "NAME")]
    package: Option<String>,
    /// The prefix of each generated name, for C, Go or re2c [default: none in Go, else the file's stem]
    #[arg(long, value_name = "NAME")]
    prefix: Option<String>,
    /// Leave out the rules that apply to a whole name, and list them in the generated file's header
    #[arg(long)]
    syntax_only: bool,
    /// Write nothing, and exit with 1 if the file is missing or out of date
    #[arg(long, requires = "output")]
    check: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum LayoutName {
    /// The fastest lookups
    Tries,
    /// Sorted ranges, with a binary search outside ASCII
    Ranges,
    /// The smallest tables, with slow lookups outside ASCII
    Smallest,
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
    warnings: Vec<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<&'a str>,
}

impl Generate {
    pub fn run(self, output: &mut Output) -> Result {
        let profile = load_any_profile(&self.profile, self.release.unicode)?;
        let path = self.output.as_deref().filter(|path| path.as_os_str() != "-");
        let module = self.module(&profile, path)?;
        module.warnings().for_each(output::warn);
        if self.check && path.is_none() {
            return Err(Error::new("there is no file to check", "give -o the module's path"));
        }
        let status =
            path.map_or(Ok(Status::Written), |path| self.update(path, &profile, &module))?;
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
                warnings: module.warnings().collect(),
                source: path.is_none().then_some(module.source()),
            });
        }
        let Some(path) = path else {
            dependency.into_iter().for_each(|line| output::note(advice(line)));
            return output.line(module.source().trim_end());
        };
        let path = escape::line(&path.to_string_lossy()).into_owned();
        output.line(match status {
            Status::Written if table_bytes == 0 => format!("Wrote {path}: Unicode {unicode}."),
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

    fn module(&self, profile: &Profile, path: Option<&Path>) -> Result<Module> {
        let known = self.language.or_else(|| Language::of_path(path?));
        if let (None, Some(extension)) = (known, path.and_then(Path::extension)) {
            output::warn(format!(
                "no language goes by .{}, so this is Rust; to choose another, give --language",
                extension.display()
            ));
        }
        let language = known.unwrap_or(Language::Rust);
        use Language::{Antlr, C, CSource, Go, Java, Json, Re2c};
        for (option, is_idle) in [
            ("package", self.package.is_some() && ![Go, Java].contains(&language)),
            ("prefix", self.prefix.is_some() && ![C, CSource, Go, Re2c].contains(&language)),
            ("layout", self.layout.is_some() && [Json, Antlr, Re2c].contains(&language)),
        ] {
            if is_idle {
                output::warn(format!("--{option} does nothing for {language}"));
            }
        }
        let mut generator =
            profile.generator().syntax_only(self.syntax_only).layout(match self.layout {
                Some(LayoutName::Tries) | None => Layout::Tries,
                Some(LayoutName::Ranges) => Layout::Ranges,
                Some(LayoutName::Smallest) => Layout::Smallest,
            });
        let stem = path.and_then(Path::file_stem).map(OsStr::to_string_lossy);
        if let Some(stem) = &stem {
            generator = generator.name(stem);
        }
        if let Some(package) = &self.package {
            generator = generator.package(package);
        }
        if let Some(prefix) = &self.prefix {
            generator = generator.prefix(prefix);
        }
        Ok(generator.module(language)?)
    }

    fn update(&self, path: &Path, profile: &Profile, module: &Module) -> Result<Status> {
        staged::spare(profile.file().paths().map(staged::handle), "-o", path)?;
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
