//! The tasks behind `cargo xtask`: all of the project's network access and file writing.
//!
//! A task first works out everything in memory, and only then touches the disk, so a failure
//! leaves the checkout as it was.

mod archive;
mod bench;
mod cap;
mod changes;
mod checkout;
mod cldr;
mod cli;
mod download;
mod failure;
mod fetch;
mod lock;
mod mirror;
mod publish;
mod regenerate;
mod registry;
mod verify;

use std::process::ExitCode;

use clap::Parser;

/// For the fuzzer.
#[doc(hidden)]
pub use crate::archive::Archive;
use crate::{
    checkout::Checkout,
    cli::{Cli, Selection, Task},
    failure::Result,
    fetch::Fetcher,
    registry::Registry,
};

/// Runs the task named on the command line.
pub fn run() -> ExitCode {
    let Cli { task, root } = Cli::parse();
    let checkout = Checkout::new(root);
    let outcome = match task {
        Task::Fetch(selection) => fetch(&checkout, &selection),
        Task::Regenerate { selection, check } => regenerate::run(&checkout, &selection, check),
        Task::Verify(selection) => verify::run(&checkout, &selection),
        Task::Api { write } => checkout.run("api", write.then(|| "--write".into())),
        Task::Outputs { race, quick, only } => {
            let flags = [race.then_some("--race"), quick.then_some("--quick")];
            checkout.run("outputs", flags.into_iter().flatten().map(String::from).chain(only))
        }
        Task::Npm => checkout.cargo("run --quiet --package identable-js-pack", []),
        Task::InstallCheck => checkout.run("install", []),
        Task::Publish { registry, dry_run, patience } => Registry::new(registry, &patience)
            .and_then(|registry| publish::run(&checkout, &registry, dry_run)),
        Task::Size => checkout.run("footprint", []),
        Task::Bench { lto, arguments } => bench::run(&checkout, lto, arguments),
    };
    outcome.unwrap_or_else(|failure| {
        eprintln!("{failure}");
        ExitCode::from(2)
    })
}

fn fetch(checkout: &Checkout, selection: &Selection) -> Result<ExitCode> {
    let mut fetcher = Fetcher::new(checkout, selection)?;
    let selected = fetcher.resolve(&checkout.catalog()?)?;
    fetcher.fill_cache(&selected).map(|_| ExitCode::SUCCESS)
}
