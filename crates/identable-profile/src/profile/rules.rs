//! A profile in one release.

use identable::{
    Unicode,
    policy::{Comparison, Edition},
};
use identable_rules::{Recipe, Setting};

use super::{
    forms::{self, Case, Normalization},
    keys::Mode,
    operators::Operators,
    security::Security,
    sets::Sets,
};
use crate::UnicodeSet;

#[derive(Clone, Debug)]
pub(crate) struct Rules {
    pub unicode: Unicode,
    pub syntax: Sets,
    pub operators: Operators,
    pub white_space: UnicodeSet,
    /// Whether the profile says what either is. A language has not adopted R3 by saying nothing.
    pub declares_patterns: bool,
    pub joiners_need_context: bool,
    pub normalization: Option<Normalization>,
    pub case: Option<Case>,
    pub security: Security,
    pub recipe: Recipe,
    pub comparison: Comparison,
    /// The characters that are allowed only in native spellings.
    pub confined: UnicodeSet,
    /// The calls that set up the constraints on a whole name.
    pub settings: Vec<Setting>,
}

impl Rules {
    /// The rules in the form in which the runtime judges names by them.
    pub fn to_edition(&self) -> Edition {
        self.recipe.edition(self.unicode, self.syntax.to_syntax())
    }

    /// The rules that look at a whole name, each by its key in a profile file.
    pub fn on_whole_names(&self) -> Vec<String> {
        let filter = self.normalization.iter().filter(|filter| filter.mode == Mode::Filtered);
        let normal =
            filter.map(|filter| format!("normalization ({})", filter.form.change().name()));
        let folded = self.case_filter().map(|_| "case");
        let others = folded.into_iter().chain(self.settings.iter().map(Setting::key));
        normal.chain(others.map(String::from)).collect()
    }

    pub fn normalization_filters(&self) -> impl Iterator<Item = &Normalization> {
        forms::filters(self.normalization.as_ref(), self.case.as_ref())
    }

    pub fn case_filter(&self) -> Option<&Case> {
        self.case.as_ref().filter(|case| case.mode == Mode::Filtered)
    }

    /// The characters that are fine as they are or decomposed, and not in their normal form.
    pub fn not_closed_at(&self, normalization: &Normalization) -> Vec<char> {
        let (u, syntax) = (self.unicode, self.syntax.to_syntax());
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
            let is_medial_lost = self.syntax.medial.contains(c)
                && !normal.parse().is_ok_and(|c| self.syntax.medial.contains(c))
                && !roles(&normal)[1];
            is_lost(&text) || is_lost(&u.nfd(&text)) || is_medial_lost
        };
        UnicodeSet::known(r"\p{NFKD_QC=No}", u).chars().filter(is_open).collect()
    }
}
