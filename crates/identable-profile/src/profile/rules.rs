//! A profile in one release.

use identable::{
    Problem, Rule, Unicode,
    internal::{Advice, Glance, Report},
    policy::{Comparison, Policy, Strings},
};

use super::{
    forms::{Case, Normalization},
    keys::Mode,
    operators::Operators,
    security::{Security, Setting},
    syntax::Syntax,
};
use crate::UnicodeSet;

#[derive(Clone, Debug)]
pub(crate) struct Rules {
    pub unicode: Unicode,
    pub syntax: Syntax,
    pub operators: Operators,
    pub white_space: UnicodeSet,
    /// Whether the profile says what either is. A language has not adopted R3 by saying nothing.
    pub declares_patterns: bool,
    pub joiners_need_context: bool,
    /// The characters that do not count in a comparison.
    pub ignored: UnicodeSet,
    pub normalization: Option<Normalization>,
    pub case: Option<Case>,
    pub security: Security,
    /// What `security.confusables` comes to.
    pub rewrites: Strings,
    pub comparison: Comparison,
    /// The characters that are allowed only in native spellings.
    pub confined: UnicodeSet,
    /// How `policy` was set up. With none, it accepts anything.
    pub settings: Vec<Setting>,
    pub policy: Policy,
}

impl Rules {
    pub fn accepts(&self, text: &str) -> bool {
        self.surely_accepts(text) || self.syntax.accepts(text) && self.passes(&self.syntax, text)
    }

    /// Reports whether one pass shows that `text` is fine. If not, it still may be.
    #[inline]
    pub fn surely_accepts(&self, text: &str) -> bool {
        let has_filters =
            self.normalization_filters().next().is_some() || self.case_filter().is_some();
        match has_filters {
            true => false,
            false if self.settings.is_empty() => self.syntax.surely_accepts(text),
            false => match self.policy.glance(text) {
                Glance::Doubtful => false,
                Glance::FineWord if self.syntax.surely_accepts_word(self.unicode, text) => true,
                Glance::Fine | Glance::FineWord => self.syntax.surely_accepts(text),
            },
        }
    }

    /// Reports whether `text` meets the rules beyond D1.
    pub fn passes(&self, syntax: &Syntax, text: &str) -> bool {
        Report::passes(self.unicode, text, |report| self.apply(syntax, report))
    }

    pub fn problems(&self, syntax: &Syntax, text: &str) -> Vec<Problem> {
        Report::problems(self.unicode, text, |report| {
            syntax.explain(report);
            self.apply(syntax, report);
        })
    }

    fn apply(&self, syntax: &Syntax, report: &mut Report<'_>) {
        let (u, text) = (self.unicode, report.text());
        for filter in self.normalization_filters() {
            report.normalization(filter.form.name(), |text| filter.step.apply(u, text));
        }
        if let Some(case) = self.case_filter() {
            for (offset, c) in text.match_indices(|c| case.unfolded.contains(c)) {
                let advice = |c: &str| match case.step.apply(u, c) {
                    folded if folded.is_empty() => Advice::Remove,
                    folded => Advice::Write(folded.into()),
                };
                report.blame_part(
                    Rule::Case,
                    offset..offset + c.len(),
                    "is not in its case-folded form",
                    advice,
                );
            }
        }
        if !self.settings.is_empty() {
            // A joiner inside one of the profile's strings, such as an emoji sequence, is in its place.
            self.policy.apply(report, &|offset| syntax.is_within_string(text, offset));
        }
    }

    /// The rules that look at a whole name, each by its key in a profile file.
    pub fn on_whole_names(&self) -> Vec<String> {
        let filter = self.normalization.iter().filter(|filter| filter.mode == Mode::Filtered);
        let normal = filter.map(|filter| format!("normalization ({})", filter.form.name()));
        let folded = self.case_filter().map(|_| "case");
        let others = folded.into_iter().chain(self.settings.iter().map(Setting::key));
        normal.chain(others.map(String::from)).collect()
    }

    pub fn normalization_filters(&self) -> impl Iterator<Item = &Normalization> {
        let of_case = self.case.iter().flat_map(|case| &case.composition);
        self.normalization.iter().chain(of_case).filter(|filter| filter.mode == Mode::Filtered)
    }

    pub fn case_filter(&self) -> Option<&Case> {
        self.case.as_ref().filter(|case| case.mode == Mode::Filtered)
    }

    /// The characters that are fine as they are or decomposed, and not in their normal form.
    pub fn not_closed_at(&self, normalization: &Normalization) -> Vec<char> {
        let (u, syntax) = (self.unicode, &self.syntax);
        let roles =
            |text: &str| [syntax.accepts(text), syntax.continuation_len(text) == text.len()];
        let is_open = |&c: &char| {
            let text = c.to_string();
            let is_lost = |spelling: &str| {
                let (before, after) =
                    (roles(spelling), roles(&normalization.step.apply(u, spelling)));
                before[0] && !after[0] || before[1] && !after[1]
            };
            let normal = normalization.step.apply(u, &text);
            let is_medial_lost = syntax.medial.contains(c)
                && !normal.parse().is_ok_and(|c| syntax.medial.contains(c))
                && !roles(&normal)[1];
            is_lost(&text) || is_lost(&u.nfd(&text)) || is_medial_lost
        };
        UnicodeSet::known(r"\p{NFKD_QC=No}", u).chars().filter(is_open).collect()
    }
}
