//! For identable's other crates, which are released in step with this one. Any version may change it.

use alloc::vec::Vec;

#[cfg(feature = "idna")]
pub use crate::domains::host_in_log;
use crate::{Direction, NameIndex, ParseUnicodeError, Unicode, bidi::Bidi, policy::Comparison};
pub use crate::{
    identifier::has_visible_body,
    names::{Constraints, Glance, NATIVE_SPELLINGS, NativeSpelling, Side},
};

/// An index that files names by the keys of `comparison`.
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

/// The data and the rules of `unicode`.
#[inline(always)]
pub fn tables(unicode: Unicode) -> &'static crate::unicode::Tables {
    unicode.tables()
}

/// The embedding level of each character of `text`, as BidiTest.txt gives them.
pub fn bidi_levels(unicode: Unicode, direction: Direction, text: &str) -> Vec<Option<u8>> {
    Bidi::of(unicode).levels(direction, text)
}

/// What IdnaMappingTable.txt says of `c`: its status, and its mapping if it has one.
#[cfg(feature = "idna")]
pub fn idna_entry(u: Unicode, c: char) -> (identable_core::idna::Status, alloc::string::String) {
    u.idna().entry(c)
}

/// Reports whether Unicode lists `selector` as one that picks a variant of `base`.
pub fn has_variant(unicode: Unicode, base: char, selector: char) -> bool {
    unicode.tables().security.variants.contains(base, selector)
}
