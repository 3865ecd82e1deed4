//! Decompositions and combining classes (UAX #15).

use std::collections::BTreeMap;

use identable_core::hangul;

use crate::{CodePointMap, Result, Version, error::ensure_none, ucd::Character};

#[derive(Debug)]
pub(crate) struct Normalization {
    pub combining_class: CodePointMap<u8>,
    /// One step of each canonical decomposition, without Hangul.
    pub canonical: BTreeMap<char, String>,
    /// One step of each other decomposition.
    pub compatibility: BTreeMap<char, String>,
}

impl Normalization {
    pub fn of(version: Version, characters: &[Character]) -> Result<Self> {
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
        ensure_finite(version, &canonical)?;
        Ok(Self { combining_class, canonical, compatibility })
    }

    pub fn nfd(&self, text: &str) -> String {
        let mut chars = Vec::new();
        text.chars().for_each(|c| self.decompose(c, &mut chars));
        let class = |c: &char| self.combining_class[u32::from(*c)];
        chars.split_mut(|c| class(c) == 0).for_each(|marks| marks.sort_by_key(class));
        chars.into_iter().collect()
    }

    fn decompose(&self, c: char, out: &mut Vec<char>) {
        match (hangul::decompose(c), self.canonical.get(&c)) {
            (Some((lead, vowel, trail)), _) => out.extend([lead, vowel].into_iter().chain(trail)),
            (None, Some(parts)) => parts.chars().for_each(|part| self.decompose(part, out)),
            (None, None) => out.push(c),
        }
    }
}

/// Mappings are followed by recursion, here and in the runtime, so a cycle must not get through.
pub(crate) fn ensure_finite(version: Version, mappings: &BTreeMap<char, String>) -> Result<()> {
    fn ends(mappings: &BTreeMap<char, String>, c: char, steps: u8) -> bool {
        mappings
            .get(&c)
            .is_none_or(|text| steps > 0 && text.chars().all(|c| ends(mappings, c, steps - 1)))
    }
    let endless = mappings.keys().filter(|&&c| !ends(mappings, c, 8));
    ensure_none(version, "decomposition comes to an end", endless.map(|&c| c.into()))
}
