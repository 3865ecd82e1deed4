//! Decompositions and combining classes (UAX #15).

use std::collections::BTreeMap;

use crate::{CodePointMap, ucd::Character};

#[derive(Debug)]
pub(crate) struct Normalization {
    pub combining_class: CodePointMap<u8>,
    /// One step of each canonical decomposition, without Hangul.
    pub canonical: BTreeMap<char, String>,
    /// One step of each other decomposition.
    pub compatibility: BTreeMap<char, String>,
}

impl Normalization {
    pub fn of(characters: &[Character]) -> Self {
        let mut combining_class = CodePointMap::filled(0);
        let (mut canonical, mut compatibility) = (BTreeMap::new(), BTreeMap::new());
        for character in characters {
            combining_class.fill(character.range.clone(), character.combining_class);
            if let Some(decomposition) = &character.decomposition {
                let map =
                    if decomposition.is_canonical { &mut canonical } else { &mut compatibility };
                let chars = character.range.clone().filter_map(char::from_u32);
                map.extend(chars.map(|c| (c, decomposition.text.clone())));
            }
        }
        Self { combining_class, canonical, compatibility }
    }
}
