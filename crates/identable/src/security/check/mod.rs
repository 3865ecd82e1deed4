//! All the checks of UTS #39 together, with reasons.

#[cfg(feature = "idna")]
mod domain;
mod email;
mod problem;

use alloc::{string::String, vec::Vec};

pub use problem::{Problem, Rule};

use super::{
    IdentifierType, RestrictionLevel, SecurityProfile,
    context::Contexts,
    joiners::is_joiner,
    level::Mixture,
    marks::{MOST_MARKS, unlikely_marks},
};
use crate::{Script, ScriptSet, Unicode};

/// Checks names against the rules of UTS #39, and says what is wrong with them.
///
/// It starts with the General Security Profile, the level Highly Restrictive, and the rules on
/// joiners, numbers and marks. It does not check identifier syntax.
///
/// ```
/// use identable::{Checker, RestrictionLevel, Rule, SecurityProfile, UNICODE};
///
/// let profile = SecurityProfile::general(UNICODE).allow_joiners();
/// let checker = Checker::with_profile(profile).highest_level(RestrictionLevel::ModeratelyRestrictive);
///
/// assert_eq!(checker.check("sara_سارا"), []);
/// let rules: Vec<_> = checker.check("a1\u{661}!").iter().map(|problem| problem.rule()).collect();
/// assert_eq!(rules, [Rule::MixedNumbers, Rule::RestrictedCharacter]);
/// ```
#[derive(Clone, Debug)]
pub struct Checker {
    profile: SecurityProfile,
    highest_level: RestrictionLevel,
    languages: Vec<SecurityProfile>,
    skipped: Vec<Rule>,
}

impl Checker {
    /// Makes a checker with the General Security Profile of `unicode`.
    ///
    /// ```
    /// assert_eq!(identable::Checker::new(identable::UNICODE).check("größe"), []);
    /// ```
    pub fn new(unicode: Unicode) -> Self {
        Self::with_profile(SecurityProfile::general(unicode))
    }

    /// Makes a checker with `profile`, and its release.
    ///
    /// ```
    /// use identable::{Checker, SecurityProfile, UNICODE};
    /// let checker = Checker::with_profile(SecurityProfile::general(UNICODE).allow(['$']));
    /// assert_eq!(checker.check("$x"), []);
    /// ```
    pub fn with_profile(profile: SecurityProfile) -> Self {
        Self {
            profile,
            highest_level: RestrictionLevel::HighlyRestrictive,
            languages: Vec::new(),
            skipped: Vec::new(),
        }
    }

    /// Sets the loosest restriction level that passes. At `Unrestricted`, so do characters outside
    /// the profile.
    ///
    /// ```
    /// use identable::{Checker, RestrictionLevel, UNICODE};
    /// let checker = Checker::new(UNICODE).highest_level(RestrictionLevel::AsciiOnly);
    /// assert_eq!(checker.check("größe").len(), 1);
    /// ```
    #[must_use]
    pub fn highest_level(self, highest_level: RestrictionLevel) -> Self {
        Self { highest_level, ..self }
    }

    /// Adds the characters of one language, such as its exemplar set from CLDR with the capitals and
    /// digits that you accept. A name must then keep to one of the languages given (section 5.4).
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE)
    ///     .exemplars(('a'..='z').chain("äöüß".chars()))
    ///     .exemplars(('a'..='z').chain("áéíñóú".chars()));
    /// assert!(checker.check("größe").is_empty() && checker.check("an\u{303}o").is_empty());
    /// assert_eq!(checker.check("größe_ñ").len(), 2);
    /// ```
    #[must_use]
    pub fn exemplars(mut self, chars: impl IntoIterator<Item = char>) -> Self {
        self.languages.push(SecurityProfile::empty(self.profile.unicode()).allow(chars));
        self
    }

    /// Stops reporting breaches of `rule`.
    ///
    /// ```
    /// use identable::{Checker, Rule, UNICODE};
    /// assert_eq!(Checker::new(UNICODE).without(Rule::HiddenOverlay).check("i\u{307}"), []);
    /// ```
    #[must_use]
    pub fn without(mut self, rule: Rule) -> Self {
        self.skipped.push(rule);
        self
    }

    /// Returns every problem with the name `text`, in the order of the text. None means that it passes.
    ///
    /// ```
    /// let problems = identable::Checker::new(identable::UNICODE).check("a b!");
    /// assert!(problems.iter().map(|problem| problem.range()).eq([1..2, 3..4]));
    /// ```
    #[must_use]
    pub fn check(&self, text: &str) -> Vec<Problem> {
        self.report(text, |report| {
            if self.highest_level != RestrictionLevel::Unrestricted {
                report.restricted_characters(|_| false);
            }
            report.joiners();
            report.level();
            report.numbers();
            report.marks(|_| true);
            report.exemplars();
        })
    }

    /// Applies `rules` in each release that has a say.
    fn report(&self, text: &str, rules: impl Fn(&mut Report<'_>)) -> Vec<Problem> {
        let judge = |unicode| {
            let mut report = Report { checker: self, unicode, text, problems: Vec::new() };
            rules(&mut report);
            self.kept(report.problems)
        };
        self.profile.over_span(judge, |problems| u8::from(!problems.is_empty()))
    }

    /// The problems that the caller wants, in the order of the text.
    fn kept(&self, mut problems: Vec<Problem>) -> Vec<Problem> {
        problems.retain(|problem| self.reports(problem.rule()));
        in_order(problems)
    }

    fn reports(&self, rule: Rule) -> bool {
        !self.skipped.contains(&rule)
    }
}

fn in_order(mut problems: Vec<Problem>) -> Vec<Problem> {
    problems.sort_by_key(|problem| (problem.range().start, problem.rule()));
    problems
}

/// The problems of one text, as the rules add them.
struct Report<'a> {
    checker: &'a Checker,
    unicode: Unicode,
    text: &'a str,
    problems: Vec<Problem>,
}

impl Report<'_> {
    fn blame(&mut self, rule: Rule, offset: usize, predicate: impl core::fmt::Display) {
        self.problems.push(Problem::with_character(
            self.unicode,
            rule,
            self.text,
            offset,
            predicate,
        ));
    }

    fn char_at(&self, offset: usize) -> char {
        self.text[offset..].chars().next().unwrap_or_default()
    }

    fn restricted_characters(&mut self, is_exempt: impl Fn(char) -> bool) {
        for offset in self.checker.profile.faults(self.unicode, self.text) {
            let c = self.char_at(offset);
            if !is_exempt(c) {
                let reason =
                    self.unicode.identifier_type(c).iter().find_map(reason).unwrap_or_default();
                self.blame(
                    Rule::RestrictedCharacter,
                    offset,
                    format_args!("is not allowed{reason}"),
                );
            }
        }
    }

    fn joiners(&mut self) {
        let is_admitted = |c| {
            self.checker.profile.contains_in(self.unicode, c)
                || self.checker.highest_level == RestrictionLevel::Unrestricted
        };
        if !self.text.contains(|c| is_joiner(c) && is_admitted(c)) {
            return;
        }
        for offset in self.unicode.misplaced_joiners(self.text) {
            self.blame(
                Rule::JoinerContext,
                offset,
                "is allowed only where it changes how letters join",
            );
        }
    }

    /// Blames the character with which the text first goes past the level.
    fn level(&mut self) {
        let highest = self.checker.highest_level;
        if self.text.is_ascii()
            || highest >= RestrictionLevel::MinimallyRestrictive
            || self.unicode.restriction_level(self.text) <= highest
        {
            return;
        }
        let mut mixture = Mixture::new(self.unicode);
        let Some((offset, c)) = self.text.char_indices().find(|&(_, c)| {
            mixture.add(c);
            mixture.level() > highest
        }) else {
            return;
        };
        if highest == RestrictionLevel::AsciiOnly {
            return self.blame(Rule::RestrictionLevel, offset, "is not ASCII");
        }
        let own = self.unicode.minimal_cover(c.encode_utf8(&mut [0; 4]));
        let (own, others) =
            (script_names(own), script_names(self.unicode.minimal_cover(&self.text[..offset])));
        self.blame(
            Rule::RestrictionLevel,
            offset,
            format_args!("is {own}, which cannot be mixed with {others} here"),
        );
    }

    /// Blames the first digit of each system after the first.
    fn numbers(&mut self) {
        let (zero_of, mut zeros) = (self.unicode.zero_of_digit(), Vec::new());
        for (offset, c) in self.text.char_indices() {
            if let Some(zero) = zero_of(c).filter(|zero| !zeros.contains(zero)) {
                if !zeros.is_empty() {
                    self.blame(
                        Rule::MixedNumbers,
                        offset,
                        "is from another number system than the digits before it",
                    );
                }
                zeros.push(zero);
            }
        }
    }

    fn marks(&mut self, applies: impl Fn(Rule) -> bool) {
        let found = unlikely_marks(&Contexts::of(self.unicode), self.text);
        for (rule, offset) in found.into_iter().filter(|&(rule, _)| applies(rule)) {
            match rule {
                Rule::RepeatedMark => {
                    self.blame(rule, offset, "repeats a mark that the letter already has")
                }
                Rule::TooManyMarks => self.blame(
                    rule,
                    offset,
                    format_args!("puts more than {MOST_MARKS} marks on one letter"),
                ),
                _ => self.blame(rule, offset, "is hidden by the letter that it is on"),
            }
        }
    }

    /// Blames what is missing from the language that comes closest.
    fn exemplars(&mut self) {
        let faults =
            self.checker.languages.iter().map(|language| language.faults(self.unicode, self.text));
        for offset in faults.min_by_key(Vec::len).unwrap_or_default() {
            self.blame(Rule::Exemplars, offset, "is not used in the same language as the rest");
        }
    }
}

fn reason(value: IdentifierType) -> Option<&'static str> {
    use IdentifierType::*;
    match value {
        Deprecated | Obsolete => Some(": it is no longer in use"),
        NotNfkc => Some(": it is a variant form of other characters"),
        Exclusion | LimitedUse | Aspirational => Some(": its script is not in wide use"),
        Technical => Some(": it is for technical use"),
        UncommonUse => Some(": it is not in common use"),
        NotCharacter | DefaultIgnorable | NotXid | Inclusion | Recommended => None,
    }
}

fn script_names(scripts: ScriptSet) -> String {
    let name = |script: Script| match script {
        Script::UNKNOWN => "an unknown script".into(),
        _ => script.name().replace('_', " "),
    };
    Vec::from_iter(scripts.iter().map(name)).join(" and ")
}
