//! Records into properties.

use std::{collections::BTreeMap, ops::RangeInclusive};

use super::{DataFile, Record};
use crate::{CodePointMap, CodePointSet, Result};

impl<'a> DataFile<'a> {
    /// Reads a file of `range ; Property` rows into a set for each property.
    ///
    /// A row with a value in a third field belongs to a property that is not binary. It is checked
    /// here, and read by [`Self::named_property`].
    pub fn binary_properties(&self) -> Result<BTreeMap<String, CodePointSet>> {
        let mut ranges: BTreeMap<&str, Vec<_>> = BTreeMap::new();
        for record in self.records() {
            if let (range, name, None) = named_row(&record)? {
                ranges.entry(name).or_default().push(range);
            }
        }
        Ok(ranges.into_iter().map(|(name, set)| (name.into(), set.into_iter().collect())).collect())
    }

    /// Reads a file of `range ; Value` rows. `default` lies under the file's `@missing` lines.
    ///
    /// ```
    /// use identable_generator::ucd::DataFile;
    /// let file = DataFile::new("Demo.txt", "0041; 3\n# @missing: 0000..10FFFF; 1\n");
    /// let map = file.property(None, |value| value.parse::<u8>().ok())?;
    /// assert_eq!([map[0x41], map[0x42]], [3, 1]);
    /// # Ok::<(), identable_generator::Error>(())
    /// ```
    pub fn property<T: Copy + PartialEq>(
        &self,
        default: Option<T>,
        parse: impl FnMut(&'a str) -> Option<T>,
    ) -> Result<CodePointMap<T>> {
        self.property_in_field::<2, T>(1, default, parse)
    }

    /// Reads the value in place `field`, counted from 0 at the range, of rows with `N` fields.
    pub fn property_in_field<const N: usize, T: Copy + PartialEq>(
        &self,
        field: usize,
        default: Option<T>,
        parse: impl FnMut(&'a str) -> Option<T>,
    ) -> Result<CodePointMap<T>> {
        let rows = self.records().map(|record| {
            let fields = record.fields::<N>()?;
            Ok((record, record.range(fields[0])?, fields[field]))
        });
        self.layer(rows.collect::<Result<_>>()?, default, parse)
    }

    /// Reads the `range ; name ; Value` rows of a file that holds several properties.
    pub fn named_property<T: Copy + PartialEq>(
        &self,
        name: &str,
        parse: impl FnMut(&'a str) -> Option<T>,
    ) -> Result<CodePointMap<T>> {
        let mut rows = Vec::new();
        for record in self.records() {
            match named_row(&record)? {
                (_, other, _) if other != name => {}
                (range, _, Some(value)) => rows.push((record, range, value)),
                (_, _, None) => return Err(record.error(format!("{name} needs a value"))),
            }
        }
        self.layer(rows, None, parse)
    }

    /// Later `@missing` lines override earlier ones, and data lines override them all.
    fn layer<T: Copy + PartialEq>(
        &self,
        mut rows: Vec<(Record<'_, 'a>, RangeInclusive<u32>, &'a str)>,
        default: Option<T>,
        mut parse: impl FnMut(&'a str) -> Option<T>,
    ) -> Result<CodePointMap<T>> {
        rows.sort_by_key(|(record, ..)| !record.is_default());
        let covered: CodePointSet = rows.iter().map(|(_, range, _)| range.clone()).collect();
        let mut listed = CodePointMap::filled(false);
        let mut map = default.map(CodePointMap::filled);
        for (record, range, text) in rows {
            let value =
                parse(text).ok_or_else(|| record.error(format!("unknown value {text:?}")))?;
            if !record.is_default() {
                if let Some(again) = range.clone().find(|&code_point| listed[code_point]) {
                    return Err(record.error(format!("U+{again:04X} is listed a second time")));
                }
                listed.fill(range.clone(), true);
            }
            map.get_or_insert_with(|| CodePointMap::filled(value)).fill(range, value);
        }
        let gap = (!&covered).iter().next().filter(|_| default.is_none());
        match (map, gap) {
            (Some(map), None) => Ok(map),
            (_, gap) => Err(self.error(format!(
                "U+{:04X} is not listed, and no `@missing` line covers it",
                gap.unwrap_or(0),
            ))),
        }
    }
}

fn named_row<'a>(
    record: &Record<'_, 'a>,
) -> Result<(RangeInclusive<u32>, &'a str, Option<&'a str>)> {
    let (range, name, value) = match record.split().count() {
        ..=2 => record.fields().map(|[range, name]| (range, name, None))?,
        _ => record.fields().map(|[range, name, value]| (range, name, Some(value)))?,
    };
    if name.is_empty() || !name.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'_') {
        return Err(record.error(format!("{name:?} is not a property's name")));
    }
    Ok((record.range(range)?, name, value))
}
