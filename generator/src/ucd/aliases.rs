//! The names of properties and of their values.

use std::collections::HashMap;

use super::{DataFile, Record};
use crate::Result;

/// Reduces a name to what loose matching compares: no case, spaces, hyphens or underscores
/// (UAX44-LM3).
///
/// ```
/// use identable_generator::ucd::loose;
/// assert_eq!(loose("Latin-1 Supplement"), loose("latin_1_supplement"));
/// ```
pub fn loose(name: &str) -> String {
    let kept = name.chars().filter(|&c| !c.is_whitespace() && c != '-' && c != '_');
    kept.map(|c| c.to_ascii_lowercase()).collect()
}

/// The values of one property, numbered in the order of PropertyValueAliases.txt.
#[derive(Clone, Debug, Default)]
pub struct ValueNames {
    names: Vec<Vec<String>>,
    numbers: HashMap<String, u16>,
}

impl ValueNames {
    /// Adds a value with all its names, the short one first.
    pub fn push(&mut self, names: Vec<String>) {
        let number = self.names.len() as u16;
        self.numbers.extend(names.iter().map(|name| (loose(name), number)));
        self.names.push(names);
    }

    /// The number of the value that `name` loosely matches.
    pub fn number(&self, name: &str) -> Option<u16> {
        self.numbers.get(&loose(name)).copied()
    }

    /// The names of each value, by number.
    pub fn all(&self) -> &[Vec<String>] {
        &self.names
    }

    /// The short name of value `number`.
    pub fn short(&self, number: u16) -> &str {
        &self.names[usize::from(number)][0]
    }
}

/// PropertyAliases.txt and PropertyValueAliases.txt.
///
/// ```
/// use identable_generator::ucd::{Aliases, DataFile};
/// let properties = DataFile::new("PropertyAliases.txt", "sc ; Script");
/// let values = DataFile::new("PropertyValueAliases.txt", "sc ; Zinh ; Inherited ; Qaai");
/// let aliases = Aliases::read(&properties, &values)?;
/// let scripts = aliases.values("script").unwrap();
/// assert_eq!(scripts.short(scripts.number("QAAI").unwrap()), "Zinh");
/// # Ok::<(), identable_generator::Error>(())
/// ```
#[derive(Debug)]
pub struct Aliases {
    properties: ValueNames,
    values: Vec<ValueNames>,
}

impl Aliases {
    /// Reads the two files.
    pub fn read(property_file: &DataFile<'_>, value_file: &DataFile<'_>) -> Result<Self> {
        let mut properties = ValueNames::default();
        for record in property_file.rows() {
            properties.push(names(&record, 0)?);
        }
        let mut values = vec![ValueNames::default(); properties.all().len()];
        for record in value_file.rows() {
            let property = record.split().next().unwrap_or_default();
            let number = properties.number(property).ok_or_else(|| {
                record.error(format!("{property:?} is not in PropertyAliases.txt"))
            })?;
            values[usize::from(number)].push(names(&record, 1)?);
        }
        Ok(Self { properties, values })
    }

    /// All the names of `property`, the short one first.
    pub fn names(&self, property: &str) -> Option<&[String]> {
        Some(&self.properties.all()[usize::from(self.properties.number(property)?)])
    }

    /// The values of `property`.
    pub fn values(&self, property: &str) -> Option<&ValueNames> {
        Some(&self.values[usize::from(self.properties.number(property)?)])
    }
}

/// Names end up in generated source, so they are held to the alphabet that Unicode uses for them.
fn names(record: &Record<'_, '_>, skip: usize) -> Result<Vec<String>> {
    let names: Vec<String> = record.split().skip(skip).map(str::to_owned).collect();
    let is_name = |name: &&String| {
        !name.is_empty() && name.bytes().all(|b| b.is_ascii_alphanumeric() || b"_-./".contains(&b))
    };
    match names.iter().find(|name| !is_name(name)) {
        Some(name) => Err(record.error(format!("{name:?} is not a name"))),
        None if names.len() < 2 => Err(record.error("expected a short name and a long one")),
        // Up to 6.0, this stands for a short name that does not exist.
        None => Ok(names.into_iter().filter(|name| name != "n/a").collect()),
    }
}
