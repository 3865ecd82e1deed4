mod answers;

use clap::Args;
use identable_legacy::{Case, confusable_class};
use identable_output::{
    escape::quoted,
    style::{DOUBTFUL, STRONG},
};
use serde::Serialize;

use self::answers::{Answers, Change, Today};
use super::{Release, class_name};
use crate::{error::Result, input::Input, output::Output, table};

/// Run Unicode's 2006 checks for deceptive names, and show where today's answers differ
///
/// These were Unicode's first checks for deceptive names, and they use Unicode 5.0. They are withdrawn,
/// so do not use them in a new system. --unicode names the release to compare their answers with.
#[derive(Args)]
#[command(after_help = "Examples:
  identable legacy --unicode 18.0 scope toys-я-us
  identable legacy --unicode 18.0 --pair paypal pаypаl
  identable legacy --unicode 18.0 --changed --json --file registered.txt")]
pub struct Legacy {
    /// Say whether two strings could be mistaken for each other; the exit status is 1 if so
    #[arg(long)]
    pair: bool,
    /// Use the tables for a system whose names are all lowercase
    #[arg(long)]
    lowercase: bool,
    /// Show only the names whose answers differ today; the exit status is 1 if there are any
    #[arg(long, conflicts_with = "pair")]
    changed: bool,
    #[command(flatten)]
    release: Release,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Pair<'a> {
    class: String,
    texts: &'a [String; 2],
    changes: Vec<Change>,
}

impl Legacy {
    pub fn run(self, output: &mut Output) -> Result {
        let case = if self.lowercase { Case::Lower } else { Case::Any };
        if self.pair {
            return self.class_pair(case, output);
        }
        let today = Today::new(self.release.or_newest());
        self.input.for_each(output, |item, output| {
            let answers = Answers::of(item, case, &today);
            match self.changed {
                true if answers.changes.is_empty() => return Ok(()),
                true => output.note_finding(),
                false => {}
            }
            if output.is_json() {
                return output.json(&answers);
            }
            output.line(format_args!("{STRONG}{}{STRONG:#} in 2006\n", quoted(item.text)))?;
            table::print(output, None, &answers.rows())?;
            self.print_changes(&answers.changes, output)?;
            output.line("")
        })
    }

    fn class_pair(&self, case: Case, output: &mut Output) -> Result {
        let texts @ [first, second] = &self.input.pair("legacy --pair", output)?;
        let class = confusable_class(case, first, second);
        if class.is_some() {
            output.note_finding();
        }
        let today = self.release.or_newest().confusable_class(first, second);
        let changes =
            Vec::from_iter(Change::between("class", class_name(class), class_name(today)));
        if output.is_json() {
            return output.json(&Pair { class: class_name(class), texts, changes });
        }
        match class {
            Some(class) => output.line(format_args!("{class} confusables in 2006"))?,
            None => output.line("not confusable in 2006")?,
        }
        self.print_changes(&changes, output)
    }

    fn print_changes(&self, changes: &[Change], output: &mut Output) -> Result {
        if !changes.is_empty() {
            output.line(format_args!(
                "\n{DOUBTFUL}Unicode {} differs{DOUBTFUL:#}\n",
                self.release.or_newest()
            ))?;
        }
        table::print(output, None, changes.iter().map(Change::row))
    }
}
