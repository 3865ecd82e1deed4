//! UnicodeData.txt, the one file with a format of its own.

use std::ops::RangeInclusive;

use super::{DataFile, Record, ValueNames};
use crate::Result;

/// A line of UnicodeData.txt, or a pair of First and Last lines.
#[derive(Debug)]
pub struct Character {
    /// One code point, or all that the pair spans.
    pub range: RangeInclusive<u32>,
    /// The name, or a label in angle brackets such as `<control>` or `<Tangut Ideograph>`.
    pub name: String,
    /// The General_Category, by its number among the aliases.
    pub category: u16,
    /// The Canonical_Combining_Class.
    pub combining_class: u8,
    /// One step of decomposition.
    pub decomposition: Option<Decomposition>,
    /// The value of a decimal digit.
    pub digit: Option<u8>,
    /// Bidi_Mirrored.
    pub is_mirrored: bool,
    /// The Simple_Uppercase_Mapping, if it is another character.
    pub uppercase: Option<char>,
    /// The Simple_Lowercase_Mapping, if it is another character.
    pub lowercase: Option<char>,
    /// The Simple_Titlecase_Mapping, if it is given. Otherwise it is the same as `uppercase`.
    pub titlecase: Option<char>,
}

/// A Decomposition_Mapping.
#[derive(Debug)]
pub struct Decomposition {
    /// False for a compatibility mapping.
    pub is_canonical: bool,
    /// What the character maps to.
    pub text: String,
}

impl DataFile<'_> {
    /// Reads UnicodeData.txt, given the values of General_Category.
    pub fn characters(&self, categories: &ValueNames) -> Result<Vec<Character>> {
        let mut characters: Vec<Character> = Vec::new();
        let mut rows = self.rows();
        while let Some(record) = rows.next() {
            let mut entry = character(&record, categories)?;
            if let Some(label) = entry.name.strip_suffix(", First>") {
                let last = rows.next().map(|next| character(&next, categories)).transpose()?;
                let last = last
                    .filter(|last| last.name == format!("{label}, Last>"))
                    .filter(|last| last.range.end() > entry.range.start())
                    .ok_or_else(|| record.error("this First line has no Last line after it"))?;
                entry.range = *entry.range.start()..=*last.range.end();
                entry.name = format!("{label}>");
            } else if entry.name.ends_with(", Last>") {
                return Err(record.error("this Last line has no First line before it"));
            }
            if characters.last().is_some_and(|before| before.range.end() >= entry.range.start()) {
                return Err(record.error("the code points are out of order"));
            }
            characters.push(entry);
        }
        Ok(characters)
    }
}

fn character(record: &Record<'_, '_>, categories: &ValueNames) -> Result<Character> {
    let fields = record.fields::<15>()?;
    let [code_point, name, category, class, _, mapping, digit, _, _, mirrored, ..] = fields;
    let [.., uppercase, lowercase, titlecase] =
        fields.map(|field| (!field.is_empty()).then_some(field));
    let cased = |field: Option<&str>| field.map(|field| record.character(field)).transpose();
    let code_point = record.code_point(code_point)?;
    let invalid = |what: &str, text: &str| record.error(format!("{text:?} is not {what}"));
    let decomposition = match mapping.split_once('>') {
        _ if mapping.is_empty() => None,
        Some((_, text)) => Some(Decomposition { is_canonical: false, text: record.string(text)? }),
        None => Some(Decomposition { is_canonical: true, text: record.string(mapping)? }),
    };
    let digit = match digit.as_bytes() {
        [] => None,
        [digit @ b'0'..=b'9'] => Some(digit - b'0'),
        _ => return Err(invalid("a decimal digit", digit)),
    };
    Ok(Character {
        range: code_point..=code_point,
        name: name.to_owned(),
        category: categories.number(category).ok_or_else(|| invalid("a category", category))?,
        combining_class: class.parse().map_err(|_| invalid("a combining class", class))?,
        decomposition,
        digit,
        is_mirrored: mirrored == "Y",
        uppercase: cased(uppercase)?,
        lowercase: cased(lowercase)?,
        titlecase: cased(titlecase)?,
    })
}
