//! The security rules on a whole name, both those of UTS #39 and a site's own. A
//! [`Checker`](super::Checker), a loaded profile and a generated module all configure the same
//! `Constraints`.

use alloc::vec::Vec;

use super::{
    Comparison, Glance, KeyFilter, Letters, OddSpellings, glance::Plain, words::are_simple,
};
use crate::{
    RestrictionLevel, Rule, ScriptSet, SecurityProfile, Skeleton, Unicode,
    lists::{CharSet, Strings, fill},
    report::{Advice, Report, RuleSet},
};

const MARK_RULES: RuleSet =
    RuleSet::EMPTY.with(Rule::RepeatedMark).with(Rule::TooManyMarks).with(Rule::HiddenOverlay);

/// Where the invisible joiners ZWNJ and ZWJ are accepted.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Joiners {
    /// Joiners need no special context.
    Anywhere,
    /// Joiners are accepted only where they change how letters connect.
    InContext,
    /// The security profile and its release decide whether joiners need a context.
    OfProfile,
}

/// The rules on a whole name, and their settings. Call each setter at most once. A second call leaks
/// the first value, because a `const fn` cannot drop it.
#[derive(Clone, Debug)]
pub struct Constraints {
    pub(crate) repertoire: SecurityProfile,
    pub(crate) skipped: RuleSet,
    /// Whether a name may use only the characters of `repertoire`.
    pub(crate) is_allowed_only: bool,
    /// Characters that are accepted in addition to `repertoire`.
    pub(crate) exceptions: CharSet,
    /// Characters that are accepted only in a native spelling. A joiner is also accepted in its contexts.
    pub(crate) confined: CharSet,
    pub(crate) joiners: Joiners,
    pub(crate) highest_level: RestrictionLevel,
    pub(crate) scripts: ScriptSet,
    pub(crate) letters: Option<Letters>,
    /// Unless this is empty, all the characters of a name must come from one of these sets.
    pub(crate) exemplars: Vec<SecurityProfile>,
    pub(crate) max_length: usize,
    pub(crate) comparison: Comparison,
    /// The sorted keys of the reserved names.
    pub(crate) reserved: Strings,
    pub(crate) filter: KeyFilter,
    pub(crate) optional: Optional,
}

/// The optional rules, as function pointers. Only a rule's setter refers to its function, so a program
/// that never calls the setter does not link the rule's tables.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Optional {
    pub words: Option<Extra>,
    pub scripts: Option<Extra>,
    pub letters: Option<Extra>,
    pub selectors: Option<Apply>,
    pub reserved: Option<Extra>,
}

/// A rule, and the condition that it adds to the quick check.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extra {
    apply: Apply,
    pub is_surely_met: fn(&Constraints, &str, Plain) -> bool,
}

type Apply = fn(&Constraints, &mut Report<'_>);

impl Constraints {
    pub(crate) const RESERVED: Extra =
        Extra { apply: Self::reserved_names, is_surely_met: |own, text, _| !own.is_reserved(text) };

    /// Makes constraints that accept anything.
    pub const fn new(unicode: Unicode) -> Self {
        Self {
            repertoire: SecurityProfile::unchanged(unicode),
            skipped: MARK_RULES.with(Rule::MixedNumbers).with(Rule::Misspelling),
            is_allowed_only: false,
            exceptions: CharSet::EMPTY,
            confined: CharSet::EMPTY,
            joiners: Joiners::Anywhere,
            highest_level: RestrictionLevel::MinimallyRestrictive,
            scripts: ScriptSet::ALL,
            letters: None,
            exemplars: Vec::new(),
            max_length: usize::MAX,
            comparison: Comparison::new(unicode),
            reserved: Strings::EMPTY,
            filter: KeyFilter::EMPTY,
            optional: Optional {
                words: None,
                scripts: None,
                letters: None,
                selectors: None,
                reserved: None,
            },
        }
    }

    /// Accepts only the characters of the General Security Profile and of `exceptions`.
    pub const fn allowed_only(mut self, exceptions: CharSet) -> Self {
        self.is_allowed_only = true;
        fill(&mut self.exceptions, exceptions);
        self.repertoire.expect_changes();
        self
    }

    /// Accepts the characters of `confined`, but only where a native spelling uses them.
    pub const fn native_spellings(mut self, confined: CharSet) -> Self {
        fill(&mut self.confined, confined);
        self.repertoire.expect_changes();
        self
    }

    /// Sets where joiners are accepted.
    pub const fn joiners(mut self, joiners: Joiners) -> Self {
        self.joiners = joiners;
        self
    }

    /// Limits the mixing of scripts.
    pub const fn highest_level(mut self, level: RestrictionLevel) -> Self {
        self.highest_level = level;
        self
    }

    /// Treats a name as words separated by spaces, and checks each word's restriction level separately.
    pub const fn word_by_word(mut self) -> Self {
        self.optional.words = Some(Extra {
            apply: |own, report| report.words(own.highest_level),
            is_surely_met: are_simple,
        });
        self
    }

    /// Checks the restriction level of each word separately, without requiring a word to have a letter.
    pub const fn level_by_word(mut self) -> Self {
        self.optional.words = Some(Extra {
            apply: |own, report| report.levels_of_words(own.highest_level),
            is_surely_met: are_simple,
        });
        self
    }

    /// Accepts a variation selector only where it chooses a form of the character before it.
    pub const fn selectors_in_context(mut self) -> Self {
        self.optional.selectors = Some(|_, report| report.needless_selectors());
        self
    }

    /// Refuses syllables that are not a valid spelling, such as two vowel signs on one letter.
    pub const fn forbid_misspellings(mut self) -> Self {
        self.skipped = self.skipped.without(RuleSet::EMPTY.with(Rule::Misspelling));
        self
    }

    /// Refuses a name that has digits from more than one decimal system.
    pub const fn forbid_mixed_numbers(mut self) -> Self {
        self.skipped = self.skipped.without(RuleSet::EMPTY.with(Rule::MixedNumbers));
        self
    }

    /// Refuses repeated, stacked and hidden marks.
    pub const fn forbid_unlikely_marks(mut self) -> Self {
        self.skipped = self.skipped.without(MARK_RULES);
        self
    }

    /// Accepts letters only from `scripts`.
    pub const fn scripts(mut self, scripts: ScriptSet) -> Self {
        self.scripts = scripts;
        self.optional.scripts =
            Some(Extra { apply: Self::listed_scripts, is_surely_met: Self::has_listed_scripts });
        self
    }

    /// Accepts only the letters in `letters`.
    pub const fn letters(mut self, letters: Letters) -> Self {
        fill(&mut self.letters, Some(letters));
        self.optional.letters =
            Some(Extra { apply: Self::alphabets, is_surely_met: Self::has_listed_letters });
        self
    }

    /// Limits the length of a name, in code points.
    pub const fn max_length(mut self, code_points: usize) -> Self {
        self.max_length = code_points;
        self
    }

    /// Refuses a name if `comparison` gives it one of `keys`. The keys must be sorted.
    pub const fn reserved(mut self, comparison: Comparison, keys: Strings) -> Self {
        fill(&mut self.comparison, comparison);
        fill(&mut self.reserved, keys);
        self.optional.reserved = Some(Self::RESERVED);
        self
    }

    /// Sets a filter for the reserved keys. It rules out most names without computing their keys.
    pub const fn filtering(mut self, filter: KeyFilter) -> Self {
        fill(&mut self.filter, filter);
        self
    }

    /// Reports whether `text` is accepted. A joiner needs no context if `is_in_place` is true for its
    /// offset.
    pub fn accepts(&self, text: &str, is_in_place: impl Fn(usize) -> bool) -> bool {
        self.glance(text) != Glance::Doubtful
            || Report::passes(self.repertoire.unicode(), text, self.skipped, |report| {
                self.apply(report, &is_in_place, |_| false)
            })
    }

    /// Applies every rule. The caller has its own rule for the characters for which `is_exempt` is true.
    ///
    /// The rules on single characters run first. The rules on mixtures can then choose what to blame
    /// without counting the characters that must be removed anyway.
    pub(crate) fn apply(
        &self,
        report: &mut Report<'_>,
        is_in_place: &dyn Fn(usize) -> bool,
        is_exempt: impl Fn(char) -> bool,
    ) {
        let plain = self.plain(report.unicode, report.text);
        let is_doubtful = plain.is_none();
        let Optional { words, scripts, letters, selectors, reserved } = self.optional;
        if is_doubtful {
            if self.highest_level != RestrictionLevel::Unrestricted {
                self.characters(report, is_exempt);
            }
            self.joiner_contexts(report, is_in_place);
            selectors.into_iter().for_each(|rule| rule(self, report));
            report.marks(|_| true);
            report.misspellings(OddSpellings::GainKeys);
        }
        [scripts, letters].into_iter().flatten().for_each(|rule| (rule.apply)(self, report));
        self.one_language(report);
        if let Some(rule) = words {
            (rule.apply)(self, report);
        } else if let Some(Plain { level, .. }) = plain {
            if level > self.highest_level {
                report.mixture(self.highest_level, 0..report.text.len());
            }
        } else {
            report.level(self.highest_level, 0..report.text.len());
        }
        if is_doubtful {
            report.numbers();
        }
        self.length(report);
        reserved.into_iter().for_each(|rule| (rule.apply)(self, report));
    }

    fn length(&self, report: &mut Report<'_>) {
        let (text, most) = (report.text, self.max_length);
        if let Some((offset, _)) =
            (text.len() > most).then(|| text.char_indices().nth(most)).flatten()
        {
            let predicate = alloc::format!("makes the name longer than {most} characters");
            report.blame_part(Rule::Length, offset..text.len(), predicate, |_| Advice::Remove);
        }
    }

    fn is_reserved(&self, name: &str) -> bool {
        let is_listed = |key: &Skeleton| {
            self.filter.may_have(key.as_bytes()) && self.reserved.has(key.as_bytes())
        };
        !self.filter.rules_out(&self.comparison, name)
            && self.comparison.keys(name).iter().any(is_listed)
    }

    fn reserved_names(&self, report: &mut Report<'_>) {
        if report.wants(Rule::Reserved) && self.is_reserved(report.text) {
            let message = "this name is reserved, or looks like one that is; choose another";
            report.state(Rule::Reserved, 0..report.text.len(), message);
        }
    }
}
