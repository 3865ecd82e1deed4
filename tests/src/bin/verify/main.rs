//! `cargo xtask verify`: checks the committed tables against Unicode's own files.
//!
//! The xtask fills the cache and names the releases. The files are read by a second, plain reader,
//! so that a fault in the generator's cannot hide itself.

mod files;
mod identifiers;
mod normalization;
mod scripts;

use std::{env, fmt::Debug, process::ExitCode};

use identable::Unicode;
use rayon::prelude::*;

use crate::files::Files;

/// The first disagreement, in words.
type Verdict = Result<(), String>;

/// One check of one release.
type Check = fn(Unicode, &Files) -> Verdict;

const CHECKS: &[(&str, Check)] = &[
    ("identifier properties", identifiers::binary_properties),
    ("identifier functions", identifiers::string_functions),
    ("General_Category", identifiers::general_category),
    ("Identifier_Status", identifiers::identifier_status),
    ("Script and Script_Extensions", scripts::script_and_extensions),
    ("NormalizationTest.txt", normalization::conformance_file),
    ("case folding and NFKC_Casefold", normalization::foldings),
    ("closure of identifiers", normalization::identifier_closure),
];

fn main() -> ExitCode {
    let releases: Result<Vec<Unicode>, _> = env::args().skip(1).map(|name| name.parse()).collect();
    let releases = match releases {
        Ok(releases) if !releases.is_empty() => releases,
        Ok(_) => Unicode::releases().to_vec(),
        Err(error) => {
            eprintln!("error: {error}, or add it with `cargo xtask regenerate VERSION`");
            return ExitCode::from(2);
        }
    };
    let jobs: Vec<_> =
        releases.iter().flat_map(|&u| CHECKS.iter().map(move |check| (u, check))).collect();
    let failures: Vec<String> = jobs
        .par_iter()
        .filter_map(|&(u, (name, check))| {
            Some(format!("{u}, {name}: {}", check(u, &Files::of(u)).err()?))
        })
        .collect();
    failures.iter().for_each(|failure| println!("FAILED {failure}"));
    println!("verify: {} passed, {} failed", jobs.len() - failures.len(), failures.len());
    if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn agree<T: PartialEq + Debug>(about: impl Debug, ours: T, theirs: T) -> Verdict {
    match ours == theirs {
        true => Ok(()),
        false => Err(format!("for {about:?} we give {ours:?}, and Unicode gives {theirs:?}")),
    }
}

/// Compares `ours` with `theirs`, which is indexed by code point.
fn agree_everywhere<T: PartialEq + Debug>(
    what: &str,
    ours: impl Fn(char) -> T,
    theirs: &[T],
) -> Verdict {
    identable_tests::every_char().try_for_each(|c| agree((what, c), &ours(c), &theirs[c as usize]))
}
