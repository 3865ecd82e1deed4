//! Finds source code that reads one way and runs another: text that is reordered, text that cannot
//! be seen, and names that look like other names.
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
//! [`Rule`] lists what it finds. The rules are based on UTS #55, and no conformance to it is claimed.
//! The crate reads no files. The crate `identable-scan` walks folders, and writes reports.
//!
//! A finding is graded by what its characters could do where they stand. A zero-width space is an error
//! in a name, and only a note in a comment.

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

/// The runtime, whose releases a [`Scanner`] takes.
pub use identable;

pub use finding::Finding;
pub use language::Language;
pub use rule::{ParseRuleError, Rule, Severity};
pub use scanner::Scanner;
