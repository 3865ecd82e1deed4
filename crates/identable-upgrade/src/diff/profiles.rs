//! Two profiles, compared by asking both about the same names.
//!
//! A profile's rules are about whole names, so sets alone would miss changes. Each character is
//! tried in each place of a name, and then the combinations that the rules are about. Whatever is
//! reported is thus real, and comes with a name that shows it.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use identable::{GeneralCategory, ScriptSet, Unicode};
use identable_profile::{Profile, UnicodeSet};

use super::{Change, Diff, Effect, Note, note::Subject, tables};

const EXAMPLES: usize = 4;

pub fn compare(old: &Profile, new: &Profile) -> Diff {
    let mut diff = match old.file().has_identifier() || new.file().has_identifier() {
        true => identifiers(old, new),
        false => Diff { changes: Vec::new(), notes: Vec::new(), loses_names: false },
    };
    tables::compare(old, new, &mut diff);
    diff
}

fn identifiers(old: &Profile, new: &Profile) -> Diff {
    let (lost, gained) = (OnlyIn::find(old, new), OnlyIn::find(new, old));
    let kept = &characters(old) & &characters(new);
    let keys = |c: char| {
        [old, new].map(|profile| profile.comparison_form(c.encode_utf8(&mut [0; 4])).into_owned())
    };
    let changed_keys =
        kept.chars().map(|c| (c, keys(c))).filter(|(_, [old, new])| old != new).collect();

    let loses_names = lost.example.is_some() || !lost.combinations.is_empty();
    let examples = |found: &OnlyIn| {
        let names = &found.combinations;
        (!names.is_empty()).then(|| (names.len(), names.iter().take(EXAMPLES).cloned().collect()))
    };
    let notes = [
        examples(&lost).map(|(count, examples)| Subject::NamesLost { count, examples }),
        examples(&gained).map(|(count, examples)| Subject::NamesGained { count, examples }),
    ];
    let later = old.unicode().max(new.unicode());
    let change = |label, effect, found: OnlyIn| {
        Change::of_set(later, label, effect, found.chars).shown_by(found.example)
    };
    let changes = vec![
        change(["characters-lost", "No longer valid where they were"], Effect::Loss, lost),
        change(["characters-gained", "Now valid where they were not"], Effect::Gain, gained),
        Change::of_values(later, ["key-changed", "Changed comparison form"], changed_keys),
    ];
    Diff { changes, notes: notes.into_iter().flatten().map(Note).collect(), loses_names }
}

/// The release by which to choose names to try. One that is older than all the usual ones lacks the
/// data, so the oldest of those stands in.
fn sorting_release(profile: &Profile) -> Unicode {
    profile.unicode().max(Unicode::releases()[0])
}

fn characters(profile: &Profile) -> UnicodeSet {
    &(profile.start_set() | profile.continue_set()) | &(profile.medial_set() | profile.final_set())
}

/// What one profile accepts and another does not.
struct OnlyIn {
    chars: UnicodeSet,
    example: Option<String>,
    /// Names of characters that are each fine in both.
    combinations: Vec<String>,
}

impl OnlyIn {
    fn find(one: &Profile, other: &Profile) -> Self {
        let is_only_in_one = |name: &String| one.is_identifier(name) && !other.is_identifier(name);
        let (all, neighbours) = (characters(one), Neighbours::new(one, other));
        let witnesses: Vec<(char, String)> = all
            .chars()
            .filter_map(|c| Some((c, neighbours.places(c).find(is_only_in_one)?)))
            .collect();
        let chars: UnicodeSet = witnesses.iter().map(|&(c, _)| c).collect();

        let shared = &all - &chars;
        let candidates = combinations(&shared, &neighbours, [one, other]);
        let explained = |name: &String| name.contains(|c| chars.contains(c));
        let mut combinations = Vec::from_iter(
            candidates
                .filter(|name| is_only_in_one(name) && !explained(name))
                .collect::<BTreeSet<_>>(),
        );
        combinations.sort_by_key(String::len);
        Self { chars, example: witnesses.into_iter().next().map(|(_, name)| name), combinations }
    }
}

/// For each script, a letter that both profiles take, to try other characters beside.
struct Neighbours {
    unicode: Unicode,
    letters: HashMap<identable::Script, char>,
    /// For a character that goes with any script.
    fallback: Option<char>,
}

impl Neighbours {
    fn new(one: &Profile, other: &Profile) -> Self {
        let unicode = sorting_release(one);
        let is_in = |profile: &Profile, c: char| profile.is_identifier(&c.to_string());
        let mut letters = HashMap::new();
        for c in one.start_set().chars().filter(|&c| unicode.general_category(c).is_letter()) {
            if !letters.contains_key(&unicode.script(c)) && is_in(one, c) && is_in(other, c) {
                letters.insert(unicode.script(c), c);
            }
        }
        let shared = || one.start_set().chars().find(|&c| is_in(one, c) && is_in(other, c));
        let fallback = letters.values().min().copied().or_else(shared);
        Self { unicode, letters, fallback }
    }

    fn of(&self, c: char) -> String {
        let own = self
            .unicode
            .script_extensions(c)
            .iter()
            .filter_map(|script| self.letters.get(&script))
            .min();
        let is_any = self.unicode.augmented_scripts(c) == ScriptSet::ALL;
        own.copied().filter(|_| !is_any).or(self.fallback).map(String::from).unwrap_or_default()
    }

    /// Names with `c` at the start, at the end and in the middle.
    fn places(&self, c: char) -> impl Iterator<Item = String> {
        let letter = self.of(c);
        [
            c.to_string(),
            format!("{letter}{c}"),
            format!("{letter}{c}{letter}"),
            format!("{letter}{c}{c}"),
        ]
        .into_iter()
    }
}

/// Names that exercise the rules on sequences, scripts, numbers, marks, joiners and normalization.
fn combinations<'a>(
    chars: &'a UnicodeSet,
    neighbours: &'a Neighbours,
    profiles: [&'a Profile; 2],
) -> impl Iterator<Item = String> + 'a {
    let releases = profiles.map(sorting_release);
    let is_assigned = |&c: &char| releases[0].general_category(c) != GeneralCategory::Unassigned;
    let is_usable = |&c: &char| neighbours.places(c).any(|name| profiles[0].is_identifier(&name));
    let usable: Vec<char> = chars.chars().filter(is_assigned).filter(is_usable).collect();
    let letter = neighbours.fallback.map(String::from).unwrap_or_default();

    // One character stands for all that the rules on scripts and numbers cannot tell apart.
    let mut kinds = BTreeMap::new();
    for &c in &usable {
        let zeros = releases[0].number_systems(c.encode_utf8(&mut [0; 4]));
        kinds
            .entry((releases.map(|release| release.augmented_scripts(c)), zeros, c.is_ascii()))
            .or_insert(c);
    }
    let kinds: Vec<char> = kinds.into_values().collect();
    let pairs: Vec<_> = kinds.iter().flat_map(|a| kinds.iter().map(move |b| (*a, *b))).collect();
    let mixtures = pairs
        .into_iter()
        .flat_map(move |(a, b)| [format!("{}{a}{b}", neighbours.of(a)), format!("{letter}{a}{b}")]);

    let strings = profiles[0].start_set().strings().chain(profiles[0].continue_set().strings());
    let sequences =
        strings.flat_map(|string| [string.to_owned(), format!("{}{string}", neighbours.of('0'))]);
    let spellings = usable.clone().into_iter().filter_map(move |c| {
        match releases[0].nfd(c.encode_utf8(&mut [0; 4])) {
            std::borrow::Cow::Owned(decomposed) => Some(decomposed),
            std::borrow::Cow::Borrowed(_) => None,
        }
    });
    let in_context = usable.into_iter().flat_map(|c| {
        let letter = neighbours.of(c);
        [
            format!("{c}\u{200C}{c}"),
            format!("\u{628}{c}\u{200C}\u{627}"),
            format!("\u{628}\u{200C}{c}\u{627}"),
            format!("{letter}{c}\u{200D}"),
            format!("\u{915}\u{94D}\u{200D}{c}"),
            format!("{c}\u{307}"),
            format!("{letter}\u{301}{c}"),
            format!("{letter}{c}\u{300}\u{301}\u{302}\u{303}"),
        ]
    });
    mixtures.chain(sequences).chain(spellings).chain(in_context)
}
