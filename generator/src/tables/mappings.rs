//! The properties whose value is one character.

use std::{collections::BTreeMap, iter::successors};

use super::{Skeletons, normalization::case_folds};
use crate::{
    Model, Result,
    layout::Mapping,
    model::Normalization,
    release::{
        self,
        SourceFile::{self, BidiBrackets, BidiMirroring, DecompositionType},
    },
    ucd::Character,
};

type Pairs = BTreeMap<char, char>;

pub(super) fn all(model: &Model<'_>) -> Result<Vec<Mapping>> {
    let listed = |target: fn(&Character) -> Option<char>| -> Pairs {
        let pair = |it: &Character| Some((char::from_u32(*it.range.start())?, target(it)?));
        model.characters.iter().filter_map(pair).collect()
    };
    let folds = case_folds(model, "S")?.into_iter();
    let mut mappings = vec![
        ("Simple_Lowercase_Mapping", listed(|it| it.lowercase)),
        ("Simple_Uppercase_Mapping", listed(|it| it.uppercase)),
        ("Simple_Titlecase_Mapping", listed(|it| it.titlecase.or(it.uppercase))),
        ("Simple_Case_Folding", folds.filter_map(|(c, to)| Some((c, to.parse().ok()?))).collect()),
        ("Bidi_Mirroring_Glyph", in_first_fields::<2>(model, BidiMirroring)?),
        ("Digit_Value", listed(|it| char::from_digit(it.digit?.into(), 10))),
    ];
    if BidiBrackets.is_in(model.version()) {
        mappings.push(("Bidi_Paired_Bracket", in_first_fields::<3>(model, BidiBrackets)?));
    }
    if release::rules(model.version()).has_security_data {
        mappings.push(("ASCII_Lookalike", ascii_lookalikes(model)?));
    }
    let named = |(name, pairs): (&str, Pairs)| {
        let names = model.aliases.names(name).map_or_else(|| vec![name.into()], Vec::from);
        Mapping { names, pairs }
    };
    Ok(mappings.into_iter().map(named).collect())
}

/// Reads a file of `N` fields, of which the first two are characters.
fn in_first_fields<const N: usize>(model: &Model<'_>, source: SourceFile) -> Result<Pairs> {
    let file = model.sources.file(source)?;
    let pairs = file.rows().map(|record| {
        let fields = record.fields::<N>()?;
        Ok((record.character(fields[0])?, record.character(fields[1])?))
    });
    pairs.collect()
}

/// For each character beyond ASCII that looks like one printable ASCII character, that character.
///
/// A character qualifies if it is the ASCII one in another width or font, which confusables.txt often
/// leaves out, or if the two have the same skeleton.
fn ascii_lookalikes(model: &Model<'_>) -> Result<Pairs> {
    let (skeletons, categories) = (Skeletons::read(model)?, &model.general_category);
    let restyling = ["Can", "Font", "Nb", "Sml", "Wide"];
    let restyled =
        &model.enumerated("dt", DecompositionType)?.set(&restyling) | &categories.set(&["Zs"]);
    let mut ascii: BTreeMap<String, Vec<char>> = BTreeMap::new();
    (' '..='~').for_each(|c| ascii.entry(skeletons.of(c)).or_default().push(c));
    let kind = |c: char| match categories.names.short(categories.map[c.into()]) {
        "Lu" => "capital",
        letter if letter.starts_with('L') => "letter",
        number if number.starts_with('N') => "number",
        _ => "sign",
    };
    let Normalization { canonical, compatibility, .. } = &model.normalization;
    let decomposed = |c: &char| canonical.get(c).or(compatibility.get(c))?.parse().ok();
    let lookalike = |c: char| {
        let plain = successors(Some(c), decomposed).last().filter(char::is_ascii);
        if plain.is_some() && restyled.contains(c.into()) {
            return plain;
        }
        // Several can have one skeleton, as `1`, `I`, `l` and `|` do.
        let skeleton = skeletons.of(c);
        let merit = |&other: &char| {
            (plain == Some(other), kind(other) == kind(c), skeleton.chars().eq([other]))
        };
        ascii.get(&skeleton)?.iter().copied().max_by_key(merit)
    };
    let listed = model.characters.iter().flat_map(|it| it.range.clone()).filter_map(char::from_u32);
    Ok(listed.filter(|c| !c.is_ascii()).filter_map(|c| Some((c, lookalike(c)?))).collect())
}
