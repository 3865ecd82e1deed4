//! Unicode identifiers, user names and domain names, pinned to the Unicode version that you name.
//!
//! Turn on the feature of a release, and use its constant. No other feature, in your crate or in any
//! other, changes what that constant answers. The crate is `no_std`, and a program links only the
//! releases that it names.
//!
//! ```toml
//! identable = { version = "0.1", default-features = false, features = ["unicode-18-0", "idna"] }
//! ```
//!
//! # In a lexer
//!
//! Unicode lists the characters that may start an identifier, XID_Start, and those that may continue
//! one, XID_Continue. Such facts about text are methods of [`Unicode`].
//!
//! ```
//! const U: identable::Unicode = identable::UNICODE_18_0;
//!
//! assert!(U.is_identifier("größe"));
//! assert_eq!(U.identifier_len("größe = 1"), "größe".len());
//! ```
//!
//! If your language also has `$` or `-` in names, the crate `identable-profile` generates a module for it.
//!
//! # Names from strangers
//!
//! A `Checker` says what is wrong with a name. It also gives the name's *keys*, which stand for how it
//! looks: two names could be mistaken for each other if they share one.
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
//! It checks domain names and email addresses too.
//!
//! ```
//! # #[cfg(feature = "idna")] {
//! let checker = identable::Checker::new(identable::UNICODE_18_0);
//! assert_eq!(checker.domain("Bücher.example").ascii(), Some("xn--bcher-kva.example"));
//! assert!(checker.domain("paypa1.com").imitates(&checker.domain("paypal.com")));
//! # }
//! ```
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
//! | `scripts` | yes | the scripts of characters and of text, such as Latin or Greek (UAX #24) |
//! | `normalization` | yes | the normalization forms and case folding; needs an allocator, whichever crate turns it on |
//! | `security` | yes | `Checker`, skeletons and the other spoof checks (UTS #39), with the two above |
//! | `cldr-NN`, `all-cldr-releases` | | the constant `CLDR_NN`, with the alphabets of languages |
//! | `idna` | | domain names (UTS #46) and email addresses, with `security` |
//! | `precis` | | the IETF's rules for usernames, passwords and nicknames, with `security` |
//! | `serde` | | `Serialize` and `Deserialize` for skeletons |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(docsrs, allow(unexpected_cfgs, reason = "`unicode-5-2` is made on request"))]

#[cfg(feature = "normalization")]
extern crate alloc;
#[cfg(test)]
extern crate std;

#[macro_use]
mod unicode;

// The lower floor has the mechanisms of each standard, and never uses the upper one.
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

// The upper floor has the jobs that combine those mechanisms.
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
