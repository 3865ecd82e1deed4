//! The case mappings that depend on no language and no context (The Unicode Standard, section 3.13).

use std::{array, collections::BTreeMap};

use identable_core::{Case, CaseEntry, Cases, PLANE};

use crate::{
    CodePointMap, CodePointSet, Model, Result,
    emit::Module,
    error::ensure_room,
    layout::{Struct, Utf8Trie, read_back},
    model::intern,
    release::SourceFile::{NormalizationProps, SpecialCasing, UnicodeData},
    tables::normalization::{nfkc_casefold, unsettled_in_nfc},
    ucd::Character,
};

pub(super) fn build(model: &Model<'_>, module: &mut Module) -> Result<()> {
    let (folds, unsettled) = (nfkc_casefold(model)?, unsettled_in_nfc(model)?);
    let entries = Entries { model, cases: read(model)?, folds, unsettled };
    let mut kinds = vec![CaseEntry { distances: 0, flags: 0 }];
    let (mut classes, mut listed, mut text) = (CodePointMap::filled(0), Vec::new(), String::new());
    let is_blank = |&c: &char| ["Cn", "Co"].contains(&entries.category(c));
    for c in ('\0'..=char::MAX).filter(|c| !is_blank(c)) {
        let entry = entries.of(c);
        classes.set(c.into(), intern(&mut kinds, entry) as u8);
        if entry.flags & CaseEntry::LISTED != 0 {
            listed.push(u32::from(c));
            text += &(entries.cases[&c].join(" ") + "\n");
        }
    }
    ensure_room("kinds of case mapping", kinds.len(), 256)?;
    let distances: [u64; 256] =
        array::from_fn(|class| kinds.get(class).map_or(0, |kind| kind.distances));
    let flags: [u8; 256] = array::from_fn(|class| kinds.get(class).map_or(0, |kind| kind.flags));

    let classes = Utf8Trie::new(&classes)?;
    let astral = classes.astral_reader();
    let reader = Cases {
        classes: classes.reader(&astral),
        distances: &distances,
        flags: &flags,
        listed: &listed,
        text: &&*text,
    };
    read_back(|c| {
        let Some(c) = char::from_u32(c) else { return true };
        [Case::Lower, Case::Title, Case::Upper].into_iter().all(|case| {
            let own = entries.cases.get(&c).map(|mappings| &mappings[case as usize]);
            let mut expected =
                own.into_iter().flat_map(|text| text.chars()).chain(own.is_none().then_some(c));
            let mut is_same = true;
            reader.map(c, case, |found| is_same &= expected.next() == Some(found));
            is_same && expected.next().is_none()
        })
    })?;
    let table = Struct {
        name: "Cases",
        fields: &[
            ("classes", &classes),
            ("distances", &distances),
            ("flags", &flags),
            ("listed", &listed),
            ("text", &text),
        ],
    };
    let sources = [UnicodeData, SpecialCasing, NormalizationProps];
    module.add("CASES", "Lower, title and upper case.", &sources, &table);
    Ok(())
}

/// Lower, title and upper case. An empty field of UnicodeData.txt means no change.
fn read(model: &Model<'_>) -> Result<BTreeMap<char, [String; 3]>> {
    let mut cases = BTreeMap::new();
    for character in &model.characters {
        let Character { lowercase, titlecase, uppercase, .. } = *character;
        let simple = [lowercase, titlecase.or(uppercase), uppercase];
        if let Some(c) = char::from_u32(*character.range.start()).filter(|_| simple != [None; 3]) {
            cases.insert(c, simple.map(|other| other.unwrap_or(c).into()));
        }
    }
    // A fifth field is a condition.
    let special = model.sources.file(SpecialCasing)?;
    for record in special.rows().filter(|record| record.split().nth(4).is_none_or(str::is_empty)) {
        let [c, lower, title, upper] = record.fields()?;
        cases.insert(
            record.character(c)?,
            [record.string(lower)?, record.string(title)?, record.string(upper)?],
        );
    }

    Ok(cases)
}

/// What it takes to tell whether a character is `CaseEntry::SIMPLE`.
struct Entries<'a> {
    model: &'a Model<'a>,
    cases: BTreeMap<char, [String; 3]>,
    folds: BTreeMap<char, String>,
    unsettled: CodePointSet,
}

impl Entries<'_> {
    fn of(&self, c: char) -> CaseEntry {
        let in_word = if self.is_in_word(c) { CaseEntry::IN_WORD } else { 0 };
        let Some([lower, title, upper]) = self.single_mappings(c) else {
            return CaseEntry { distances: 0, flags: CaseEntry::LISTED | in_word };
        };
        let folded = self.simple_fold(c, [lower, title, upper]);
        let spellings = [lower, title, upper, folded.unwrap_or(c)];
        let distance = |to: &char| u64::from((*to as u16).wrapping_sub(c as u16));
        let distances = spellings.iter().rfold(0, |distances, to| distances << 16 | distance(to));
        let is_settled = |c: &char| !self.unsettled.contains((*c).into());
        let flags = [
            (CaseEntry::SIMPLE, true),
            (CaseEntry::CASELESS, distances == 0),
            (CaseEntry::SETTLED, is_settled(&c) && spellings.iter().all(is_settled)),
        ];
        let flags = flags.iter().filter(|&&(_, holds)| holds && folded.is_some());
        CaseEntry { distances, flags: flags.fold(in_word, |flags, (flag, _)| flags | flag) }
    }

    fn single_mappings(&self, c: char) -> Option<[char; 3]> {
        let Some(mappings) = self.cases.get(&c) else { return Some([c; 3]) };
        let is_in_plane = |to: &char| u32::from(*to) / PLANE == u32::from(c) / PLANE;
        let [lower, title, upper] =
            mappings.each_ref().map(|text| text.parse().ok().filter(is_in_plane));
        Some([lower?, title?, upper?])
    }

    /// The NFKC_Casefold of `c`, if `c` is simple.
    fn simple_fold(&self, c: char, [lower, title, upper]: [char; 3]) -> Option<char> {
        // The keys treat these by their neighbours, and punctuation by its language.
        let is_contextual = matches!(c, 'Σ' | '\u{307}');
        let is_plain = self.is_in_word(c) || self.category(c) == "Nd" || "_-. ".contains(c);
        if u32::from(c) >= PLANE || is_contextual || !is_plain {
            return None;
        }
        let folded = self.folds.get(&c).map_or(Some(c), |text| text.parse().ok())?;
        // Capitals are made from the lower case, and folding turns the mark U+0345 into a letter.
        let is_simple = self.single_mappings(lower)? == [lower, title, upper]
            && [lower, self.single_mappings(upper)?[0]].contains(&folded)
            && self.is_in_word(lower) == self.is_in_word(c)
            && !self.model.normalization.nfd(&c.to_string()).contains('\u{345}');
        is_simple.then_some(folded)
    }

    fn is_in_word(&self, c: char) -> bool {
        self.category(c).starts_with(['L', 'M'])
    }

    fn category(&self, c: char) -> &str {
        let categories = &self.model.general_category;
        categories.names.short(categories.map[c.into()])
    }
}
