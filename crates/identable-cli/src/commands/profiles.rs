use clap::{Args, Subcommand};
use identable_profile::ProfileFile;
use serde_json::json;

use super::{AnyRelease, load_profile, open_profile};
use crate::{error::Result, escape, output::Output, table};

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
    /// Print which of Unicode's rules for identifiers a profile meets, in Markdown, for a language's specification
    Conformance {
        /// A built-in profile, or a file
        #[arg(value_name = "NAME_OR_FILE")]
        profile: String,
        #[command(flatten)]
        release: AnyRelease,
    },
}

impl Profiles {
    pub fn run(self, output: &mut Output) -> Result {
        let (name, key, text) = match self.action.unwrap_or(Action::List) {
            Action::List => return list(output),
            Action::Show { profile } => {
                let file = open_profile(&profile)?;
                (file.name().to_owned(), "text", file.text().to_owned())
            }
            Action::Conformance { profile, release } => {
                let profile = load_profile(&profile, release.unicode)?;
                (profile.file().name().to_owned(), "statement", profile.conformance_statement())
            }
        };
        if output.is_json() {
            output.json(&json!({ "name": name, key: text }))
        } else {
            output.line(escape::lines(text.trim_end()))
        }
    }
}

fn list(output: &mut Output) -> Result {
    let files: Vec<_> =
        ProfileFile::built_in_names().map(ProfileFile::built_in).collect::<Result<_, _>>()?;
    if output.is_json() {
        return files.iter().try_for_each(|file| {
            output.json(&json!({ "name": file.name(), "description": file.description() }))
        });
    }
    let rows: Vec<_> = files
        .iter()
        .map(|file| [file.name(), file.description().unwrap_or_default()].map(String::from))
        .collect();
    table::print(output, None, &rows)
}
