//! The tables that every build has.

use identable_core::{SETTLED_LETTERS, numbering::GENERAL_CATEGORIES};

use super::Context;
use crate::{
    CodePointSet, Model, Result,
    emit::Module,
    error::ensure_none,
    layout::{IdentifierTrie, Lookup, RangeSet},
    release::{self, SourceFile::*},
};

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    let model = context.model;
    prove_shortcuts(model)?;
    for (name, start, continuing) in
        [("XID", "XID_Start", "XID_Continue"), ("ID", "ID_Start", "ID_Continue")]
    {
        let table = IdentifierTrie::new(model.binary(start)?, model.binary(continuing)?)?;
        module.add(name, &format!("{start} and {continuing}."), &[CoreProperties], &table);
    }
    for (name, property, source) in [
        ("PATTERN_SYNTAX", "Pattern_Syntax", PropList),
        ("PATTERN_WHITE_SPACE", "Pattern_White_Space", PropList),
        ("DEFAULT_IGNORABLE", "Default_Ignorable_Code_Point", CoreProperties),
    ] {
        module.add(
            name,
            &format!("{property}."),
            &[source],
            &RangeSet::new(model.binary(property)?)?,
        );
    }

    let categories = model.general_category.renumber(model.version(), &GENERAL_CATEGORIES)?;
    let table = Lookup::cheapest(&categories)?;
    module.add("GENERAL_CATEGORY", "General_Category.", &[GeneralCategory], &table);

    let table = RangeSet::new(&model.identifier_types.allowed)?;
    module.add("ALLOWED", "Identifier_Status=Allowed.", &[IdentifierStatus], &table);

    let table = RangeSet::new(&(&model.hashtag_continue()? - model.binary("XID_Continue")?))?;
    module.add(
        "HASHTAG_EXTRAS",
        "What hashtags add to XID_Continue.",
        model.hashtag_sources(),
        &table,
    );
    if !release::rules(model.version()).has_later_tables {
        let table = RangeSet::new(&model.inclusion_candidates())?;
        module.add("INCLUSION_CANDIDATES", "Table 3 of UAX #31.", &[], &table);
        let (table, sources) = (
            RangeSet::new(&model.exclusion_candidates()?)?,
            [Blocks, CoreProperties, JoiningType, PropList, Scripts],
        );
        module.add("EXCLUSION_CANDIDATES", "Table 4 of UAX #31.", &sources, &table);
    }
    Ok(())
}

/// The runtime's vector path classifies ASCII and the settled letters without reading a table.
fn prove_shortcuts(model: &Model<'_>) -> Result<()> {
    let (start, continuing) = (model.binary("XID_Start")?, model.binary("XID_Continue")?);
    let unsettled = &CodePointSet::from_iter(SETTLED_LETTERS) - start;
    let rule = "the letters in `SETTLED_LETTERS` are XID_Start";
    ensure_none(model.version(), rule, unsettled.iter())?;

    let surprises = (0..=0x7F_u8).filter(|&byte| {
        start.contains(byte.into()) != byte.is_ascii_alphabetic()
            || continuing.contains(byte.into()) != (byte.is_ascii_alphanumeric() || byte == b'_')
    });
    let rule = "an ASCII identifier is a letter followed by letters, digits and `_`";
    ensure_none(model.version(), rule, surprises.map(u32::from))
}
