//! The properties of one release, by name.

#[rustfmt::skip]
#[path = "../generated/releases.rs"]
mod releases;

use std::{
    collections::{BTreeSet, HashMap},
    sync::{Arc, OnceLock},
};

use identable::{Unicode, internal};
use identable_core::PropertyValue;
use identable_generator::ucd::loose;

use super::UnicodeSet;

/// A property whose value is a character.
#[derive(Clone)]
pub struct Mapping {
    /// With spaces between them, the short one first.
    pub names: &'static str,
    pub pairs: Arc<[(char, char)]>,
}

/// Every name in it is in its loose form.
pub struct Directory {
    pub sets: Vec<PropertyValue<'static>>,
    /// For each property, the places of its sets. A binary property's one set is under "".
    pub properties: HashMap<String, HashMap<String, usize>>,
    /// The sets that need no property before them.
    pub bare: HashMap<String, usize>,
    /// The properties whose value is a character.
    pub mappings: HashMap<String, Mapping>,
}

impl Directory {
    pub fn of(unicode: Unicode) -> &'static Self {
        static ALL: [OnceLock<Directory>; releases::PROPERTIES.len()] =
            [const { OnceLock::new() }; releases::PROPERTIES.len()];
        let place = internal::releases().take_while(|&older| older < unicode).count();
        ALL[place].get_or_init(|| {
            let sets: Vec<_> = releases::PROPERTIES[place].iter().collect();
            let (mut properties, mut bare) = (HashMap::<_, HashMap<_, _>>::new(), HashMap::new());
            for (at, set) in sets.iter().enumerate() {
                for property in set.property.split(' ') {
                    properties
                        .entry(loose(property))
                        .or_default()
                        .extend(set.value.split(' ').map(|value| (loose(value), at)));
                }
                bare.extend(bare_names(set).map(|name| (loose(name), at)));
            }
            let mut mappings = HashMap::new();
            for (names, pairs) in releases::PROPERTIES[place].mappings() {
                let mapping = Mapping { names, pairs: pairs.collect() };
                mappings.extend(names.split(' ').map(|name| (loose(name), mapping.clone())));
            }
            Self { sets, properties, bare, mappings }
        })
    }

    /// The sets of one of [`Self::properties`], in the order of PropertyValueAliases.txt.
    pub fn places(values: &HashMap<String, usize>) -> Vec<usize> {
        BTreeSet::from_iter(values.values().copied()).into_iter().collect()
    }

    pub fn set(&self, at: usize) -> UnicodeSet {
        let set = &self.sets[at];
        UnicodeSet {
            code_points: set
                .code_points
                .0
                .chunks_exact(2)
                .map(|flips| flips[0]..=flips[1] - 1)
                .collect(),
            strings: set.strings.split_terminator(' ').map(String::from).collect(),
        }
    }
}

pub fn bare_names(set: &PropertyValue<'static>) -> impl Iterator<Item = &'static str> + use<> {
    let names = match set.property.split(' ').next() {
        _ if set.value.is_empty() => set.property,
        Some("gc" | "sc") => set.value,
        _ => "",
    };
    names.split_terminator(' ')
}
