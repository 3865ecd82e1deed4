use clap::{Args, Subcommand};
use identable_output::escape;
use identable_profile::ProfileFile;
use serde::Serialize;

use super::{AnyRelease, load_profile, open_profile};
use crate::{error::Result, output::Output, table};

/// List the built-in profiles, show one, or write a conformance statement
#[derive(Args)]
#[command(after_help = "Examples:
  identable profiles
  identable profiles show username > username.toml
  identable profiles conformance mylang.toml")]
pub struct Profiles {
    #[command(subcommand)]
    action: Option<Action>,
}

#[derive(Subcommand)]
enum Action {
    /// List the built-in profiles; this is the default
    List,
    /// Print a profile's file
    Show {
        /// A built-in profile, or a file
        #[arg(value_name = "NAME_OR_FILE")]
        profile: String,
    },
    /// Print a Markdown statement of which Unicode identifier rules a profile meets, for a language's
    /// specification
    Conformance {
        /// A built-in profile, or a file
        #[arg(value_name = "NAME_OR_FILE")]
        profile: String,
        #[command(flatten)]
        release: AnyRelease,
    },
}

#[derive(Serialize)]
#[serde(untagged)]
enum Shape<'a> {
    Listed { description: Option<&'a str>, name: &'a str },
    Shown { name: &'a str, text: &'a str },
    Stated { name: &'a str, statement: &'a str },
}

impl Profiles {
    pub fn run(self, output: &mut Output) -> Result {
        match self.action.unwrap_or(Action::List) {
            Action::List => list(output),
            Action::Show { profile } => {
                let file = open_profile(&profile)?;
                print(file.text(), &Shape::Shown { name: file.name(), text: file.text() }, output)
            }
            Action::Conformance { profile, release } => {
                let profile = load_profile(&profile, release.unicode)?;
                let (name, statement) = (profile.file().name(), &profile.conformance_statement());
                print(statement, &Shape::Stated { name, statement }, output)
            }
        }
    }
}

fn print(text: &str, shape: &Shape<'_>, output: &mut Output) -> Result {
    if output.is_json() { output.json(shape) } else { output.line(escape::lines(text.trim_end())) }
}

fn list(output: &mut Output) -> Result {
    let files: Vec<_> =
        ProfileFile::built_in_names().map(ProfileFile::built_in).collect::<Result<_, _>>()?;
    if output.is_json() {
        return files.iter().try_for_each(|file| {
            output.json(&Shape::Listed { description: file.description(), name: file.name() })
        });
    }
    let rows: Vec<_> = files
        .iter()
        .map(|file| [file.name(), file.description().unwrap_or_default()].map(String::from))
        .collect();
    table::print(output, None, &rows)
}
