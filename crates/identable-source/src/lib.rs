//! Finds source code that looks different from what it does: reordered text, invisible text, and names
//! that look like other names.
//!
//! ```
//! use identable_source::{Language, Rule, Scanner, identable::UNICODE_18_0};
//!
//! let scanner = Scanner::new(UNICODE_18_0);
//! let python = Language::of_path("client.py");
//! assert!(scanner.scan(python, "json_ответ = 1").is_empty());
//!
//! let findings = scanner.scan(python, "js\u{43E}n_reply = 1"); // CYRILLIC SMALL LETTER O
//! assert_eq!((findings[0].rule(), findings[0].range()), (Rule::MixedScript, 2..4));
//! println!("{}", findings[0]);
//! ```
//!
//! [`Rule`] lists what a scan finds. The rules are based on UTS #55, but this crate does not claim to
//! conform to that standard. This crate reads no files. To walk folders and write reports, use the crate
//! `identable-scan`.
//!
//! The severity of a finding depends on where its characters are. For example, a zero-width space is an
//! error in a name, but only a note in a comment.

mod checks;
mod finding;
#[doc(hidden)]
pub mod internal;
mod language;
mod lexer;
mod message;
mod notebook;
mod repair;
mod rule;
mod scanner;
mod waivers;

/// The runtime crate, re-exported so that you can name a Unicode release for a [`Scanner`].
pub use identable;

pub use finding::Finding;
pub use language::Language;
pub use rule::{ParseRuleError, Rule, Severity};
pub use scanner::Scanner;
