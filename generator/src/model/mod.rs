//! One release's properties as plain sets and maps.

mod emoji;
mod hashtags;
mod identifier_types;
mod normalization;
mod revision_10;
mod scripts;

use std::collections::BTreeMap;

use emoji::Emoji;
pub(crate) use identifier_types::IdentifierTypes;
pub(crate) use normalization::{Normalization, ensure_finite};
use scripts::{ScriptUsage, Scripts};

use crate::{
    CodePointMap, CodePointSet, Error, Result, Sources, Version,
    error::ensure_none,
    release::{self, SourceFile},
    ucd::{Aliases, Character, ValueNames},
};

/// The parsed data of one release, from which all its tables are made.
///
/// ```no_run
/// # fn demo(sources: &identable_generator::Sources) -> identable_generator::Result<()> {
/// let model = identable_generator::Model::read(sources)?;
/// assert!(model.binary("XID_Start")?.contains('a' as u32));
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct Model<'a> {
    pub(crate) sources: &'a Sources,
    pub(crate) aliases: Aliases,
    pub(crate) characters: Vec<Character>,
    pub(crate) general_category: Enumerated,
    pub(crate) identifier_types: IdentifierTypes,
    pub(crate) normalization: Normalization,
    pub(crate) scripts: Scripts,
    pub(crate) emoji: Emoji,
    pub(crate) binary: BTreeMap<String, CodePointSet>,
}

/// A property that gives each code point one of a list of values.
#[derive(Debug)]
pub(crate) struct Enumerated {
    pub names: ValueNames,
    pub map: CodePointMap<u16>,
}

impl Enumerated {
    /// The code points that have one of `values`.
    pub fn set(&self, values: &[&str]) -> CodePointSet {
        let numbers: Vec<u16> = values.iter().filter_map(|name| self.names.number(name)).collect();
        self.map.set_where(|number| numbers.contains(&number))
    }

    /// The property with its values numbered by their place in `order`, which the runtime shares.
    pub fn renumber(&self, version: Version, order: &[&str]) -> Result<CodePointMap<u8>> {
        let places = self.map.map(|value| order.iter().position(|&n| n == self.names.short(value)));
        let rule = format!("a property's values are among {}", order.join(", "));
        ensure_none(version, &rule, places.set_where(|place| place.is_none()).iter())?;
        Ok(places.map(|place| place.unwrap_or_default() as u8))
    }
}

impl<'a> Model<'a> {
    /// Parses `sources`.
    pub fn read(sources: &'a Sources) -> Result<Self> {
        let aliases = sources.aliases()?;
        let mut binary = BTreeMap::new();
        let files = [
            SourceFile::PropList,
            SourceFile::CoreProperties,
            SourceFile::NormalizationProps,
            SourceFile::EmojiData,
        ];
        for file in files.into_iter().filter(|file| file.is_in(sources.version())) {
            binary.append(&mut sources.file(file)?.binary_properties()?);
        }
        let general_category = enumerated(sources, &aliases, "gc", SourceFile::GeneralCategory)?;
        let characters =
            sources.file(SourceFile::UnicodeData)?.characters(&general_category.names)?;
        let scripts = Scripts::read(sources, &aliases)?;
        let model = Self {
            emoji: Emoji::read(sources)?,
            identifier_types: IdentifierTypes::read(
                sources,
                &scripts.script.map,
                binary.get("Deprecated"),
            )?,
            normalization: Normalization::of(sources.version(), &characters)?,
            scripts,
            sources,
            aliases,
            characters,
            general_category,
            binary,
        };
        model.check_unicode_data()?;
        Ok(model)
    }

    /// The release.
    pub fn version(&self) -> Version {
        self.sources.version()
    }

    pub(crate) fn script_usage(&self) -> Result<ScriptUsage> {
        match release::rules(self.version()) {
            rules if rules.has_later_tables => {
                Ok(self.scripts.usage(&self.identifier_types, rules))
            }
            _ => self.printed_script_usage(),
        }
    }

    /// The binary property with the long name `name`.
    pub fn binary(&self, name: &str) -> Result<&CodePointSet> {
        self.binary.get(name).ok_or_else(|| Error::File {
            file: self.version().to_string(),
            problem: format!("no file has the property {name}"),
        })
    }

    /// Reads the enumerated property with the short name `property` from `source`.
    pub(crate) fn enumerated(&self, property: &str, source: SourceFile) -> Result<Enumerated> {
        enumerated(self.sources, &self.aliases, property, source)
    }

    /// UnicodeData.txt has no header, so only its content can show which release it is from.
    fn check_unicode_data(&self) -> Result<()> {
        let Enumerated { names, map } = &self.general_category;
        let mut listed = CodePointMap::filled(names.number("Cn"));
        for character in &self.characters {
            listed.fill(character.range.clone(), Some(character.category));
        }
        ensure_none(
            self.version(),
            "UnicodeData.txt agrees with DerivedGeneralCategory.txt",
            (0..crate::CODE_POINTS).filter(|&c| listed[c] != Some(map[c])),
        )
    }
}

fn enumerated(
    sources: &Sources,
    aliases: &Aliases,
    property: &str,
    source: SourceFile,
) -> Result<Enumerated> {
    let file = sources.file(source)?;
    let names = aliases.values(property).cloned();
    let mut names = names.ok_or_else(|| file.error(format!("`{property}` has no aliases")))?;
    // Before 6.1, a combining class could be in use and have no alias.
    for value in file.rows().filter(|_| property == "ccc").filter_map(|row| row.split().nth(1)) {
        if names.number(value).is_none() && value.parse::<u8>().is_ok() {
            names.push(vec![value.into()]);
        }
    }
    let default = source.unstated_default().and_then(|name| names.number(name));
    let map = file.property(default, |value| names.number(value))?;
    Ok(Enumerated { names, map })
}

/// The place of `item` in `items`, at whose end it is put if it is new.
pub(crate) fn intern<T: PartialEq>(items: &mut Vec<T>, item: T) -> usize {
    items.iter().position(|known| *known == item).unwrap_or_else(|| {
        items.push(item);
        items.len() - 1
    })
}
