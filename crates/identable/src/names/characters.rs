//! The rules on which characters a name may have, and where (sections 3.1 and 5.4).

use identable_core::Levels;

use super::{Constraints, Joiners, NativeSpelling};
use crate::{
    IdentifierType, RestrictionLevel, Rule,
    normalization::segment::class_of,
    report::{Advice, Report},
    security::{
        joiners::{self, is_joiner},
        marks::{MOST_MARKS, Unlikely},
    },
};

impl Constraints {
    pub(crate) fn characters(&self, report: &mut Report<'_>, is_exempt: impl Fn(char) -> bool) {
        let (unicode, text) = (report.unicode, report.text);
        for (offset, c) in
            text.char_indices().filter(|&(_, c)| self.confined.contains(c) && !is_joiner(c))
        {
            if let (None, Some(spelling)) =
                (NativeSpelling::at(text, offset), NativeSpelling::of(c).next())
            {
                let predicate = alloc::format!("is allowed only as {}", spelling.description);
                report.blame(Rule::RestrictedCharacter, offset, predicate, Advice::None);
            }
        }

        if !self.is_allowed_only || !report.wants(Rule::RestrictedCharacter) {
            return;
        }
        let is_excepted = |c| self.exceptions.contains(c) || self.confined.contains(c);
        let faults = |text: &str| self.repertoire.faults(unicode, text, is_excepted);
        for offset in faults(text) {
            let c = report.char_at(offset);
            if !is_exempt(c) {
                let predicate =
                    unicode.identifier_type(c).iter().find_map(refusal).unwrap_or("is not allowed");
                report.refuse(Rule::RestrictedCharacter, offset, predicate, |plain| {
                    faults(plain).is_empty()
                });
            }
        }
    }

    pub(crate) fn joiner_contexts(
        &self,
        report: &mut Report<'_>,
        is_in_place: &dyn Fn(usize) -> bool,
    ) {
        let (unicode, text) = (report.unicode, report.text);
        // One that the profile lacks is refused as a character.
        let is_admitted = |c| {
            self.repertoire.contains_in(unicode, c)
                || self.highest_level == RestrictionLevel::Unrestricted
        };
        let needs_context = match self.joiners {
            Joiners::Anywhere => false,
            Joiners::InContext => true,
            Joiners::OfProfile => {
                self.repertoire.checks_joiners(unicode)
                    && text.contains(|c| is_joiner(c) && is_admitted(c))
            }
        };
        if !needs_context || !report.wants(Rule::JoinerContext) {
            return;
        }
        let is_native = |offset: usize| {
            text[offset..].starts_with(|c| self.confined.contains(c))
                && NativeSpelling::at(text, offset).is_some()
        };
        report.needless_joiners(|offset| is_native(offset) || is_in_place(offset));
    }
}

impl Report<'_> {
    /// Blames each joiner that is outside its contexts, unless its offset `is_excused`.
    pub(crate) fn needless_joiners(&mut self, is_excused: impl Fn(usize) -> bool) {
        for offset in self.unicode.misplaced_joiners(self.text) {
            if !is_excused(offset) {
                self.blame(Rule::JoinerContext, offset, joiners::MISPLACED, Advice::Remove);
            }
        }
    }

    pub(crate) fn marks(&mut self, applies: impl Fn(Rule) -> bool) {
        if ![Rule::RepeatedMark, Rule::TooManyMarks, Rule::HiddenOverlay]
            .iter()
            .any(|&rule| self.wants(rule))
        {
            return;
        }
        let (u, tables) = (self.unicode, self.unicode.tables());
        let is_harmless = |c| {
            const CLEAR: u64 = Levels::PLAIN | Levels::STARTS_CLEAR;
            tables.security.levels.mask(c) & CLEAR == CLEAR
                || !u.general_category(c).is_mark()
                    && !class_of(tables.normalization.canonical, c).has_mapping()
        };
        if self.text.chars().all(is_harmless) {
            return;
        }
        for (reason, offset) in self.unicode.unlikely_marks(self.text) {
            // The mark may be part of a letter, which is not to be removed.
            let is_apart = self.unicode.general_category(self.char_at(offset)).is_mark();
            let removal = if is_apart { Advice::Remove } else { Advice::None };
            let (rule, predicate, advice) = match reason {
                Unlikely::Repeated => {
                    (Rule::RepeatedMark, "repeats a mark that the letter already has", removal)
                }
                Unlikely::Hidden => {
                    (Rule::HiddenOverlay, "is hidden by the letter that it is on", removal)
                }
                Unlikely::TooMany => {
                    const { assert!(MOST_MARKS == 4) };
                    (Rule::TooManyMarks, "puts more than 4 marks on one letter", Advice::None)
                }
            };
            if applies(rule) {
                self.blame(rule, offset, predicate, advice);
            }
        }
    }
}

fn refusal(value: IdentifierType) -> Option<&'static str> {
    use IdentifierType::*;
    match value {
        Deprecated | Obsolete => Some("is not allowed: it is no longer in use"),
        NotNfkc => Some("is not allowed: it is a variant form of other characters"),
        Exclusion | LimitedUse | Aspirational => {
            Some("is not allowed: its script is not in wide use")
        }
        Technical => Some("is not allowed: it is for technical use"),
        UncommonUse => Some("is not allowed: it is not in common use"),
        NotCharacter | DefaultIgnorable | NotXid | Inclusion | Recommended => None,
    }
}
