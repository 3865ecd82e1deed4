//! Identifier_Status and Identifier_Type (UTS #39, section 3.1).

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
    pub fn read(sources: &Sources) -> Result<Self> {
        let statuses = read_property(sources, SourceFile::IdentifierStatus, parse_status)?;
        let allowed = statuses.set_where(|is_allowed| is_allowed);
        let map = read_property(sources, SourceFile::IdentifierType, parse_types)?;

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
    source: SourceFile,
    parse: fn(&str) -> Option<T>,
) -> Result<CodePointMap<T>> {
    let default = source.unstated_default(sources.version()).and_then(parse);
    sources.file(source)?.property(default, parse)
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
