//! Checks Unicode identifiers, usernames and domain names, using the Unicode release that you choose.
//!
//! Use this crate to recognize identifiers in a lexer, or to let people choose names in any script
//! without letting one person pose as another. Enable the feature of a Unicode release, such as
//! `unicode-18-0`, and use that release's constant, such as `UNICODE_18_0`.
//!
//! ```toml
//! identable = { version = "0.1", default-features = false, features = ["unicode-18-0", "idna"] }
//! ```
//!
//! # Recognizing identifiers in a lexer
//!
//! Unicode lists the characters that may start an identifier (XID_Start) and the characters that may
//! continue one (XID_Continue). The methods of [`Unicode`] answer this and other questions about text.
//!
//! ```
//! const U: identable::Unicode = identable::UNICODE_18_0;
//!
//! assert!(U.is_identifier("größe"));
//! assert_eq!(U.identifier_len("größe = 1"), "größe".len());
//! ```
//!
//! If your language also allows `$` or `-` in names, use the crate `identable-profile` to generate a
//! module with your own rules.
//!
//! # Checking usernames
//!
//! `paypal` can be spelled with a Cyrillic `а`, and `ADMlN` passes for `ADMIN`. A `Checker` reports what
//! is wrong with a name. It also gives the name's *keys*, which stand for how the name looks. Two names
//! are look-alikes if they share a key, so store all the keys under one unique index.
//!
//! ```
//! # #[cfg(feature = "security")] {
//! use identable::{Checker, UNICODE_18_0};
//!
//! let checker = Checker::new(UNICODE_18_0).allow_native_spellings().ignore_case();
//! assert_eq!(checker.check("Ольга"), []);
//! assert_eq!(checker.check("p\u{430}ypal")[0].range(), 1..3); // CYRILLIC SMALL LETTER A
//!
//! let taken = checker.keys("admin");
//! assert!(checker.keys("ADMlN").iter().any(|key| taken.contains(key)));
//! # }
//! ```
//!
//! With the feature `idna`, a `Checker` also checks domain names and email addresses.
//!
//! ```
//! # #[cfg(feature = "idna")] {
//! let checker = identable::Checker::new(identable::UNICODE_18_0);
//! assert_eq!(checker.domain("Bücher.example").ascii(), Some("xn--bcher-kva.example"));
//! assert!(checker.domain("paypa1.com").imitates(&checker.domain("paypal.com")));
//! # }
//! ```
//!
//! # Pinning a Unicode release
//!
//! A constant such as `UNICODE_18_0` gives the same answers whichever other features are enabled, by your
//! crate or by any other. A program that uses only these constants links only the releases that it names.
//!
//! [`UNICODE`], [`UNICODE_VERSION`], [`is_xid_start`] and [`is_xid_continue`] are not pinned: they follow
//! the newest enabled release. Cargo unifies features, so another crate in the build can move them to a
//! later release.
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `unicode-X-Y` | the newest | the constant `UNICODE_X_Y` |
//! | `all-releases` | | the constants of all releases |
//! | `scripts` | yes | the scripts of characters and of text, such as Latin or Greek (UAX #24) |
//! | `normalization` | yes | the normalization forms and case folding |
//! | `security` | yes | `Checker`, skeletons and the other spoof checks (UTS #39) |
//! | `cldr-NN`, `all-cldr-releases` | | the constant `CLDR_NN`, with the alphabets of languages |
//! | `idna` | | domain names (UTS #46) and email addresses |
//! | `precis` | | the IETF's rules for usernames, passwords and nicknames (PRECIS) |
//! | `serde` | | `Serialize` and `Deserialize` for skeletons |
//!
//! `security` also enables `scripts` and `normalization`. The features `cldr-NN`, `idna`, `precis` and
//! `serde` each enable `security`.
//!
//! The crate is `no_std`. It needs an allocator if any crate in the build enables `normalization`.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(docsrs, allow(unexpected_cfgs, reason = "`unicode-5-2` is made on request"))]

#[cfg(feature = "normalization")]
extern crate alloc;
#[cfg(test)]
extern crate std;

#[macro_use]
mod unicode;

// The lower layer implements the mechanisms of each standard. It never uses the upper layer.
#[cfg(feature = "security")]
mod bidi;
mod block;
mod category;
#[cfg(feature = "security")]
mod cldr;
#[cfg(feature = "_early")]
mod early;
#[cfg(feature = "security")]
mod grapheme;
mod identifier;
#[cfg(feature = "idna")]
mod idna;
#[cfg(feature = "security")]
mod lists;
#[cfg(feature = "scripts")]
mod loose;
#[cfg(feature = "normalization")]
mod normalization;
#[cfg(feature = "precis")]
mod precis;
#[rustfmt::skip]
#[path = "generated/releases.rs"]
mod releases;
#[cfg(all(test, feature = "security"))]
mod samples;
#[cfg(feature = "scripts")]
mod script;
#[cfg(feature = "security")]
mod security;

// The upper layer combines those mechanisms to check names, domains and addresses.
#[cfg(feature = "security")]
mod addresses;
#[cfg(feature = "idna")]
mod domains;
#[cfg(feature = "security")]
#[doc(hidden)]
pub mod internal;
#[cfg(feature = "security")]
mod names;
#[cfg(feature = "security")]
#[doc(hidden)]
pub mod policy;
#[cfg(feature = "security")]
mod report;

#[cfg(feature = "_early")]
#[cfg_attr(docsrs, doc(cfg(feature = "unicode-5-2")))]
pub use self::early::EarlyUnicode;
#[cfg(feature = "precis")]
pub use self::precis::{ParsePrecisProfileError, Precis, PrecisError, PrecisProfile};
#[cfg(feature = "scripts")]
pub use self::script::{
    ParseScriptError, Script, ScriptRun, ScriptRuns, ScriptSet, ScriptSetIter, ScriptUsage,
};
#[cfg(feature = "idna")]
pub use self::{
    addresses::Email,
    domains::{Domain, OwnedDomains, Resemblance, ResemblanceKind},
    idna::{Idna, IdnaError},
};
#[cfg(feature = "security")]
pub use self::{
    bidi::Direction,
    cldr::*,
    names::{Checker, NameIndex, SignUp},
    report::{Problem, Rule},
    security::{
        ConfusableClass, IdentifierType, IdentifierTypes, LookalikeFinder, Lookalikes,
        MissingReleasesError, ParseRestrictionLevelError, ParseSkeletonError, RestrictionLevel,
        SecurityProfile, Skeleton, TextTooLongError,
    },
};
pub use self::{
    category::{GeneralCategory, IdentifierStatus},
    identifier::WhiteSpaceRole,
    releases::*,
    unicode::{ParseUnicodeError, Unicode},
};

/// The version of [`UNICODE`].
///
/// ```
/// assert!(identable::UNICODE_VERSION >= (9, 0, 0));
/// ```
pub const UNICODE_VERSION: (u8, u8, u8) = Unicode::NEWEST.version();

/// Reports whether `c` may start an identifier (XID_Start) in [`UNICODE`], the newest enabled release.
///
/// ```
/// assert!(identable::is_xid_start('é'));
/// ```
#[inline]
pub const fn is_xid_start(c: char) -> bool {
    Unicode::NEWEST.is_xid_start(c)
}

/// Reports whether `c` may continue an identifier (XID_Continue) in [`UNICODE`], the newest enabled
/// release.
///
/// ```
/// assert!(identable::is_xid_continue('7'));
/// ```
#[inline]
pub const fn is_xid_continue(c: char) -> bool {
    Unicode::NEWEST.is_xid_continue(c)
}
