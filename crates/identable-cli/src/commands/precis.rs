use clap::Args;
use identable::{PrecisProfile, Problem};
use identable_output::{escape::quoted, json};

use super::Release;
use crate::{error::Result, findings::Findings, input::Input, output::Output};

/// Enforce PRECIS, the IETF's rules for usernames, passwords and nicknames
///
/// Protocols such as XMPP and SASL require these rules (RFC 8264, 8265 and 8266). For each text, the
/// command prints the form to store. PRECIS does nothing about look-alikes, so use `identable check` for
/// deceptive names.
#[derive(Args)]
#[command(after_help = "Examples:
  identable precis --unicode 18.0 --profile username-case-mapped Juliet
  identable precis --unicode 18.0 --profile nickname --json --file nicknames.txt")]
pub struct Precis {
    /// The PRECIS profile: username-case-mapped, username-case-preserved, opaque-string or nickname
    #[arg(long, short)]
    profile: PrecisProfile,
    #[command(flatten)]
    release: Release,
    #[command(flatten)]
    input: Input,
}

impl Precis {
    pub fn run(self, output: &mut Output) -> Result {
        let precis = identable::Precis::new(self.release.or_newest(), self.profile);
        Findings::of_each(&self.input, output, |item, findings, output| {
            let result = precis.enforce(item.text);
            let problems = Vec::from_iter(result.clone().err().map(Problem::from));
            let (result, form) = (result.ok(), precis.comparison_form(item.text).ok());
            let answer = || json::Precis {
                verdict: json::Verdict::new(&problems),
                result: result.as_deref(),
                comparison_form: result.as_ref().and(form.as_deref()),
            };
            findings.report(item, &problems, answer, output)?;
            result
                .filter(|_| !output.is_json())
                .map_or(Ok(()), |result| output.line(quoted(&result)))
        })
    }
}
