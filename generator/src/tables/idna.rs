//! The table of UTS #46. Its mappings are those of NFKC_Casefold, so only the exceptions are stored.

use std::collections::BTreeMap;

use identable_core::idna::{DOTS, Direction, Status, Traits};

use super::{
    Context,
    normalization::{nfkc_casefold, unsettled_in_nfc},
    readings,
    security::joining_flags,
};
use crate::{
    CODE_POINTS, CodePointMap, Model, Result,
    emit::Module,
    error::ensure_none,
    layout::{RangeMap, Utf8Trie},
    release::SourceFile::{
        BidiClass, IdnaMappingTable, JoiningType, NormalizationProps, UnicodeData,
    },
};

struct MappingTable {
    statuses: CodePointMap<Status>,
    mappings: BTreeMap<char, String>,
}

pub(super) fn build(context: &Context<'_>, module: &mut Module) -> Result<()> {
    let model = context.model;
    let (traits, exceptions) = if IdnaMappingTable.is_in(model.version()) {
        let table = MappingTable::read(model)?;
        table.check_shortcuts(model)?;
        (table.traits(model)?, table.exceptions(model)?)
    } else {
        // Never read: `Rules::has_idna` turns every question into an error.
        (CodePointMap::filled(Traits::new(Status::Disallowed, Direction::Left).0), Vec::new())
    };
    module.add(
        "TRAITS",
        "The `identable_core::idna::Traits` of each character.",
        &[IdnaMappingTable, BidiClass, NormalizationProps, UnicodeData],
        &Utf8Trie::new(&traits)?,
    );
    let flags = joining_flags(model)?;
    // No other character can be in a valid label, so each joins the run before it.
    let (mut joining, mut last) = (CodePointMap::filled(0), 0);
    for c in 0..CODE_POINTS {
        if Traits(traits[c]).status().may_stay() {
            last = flags[c] ^ Traits(traits[c]).usual_joining();
        }
        joining.set(c, last);
    }
    module.add(
        "JOINING",
        "How the flags for the contexts of joiners differ from `Traits::usual_joining`.",
        &[IdnaMappingTable, JoiningType, UnicodeData],
        &RangeMap::new(&joining)?,
    );
    module.add(
        "EXCEPTIONS",
        "Pairs of a character and its mapping, where that is not its NFKC_Casefold.",
        &[IdnaMappingTable, NormalizationProps],
        &exceptions,
    );
    readings::build(model, &traits.set_where(|traits| Traits(traits).status().may_stay()), module)
}

impl MappingTable {
    fn read(model: &Model<'_>) -> Result<Self> {
        let (mut statuses, mut mappings) = (CodePointMap::filled(None), BTreeMap::new());
        for record in model.sources.file(IdnaMappingTable)?.rows() {
            let mut fields = record.split();
            let [range, name, mapping, idna2008] = [(); 4].map(|()| fields.next().unwrap_or(""));
            let status = match (Status::ALL.into_iter().find(|s| s.name() == name), idna2008) {
                (Some(Status::Valid), "NV8" | "XV8") => Status::NotIdna2008,
                (Some(status), "") => status,
                (Some(_), _) => {
                    return Err(record.error(format!("{idna2008:?} cannot follow {name:?}")));
                }
                (None, _) => return Err(record.error(format!("{name:?} is not an IDNA status"))),
            };
            let (range, mapping) = (record.range(range)?, record.string(mapping)?);
            statuses.fill(range.clone(), Some(status));
            if status.has_mapping() {
                mappings.extend(range.filter_map(char::from_u32).map(|c| (c, mapping.clone())));
            }
        }
        let unlisted = statuses.set_where(|status| status.is_none());
        ensure_none(
            model.version(),
            "IdnaMappingTable.txt lists every code point",
            unlisted.iter(),
        )?;
        Ok(Self { statuses: statuses.map(|status| status.unwrap_or(Status::Disallowed)), mappings })
    }

    /// Proves what the runtime takes for granted.
    fn check_shortcuts(&self, model: &Model<'_>) -> Result<()> {
        let dotted = self.mappings.iter().filter(|(_, mapping)| mapping.contains(DOTS));
        let stray = dotted.map(|(&c, _)| c).filter(|c| !DOTS.contains(c));
        let unmapped = DOTS[1..].iter().copied().filter(|c| self.mapping(*c) != Some("."));
        let rule = "the label separators, and only they, are mapped to a full stop";
        ensure_none(model.version(), rule, stray.chain(unmapped).map(u32::from))?;

        let plain = ('a'..='z').chain('0'..='9').chain(['-']);
        let invalid = plain.filter(|&c| self.statuses[c.into()] != Status::Valid);
        let unfolded =
            ('A'..='Z').filter(|&c| self.mapping(c) != Some(&c.to_ascii_lowercase().to_string()));
        let rule = "ASCII letters, digits and `-` are valid in a label, in lower case";
        ensure_none(model.version(), rule, invalid.chain(unfolded).map(u32::from))
    }

    fn mapping(&self, c: char) -> Option<&str> {
        self.mappings.get(&c).map(String::as_str)
    }

    fn traits(&self, model: &Model<'_>) -> Result<CodePointMap<u8>> {
        let classes = model.enumerated("bc", BidiClass)?;
        let directions = classes.map.map(|class| match classes.names.short(class) {
            "L" => Direction::Left,
            "R" | "AL" => Direction::Right,
            "AN" => Direction::ArabicNumber,
            "EN" => Direction::EuropeanNumber,
            "ES" | "CS" | "ET" | "ON" | "BN" => Direction::Neutral,
            "NSM" => Direction::Mark,
            _ => Direction::Other,
        });
        let marks = model.general_category.set(&["Mn", "Mc", "Me"]);
        let unsettled = unsettled_in_nfc(model)?;
        Ok(CodePointMap::from_fn(|c| match self.statuses[c] {
            status if status.may_stay() => {
                let flag = |flag, is_set| if is_set { flag } else { 0 };
                Traits::new(status, directions[c]).0
                    | flag(Traits::MARK, marks.contains(c))
                    | flag(Traits::UNSETTLED, unsettled.contains(c))
            }
            // No valid label has these, so one value serves for each status, and the trie shrinks.
            status => Traits::new(status, Direction::Neutral).0 | Traits::UNSETTLED,
        }))
    }

    fn exceptions(&self, model: &Model<'_>) -> Result<Vec<u32>> {
        let folds = nfkc_casefold(model)?;
        let differing = || self.mappings.iter().filter(|&(c, text)| folds.get(c) != Some(text));
        let long = differing().filter(|(_, text)| text.chars().count() != 1);
        let rule = "an IDNA mapping is NFKC_Casefold, or one character";
        ensure_none(model.version(), rule, long.map(|(&c, _)| c.into()))?;
        Ok(differing()
            .flat_map(|(&c, text)| [c].into_iter().chain(text.chars()))
            .map(u32::from)
            .collect())
    }
}
