//! The tables of UTS #39.

mod cases;
mod graphemes;
mod levels;
mod plainness;
mod skeletons;
mod spellings;
mod twins;

use identable_core::{
    Han, context,
    numbering::{BIDI_CLASSES, BIDI_MARK},
};

pub(crate) use self::skeletons::Skeletons;
use super::Context;
use crate::{
    CodePointMap, CodePointSet, Model, Result,
    emit::Module,
    error::{ensure_none, ensure_room},
    layout::{DeepTrie, Lookup, RangeMap, Struct},
    model::{IdentifierTypes, intern},
    release,
    release::SourceFile::{
        BidiClass, BidiMirroring, Confusables, IdentifierType, IndicSyllabicCategory, Intentional,
        JoiningType, PropList, UnicodeData,
    },
};

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    let model = context.model;
    identifier_types(model, module)?;
    let skeletons = Skeletons::read(model)?;
    let contexts = contexts(model, &skeletons)?;
    let parts = spellings::parts(model)?;
    levels::build(
        context,
        &plainness::Plainness::of(model, &contexts, &parts, &skeletons.like('\''))?,
        module,
    )?;
    spellings::build(model, &parts, module)?;
    cases::build(model, module)?;
    twins::build(model, &skeletons, module);
    graphemes::build(model, module)?;

    let (classes, mirrors) = (model.enumerated("bc", BidiClass)?, mirrors(model)?);
    let mirrored = mirrors.set_where(|mirror| mirror != 0);
    let rule = "a character with a mirror image has the Bidi_Class ON";
    ensure_none(model.version(), rule, (&mirrored - &classes.set(&["ON"])).iter())?;
    let numbers = classes.renumber(model.version(), &BIDI_CLASSES)?;
    let marks = model.general_category.set(&["Mn", "Mc", "Me"]).to_map();
    let flagged = CodePointMap::from_fn(|c| numbers[c] | if marks[c] { BIDI_MARK } else { 0 });
    let doc = "Bidi_Class, with `numbering::BIDI_MARK`.";
    module.add("BIDI_CLASSES", doc, &[BidiClass, UnicodeData], &Lookup::cheapest(&flagged)?);
    module.add(
        "MIRRORS",
        "Bidi_Mirroring_Glyph, or 0.",
        &[BidiMirroring],
        &RangeMap::new(&mirrors)?,
    );

    skeletons.build(&classes, &mirrors, module)?;

    let sources = [JoiningType, IndicSyllabicCategory, UnicodeData, PropList, Confusables];
    let table = Lookup::cheapest(&contexts)?;
    module.add("CONTEXTS", "The flags of `identable_core::context`.", &sources, &table);
    module.add("ZEROS", "The zero of each decimal system.", &[UnicodeData], &zeros(model)?);
    module.add(
        "INTENTIONAL",
        "Pairs of intentional confusables.",
        &[Intentional],
        &intentional(model)?,
    );
    Ok(())
}

fn identifier_types(model: &Model<'_>, module: &mut Module) -> Result<()> {
    // The bitmap of `LEVELS` has the Allowed ideographs, so each borrows its neighbour's class.
    let (types, recommended) = (&model.identifier_types, IdentifierTypes::bit("Recommended"));
    let unusual = Han::RANGE.filter(|&c| types.allowed.contains(c) && types.map[c] != recommended);
    ensure_none(model.version(), "an Allowed ideograph is Recommended", unusual)?;
    let (mut smoothed, mut values) = (types.map.clone(), vec![recommended]);
    for c in Han::RANGE.filter(|&c| types.allowed.contains(c)) {
        smoothed.set(c, smoothed[c - 1]);
    }
    let classes = smoothed.map(|value| intern(&mut values, value));
    ensure_room("sets of Identifier_Type values", values.len(), 256)?;
    let classes = DeepTrie::whole(&classes.map(|class| class as u8))?;
    let table =
        Struct { name: "IdentifierTypes", fields: &[("classes", &classes), ("values", &values)] };
    module.add("IDENTIFIER_TYPES", "Identifier_Type.", &[IdentifierType], &table);
    Ok(())
}

fn mirrors(model: &Model<'_>) -> Result<CodePointMap<u32>> {
    let mut mirrors = CodePointMap::filled(0);
    for record in model.sources.file(BidiMirroring)?.rows() {
        let [c, mirror] = record.fields()?;
        mirrors.set(record.code_point(c)?, record.character(mirror)?.into());
    }
    Ok(mirrors)
}

/// The flags of `context` that UTS #46 needs too.
pub(super) fn joining_flags(model: &Model<'_>) -> Result<CodePointMap<u8>> {
    let (joining, mut flags) = (model.enumerated("jt", JoiningType)?, CodePointMap::filled(0));
    for (flag, set) in [
        (context::JOINS_LEFT, joining.set(&["L", "D"])),
        (context::JOINS_RIGHT, joining.set(&["R", "D"])),
        (context::TRANSPARENT, joining.set(&["T"])),
        (context::VIRAMA, model.normalization.combining_class.set_where(|class| class == 9)),
    ] {
        set.iter().for_each(|c| flags.set(c, flags[c] | flag));
    }
    Ok(flags)
}

fn contexts(model: &Model<'_>, skeletons: &Skeletons<'_>) -> Result<CodePointMap<u8>> {
    let above = model.normalization.combining_class.set_where(|class| class == 230);
    // Only the spec's example is given (section 5.4). These are ICU's letters: those with a dot of
    // their own, their dotless twins and look-alikes, and the tall `l`.
    let named = CodePointSet::from_iter(['l', 'ı', 'ȷ'].map(u32::from));
    let hiding =
        &(model.binary("Soft_Dotted")? | &named) | &(&skeletons.like('i') | &skeletons.like('j'));

    let vowels = match IndicSyllabicCategory.is_in(model.version()) {
        true => model.enumerated("InSC", IndicSyllabicCategory)?.set(&["Vowel_Dependent"]),
        false => CodePointSet::default(),
    };

    let mut flags = joining_flags(model)?;
    for (flag, set) in [
        (context::DEPENDENT_VOWEL, vowels),
        (context::DOT, &skeletons.like('\u{307}') & &above),
        (context::ABOVE, above),
        (context::HIDES_DOT, hiding),
    ] {
        set.iter().for_each(|c| flags.set(c, flags[c] | flag));
    }
    Ok(flags)
}

fn zeros(model: &Model<'_>) -> Result<Vec<u32>> {
    if !release::rules(model.version()).has_security_data {
        // In 5.2, U+19DA was a digit outside any run, and there was no rule on mixed numbers.
        return Ok(Vec::new());
    }
    let digits = || {
        model
            .characters
            .iter()
            .filter_map(|entry| Some((*entry.range.start(), u32::from(entry.digit?))))
    };
    let zeros: Vec<u32> = digits().filter(|&(_, value)| value == 0).map(|(zero, _)| zero).collect();
    let in_runs = zeros.iter().flat_map(|&zero| (0..10).map(move |value| (zero + value, value)));
    let astray =
        in_runs.zip(digits().chain([(0, 0)])).filter(|(expected, found)| expected != found);
    let strays = digits().skip(10 * zeros.len()).map(|(digit, _)| digit);
    let rule = "decimal digits come in runs from 0 to 9";
    ensure_none(model.version(), rule, astray.map(|((digit, _), _)| digit).chain(strays))?;
    Ok(zeros)
}

fn intentional(model: &Model<'_>) -> Result<Vec<u32>> {
    let mut pairs = Vec::new();
    for record in model.sources.file_if_any(Intentional)?.rows() {
        let [first, second] = record.fields()?;
        pairs.push([record.character(first)?, record.character(second)?].map(u32::from));
    }
    pairs.sort_unstable();
    Ok(pairs.concat())
}
