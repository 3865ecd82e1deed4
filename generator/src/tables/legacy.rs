//! The tables of UTS #39, revision 1.

use std::collections::BTreeMap;

use identable_core::Mapping;

use crate::{
    CodePointMap, CodePointSet, Result,
    emit::Module,
    error::ensure_room,
    layout::{Mappings, RangeMap, RangeSet},
    legacy::{File, Sources, UCD},
    model::{Normalization, ensure_finite, intern},
    ucd::{Aliases, Character, ValueNames},
};

struct Tables<'a> {
    sources: &'a Sources,
    module: &'a mut Module,
}

pub(crate) fn build(sources: &Sources, module: &mut Module) -> Result<()> {
    let names = sources.file(File::VALUE_ALIASES)?;
    let aliases = Aliases::read(&sources.file(File::PROPERTY_ALIASES)?, &names)?;
    let values = |property| {
        aliases.values(property).ok_or_else(|| names.error(format!("`{property}` has no aliases")))
    };
    let characters = sources.file(File::UNICODE_DATA)?.characters(values("gc")?)?;

    let mut tables = Tables { sources, module };
    tables.general_profile()?;
    tables.idn_profiles()?;
    let decomposed = tables.nfkd(&characters)?;
    tables.lowercase(&characters, values("gc")?)?;
    tables.confusables(&decomposed)?;
    tables.scripts(values("sc")?)
}

impl Tables<'_> {
    fn set(&mut self, name: &'static str, doc: &str, set: &CodePointSet) -> Result<()> {
        self.module.add(name, doc, &[], &RangeSet::new(set)?);
        Ok(())
    }

    fn mappings(
        &mut self,
        name: &'static str,
        doc: &str,
        texts: &BTreeMap<char, String>,
    ) -> Result<()> {
        let mappings = texts.iter().map(|(&c, text)| (c, Mapping { text, is_settled: false }));
        self.module.add(name, doc, &[], &Mappings::new(&mappings.collect())?);
        Ok(())
    }

    /// The code points of the rows that have `value` in their second field.
    fn listed(&self, file: File, value: &str) -> Result<CodePointSet> {
        let (file, mut ranges) = (self.sources.file(file)?, Vec::new());
        for record in file.rows().filter(|record| record.split().nth(1) == Some(value)) {
            ranges.push(record.range(record.split().next().unwrap_or_default())?);
        }
        match ranges.is_empty() {
            true => Err(file.error(format!("it lists nothing as {value}"))),
            false => Ok(ranges.into_iter().collect()),
        }
    }

    fn general_profile(&mut self) -> Result<()> {
        self.set("XID_START", "XID_Start.", &self.listed(File::CORE_PROPERTIES, "XID_Start")?)?;
        self.set(
            "XID_CONTINUE",
            "XID_Continue.",
            &self.listed(File::CORE_PROPERTIES, "XID_Continue")?,
        )?;
        self.set(
            "ADDITIONS",
            "What the general profile adds.",
            &self.listed(File::MODIFICATIONS, "addition")?,
        )?;

        let (mut reasons, mut restrictions) = (Vec::new(), CodePointMap::filled(0));
        let file = self.sources.file(File::MODIFICATIONS)?;
        for record in file.rows().filter(|record| record.split().nth(1) != Some("addition")) {
            let [range, "restricted", reason] = record.fields()? else {
                return Err(record.error("the action is neither `restricted` nor `addition`"));
            };
            restrictions.fill(record.range(range)?, intern(&mut reasons, reason) + 1);
        }
        ensure_room("reasons for a restriction", reasons.len(), u8::MAX.into())?;
        let table = RangeMap::new(&restrictions.map(|line| line as u8))?;
        self.module.add("RESTRICTIONS", "A line of `REASONS`, from 1, or else 0.", &[], &table);
        self.module.add("REASONS", "Why characters are restricted.", &[], &reasons.join("\n"));
        Ok(())
    }

    fn idn_profiles(&mut self) -> Result<()> {
        for (name, file, kind) in [
            ("IDN_OUTPUT", File::IDN_CHARS, "output"),
            ("IDN_NONSTARTING", File::IDN_CHARS, "nonstarting"),
            ("IDN_INPUT", File::IdnInput, "input"),
            ("IDN_INPUT_LENIENT", File::IdnInput, "input-lenient"),
        ] {
            self.set(name, &format!("The type `{kind}`."), &self.listed(file, kind)?)?;
        }
        Ok(())
    }

    /// Returns the decompositions.
    fn nfkd(&mut self, characters: &[Character]) -> Result<BTreeMap<char, String>> {
        let mut normalization = Normalization::of(UCD, characters)?;
        normalization.canonical.append(&mut normalization.compatibility);
        ensure_finite(UCD, &normalization.canonical)?;
        let in_full = |&c: &char| (c, normalization.nfd(&c.to_string()));
        let decomposed = normalization.canonical.keys().map(in_full).collect();
        self.mappings("NFKD", "Full decompositions, but for Hangul syllables.", &decomposed)?;
        let table = RangeMap::new(&normalization.combining_class)?;
        self.module.add("COMBINING_CLASS", "Canonical_Combining_Class.", &[], &table);
        Ok(decomposed)
    }

    /// By section 3.13 of The Unicode Standard 5.0, which had no properties for the two sets.
    fn lowercase(&mut self, characters: &[Character], categories: &ValueNames) -> Result<()> {
        let mut lowercase = BTreeMap::new();
        for record in self.sources.file(File::UNICODE_DATA)?.rows() {
            let [c, .., lower, _] = record.fields::<15>()?;
            if !lower.is_empty() {
                lowercase.insert(record.character(c)?, record.string(lower)?);
            }
        }
        self.mappings("LOWERCASE", "Simple_Lowercase_Mapping.", &lowercase)?;

        let of_categories = |codes: &[&str]| -> CodePointSet {
            let is_wanted = |entry: &&Character| codes.contains(&categories.short(entry.category));
            characters.iter().filter(is_wanted).map(|entry| entry.range.clone()).collect()
        };
        let [lower, upper] =
            ["Lowercase", "Uppercase"].map(|name| self.listed(File::CORE_PROPERTIES, name));
        self.set("CASED", "Cased characters.", &(&(&lower? | &upper?) | &of_categories(&["Lt"])))?;
        let ignorable = &self.listed(File::WORD_BREAK, "MidLetter")?
            | &of_categories(&["Mn", "Me", "Cf", "Lm", "Sk"]);
        self.set("CASE_IGNORABLE", "Case-ignorable characters.", &ignorable)
    }

    fn confusables(&mut self, decomposed: &BTreeMap<char, String>) -> Result<()> {
        let mut tables = ["SL", "SA", "ML", "MA"].map(|name| (name, BTreeMap::new()));
        for record in self.sources.file(File::CONFUSABLES)?.rows() {
            let [source, target, name] = record.fields()?;
            let table = tables.iter_mut().find(|table| table.0 == name);
            let (_, table) =
                table.ok_or_else(|| record.error(format!("{name:?} is not a table")))?;
            // A table is applied after NFKD, so it never meets the others.
            let source = record.character(source)?;
            if !decomposed.contains_key(&source) {
                table.insert(source, record.string(target)?);
            }
        }
        let sources = tables[..2].iter().flat_map(|(_, table)| table.keys()).map(|&c| u32::from(c));
        self.set("SINGLE_SCRIPT_SOURCES", "What `SL` or `SA` maps.", &sources.collect())?;
        tables
            .iter()
            .try_for_each(|(name, table)| self.mappings(name, "A table of confusables.", table))
    }

    fn scripts(&mut self, names: &ValueNames) -> Result<()> {
        ensure_room("scripts", names.all().len(), 256)?;
        let number = |name| names.number(name).map(|number| number as u8);
        let scripts = self.sources.file(File::SCRIPTS)?.property(number("Zzzz"), number)?;
        let codes = Vec::from_iter(names.all().iter().map(|names| &*names[0])).join(" ");
        self.module.add(
            "SCRIPTS",
            "Script, as a place in `SCRIPT_CODES`.",
            &[],
            &RangeMap::new(&scripts)?,
        );
        self.module.add("SCRIPT_CODES", "The code of each script.", &[], &codes);

        let (mut targets, mut tables) = (Vec::new(), [0, 0].map(CodePointMap::<u64>::filled));
        for record in self.sources.file(File::WHOLE_SCRIPT)?.rows() {
            let [range, source, target, kind] = record.fields()?;
            let table = ["L", "A"].iter().position(|&known| known == kind);
            let (Some(source), Some(target), Some(table)) = (number(source), number(target), table)
            else {
                return Err(record.error("expected two scripts, and `L` or `A`"));
            };
            let bit = intern(&mut targets, target);
            ensure_room("scripts with whole-script confusables", targets.len(), 64)?;
            for c in record.range(range)?.filter(|&c| scripts[c] == source) {
                tables[table].set(c, tables[table][c] | 1 << bit);
            }
        }
        self.module.add(
            "TARGETS",
            "The script of each bit of the two tables below.",
            &[],
            &targets,
        );
        for (name, table) in ["WHOLE_SCRIPT_L", "WHOLE_SCRIPT_A"].into_iter().zip(&tables) {
            let doc = "A bit for each script in which a character has a confusable.";
            self.module.add(name, doc, &[], &RangeMap::new(table)?);
        }
        Ok(())
    }
}
