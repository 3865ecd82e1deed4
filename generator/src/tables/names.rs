//! The names of characters, for the command. A name never changes, so the newest release's serve all.

use std::collections::HashMap;

use identable_core::hangul;

use crate::{
    Model, Result,
    emit::Module,
    layout::Names,
    release::SourceFile::{Jamo, NameAliases, UnicodeData},
};

pub(crate) fn build(model: &Model<'_>, module: &mut Module) -> Result<()> {
    let mut aliases = HashMap::new();
    for record in model.sources.file(NameAliases)?.rows() {
        let [code_point, alias, _] = record.fields()?;
        aliases.entry(record.code_point(code_point)?).or_insert(alias);
    }
    let mut jamo = HashMap::new();
    for record in model.sources.file(Jamo)?.rows() {
        let [c, short_name] = record.fields()?;
        jamo.insert(record.character(c)?, short_name);
    }

    let name = |listed: &str, code_point: u32| {
        let Some(label) = listed.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')) else {
            return listed.to_owned();
        };
        if let Some((lead, vowel, trail)) = char::from_u32(code_point).and_then(hangul::decompose) {
            let parts =
                [lead, vowel].into_iter().chain(trail).filter_map(|part| jamo.get(&part).copied());
            return format!("HANGUL SYLLABLE {}", parts.collect::<String>());
        }
        match aliases.get(&code_point) {
            Some(alias) => (*alias).to_owned(),
            None => format!("{}-{code_point:04X}", range_prefix(label)),
        }
    };
    let listed = model
        .characters
        .iter()
        .flat_map(|entry| entry.range.clone().map(|c| (c, name(&entry.name, c))));
    let table = Names::new(&listed.collect::<Vec<_>>())?;
    module.add(
        "NAMES",
        "Name, or the first alias of a control.",
        &[UnicodeData, NameAliases, Jamo],
        &table,
    );
    Ok(())
}

/// What the names in a range start with (The Unicode Standard, section 4.8).
fn range_prefix(label: &str) -> String {
    match label {
        _ if label.starts_with("CJK Ideograph") => "CJK UNIFIED IDEOGRAPH".into(),
        _ if label.ends_with("Private Use") => "private-use".into(),
        "Seal Character" => "SMALL SEAL CHARACTER".into(),
        _ => label.trim_end_matches(" Supplement").to_uppercase(),
    }
}
