//! The tables of UAX #24.

use identable_core::numbering::ScriptBits;

use super::Context;
use crate::{
    CodePointMap, Result,
    emit::Module,
    error::ensure_room,
    layout::{CharTrie, RangeMap, Utf8Trie},
    release::SourceFile::{BidiBrackets, IdentifierType, ScriptExtensions, Scripts, UnicodeData},
};

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    let (model, numbers) = (context.model, &context.script_numbers);
    let scripts = &model.scripts;
    let table = Utf8Trie::new(&scripts.script.map.map(|script| numbers[usize::from(script)]))?;
    module.add("SCRIPT", "Script, by the numbers in `catalog.toml`.", &[Scripts], &table);

    let mut sets = vec![ScriptBits::default()];
    let differing = CodePointMap::from_fn(|c| {
        Some(scripts.extensions[c]).filter(|&set| set != scripts.script.map[c])
    });
    let places = differing.map(|set| {
        set.map_or(0, |set| {
            crate::model::intern(&mut sets, context.script_bits(&scripts.sets[usize::from(set)]))
        })
    });
    ensure_room("distinct values of Script_Extensions", sets.len(), 256)?;
    let doc = "Script_Extensions, by its place in `EXTENSION_SETS`. 0 stands for the Script alone.";
    module.add(
        "EXTENSIONS",
        doc,
        &[ScriptExtensions],
        &CharTrie::new(&places.map(|place| place as u8))?,
    );
    module.add(
        "EXTENSION_SETS",
        "Sets of scripts, as `ScriptBits`.",
        &[ScriptExtensions],
        &sets.concat(),
    );

    let usage = scripts.usage(&model.identifier_types);
    let usage = [&usage.recommended, &usage.limited_use, &usage.excluded]
        .map(|set| context.script_bits(set));
    let doc = "The Recommended, Limited Use and Excluded scripts, as `ScriptBits`.";
    module.add("USAGE", doc, &[Scripts, ScriptExtensions, IdentifierType], &usage.concat());

    let doc = "For a paired bracket: twice the opening one of its pair, plus 1 if it opens.";
    module.add("BRACKETS", doc, &[BidiBrackets, UnicodeData], &RangeMap::new(&brackets(context)?)?);
    Ok(())
}

fn brackets(context: &Context<'_>) -> Result<CodePointMap<u32>> {
    let mut brackets = CodePointMap::filled(0);
    for record in context.model.sources.file(BidiBrackets)?.rows() {
        let [bracket, partner, kind] = record.fields()?;
        let opening = match kind {
            "o" => record.character(bracket)?,
            "c" => record.character(partner)?,
            _ => return Err(record.error(format!("{kind:?} is neither `o` nor `c`"))),
        };
        // Canonically equivalent brackets pair with each other (UAX #9, BD16).
        let equivalent = context
            .model
            .normalization
            .canonical
            .get(&opening)
            .and_then(|text| text.chars().next());
        brackets.set(
            record.code_point(bracket)?,
            u32::from(equivalent.unwrap_or(opening)) << 1 | u32::from(kind == "o"),
        );
    }
    Ok(brackets)
}
