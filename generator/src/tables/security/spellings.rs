//! Spellings that are drawn alike (section 5.4), and variation sequences.

use std::collections::{BTreeMap, BTreeSet};

use identable_core::{Part, Spellings, Variants};

use crate::{
    CodePointMap, CodePointSet, Model, Result,
    emit::Module,
    error::ensure_room,
    layout::{Lookup, Struct},
    release::SourceFile::*,
};

/// The scripts whose spellings have been compared in real fonts.
const SCRIPTS: [&str; 14] = [
    "Arab", "Beng", "Deva", "Gujr", "Guru", "Knda", "Laoo", "Mlym", "Orya", "Sinh", "Taml", "Telu",
    "Thaa", "Thai",
];

/// More of those, which put several vowel signs on one letter.
const COMBINING_SCRIPTS: [&str; 3] = ["Khmr", "Mymr", "Tibt"];

/// Odd sequences with their usual spellings, which no data file lists. Fonts draw them alike, or people type
/// the one for the other.
#[rustfmt::skip]
const UNLISTED: &[[&str; 2]] = &[
    ["\u{905}\u{945}", "\u{972}"],
    ["\u{905}\u{200D}\u{945}", "\u{972}"],
    ["\u{930}\u{94D}\u{90B}", "\u{930}\u{943}"],
    ["\u{930}\u{94D}\u{200D}", "\u{931}\u{94D}"],
    ["\u{93E}\u{945}", "\u{949}"],
    ["\u{93E}\u{947}", "\u{94B}"],
    ["\u{93E}\u{948}", "\u{94C}"],
    ["\u{9AC}\u{9BC}", "\u{9B0}"],
    ["\u{A21}\u{A3C}", "\u{A5C}"],
    ["\u{ABE}\u{AC7}", "\u{ACB}"],
    ["\u{ABE}\u{AC8}", "\u{ACC}"],
    ["\u{B48}\u{B3E}", "\u{B4C}"],
    ["\u{C18}\u{C46}\u{C41}", "\u{C18}\u{C4A}"],
    ["\u{C2C}\u{C41}\u{C41}", "\u{C0B}"],
    ["\u{C35}\u{C46}\u{C42}", "\u{C2E}\u{C4B}"],
    ["\u{CB0}\u{CCD}\u{C8B}", "\u{CB0}\u{CC3}"],
    ["\u{D7B}\u{D4D}\u{D31}", "\u{D28}\u{D4D}\u{D31}"],
    ["\u{D46}\u{D46}", "\u{D48}"],
    ["\u{DD9}\u{DD9}", "\u{DDB}"],
];

/// After these, Gurmukhi tippi is drawn as bindi.
const BEFORE_BINDI: &str = "\u{A08}\u{A09}\u{A10}\u{A40}\u{A47}\u{A48}\u{A4B}\u{A4C}";

/// The Myanmar vowel sign that Shan types after the others.
const SHAN_FINAL_Y: u32 = 0x1086;

/// The characters that any of these scripts uses, by Script_Extensions.
fn of_scripts(model: &Model<'_>, codes: &[&str]) -> CodePointSet {
    let scripts = &model.scripts;
    let is_listed =
        |set: &Vec<u16>| set.iter().any(|&script| codes.contains(&scripts.code(script)));
    let listed = Vec::from_iter(scripts.sets.iter().map(is_listed));
    scripts.extensions.set_where(|set| listed[usize::from(set)])
}

/// What each character is in a syllable.
pub(super) fn parts(model: &Model<'_>) -> Result<CodePointMap<Part>> {
    let mut parts = CodePointMap::filled(Part::Base);
    if !IndicSyllabicCategory.is_in(model.version()) {
        return Ok(parts);
    }
    let (categories, marks) = (
        model.enumerated("InSC", IndicSyllabicCategory)?,
        model.general_category.set(&["Mn", "Mc"]),
    );
    let has_sides = IndicPositionalCategory.is_in(model.version());
    let sides = has_sides.then(|| model.enumerated("InPC", IndicPositionalCategory)).transpose()?;
    let vowel_sign =
        |c: u32| match sides.as_ref().map_or("", |sides| sides.names.short(sides.map[c])) {
            _ if c == SHAN_FINAL_Y => Part::LastVowel,
            side if side.contains("Left") => Part::LeftVowel,
            side if side.contains("Top") => Part::TopVowel,
            side if side.contains("Bottom") => Part::BottomVowel,
            _ => Part::RightVowel,
        };
    let [arabic, thaana, plain] =
        [&["Arab"], &["Thaa"], &SCRIPTS[..]].map(|codes| of_scripts(model, codes));
    for c in (&plain | &of_scripts(model, &COMBINING_SCRIPTS)).iter() {
        let part = match categories.names.short(categories.map[c]) {
            "Vowel_Independent" if plain.contains(c) => Part::IndependentVowel,
            _ if !marks.contains(c) || arabic.contains(c) => Part::Base,
            _ if thaana.contains(c) => Part::TopVowel,
            "Nukta" => Part::Nukta,
            "Consonant_Succeeding_Repha" => Part::Robat,
            "Consonant_Subjoined" => Part::Subscript,
            "Consonant_Medial" => Part::Medial,
            "Register_Shifter" => Part::RegisterShifter,
            "Vowel_Dependent" => vowel_sign(c),
            "Virama" | "Pure_Killer" => Part::Virama,
            "Bindu" => Part::Bindu,
            "Visarga" => Part::Visarga,
            "Invisible_Stacker" => Part::Stacker,
            _ => Part::OtherMark,
        };
        parts.set(c, part);
    }
    Ok(parts)
}

pub(super) fn build(
    model: &Model<'_>,
    parts: &CodePointMap<Part>,
    module: &mut Module,
) -> Result<()> {
    let mut kinds = parts.map(|part| part as u8);
    let mut flag = |c: u32, flag: u8| kinds.set(c, kinds[c] | flag);
    for c in of_scripts(model, &COMBINING_SCRIPTS).iter().filter(|&c| parts[c].is_vowel_sign()) {
        flag(c, Spellings::COMBINES);
    }
    let joining = model.enumerated("jt", JoiningType)?.set(&["R", "D"]);
    (&joining & &of_scripts(model, &["Arab"])).iter().for_each(|c| flag(c, Spellings::JOINS));
    let (mut starts, mut lines) = (Vec::new(), String::new());
    for (odd, usual) in odd_sequences(model)? {
        odd.chars()
            .zip([Spellings::FIRST, Spellings::SECOND])
            .for_each(|(c, place)| flag(c.into(), place));
        starts.push(lines.len() as u16);
        lines += &format!("{odd} {usual}\n");
    }
    ensure_room("bytes of odd spellings", lines.len(), u16::MAX.into())?;
    let kinds = Lookup::cheapest(&kinds)?;
    let table = Struct {
        name: "Spellings",
        fields: &[("kinds", &kinds), ("starts", &starts), ("lines", &lines)],
    };
    let sources = [
        DoNotEmit,
        IndicPositionalCategory,
        IndicSyllabicCategory,
        JoiningType,
        Scripts,
        UnicodeData,
    ];
    module.add("SPELLINGS", "The parts of syllables, and odd spellings.", &sources, &table);

    let table = Struct { name: "Variants", fields: &[("keys", &variants(model)?)] };
    module.add("VARIANTS", "Variation sequences.", &[EmojiVariants, StandardizedVariants], &table);
    Ok(())
}

/// Each with its usual spelling. A single odd character is deprecated or a variant form, which other rules refuse.
fn odd_sequences(model: &Model<'_>) -> Result<BTreeMap<String, String>> {
    let mut pairs = Vec::from_iter(UNLISTED.iter().map(|pair| pair.map(String::from)));
    pairs.extend(BEFORE_BINDI.chars().map(|c| [format!("{c}\u{A70}"), format!("{c}\u{A02}")]));
    for record in model.sources.file_if_any(DoNotEmit)?.rows() {
        let [odd, usual, _] = record.fields()?;
        pairs.push([record.string(odd)?, record.string(usual)?]);
    }
    let covered = &of_scripts(model, &SCRIPTS) | &of_scripts(model, &COMBINING_SCRIPTS);
    pairs.retain(|[odd, _]| {
        odd.starts_with(|c: char| covered.contains(c.into())) && odd.chars().count() > 1
    });
    Ok(pairs
        .iter()
        .map(|pair| pair.each_ref().map(|text| model.normalization.nfd(text)).into())
        .collect())
}

fn variants(model: &Model<'_>) -> Result<Vec<u64>> {
    let mut keys = BTreeSet::new();
    for source in [StandardizedVariants, EmojiVariants] {
        for record in model.sources.file_if_any(source)?.rows() {
            let sequence = record.string(record.split().next().unwrap_or_default())?;
            let [base, selector] = Vec::from_iter(sequence.chars())[..] else {
                return Err(record.error("expected a character and a selector"));
            };
            keys.insert(Variants::key(base, selector));
        }
    }
    Ok(keys.into_iter().collect())
}
