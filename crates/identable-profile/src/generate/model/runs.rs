//! A number for each key, from which every table is made. The keys are mostly code points.

use std::{collections::BTreeSet, ops::Range};

use identable_generator::{CODE_POINTS, CodePointSet};

/// How many code points are ASCII.
pub const ASCII: u32 = 0x80;

/// Runs of keys with the same number. The last is of zeros, and has no end.
#[derive(Clone)]
pub struct Runs {
    pub starts: Vec<u32>,
    pub values: Vec<u32>,
}

impl Runs {
    /// Gives each code point the bits of all the `sets` that have it.
    pub fn of_sets<'a>(sets: impl IntoIterator<Item = (&'a CodePointSet, u32)>) -> Self {
        let sets = Vec::from_iter(sets);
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

    /// Gives the keys of `entries` their numbers, and all other keys 0.
    pub fn of_entries(entries: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let mut keys: Vec<Vec<u32>> = Vec::new();
        for (key, number) in entries {
            keys.resize(keys.len().max(number as usize + 1), Vec::new());
            keys[number as usize].push(key);
        }
        Self::of_sets(Vec::from_iter(keys.into_iter().map(CodePointSet::from_iter)).iter().zip(0..))
    }

    pub fn value(&self, key: u32) -> u32 {
        self.values[self.starts.partition_point(|&start| start <= key) - 1]
    }

    pub fn greatest(&self) -> u32 {
        self.values.iter().copied().max().unwrap_or(0)
    }

    /// The key from which on all numbers are 0.
    pub fn end(&self) -> u32 {
        self.values.iter().rposition(|&value| value != 0).map_or(0, |last| self.starts[last + 1])
    }

    /// The keys of each run, as far as they are among `keys`, and its number.
    pub fn within(&self, keys: Range<u32>) -> impl Iterator<Item = (Range<u32>, u32)> {
        let clipped = move |pair: &[u32]| pair[0].max(keys.start)..pair[1].min(keys.end);
        let runs = self.starts.windows(2).map(clipped).zip(self.values.iter().copied());
        runs.filter(|(keys, _)| !keys.is_empty())
    }
}

/// A private function of the generated file, from a key to a number. Each language stores it its own way.
#[derive(Clone)]
pub struct Table {
    /// In snake case.
    pub name: String,
    /// A sentence without its full stop.
    pub doc: String,
    pub runs: Runs,
    pub keys: Keys,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Keys {
    CodePoints,
    /// A few small numbers, all of which are asked for alike.
    Numbers,
}

impl Table {
    pub fn new(name: impl Into<String>, doc: impl Into<String>, runs: Runs) -> Self {
        Self { name: name.into(), doc: doc.into(), runs, keys: Keys::CodePoints }
    }

    pub fn of_numbers(self) -> Self {
        Self { keys: Keys::Numbers, ..self }
    }
}
