//! The one reader of the Unicode Character Database's file format (UAX #44, section 4.2).
//!
//! It is strict: a line that it cannot read is an error with the file and line, never skipped.

mod aliases;
mod header;
mod property;
mod record;
mod unicode_data;

pub use aliases::{Aliases, ValueNames, loose};
pub use header::{final_version_in_readme, stated_version};
pub use record::{DataFile, Record};
pub use unicode_data::{Character, Decomposition};
