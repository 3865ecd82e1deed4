use clap::Args;
use identable_output::{escape::quoted, json};
use identable_profile::Profile;

use super::ProfileChoice;
use crate::{
    error::Result,
    input::{Input, Item},
    output::Output,
};

/// Print the keys of each name. Two names that share a key could be mistaken for each other
///
/// A key stands for how a name looks, so `modern` and `modem` have the same key. A profile that ignores
/// case, such as `username`, gives a name several keys. Store them all under one unique index. An invalid
/// name has keys too, so use `identable check` to validate the name.
///
/// With --json, each name also gets its comparison form. Use that form to find the account at login.
/// Under `username`, it is the name without case.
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
            let answer = of(&profile, item.text);
            match output.is_json() {
                true => output.json(&json::Numbered { text: item.text, line: item.line, answer }),
                false => show(item.text, &answer, output),
            }
        };
        self.input.in_parallel(output, || (), print, |(), _| Ok(()))
    }
}

pub fn of<'a>(profile: &Profile, name: &'a str) -> json::Keys<'a> {
    json::Keys { keys: profile.keys(name), comparison_form: profile.comparison_form(name) }
}

pub fn show(name: &str, answer: &json::Keys<'_>, output: &mut Output) -> Result {
    output.line(quoted(name))?;
    answer.keys.iter().try_for_each(|key| output.line(format_args!("  {key}")))
}
