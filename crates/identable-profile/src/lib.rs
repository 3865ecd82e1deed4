//! Check names against a *profile*, or generate code from one. A profile is a few lines of TOML that say
//! what a valid name is.
//!
//! # For a lexer
//!
//! XID_Start and XID_Continue are Unicode's lists of the characters that may start and continue an
//! identifier. A `medial` character may stand only between two other characters.
//!
//! ```
//! use identable_profile::{Language, Profile};
//!
//! let profile: Profile = r#"
//!     name = "mylang"
//!     unicode = "17.0"
//!     start = '[\p{XID_Start}_$]'
//!     continue = '[\p{XID_Continue}$]'
//!     medial = '[\-]'
//! "#.parse()?;
//!
//! assert!(profile.is_identifier("$größe-max"));
//! assert_eq!(profile.check("a--b").problems()[0].range(), 1..2);
//!
//! let module = profile.generator().module(Language::JavaScript)?;
//! assert!(module.source().contains("export function isIdentifier"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # For user names
//!
//! Check a new name, and then store all its keys under a unique index. A *key* stands for how a name
//! looks, so two names that share a key could be mistaken for each other. If your server does not need to
//! load its profile at run time, use a generated [`Module`] instead. The module gives the same answers,
//! and needs only the small crate `identable`.
//!
//! ```
//! let profile: identable_profile::Profile = "extends = 'username'\nunicode = '18.0'".parse()?;
//! assert!(profile.check("größe.max").problems().is_empty());
//!
//! let taken = profile.keys("admin");
//! assert!(profile.keys("ADMlN").iter().any(|key| taken.contains(key)));
//! # Ok::<(), identable_profile::ProfileError>(())
//! ```
//!
//! [`Profile`] describes the profile file, and [`UnicodeSet`] describes the notation for sets of
//! characters. Every supported Unicode release is built in, and nothing is downloaded.
//!
//! This crate enables every release feature of `identable`. If your program uses both crates, the
//! functions at the root of `identable` therefore use the newest release. Constants that name a release,
//! such as `UNICODE_16_0`, are not affected.

mod generate;
mod keywords;
mod profile;
mod set;

/// The runtime crate, re-exported because its types appear in this crate's API.
pub use identable;

pub use generate::{Dialect, GenerateError, Generator, Language, Layout, Module, Pattern};
pub use profile::{Profile, ProfileError, ProfileFile, Token, Verdict};
pub use set::{CharMap, MapValue, ParseUnicodeSetError, UnicodeSet};

/// For identable's other crates, which are released in step with this one. Any version may change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::profile::{restore, snapshot};
}

/// The most bytes that a set expression may have.
const EXPRESSION_LIMIT: usize = 64 << 10;
/// How deep the brackets of a set expression may nest.
const NESTING_LIMIT: usize = 64;
/// The most bytes that a profile file may have.
const FILE_LIMIT: usize = 1 << 20;
/// The most files that may extend one another.
const EXTENDS_LIMIT: usize = 32;
/// The most bytes that a string in Start or Continue may have.
const STRING_LIMIT: usize = identable::policy::Syntax::STRING_LIMIT;

/// `17.0`, as people write a release.
fn short_version(unicode: identable::Unicode) -> String {
    let (major, minor, _) = unicode.version();
    format!("{major}.{minor}")
}
