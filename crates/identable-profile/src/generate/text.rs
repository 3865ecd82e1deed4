//! Filling lines, and names that a language can have.

use super::error::{GenerateError, Result};

/// Short enough for any linter, with a comment's mark or a tab before it.
const WIDTH: usize = 76;

/// Fills lines that start with `indent` with `items`, a space between each two.
pub(super) fn filled(indent: &str, items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        let item = item.as_ref();
        match lines.last_mut().filter(|line| line.len() + item.len() < WIDTH) {
            Some(line) => line.extend([" ", item]),
            None => lines.push(format!("{indent}{item}")),
        }
    }
    lines.join("\n")
}

/// `flags_ascii` as `FlagsAscii`.
pub(super) fn title_case(name: &str) -> String {
    name.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

/// What a language takes as a name: ASCII letters, digits and `_`, with a letter first.
pub(super) struct Naming {
    /// What is named, as in "a Go package".
    pub what: &'static str,
    /// With spaces between them.
    pub reserved: &'static str,
    pub remedy: &'static str,
}

impl Naming {
    pub fn check<'a>(&self, name: &'a str) -> Result<&'a str> {
        let fault = if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            "it must start with an ASCII letter"
        } else if name.contains(|c: char| !c.is_ascii_alphanumeric() && c != '_') {
            "it may have only ASCII letters, digits and _"
        } else if self.reserved.split_whitespace().any(|word| word == name) {
            "that name is taken"
        } else {
            return Ok(name);
        };
        let cause = format!("\"{}\" cannot be {}: {fault}", name.escape_default(), self.what);
        Err(GenerateError::new(cause, self.remedy))
    }

    /// The same, for a language in which the name need not be the file's: `my-lang` becomes `my_lang`.
    pub fn adapt(&self, stem: &str) -> Result<String> {
        let words = stem.split(|c: char| c.is_ascii_punctuation() || c == ' ');
        let name = Vec::from_iter(words.filter(|word| !word.is_empty())).join("_");
        self.check(&name).map(String::from)
    }
}
