use clap::Args;
use identable_output::{
    escape::{self, quoted},
    json::Address,
    style::FAINT,
};

use super::Strictness;
use crate::{
    error::Result,
    findings::Findings,
    input::Input,
    output::Output,
    owned::{self, OwnedChoice},
};

/// Check email addresses for errors and for deceptive spellings
///
/// An address is `local@domain`, or has a display name: `"Name" <local@domain>`. With --json, each
/// address also gets a key, which is the same for all its spellings and look-alikes.
#[derive(Args)]
#[command(after_help = "Examples:
  identable email --unicode 18.0 'Zoë <zoë@example.com>'
  identable email --unicode 18.0 --sign-up --json -- ann@example.com
  identable email --unicode 18.0 --owned scope.com --file senders.txt
  identable email --unicode 18.0 --level single-script --file users.csv --column email")]
pub struct Email {
    #[command(flatten)]
    owned: OwnedChoice,
    /// Check each address as a sign-up form would, and print the form to store. The address must have no
    /// display name, and its domain must contain a dot
    #[arg(long)]
    sign_up: bool,
    #[command(flatten)]
    strictness: Strictness,
    #[command(flatten)]
    input: Input,
}

impl Email {
    pub fn run(self, output: &mut Output) -> Result {
        let checker = self.strictness.checker().allow_native_spellings();
        let owned = self.owned.load(&checker, output)?;
        Findings::of_each(&self.input, output, |item, findings, output| {
            let address = if self.sign_up {
                checker.sign_up_email(item.text)
            } else {
                checker.email(item.text)
            };
            let found = owned.note(&owned.index.resemblances_of_email(&address), findings, output);
            let to_store = address.normalized().filter(|_| self.sign_up);
            if !output.is_json() && (to_store.is_some() || !found.resembles.is_empty()) {
                output.line(quoted(item.text))?;
                if let Some(form) = to_store {
                    output
                        .line(format_args!("  {FAINT}store{FAINT:#}    {}", escape::line(form)))?;
                }
                owned::print(&found, output)?;
            }
            findings.report(item, address.problems(), || Address::new(&address, &found), output)
        })
    }
}
