//! What the tests, the benchmark and `verify` share.

pub mod consumer;
pub mod random;

use std::path::{Path, PathBuf};

/// The root of the checkout.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("")
}

/// Every Unicode scalar value.
pub fn every_char() -> impl Iterator<Item = char> {
    '\0'..=char::MAX
}
