use clap::Args;
use identable::internal::host_in_log;
use identable_output::{
    escape::{self, quoted},
    json,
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

/// Check domain names, and print each name's ASCII form and the form that is safe to show
///
/// A name may be written in Unicode or in Punycode, its ASCII spelling (`xn--…`).
///
/// Each name is checked by itself, so a well-formed imitation of another domain passes. To catch
/// imitations of your own domains, list those domains with --owned. With --owned, names may also be
/// written as they are in logs and certificates: with `*.`, `_dmarc.`, a final dot or a port.
///
/// With --json, each name also gets a key. All spellings of a name have the same key, and so do all names
/// that look like it in lower case.
#[derive(Args)]
#[command(after_help = "Examples:
  identable domain --unicode 18.0 bücher.example xn--e1afmkfd.xn--p1ai
  identable domain --unicode 18.0 --owned scope.com --file new-domains.txt")]
pub struct Domain {
    #[command(flatten)]
    owned: OwnedChoice,
    /// Convert each name as a browser converts the host of a URL, following the WHATWG URL Standard
    #[arg(long)]
    whatwg: bool,
    #[command(flatten)]
    strictness: Strictness,
    #[command(flatten)]
    input: Input,
}

impl Domain {
    pub fn run(self, output: &mut Output) -> Result {
        let checker = self.strictness.checker();
        let checker = if self.whatwg { checker.whatwg() } else { checker };
        let owned = self.owned.load(&checker, output)?;
        Findings::of_each(&self.input, output, |item, findings, output| {
            let domain = checker.domain(item.text);
            let found = owned.note(&owned.index.resemblances(&domain), findings, output);
            // Someone who looks for imitators in a long list wants to see only those.
            if !output.is_json()
                && (owned.is_empty() && domain.is_valid() || !found.resembles.is_empty())
            {
                print(item.text, &domain, output)?;
                owned::print(&found, output)?;
            }
            let host = host_in_log(item.text);
            let is_excused = !owned.is_empty() && host != item.text && checker.domain(host).is_ok();
            let problems = if is_excused { &[] } else { domain.problems() };
            findings.report(item, problems, || json::Domain::new(&domain, &found), output)
        })
    }
}

fn print(text: &str, domain: &identable::Domain, output: &mut Output) -> Result {
    output.line(quoted(text))?;
    if let Some(ascii) = domain.ascii() {
        output.line(format_args!("  {FAINT}ascii{FAINT:#}    {}", escape::line(ascii)))?;
    }
    output.line(format_args!("  {FAINT}display{FAINT:#}  {}", escape::line(domain.display())))
}
