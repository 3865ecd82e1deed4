//! The directory of property values.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use proc_macro2::TokenStream;
use quote::quote;

use super::Layout;
use crate::{CodePointSet, Error, Result, emit::Arrays};

/// The code points and strings that have one value of one property.
#[derive(Debug, Default)]
pub struct PropertyValue {
    /// The names of the property, the short one first.
    pub property: Vec<String>,
    /// The names of the value. Empty for a binary property.
    pub value: Vec<String>,
    /// The code points.
    pub code_points: CodePointSet,
    /// The strings.
    pub strings: BTreeSet<String>,
}

/// A property whose value is one character.
#[derive(Debug)]
pub struct Mapping {
    /// The names of the property, the short one first.
    pub names: Vec<String>,
    /// Each character that has a value, with that value.
    pub pairs: BTreeMap<char, char>,
}

/// The arrays of an [`identable_core::Properties`].
#[derive(Debug, Default)]
pub struct Properties {
    directory: String,
    spans: Vec<u32>,
    flips: Vec<u32>,
    mappings: String,
}

impl Properties {
    /// Lays out `values`, storing equal sets once, and `mappings`.
    pub fn new(values: &[PropertyValue], mappings: &[Mapping]) -> Result<Self> {
        let mut table = Self::default();
        let mut stored = HashMap::new();
        for PropertyValue { property, value, code_points, strings } in values {
            let strings = Vec::from_iter(strings.iter().map(String::as_str));
            table.directory +=
                &format!("{}|{}|{}\n", property.join(" "), value.join(" "), strings.join(" "));
            table.spans.extend(*stored.entry(code_points).or_insert_with(|| {
                table.flips.extend(code_points.flips());
                [table.flips.len() - code_points.flips().len(), table.flips.len()]
                    .map(|at| at as u32)
            }));
        }
        for Mapping { names, pairs } in mappings {
            let pairs = String::from_iter(pairs.iter().flat_map(|(from, to)| [from, to]));
            table.mappings += &format!("{}|{pairs}\n", names.join(" "));
        }

        // Two sets with the same flips agree on every code point.
        let Self { directory, spans, flips, .. } = &table;
        let (directory, mappings) = (&directory.as_str(), &"");
        let mut found = identable_core::Properties { directory, spans, flips, mappings }.iter();
        let wrong = values.iter().find(|expected| {
            !found.next().is_some_and(|found| {
                found.code_points.0 == expected.code_points.flips()
                    && found.strings.split_terminator(' ').eq(&expected.strings)
            })
        });
        drop(found);
        match wrong {
            Some(wrong) => {
                Err(Error::ReadBack { code_point: wrong.code_points.iter().next().unwrap_or(0) })
            }
            None => Ok(table),
        }
    }
}

impl Layout for Properties {
    fn reader_type(&self) -> TokenStream {
        quote!(Properties<'static>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let directory = arrays.declare_text("DIRECTORY", &self.directory);
        let (spans, flips) =
            (arrays.declare("SPANS", &self.spans), arrays.declare("FLIPS", &self.flips));
        let mappings = arrays.declare_text("MAPPINGS", &self.mappings);
        quote!(Properties { directory: #directory, spans: #spans, flips: #flips, mappings: #mappings })
    }
}
