//! What a layout costs. All of it is in integers, so that every machine makes the same choice.

use std::iter::Sum;

use identable_core::PLANE;

use super::{CUTS, Rest, Zone};
use crate::generate::model::array::Array;

/// Of 32 lookups, how many are taken to be for the keys from each of the [`CUTS`] to the next.
const SHARES: [usize; CUTS.len()] = [12, 6, 10, 3, 1];

/// The time of each step, in quarters of a load from an array.
const LOAD: usize = 4;
const UNPACKING: usize = 1;
const COMPARISON: usize = 2;

/// Text in any script has ASCII between its words, so a cut in the first plane is often mispredicted.
const MISPREDICTION: usize = COMPARISON * 32;

/// The time of a load that every lookup makes.
const WHOLE_LOAD: usize = LOAD * 32;

/// About how many bytes of machine code each takes.
const FUNCTION_BYTES: usize = 32;
const STEP_BYTES: usize = 10;
const SEARCH_BYTES: usize = 64;
const STREAM_BYTES: usize = 112;

/// Costs are in the order of their size.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    /// Of arrays and code.
    bytes: usize,
    /// Of 32 lookups.
    time: usize,
}

impl Cost {
    /// Size and time as one number, by which one more load is worth it only if it halves the size.
    pub fn weight(self) -> usize {
        let bytes = self.bytes + FUNCTION_BYTES;
        // The logarithm, drawn as a straight line from each power of two to the next.
        let whole = bytes.ilog2() as usize;
        whole * WHOLE_LOAD + ((bytes * WHOLE_LOAD) >> whole) + self.time
    }

    /// These tries pass over a word without decoding it, which makes up for their second load.
    pub fn of_utf8_tries(arrays: &[Array]) -> Self {
        Self { bytes: arrays.iter().map(Array::bytes).sum(), time: WHOLE_LOAD }
    }

    /// For the keys from `start` up to the `next` piece, if there is one.
    pub(super) fn of_zones(zones: &[Zone], start: u32, next: Option<u32>) -> Self {
        let levels = || zones.iter().flat_map(|zone| &zone.levels);
        let unpackings = levels().filter(|level| level.unpacking.is_some()).count();
        let steps = zones.len() + levels().count() + unpackings;
        let bytes = levels().map(|level| level.array.bytes()).sum::<usize>() + steps * STEP_BYTES;
        let reading = levels().count() * LOAD + unpackings * UNPACKING;
        let own = share(start) - next.map_or(0, share);
        let mispredicted = next.filter(|&cut| cut < PLANE).map_or(0, |_| MISPREDICTION);
        Self { bytes, time: own * reading + share(start) * zones.len() * COMPARISON + mispredicted }
    }

    pub(super) fn of_rest(rest: Rest, arrays: &[Array], start: u32) -> Self {
        let bytes: usize = arrays.iter().map(Array::bytes).sum();
        let (code, turns) = match rest {
            Rest::Zero => (0, 0),
            Rest::Search => (SEARCH_BYTES, bytes.ilog2() as usize),
            Rest::Stream { .. } => (STREAM_BYTES, Rest::RUNS_PER_MARK),
        };
        Self { bytes: bytes + code, time: share(start) * turns * (LOAD + COMPARISON) }
    }
}

/// How many of 32 lookups are for `cut` or a later key.
fn share(cut: u32) -> usize {
    CUTS.iter().zip(SHARES).filter(|&(&other, _)| other >= cut).map(|(_, share)| share).sum()
}

impl Sum for Cost {
    fn sum<I: Iterator<Item = Self>>(costs: I) -> Self {
        costs.fold(Self::default(), |sum, cost| Self {
            bytes: sum.bytes + cost.bytes,
            time: sum.time + cost.time,
        })
    }
}
