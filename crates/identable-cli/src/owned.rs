//! The user's own domains, for `domain` and `email`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use identable::{Checker, OwnedDomains, Resemblance};
use identable_output::{
    escape, foreign,
    json::Resemblances,
    style::{BAD, DOUBTFUL},
};

use crate::{
    error::{Error, Result},
    findings::Findings,
    input::Input,
    output::Output,
};

#[derive(Args)]
pub struct OwnedChoice {
    /// Report each name that resembles this domain of yours. May be repeated
    #[arg(long, value_name = "DOMAIN")]
    owned: Vec<String>,
    /// Read your own domains from this file, one per line
    #[arg(long, value_name = "PATH")]
    owned_file: Option<PathBuf>,
    /// Which kinds of resemblance make the exit status 1
    #[arg(long, value_enum, value_name = "WHICH", default_value = "imitates")]
    fail_on: FailOn,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum FailOn {
    /// A name that matches your domain by using a look-alike or a similar letter
    Imitates,
    /// Also a name that spells your domain exactly, but with another ending or inside another domain
    Resembles,
}

pub struct Owned {
    pub index: OwnedDomains,
    /// As the user wrote them.
    names: Vec<String>,
    fail_on: FailOn,
}

impl OwnedChoice {
    pub fn load(self, checker: &Checker, output: &mut Output) -> Result<Owned> {
        let Self { owned: mut names, owned_file, fail_on } = self;
        if let Some(path) = &owned_file {
            Input::lines_of(path).for_each(output, |item, _| {
                names.push(item.text.into());
                Ok(())
            })?;
        }
        let index =
            foreign::index(checker, &names).map_err(|[cause, remedy]| Error::new(cause, remedy))?;
        Ok(Owned { index, names, fail_on })
    }
}

impl Owned {
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// Counts an item that has these resemblances, and gives them their names.
    pub fn note(
        &self,
        found: &[Resemblance],
        findings: &mut Findings,
        output: &mut Output,
    ) -> Resemblances<'_> {
        let imitates = found.iter().any(Resemblance::imitates);
        if !found.is_empty() {
            findings.note_resemblance(imitates);
            if imitates || self.fail_on == FailOn::Resembles {
                output.note_finding();
            }
        }
        Resemblances::new(found, &self.names)
    }
}

pub fn print(found: &Resemblances<'_>, output: &mut Output) -> Result {
    found.resembles.iter().try_for_each(|one| {
        let (verb, style) = if found.imitates.contains(&one.owned) {
            ("imitates", BAD)
        } else {
            ("resembles", DOUBTFUL)
        };
        output.line(format_args!(
            "  {style}{verb}{style:#} {} ({})",
            escape::line(one.owned),
            one.kind
        ))
    })
}
