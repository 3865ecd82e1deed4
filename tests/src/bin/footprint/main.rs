//! What depending on the runtime costs a program, beside its peers: bytes of data, and build time.
//!
//! `cargo xtask size` runs the first part as a check, and `cargo xtask bench` runs both.

mod build_time;
mod methods;
mod program;
mod size;

use std::{env, process::ExitCode};

/// The release that the figures are of. The peers are pinned to the same one.
const RELEASE: &str = "unicode-18-0";

/// The line that gives a program that release as `U`.
fn prelude() -> String {
    format!("use identable::{} as U;", RELEASE.to_uppercase().replace('-', "_"))
}

fn main() -> ExitCode {
    if !cfg!(target_os = "linux") {
        eprintln!("Sizes are read from ELF sections, so they can be measured only on Linux.");
        return ExitCode::FAILURE;
    }
    let is_within_budget = size::report() & methods::report();
    if env::args().any(|argument| argument == "--build-times") {
        build_time::report();
    }
    ExitCode::from(u8::from(!is_within_budget))
}
