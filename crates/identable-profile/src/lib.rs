//! Say in a few lines of TOML what a valid name is. Then check names against that *profile*, or
//! generate code from it.
//!
//! # For a lexer
//!
//! XID_Start and XID_Continue are Unicode's lists of what may start and continue an identifier. A
//! `medial` character may stand only between two others.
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
//! Check a new name, and then store all its keys under a unique index. Two names could be mistaken
//! for each other if they share one. A server that does not load its profile at run time can do the same
//! with a generated [`Module`], which needs only the small crate `identable`.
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
//! [`Profile`] describes the file, and [`UnicodeSet`] the notation of its sets. Every release is built
//! in, and nothing is downloaded.
//!
//! This crate turns on every release of `identable`, so in a program that links both, the root of
//! that crate follows the newest. Its constants answer as before.

mod generate;
mod keywords;
mod profile;
mod set;

/// The runtime, whose types are in this crate's signatures.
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
