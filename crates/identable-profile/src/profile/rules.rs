//! A profile in one release.

use std::borrow::Cow;

use identable::{
    Checker, IdentifierStatus, Problem, RestrictionLevel, Rule, SecurityProfile, Unicode,
};

use super::{
    keys::{Folding, Form, Mode},
    syntax::Syntax,
};
use crate::UnicodeSet;

#[derive(Clone, Debug)]
pub(crate) struct Rules {
    pub unicode: Unicode,
    pub syntax: Syntax,
    /// The characters with syntactic use.
    pub operators: UnicodeSet,
    pub white_space: UnicodeSet,
    /// Whether the profile says what either is. A language has not adopted R3 by saying nothing.
    pub declares_patterns: bool,
    pub joiners_need_context: bool,
    /// The characters that do not count in a comparison.
    pub ignored: UnicodeSet,
    pub normalization: Option<Normalization>,
    pub case: Option<Case>,
    pub security: Security,
    /// `None` where `security` asks for nothing.
    pub checker: Option<Checker>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Normalization {
    pub form: Form,
    pub mode: Mode,
    /// These stay as they are, and the text between them is normalized.
    pub except: UnicodeSet,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    pub folding: Folding,
    pub mode: Mode,
    pub except: UnicodeSet,
    /// The characters that the filter refuses. Empty where there is no filter.
    pub unfolded: UnicodeSet,
    /// The part of the NFKC_Casefold filter that no single character shows: that the text is composed.
    composition: Option<Normalization>,
}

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

    fn passes(&self, u: Unicode, text: &str) -> bool {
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

impl Form {
    pub fn name(self) -> &'static str {
        match self {
            Self::Nfc => "NFC",
            Self::Nfd => "NFD",
            Self::Nfkc => "NFKC",
            Self::Nfkd => "NFKD",
        }
    }

    fn apply(self, unicode: Unicode, text: &str) -> Cow<'_, str> {
        match self {
            Self::Nfc => unicode.nfc(text),
            Self::Nfd => unicode.nfd(text),
            Self::Nfkc => unicode.nfkc(text),
            Self::Nfkd => unicode.nfkd(text),
        }
    }
}

impl Normalization {
    fn apply<'a>(&self, unicode: Unicode, text: &'a str) -> Cow<'a, str> {
        outside(&self.except, text, |run| self.form.apply(unicode, run))
    }
}

impl Case {
    pub fn new(unicode: Unicode, folding: Folding, mode: Mode, except: UnicodeSet) -> Self {
        let changing = match (mode, folding) {
            (Mode::Equivalent, _) => UnicodeSet::default(),
            (Mode::Filtered, Folding::Full) => {
                UnicodeSet::known(r"\p{Changes_When_Casefolded}", unicode)
            }
            (Mode::Filtered, Folding::NfkcCasefold) => {
                UnicodeSet::known(r"\p{Changes_When_NFKC_Casefolded}", unicode)
            }
            (Mode::Filtered, Folding::Simple) => {
                let changes = |c: &char| {
                    matches!(unicode.simple_casefold(c.encode_utf8(&mut [0; 4])), Cow::Owned(_))
                };
                UnicodeSet::known(r"[\p{Cased}\p{Changes_When_Casefolded}]", unicode)
                    .chars()
                    .filter(changes)
                    .collect()
            }
        };
        let composition = (folding == Folding::NfkcCasefold).then(|| Normalization {
            form: Form::Nfc,
            mode,
            except: except.clone(),
        });
        Self { folding, mode, unfolded: &changing - &except, except, composition }
    }

    fn apply<'a>(&self, unicode: Unicode, text: &'a str) -> Cow<'a, str> {
        outside(&self.except, text, |run| match self.folding {
            Folding::Simple => unicode.simple_casefold(run),
            Folding::Full => unicode.casefold(run),
            Folding::NfkcCasefold => unicode.caseless_key(run),
        })
    }
}

impl Rules {
    pub fn accepts(&self, text: &str) -> bool {
        self.syntax.accepts(text) && self.passes(&self.syntax, text)
    }

    /// Reports whether there are no [further problems](Self::further_problems), without wording any.
    pub fn passes(&self, syntax: &Syntax, text: &str) -> bool {
        let u = self.unicode;
        self.case_filter().is_none_or(|case| !text.contains(|c| case.unfolded.contains(c)))
            && self.normalization_filters().all(|filter| filter.apply(u, text) == text)
            && self.misplaced_joiners(syntax, text).is_empty()
            && self.security.passes(u, text)
    }

    pub fn normalization_filters(&self) -> impl Iterator<Item = &Normalization> {
        let of_case = self.case.iter().flat_map(|case| &case.composition);
        self.normalization.iter().chain(of_case).filter(|filter| filter.mode == Mode::Filtered)
    }

    pub fn case_filter(&self) -> Option<&Case> {
        self.case.as_ref().filter(|case| case.mode == Mode::Filtered)
    }

    /// A joiner inside one of the profile's strings, such as an emoji sequence, is in its place.
    fn misplaced_joiners(&self, syntax: &Syntax, text: &str) -> Vec<usize> {
        let mut offsets = if self.joiners_need_context {
            self.unicode.misplaced_joiners(text)
        } else {
            Vec::new()
        };
        offsets.retain(|&offset| !syntax.is_within_string(text, offset));
        offsets
    }

    pub fn problems(&self, syntax: &Syntax, text: &str) -> Vec<Problem> {
        let mut problems = syntax.problems(self.unicode, text);
        // One reason is enough for a character that cannot be there at all.
        let mut further = self.further_problems(syntax, text);
        further.retain(|later| {
            problems
                .binary_search_by_key(&later.range().start, |problem| problem.range().start)
                .is_err()
        });
        problems.append(&mut further);
        problems.sort_by_key(|problem| problem.range().start);
        problems
    }

    /// The problems with the rules beyond D1.
    fn further_problems(&self, syntax: &Syntax, text: &str) -> Vec<Problem> {
        let u = self.unicode;
        let blame = |rule, offset, predicate: &str| {
            Problem::with_character(u, rule, text, offset, predicate)
        };
        let mut problems =
            self.checker.as_ref().map(|checker| checker.check(text)).unwrap_or_default();
        let misplaced = self.misplaced_joiners(syntax, text).into_iter();
        problems.extend(misplaced.map(|offset| {
            blame(Rule::JoinerContext, offset, "is allowed only where it changes how letters join")
        }));
        if let Some(filter) =
            self.normalization_filters().find(|filter| filter.apply(u, text) != text)
        {
            let normalized = filter.apply(u, text);
            let difference =
                text.char_indices().zip(normalized.chars()).find(|&((_, c), kept)| c != kept);
            let predicate = format!("is not written in its standard form ({})", filter.form.name());
            problems.extend(
                difference.map(|((offset, _), _)| blame(Rule::Normalization, offset, &predicate)),
            );
        }
        if let Some(case) = self.case_filter() {
            let unfolded = text.match_indices(|c| case.unfolded.contains(c));
            problems
                .extend(unfolded.map(|(offset, _)| {
                    blame(Rule::Case, offset, "is not in its case-folded form")
                }));
        }
        problems
    }

    pub fn key<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let u = self.unicode;
        let mut key = Cow::Borrowed(text);
        if text.contains(|c| self.ignored.contains(c)) {
            key = text.replace(|c| self.ignored.contains(c), "").into();
        }
        let mut step = |change: &dyn Fn(&str) -> Cow<'_, str>| {
            if let Cow::Owned(changed) = change(&key) {
                key = changed.into();
            }
        };
        match (&self.normalization, &self.case) {
            (None, None) => {}
            (Some(normalization), None) => step(&|text| normalization.apply(u, text)),
            (None, Some(case)) => step(&|text| case.apply(u, text)),
            // Folding and normalizing each disturb the other (The Unicode Standard, D145 and D146).
            (Some(normalization), Some(case)) => {
                step(&|text| outside(&normalization.except, text, |run| u.nfd(run)));
                for _ in 0..2 {
                    step(&|text| case.apply(u, text));
                    step(&|text| normalization.apply(u, text));
                }
            }
        }
        if key == text { Cow::Borrowed(text) } else { key }
    }

    /// The characters that are fine as they are or decomposed, and not in their normal form.
    pub fn not_closed_at(&self, normalization: &Normalization) -> Vec<char> {
        let (u, syntax) = (self.unicode, &self.syntax);
        let roles =
            |text: &str| [syntax.accepts(text), syntax.continuation_len(text) == text.len()];
        let is_open = |&c: &char| {
            let text = c.to_string();
            let is_lost = |spelling: &str| {
                let (before, after) = (roles(spelling), roles(&normalization.apply(u, spelling)));
                before[0] && !after[0] || before[1] && !after[1]
            };
            let normal = normalization.apply(u, &text);
            let is_medial_lost = syntax.medial.contains(c)
                && !normal.parse().is_ok_and(|c| syntax.medial.contains(c))
                && !roles(&normal)[1];
            is_lost(&text) || is_lost(&u.nfd(&text)) || is_medial_lost
        };
        UnicodeSet::known(r"\p{NFKD_QC=No}", u).chars().filter(is_open).collect()
    }
}

/// Applies `change` to the runs of `text` between the characters of `except`.
fn outside<'a>(
    except: &UnicodeSet,
    text: &'a str,
    change: impl Fn(&str) -> Cow<'_, str>,
) -> Cow<'a, str> {
    if except.is_empty() || !text.contains(|c| except.contains(c)) {
        return change(text);
    }
    let mut changed = String::new();
    for piece in text.split_inclusive(|c| except.contains(c)) {
        let run = piece.trim_end_matches(|c| except.contains(c));
        changed.extend([&change(run), &piece[run.len()..]]);
    }
    changed.into()
}
