use clap::Args;
use identable_output::json::{Address, Verdict};

use super::Strictness;
use crate::{error::Result, findings::Findings, input::Input, output::Output};

/// Check email addresses for faults and for deceptive spellings
///
/// An address is `local@domain`, or has a display name: `"Name" <local@domain>`. With --json each
/// also gets a key, which is the same for all its spellings and look-alikes.
#[derive(Args)]
#[command(after_help = "Examples:
  identable email 'Zoë <zoë@example.com>'
  identable email --level single-script --file users.csv --column email")]
pub struct Email {
    #[command(flatten)]
    strictness: Strictness,
    #[command(flatten)]
    input: Input,
}

impl Email {
    pub fn run(self, output: &mut Output) -> Result {
        let checker = self.strictness.checker();
        Findings::of_each(&self.input, output, |item, findings, output| {
            let problems = checker.check_email(item.text);
            let answer =
                || Address { key: checker.email_key(item.text), verdict: Verdict::new(&problems) };
            findings.report(item, &problems, answer, output)
        })
    }
}
