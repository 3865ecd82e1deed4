//! The derived property of PRECIS (RFC 8264, sections 8 and 9), and its width mapping.

use identable_core::{JOINERS, precis::*};

use super::Context;
use crate::{
    CodePointMap, CodePointSet, Model, Result,
    emit::Module,
    layout::{Lookup, RangeMap},
    release::SourceFile::*,
};

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    let model = context.model;
    let (cased, ignorable) = (model.binary("Cased")?, model.binary("Case_Ignorable")?);
    let mut flags = derived(model)?;
    cased.iter().for_each(|c| flags.set(c, flags[c] | CASED));
    ignorable.iter().for_each(|c| flags.set(c, flags[c] | CASE_IGNORABLE));
    let sources = [CoreProperties, HangulSyllableType, NormalizationProps, UnicodeData];
    module.add(
        "PRECIS",
        "The flags of `identable_core::precis`.",
        &sources,
        &Lookup::cheapest(&flags)?,
    );

    let mut widths = CodePointMap::filled(0);
    let resized = model.enumerated("dt", DecompositionType)?.set(&["Wide", "Narrow"]);
    for (&c, mapping) in
        model.normalization.compatibility.iter().filter(|(c, _)| resized.contains((**c).into()))
    {
        widths.set(c.into(), mapping.parse::<char>().map_or(0, u32::from));
    }
    let doc = "What a full-width or half-width character stands for, or 0.";
    module.add("WIDTHS", doc, &[DecompositionType, UnicodeData], &RangeMap::new(&widths)?);
    Ok(())
}

fn derived(model: &Model<'_>) -> Result<CodePointMap<u8>> {
    let jamo = model.enumerated("hst", HangulSyllableType)?.set(&["L", "V", "T"]);
    let barred = &jamo | model.binary("Default_Ignorable_Code_Point")?;
    let (changed, categories) = (changed_by_nfkc(model)?, &model.general_category);
    Ok(CodePointMap::from_fn(|c| match (c, categories.names.short(categories.map[c])) {
        // The exceptions of RFC 5892, section 2.6.
        (0xDF | 0x3C2 | 0x6FD | 0x6FE | 0xF0B | 0x3007, _) => VALID,
        (0xB7 | 0x375 | 0x5F3 | 0x5F4 | 0x30FB | 0x660..=0x669 | 0x6F0..=0x6F9, _) => CONTEXTUAL,
        (0x640 | 0x7FA | 0x302E | 0x302F | 0x3031..=0x3035 | 0x303B, _) => 0,

        (0x21..=0x7E, _) => VALID,
        _ if JOINERS.map(u32::from).contains(&c) => CONTEXTUAL,
        _ if barred.contains(c) => 0,
        _ if changed.contains(c) => FREE_FORM,
        (_, "Ll" | "Lu" | "Lo" | "Lm" | "Nd" | "Mn" | "Mc") => VALID,
        (_, "Lt" | "Nl" | "No" | "Me" | "Zs") => FREE_FORM,
        (_, category) if category.starts_with(['S', 'P']) => FREE_FORM,
        _ => 0,
    }))
}

fn changed_by_nfkc(model: &Model<'_>) -> Result<CodePointSet> {
    let mut changed = Vec::new();
    for record in model.sources.file(NormalizationProps)?.rows() {
        if let [range, "NFKC_QC", "N"] = Vec::from_iter(record.split())[..] {
            changed.extend(record.range(range)?);
        }
    }
    Ok(changed.into_iter().collect())
}
