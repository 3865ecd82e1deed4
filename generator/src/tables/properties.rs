//! The properties that a profile can name, in its sets and its maps.

use std::collections::BTreeMap;

use identable_core::numbering::IDENTIFIER_TYPES;

use super::{Context, mappings};
use crate::{
    CodePointMap, CodePointSet, Model, Result,
    emit::Module,
    layout::{Properties, PropertyValue},
    model::{Enumerated, IdentifierTypes},
    release::{
        self,
        SourceFile::{self, *},
    },
};

const ENUMERATED: [(&str, SourceFile); 15] = [
    ("age", Age),
    ("bc", BidiClass),
    ("blk", Blocks),
    ("ccc", CombiningClass),
    ("dt", DecompositionType),
    ("ea", EastAsianWidth),
    ("GCB", GraphemeBreak),
    ("hst", HangulSyllableType),
    ("InPC", IndicPositionalCategory),
    ("InSC", IndicSyllabicCategory),
    ("jg", JoiningGroup),
    ("jt", JoiningType),
    ("nt", NumericType),
    ("SB", SentenceBreak),
    ("WB", WordBreak),
];

/// The enumerated properties that share a file with others. A release has those that it has aliases for.
const NAMED_IN_ROWS: [(&str, SourceFile); 5] = [
    ("InCB", CoreProperties),
    ("NFC_QC", NormalizationProps),
    ("NFD_QC", NormalizationProps),
    ("NFKC_QC", NormalizationProps),
    ("NFKD_QC", NormalizationProps),
];

/// Short names that PropertyAliases.txt lacks, in some releases or in all.
const UNLISTED_ALIASES: [[&str; 2]; 7] = [
    ["EBase", "Emoji_Modifier_Base"],
    ["EComp", "Emoji_Component"],
    ["EMod", "Emoji_Modifier"],
    ["EPres", "Emoji_Presentation"],
    ["ExtPict", "Extended_Pictographic"],
    ["ID_Status", "Identifier_Status"],
    ["ID_Type", "Identifier_Type"],
];

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    let model = context.model;
    let mut list = List { model, values: Vec::new() };
    for (name, set) in &model.binary {
        list.add(name, &[], set.clone());
    }
    let mirrored = model.characters.iter().filter(|character| character.is_mirrored);
    list.add("Bidi_Mirrored", &[], mirrored.map(|character| character.range.clone()).collect());
    let rules = release::rules(model.version());
    if rules.has_later_tables {
        list.add("Hashtag_Start", &[], model.hashtag_start());
        list.add("Hashtag_Continue", &[], model.hashtag_continue()?);
    } else {
        list.add("Inclusion_Candidate", &[], model.inclusion_candidates());
        list.add("Exclusion_Candidate", &[], model.exclusion_candidates()?);
    }
    list.add_rgi_emoji();

    list.add_general_category();
    list.add_enumerated("sc", &model.scripts.script);
    if rules.has_security_data {
        list.add_script_extensions();
    }
    for (property, source) in ENUMERATED.into_iter().filter(|(_, file)| file.is_in(model.version()))
    {
        list.add_enumerated(property, &model.enumerated(property, source)?);
    }
    for (property, source) in NAMED_IN_ROWS {
        let Some(names) = model.aliases.values(property).cloned() else { continue };
        let map =
            model.sources.file(source)?.named_property(property, |value| names.number(value))?;
        list.add_enumerated(property, &Enumerated { names, map });
    }
    if let Some(names) = model.aliases.values("bpt").cloned() {
        let file = model.sources.file(BidiBrackets)?;
        let map = file.property_in_field::<3, _>(2, names.number("n"), |it| names.number(it))?;
        list.add_enumerated("bpt", &Enumerated { names, map });
    }

    if rules.has_security_data {
        list.add_identifier_types();
    }

    let others = [
        PropList,
        CoreProperties,
        NormalizationProps,
        EmojiData,
        EmojiSequences,
        EmojiZwjSequences,
        GeneralCategory,
        UnicodeData,
        BidiBrackets,
        BidiMirroring,
        CaseFolding,
        Confusables,
    ];
    let more = [
        Scripts,
        ScriptExtensions,
        IdentifierStatus,
        IdentifierType,
        PropertyAliases,
        PropertyValueAliases,
    ];
    let sources =
        [&others[..], &ENUMERATED.map(|(_, source)| source), &more, model.hashtag_sources()]
            .concat();
    module.add(
        "PROPERTIES",
        "Every value of every property.",
        &sources,
        &Properties::new(&list.values, &mappings::all(model)?)?,
    );
    Ok(())
}

struct List<'a> {
    model: &'a Model<'a>,
    values: Vec<PropertyValue>,
}

impl List<'_> {
    fn add(&mut self, property: &str, value: &[String], code_points: CodePointSet) {
        let unlisted = UNLISTED_ALIASES
            .iter()
            .find(|[_, long]| *long == property)
            .map(|names| names.map(String::from).into());
        let listed = self.model.aliases.names(property).map(Vec::from);
        let property = listed.or(unlisted).unwrap_or_else(|| vec![property.into()]);
        self.values.push(PropertyValue {
            property,
            value: value.into(),
            code_points,
            ..Default::default()
        });
    }

    fn add_enumerated(&mut self, property: &str, Enumerated { names, map }: &Enumerated) {
        let mut sets = sets_by_value(map);
        for (names, number) in names.all().iter().zip(0..) {
            self.add(property, names, sets.remove(&number).unwrap_or_default());
        }
    }

    /// A group has the categories that start with its letter, but for LC (UAX #44, table 12).
    fn add_general_category(&mut self) {
        let Enumerated { names, map } = &self.model.general_category;
        let sets = sets_by_value(map);
        for value in names.all() {
            let includes = |category: &str| match &*value[0] {
                "LC" => ["Ll", "Lt", "Lu"].contains(&category),
                code => category.starts_with(code),
            };
            self.add("gc", value, union_where(&sets, |number| includes(names.short(number))));
        }
    }

    fn add_script_extensions(&mut self) {
        let scripts = &self.model.scripts;
        let sets = sets_by_value(&scripts.extensions);
        for (names, script) in scripts.script.names.all().iter().zip(0..) {
            self.add(
                "scx",
                names,
                union_where(&sets, |set| scripts.sets[usize::from(set)].contains(&script)),
            );
        }
    }

    fn add_identifier_types(&mut self) {
        let types = &self.model.identifier_types;
        self.add("Identifier_Status", &["Allowed".into()], types.allowed.clone());
        self.add("Identifier_Status", &["Restricted".into()], !&types.allowed);
        let by_types = sets_by_value(&types.map);
        for name in IDENTIFIER_TYPES {
            let bit = IdentifierTypes::bit(name);
            self.add(
                "Identifier_Type",
                &[name.into()],
                union_where(&by_types, |types| types & bit != 0),
            );
        }
    }

    fn add_rgi_emoji(&mut self) {
        let emoji = &self.model.emoji;
        if emoji.is_rgi_set {
            let single = |text: &String| text.parse::<char>().ok();
            self.values.push(PropertyValue {
                property: vec!["RGI_Emoji".into()],
                value: Vec::new(),
                code_points: emoji.sequences.iter().filter_map(single).map(u32::from).collect(),
                strings: emoji
                    .sequences
                    .iter()
                    .filter(|text| single(text).is_none())
                    .cloned()
                    .collect(),
            });
        }
    }
}

fn sets_by_value(map: &CodePointMap<u16>) -> BTreeMap<u16, CodePointSet> {
    let mut ranges: BTreeMap<u16, Vec<_>> = BTreeMap::new();
    map.runs().for_each(|(range, value)| ranges.entry(value).or_default().push(range));
    ranges.into_iter().map(|(value, ranges)| (value, ranges.into_iter().collect())).collect()
}

fn union_where(sets: &BTreeMap<u16, CodePointSet>, test: impl Fn(u16) -> bool) -> CodePointSet {
    sets.iter().filter(|&(&value, _)| test(value)).flat_map(|(_, set)| set.ranges()).collect()
}
