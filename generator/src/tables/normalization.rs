//! The tables of the normalization forms and of case folding.

use std::collections::{BTreeMap, BTreeSet};

use identable_core::{
    Class, Mapping, SETTLED_IN_NFC, SETTLED_IN_NFKC, SETTLED_WHEN_FOLDED, hangul,
};

use super::Context;
use crate::{
    CodePointMap, CodePointSet, Model, Result,
    emit::Module,
    error::{ensure_none, ensure_room},
    layout::{Compositions, Layout, Mappings, Struct, Utf8Trie},
    model::ensure_finite,
    release::SourceFile::{CaseFolding, NormalizationProps, UnicodeData},
};

#[derive(Clone, Copy, PartialEq)]
enum QuickCheck {
    Yes,
    Maybe,
    No,
}

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    let model = context.model;
    let (nfc, nfkc) = (quick_check(model, "NFC_QC")?, quick_check(model, "NFKC_QC")?);
    let canonical = &model.normalization.canonical;
    let over_canonical =
        |others: BTreeMap<char, String>| canonical.clone().into_iter().chain(others).collect();
    let folds = nfkc_casefold(model)?;
    let mut folded = nfc.clone();
    folds.keys().for_each(|&c| folded.set(c.into(), QuickCheck::No));

    for (name, doc, mappings, check, settled) in [
        ("CANONICAL", "For NFC and NFD.", canonical.clone(), &nfc, &SETTLED_IN_NFC[..]),
        (
            "COMPATIBILITY",
            "For NFKC and NFKD.",
            over_canonical(model.normalization.compatibility.clone()),
            &nfkc,
            &SETTLED_IN_NFKC,
        ),
        (
            "NFKC_CASEFOLD",
            "For NFKC_Casefold.",
            over_canonical(folds),
            &folded,
            &SETTLED_WHEN_FOLDED,
        ),
    ] {
        let classes = classes(model, &mappings, check)?;
        let is_stable = |c: u32| Class(classes[c]).is_stable_starter();
        let unsettled = settled.iter().cloned().flatten().filter(|&c| !is_stable(c));
        ensure_none(
            model.version(),
            "the runtime's settled characters are stable starters",
            unsettled,
        )?;
        ensure_finite(model.version(), &mappings)?;

        let is_settled = |text: &str| !text.is_empty() && text.chars().all(|c| is_stable(c.into()));
        let fields: [(_, &dyn Layout); 2] = [
            ("classes", &Utf8Trie::new(&classes)?),
            ("mappings", &lay_out(&mappings, is_settled)?),
        ];
        module.add(
            name,
            doc,
            &[UnicodeData, NormalizationProps],
            &Struct { name: "Decompositions", fields: &fields },
        );
    }

    let composing =
        canonical.iter().filter(|&(&composite, _)| nfc[composite.into()] != QuickCheck::No);
    let pairs = composing.filter_map(|(&composite, text)| match Vec::from_iter(text.chars())[..] {
        [first, second] => Some(((first, second), composite)),
        _ => None,
    });
    let table = Compositions::new(&pairs.collect())?;
    module.add(
        "COMPOSITIONS",
        "The primary composites.",
        &[UnicodeData, NormalizationProps],
        &table,
    );

    for (name, doc, status) in
        [("SIMPLE_FOLDS", "Simple_Case_Folding.", "S"), ("FULL_FOLDS", "Case_Folding.", "F")]
    {
        module.add(name, doc, &[CaseFolding], &lay_out(&case_folds(model, status)?, |_| false)?);
    }
    Ok(())
}

fn lay_out(
    mappings: &BTreeMap<char, String>,
    is_settled: impl Fn(&str) -> bool,
) -> Result<Mappings> {
    Mappings::new(
        &mappings
            .iter()
            .map(|(&c, text)| (c, Mapping { text, is_settled: is_settled(text) }))
            .collect(),
    )
}

/// The characters that NFC may change, move, or join to what precedes them.
pub(super) fn unsettled_in_nfc(model: &Model<'_>) -> Result<CodePointSet> {
    let doubtful = quick_check(model, "NFC_QC")?.set_where(|check| check != QuickCheck::Yes);
    Ok(&doubtful | &model.normalization.combining_class.set_where(|class| class != 0))
}

fn quick_check(model: &Model<'_>, property: &str) -> Result<CodePointMap<QuickCheck>> {
    model.sources.file(NormalizationProps)?.named_property(property, |value| match value {
        "Y" | "Yes" => Some(QuickCheck::Yes),
        "M" | "Maybe" => Some(QuickCheck::Maybe),
        "N" | "No" => Some(QuickCheck::No),
        _ => None,
    })
}

fn classes(
    model: &Model<'_>,
    mappings: &BTreeMap<char, String>,
    check: &CodePointMap<QuickCheck>,
) -> Result<CodePointMap<u8>> {
    let combining_class = &model.normalization.combining_class;
    let in_use: BTreeSet<u8> = combining_class.runs().map(|(_, class)| class).collect();
    ensure_room("combining classes", in_use.len(), Class::RANKS)?;
    let ranks = combining_class.map(|class| in_use.range(..class).count() as u8);

    let mut has_mapping = CodePointMap::filled(false);
    has_mapping.fill(hangul::SYLLABLES, true);
    mappings.keys().for_each(|&c| has_mapping.set(c.into(), true));
    let unmapped = check.set_where(|check| check == QuickCheck::No);
    let unmapped = unmapped.iter().filter(|&c| !has_mapping[c]);
    ensure_none(model.version(), "a character that fails a quick check decomposes", unmapped)?;

    Ok(CodePointMap::from_fn(|c| {
        let kind = match (check[c], has_mapping[c]) {
            (QuickCheck::Yes, false) => Class::PLAIN,
            (QuickCheck::Yes, true) => Class::COMPOSITE,
            (QuickCheck::Maybe, false) => Class::JOINING,
            (QuickCheck::Maybe, true) => Class::JOINING_COMPOSITE,
            (QuickCheck::No, _) => Class::REPLACED,
        };
        kind.0 | ranks[c]
    }))
}

pub(super) fn nfkc_casefold(model: &Model<'_>) -> Result<BTreeMap<char, String>> {
    let mut folds = BTreeMap::new();
    let file = model.sources.file(NormalizationProps)?;
    for record in file.rows().filter(|record| record.split().nth(1) == Some("NFKC_CF")) {
        let [range, _, text] = record.fields()?;
        let text = record.string(text)?;
        folds.extend(record.range(range)?.filter_map(char::from_u32).map(|c| (c, text.clone())));
    }
    Ok(folds)
}

/// The foldings that are common to both kinds, and those of `status`.
pub(super) fn case_folds(model: &Model<'_>, status: &str) -> Result<BTreeMap<char, String>> {
    let mut folds = BTreeMap::new();
    for record in model.sources.file(CaseFolding)?.rows() {
        let [c, kind, text] = record.fields()?;
        let (c, text) = (record.character(c)?, record.string(text)?);
        if !["C", "S", "F", "T"].contains(&kind) {
            return Err(record.error(format!("{kind:?} is not a kind of folding")));
        }
        if kind == "C" || kind == status {
            folds.insert(c, text);
        }
    }
    Ok(folds)
}
