//! The subset construction: a state is all the readings of the text that are still possible.

use std::{
    collections::{BTreeSet, HashMap},
    ops::Bound,
};

use identable_generator::CodePointSet;

use super::{Automaton, Ending, State};
use crate::{
    UnicodeSet,
    profile::{Sets, TEXT_PRESENTATION},
};

/// The most states times columns, which bounds time and memory.
const STEP_LIMIT: usize = 1 << 24;
/// The most states, so that a step fits 16 bits.
const STATE_LIMIT: usize = 1 << 15;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Role {
    Start,
    Continue,
}

/// One way to have read the text so far.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Reading {
    /// A member of this set must come next.
    Before(Role),
    /// This is the beginning of a longer string of the set.
    Within(Role, String),
    /// A member has just ended.
    After { is_enough: bool, has_text_form: bool },
    /// A Final character has ended the text.
    Finished,
}

struct Draft<'a> {
    syntax: &'a Sets,
    states: Vec<BTreeSet<Reading>>,
    numbers: HashMap<BTreeSet<Reading>, State>,
}

pub fn build(syntax: &Sets) -> Option<Automaton> {
    let columns = columns(syntax);
    let samples =
        Vec::from_iter(columns.iter().map(|column| column.iter().find_map(char::from_u32)));
    let column_of: HashMap<_, _> = samples.iter().copied().zip(0..).collect();
    let mut draft = Draft { syntax, states: Vec::new(), numbers: HashMap::new() };
    draft.number(BTreeSet::new());
    draft.number([Reading::Before(Role::Start)].into());
    let between = draft.number([Reading::After { is_enough: true, has_text_form: false }].into());

    let (mut rows, mut stringless_rows) = (Vec::new(), HashMap::new());
    while let Some(readings) = draft.states.get(rows.len()).cloned() {
        // Strings under way change only a few columns, so the others are worked out once.
        let mut stringless = readings.clone();
        stringless.retain(|reading| !matches!(reading, Reading::Within(..)));
        let row: &Vec<State> = stringless_rows.entry(stringless).or_insert_with_key(|readings| {
            samples.iter().map(|c| c.map_or(State::DEAD, |c| draft.next(readings, c))).collect()
        });
        let mut row = row.clone();
        for c in draft.awaited(&readings) {
            row[column_of[&Some(c)]] = draft.next(&readings, c);
        }
        rows.push(row);
        if draft.states.len() > STATE_LIMIT.min(STEP_LIMIT / columns.len()) {
            return None;
        }
    }
    Some(Automaton { columns, between, rows, endings: draft.states.iter().map(ending).collect() })
}

impl Draft<'_> {
    fn number(&mut self, readings: BTreeSet<Reading>) -> State {
        *self.numbers.entry(readings).or_insert_with_key(|readings| {
            self.states.push(readings.clone());
            State((self.states.len() - 1) as u16)
        })
    }

    fn next(&mut self, readings: &BTreeSet<Reading>, c: char) -> State {
        let mut next = BTreeSet::new();
        for reading in readings {
            match reading {
                Reading::Before(role) => next.extend(self.member(*role, c.into())),
                Reading::Within(role, text) => {
                    next.extend(self.member(*role, format!("{text}{c}")))
                }
                Reading::After { has_text_form: true, .. } if c == TEXT_PRESENTATION => {}
                Reading::Finished => {}
                Reading::After { is_enough, .. } => {
                    let is_final = *is_enough && self.syntax.last.contains(c);
                    next.extend(is_final.then_some(Reading::Finished));
                    next.extend(self.member(Role::Continue, c.into()));
                    next.extend(
                        self.syntax.medial.contains(c).then_some(Reading::Before(Role::Continue)),
                    );
                }
            }
        }
        self.number(next)
    }

    /// The readings of `text` as a member of a set, or as the beginning of one.
    fn member(&self, role: Role, text: String) -> impl Iterator<Item = Reading> {
        let (set, reserved) = (self.set(role), &self.syntax.reserved.strings);
        let is_member = text.parse().is_ok_and(|c| set.contains(c)) || set.strings.contains(&text);
        let after = Reading::After {
            is_enough: role == Role::Continue || !self.syntax.needs_continue,
            has_text_form: reserved.contains(&format!("{text}{TEXT_PRESENTATION}")),
        };
        let (is_free, goes_on) =
            (!reserved.contains(&text), followers(set, &text).next().is_some());
        let within = (is_free && goes_on).then_some(Reading::Within(role, text));
        (is_free && is_member).then_some(after).into_iter().chain(within)
    }

    /// The characters that go on with a string which is under way.
    fn awaited(&self, readings: &BTreeSet<Reading>) -> BTreeSet<char> {
        let within = readings.iter().filter_map(|reading| match reading {
            Reading::Within(role, text) => Some(followers(self.set(*role), text)),
            _ => None,
        });
        within.flatten().collect()
    }

    fn set(&self, role: Role) -> &UnicodeSet {
        match role {
            Role::Start => &self.syntax.start,
            Role::Continue => &self.syntax.continuing,
        }
    }
}

fn ending(readings: &BTreeSet<Reading>) -> Ending {
    let of_one = |reading: &Reading| match reading {
        Reading::After { is_enough: true, has_text_form: false } | Reading::Finished => {
            Ending::Always
        }
        Reading::After { is_enough: true, has_text_form: true } => Ending::UnlessSelectorFollows,
        _ => Ending::Never,
    };
    readings.iter().map(of_one).max().unwrap_or(Ending::Never)
}

/// The character after `prefix`, in each longer string of `set` that starts with it.
fn followers<'a>(set: &'a UnicodeSet, prefix: &'a str) -> impl Iterator<Item = char> {
    let later = set.strings.range::<str, _>((Bound::Excluded(prefix), Bound::Unbounded));
    later.map_while(move |string| string.strip_prefix(prefix)?.chars().next())
}

/// A column for each character of a string, and for each way to be in the four sets.
fn columns(syntax: &Sets) -> Vec<CodePointSet> {
    let strings = [&syntax.start, &syntax.continuing, &syntax.reserved].map(UnicodeSet::strings);
    let in_strings: CodePointSet =
        strings.into_iter().flatten().flat_map(str::chars).map(u32::from).collect();
    let mut columns = vec![!&in_strings];
    for (_, UnicodeSet { code_points, .. }) in syntax.named() {
        let halves = columns.iter().flat_map(|column| [column - code_points, column & code_points]);
        columns = halves.filter(|column| !column.is_empty()).collect();
    }
    columns.extend(in_strings.iter().map(|c| CodePointSet::from_iter([c])));
    columns
}
