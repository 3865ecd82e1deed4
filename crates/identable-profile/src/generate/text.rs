//! Filling lines, and names that a language can have.

use super::error::{GenerateError, Result};
pub(super) use crate::profile::title_case;

/// Short enough for any linter, with a comment's mark or a tab before it.
const WIDTH: usize = 76;

/// Fills lines that start with `indent` with `items`, a space between each two.
pub(super) fn filled(indent: &str, items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    filled_to(WIDTH, indent, items)
}

/// The same, with lines of at most `width`.
pub(super) fn filled_to(
    width: usize,
    indent: &str,
    items: impl IntoIterator<Item = impl AsRef<str>>,
) -> String {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        let item = item.as_ref();
        match lines.last_mut().filter(|line| line.len() + item.len() < width) {
            Some(line) => line.extend([" ", item]),
            None => lines.push(format!("{indent}{item}")),
        }
    }
    lines.join("\n")
}

/// `white_space` as `whiteSpace`.
pub(super) fn camel_case(name: &str) -> String {
    let mut name = title_case(name);
    name.get_mut(..1).into_iter().for_each(str::make_ascii_lowercase);
    name
}

/// What a language takes as a name: ASCII letters, digits and `_`, with a letter first.
pub(super) struct Naming<'a> {
    /// What is named, as in "a Go package".
    pub what: &'static str,
    /// With spaces between them.
    pub reserved: &'a str,
    pub remedy: &'static str,
}

impl Naming<'_> {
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

    /// The `prefix` that the user gave, without a `_` at its end, or else one made from `stem`.
    pub fn prefix(&self, prefix: Option<&str>, stem: &str) -> Result<String> {
        match prefix {
            Some(prefix) => Ok(self.check(prefix)?.trim_end_matches('_').into()),
            None => self.adapt(stem),
        }
    }

    /// The same as [`check`](Self::check), for a language in which the name need not be the file's.
    /// `my-lang` becomes `my_lang`.
    pub fn adapt(&self, stem: &str) -> Result<String> {
        let words = stem.split(|c: char| c.is_ascii_punctuation() || c == ' ');
        let name = Vec::from_iter(words.filter(|word| !word.is_empty())).join("_");
        self.check(&name).map(String::from)
    }
}
