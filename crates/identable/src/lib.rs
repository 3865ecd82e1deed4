//! Unicode identifiers, pinned to the Unicode version that you name.
//!
//! Turn on the feature of a release, and use its constant. No other feature, in your crate or in any
//! other, changes what that constant answers.
//!
//! ```toml
//! identable = { version = "0.1", default-features = false, features = ["unicode-18-0"] }
//! ```
//!
//! ```
//! use identable::{UNICODE_18_0, Unicode};
//! const U: Unicode = UNICODE_18_0;
//!
//! assert!(U.is_identifier("größe"));
//! assert_eq!(U.identifier_len("größe = 1"), "größe".len());
//! ```
//!
//! Most things are methods of [`Unicode`], and a program links only the releases that it names. The
//! crate is `no_std`.
//!
//! # The crate root means "this version or later"
//!
//! [`UNICODE`], [`UNICODE_VERSION`], [`is_xid_start`] and [`is_xid_continue`] follow the newest
//! release that is on. Cargo unifies features, so another crate in the build can move them forward.
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `unicode-X-Y` | the newest | the constant `UNICODE_X_Y` |
//! | `all-releases` | | every such constant |
//! | `scripts` | yes | Script, Script_Extensions and script runs (UAX #24) |
//! | `normalization` | yes | the normalization forms and case folding; needs an allocator, whichever crate turns it on |
//! | `security` | yes | UTS #39, with the two above |
//! | `cldr-NN`, `all-cldr-releases` | | the constant `CLDR_NN`, with the alphabets of languages |
//! | `idna` | | domain names (UTS #46) and email addresses, with `security` |
//! | `serde` | | `Serialize` and `Deserialize` for skeletons |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "normalization")]
extern crate alloc;
#[cfg(test)]
extern crate std;

#[macro_use]
mod unicode;

#[cfg(feature = "security")]
mod bidi;
mod block;
mod category;
#[cfg(feature = "security")]
#[rustfmt::skip]
#[path = "generated/cldr.rs"]
mod cldr;
#[cfg(feature = "_early")]
mod early;
mod identifier;
#[cfg(feature = "idna")]
mod idna;
#[cfg(feature = "security")]
#[doc(hidden)]
pub mod internal;
#[cfg(feature = "scripts")]
mod loose;
#[cfg(feature = "normalization")]
mod normalization;
#[cfg(feature = "security")]
#[doc(hidden)]
pub mod policy;
#[rustfmt::skip]
#[path = "generated/releases.rs"]
mod releases;
#[cfg(all(test, feature = "security"))]
mod samples;
#[cfg(feature = "scripts")]
mod script;
#[cfg(feature = "security")]
mod security;

#[cfg(feature = "security")]
pub use bidi::Direction;
pub use category::{GeneralCategory, IdentifierStatus};
#[cfg(feature = "security")]
#[allow(unused_imports, reason = "no release of CLDR may be on")]
pub use cldr::*;
#[cfg(feature = "_early")]
pub use early::EarlyUnicode;
pub use identifier::WhiteSpaceRole;
#[cfg(feature = "idna")]
pub use idna::{Idna, IdnaError};
pub use releases::*;
#[cfg(feature = "scripts")]
pub use script::{
    ParseScriptError, Script, ScriptRun, ScriptRuns, ScriptSet, ScriptSetIter, ScriptUsage,
};
#[cfg(feature = "idna")]
pub use security::Domain;
#[cfg(feature = "security")]
pub use security::{
    Alphabet, Checker, Cldr, ConfusableClass, IdentifierType, IdentifierTypes, LookalikeFinder,
    Lookalikes, NameIndex, ParseCldrError, ParseRestrictionLevelError, ParseSkeletonError, Problem,
    RestrictionLevel, Rule, SecurityProfile, Skeleton, TextTooLongError, UnknownLanguageError,
};
pub use unicode::{ParseUnicodeError, Unicode};

/// The version of [`UNICODE`].
///
/// ```
/// assert!(identable::UNICODE_VERSION >= (9, 0, 0));
/// ```
pub const UNICODE_VERSION: (u8, u8, u8) = Unicode::NEWEST.version();

/// Reports whether `c` is XID_Start in [`UNICODE`], the newest release that is on.
///
/// ```
/// assert!(identable::is_xid_start('é'));
/// ```
#[inline]
pub const fn is_xid_start(c: char) -> bool {
    Unicode::NEWEST.is_xid_start(c)
}

/// Reports whether `c` is XID_Continue in [`UNICODE`], the newest release that is on.
///
/// ```
/// assert!(identable::is_xid_continue('7'));
/// ```
#[inline]
pub const fn is_xid_continue(c: char) -> bool {
    Unicode::NEWEST.is_xid_continue(c)
}
