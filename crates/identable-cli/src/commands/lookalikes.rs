use std::collections::BTreeMap;

use clap::Args;
use identable::{LookalikeFinder, Script, SecurityProfile};
use identable_output::{escape::quoted, style::STRONG};
use serde::Serialize;

use super::{Release, resolved};
use crate::{
    error::{Error, Result},
    input::Input,
    names,
    output::Output,
    table,
};

/// Find the scripts in which a text can be imitated, with an example of each
///
/// For example, `scope` can be written entirely in Cyrillic letters. Such an imitation is called a
/// whole-script confusable. The text's own scripts are listed too. A text may be up to 4,096 bytes long.
#[derive(Args)]
#[command(after_help = "Examples:
  identable lookalikes --unicode 18.0 scope
  identable lookalikes --unicode 18.0 --allowed --json --file brands.txt")]
pub struct Lookalikes {
    #[command(flatten)]
    release: Release,
    /// Use only characters that Unicode recommends for names, and no rare, obsolete or technical
    /// characters
    #[arg(long)]
    allowed: bool,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Found<'a> {
    text: &'a str,
    line: u64,
    scripts: BTreeMap<&'static str, &'a str>,
    whole_script: Option<&'a str>,
    mixed_script: Option<&'a str>,
}

impl Lookalikes {
    pub fn run(self, output: &mut Output) -> Result {
        let unicode = self.release.or_newest();
        let finder = match self.allowed {
            true => LookalikeFinder::with_profile(SecurityProfile::general(unicode)),
            false => LookalikeFinder::new(unicode),
        };
        self.input.for_each(output, |item, output| {
            let found = finder.try_find(item.text).map_err(|error| {
                Error::new(
                    format!("{}:{}: {error}", self.input.name(), item.line),
                    "give one name to a line, or name a table's column with `--column`",
                )
            })?;
            let mut examples: Vec<(Script, &str)> = found
                .scripts()
                .iter()
                .filter_map(|script| Some((script, found.in_script(script)?)))
                .collect();
            examples.sort_by_key(|(script, _)| script.code());
            if output.is_json() {
                let scripts =
                    examples.iter().map(|&(script, example)| (script.code(), example)).collect();
                let (whole_script, mixed_script) = (found.whole_script(), found.mixed_script());
                return output.json(&Found {
                    text: item.text,
                    line: item.line,
                    scripts,
                    whole_script,
                    mixed_script,
                });
            }

            let verdict = match (found.whole_script(), found.mixed_script()) {
                (Some(_), _) => "has whole-script confusables".into(),
                (None, Some(example)) => {
                    format!("has only mixed-script confusables, such as {}", quoted(example))
                }
                (None, None) => "has no confusable in other scripts".into(),
            };
            output.line(format_args!(
                "{STRONG}{}{STRONG:#} ({}) {verdict}\n",
                quoted(item.text),
                resolved(unicode, item.text)
            ))?;
            let code_points =
                |text: &str| text.chars().map(names::code_point).collect::<Vec<_>>().join(" ");
            let row = |&(script, example): &(Script, &str)| {
                [script.code().into(), script.name().into(), code_points(example), quoted(example)]
            };
            if !examples.is_empty() {
                table::print(
                    output,
                    Some(["Script", "", "Code points", "Example"]),
                    &examples.iter().map(row).collect::<Vec<_>>(),
                )?;
                output.line("")?;
            }
            Ok(())
        })
    }
}
