//! A profile over several releases: `stable-since` (UAX31-R1b) and `portable-since`.
//!
//! The sets are merged, so that a lexer sees one of each. The rules on a whole identifier cannot be
//! merged, and are tried release by release.

use identable::{Problem, Unicode};

use super::{ProfileError, ProfileFile, Rules, Syntax, Verdict, evaluate::Draft};
use crate::{UnicodeSet, set::Absent, short_version};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SpanKind {
    /// Accepts what any release accepts.
    Stable,
    /// Accepts only what every release accepts.
    Portable,
}

#[derive(Clone, Debug)]
pub(crate) struct Span {
    pub kind: SpanKind,
    /// The releases before the profile's own, newest first.
    pub earlier: Vec<Earlier>,
    pub syntax: Syntax,
}

#[derive(Clone, Debug)]
pub(crate) struct Earlier {
    pub rules: Rules,
    /// The characters of the merged sets that this release's lack. Its rules do not vouch for text
    /// with them: to it, a later mark never needs normalizing and a later digit is no digit.
    pub unknown: UnicodeSet,
}

impl Span {
    pub(super) fn of(file: &ProfileFile, own: &Rules) -> Result<Option<Self>, ProfileError> {
        let (kind, since) = match (&file.keys.stable_since, &file.keys.portable_since) {
            (None, None) => return Ok(None),
            (Some(since), None) => (SpanKind::Stable, since),
            (None, Some(since)) => (SpanKind::Portable, since),
            (Some(_), Some(since)) => {
                return Err(file.source.error(
                    since.span(),
                    "`portable-since` contradicts `stable-since`",
                    "keep one of the two",
                ));
            }
        };
        let oldest = since.get_ref().0.0;
        if let Some(pinned) = file.unicode().filter(|&pinned| pinned < oldest) {
            let cause =
                format!("this is later than the profile's own release, {}", short_version(pinned));
            return Err(file.source.error(
                since.span(),
                &cause,
                "name the oldest release that counts",
            ));
        }

        let releases = identable::internal::releases()
            .rev()
            .filter(|release| (oldest..own.unicode).contains(release));
        let all: Vec<Rules> = releases
            .map(|release| Draft::of(file, release, Absent::IsEmpty)?.finish())
            .collect::<Result<_, _>>()?;
        let syntax = all
            .iter()
            .fold(own.syntax.clone(), |merged, rules| merge(kind, &merged, &rules.syntax));
        let characters =
            if kind == SpanKind::Stable { syntax.characters() } else { UnicodeSet::default() };
        let earlier = all
            .into_iter()
            .map(|rules| Earlier { unknown: &characters - &rules.syntax.characters(), rules });
        Ok(Some(Self { kind, earlier: earlier.collect(), syntax }))
    }

    pub(super) fn accepts(&self, own: &Rules, text: &str) -> bool {
        let passes = |rules: &Rules| rules.passes(&self.syntax, text);
        let vouches = |earlier: &Earlier| {
            !text.contains(|c| earlier.unknown.contains(c)) && passes(&earlier.rules)
        };
        self.syntax.accepts(text)
            && match self.kind {
                SpanKind::Stable => passes(own) || self.earlier.iter().any(vouches),
                SpanKind::Portable => passes(own) && self.earlier.iter().all(vouches),
            }
    }

    pub(super) fn check(&self, own: &Rules, text: &str) -> Verdict {
        let own_problems = own.problems(&own.syntax, text);
        match (self.accepts(own, text), own_problems.is_empty()) {
            (true, true) => Verdict { problems: Vec::new(), grandfathered: None },
            (true, false) => Verdict {
                problems: Vec::new(),
                grandfathered: Some((self.passed_by(own, text), own_problems)),
            },
            (false, true) => {
                Verdict { problems: self.earlier_problems(own, text), grandfathered: None }
            }
            (false, false) => {
                Verdict { problems: own.problems(&self.syntax, text), grandfathered: None }
            }
        }
    }

    /// The newest earlier release that accepts `text`, or failing that the one that lends it the most.
    fn passed_by(&self, own: &Rules, text: &str) -> Unicode {
        let is_lent = |rules: &Rules, c| {
            rules.syntax.continuing.contains(c) && !own.syntax.continuing.contains(c)
        };
        let merit = |rules: &&Rules| {
            (rules.accepts(text), text.contains(|c| is_lent(rules, c)), rules.unicode)
        };
        self.earlier.iter().map(|earlier| &earlier.rules).max_by_key(merit).unwrap_or(own).unicode
    }

    /// What the newest release that refuses `text` has against it.
    fn earlier_problems(&self, own: &Rules, text: &str) -> Vec<Problem> {
        let refusal = self
            .earlier
            .iter()
            .find(|earlier| !earlier.rules.accepts(text))
            .map(|earlier| &earlier.rules);
        let Some(rules) = refusal else { return own.problems(&self.syntax, text) };
        let dated = |problem: &Problem| {
            Problem::new(
                problem.rule(),
                problem.range(),
                format!("{problem} (in Unicode {})", short_version(rules.unicode)),
            )
        };
        rules.problems(&rules.syntax, text).iter().map(dated).collect()
    }

    pub(super) fn kept_sets(&self, own: &Rules) -> Vec<(Unicode, Syntax)> {
        let mut so_far = own.syntax.clone();
        let kept = self.earlier.iter().filter(|_| self.kind == SpanKind::Stable).map(|earlier| {
            let merged = merge(self.kind, &so_far, &earlier.rules.syntax);
            let added = Syntax {
                start: &merged.start - &so_far.start,
                continuing: &merged.continuing - &so_far.continuing,
                medial: &merged.medial - &so_far.medial,
                ..Syntax::default()
            };
            so_far = merged;
            (earlier.rules.unicode, added)
        });
        kept.collect()
    }
}

/// A character that is Medial in one release and Continue in the other is whichever `kind` leans to.
fn merge(kind: SpanKind, left: &Syntax, right: &Syntax) -> Syntax {
    let join = |left: &UnicodeSet, right: &UnicodeSet| {
        if kind == SpanKind::Stable { left | right } else { left & right }
    };
    let continuing = join(&left.continuing, &right.continuing);
    let inside = join(&(&left.medial | &left.continuing), &(&right.medial | &right.continuing));
    Syntax {
        start: join(&left.start, &right.start),
        medial: &inside - &continuing,
        continuing,
        needs_continue: match kind {
            SpanKind::Stable => left.needs_continue && right.needs_continue,
            SpanKind::Portable => left.needs_continue || right.needs_continue,
        },
        reserved: join(&left.reserved, &right.reserved),
        native: join(&left.native, &right.native),
        ..Syntax::default()
    }
}
