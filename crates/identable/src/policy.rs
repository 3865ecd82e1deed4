//! What generated modules call. Nobody else should, but users keep those modules, so nothing that
//! one can name may change.

pub use crate::security::{Change, CharSet, Comparison, Joiners, Letters, Policy, Step, Strings};

/// An early release, for the rules that it does have.
#[cfg(feature = "_early")]
pub const fn early(release: crate::EarlyUnicode) -> crate::Unicode {
    release.unicode
}
