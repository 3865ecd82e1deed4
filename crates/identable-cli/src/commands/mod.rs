//! The subcommands.

mod inspect;
mod versions;

use clap::{Args, Subcommand};
use identable::Unicode;

use crate::{error::Result, output::Output};

#[derive(Subcommand)]
pub enum Command {
    Inspect(inspect::Inspect),
    Versions(versions::Versions),
}

impl Command {
    pub fn run(self, output: &mut Output) -> Result {
        match self {
            Self::Inspect(command) => command.run(output),
            Self::Versions(command) => command.run(output),
        }
    }
}

#[derive(Args)]
struct Release {
    /// The Unicode release, such as 16.0 [default: the profile's, else the newest]
    #[arg(long, short, value_name = "VERSION")]
    unicode: Option<Unicode>,
}

impl Release {
    fn or_newest(&self) -> Unicode {
        self.unicode.unwrap_or(identable::UNICODE)
    }
}
