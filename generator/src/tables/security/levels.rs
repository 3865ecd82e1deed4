//! The tables of the General Security Profile and its restriction levels (sections 3.1 and 5.2).

use std::collections::BTreeSet;

use identable_core::{Han, JOINERS, Levels, WritingSystem, hangul};

use super::plainness::Plainness;
use crate::{
    CodePointMap, CodePointSet, Model, Result,
    emit::Module,
    error::{ensure_none, ensure_room},
    layout::{Struct, Utf8Trie, read_back},
    model::intern,
    release::{self, SourceFile::*},
    tables::Context,
};

/// An augmented script set, by codes. `None` is ALL.
type Augmented<'a> = Option<BTreeSet<&'a str>>;

pub(super) fn build(
    context: &Context<'_>,
    plainness: &Plainness<'_>,
    module: &mut Module,
) -> Result<()> {
    let model = context.model;
    let allowed = &model.identifier_types.allowed;
    let nfd = |c: char| model.normalization.nfd(&c.to_string());
    let composites: Vec<(char, String)> =
        model.normalization.canonical.keys().map(|&c| (c, nfd(c))).collect();
    add_composites(
        model,
        module,
        "COMPOSITES",
        "Every character with a canonical decomposition.",
        composites.iter(),
    );

    // Composing helps only where a part is Restricted by itself.
    let is_allowed = |c: char| allowed.contains(c.into());
    let rescuing =
        || composites.iter().filter(|(c, parts)| is_allowed(*c) && !parts.chars().all(is_allowed));
    add_composites(
        model,
        module,
        "ALLOWED_COMPOSITES",
        "The Allowed ones that have a Restricted part.",
        rescuing(),
    );

    let syllables = || hangul::SYLLABLES.filter_map(char::from_u32).map(|c| (c, nfd(c)));
    let decomposed: Vec<_> = composites.iter().cloned().chain(syllables()).collect();
    let parts =
        decomposed.iter().filter(|(c, _)| is_allowed(*c)).flat_map(|(_, parts)| parts.chars());
    let parts = allowed | &parts.map(u32::from).collect();
    let equivalents =
        decomposed.iter().filter(|(_, own)| own.chars().all(|part| parts.contains(part.into())));
    let possible = &parts | &equivalents.map(|&(c, _)| u32::from(c)).collect();
    add_levels(model, &possible, plainness, module)
}

fn add_composites<'a>(
    model: &Model<'_>,
    module: &mut Module,
    name: &'static str,
    doc: &str,
    entries: impl Iterator<Item = &'a (char, String)>,
) {
    let filed = entries.flat_map(|(c, parts)| {
        let is_mark =
            parts.starts_with(|first: char| model.normalization.combining_class[first.into()] != 0);
        parts
            .chars()
            .take(if is_mark { usize::MAX } else { 1 })
            .map(|part| (u32::from(part), u32::from(*c)))
    });
    let (firsts, composites): (Vec<u32>, Vec<u32>) =
        filed.collect::<BTreeSet<_>>().into_iter().unzip();
    let table =
        Struct { name: "Composites", fields: &[("firsts", &firsts), ("composites", &composites)] };
    module.add(name, doc, &[UnicodeData, IdentifierStatus], &table);
}

fn add_levels(
    model: &Model<'_>,
    possible: &CodePointSet,
    plainness: &Plainness<'_>,
    module: &mut Module,
) -> Result<()> {
    let scripts = &model.scripts;
    let augmented: Vec<Augmented<'_>> =
        scripts.sets.iter().map(|set| augment(model, set)).collect();
    let in_use: BTreeSet<_> = possible.iter().map(|c| usize::from(scripts.extensions[c])).collect();
    let bits = script_bits(
        model,
        &in_use.iter().filter_map(|&set| augmented[set].as_ref()).collect::<Vec<_>>(),
    )?;
    let script_mask = |set: &Augmented<'_>| match set {
        Some(set) => bits.iter().filter(|(code, _)| set.contains(code)).map(|(_, bit)| bit).sum(),
        None => Levels::SCRIPTS,
    };
    let script_masks: Vec<u64> = augmented.iter().map(script_mask).collect();

    let mut expected = CodePointMap::filled(0);
    for c in possible.iter() {
        let ascii = if c < 0x80 { Levels::ASCII } else { 0 };
        let is_allowed = model.identifier_types.allowed.contains(c);
        let allowed = if is_allowed { Levels::ALLOWED | plainness.flags(c) } else { 0 };
        expected.set(
            c,
            Levels::POSSIBLE | ascii | allowed | script_masks[usize::from(scripts.extensions[c])],
        );
    }

    let latin = expected['a'.into()];
    let surprises = (0..0x80_u8).filter(|&byte| match expected[byte.into()] {
        mask if byte.is_ascii_alphabetic() => mask != latin || !mask & !Levels::SCRIPTS != 0,
        mask => (byte.is_ascii_digit() || byte == b'_') && !mask & latin != 0,
    });
    ensure_none(
        model.version(),
        "ASCII letters, digits and `_` are Allowed",
        surprises.map(u32::from).filter(|_| release::rules(model.version()).has_security_data),
    )?;
    let foreign = Levels::LATIN_LETTERS.filter(|&c| expected[c] & !latin != 0);
    ensure_none(model.version(), "`Levels::LATIN_LETTERS` has no other script", foreign)?;

    // An ideograph that the bitmap rules out borrows its neighbour's class, which keeps the trie even.
    let mut han = [u64::MAX; Han::WORDS];
    let (mut smoothed, mut last) = (expected.clone(), 0);
    for c in Han::RANGE {
        match model.identifier_types.allowed.contains(c) {
            true => last = expected[c],
            false => han[(c - Han::RANGE.start) as usize / 64] &= !(1 << (c % 64)),
        }
        smoothed.set(c, last);
    }
    let mut masks = vec![0];
    let classes = smoothed.map(|mask| intern(&mut masks, mask));
    ensure_room("kinds of character for restriction levels", masks.len(), 256)?;
    let masks: [u64; 256] = std::array::from_fn(|class| masks.get(class).copied().unwrap_or(0));
    let classes = Utf8Trie::new(&classes.map(|class| class as u8))?;

    let astral = classes.astral_reader();
    let has_joiners = JOINERS.iter().any(|&c| model.identifier_types.allowed.contains(c.into()));
    let reader = Levels { classes: classes.reader(&astral), masks: &masks, han: &han, has_joiners };
    let by_utf8 =
        |c: char| reader.split_first(c.encode_utf8(&mut [0; 4]).as_bytes()).map(|(mask, _)| mask);
    read_back(|c| {
        char::from_u32(c).is_none_or(|character| {
            reader.mask(character) == expected[c] && by_utf8(character) == Some(expected[c])
        })
    })?;
    let table = Struct {
        name: "Levels",
        fields: &[
            ("classes", &classes),
            ("masks", &masks),
            ("han", &han),
            ("has_joiners", &has_joiners),
        ],
    };
    let sources = [IdentifierStatus, IdentifierType, Scripts, ScriptExtensions, UnicodeData];
    module.add(
        "LEVELS",
        "Restriction levels under the General Security Profile.",
        &sources,
        &table,
    );
    Ok(())
}

/// Section 5.1. A release that augments nothing still gets the East Asian systems here, since
/// Highly Restrictive is defined by them. The runtime does not take those for a single script.
fn augment<'a>(model: &'a Model<'_>, set: &[u16]) -> Augmented<'a> {
    let mut codes: BTreeSet<_> = set.iter().map(|&script| model.scripts.code(script)).collect();
    let count = release::rules(model.version()).writing_systems().max(WritingSystem::EAST_ASIAN);
    for system in &WritingSystem::ALL[..count] {
        if system.scripts.iter().any(|code| codes.contains(code)) {
            codes.insert(system.code);
        }
    }
    (!codes.contains("Zyyy") && !codes.contains("Zinh")).then_some(codes)
}

/// Gives a bit to each script that the levels name, and to each other that can be the last one
/// left in an intersection of `sets`.
fn script_bits<'a>(
    model: &'a Model<'_>,
    sets: &[&BTreeSet<&'a str>],
) -> Result<Vec<(&'a str, u64)>> {
    let companions = model.script_usage()?.companions.into_iter();
    let companions = companions.map(|script| model.scripts.code(script)).collect();
    let east_asian = WritingSystem::ALL[..WritingSystem::EAST_ASIAN].iter();
    let named = [vec!["Latn"], east_asian.map(|system| system.code).collect(), companions];

    let mut others: Vec<&str> = Vec::new();
    let by_reach =
        |code: &&str| std::cmp::Reverse(sets.iter().filter(|set| set.contains(code)).count());
    let mut candidates =
        Vec::from_iter(sets.iter().copied().flatten().copied().collect::<BTreeSet<_>>());
    candidates.sort_by_key(by_reach);
    for code in candidates {
        let is_always_with =
            |other: &&str| sets.iter().all(|set| !set.contains(code) || set.contains(other));
        if !named.iter().flatten().chain(&others).any(is_always_with) {
            others.push(code);
        }
    }

    let mut bits = Vec::new();
    let fields = [Levels::LATIN, Levels::EAST_ASIAN, Levels::COMPANIONS, Levels::OTHERS];
    for (codes, field) in named.into_iter().chain([others]).zip(fields) {
        ensure_room(
            "scripts of one kind for restriction levels",
            codes.len(),
            field.count_ones() as usize,
        )?;
        bits.extend(codes.into_iter().zip((field.trailing_zeros()..).map(|bit| 1 << bit)));
    }
    Ok(bits)
}
