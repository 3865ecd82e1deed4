use clap::Args;
use identable_output::json::Verdict;

use super::ProfileChoice;
use crate::{error::Result, findings::Findings, input::Input, output::Output};

/// Check names against a profile, and point at what is wrong
///
/// A profile says what a valid name is: `default` takes Unicode's plain identifiers, and `username` is
/// for names from strangers. Each name is judged alone. To find names that look alike, use `audit`.
#[derive(Args)]
#[command(after_help = "Examples:
  identable check größe 1st
  identable check --profile username --file users.csv --column login
  identable check --profile mylang.toml --json < names.txt")]
pub struct Check {
    #[command(flatten)]
    profile: ProfileChoice,
    #[command(flatten)]
    input: Input,
}

impl Check {
    pub fn run(self, output: &mut Output) -> Result {
        let profile = self.profile.load()?;
        Findings::of_each(&self.input, output, |item, findings, output| {
            let verdict = profile.check(item.text);
            if let Some(excuse) = verdict.grandfathered() {
                findings.note_grandfathered(item, excuse, output)?;
            }
            let answer = || Verdict {
                grandfathered: verdict.grandfathered().map(|(release, _)| release.to_string()),
                ..Verdict::new(verdict.problems())
            };
            findings.report(item, verdict.problems(), answer, output)
        })
    }
}
