//! The set expressions of a file, evaluated with errors that point into it.

use identable::Unicode;
use toml::Spanned;

use super::{ProfileError, error::Source, keys::Expression};
use crate::{ParseUnicodeSetError, STRING_LIMIT, UnicodeSet, set::Absent, short_version};

type Result<T> = std::result::Result<T, ProfileError>;

/// Reads the expressions of one file for one release.
#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    pub source: &'a Source,
    pub unicode: Unicode,
    pub absent: Absent,
}

impl Reader<'_> {
    pub fn set<'e>(self, key: impl Into<Option<&'e Expression>>) -> Result<Option<UnicodeSet>> {
        let Some(expression) = key.into() else { return Ok(None) };
        let set = UnicodeSet::parse_with(expression.get_ref(), self.unicode, self.absent)
            .map_err(|error| self.placed(&error, expression))?;
        if set.strings().any(|string| string.is_empty() || string.len() > STRING_LIMIT) {
            let cause = format!("a string in a profile must have 1 to {STRING_LIMIT} bytes");
            return Err(self.source.error(expression.span(), &cause, "remove it, or split it"));
        }
        Ok(Some(set))
    }

    /// Reads a set that may have no strings.
    pub fn characters<'e>(
        self,
        key: impl Into<Option<&'e Expression>>,
    ) -> Result<Option<UnicodeSet>> {
        let key = key.into();
        match (key, self.set(key)?) {
            (Some(expression), Some(set)) if !set.strings.is_empty() => Err(self.source.error(
                expression.span(),
                "this key takes characters, and the set has strings",
                "remove what is in braces",
            )),
            (_, set) => Ok(set),
        }
    }

    /// Puts an `error` in `value` at its place in the file.
    pub fn placed(self, error: &ParseUnicodeSetError, value: &Spanned<String>) -> ProfileError {
        // Unless TOML's own escapes are in play, the value is in the file as it is.
        let (span, range) = (value.span(), error.range());
        let written = self.source.text.get(span.clone());
        let place = match written.and_then(|written| written.find(value.get_ref().as_str())) {
            Some(start) => span.start + start + range.start..span.start + start + range.end,
            None => span,
        };
        self.source.error(place, &error.cause, &error.remedy)
    }
}

/// The cause and the remedy of an `overlap` of sets that must be apart, if there is any.
pub(super) fn contradiction(
    what: &str,
    overlap: &UnicodeSet,
    unicode: Unicode,
) -> Option<(String, &'static str)> {
    let cause =
        format!("{what} in Unicode {}: {}", short_version(unicode), listed(overlap.chars()));
    (!overlap.is_empty()).then_some((cause, "keep each character in one of the two sets"))
}

pub(super) fn listed(chars: impl Iterator<Item = char>) -> String {
    const SHOWN: usize = 12;
    let chars: Vec<char> = chars.collect();
    let shown =
        Vec::from_iter(chars.iter().take(SHOWN).map(|&c| format!("U+{:04X}", u32::from(c))))
            .join(", ");
    match chars.len().saturating_sub(SHOWN) {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}
