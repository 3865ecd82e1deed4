//! One level of a trie: values cut into blocks, each distinct block stored once.

use std::collections::HashMap;

use super::Word;

#[derive(Debug)]
pub(super) struct Blocks<T> {
    /// Where each block starts in `leaves`.
    pub index: Vec<u16>,
    pub leaves: Vec<T>,
}

impl<T: Word> Blocks<T> {
    /// Cuts `values` into blocks of `1 << shift`. Fails if a `u16` cannot reach them all.
    pub fn new(values: &[T], shift: u32) -> Option<Self> {
        let mut leaves = Vec::new();
        let mut offsets: HashMap<&[T], u16> = HashMap::new();
        let mut index = Vec::with_capacity(values.len() >> shift);
        let blocks: Vec<&[T]> = values.chunks(1 << shift).collect();
        // Most of the code space is long runs of one block, which need no hashing.
        for run in blocks.chunk_by(|left, right| left == right) {
            let block = run[0];
            let offset = match offsets.get(block) {
                Some(&offset) => offset,
                None => u16::try_from(append_overlapping(&mut leaves, block)).ok()?,
            };
            offsets.insert(block, offset);
            index.resize(index.len() + run.len(), offset);
        }
        Some(Self { index, leaves })
    }
}

/// Appends `block`, less whatever part of its start `leaves` already ends with.
fn append_overlapping<T: Word>(leaves: &mut Vec<T>, block: &[T]) -> usize {
    let shared = (1..=block.len()).rfind(|&len| leaves.ends_with(&block[..len])).unwrap_or(0);
    leaves.extend_from_slice(&block[shared..]);
    leaves.len() - block.len()
}
