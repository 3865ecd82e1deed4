use std::path::PathBuf;

use clap::Args;
use identable::Checker;
use identable_output::{
    escape::{self, quoted},
    json,
    style::{BAD, FAINT},
};

use super::Strictness;
use crate::{
    error::{Error, Result},
    findings::Findings,
    input::Input,
    output::Output,
};

/// Check domain names, and give each one's ASCII form and the form that is safe to show
///
/// A name may be in Unicode or in Punycode, its ASCII spelling (`xn--…`). A name that only looks
/// like another passes, unless you give that other as --owned. With --json each also gets a key, which is
/// the same for all its spellings, and for all that look like it in lower case.
#[derive(Args)]
#[command(after_help = "Examples:
  identable domain bücher.example xn--e1afmkfd.xn--p1ai
  identable domain --owned scope.com --file new-domains.txt")]
pub struct Domain {
    /// A domain of yours: report each name that imitates it or its subdomains. May be repeated
    #[arg(long, value_name = "DOMAIN")]
    owned: Vec<String>,
    /// A file of such domains, one a line
    #[arg(long, value_name = "PATH")]
    owned_file: Option<PathBuf>,
    #[command(flatten)]
    strictness: Strictness,
    #[command(flatten)]
    input: Input,
}

impl Domain {
    pub fn run(self, output: &mut Output) -> Result {
        let checker = self.strictness.checker();
        let owned = self.owned(&checker, output)?;
        Findings::of_each(&self.input, output, |item, findings, output| {
            let domain = checker.domain(item.text);
            // Owners register look-alikes of their own names, to keep others from doing so.
            let is_owned = || owned.iter().any(|(_, own)| domain.is_within(own));
            let imitated = owned.iter().filter(|(_, own)| domain.imitates(own) && !is_owned());
            let imitates = Vec::from_iter(imitated.map(|(text, _)| &**text));
            if !imitates.is_empty() {
                findings.note_imitator(output);
            }
            // Someone who looks for imitators in a long list wants to see only those.
            if !output.is_json() && (owned.is_empty() || !imitates.is_empty()) {
                print(item.text, &domain, &imitates, output)?;
            }
            findings.report(
                item,
                domain.problems(),
                || json::Domain::new(&domain, &imitates),
                output,
            )
        })
    }

    fn owned(
        &self,
        checker: &Checker,
        output: &mut Output,
    ) -> Result<Vec<(String, identable::Domain)>> {
        let mut texts = self.owned.clone();
        if let Some(path) = &self.owned_file {
            Input::lines_of(path).for_each(output, |item, _| {
                texts.push(item.text.into());
                Ok(())
            })?;
        }
        let parse = |text: String| match checker.domain(&text) {
            domain if domain.is_valid() => Ok((text, domain)),
            domain => Err(Error::new(
                format!("your own domain {} is not valid", quoted(&text)),
                domain.problems().first().map_or("correct it", |problem| problem.message()),
            )),
        };
        texts.into_iter().map(parse).collect()
    }
}

fn print(text: &str, domain: &identable::Domain, imitates: &[&str], output: &mut Output) -> Result {
    let Some(ascii) = domain.ascii() else { return Ok(()) };
    output.line(format_args!(
        "{}\n  {FAINT}ascii{FAINT:#}    {ascii}\n  {FAINT}display{FAINT:#}  {}",
        quoted(text),
        escape::line(domain.display())
    ))?;
    imitates.iter().try_for_each(|own| {
        output.line(format_args!("  {BAD}imitates{BAD:#} {}", escape::line(own)))
    })
}
