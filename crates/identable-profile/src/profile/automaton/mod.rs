//! The sets of an identifier or another token, as the smallest deterministic automaton.
//!
//! Strings can overlap, so that taking the longest is not always right. An automaton has settled all
//! that, and a language needs only a loop of five lines to run it.

mod draft;

use std::{
    collections::{BTreeMap, HashMap},
    hash::Hash,
};

use identable_generator::CodePointSet;

use super::{Sets, TEXT_PRESENTATION};

/// The most states times columns that an automaton may have.
const STEP_LIMIT: usize = 1 << 18;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct State(u16);

impl State {
    pub const DEAD: Self = Self(0);
    pub const FIRST: Self = Self(1);

    fn index(self) -> usize {
        self.0.into()
    }
}

/// Whether an identifier can end in a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Ending {
    Never,
    /// The last character is an emoji that U+FE0E would make an operator.
    UnlessSelectorFollows,
    Always,
}

#[derive(Clone, Debug)]
pub struct Automaton {
    /// The characters that act alike. The first are in no identifier, and so stand for the end of the text.
    pub columns: Vec<CodePointSet>,
    /// The state after a whole member of Start or Continue, where no string is under way.
    pub between: State,
    /// For each state, the next in each column.
    rows: Vec<Vec<State>>,
    endings: Vec<Ending>,
}

impl Automaton {
    pub const STEPS_DOC: &str = "Twice the next state, plus 1 if a token ends before this step";

    /// Returns `None` if the strings of `syntax` would make it too large.
    pub fn new(syntax: &Sets) -> Option<Self> {
        let automaton = draft::build(syntax)?.with_fewest_states().with_fewest_columns();
        (automaton.rows.len() * automaton.columns.len() <= STEP_LIMIT).then_some(automaton)
    }

    pub fn row(&self, state: State) -> &[State] {
        &self.rows[state.index()]
    }

    pub fn ending(&self, state: State) -> Ending {
        self.endings[state.index()]
    }

    /// Reports whether an identifier can end in `state`, if a character of `column` comes next.
    pub fn ends_before(&self, state: State, column: usize) -> bool {
        match self.ending(state) {
            Ending::Never => false,
            Ending::UnlessSelectorFollows => {
                !self.columns[column].contains(TEXT_PRESENTATION.into())
            }
            Ending::Always => true,
        }
    }

    /// The rows one after another, as [`Self::STEPS_DOC`] says.
    pub fn steps(&self) -> Vec<u32> {
        let row = |state| (0..self.columns.len()).map(move |column| self.step(state, column));
        self.states().flat_map(row).collect()
    }

    fn step(&self, state: State, column: usize) -> u32 {
        2 * u32::from(self.row(state)[column].0) + u32::from(self.ends_before(state, column))
    }

    fn states(&self) -> impl Iterator<Item = State> + use<> {
        (0..self.rows.len() as u16).map(State)
    }

    /// Moore's method: states stay together until their next states part.
    fn with_fewest_states(self) -> Self {
        // The first state keeps its number, even if no identifier starts.
        let mut groups =
            numbered(self.states().map(|state| (state == State::FIRST, self.ending(state))));
        let renamed = |groups: &[u16], state| {
            Vec::from_iter(self.row(state).iter().map(|next| State(groups[next.index()])))
        };
        loop {
            let finer = numbered(
                self.states().map(|state| (groups[state.index()], renamed(&groups, state))),
            );
            if std::mem::replace(&mut groups, finer) == groups {
                break;
            }
        }
        let kept = BTreeMap::from_iter(groups.iter().zip(self.states()));
        Self {
            between: State(groups[self.between.index()]),
            rows: kept.values().map(|&state| renamed(&groups, state)).collect(),
            endings: kept.values().map(|&state| self.ending(state)).collect(),
            columns: self.columns,
        }
    }

    fn with_fewest_columns(self) -> Self {
        let steps = |column| Vec::from_iter(self.states().map(|state| self.step(state, column)));
        let mut groups: BTreeMap<u16, Vec<usize>> = BTreeMap::new();
        for (column, group) in numbered((0..self.columns.len()).map(steps)).into_iter().enumerate()
        {
            groups.entry(group).or_default().push(column);
        }
        let merged = |group: &Vec<usize>| {
            group.iter().flat_map(|&column| self.columns[column].ranges()).collect()
        };
        let narrowed = |row: &Vec<State>| groups.values().map(|group| row[group[0]]).collect();
        Self {
            columns: groups.values().map(merged).collect(),
            rows: self.rows.iter().map(narrowed).collect(),
            ..self
        }
    }
}

/// Numbers the distinct `keys` in the order in which they first come.
fn numbered<K: Eq + Hash>(keys: impl Iterator<Item = K>) -> Vec<u16> {
    let mut numbers = HashMap::new();
    let number = |key| {
        let next = numbers.len() as u16;
        *numbers.entry(key).or_insert(next)
    };
    keys.map(number).collect()
}
