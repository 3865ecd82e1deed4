use std::borrow::Cow;

use clap::Args;
use identable_output::escape;
use serde::Serialize;

use super::ProfileChoice;
use crate::{error::Result, input::Input, output::Output};

/// Find the hashtags in a text, and print one per line
#[derive(Args)]
#[command(after_help = "Examples:
  identable hashtags --unicode 18.0 'Live at last: #MötleyCrüe!'
  identable hashtags --unicode 18.0 --json --file posts.txt
  identable hashtags --profile tags.toml --file posts.txt")]
#[command(mut_arg("profile", |argument| argument.default_value("hashtag")
    .help("A profile that extends `hashtag`, such as with `native-spellings = true`")))]
pub struct Hashtags {
    #[command(flatten)]
    profile: ProfileChoice,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Found<'a> {
    text: &'a str,
    line: u64,
    hashtags: Vec<&'a str>,
    /// Two hashtags match when these are equal.
    keys: Vec<Cow<'a, str>>,
}

impl Hashtags {
    pub fn run(self, output: &mut Output) -> Result {
        let profile = self.profile.load()?;
        super::with_security_data(profile.unicode())?;
        self.input.for_each(output, |item, output| {
            let hashtags: Vec<_> =
                profile.hashtags(item.text).map(|(_, hashtag)| hashtag).collect();
            if !output.is_json() {
                return hashtags.iter().try_for_each(|hashtag| output.line(escape::line(hashtag)));
            }
            let keys = hashtags.iter().map(|hashtag| profile.comparison_form(hashtag)).collect();
            output.json(&Found { text: item.text, line: item.line, hashtags, keys })
        })
    }
}
