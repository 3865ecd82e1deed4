//! The names in `\p{..}`, resolved against one release.

use std::{collections::HashMap, ops::Range};

use identable::{Unicode, internal};
use identable_generator::{Version, ucd::loose};

use super::{
    ParseUnicodeSetError, UnicodeSet,
    directory::{Directory, bare_names},
};
use crate::short_version;

type Result<T> = std::result::Result<T, ParseUnicodeSetError>;

/// Names that are no property of Unicode's, and what they stand for.
const SHORTHANDS: [(&str, &str); 12] = [
    ("Any", r"[\x{0}-\x{10FFFF}]"),
    ("ASCII", r"[\x{0}-\x{7F}]"),
    ("Assigned", r"\P{Cn}"),
    ("L&", r"\p{LC}"),
    // UAX #31 uses these two.
    ("isNFKC", r"\P{NFKC_QC=No}"),
    ("isCaseFolded", r"\P{CWCF}"),
    // The standard recommendations of UTS #18, annex C. The other POSIX names are aliases already.
    ("alnum", r"[\p{Alphabetic}\p{Nd}]"),
    ("blank", r"[\p{Zs}\t]"),
    ("graph", r"[^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}]"),
    ("print", r"[\p{graph}\p{blank}-\p{Cc}]"),
    ("word", r"[\p{alnum}\p{M}\p{Pc}\p{Join_Control}]"),
    ("xdigit", r"[\p{Nd}\p{Hex_Digit}]"),
];

/// What to make of a value, such as a script, that only a later release has.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Absent {
    /// In the release that the author had in mind, it is a mistake.
    IsError,
    /// In an older one, no character has the value yet.
    IsEmpty,
}

/// A name as it stands in the expression.
pub(super) struct Name<'a> {
    pub text: &'a str,
    pub range: Range<usize>,
}

impl<'a> Name<'a> {
    pub fn trimmed(text: &'a str, start: usize) -> Self {
        let start = start + text.len() - text.trim_start().len();
        Self { text: text.trim(), range: start..start + text.trim().len() }
    }

    /// Looks the name up in a map of loose names, where a leading "is" does not count (UAX44-LM3).
    pub fn find<'m, T>(&self, map: &'m HashMap<String, T>) -> Option<&'m T> {
        let key = loose(self.text);
        map.get(&key).or_else(|| map.get(key.strip_prefix("is")?))
    }

    pub fn unknown<'n>(
        &self,
        what: &str,
        known: impl Iterator<Item = &'n str>,
    ) -> ParseUnicodeSetError {
        let key: String = loose(self.text).chars().take(100).collect();
        let nearest = known
            .map(|name| (strsim::damerau_levenshtein(&key, &loose(name)), name))
            .min_by_key(|&(distance, _)| distance);
        // A slip of the fingers, and not another name that happens to share a word with this one.
        let remedy = match nearest.filter(|&(distance, _)| distance <= (key.len() / 4).min(3)) {
            Some((_, name)) => format!("did you mean `{name}`?"),
            None => "see PropertyAliases.txt and PropertyValueAliases.txt for the names".into(),
        };
        ParseUnicodeSetError::new(
            self.range.clone(),
            format!("`{}` is not {what}", self.text.escape_debug()),
            remedy,
        )
    }
}

#[derive(Clone, Copy)]
pub(super) struct Resolver {
    pub unicode: Unicode,
    pub absent: Absent,
}

impl Resolver {
    /// `\p{name}`.
    pub fn bare(self, name: &Name<'_>) -> Result<UnicodeSet> {
        let directory = Directory::of(self.unicode);
        if let Some(&at) = name.find(&directory.bare) {
            return Ok(directory.set(at));
        }
        if let Some((_, expression)) =
            SHORTHANDS.iter().find(|(shorthand, _)| loose(shorthand) == loose(name.text))
        {
            return Ok(UnicodeSet::known(expression, self.unicode));
        }
        if let Some(values) = name.find(&directory.properties) {
            let example = values
                .values()
                .min()
                .and_then(|&at| directory.sets[at].value.split(' ').next_back());
            let remedy =
                format!("write it as `\\p{{{}={}}}`", name.text, example.unwrap_or_default());
            return Err(ParseUnicodeSetError::new(
                name.range.clone(),
                format!("`{}` needs a value", name.text),
                remedy,
            ));
        }
        let is_value =
            |other: &Directory| name.find(&other.bare).map(|&at| !other.sets[at].value.is_empty());
        self.elsewhere(name, is_value).unwrap_or_else(|| {
            let known =
                directory.sets.iter().flat_map(bare_names).chain(SHORTHANDS.map(|(name, _)| name));
            Err(name.unknown("a property, a category or a script", known))
        })
    }

    /// `\p{property=value}`.
    pub fn value(self, property: &Name<'_>, value: &Name<'_>) -> Result<UnicodeSet> {
        let directory = Directory::of(self.unicode);
        let Some(values) = property.find(&directory.properties) else {
            return self
                .elsewhere(property, |other| property.find(&other.properties).map(|_| false))
                .unwrap_or_else(|| {
                    Err(property.unknown(
                        "a property that identable has",
                        directory.sets.iter().flat_map(|set| set.property.split(' ')),
                    ))
                });
        };
        if let Some(&at) = values.get("") {
            return match loose(value.text).as_str() {
                "y" | "yes" | "t" | "true" => Ok(directory.set(at)),
                "n" | "no" | "f" | "false" => Ok(directory.set(at).complement()),
                _ => Err(value.unknown("a value of a binary property", ["Yes", "No"].into_iter())),
            };
        }

        let places = Directory::places(values);
        let short_name =
            places.first().and_then(|&at| directory.sets[at].property.split(' ').next());
        let age = value
            .text
            .parse::<Version>()
            .ok()
            .filter(|_| short_name == Some("age"))
            .map(Version::short);
        let value =
            &Name { text: age.as_deref().unwrap_or(value.text), range: value.range.clone() };
        match value.find(values) {
            Some(&at) if short_name == Some("age") => Ok(up_to_age(directory, &places, at)),
            Some(&at) => Ok(directory.set(at)),
            // Any number is a combining class, though few are in use.
            None if short_name == Some("ccc") && value.text.parse::<u8>().is_ok() => {
                let number = value.text.parse::<u8>().unwrap_or_default().to_string();
                Ok(values.get(&number).map(|&at| directory.set(at)).unwrap_or_default())
            }
            None => self
                .elsewhere(value, |other| {
                    value.find(property.find(&other.properties)?).map(|_| true)
                })
                .unwrap_or_else(|| {
                    let known = places.iter().flat_map(|&at| directory.sets[at].value.split(' '));
                    Err(value.unknown(&format!("a value of {}", property.text), known))
                }),
        }
    }

    /// Handles a name that another release has. `is_value` finds it there, and says what it is.
    pub fn elsewhere(
        self,
        name: &Name<'_>,
        is_value: impl Fn(&Directory) -> Option<bool>,
    ) -> Option<Result<UnicodeSet>> {
        let (first, is_value) = internal::releases()
            .find_map(|other| Some((other, is_value(Directory::of(other))?)))?;
        if is_value && self.absent == Absent::IsEmpty {
            return Some(Ok(UnicodeSet::default()));
        }
        let cause =
            format!("Unicode {} does not have `{}`", short_version(self.unicode), name.text);
        Some(Err(ParseUnicodeSetError::new(
            name.range.clone(),
            cause,
            format!("the first release with it is {}", short_version(first)),
        )))
    }
}

fn up_to_age(directory: &Directory, places: &[usize], wanted: usize) -> UnicodeSet {
    let age = |at: usize| directory.sets[at].value.split(' ').next()?.parse::<Version>().ok();
    let included =
        places.iter().filter(|&&at| at == wanted || age(at).is_some() && age(at) <= age(wanted));
    included.fold(UnicodeSet::default(), |all, &at| &all | &directory.set(at))
}
