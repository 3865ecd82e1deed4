//! An automaton into an expression whose first match is its longest.
//!
//! An identifier is a first piece and any number of later ones. A piece follows the automaton for as
//! long as it can, and may stop where an identifier can end. From there it need take only the steps
//! that a new piece would not take alike, which keeps thousands of emoji to a few kilobytes.

use std::collections::BTreeMap;

use identable_generator::CodePointSet;

use super::{Expression, Lookahead, Times};
use crate::{
    generate::error::{GenerateError, Result},
    profile::{
        TEXT_PRESENTATION,
        automaton::{Automaton, Ending, State},
    },
};

/// The most ranges of characters in an expression.
const RANGE_LIMIT: usize = 100_000;
/// How deep its groups may nest. Python and PCRE2 stop at not much more.
const DEPTH_LIMIT: usize = 100;

/// Where a path through the automaton stops.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stop {
    /// In a state that the piece has been through.
    BackAt(State),
    End,
}

struct Unfolding<'a> {
    automaton: &'a Automaton,
    lookahead: Lookahead,
    /// The states on the way to the present one.
    path: Vec<State>,
    ranges: usize,
}

pub fn identifier(automaton: &Automaton, lookahead: Lookahead) -> Result<Expression> {
    let mut unfolding = Unfolding { automaton, lookahead, path: Vec::new(), ranges: 0 };
    let (first, later) = (unfolding.piece(State::FIRST)?, unfolding.piece(automaton.between)?);
    Ok(Expression::sequence([first, later.repeated(Times::Any)]))
}

impl Unfolding<'_> {
    fn piece(&mut self, state: State) -> Result<Expression> {
        let mut paths = self.onward(state, any_column)?;
        Ok(Expression::choice(paths.remove(&Stop::End).unwrap_or_default()))
    }

    /// The paths from `state` whose first step is in a `wanted` column.
    fn onward(
        &mut self,
        state: State,
        wanted: impl Fn(usize) -> bool,
    ) -> Result<BTreeMap<Stop, Vec<Expression>>> {
        let mut paths: BTreeMap<Stop, Vec<Expression>> = BTreeMap::new();
        for (next, chars) in self.steps(state, wanted) {
            for (stop, rest) in self.paths(next)? {
                paths
                    .entry(stop)
                    .or_default()
                    .push(Expression::sequence([self.counted(&chars)?, rest]));
            }
        }
        Ok(paths)
    }

    /// The rest of a piece from `state`. Paths that come back to it become a loop (Arden's rule).
    fn paths(&mut self, state: State) -> Result<BTreeMap<Stop, Expression>> {
        if self.path.contains(&state) {
            return Ok([(Stop::BackAt(state), Expression::EMPTY)].into());
        }
        if self.path.len() == DEPTH_LIMIT {
            return Err(GenerateError::too_many_strings());
        }
        let automaton = self.automaton;
        let (row, anew) = (automaton.row(state), automaton.row(automaton.between));
        let is_its_own =
            |column| !automaton.ends_before(state, column) || row[column] != anew[column];
        self.path.push(state);
        let mut paths = self.onward(state, is_its_own)?;
        self.path.pop();

        if automaton.ending(state) != Ending::Never {
            // Two ways to match the same text would make a backtracking engine take exponential time.
            let is_ambiguous = |column| is_its_own(column) && anew[column] != State::DEAD;
            let end = match self.lookahead {
                Lookahead::Lacking => Expression::EMPTY,
                Lookahead::Available => {
                    let longer = self.shortest(state, is_ambiguous)?;
                    Expression::choice([self.selector(state), longer]).forbidden()
                }
            };
            paths.entry(Stop::End).or_default().push(end);
        }
        let cycles = paths.remove(&Stop::BackAt(state)).unwrap_or_default();
        let cycles = Expression::choice(cycles).repeated(Times::Any);
        let after_cycles =
            |paths| Expression::sequence([cycles.clone(), Expression::choice(paths)]);
        Ok(paths.into_iter().map(|(stop, paths)| (stop, after_cycles(paths))).collect())
    }

    /// The paths from `state`, by a `wanted` column, to the next place where an identifier can end.
    fn shortest(&mut self, state: State, wanted: impl Fn(usize) -> bool) -> Result<Expression> {
        let mut paths = Vec::new();
        for (next, chars) in self.steps(state, wanted) {
            let rest = match self.automaton.ending(next) {
                Ending::Never => self.shortest(next, any_column)?,
                _ => self.selector(next).forbidden(),
            };
            paths.push(Expression::sequence([self.counted(&chars)?, rest]));
        }
        Ok(Expression::choice(paths))
    }

    /// What an identifier that ends in `state` must not have after it.
    fn selector(&self, state: State) -> Expression {
        let matters = self.automaton.ending(state) == Ending::UnlessSelectorFollows;
        Expression::Chars(matters.then_some(u32::from(TEXT_PRESENTATION)).into_iter().collect())
    }

    /// The live states after `state` by a `wanted` column, each with the characters that lead to it.
    fn steps(&self, state: State, wanted: impl Fn(usize) -> bool) -> BTreeMap<State, CodePointSet> {
        let mut steps: BTreeMap<State, CodePointSet> = BTreeMap::new();
        for (column, &next) in self.automaton.row(state).iter().enumerate() {
            if next != State::DEAD && wanted(column) {
                let chars = steps.entry(next).or_default();
                *chars = &*chars | &self.automaton.columns[column];
            }
        }
        steps
    }

    fn counted(&mut self, chars: &CodePointSet) -> Result<Expression> {
        self.ranges += chars.ranges().count();
        match self.ranges {
            ..=RANGE_LIMIT => Ok(Expression::Chars(chars.clone())),
            _ => Err(GenerateError::too_many_strings()),
        }
    }
}

fn any_column(_: usize) -> bool {
    true
}
