use clap::{Args, ValueEnum};
use identable_profile::Dialect;
use serde::Serialize;

use super::{AnyRelease, load_profile, one_of};
use crate::{
    error::Result,
    output::{self, Output},
};

/// Print a regular expression for a profile's identifiers
///
/// It has no anchors, delimiters or flags. It spells out its ranges, so it does not follow the
/// engine's Unicode version. JavaScript needs the u flag, and PCRE2 needs UTF mode.
#[derive(Args)]
#[command(after_help = "Examples:
  identable pattern mylang.toml --dialect oniguruma
  identable pattern javascript --unicode 17.0 --dialect javascript --part start
  identable pattern username --syntax-only --dialect pcre2 --json")]
pub struct Pattern {
    /// A built-in profile, which `identable profiles` lists, or a file
    #[arg(value_name = "NAME_OR_FILE")]
    profile: String,
    /// The engine that will run it
    #[arg(long, value_parser = one_of(Dialect::ALL, Dialect::name), ignore_case = true)]
    dialect: Dialect,
    /// What to match; JSON has all three
    #[arg(long, value_enum, default_value_t = Part::Identifier)]
    part: Part,
    #[command(flatten)]
    release: AnyRelease,
    /// Leave out the rules on a whole name, and list them in a warning
    #[arg(long)]
    syntax_only: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Part {
    /// A whole identifier
    Identifier,
    /// One character or string that may start one
    Start,
    /// One that may continue it
    Continue,
}

#[derive(Serialize)]
struct Expressions<'a> {
    unicode: String,
    start: &'a str,
    r#continue: &'a str,
    identifier: &'a str,
    warnings: Vec<&'a str>,
}

impl Pattern {
    pub fn run(self, output: &mut Output) -> Result {
        let profile = load_profile(&self.profile, self.release.unicode)?;
        let pattern = profile.generator().syntax_only(self.syntax_only).pattern(self.dialect)?;
        pattern.warnings().for_each(output::warn);
        if output.is_json() {
            return output.json(&Expressions {
                unicode: profile.unicode().to_string(),
                start: pattern.start(),
                r#continue: pattern.continuing(),
                identifier: pattern.identifier(),
                warnings: pattern.warnings().collect(),
            });
        }
        output.line(match self.part {
            Part::Identifier => pattern.identifier(),
            Part::Start => pattern.start(),
            Part::Continue => pattern.continuing(),
        })
    }
}
