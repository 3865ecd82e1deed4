//! The flags by which one pass over a name can show that no rule of a checker objects to it.

use identable_core::{JOINERS, Levels, Part, context};

use crate::{CodePointMap, CodePointSet, Model, Result, model::IdentifierTypes};

pub(super) struct Plainness<'a> {
    model: &'a Model<'a>,
    contexts: &'a CodePointMap<u8>,
    parts: &'a CodePointMap<Part>,
    nonspacing: CodePointSet,
    digits: CodePointSet,
    continuing: &'a CodePointSet,
    /// What the rule on words takes for punctuation.
    signs: CodePointSet,
}

impl<'a> Plainness<'a> {
    pub fn of(
        model: &'a Model<'a>,
        contexts: &'a CodePointMap<u8>,
        parts: &'a CodePointMap<Part>,
        apostrophes: &CodePointSet,
    ) -> Result<Self> {
        let categories = &model.general_category;
        let letters = categories.set(&["Lu", "Ll", "Lt", "Lo"]);
        let punctuation = categories.set(&["Pc", "Pd", "Ps", "Pe", "Pi", "Pf", "Po"]);
        Ok(Self {
            signs: &punctuation | &(apostrophes - &letters),
            model,
            contexts,
            parts,
            nonspacing: categories.set(&["Mn", "Me"]),
            digits: categories.set(&["Nd"]),
            continuing: model.binary("XID_Continue")?,
        })
    }

    /// The flags of `Levels` for an Allowed character.
    pub fn flags(&self, code_point: u32) -> u64 {
        let Some(c) = char::from_u32(code_point) else { return 0 };
        let parts =
            Vec::from_iter(self.model.normalization.nfd(&c.to_string()).chars().map(u32::from));
        // A spacing mark that can be reordered may bring two nonspacing ones together.
        let is_nonspacing = |&part: &u32| {
            self.nonspacing.contains(part) || self.model.normalization.combining_class[part] != 0
        };
        let has = |flag: u8| parts.iter().any(|&part| self.contexts[part] & flag != 0);

        // A dot is safe only on a letter of its own that shows it.
        let may_hide = has(context::DOT) && (has(context::HIDES_DOT) || is_nonspacing(&parts[0]));
        let has_likely_marks =
            !may_hide && parts.len() <= 4 && parts.windows(2).all(|pair| pair[0] != pair[1]);
        let is_recommended =
            self.model.identifier_types.map[code_point] == IdentifierTypes::bit("Recommended");
        let is_plain = (is_recommended || c == '-' || c == '.')
            && has_likely_marks
            && !JOINERS.contains(&c)
            && (c.is_ascii()
                || !self.digits.contains(code_point) && !self.signs.contains(code_point));
        let flags = [
            (Levels::PLAIN, is_plain),
            (Levels::WORD, self.continuing.contains(code_point)),
            (
                Levels::STARTS_CLEAR,
                !parts.first().is_some_and(is_nonspacing) && !self.parts[code_point].is_mark(),
            ),
            (
                Levels::ENDS_CLEAR,
                !parts.last().is_some_and(is_nonspacing) && self.parts[code_point] == Part::Base,
            ),
        ];
        flags.into_iter().filter_map(|(flag, holds)| holds.then_some(flag)).sum()
    }
}
