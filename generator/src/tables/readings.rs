//! What the letters of domain names can be taken for. confusables.txt leaves out accents, hooks and
//! small capitals, which are what imitators use most.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use identable_core::Readings;

use super::Skeletons;
use crate::{
    CodePointSet, Model, Result,
    emit::Module,
    layout::Struct,
    release::SourceFile::{Confusables, IdnaMappingTable, Scripts, UnicodeData},
    ucd::Character,
};

/// Likenesses that imitators use, and that no data file has.
#[rustfmt::skip]
const UNLISTED: &[(char, &str)] = &[
    ('ł', "t"), ('ĸ', "k"), ('п', "n"), ('щ', "w"), ('ω', "w"), ('ə', "e"), ('є', "e"), ('ð', "o"),
    ('þ', "b"), ('þ', "p"), ('ß', "b"), ('ß', "ss"), ('μ', "u"), ('ŋ', "n"), ('ь', "b"), ('ー', "-"),
    ('ə', "a"), ('ǝ', "e"), ('ɵ', "e"), ('ʍ', "m"),
];

/// A letter with one of these words in its name no longer looks like the letter that it is named for.
const REORIENTED: [&str; 4] = ["TURNED", "REVERSED", "INVERTED", "SIDEWAYS"];

struct Reader<'a> {
    model: &'a Model<'a>,
    skeletons: Skeletons<'a>,
    accents: CodePointSet,
    characters: BTreeMap<char, &'a Character>,
    by_name: HashMap<&'a str, char>,
}

/// `valid` has the characters that can be in a domain name.
pub(super) fn build(model: &Model<'_>, valid: &CodePointSet, module: &mut Module) -> Result<()> {
    let listed =
        model.characters.iter().filter_map(|it| Some((char::from_u32(*it.range.start())?, it)));
    let reader = Reader {
        model,
        skeletons: Skeletons::read(model)?,
        accents: &model.general_category.set(&["Mn"]) & &model.scripts.script.set(&["Zinh"]),
        by_name: listed.clone().map(|(c, it)| (&*it.name, c)).collect(),
        characters: listed.collect(),
    };
    let candidates = valid.iter().filter(|&c| c > 0x7F).filter_map(char::from_u32);
    let masks = candidates.map(|c| (u32::from(c), reader.mask(c))).filter(|&(_, mask)| mask != 0);
    let (chars, masks): (Vec<u32>, Vec<u64>) = masks.unzip();
    let table = Struct { name: "Readings", fields: &[("chars", &chars), ("masks", &masks)] };
    let sources = [Confusables, IdnaMappingTable, Scripts, UnicodeData];
    module.add("READINGS", "What each character can be taken for.", &sources, &table);
    Ok(())
}

impl Reader<'_> {
    /// The ASCII that `c` leads to in any number of steps, but for what its skeleton says at once.
    fn mask(&self, c: char) -> u64 {
        let (mut found, mut pending) = (BTreeSet::new(), vec![c.to_string()]);
        while let Some(text) = pending.pop() {
            if found.insert(text.clone()) && !text.is_ascii() {
                pending.extend(self.steps(&text));
            }
        }
        let own = self.looks(&c.to_string());
        let is_reading = |text: &str| {
            self.looks(text) != own && (found.contains(text) || text == "m" && found.contains("rn"))
        };
        Readings::ALL.iter().enumerate().map(|(bit, text)| u64::from(is_reading(text)) << bit).sum()
    }

    fn steps(&self, text: &str) -> Vec<String> {
        let capitals = self.mapped(text, |it| it.uppercase);
        let mut next = vec![self.without_accents(text), self.looks(text), self.looks(&capitals)];
        if let Ok(c) = text.parse() {
            next.extend(
                UNLISTED.iter().filter(|&&(other, _)| other == c).map(|&(_, text)| text.into()),
            );
            next.extend(self.named_for(c));
        }
        next
    }

    fn without_accents(&self, text: &str) -> String {
        self.model.normalization.nfd(text).replace(|c: char| self.accents.contains(c.into()), "")
    }

    fn looks(&self, text: &str) -> String {
        let skeleton = String::from_iter(text.chars().map(|c| self.skeletons.of(c)));
        self.without_accents(&self.mapped(&skeleton, |it| it.lowercase))
    }

    fn mapped(&self, text: &str, mapping: fn(&Character) -> Option<char>) -> String {
        text.chars()
            .map(|c| self.characters.get(&c).and_then(|it| mapping(it)).unwrap_or(c))
            .collect()
    }

    /// LATIN SMALL LETTER B WITH HOOK is a `b`, and so is LATIN LETTER SMALL CAPITAL B.
    fn named_for(&self, c: char) -> Option<String> {
        let name = &self.characters.get(&c)?.name;
        let base = name.split_once(" WITH ").map_or(&**name, |(base, _)| base);
        if let Some(base) =
            self.by_name.get(base).filter(|&&base| base != c && name.contains(" LETTER "))
        {
            return Some(base.to_string());
        }
        let last = base.trim_end_matches(" BAR").rsplit(' ').next()?;
        let is_upright = !REORIENTED.iter().any(|word| base.contains(word));
        let is_letter = last.len() == 1 || last == "AE" || last == "OE";
        (name.starts_with("LATIN ") && is_upright && is_letter).then(|| last.to_lowercase())
    }
}
