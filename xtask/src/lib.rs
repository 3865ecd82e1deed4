//! The tasks behind `cargo xtask`: all of the project's network access and file writing.
//!
//! A task first works out everything in memory, and only then touches the disk, so a failure
//! leaves the checkout as it was.

mod archive;
mod changes;
mod checkout;
mod cli;
mod download;
mod failure;
mod fetch;
mod lock;
mod mirror;
mod regenerate;

use std::process::ExitCode;

use clap::Parser;

use crate::{
    changes::Changes,
    checkout::{Checkout, Program},
    cli::{Cli, Selection, Task},
    failure::Result,
    fetch::Fetcher,
};

/// Runs the task named on the command line.
pub fn run() -> ExitCode {
    let Cli { task, root } = Cli::parse();
    let checkout = Checkout::new(root);
    let outcome = match task {
        Task::Fetch(selection) => fetch(&checkout, &selection).map(|_| ExitCode::SUCCESS),
        Task::Regenerate { selection, check } => regenerate::run(&checkout, &selection, check),
        Task::Verify(selection) => verify(&checkout, &selection),
        Task::Bench { arguments } => checkout.run_test_program(Program::Bench, arguments),
    };
    outcome.unwrap_or_else(|failure| {
        eprintln!("{failure}");
        ExitCode::from(2)
    })
}

/// Brings the selected releases into the cache, and returns their versions.
fn fetch(checkout: &Checkout, selection: &Selection) -> Result<Vec<String>> {
    let mut fetcher = Fetcher::new(checkout, selection)?;
    let versions = fetcher.resolve(&checkout.catalog()?)?;
    let releases = fetcher.gather(&versions)?;
    let mut changes = Changes::new(checkout);
    fetcher.record(&mut changes);
    changes.apply()?;
    eprintln!("The cache holds the pinned files of {} release(s).", releases.len());
    Ok(versions.iter().map(ToString::to_string).collect())
}

fn verify(checkout: &Checkout, selection: &Selection) -> Result<ExitCode> {
    let versions = fetch(checkout, selection)?;
    checkout.run_test_program(Program::Verify, versions)
}
