//! Turns Unicode's data files into identable's tables.
//!
//! The generator does not use the network or the disk. The caller passes in the text of the data files,
//! and gets back the text of the generated files. The work has five steps:
//!
//! | Step | Module | Result |
//! |---|---|---|
//! | name | [`release`] | which files a release has, where they are, and which rules it follows |
//! | parse | [`ucd`] | the records of a file |
//! | model | [`Model`] | a [`CodePointSet`] or a [`CodePointMap`] for each property |
//! | lay out | [`layout`] | tries and range arrays, each read back through `identable-core` |
//! | emit | [`emit`] | the files of a table crate, and of everything that lists releases |
//!
//! ```
//! use identable_generator::{layout::RangeSet, ucd::DataFile};
//!
//! let file = DataFile::new("PropList.txt", "0030..0039 ; Digit # ten of them\n");
//! let digits = &file.binary_properties()?["Digit"];
//! assert!(RangeSet::new(digits)?.reader().contains('7' as u32));
//! # Ok::<(), identable_generator::Error>(())
//! ```
//!
//! This crate is **internal** to identable, and any version may change its API.

mod catalog;
pub mod cldr;
mod code_points;
pub mod emit;
mod error;
pub mod layout;
pub mod legacy;
mod model;
pub mod release;
mod sources;
pub mod stability;
mod summary;
mod tables;
pub mod ucd;
mod version;

pub use catalog::{Catalog, CrateVersion, ScriptNames};
pub use code_points::{CODE_POINTS, CodePointMap, CodePointSet};
pub use error::{Error, Result};
pub use model::Model;
pub use sources::Sources;
pub use summary::Summary;
pub use version::{ParseVersionError, Version};
