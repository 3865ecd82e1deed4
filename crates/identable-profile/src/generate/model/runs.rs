//! A number for each code point, from which every table is made.

use std::collections::BTreeSet;

use identable_generator::{CODE_POINTS, CodePointSet};

use super::{Model, automaton::Automaton};

/// The flags of a character, in [`Model::flags`].
pub const START: u32 = 1;
pub const CONTINUE: u32 = 2;
pub const MEDIAL: u32 = 4;

/// How many code points are ASCII.
pub const ASCII: u32 = 0x80;

/// Runs of code points with the same number. The last is of zeros, and has no end.
pub struct Runs {
    pub starts: Vec<u32>,
    pub values: Vec<u32>,
}

impl Runs {
    /// Gives each code point the bits of all the `sets` that have it.
    fn of(sets: &[(&CodePointSet, u32)]) -> Self {
        let flips = sets.iter().flat_map(|(set, _)| set.flips().iter().copied());
        let starts = Vec::from_iter(BTreeSet::from_iter(flips.chain([0, CODE_POINTS])));
        let mut values = vec![0; starts.len()];
        for (set, bits) in sets {
            for range in set.ranges() {
                let first = starts.partition_point(|start| start < range.start());
                let end = starts.partition_point(|start| start <= range.end());
                values[first..end].iter_mut().for_each(|value| *value |= bits);
            }
        }
        Self { starts, values }
    }

    pub fn value(&self, c: u32) -> u32 {
        self.values[self.starts.partition_point(|&start| start <= c) - 1]
    }

    /// Each run's length and value.
    pub fn lengths(&self) -> impl Iterator<Item = (u32, u32)> {
        self.starts.windows(2).map(|pair| pair[1] - pair[0]).zip(self.values.iter().copied())
    }
}

impl Model<'_> {
    pub fn flags(&self) -> Runs {
        self.flags_within(&!&CodePointSet::default())
    }

    /// The flags, with those of Start and Continue only in `part` of the code space.
    pub fn flags_within(&self, part: &CodePointSet) -> Runs {
        Runs::of(&[
            (&(&self.syntax.start.code_points & part), START),
            (&(&self.syntax.continuing.code_points & part), CONTINUE),
            (&self.syntax.medial.code_points, MEDIAL),
        ])
    }
}

impl Automaton {
    pub fn column_runs(&self) -> Runs {
        Runs::of(&Vec::from_iter(self.columns.iter().zip(0..)))
    }
}
