//! The sets, maps and tokens of two profiles, compared by name.

use std::collections::BTreeMap;

use identable::GeneralCategory;
use identable_profile::{CharMap, Profile, Token, UnicodeSet};

use super::{Change, Diff, Effect, Note, note::Subject};

/// Adds what differs to `diff`.
pub fn compare(old: &Profile, new: &Profile, diff: &mut Diff) {
    let later = old.unicode().max(new.unicode());
    let mut changes = Vec::new();
    for (name, [old, new]) in paired(old.sets(), new.sets()) {
        let [old, new] = [old, new].map(|set| set.cloned().unwrap_or_default());
        let both = [
            Change::of_set(later, ["set-left", "Left the set"], Effect::Loss, &old - &new),
            Change::of_set(later, ["set-entered", "Entered the set"], Effect::Gain, &new - &old),
        ];
        changes.extend(both.map(|change| change.in_table(name)));
    }
    for (name, maps) in paired(old.maps(), new.maps()) {
        match maps {
            [Some(before), Some(after)] => {
                changes.extend(of_map([before, after], [old, new]).map(|it| it.in_table(name)));
            }
            [Some(_), None] => diff.notes.push(Note(Subject::MapRemoved { table: name.into() })),
            [None, _] => diff.notes.push(Note(Subject::MapAdded { table: name.into() })),
        }
    }
    for (name, [old, new]) in paired(old.tokens(), new.tokens()) {
        let (lost, gained) = (only_in(old, new), only_in(new, old));
        let both = [
            Change::of_set(
                later,
                ["token-lost", "No longer valid where they were"],
                Effect::Loss,
                lost,
            ),
            Change::of_set(
                later,
                ["token-gained", "Now valid where they were not"],
                Effect::Gain,
                gained,
            ),
        ];
        changes.extend(both.map(|change| change.in_table(name)));
    }
    let is_loss = |change: &Change| change.effect() == Effect::Loss && !change.chars().is_empty();
    diff.loses_names |= changes.iter().any(is_loss);
    diff.changes.extend(changes);
}

/// Each name, with what it stands for in the old profile and in the new.
fn paired<'a, T>(
    old: impl Iterator<Item = (&'a str, &'a T)>,
    new: impl Iterator<Item = (&'a str, &'a T)>,
) -> BTreeMap<&'a str, [Option<&'a T>; 2]> {
    let mut pairs: BTreeMap<_, _> = old.map(|(name, old)| (name, [Some(old), None])).collect();
    new.for_each(|(name, new)| pairs.entry(name).or_default()[1] = Some(new));
    pairs
}

/// A new character's value is a gain, and is kept apart from those that change under a user's feet.
fn of_map(maps: [&CharMap; 2], [old, new]: [&Profile; 2]) -> [Change; 2] {
    let (mut changed, mut extended) = (Vec::new(), Vec::new());
    let is_in =
        |profile: &Profile, c| profile.unicode().general_category(c) != GeneralCategory::Unassigned;
    for c in '\0'..=char::MAX {
        match maps.map(|map| map.get(c)) {
            [before, after] if before == after => {}
            _ if !is_in(old, c) && is_in(new, c) => extended.push(c),
            values => changed.push((c, values.map(|value| value.to_string()))),
        }
    }
    let later = old.unicode().max(new.unicode());
    let label = ["map-extended", "New characters with a value"];
    [
        Change::of_values(later, ["map-changed", "Changed value"], changed),
        Change::of_set(later, label, Effect::Gain, extended.into_iter().collect()),
    ]
}

/// What `one` takes in some place, and `other` does not. Continue can stand for Medial and for Final.
fn only_in(one: Option<&Token>, other: Option<&Token>) -> UnicodeSet {
    let places = |token: &Token| {
        let continuing = token.continue_set();
        [
            token.start_set().clone(),
            continuing.clone(),
            token.medial_set() | continuing,
            token.final_set() | continuing,
        ]
    };
    let [one, other] = [one, other].map(|token| token.map(places).unwrap_or_default());
    one.iter().zip(&other).fold(UnicodeSet::default(), |all, (one, other)| &all | &(one - other))
}
