//! What depending on the runtime costs a program, beside its peers: bytes of data, and build time.
//!
//! `cargo xtask size` runs the first part as a check, and `cargo xtask bench` runs both.

mod build_time;
mod size;

use std::{env, process::ExitCode};

/// The release that the figures are of. The peers are pinned to the same one.
const RELEASE: &str = "unicode-18-0";

fn main() -> ExitCode {
    let is_within_budget = size::report();
    if env::args().any(|argument| argument == "--build-times") {
        build_time::report();
    }
    ExitCode::from(u8::from(!is_within_budget))
}
