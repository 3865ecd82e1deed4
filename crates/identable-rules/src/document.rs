//! Reading the JSON that `generate` writes.

use identable::{
    Unicode,
    policy::{Comparison, Edition, Members, Strings, Syntax},
};
use serde::Deserialize;

use crate::{CONFUSABLES_LIMIT, Chars, Recipe, fault_of_confusables};

/// The keys that are about names. The others are for lexers.
#[derive(Debug, Deserialize)]
pub struct Document {
    unicode: String,
    omitted_rules: Vec<String>,
    start: Set,
    #[serde(rename = "continue")]
    continuing: Set,
    medial: Set,
    #[serde(default, rename = "final")]
    last: Set,
    needs_continue: bool,
    ends_before: Vec<String>,
    #[serde(default)]
    rules: Recipe,
}

#[derive(Debug, Default, Deserialize)]
struct Set {
    ranges: Chars,
    strings: Vec<String>,
}

impl Document {
    /// Sets up the runtime. An error has the cause and the remedy.
    pub fn load(self, unicode: Unicode) -> Result<(Edition, Comparison), String> {
        if let Some((cause, remedy)) = self.fault(unicode) {
            return Err(format!("{cause}; {remedy}"));
        }
        let members = |set: Set| Ok::<_, String>(Members(set.ranges.0, sorted(set.strings)?));
        let syntax = Syntax {
            start: members(self.start)?,
            continuing: members(self.continuing)?,
            medial: self.medial.ranges.0,
            last: self.last.ranges.0,
            reserved: sorted(self.ends_before)?,
            needs_continue: self.needs_continue,
            has_native_apostrophes: self.rules.native_apostrophes,
            is_for_names: self.rules.for_names,
        };
        Ok((self.rules.edition(unicode, syntax), self.rules.comparison(unicode)))
    }

    fn fault(&self, unicode: Unicode) -> Option<(String, &'static str)> {
        let Recipe { scripts, confusables, letters, max_length, .. } = &self.rules;
        let no_limit = "for no limit, leave it out";
        Some(if self.unicode != unicode.to_string() {
            let named = self.unicode.escape_default();
            let cause = format!("the profile is for Unicode {named}, and not for {unicode}");
            (cause, "import the release that the profile names")
        } else if !self.omitted_rules.is_empty() {
            let rules = self.omitted_rules.join(", ");
            let cause = format!("the JSON leaves out these rules: {}", rules.escape_default());
            (
                cause,
                "generate it without --syntax-only, from a profile with no stable-since or portable-since",
            )
        } else if *max_length == Some(0) {
            ("no name would be short enough for a length of 0".into(), no_limit)
        } else if scripts.as_ref().is_some_and(Vec::is_empty) {
            ("an empty list of scripts would refuse every letter".into(), no_limit)
        } else if letters.iter().flat_map(|letters| &letters.strings).any(String::is_empty) {
            ("one of the letters is empty".into(), "generate the JSON again")
        } else if confusables.iter().map(Vec::len).sum::<usize>() > CONFUSABLES_LIMIT {
            let cause = format!("there are more than {CONFUSABLES_LIMIT} look-alikes");
            (cause, "keep those that Unicode's data lacks")
        } else {
            return confusables.iter().find_map(|group| fault_of_confusables(group));
        })
    }
}

fn sorted(mut strings: Vec<String>) -> Result<Strings, String> {
    strings.sort_unstable();
    match strings.iter().all(|text| text.len() <= Syntax::STRING_LIMIT) {
        true => Ok(strings.into_iter().collect()),
        false => Err("a set has a string that is too long; generate the JSON again".into()),
    }
}
