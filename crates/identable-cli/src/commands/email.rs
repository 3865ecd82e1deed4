use clap::Args;
use identable::{Checker, RestrictionLevel};

use super::Release;
use crate::{error::Result, findings::Findings, input::Input, output::Output};

/// Check email addresses against the email security profile (UTS #39, section 3.3)
///
/// An address is `local@domain`, or has a display name: `"Name" <local@domain>`. The domain first
/// goes through UTS #46, whose data does not follow --unicode.
#[derive(Args)]
#[command(after_help = "Examples:
  identable email 'Zoë <zoë@example.com>'
  identable email --level single-script --file users.csv --column email")]
pub struct Email {
    #[command(flatten)]
    release: Release,
    /// The loosest mixing of scripts that passes: ascii-only, single-script, highly-restrictive,
    /// moderately-restrictive, minimally-restrictive or unrestricted
    #[arg(long, default_value_t = RestrictionLevel::HighlyRestrictive)]
    level: RestrictionLevel,
    #[command(flatten)]
    input: Input,
}

impl Email {
    pub fn run(self, output: &mut Output) -> Result {
        let checker = Checker::new(self.release.or_newest()).highest_level(self.level);
        let mut findings = Findings::new(self.input.name());
        self.input.for_each(output, |item, output| {
            findings.report(item, &checker.check_email(item.text), output)
        })?;
        findings.summarize(output)
    }
}
