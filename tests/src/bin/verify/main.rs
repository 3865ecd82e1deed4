//! `cargo xtask verify`: checks the committed tables against Unicode's own files.
//!
//! The arguments are the cache and the releases. The files are read by a second, plain reader,
//! so that a fault in the generator's cannot hide itself.

mod bidi;
mod cldr;
mod files;
mod identifiers;
mod idna;
mod legacy;
mod maps;
mod normalization;
mod precis;
mod properties;
mod revision_10;
mod scripts;
mod security;
mod source;

use std::{env, fmt::Debug, fs::File, io::Write, path::Path, process::ExitCode};

use identable::{Unicode, internal};
use identable_tests::answers;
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
    ("Script", scripts::script),
    ("NormalizationTest.txt", normalization::conformance_file),
    ("case folding and NFKC_Casefold", normalization::foldings),
    ("closure of identifiers", normalization::identifier_closure),
    ("the derivation of ID_Start and ID_Continue", properties::derivation),
    ("binary properties in sets", properties::binary),
    ("enumerated properties in sets", properties::enumerated),
    ("emoji sequences", properties::emoji_sequences),
    ("maps to characters and digits", maps::characters),
];

/// Of what 5.2 lacks.
const LATER_CHECKS: &[(&str, Check)] = &[
    ("hashtags", identifiers::hashtags),
    ("Identifier_Status", identifiers::identifier_status),
    ("Script_Extensions", scripts::extensions),
    ("confusables.txt and intentional.txt", security::confusables),
    ("IdentifierType.txt and IdentifierStatus.txt", security::identifier_types),
    ("paired brackets", maps::brackets),
    ("ASCII look-alikes", maps::lookalikes),
    ("decimal digits", security::digits),
    ("IdnaMappingTable.txt", idna::mapping_table),
    ("the IDNA test file", idna::conformance_file),
    ("PRECIS", precis::single_characters),
    ("DoNotEmit.txt", security::odd_spellings),
    ("variation sequences", source::variation_sequences),
    ("flags made of tags", source::flags),
    ("right-to-left letters", source::right_to_left_letters),
];

/// Only this release's files are fetched for these, as they test an algorithm more than the data.
const BIDI_RELEASE: (u8, u8, u8) = (15, 0, 0);
const BIDI_CHECKS: &[(&str, Check)] =
    &[("BidiCharacterTest.txt", bidi::character_test), ("BidiTest.txt", bidi::class_test)];

fn main() -> ExitCode {
    let mut arguments = env::args().skip(1);
    let cache = arguments.next().unwrap_or_default();
    let (legacy, others): (Vec<_>, Vec<_>) = arguments.partition(|name| name == "uts39-2006");
    let (cldr, unicode): (Vec<_>, Vec<_>) =
        others.into_iter().partition(|name| name.starts_with("cldr-"));
    let releases: Vec<Unicode> =
        match unicode.iter().map(|name| internal::parse_release(name)).collect() {
            Ok(releases) => releases,
            Err(error) => {
                eprintln!("error: {error}; run `cargo xtask regenerate`");
                return ExitCode::from(2);
            }
        };
    let checks = |u: Unicode| {
        CHECKS
            .iter()
            .chain(if is_early(u) { revision_10::CHECKS } else { LATER_CHECKS })
            .chain(BIDI_CHECKS.iter().filter(move |_| u.version() == BIDI_RELEASE))
            .map(move |check| (u, check))
    };
    let jobs: Vec<_> = releases.iter().copied().flat_map(checks).collect();
    let mut failures: Vec<String> = jobs
        .par_iter()
        .filter_map(|&(u, (name, check))| {
            Some(format!("{u}, {name}: {}", check(u, &Files::of(&cache, u)).err()?))
        })
        .collect();
    for name in &cldr {
        let release = name["cldr-".len()..]
            .parse()
            .map_err(|error| format!("{error}; run `cargo xtask regenerate {name}`"));
        failures.extend(
            release
                .and_then(|release| cldr::alphabets(&cache, release))
                .err()
                .map(|failure| format!("{name}: {failure}")),
        );
    }
    let legacy_checks = Vec::from_iter(
        legacy.iter().flat_map(|folder| legacy::CHECKS.map(|check| (folder, check))),
    );
    failures.par_extend(legacy_checks.par_iter().filter_map(|(folder, (name, check))| {
        Some(format!(
            "{folder}, {name}: {}",
            check(&Files::at(Path::new(&cache).join(folder))).err()?
        ))
    }));
    let checks = jobs.len() + cldr.len() + legacy_checks.len();
    failures.iter().for_each(|failure| println!("FAILED {failure}"));
    println!("verify: {} passed, {} failed", checks - failures.len(), failures.len());
    if !failures.is_empty() || checks == 0 {
        return ExitCode::FAILURE;
    }
    freeze_new_answers(&releases);
    ExitCode::SUCCESS
}

fn is_early(u: Unicode) -> bool {
    u.version().0 < 6
}

/// A release that has passed keeps its answers from now on.
fn freeze_new_answers(releases: &[Unicode]) {
    for &u in releases.iter().filter(|&&u| !is_early(u) && answers::recorded(u).is_empty()) {
        let mut file = File::options().append(true).open(answers::path()).expect("it is committed");
        file.write_all(answers::computed(u).as_bytes()).expect("the checkout can be written");
        println!("Recorded the answers of {u} in {}", answers::path().display());
    }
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
