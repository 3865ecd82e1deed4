//! The `identable` command.

mod commands;
mod error;
mod findings;
mod hook;
mod input;
mod names;
mod output;
mod owned;
mod parallel;
mod staged;
mod table;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use identable_output::escape;

use crate::{commands::Command, error::Error, output::Output};

/// Unicode identifiers for lexers, names from strangers and source code, pinned to a Unicode release.
///
/// A profile is a short TOML file that says what a valid name is. Write your own, or use one of the
/// built-in profiles that `identable profiles` lists.
#[derive(Parser)]
#[command(
    name = "identable",
    version,
    after_help = "Examples:
  identable generate mylang.toml -o src/ident.ts                      # identifiers for a lexer
  identable check --unicode 18.0 --profile username --file names.txt  # are these names well formed?
  identable audit --unicode 18.0 --profile username --file names.txt  # do any of them look alike?
  identable scan --unicode 18.0                                       # is any code here deceptive?

The exit status is 0 if nothing is wrong, 1 if there are findings, and 2 if the command could not run."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Write one JSON object per line
    #[arg(long, global = true)]
    json: bool,
}

fn main() -> ExitCode {
    let cli = match hook::arguments(Cli::command).map(Cli::try_parse_from) {
        Ok(Ok(cli)) => cli,
        Ok(Err(error)) => return usage(&error),
        Err(error) => return failure(error),
    };
    let mut output = Output::new(cli.json);
    let outcome = cli.command.run(&mut output);
    match outcome.and(output.flush()) {
        Ok(()) | Err(Error::ClosedPipe) => ExitCode::from(u8::from(output.has_findings())),
        Err(error) => failure(error),
    }
}

fn failure(message: impl std::fmt::Display) -> ExitCode {
    output::note(message);
    ExitCode::from(2)
}

/// clap quotes arguments as they are, so its colours are kept only if those are harmless.
fn usage(error: &clap::Error) -> ExitCode {
    if std::env::args_os().all(|argument| !argument.to_string_lossy().contains(escape::is_hidden)) {
        error.exit();
    }
    let message = error.render().ansi().to_string();
    failure(escape::lines(&anstream::adapter::strip_str(&message).to_string()))
}
