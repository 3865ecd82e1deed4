//! For identable's other crates, which are released in step with this one. Any version may change it.

use alloc::vec::Vec;

use crate::{Direction, NameIndex, ParseUnicodeError, Unicode, bidi::Bidi, policy::Comparison};
pub use crate::{
    identifier::has_visible_body,
    security::{Advice, Glance, NATIVE_SPELLINGS, NativeSpelling, Report},
};

/// An index that files names by the keys of `comparison`.
#[inline]
pub fn name_index(comparison: Comparison) -> NameIndex {
    NameIndex::comparing(comparison)
}

/// The releases that are on, oldest first, with any early one.
pub fn releases() -> impl DoubleEndedIterator<Item = Unicode> + Clone {
    crate::releases::TABLES.iter().map(|&tables| Unicode::new(tables))
}

/// Finds one of [`releases`].
pub fn parse_release(text: &str) -> Result<Unicode, ParseUnicodeError> {
    let version = crate::unicode::parse_version(text);
    releases().find(|release| Some(release.version()) == version).map_or_else(|| text.parse(), Ok)
}

/// The algorithms that `unicode` follows.
#[inline(always)]
pub fn rules(unicode: Unicode) -> identable_core::Rules {
    *unicode.tables().rules
}

/// The embedding level of each character of `text`, as BidiTest.txt gives them.
#[inline(always)]
pub fn bidi_levels(unicode: Unicode, direction: Direction, text: &str) -> Vec<Option<u8>> {
    Bidi::of(unicode).levels(direction, text)
}

/// What IdnaMappingTable.txt says of `c`: its status, and its mapping if it has one.
#[cfg(feature = "idna")]
#[inline(always)]
pub fn idna_entry(
    unicode: Unicode,
    c: char,
) -> (identable_core::idna::Status, alloc::string::String) {
    unicode.idna().entry(c)
}

/// What a scan of source code needs.
#[cfg(feature = "_source")]
#[inline(always)]
pub fn source_tables(unicode: Unicode) -> &'static identable_core::SourceTables<'static> {
    unicode.with_security_data().source
}

/// Default_Ignorable_Code_Point.
#[inline(always)]
pub fn default_ignorables(unicode: Unicode) -> identable_core::RangeSet<'static> {
    unicode.tables().default_ignorable
}
