//! Tries of any depth. Each level stores every distinct block once, in as few bits as it needs.

use std::{collections::HashMap, iter::repeat_n, ops::Range};

use crate::generate::model::{array::Array, runs::Runs};

const DEPTH_LIMIT: usize = 5;

/// A larger trie is not worth building, unless it is the deepest.
const BYTE_LIMIT: usize = 1 << 16;

/// One load. Its expressions are of the key `c`, and of `i`, which is what the level before gave. They
/// mean the same in Rust, C and Go.
#[derive(Clone)]
pub struct Level {
    pub array: Array,
    pub index: String,
    /// How far to shift the word and what to mask it with, if it holds several numbers.
    pub unpacking: Option<(String, u32)>,
}

/// The keys in blocks of 1, 2, 4 and so on. The height of a block is the logarithm of its length.
struct Pyramid {
    /// For each height, the number of each block. At height 0 that is its value.
    rows: Vec<Vec<u32>>,
    /// For each height, the two halves of each distinct block.
    halves: Vec<Vec<[u32; 2]>>,
    /// For each height, how many bits a number takes.
    bits: Vec<usize>,
}

/// The smallest trie of each depth for `keys`, the shallowest first.
pub(super) fn smallest(runs: &Runs, keys: Range<u32>) -> Vec<Vec<Level>> {
    let values = runs.within(keys).flat_map(|(keys, value)| repeat_n(value, keys.len()));
    let pyramid = Pyramid::new(values.collect());
    // For each height, the cheapest levels that lead from there to a value: their bytes and heights.
    let mut below: Vec<Option<(usize, Vec<usize>)>> = vec![None; pyramid.rows.len()];
    below[0] = Some((0, vec![0]));
    let mut tries = Vec::new();
    for _ in 0..DEPTH_LIMIT {
        let known = || below.iter().enumerate().filter_map(|(at, it)| Some((at, it.as_ref()?)));
        tries.extend(
            known()
                .map(|(at, (bytes, heights))| (bytes + pyramid.top_bytes(at), heights.clone()))
                .min(),
        );
        let deeper = |upper: usize| {
            let ways = known().filter_map(|(lower, (bytes, heights))| {
                Some((
                    bytes + pyramid.block_bytes(upper, lower)?,
                    [&[upper], &heights[..]].concat(),
                ))
            });
            ways.min()
        };
        below = (0..below.len()).map(deeper).collect();
    }
    let limit = tries.last().map_or(0, |&(bytes, _)| bytes.max(BYTE_LIMIT));
    tries
        .iter()
        .filter(|&&(bytes, _)| bytes <= limit)
        .map(|(_, heights)| pyramid.levels(heights))
        .collect()
}

impl Pyramid {
    fn new(values: Vec<u32>) -> Self {
        let (mut rows, mut halves) = (vec![values], vec![Vec::new()]);
        while let Some(row) = rows.last().filter(|row| row.len() > 1) {
            let (mut distinct, mut numbers, mut upper) = (Vec::new(), HashMap::new(), Vec::new());
            let mut last = None;
            for pair in row.chunks(2).map(|pair| [pair[0], pair[pair.len() - 1]]) {
                // Most blocks are like the one before, and need not be looked up.
                let number = match last {
                    Some((same, number)) if same == pair => number,
                    _ => *numbers.entry(pair).or_insert_with(|| {
                        distinct.push(pair);
                        distinct.len() as u32 - 1
                    }),
                };
                last = Some((pair, number));
                upper.push(number);
            }
            rows.push(upper);
            halves.push(distinct);
        }
        let bits = |row: &Vec<u32>| {
            let needed = row.iter().max().and_then(|most| most.checked_ilog2()).unwrap_or(0) + 1;
            needed.next_power_of_two() as usize
        };
        Self { bits: rows.iter().map(bits).collect(), rows, halves }
    }

    fn top_bytes(&self, height: usize) -> usize {
        (self.rows[height].len() * self.bits[height]).div_ceil(8)
    }

    /// The size of the level that leads from `upper` down to `lower`, if its blocks fill whole bytes.
    fn block_bytes(&self, upper: usize, lower: usize) -> Option<usize> {
        let bits = self.bits[lower] << upper.checked_sub(lower).filter(|&steps| steps > 0)?;
        (bits >= 8).then(|| self.halves[upper].len() * bits / 8)
    }

    /// `heights` go down to 0.
    fn levels(&self, heights: &[usize]) -> Vec<Level> {
        let top = self.level(heights[0], None, &self.rows[heights[0]]);
        let lower = heights.windows(2).map(|pair| {
            let mut numbers = Vec::from_iter(0..self.halves[pair[0]].len() as u32);
            for halves in self.halves[pair[1] + 1..=pair[0]].iter().rev() {
                numbers = numbers.iter().flat_map(|&number| halves[number as usize]).collect();
            }
            self.level(pair[1], Some(1 << (pair[0] - pair[1])), &numbers)
        });
        [top].into_iter().chain(lower).collect()
    }

    /// A level of `numbers` at `height`. All but the first level are in blocks of `block_len`.
    fn level(&self, height: usize, block_len: Option<usize>, numbers: &[u32]) -> Level {
        let bits = self.bits[height];
        let word_bits =
            if bits >= 8 { bits } else { block_len.map_or(8, |len| (len * bits).min(64)) };
        let per_word = word_bits / bits;
        let word = |numbers: &[u32]| {
            numbers
                .iter()
                .enumerate()
                .map(|(at, &number)| u64::from(number) << (at * bits))
                .sum::<u64>()
        };
        let scaled = |term: &str, sign, by| {
            if by == 1 { term.into() } else { format!("{term} {sign} {by}") }
        };
        let word_number = scaled("c", '/', per_word << height);
        let index = match block_len.map(|len| len / per_word) {
            None => word_number,
            Some(1) => "i".into(),
            Some(words) => format!("i * {words} + {word_number} % {words}"),
        };
        let shift = scaled(&format!("{} % {per_word}", scaled("c", '/', 1 << height)), '*', bits);
        let what = match height {
            0 => "The value of each key".into(),
            _ => format!("The block of each {} keys", 1 << height),
        };
        let doc = format!("{what}, in {bits} bit{}.", if bits == 1 { "" } else { "s" });
        let array = Array::new("", doc, numbers.chunks(per_word).map(word));
        let unpacking = (per_word > 1).then(|| (shift, (1 << bits) - 1));
        Level { array: Array { bits: word_bits, ..array }, index, unpacking }
    }
}
