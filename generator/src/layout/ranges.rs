//! Sorted range arrays.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Layout, Word, read_back};
use crate::{CodePointMap, CodePointSet, Result, emit::Arrays};

/// The array of an [`identable_core::RangeSet`].
#[derive(Debug)]
pub struct RangeSet(Vec<u32>);

impl RangeSet {
    /// Lays out `set`.
    pub fn new(set: &CodePointSet) -> Result<Self> {
        let table = Self(set.flips().to_vec());
        let (reader, expected) = (table.reader(), set.to_map());
        read_back(|c| reader.contains(c) == expected[c])?;
        Ok(table)
    }

    /// The table as the runtime sees it.
    pub fn reader(&self) -> identable_core::RangeSet<'_> {
        identable_core::RangeSet(&self.0)
    }
}

impl Layout for RangeSet {
    fn reader_type(&self) -> TokenStream {
        quote!(RangeSet<'static>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let flips = arrays.declare("FLIPS", &self.0);
        quote!(RangeSet(#flips))
    }
}

/// The arrays of an [`identable_core::RangeMap`].
#[derive(Debug)]
pub struct RangeMap<T> {
    first: T,
    starts: Vec<u32>,
    values: Vec<T>,
}

impl<T: Word> RangeMap<T> {
    /// Lays out `map`.
    pub fn new(map: &CodePointMap<T>) -> Result<Self> {
        let table = Self::from_key(map.values(), 0);
        let reader = table.reader();
        read_back(|c| reader.get(c) == map[c])?;
        Ok(table)
    }

    /// Lays out `values` from the key `start` on.
    pub(super) fn from_key(values: &[T], start: usize) -> Self {
        let changes = (start + 1..values.len()).filter(|&key| values[key] != values[key - 1]);
        let first = values.get(start).copied().unwrap_or_default();
        let (starts, values) = changes.map(|key| (key as u32, values[key])).unzip();
        Self { first, starts, values }
    }

    /// The table as the runtime sees it.
    pub fn reader(&self) -> identable_core::RangeMap<'_, T> {
        identable_core::RangeMap { first: self.first, starts: &self.starts, values: &self.values }
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&*self.starts) + size_of_val(&*self.values)
    }

    /// How many dependent loads a lookup makes.
    pub(super) fn loads(&self) -> usize {
        (self.starts.len() + 1).ilog2() as usize + 1
    }
}

impl<T: Word> Layout for RangeMap<T> {
    fn reader_type(&self) -> TokenStream {
        let word = format_ident!("{}", T::TYPE);
        quote!(RangeMap<'static, #word>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let first = self.first.literal();
        let starts = arrays.declare("STARTS", &self.starts);
        let values = arrays.declare("VALUES", &self.values);
        quote!(RangeMap { first: #first, starts: #starts, values: #values })
    }
}
