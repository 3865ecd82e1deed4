//! All the rules of a profile. Loaded profiles and generated modules both check names with these types.
//!
//! A profile can cover a range of Unicode releases, called its *span*. An `Edition` has the rules for one
//! release, and a `Rulebook` combines the editions.

use alloc::{format, vec::Vec};

use super::{Constraints, Glance, Step, Syntax};
use crate::{
    Problem, Rule, Unicode,
    lists::CharSet,
    report::{Advice, Report, RuleSet},
    security::Span,
};

/// A profile's rules in one release. Later versions may add fields to this struct, as they may to
/// [`Syntax`].
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Edition {
    pub unicode: Unicode,
    pub syntax: Syntax,
    /// The characters that only other releases of the span have. This release cannot judge a text that
    /// contains such a character: it would never normalize a newer mark, or see a newer digit as a digit.
    pub unknown: CharSet,
    /// The normalization forms that a name must already be in (UAX31-R6).
    pub normal_forms: [Option<Step>; 2],
    /// The case folding that a name must already be in, and the characters that it changes (R7).
    pub folding: Option<(Step, CharSet)>,
    pub constraints: Option<Constraints>,
}

/// A profile's rules in all the releases of its span. Generated modules name each of its fields.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Rulebook<'a> {
    /// The sets of all the releases, merged.
    pub syntax: &'a Syntax,
    pub own: &'a Edition,
    pub span: Span,
    /// The other releases, newest first.
    pub earlier: &'a [Edition],
}

impl Edition {
    /// An edition that accepts no identifier.
    pub const EMPTY: Self = Self {
        unicode: Unicode::NEWEST,
        syntax: Syntax::EMPTY,
        unknown: CharSet::EMPTY,
        normal_forms: [None, None],
        folding: None,
        constraints: None,
    };

    /// Reports whether this release alone accepts `text`.
    pub fn accepts(&self, text: &str) -> bool {
        self.syntax.accepts(text) && self.passes(&self.syntax, text)
    }

    /// Runs the quick check for all the rules except syntax.
    #[inline]
    pub fn glance(&self, text: &str) -> Glance {
        match (&self.normal_forms, &self.folding, &self.constraints) {
            ([None, None], None, Some(constraints)) => constraints.glance(text),
            ([None, None], None, None) => Glance::Fine,
            _ => Glance::Doubtful,
        }
    }

    fn passes(&self, syntax: &Syntax, text: &str) -> bool {
        self.glance(text) != Glance::Doubtful
            || Report::passes(self.unicode, text, self.skipped(), |report| {
                self.apply(syntax, report)
            })
    }

    /// Returns this release's problems with `text` under `syntax`. If `fits` is true, `syntax` is already
    /// known to accept `text` and is not checked again.
    pub fn problems(&self, syntax: &Syntax, text: &str, fits: bool) -> Vec<Problem> {
        Report::problems(self.unicode, text, self.skipped(), |report| {
            if !fits {
                syntax.explain(report);
            }
            self.apply(syntax, report);
        })
    }

    fn skipped(&self) -> RuleSet {
        self.constraints.as_ref().map_or(RuleSet::EMPTY, |constraints| constraints.skipped)
    }

    fn apply(&self, syntax: &Syntax, report: &mut Report<'_>) {
        let (u, text) = (self.unicode, report.text);
        for step in self.normal_forms.iter().flatten() {
            report.normalization(step.change.name(), |text| step.apply(u, text));
        }
        if let Some((step, unfolded)) = &self.folding {
            for (at, c) in text.match_indices(|c| unfolded.contains(c)) {
                let advice = |c: &str| match step.apply(u, c) {
                    folded if folded.is_empty() => Advice::Remove,
                    folded => Advice::Write(folded.into()),
                };
                let predicate = "is not in its case-folded form";
                report.blame_part(Rule::Case, at..at + c.len(), predicate, advice);
            }
        }
        if let Some(constraints) = &self.constraints {
            // A joiner inside one of the profile's strings, such as an emoji sequence, needs no context.
            constraints.apply(report, &|offset| syntax.is_within_string(text, offset), |_| false);
        }
    }
}

impl Rulebook<'_> {
    /// Reports whether `text` meets all the rules except syntax. Callers have faster ways to test syntax.
    pub fn passes(&self, text: &str) -> bool {
        let vouches =
            |edition: &Edition| !edition.unknown.is_in(text) && edition.passes(self.syntax, text);
        self.span.decide(vouches(self.own), self.earlier.iter().map(vouches), |&is_fine| {
            u8::from(!is_fine)
        })
    }

    /// Returns the problems with `text`. `fits` says whether the merged `syntax` accepts `text`.
    pub fn problems(&self, text: &str, fits: bool) -> Vec<Problem> {
        let is_fine = || match self.earlier {
            [] => self.own.glance(text) != Glance::Doubtful,
            _ => self.passes(text),
        };
        if fits && is_fine() {
            return Vec::new();
        }
        let refusing = self.earlier.iter().find(|earlier| !earlier.accepts(text));
        let Some(earlier) = refusing.filter(|_| self.own.accepts(text)) else {
            return self.own.problems(self.syntax, text, fits);
        };
        let (major, minor, _) = earlier.unicode.version();
        let remark = format!(" (in Unicode {major}.{minor})");
        let problems = earlier.problems(&earlier.syntax, text, false).into_iter();
        problems.map(|problem| problem.with_remark(&remark)).collect()
    }
}
