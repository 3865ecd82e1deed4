//! The fused table of the internal skeleton (section 4).

use std::collections::{BTreeMap, HashMap};

use identable_core::{Skeletons as Entry, THREE_BYTES, hangul};

use crate::{
    CodePointMap, CodePointSet, Model, Result,
    emit::Module,
    error::ensure_room,
    layout::{Struct, Utf8Trie, read_back},
    model::Enumerated,
    release::{self, SourceFile::*},
};

pub(crate) struct Skeletons<'a> {
    model: &'a Model<'a>,
    /// The skeleton of each character that may have another than itself, but for Hangul syllables.
    changed: BTreeMap<char, String>,
}

impl<'a> Skeletons<'a> {
    pub fn read(model: &'a Model<'a>) -> Result<Self> {
        let mut prototypes = BTreeMap::new();
        for record in model.sources.file_if_any(Confusables)?.rows() {
            let [source, target, table] = record.fields()?;
            if release::obsolete_confusable_tables(model.version()).contains(&table) {
                continue;
            }
            if table != "MA" {
                return Err(record.error(format!("{table:?} is not a table of confusables")));
            }
            prototypes.insert(record.character(source)?, record.string(target)?);
        }
        if release::rules(model.version()).skeleton_drops_ignorables {
            let ignorables =
                model.binary("Default_Ignorable_Code_Point")?.iter().filter_map(char::from_u32);
            prototypes.extend(ignorables.map(|c| (c, String::new())));
        }

        let normalization = &model.normalization;
        let skeleton = |c: char| {
            let prototype =
                |part: char| prototypes.get(&part).cloned().unwrap_or_else(|| part.into());
            normalization
                .nfd(&normalization.nfd(&c.to_string()).chars().map(prototype).collect::<String>())
        };
        let candidates = prototypes
            .keys()
            .chain(normalization.canonical.keys())
            .filter(|&&c| hangul::decompose(c).is_none());
        Ok(Self { model, changed: candidates.map(|&c| (c, skeleton(c))).collect() })
    }

    /// The skeleton of `c`.
    pub fn of(&self, c: char) -> String {
        let of_part = |part: char| self.changed.get(&part).cloned().unwrap_or_else(|| part.into());
        match hangul::decompose(c) {
            Some((lead, vowel, trail)) => {
                [lead, vowel].into_iter().chain(trail).map(of_part).collect()
            }
            None => of_part(c),
        }
    }

    /// The characters whose skeleton is `prototype`.
    pub fn like(&self, prototype: char) -> CodePointSet {
        let alike = self.changed.iter().filter(|(_, skeleton)| skeleton.chars().eq([prototype]));
        alike.map(|(&c, _)| c).chain([prototype]).map(u32::from).collect()
    }

    pub fn build(
        &self,
        bidi_classes: &Enumerated,
        mirrors: &CodePointMap<u32>,
        module: &mut Module,
    ) -> Result<()> {
        let reordering = bidi_classes.set(&["R", "AL", "AN", "RLE", "RLI", "RLO"]).to_map();
        let marks = self.model.general_category.set(&["Mn", "Mc", "Me"]);
        let right_to_left = (&bidi_classes.set(&["R", "AL"]) - &marks).to_map();
        let nonspacing = (&bidi_classes.set(&["NSM"]) & &marks).to_map();
        let direction = |c: u32| {
            flag(reordering[c], Entry::REORDERS)
                | flag(right_to_left[c] && mirrors[c] == 0 || nonspacing[c], Entry::RIGHT_TO_LEFT)
        };

        let mut pool = Pool::default();
        let mut copies = HashMap::new();
        let is_mark = |c: u32| self.model.normalization.combining_class[c] != 0;
        let copy_header = |c: u32| {
            let len = char::from_u32(c).map_or(3, char::len_utf8) as u8;
            Entry::COPY
                | len
                | direction(c)
                | flag(is_mark(c), Entry::STARTS_WITH_MARK | Entry::ENDS_WITH_MARK)
        };
        let mut offsets = CodePointMap::from_fn(copy_header).map(|header| {
            *copies.entry(header).or_insert_with(|| pool.add(vec![header, 0, 0, 0, 0]))
        });
        offsets.fill(hangul::SYLLABLES, pool.add(vec![Entry::LONG, 0]));

        // These all get their text, so that the runtime need not tell two cases apart.
        let short = ('\0'..).take(THREE_BYTES as usize).chain(hangul::JAMO);
        let short = short.filter(|c| !self.changed.contains_key(c));
        let short: Vec<_> = short.map(|c| (c, c.to_string())).collect();
        for (&c, skeleton) in short.iter().map(|(c, text)| (c, text)).chain(&self.changed) {
            ensure_room("bytes in one skeleton", skeleton.len(), u8::MAX.into())?;
            let stages = [&self.model.normalization.nfd(&c.to_string()), skeleton];
            let starts = stages.iter().any(|text| text.starts_with(|c: char| is_mark(c.into())));
            let ends = skeleton.is_empty()
                || stages.iter().any(|text| text.ends_with(|c: char| is_mark(c.into())));
            let flags = direction(c.into())
                | flag(starts, Entry::STARTS_WITH_MARK)
                | flag(ends, Entry::ENDS_WITH_MARK);
            let header = match skeleton.len() as u8 {
                len if len < Entry::LONG => vec![flags | len],
                len => vec![flags | Entry::LONG, len],
            };
            offsets.set(c.into(), pool.add([&header, skeleton.as_bytes()].concat()));
        }
        ensure_room("bytes of skeletons", pool.bytes.len(), u16::MAX.into())?;
        pool.bytes.extend([0; 7]);

        let offsets = Utf8Trie::new(&offsets)?;
        let astral = offsets.astral_reader();
        let reader = Entry { offsets: offsets.reader(&astral), entries: &pool.bytes };
        read_back(|c| {
            let Some(c) = char::from_u32(c) else { return true };
            match (reader.get(c), self.changed.get(&c)) {
                (found, Some(skeleton)) => found == Some(skeleton.as_bytes()),
                (found, None) => found.is_none_or(|found| found == c.to_string().as_bytes()),
            }
        })?;
        let table = Struct {
            name: "Skeletons",
            fields: &[("offsets", &offsets), ("entries", &pool.bytes)],
        };
        let sources = [Confusables, UnicodeData, CoreProperties, BidiClass, BidiMirroring];
        module.add("SKELETONS", "The internal skeleton of each character.", &sources, &table);
        Ok(())
    }
}

fn flag(is_set: bool, flag: u8) -> u8 {
    if is_set { flag } else { 0 }
}

/// Entries, each stored once.
#[derive(Default)]
struct Pool {
    bytes: Vec<u8>,
    offsets: HashMap<Vec<u8>, u16>,
}

impl Pool {
    fn add(&mut self, entry: Vec<u8>) -> u16 {
        *self.offsets.entry(entry).or_insert_with_key(|entry| {
            self.bytes.extend(entry);
            (self.bytes.len() - entry.len()) as u16
        })
    }
}
