//! What identable's command and libraries share when they write for a person or for a program.
//!
//! ```
//! use identable_output::{escape, json::Verdict};
//!
//! assert_eq!(escape::json(&Verdict::new(&[])), r#"{"ok":true,"problems":[]}"#);
//! assert_eq!(escape::quoted("a\u{200B}"), r#""a\u{200B}""#);
//! ```
//!
//! The crate is **internal** to identable: any version may change it.

mod diagnostic;
pub mod escape;
pub mod foreign;
pub mod json;
pub mod style;

pub use diagnostic::Diagnostic;

/// Writes `number` with its digits in threes, as in `1,234,567`.
pub fn grouped(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}
