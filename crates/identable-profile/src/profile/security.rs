//! The checks of UTS #39 that a profile demands.

use identable::{Checker, IdentifierStatus, RestrictionLevel, Rule, SecurityProfile, Unicode};

use crate::UnicodeSet;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Security {
    pub allowed_only: bool,
    pub exceptions: UnicodeSet,
    pub highest_level: RestrictionLevel,
    pub forbid_mixed_numbers: bool,
    pub forbid_unlikely_marks: bool,
}

impl Default for Security {
    fn default() -> Self {
        Self {
            allowed_only: false,
            exceptions: UnicodeSet::default(),
            highest_level: RestrictionLevel::MinimallyRestrictive,
            forbid_mixed_numbers: false,
            forbid_unlikely_marks: false,
        }
    }
}

impl Security {
    /// The highest level, as far as it is about scripts. Characters are for `allowed_only` to decide.
    pub fn script_level(&self) -> RestrictionLevel {
        self.highest_level.min(RestrictionLevel::MinimallyRestrictive)
    }

    pub fn limits_scripts(&self) -> bool {
        self.highest_level < RestrictionLevel::MinimallyRestrictive
    }

    pub fn admits(&self, u: Unicode, c: char) -> bool {
        !self.allowed_only
            || self.exceptions.contains(c)
            || u.identifier_status(c) == IdentifierStatus::Allowed
    }

    pub fn passes(&self, u: Unicode, text: &str) -> bool {
        let is_member = |c| self.admits(u, c);
        let is_within_level = || {
            u.restriction_level(text) <= self.script_level()
                || u.restriction_level_with(text, is_member) <= self.script_level()
        };
        (!self.allowed_only && !self.limits_scripts() || is_within_level())
            && !(self.forbid_mixed_numbers && u.has_mixed_numbers(text))
            && !(self.forbid_unlikely_marks && u.has_unlikely_marks(text))
    }

    pub fn checker(&self, unicode: Unicode) -> Option<Checker> {
        let switches = [
            (self.allowed_only, &[Rule::RestrictedCharacter][..]),
            (self.limits_scripts(), &[Rule::RestrictionLevel]),
            (self.forbid_mixed_numbers, &[Rule::MixedNumbers]),
            (
                self.forbid_unlikely_marks,
                &[Rule::RepeatedMark, Rule::TooManyMarks, Rule::HiddenOverlay],
            ),
            (false, &[Rule::JoinerContext]),
        ];
        let skipped = switches.iter().filter(|(is_on, _)| !is_on).flat_map(|(_, rules)| *rules);
        let profile = SecurityProfile::general(unicode).allow(self.exceptions.chars());
        let checker = Checker::with_profile(profile).highest_level(self.script_level());
        switches
            .iter()
            .any(|&(is_on, _)| is_on)
            .then(|| skipped.copied().fold(checker, Checker::without))
    }
}
