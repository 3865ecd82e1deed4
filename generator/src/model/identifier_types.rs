//! Identifier_Status and Identifier_Type (UTS #39, section 3.1).

use std::collections::BTreeSet;

use identable_core::numbering::IDENTIFIER_TYPES;

use crate::{
    CodePointMap, CodePointSet, Result, Sources,
    error::ensure_none,
    release::{self, SourceFile},
    ucd::loose,
};

#[derive(Debug)]
pub(crate) struct IdentifierTypes {
    pub allowed: CodePointSet,
    /// A bit for each of [`IDENTIFIER_TYPES`].
    pub map: CodePointMap<u16>,
}

impl IdentifierTypes {
    pub fn read(
        sources: &Sources,
        scripts: &CodePointMap<u16>,
        deprecated: Option<&CodePointSet>,
    ) -> Result<Self> {
        if !release::rules(sources.version()).has_security_data {
            // Such a release allows nothing, and gives no character a type.
            return Ok(Self { allowed: CodePointSet::default(), map: CodePointMap::filled(0) });
        }
        let statuses = read_property(sources, (SourceFile::IdentifierStatus, 1), parse_status)?;
        let allowed = statuses.set_where(|is_allowed| is_allowed);
        let mut map = read_property(sources, (SourceFile::IdentifierType, 2), parse_types)?;
        if release::has_coarse_identifier_types(sources.version()) {
            map = refine(&map, scripts, deprecated);
        }

        let by_type =
            map.set_where(|types| types & (Self::bit("Recommended") | Self::bit("Inclusion")) != 0);
        let disagreement = &(&allowed - &by_type) | &(&by_type - &allowed);
        let rule =
            "the Allowed characters are those of type Recommended or Inclusion (UTS #39, table 1)";
        ensure_none(sources.version(), rule, disagreement.iter())?;
        Ok(Self { allowed, map })
    }

    /// The bit of the type `name`, or 0 if there is no such type.
    pub fn bit(name: &str) -> u16 {
        IDENTIFIER_TYPES
            .iter()
            .position(|&known| loose(known) == loose(name))
            .map_or(0, |place| 1 << place)
    }
}

fn read_property<T: Copy + PartialEq>(
    sources: &Sources,
    (source, old_field): (SourceFile, usize),
    parse: fn(&str) -> Option<T>,
) -> Result<CodePointMap<T>> {
    if !source.is_in(sources.version()) {
        return sources
            .file(SourceFile::XidModifications)?
            .property_in_field::<3, T>(old_field, None, parse);
    }
    let default = source.unstated_default().and_then(parse);
    sources.file(source)?.property(default, parse)
}

/// UTS #39, "Version 8.0 Migration". It goes by the script tables, which have no data file, so a
/// script counts as Recommended here if it has a Recommended character.
fn refine(
    coarse: &CodePointMap<u16>,
    scripts: &CodePointMap<u16>,
    deprecated: Option<&CodePointSet>,
) -> CodePointMap<u16> {
    let [recommended, exclusion, limited, obsolete, uncommon, is_deprecated] =
        ["Recommended", "Exclusion", "Limited_Use", "Obsolete", "Uncommon_Use", "Deprecated"]
            .map(IdentifierTypes::bit);
    let in_use: BTreeSet<u16> =
        coarse.set_where(|types| types == recommended).iter().map(|c| scripts[c]).collect();
    CodePointMap::from_fn(|c| match coarse[c] {
        types if types == exclusion && in_use.contains(&scripts[c]) => obsolete,
        types if types == limited && in_use.contains(&scripts[c]) => uncommon,
        types if types == obsolete && deprecated.is_some_and(|set| set.contains(c)) => {
            is_deprecated
        }
        types => types,
    })
}

fn parse_status(status: &str) -> Option<bool> {
    match loose(status).as_str() {
        "allowed" => Some(true),
        "restricted" => Some(false),
        _ => None,
    }
}

fn parse_types(types: &str) -> Option<u16> {
    let bit = |name| {
        Some(IdentifierTypes::bit(release::current_identifier_type(name))).filter(|&bit| bit != 0)
    };
    types.split_ascii_whitespace().map(bit).reduce(|all, bit| Some(all? | bit?))?
}
