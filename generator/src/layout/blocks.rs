//! One level of a trie: values cut into blocks, each distinct block stored once.

use std::collections::BTreeMap;

use super::Word;

#[derive(Debug)]
pub(crate) struct Blocks<T> {
    /// Where each block starts in `leaves`.
    pub index: Vec<u16>,
    pub leaves: Vec<T>,
}

impl<T: Word> Blocks<T> {
    /// Cuts `values` into blocks of `1 << shift`. Fails if a `u16` cannot reach them all.
    pub fn new(values: &[T], shift: u32) -> Option<Self> {
        let blocks: Vec<&[T]> = values.chunks_exact(1 << shift).collect();
        // Most of the code space is long runs of one block, which need only one lookup.
        let runs: Vec<_> = blocks.chunk_by(|left, right| left == right).collect();
        let mut offsets: BTreeMap<&[T], u16> = runs.iter().map(|run| (run[0], 0)).collect();

        let mut leaves = Vec::new();
        for (block, shared) in chain(&Vec::from_iter(offsets.keys().copied())) {
            offsets.insert(block, u16::try_from(leaves.len() - shared).ok()?);
            leaves.extend_from_slice(&block[shared..]);
        }
        let index = runs.iter().flat_map(|run| std::iter::repeat_n(offsets[run[0]], run.len()));
        Some(Self { index: index.collect(), leaves })
    }
}

/// Orders `sorted` blocks so that each starts with as much as possible of the end of the one before,
/// and says how much. This is the greedy method for a shortest common superstring.
fn chain<'a, T: Word>(sorted: &[&'a [T]]) -> Vec<(&'a [T], usize)> {
    let len = sorted.first().map_or(0, |block| block.len());
    let mut next = vec![None; sorted.len()];
    let mut shared = vec![0; sorted.len()];
    // For the first and the last block of a chain, the one at its other end.
    let mut other_end = Vec::from_iter(0..sorted.len());
    for overlap in (1..len).rev() {
        for last in 0..sorted.len() {
            if next[last].is_some() {
                continue;
            }
            let suffix = &sorted[last][len - overlap..];
            let follower = (sorted.partition_point(|block| &block[..overlap] < suffix)
                ..sorted.len())
                .take_while(|&first| sorted[first].starts_with(suffix))
                .find(|&first| shared[first] == 0 && first != other_end[last]);
            if let Some(first) = follower {
                (next[last], shared[first]) = (Some(first), overlap);
                let (head, tail) = (other_end[last], other_end[first]);
                (other_end[head], other_end[tail]) = (tail, head);
            }
        }
    }
    let heads = (0..sorted.len()).filter(|&block| shared[block] == 0);
    let order = heads.flat_map(|head| std::iter::successors(Some(head), |&block| next[block]));
    order.map(|block| (sorted[block], shared[block])).collect()
}
