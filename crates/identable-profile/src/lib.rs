//! Identifier profiles (UAX #31) in a few lines of TOML, and code generated from them.
//!
//! ```
//! use identable_profile::{Layout, Profile};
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
//! assert!(profile.generate(Layout::Tries).source().contains("pub const fn is_start"));
//! # Ok::<(), identable_profile::ProfileError>(())
//! ```
//!
//! [`Profile`] describes the file, and [`UnicodeSet`] the notation of its sets. Every release is built
//! in, and nothing is downloaded.
//!
//! This crate turns on every release of `identable`, so in a program that links both, the root of
//! that crate follows the newest. Its constants answer as before.

mod generate;
mod profile;
mod set;

/// The runtime, whose types are in this crate's signatures.
pub use identable;

pub use generate::{Dialect, GenerateError, Generator, Language, Layout, Module, Pattern};
pub use profile::{Profile, ProfileError, ProfileFile, Verdict};
pub use set::{ParseUnicodeSetError, UnicodeSet};

/// The most bytes that a set expression may have.
const EXPRESSION_LIMIT: usize = 64 << 10;
/// How deep the brackets of a set expression may nest.
const NESTING_LIMIT: usize = 64;
/// The most bytes that a profile file may have.
const FILE_LIMIT: usize = 1 << 20;
/// The most bytes that a string in Start or Continue may have. With a Medial character before it,
/// its end must fit a 64-bit mask.
const STRING_LIMIT: usize = 56;
/// The most texts that `confusables` may list, and the most bytes of one.
const CONFUSABLES_LIMIT: usize = 1024;
const CONFUSABLE_LIMIT: usize = 32;

/// `17.0`, as people write a release.
fn short_version(unicode: identable::Unicode) -> String {
    let (major, minor, _) = unicode.version();
    format!("{major}.{minor}")
}
