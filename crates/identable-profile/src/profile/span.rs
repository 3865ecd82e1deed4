//! A profile over several releases: `stable-since` (UAX31-R1b) and `portable-since`.
//!
//! The sets are merged, so that a lexer sees one of each. The rules on a whole identifier cannot be
//! merged, so the runtime tries them release by release.

use identable::{
    Unicode,
    policy::{Edition, Span as Kind},
};

use super::{ProfileError, ProfileFile, Rules, Sets, evaluate::Draft};
use crate::{UnicodeSet, set::Absent, short_version};

#[derive(Clone, Debug)]
pub(crate) struct Span {
    pub kind: Kind,
    /// The rules of the releases before the profile's own, newest first.
    pub earlier: Vec<Rules>,
    /// The same rules, for the runtime.
    pub editions: Vec<Edition>,
    pub syntax: Sets,
}

impl Span {
    pub(super) fn of(file: &ProfileFile, own: &Rules) -> Result<Option<Self>, ProfileError> {
        let (kind, since) = match (&file.keys.stable_since, &file.keys.portable_since) {
            (None, None) => return Ok(None),
            (Some(since), None) => (Kind::Stable, since),
            (None, Some(since)) => (Kind::Portable, since),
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
        let earlier: Vec<Rules> = releases
            .map(|release| Draft::of(file, release, Absent::IsEmpty)?.finish())
            .collect::<Result<_, _>>()?;
        let syntax = earlier
            .iter()
            .fold(own.syntax.clone(), |merged, rules| merge(kind, &merged, &rules.syntax));
        let characters =
            if kind == Kind::Stable { syntax.characters() } else { UnicodeSet::default() };
        let edition = |rules: &Rules| Edition {
            unknown: (&characters - &rules.syntax.characters()).to_char_set(),
            ..rules.to_edition()
        };
        Ok(Some(Self { kind, editions: earlier.iter().map(edition).collect(), earlier, syntax }))
    }

    /// The newest earlier release that accepts `text`, or failing that the one that lends it the most.
    pub(super) fn passed_by(&self, own: &Rules, text: &str) -> Option<Unicode> {
        let merit = |(rules, edition): (&Rules, &Edition)| {
            let is_lent =
                |c| rules.syntax.continuing.contains(c) && !own.syntax.continuing.contains(c);
            (edition.accepts(text), text.contains(is_lent), rules.unicode)
        };
        self.earlier.iter().zip(&self.editions).map(merit).max().map(|(.., release)| release)
    }

    pub(super) fn kept_sets(&self, own: &Rules) -> Vec<(Unicode, Sets)> {
        let mut so_far = own.syntax.clone();
        let kept = self.earlier.iter().filter(|_| self.kind == Kind::Stable).map(|earlier| {
            let merged = merge(self.kind, &so_far, &earlier.syntax);
            let added = Sets {
                start: &merged.start - &so_far.start,
                continuing: &merged.continuing - &so_far.continuing,
                medial: &merged.medial - &so_far.medial,
                ..Sets::default()
            };
            so_far = merged;
            (earlier.unicode, added)
        });
        kept.collect()
    }
}

/// A character that is Medial in one release and Continue in the other is whichever `kind` leans to.
fn merge(kind: Kind, left: &Sets, right: &Sets) -> Sets {
    let join = |left: &UnicodeSet, right: &UnicodeSet| {
        if kind == Kind::Stable { left | right } else { left & right }
    };
    let continuing = join(&left.continuing, &right.continuing);
    let inside = join(&(&left.medial | &left.continuing), &(&right.medial | &right.continuing));
    Sets {
        start: join(&left.start, &right.start),
        medial: &inside - &continuing,
        continuing,
        needs_continue: match kind {
            Kind::Stable => left.needs_continue && right.needs_continue,
            Kind::Portable => left.needs_continue || right.needs_continue,
        },
        reserved: join(&left.reserved, &right.reserved),
        native: join(&left.native, &right.native),
        ..Sets::default()
    }
}
