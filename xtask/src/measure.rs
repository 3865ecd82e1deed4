//! `cargo xtask bench` and `cargo xtask size`. The programs that measure are in `tests`.

use std::process::ExitCode;

use crate::{checkout::Checkout, failure::Result};

const RACE: &str = "bench --quiet --package identable-tests --bench bench";
const LTO: &str = "--config profile.bench.lto=true --config profile.bench.codegen-units=1";
const FOOTPRINT: &str = "run --quiet --package identable-tests --bin footprint --";

pub fn size(checkout: &Checkout) -> Result<ExitCode> {
    checkout.cargo(FOOTPRINT, [])
}

pub fn bench(checkout: &Checkout, lto: bool, arguments: Vec<String>) -> Result<ExitCode> {
    let races_alone = lto || !arguments.is_empty();
    let words = if lto { format!("{RACE} {LTO} --") } else { format!("{RACE} --") };
    match checkout.cargo(&words, arguments)? {
        ExitCode::SUCCESS if !races_alone => checkout.cargo(FOOTPRINT, ["--build-times".into()]),
        status => Ok(status),
    }
}
