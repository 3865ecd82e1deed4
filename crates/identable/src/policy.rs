//! The API that generated modules call. Other code should not use it.
//!
//! Users commit their generated modules, so every item that such a module can name must stay compatible.

pub use alloc::{borrow::Cow, vec::Vec};

pub use crate::{
    lists::{CharSet, Strings},
    names::{
        Change, Comparison, Constraints as Policy, Edition, Joiners, KeyFilter, Letters, Members,
        Rulebook, Step, Syntax,
    },
    security::Span,
};

/// Converts an early release to a `Unicode`, so that a generated module can use the rules that the
/// release has.
#[cfg(feature = "_early")]
pub const fn early(release: crate::EarlyUnicode) -> crate::Unicode {
    release.unicode
}
