//! A property as a function from a character to its value.

use std::{collections::BTreeMap, fmt};

use identable::Unicode;
use identable_generator::CodePointSet;

use super::{
    Absent, ParseUnicodeSetError,
    directory::Directory,
    property::{Name, Resolver},
};

type Result<T> = std::result::Result<T, ParseUnicodeSetError>;

/// A code point that no release has assigned, or set aside for anything.
const BLANK: u32 = 0xD_0000;

/// An entry of a profile's `[maps]`: the value of one property for each character.
///
/// ```
/// use identable_profile::{MapValue, Profile};
///
/// let profile: Profile = "[maps]\nfold = 'Simple_Case_Folding'".parse()?;
/// let (_, fold) = profile.maps().next().unwrap();
/// assert_eq!(fold.get('Ä'), MapValue::Char('ä'));
/// # Ok::<(), identable_profile::ProfileError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CharMap {
    property: &'static str,
    pub(crate) content: Content,
}

/// The value that a [`CharMap`] returns for a character.
///
/// ```
/// assert_eq!(identable_profile::MapValue::Digit(Some(7)).to_string(), "7");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MapValue {
    /// The character that the input maps to, or the input itself if it has no mapping.
    Char(char),
    /// The value of a decimal digit, or `None` for any other character.
    Digit(Option<u8>),
    /// The short name of a value of an enumerated property, such as `Lu`.
    Name(&'static str),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Chars(BTreeMap<char, char>),
    Digits(BTreeMap<char, u8>),
    /// The first value is that of unassigned code points.
    Enumerated(Vec<Class>),
}

/// The code points that have one value of an enumerated property.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Class {
    pub short: &'static str,
    pub long: &'static str,
    pub members: CodePointSet,
}

impl Class {
    /// The long name, as a name that every language can have, with `_` between its words.
    pub fn name(&self) -> String {
        let name = self.long.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        // In Unicode 5.2, an age and some combining classes have no name but their number.
        if name.starts_with(|c: char| c.is_ascii_digit()) { format!("V{name}") } else { name }
    }
}

impl CharMap {
    /// Reads the `property` of `unicode`.
    pub(crate) fn new(property: &str, unicode: Unicode) -> Result<Self> {
        let (name, directory) = (Name::trimmed(property, 0), Directory::of(unicode));
        if let Some(mapping) = name.find(&directory.mappings) {
            let (property, pairs) = (long_name(mapping.names), mapping.pairs.iter().copied());
            let content = match property {
                "Digit_Value" => {
                    Content::Digits(pairs.map(|(c, to)| (c, to as u8 - b'0')).collect())
                }
                _ => Content::Chars(pairs.filter(|(from, to)| from != to).collect()),
            };
            return Ok(Self { property, content });
        }
        let Some(values) = name.find(&directory.properties) else {
            return Err(missing(&name, unicode));
        };
        let places = Directory::places(values);
        let property = long_name(directory.sets[places[0]].property);
        if values.contains_key("") || ["Script_Extensions", "Identifier_Type"].contains(&property) {
            let cause =
                format!("`{property}` does not give each character one of a list of values");
            return Err(ParseUnicodeSetError::new(name.range, cause, "use it under [sets]"));
        }
        let class = |at: usize| {
            let names = directory.sets[at].value;
            let short = names.split(' ').next().unwrap_or_default();
            // A combining class has its number before its names.
            let names = names
                .split_once(' ')
                .filter(|_| short.parse::<u8>().is_ok())
                .map_or(names, |it| it.1);
            Class { short, long: long_name(names), members: directory.set(at).code_points }
        };
        let is_group = |class: &Class| {
            property == "General_Category" && (class.short.len() == 1 || class.short == "LC")
        };
        let mut classes = Vec::from_iter(places.into_iter().map(class).filter(|it| !is_group(it)));
        classes.sort_by_key(|class| !class.members.contains(BLANK));
        Ok(Self { property, content: Content::Enumerated(classes) })
    }

    /// Gives the code points of `region` the values that they have in `other`, a map of the same
    /// property in another release.
    pub(crate) fn overlay(&mut self, other: Self, region: &CodePointSet) {
        fn overlay<T>(
            own: &mut BTreeMap<char, T>,
            other: BTreeMap<char, T>,
            region: &CodePointSet,
        ) {
            own.retain(|&c, _| !region.contains(c.into()));
            own.extend(other.into_iter().filter(|&(c, _)| region.contains(c.into())));
        }
        match (&mut self.content, other.content) {
            (Content::Chars(own), Content::Chars(other)) => overlay(own, other, region),
            (Content::Digits(own), Content::Digits(other)) => overlay(own, other, region),
            (Content::Enumerated(own), Content::Enumerated(other)) => {
                own.iter_mut().for_each(|class| class.members = &class.members - region);
                for class in other {
                    let members = &class.members & region;
                    match own.iter_mut().find(|it| it.short == class.short || it.long == class.long)
                    {
                        Some(same) => same.members = &same.members | &members,
                        None => own.push(Class { members, ..class }),
                    }
                }
            }
            _ => unreachable!("a property has one kind of value in every release"),
        }
    }

    /// The long name of the property.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "maps.width = 'ea'".parse()?;
    /// assert_eq!(profile.maps().next().unwrap().1.property(), "East_Asian_Width");
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn property(&self) -> &str {
        self.property
    }

    /// The value of `c`.
    ///
    /// ```
    /// use identable_profile::{MapValue, Profile};
    /// let profile: Profile = "maps.width = 'East_Asian_Width'".parse()?;
    /// assert_eq!(profile.maps().next().unwrap().1.get('語'), MapValue::Name("W"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn get(&self, c: char) -> MapValue {
        match &self.content {
            Content::Chars(pairs) => MapValue::Char(pairs.get(&c).copied().unwrap_or(c)),
            Content::Digits(digits) => MapValue::Digit(digits.get(&c).copied()),
            Content::Enumerated(classes) => {
                let class = classes.iter().find(|class| class.members.contains(c.into()));
                MapValue::Name(class.unwrap_or(&classes[0]).short)
            }
        }
    }
}

/// Writes the character, the digit or the name. For a character that is not a digit, a digit map writes
/// nothing.
impl fmt::Display for MapValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(c) => c.fmt(f),
            Self::Digit(digit) => digit.map_or(Ok(()), |digit| digit.fmt(f)),
            Self::Name(name) => name.fmt(f),
        }
    }
}

/// The second of `names`, or the only one.
fn long_name(names: &'static str) -> &'static str {
    names.split(' ').take(2).last().unwrap_or_default()
}

fn missing(name: &Name<'_>, unicode: Unicode) -> ParseUnicodeSetError {
    let has_it = |other: &Directory| {
        (name.find(&other.mappings).is_some() || name.find(&other.properties).is_some())
            .then_some(false)
    };
    let elsewhere = Resolver { unicode, absent: Absent::IsError }.elsewhere(name, has_it);
    elsewhere.and_then(Result::err).unwrap_or_else(|| {
        let directory = Directory::of(unicode);
        let mut known = Vec::from_iter(directory.mappings.values().map(|mapping| mapping.names));
        known.sort_unstable();
        known.extend(directory.sets.iter().map(|set| set.property));
        name.unknown("a property that identable has", known.iter().flat_map(|it| it.split(' ')))
    })
}
