//! The layouts that list runs, and so can take all the keys from some point on.

use std::{collections::BTreeSet, iter::once};

use identable_core::PLANE;
use identable_generator::CODE_POINTS;

use crate::generate::model::{array::Array, runs::Runs};

/// How a lookup answers beyond its zones. The names of its arrays start with the lookup's own.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Rest {
    #[default]
    Zero,
    /// A binary search of `starts`, for a place in `values`. `planes` lets each start fit 16 bits.
    Search,
    /// A walk through `digits`, from the nearest mark. Each mark has an entry in `starts`, `places`
    /// and `values`.
    ///
    /// A run is the number `(length - 1) * greatest + step`. Its value is `step + 1` after that of the
    /// run before, counting around from `greatest` to 0. The number is written in octal digits of four
    /// bits, the highest first, and 8 is added to all but the last.
    Stream { end: u32, greatest: u32, last_mark: usize },
}

impl Rest {
    pub(super) const RUNS_PER_MARK: usize = 64;

    pub(super) fn search(runs: &Runs, first: u32) -> (Self, Vec<Array>) {
        let planes = (0..=CODE_POINTS).step_by(PLANE as usize);
        let starts = runs.starts.iter().copied().filter(|&c| c > first).chain(planes.clone());
        let starts = Vec::from_iter(BTreeSet::from_iter(starts.filter(|&c| c < CODE_POINTS)));
        let places = planes.map(|plane| starts.partition_point(|&c| c < plane) as u32);
        let arrays = vec![
            Array::new("planes", "Where the runs of each plane start.", places),
            Array::new(
                "starts",
                "Where in its plane each run starts.",
                starts.iter().map(|c| c % PLANE),
            ),
            Array::new(
                "values",
                "The value of each run.",
                starts.iter().map(|&c| runs.value(c.max(first))),
            ),
        ];
        (Self::Search, arrays)
    }

    /// Returns `None` if the number of a run would not fit 32 bits.
    pub(super) fn stream(runs: &Runs, first: u32) -> Option<(Self, Vec<Array>)> {
        let (end, greatest) = (runs.end(), runs.greatest());
        let (mut digits, mut marks) = (Vec::new(), Vec::new());
        let mut before = if runs.value(first) == 0 { greatest } else { 0 };
        for (at, (keys, value)) in runs.within(first..end).enumerate() {
            if at % Self::RUNS_PER_MARK == 0 {
                marks.push([keys.start, digits.len() as u32, before]);
            }
            let step = (value + greatest - before) % (greatest + 1);
            let number = (keys.len() as u32 - 1).checked_mul(greatest)?.checked_add(step)?;
            let high = (1..=number.checked_ilog(8).unwrap_or(0)).rev();
            digits.extend(high.map(|at| (number >> (3 * at) & 7) + 8).chain(once(number % 8)));
            before = value;
        }
        let pairs = digits.chunks(2).map(|pair| pair[0] + 16 * pair.get(1).unwrap_or(&0));
        let column = |at: usize| marks.iter().map(move |mark| mark[at]);
        let arrays = vec![
            Array::new(
                "digits",
                "The length and the value of each run, in halves of bytes.",
                pairs,
            ),
            Array { bits: 32, ..Array::new("starts", "The code point at each mark.", column(0)) },
            Array::new("places", "Which digit each mark is at.", column(1)),
            Array::new("values", "The value of the run before each mark.", column(2)),
        ];
        Some((Self::Stream { end, greatest, last_mark: marks.len() - 1 }, arrays))
    }
}
