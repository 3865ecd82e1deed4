//! What generated modules call. Nobody else should, but users keep those modules, so nothing that
//! one can name may change.

pub use alloc::{borrow::Cow, vec::Vec};

pub use crate::{
    lists::{CharSet, Strings},
    names::{
        Change, Comparison, Constraints as Policy, Edition, Joiners, KeyFilter, Letters, Members,
        Rulebook, Step, Syntax,
    },
    security::Span,
};

/// An early release, for the rules that it does have.
#[cfg(feature = "_early")]
pub const fn early(release: crate::EarlyUnicode) -> crate::Unicode {
    release.unicode
}
