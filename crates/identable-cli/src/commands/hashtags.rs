use std::borrow::Cow;

use clap::Args;
use serde::Serialize;

use super::Release;
use crate::{error::Result, escape, input::Input, output::Output};

/// Find the hashtags in flowing text (UAX #31, section 6), one a line
#[derive(Args)]
#[command(after_help = "Examples:
  identable hashtags 'Live at last: #MötleyCrüe!'
  identable hashtags --json --file posts.txt")]
pub struct Hashtags {
    #[command(flatten)]
    release: Release,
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
        let unicode = self.release.or_newest();
        self.input.for_each(output, |item, output| {
            let hashtags: Vec<_> =
                unicode.hashtags(item.text).map(|(_, hashtag)| hashtag).collect();
            if !output.is_json() {
                return hashtags.iter().try_for_each(|hashtag| output.line(escape::line(hashtag)));
            }
            let keys = hashtags.iter().map(|hashtag| unicode.caseless_key(hashtag)).collect();
            output.json(&Found { text: item.text, line: item.line, hashtags, keys })
        })
    }
}
