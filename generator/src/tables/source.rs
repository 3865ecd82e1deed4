//! What `identable-source` needs beyond the runtime's answers.

use std::collections::BTreeSet;

use super::{Context, Skeletons};
use crate::{
    CodePointSet, Model, Result,
    emit::Module,
    layout::{RangeSet, Struct},
    release::SourceFile::*,
};

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    let model = context.model;
    let emoji =
        ["Emoji", "Extended_Pictographic"].iter().filter_map(|&name| model.binary.get(name));
    let emoji = CodePointSet::from_iter(emoji.flat_map(CodePointSet::iter).filter(|&c| c > 0x7F));
    let flags = model.emoji.sequences.iter().filter(|text| text.ends_with('\u{E007F}'));
    let flags = String::from_iter(flags.flat_map(|text| text.chars().skip(1).chain(['\n'])));
    let letters = model.general_category.set(&["Lo", "Lu", "Ll", "Lm", "Mn", "Mc"]);
    let right_to_left = &model.enumerated("bc", BidiClass)?.set(&["R", "AL"]) & &letters;

    let skeletons = Skeletons::read(model)?;
    let looking_like = |is_wanted: fn(char) -> bool| -> Result<RangeSet> {
        let chars =
            model.binary("ID_Continue")?.iter().filter(|&c| c > 0x7F).filter_map(char::from_u32);
        let is_like = |&c: &char| {
            Some(skeletons.of(c))
                .is_some_and(|text| !text.is_empty() && text.chars().all(is_wanted))
        };
        RangeSet::new(&chars.filter(is_like).map(u32::from).collect())
    };
    let table = Struct {
        name: "SourceTables",
        fields: &[
            ("emoji", &RangeSet::new(&emoji)?),
            ("flags", &flags),
            ("joining", &RangeSet::new(&(&joining_scripts(model)? & &letters))?),
            ("right_to_left", &RangeSet::new(&right_to_left)?),
            ("like_ascii", &looking_like(|c| c.is_ascii_alphanumeric() || c == '_')?),
            ("like_syntax", &looking_like(|c| c.is_ascii_punctuation() && c != '_')?),
        ],
    };
    let sources = [BidiClass, Confusables, EmojiData, EmojiSequences, JoiningType, Scripts];
    module.add(
        "SOURCE",
        "The honest uses of invisible characters, and what can pass for ASCII.",
        &sources,
        &table,
    );
    Ok(())
}

/// The characters of the scripts whose letters join, or that have a virama.
fn joining_scripts(model: &Model<'_>) -> Result<CodePointSet> {
    let viramas = model.normalization.combining_class.set_where(|class| class == 9);
    let telling = &model.enumerated("jt", JoiningType)?.set(&["D", "L", "R"]) | &viramas;
    let scripts = &model.scripts;
    let mut found = BTreeSet::from_iter(telling.iter().map(|c| scripts.script.map[c]));
    found.retain(|&script| !["Zyyy", "Zinh"].contains(&scripts.code(script)));
    Ok(scripts.script.map.set_where(|script| found.contains(&script)))
}
