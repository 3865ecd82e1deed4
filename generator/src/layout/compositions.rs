//! The perfect hash table of composing pairs.

use std::{cmp::Reverse, collections::BTreeMap};

use identable_core::Compositions as Reader;
use proc_macro2::TokenStream;
use quote::quote;

use super::Layout;
use crate::{Error, Result, emit::Arrays};

/// The arrays of an [`identable_core::Compositions`].
#[derive(Debug)]
pub struct Compositions {
    seeds: [u16; 256],
    slots: Vec<u64>,
}

impl Compositions {
    /// Lays out `pairs`, in the fewest slots for which seeds can be found.
    pub fn new(pairs: &BTreeMap<(char, char), char>) -> Result<Self> {
        let table = (pairs.len().max(1)..).find_map(|count| Self::place(pairs, count));
        let table = table.expect("with enough slots, nothing collides");
        let reader = Reader { seeds: &table.seeds, slots: &table.slots };
        match pairs
            .iter()
            .find(|&(&(first, second), &composite)| reader.get(first, second) != Some(composite))
        {
            Some((_, &composite)) => Err(Error::ReadBack { code_point: composite.into() }),
            None => Ok(table),
        }
    }

    fn place(pairs: &BTreeMap<(char, char), char>, count: usize) -> Option<Self> {
        /// No pair has this key.
        const FREE: u64 = u64::MAX;
        let mut buckets: Vec<_> = (0..256).map(|number| (number, Vec::new())).collect();
        for (&(first, second), &composite) in pairs {
            let key = Reader::key(first, second);
            buckets[Reader::bucket(key)].1.push((key, composite));
        }
        // The fullest buckets are the hardest to place, so they go while there is room.
        buckets.sort_by_key(|(_, entries)| Reverse(entries.len()));

        let mut table = Self { seeds: [0; 256], slots: vec![FREE; count] };
        for (number, entries) in buckets {
            let slot = |at: usize, seed| Reader::slot(entries[at].0, seed, count);
            let is_free = |at, seed| {
                table.slots[slot(at, seed)] == FREE
                    && (0..at).all(|other| slot(other, seed) != slot(at, seed))
            };
            let seed =
                (0..=u16::MAX).find(|&seed| (0..entries.len()).all(|at| is_free(at, seed)))?;
            table.seeds[number] = seed;
            for (at, &(key, composite)) in entries.iter().enumerate() {
                table.slots[slot(at, seed)] = key << Reader::BITS | u64::from(composite);
            }
        }
        Some(table)
    }
}

impl Layout for Compositions {
    fn reader_type(&self) -> TokenStream {
        quote!(Compositions<'static>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let (seeds, slots) =
            (arrays.declare("SEEDS", &self.seeds), arrays.declare("SLOTS", &self.slots));
        quote!(Compositions { seeds: #seeds, slots: #slots })
    }
}
