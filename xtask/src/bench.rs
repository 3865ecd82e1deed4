//! `cargo xtask bench`. The programs that measure are in `tests`.

use std::process::ExitCode;

use crate::{checkout::Checkout, failure::Result};

const BENCH: &str = "bench --quiet --package identable-tests --bench";
const LTO: &str = "--config profile.bench.lto=true --config profile.bench.codegen-units=1";

pub fn run(checkout: &Checkout, lto: bool, arguments: Vec<String>) -> Result<ExitCode> {
    let races_alone = lto || !arguments.is_empty();
    let race = if lto { format!("{BENCH} race {LTO} --") } else { format!("{BENCH} race --") };
    let mut status = checkout.cargo(&race, arguments)?;
    for name in ["audit", "generator", "growth"] {
        if status == ExitCode::SUCCESS && !races_alone {
            status = checkout.cargo(&format!("{BENCH} {name}"), [])?;
        }
    }
    if status == ExitCode::SUCCESS && !races_alone {
        status = checkout.run("footprint", ["--build-times".into()])?;
    }
    Ok(status)
}
