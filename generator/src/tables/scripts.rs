//! The tables of UAX #24.

use identable_core::{PLANE, numbering::ScriptBits};

use super::Context;
use crate::{
    CodePointMap, Result,
    emit::Module,
    error::ensure_room,
    layout::{Blocks, RangeMap, Struct, Utf8Trie, read_back},
    model::intern,
    release::SourceFile::{BidiBrackets, IdentifierType, ScriptExtensions, Scripts, UnicodeData},
};

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    add_classes(context, module)?;

    let usage = context.model.script_usage()?;
    let usage = [&usage.recommended, &usage.limited_use, &usage.excluded, &usage.companions]
        .map(|set| context.script_bits(set));
    let doc = "The Recommended, Limited Use and Excluded scripts, and the companions of Latin, as `ScriptBits`.";
    module.add("USAGE", doc, &[Scripts, ScriptExtensions, IdentifierType], &usage.concat());

    let doc = "For a paired bracket: twice the opening one of its pair, plus 1 if it opens.";
    module.add("BRACKETS", doc, &[BidiBrackets, UnicodeData], &RangeMap::new(&brackets(context)?)?);
    Ok(())
}

fn add_classes(context: &Context<'_>, module: &mut Module) -> Result<()> {
    const HALF: usize = identable_core::Scripts::HALF;
    let model = &context.model.scripts;
    let number_of = |script: u16| context.script_numbers[usize::from(script)];
    let bits: Vec<ScriptBits> = model.sets.iter().map(|set| context.script_bits(set)).collect();

    let pairs = CodePointMap::from_fn(|c| (c >= PLANE, model.script.map[c], model.extensions[c]));
    let mut halves = [Vec::new(), Vec::new()];
    let classes = pairs
        .map(|(is_astral, script, set)| intern(&mut halves[usize::from(is_astral)], (script, set)));
    for half in &mut halves {
        ensure_room("pairs of Script and Script_Extensions", half.len(), HALF)?;
        half.resize(HALF, half[0]);
    }
    let (scripts, sets): (Vec<u8>, Vec<ScriptBits>) = (halves.concat().into_iter())
        .map(|(script, set)| (number_of(script), bits[usize::from(set)]))
        .unzip();
    let Blocks { index: offsets, leaves: sets } =
        Blocks::new(&sets.concat(), ScriptBits::default().len().ilog2()).expect("the sets are few");
    let classes = Utf8Trie::new(&classes.map(|class| class as u8))?;

    let astral = classes.astral_reader();
    let reader = identable_core::Scripts {
        classes: classes.reader(&astral),
        scripts: scripts.first_chunk().expect("both halves are full"),
        offsets: offsets.first_chunk().expect("both halves are full"),
        sets: &sets,
    };
    read_back(|c| {
        reader.script(c) == number_of(model.script.map[c])
            && reader.extensions(c) == bits[usize::from(model.extensions[c])]
    })?;
    let table = Struct {
        name: "Scripts",
        fields: &[
            ("classes", &classes),
            ("scripts", &scripts),
            ("offsets", &offsets),
            ("sets", &sets),
        ],
    };
    let doc = "Script and Script_Extensions, by the numbers in `catalog.toml`.";
    module.add("SCRIPTS", doc, &[Scripts, ScriptExtensions], &table);
    Ok(())
}

fn brackets(context: &Context<'_>) -> Result<CodePointMap<u32>> {
    let mut brackets = CodePointMap::filled(0);
    for record in context.model.sources.file_if_any(BidiBrackets)?.rows() {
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
