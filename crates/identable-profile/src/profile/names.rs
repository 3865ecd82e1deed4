//! The names that a user gives to sets, maps and tokens.
//!
//! They become the names of functions. A profile that loads can be generated in every language, so a
//! name is checked against all of them at once.

use std::collections::HashMap;

use toml::Spanned;

use super::{ProfileError, error::Source};
use crate::keywords;

/// The longest name, which keeps every generated line within its language's usual width.
const NAME_LIMIT: usize = 40;

/// What generated files declare for an identifier.
const OF_IDENTIFIERS: &str = "is_start is_continue is_medial is_final is_identifier identifier_len \
    identifier_end identifier_column identifier_step check keys sign_up comparison_form flags has_start \
    has_continue has_medial has_final has_any in_ranges skip_run start_ends continue_ends \
    string_ends first_from passes_filter filter_kind filter_order filter_base filter_join";

/// What they declare or use in any case, as a function or as a type.
const OF_ALL_FILES: &str = "unicode_version split_first unpack runs re bisect_right bool bytes chr \
    int len ord range str tuple arrays char_sequence character math option some none string \
    module exports uint8_array uint16_array";

/// The names that a profile's generated files declare, each with what it is for.
pub(super) struct Names(HashMap<String, String>);

impl Names {
    pub fn new(has_identifier: bool) -> Self {
        let owners = [
            (OF_ALL_FILES, "a name that generated files use"),
            (if has_identifier { OF_IDENTIFIERS } else { "" }, "a name that generated files use"),
            (keywords::JAVA, "a keyword of Java"),
            (keywords::JAVASCRIPT, "a keyword of JavaScript"),
            (keywords::PYTHON, "a keyword of Python"),
            (keywords::RUST, "a keyword of Rust"),
        ];
        let taken = owners.into_iter().flat_map(|(words, owner)| {
            words.split_whitespace().map(move |word| (title_case(word), owner.into()))
        });
        Self(taken.collect())
    }

    /// Takes the names that an entry of `kind` needs, which `declared` makes from the entry's own.
    pub fn claim(
        &mut self,
        kind: &str,
        source: &Source,
        key: &Spanned<String>,
        declared: impl IntoIterator<Item = String>,
    ) -> Result<(), ProfileError> {
        let own = format!("a name that the {kind} `{}` needs", key.get_ref());
        for name in declared {
            // `a_1` and `a1` are one name in camel case.
            if let Some(owner) = self.0.insert(title_case(&name), own.clone()) {
                let cause = format!("this {kind} needs the name `{name}`, which is {owner}");
                return Err(source.error(key.span(), &cause, &format!("rename the {kind}")));
            }
        }
        Ok(())
    }
}

/// The name that `key` stands for, in snake case.
pub(super) fn read(source: &Source, key: &Spanned<String>) -> Result<String, ProfileError> {
    let name = key.get_ref().replace('-', "_");
    let is_word = |word: &str| {
        !word.is_empty() && word.bytes().all(|b| b.is_ascii_lowercase() || b.is_ascii_digit())
    };
    if name.starts_with(|c: char| c.is_ascii_lowercase())
        && name.split('_').all(is_word)
        && name.len() <= NAME_LIMIT
    {
        return Ok(name);
    }
    let remedy = format!(
        "use at most {NAME_LIMIT} small ASCII letters and digits, with a letter first and `-` or `_` between words"
    );
    Err(source.error(key.span(), "this cannot be the name of a function", &remedy))
}

/// `white_space` as `WhiteSpace`. The `_` of `V1_1` stays, to keep the numbers apart.
pub(crate) fn title_case(name: &str) -> String {
    let mut title = String::new();
    for (first, rest) in name.split('_').filter_map(|word| word.split_at_checked(1)) {
        if title.ends_with(char::is_numeric) && first.starts_with(char::is_numeric) {
            title.push('_');
        }
        title.extend([&first.to_uppercase(), rest]);
    }
    title
}
