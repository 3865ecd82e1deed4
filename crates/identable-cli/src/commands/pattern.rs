use std::collections::BTreeMap;

use clap::Args;
use identable_profile::{Dialect, Profile};
use serde::Serialize;

use super::{AnyRelease, load_any_profile, no_identifier, one_of};
use crate::{
    error::{Error, Result},
    output::{self, Output},
};

/// Print a regular expression for a profile's identifiers, or for one of its sets or tokens
///
/// The expression has no delimiters or flags. It lists its character ranges in full, so it does not
/// depend on the engine's Unicode version. JavaScript needs the u flag, and PCRE2 needs UTF mode.
#[derive(Args)]
#[command(after_help = "Examples:
  identable pattern mylang.toml --dialect oniguruma
  identable pattern mylang.toml --dialect python --anchored
  identable pattern javascript --unicode 17.0 --dialect javascript --part start
  identable pattern --unicode 18.0 username --syntax-only --dialect pcre2 --json")]
pub struct Pattern {
    /// A profile file, or a built-in profile (see `identable profiles`)
    #[arg(value_name = "NAME_OR_FILE")]
    profile: String,
    /// The regular expression engine to write for
    #[arg(long, value_parser = one_of(Dialect::ALL, Dialect::name), ignore_case = true)]
    dialect: Dialect,
    /// What to match: identifier, start, continue, or the name of a token or a set
    ///
    /// `start` matches one character or string that may start an identifier, and `continue` matches one
    /// that may continue it. If a name is ambiguous, write it as tokens.NAME or sets.NAME. With --json,
    /// every part is printed.
    #[arg(long, default_value = "identifier")]
    part: String,
    /// Match only the entire text. A trailing line feed does not match
    #[arg(long)]
    anchored: bool,
    #[command(flatten)]
    release: AnyRelease,
    /// Leave out the rules that apply to a whole name, such as not mixing scripts, and list them in a
    /// warning
    #[arg(long)]
    syntax_only: bool,
}

/// The parts of an identifier.
const PARTS: [&str; 3] = ["start", "continue", "identifier"];

#[derive(Serialize)]
struct Expressions<'a> {
    unicode: String,
    start: &'a str,
    r#continue: &'a str,
    identifier: &'a str,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    sets: BTreeMap<&'a str, &'a str>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    tokens: BTreeMap<&'a str, &'a str>,
    warnings: Vec<&'a str>,
}

impl Pattern {
    pub fn run(self, output: &mut Output) -> Result {
        let profile = load_any_profile(&self.profile, self.release.unicode)?;
        // The rules on a whole name do not apply to a set or a token.
        let has_identifier = output.is_json() || PARTS.contains(&&*self.part);
        let generator = profile.generator().syntax_only(self.syntax_only || !has_identifier);
        let pattern = generator.anchored(self.anchored).pattern(self.dialect)?;
        pattern.warnings().filter(|_| has_identifier).for_each(output::warn);
        if !output.is_json() {
            return output.line(self.part(&profile, &pattern)?);
        }
        output.json(&Expressions {
            unicode: profile.unicode().to_string(),
            start: pattern.start(),
            r#continue: pattern.continuing(),
            identifier: pattern.identifier(),
            sets: pattern.sets().collect(),
            tokens: pattern.tokens().collect(),
            warnings: pattern.warnings().collect(),
        })
    }

    fn part<'a>(
        &self,
        profile: &Profile,
        pattern: &'a identable_profile::Pattern,
    ) -> Result<&'a str> {
        let own =
            PARTS.into_iter().zip([pattern.start(), pattern.continuing(), pattern.identifier()]);
        let mut parts =
            Vec::from_iter(own.filter(|_| profile.file().has_identifier()).map(|it| ("", it)));
        parts.extend(pattern.tokens().map(|token| ("tokens.", token)));
        parts.extend(pattern.sets().map(|set| ("sets.", set)));
        let wanted = self.part.replace('-', "_");
        let found =
            parts.iter().find(|(table, (name, _))| wanted.trim_start_matches(table) == *name);
        found.map(|&(_, (_, expression))| expression).ok_or_else(|| {
            let names = Vec::from_iter(parts.iter().map(|&(_, (name, _))| name)).join(", ");
            let remedy = format!("give --part one of {names}");
            match PARTS.contains(&&*wanted) {
                true => no_identifier(profile, remedy),
                false => Error::new(format!("the profile has no part {}", self.part), remedy),
            }
        })
    }
}
