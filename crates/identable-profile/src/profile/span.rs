//! A profile over several releases: `stable-since` (UAX31-R1b) and `portable-since`.
//!
//! The sets are merged, so that a lexer sees one of each. The rules on a whole identifier cannot be
//! merged, so the runtime tries them release by release.

use identable::{
    Unicode,
    policy::{Edition, Span as Kind},
};

use super::{ProfileError, ProfileFile, Rules, Sets, evaluate::Draft, names::title_case};
use crate::{UnicodeSet, set::Absent, short_version};

#[derive(Clone, Debug)]
pub(crate) struct Span {
    pub kind: Kind,
    /// The rules of the releases before the profile's own, newest first.
    pub earlier: Vec<Rules>,
    /// The same rules, for the runtime.
    pub editions: Vec<Edition>,
    pub syntax: Sets,
    pub grandfathered: Vec<Grandfathered>,
}

impl Span {
    pub(super) fn of(file: &ProfileFile, own: &Rules) -> Result<Option<Self>, ProfileError> {
        let has_span = |file: &&ProfileFile| {
            file.keys.stable_since.is_some() || file.keys.portable_since.is_some()
        };
        let (pinned, file_of_span) = (file.unicode(), file.lineage().find(has_span));
        let Some(ProfileFile { source, keys, .. }) = file_of_span else { return Ok(None) };
        let (kind, since) = match (&keys.stable_since, &keys.portable_since) {
            (None, None) => return Ok(None),
            (Some(since), None) => (Kind::Stable, since),
            (None, Some(since)) => (Kind::Portable, since),
            (Some(_), Some(since)) => {
                return Err(source.error(
                    since.span(),
                    "`portable-since` contradicts `stable-since`",
                    "keep one of the two",
                ));
            }
        };
        let oldest = since.get_ref().0.0;
        if let Some(pinned) = pinned.filter(|&pinned| pinned < oldest) {
            let cause =
                format!("this is later than the profile's own release, {}", short_version(pinned));
            return Err(source.error(since.span(), &cause, "name the oldest release that counts"));
        }

        let releases = identable::internal::releases()
            .rev()
            .filter(|release| (oldest..own.unicode).contains(release));
        let earlier: Vec<Rules> = releases
            .map(|release| Draft::of(file, release, Absent::IsEmpty)?.finish())
            .collect::<Result<_, _>>()?;
        let (sets, mut grandfathered) =
            (earlier.iter().map(|rules| (rules.unicode, rules.syntax.clone())), Vec::new());
        let syntax = merge_all(kind, own.syntax.clone(), sets, title_case, &mut grandfathered);
        let characters =
            if kind == Kind::Stable { syntax.characters() } else { UnicodeSet::default() };
        let edition = |rules: &Rules| Edition {
            unknown: (&characters - &rules.syntax.characters()).to_char_set(),
            ..rules.to_edition()
        };
        let editions = earlier.iter().map(edition).collect();
        Ok(Some(Self { kind, earlier, editions, syntax, grandfathered }))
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

    /// The earlier releases, newest first.
    pub fn releases(&self) -> impl DoubleEndedIterator<Item = Unicode> {
        self.earlier.iter().map(|rules| rules.unicode)
    }
}

/// Some members of a set that are in it only for the sake of an earlier release.
#[derive(Clone, Debug)]
pub(crate) struct Grandfathered {
    /// What to call the set in a sentence.
    pub set: String,
    pub release: Unicode,
    pub members: UnicodeSet,
}

/// Merges `own` with the sets of `earlier` releases, and notes in `kept` what each release adds.
/// `label` names a set, given its key.
pub(super) fn merge_all(
    kind: Kind,
    own: Sets,
    earlier: impl IntoIterator<Item = (Unicode, Sets)>,
    label: impl Fn(&str) -> String,
    kept: &mut Vec<Grandfathered>,
) -> Sets {
    earlier.into_iter().fold(own, |so_far, (release, sets)| {
        let merged = merge(kind, &so_far, &sets);
        for ((key, after), (_, before)) in merged.named().into_iter().zip(so_far.named()) {
            let members = after - before;
            if kind == Kind::Stable && !members.is_empty() {
                kept.push(Grandfathered { set: label(key), release, members });
            }
        }
        merged
    })
}

/// A character that is Medial or Final in one release and Continue in the other is whichever `kind`
/// leans to.
fn merge(kind: Kind, left: &Sets, right: &Sets) -> Sets {
    let join = |left: &UnicodeSet, right: &UnicodeSet| {
        if kind == Kind::Stable { left | right } else { left & right }
    };
    let continuing = join(&left.continuing, &right.continuing);
    let beyond_continue = |of_left: &UnicodeSet, of_right: &UnicodeSet| {
        &join(&(of_left | &left.continuing), &(of_right | &right.continuing)) - &continuing
    };
    Sets {
        start: join(&left.start, &right.start),
        medial: beyond_continue(&left.medial, &right.medial),
        last: beyond_continue(&left.last, &right.last),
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
