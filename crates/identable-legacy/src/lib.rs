//! Spoof detection as it was in 2006: UTS #39, revision 1, on Unicode 5.0.
//!
//! **These mechanisms are withdrawn, so do not use them in a new system.** This crate lets a registry or
//! a language that was specified against them reproduce its answers. For anything else, use `identable`.
//!
//! ```
//! use identable_legacy::{Case, ConfusableClass, IdnProfile, confusable_class};
//!
//! assert!(IdnProfile::StrictInput.accepts("Bücher"));
//! assert!(!IdnProfile::Output.accepts("BÜCHER"));
//! // The second is all Cyrillic.
//! let class = confusable_class(Case::Lower, "scope", "\u{455}\u{441}\u{43E}\u{440}\u{435}");
//! assert_eq!(class, Some(ConfusableClass::WholeScript));
//! ```
//!
//! The crate is `no_std`, and needs an allocator. Its answers do not depend on which release features of
//! `identable` are enabled.

#![no_std]

extern crate alloc;

mod confusables;
mod profiles;
mod scripts;
mod text;

pub use confusables::{Case, Table, confusable_class, single_script_confusable};
pub use identable::{ConfusableClass, Script, ScriptSet};
pub use profiles::{IdnProfile, Status, is_general_identifier, remap_apostrophes, status};
pub use scripts::{is_mixed_script, is_mixed_script_confusable, whole_script_confusables};
