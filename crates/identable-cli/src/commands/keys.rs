use clap::Args;
use identable_output::{escape::quoted, json};

use super::ProfileChoice;
use crate::{
    error::Result,
    input::{Input, Item},
    output::Output,
};

/// Print the keys of each name: two names could be mistaken for each other if they share one
///
/// A key stands for how a name looks, so `modern` and `modem` have the same one. A profile that ignores
/// case, such as `username`, gives a name up to five. Store them all under one unique index. They say
/// nothing of whether the name is valid, which `identable check` does.
///
/// With --json a name also gets its comparison form, to log in by: under `username`, the name without case.
#[derive(Args)]
#[command(after_help = "Examples:
  identable keys --profile username --unicode 18.0 admin ADMlN
  identable keys --profile site.toml --json --file users.csv --column login")]
pub struct Keys {
    #[command(flatten)]
    profile: ProfileChoice,
    #[command(flatten)]
    input: Input,
}

impl Keys {
    pub fn run(self, output: &mut Output) -> Result {
        let profile = self.profile.load()?;
        super::with_security_data(profile.unicode())?;
        self.profile.name.warn_if_absent();
        let print = |item: Item<'_>, (): &mut (), output: &mut Output| {
            let keys = profile.keys(item.text);
            if output.is_json() {
                let answer =
                    json::Keys { keys, comparison_form: profile.comparison_form(item.text) };
                return output.json(&json::Numbered { text: item.text, line: item.line, answer });
            }
            output.line(quoted(item.text))?;
            keys.iter().try_for_each(|key| output.line(format_args!("  {key}")))
        };
        self.input.in_parallel(output, || (), print, |(), _| Ok(()))
    }
}
