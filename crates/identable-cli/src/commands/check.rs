use clap::Args;
use identable_output::{
    escape::quoted,
    json::{Name, Verdict},
};

use super::{ProfileChoice, keys};
use crate::{error::Result, findings::Findings, input::Input, output::Output};

/// Check names against a profile, and point at what is wrong
///
/// A profile says what a valid name is. The profile `default` accepts Unicode's default identifiers, and
/// `username` is for names that users choose. Each name is checked by itself. To find names that look
/// like each other, use `identable audit`.
#[derive(Args)]
#[command(after_help = "Examples:
  identable check --unicode 18.0 größe 1st
  identable check --unicode 18.0 --profile username --file users.csv --column login
  identable check --profile mylang.toml --json < names.txt")]
pub struct Check {
    #[command(flatten)]
    profile: ProfileChoice,
    /// Also print each name's keys, as `identable keys` does, so that a sign-up needs only one command
    #[arg(long)]
    keys: bool,
    #[command(flatten)]
    input: Input,
}

impl Check {
    pub fn run(self, output: &mut Output) -> Result {
        let profile = self.profile.load()?;
        if self.keys {
            super::with_security_data(profile.unicode())?;
        }
        Findings::of_each(&self.input, output, |item, findings, output| {
            let verdict = profile.check(item.text);
            if let Some(excuse) = verdict.grandfathered() {
                findings.note_grandfathered(item, excuse, output)?;
            }
            let keys = || self.keys.then(|| keys::of(&profile, item.text));
            let answer = || Name {
                verdict: Verdict {
                    suggestion: verdict.suggestion(),
                    grandfathered: verdict.grandfathered().map(|(release, _)| release.to_string()),
                    ..Verdict::new(verdict.problems())
                },
                keys: keys(),
            };
            findings.report(item, verdict.problems(), answer, output)?;
            if output.is_json() {
                return Ok(());
            }
            if let Some(suggestion) = verdict.suggestion() {
                output.line(format_args!("{} would pass.\n", quoted(suggestion)))?;
            }
            keys().map_or(Ok(()), |keys| keys::show(item.text, &keys, output))
        })
    }
}
