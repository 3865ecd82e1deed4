// @generated from catalog.toml.
// Edits here are overwritten: change the generator, then run `cargo xtask regenerate`.

use crate::Cldr;
/// The alphabets of CLDR 48.
///
/// ```
/// assert_eq!(identable::CLDR_48.version(), 48);
/// ```
#[cfg(feature = "cldr-48")]
pub const CLDR_48: Cldr = Cldr(&identable_cldr_48::ALPHABETS);
/// The enabled releases, oldest first.
pub(crate) const ENABLED_CLDR: &[Cldr] = &[#[cfg(feature = "cldr-48")] CLDR_48];
