//! What the tests, the benchmark and `verify` share.

pub mod answers;
pub mod consumer;
pub mod heap;
pub mod random;

use std::{
    path::{Path, PathBuf},
    process::Command,
};

/// The manual's Rust examples. The command's tests run its transcripts.
///
/// Each page is an item of its own, so that a path in an example starts from the page's folder.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    struct Readme;
    #[doc = include_str!("../../docs/domains.md")]
    struct Domains;
    #[doc = include_str!("../../docs/problems.md")]
    struct Problems;
    #[doc = include_str!("../../docs/releases.md")]
    struct Releases;
    #[doc = include_str!("../../docs/scan.md")]
    struct Scan;
    #[doc = include_str!("../../docs/upgrading.md")]
    struct Upgrading;
    #[doc = include_str!("../../docs/usernames.md")]
    struct Usernames;
}

/// The files of real words in `tests/corpus`, all valid identifiers in NFC.
pub const CORPORA: [&str; 7] = ["ascii", "latin", "cyrillic", "arabic", "indic", "cjk", "marked"];

/// The root of the checkout.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("")
}

/// Every Unicode scalar value.
pub fn every_char() -> impl Iterator<Item = char> {
    '\0'..=char::MAX
}

/// Runs `command`, expects success, and returns its standard output.
#[track_caller]
pub fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
