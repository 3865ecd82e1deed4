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
/// A profile says what a valid name is. It is a few lines of TOML, or one of those that
/// `identable profiles` lists.
#[derive(Parser)]
#[command(
    name = "identable",
    version,
    after_help = "Examples:
  identable generate mylang.toml -o src/ident.ts       # identifiers for a lexer
  identable check --profile username --file names.txt  # are these names well formed?
  identable audit --profile username --file names.txt  # do any of them look alike?
  identable scan                                       # is there deceptive text in this folder?

Exit status: 0 fine, 1 findings, 2 could not run."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Write one JSON object a line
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
