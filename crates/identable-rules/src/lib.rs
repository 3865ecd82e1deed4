//! A profile's rules as plain data: every set is evaluated, and every `extends` is followed.
//!
//! A loaded profile sets up the runtime from a [`Recipe`], and `generate` writes the same recipe into its
//! JSON. So the JavaScript library, which reads that JSON, gives the same answers with no set parser.
//!
//! ```
//! let recipe = identable_rules::Recipe { max_length: Some(30), ..Default::default() };
//! let comparison = recipe.comparison(identable::UNICODE_18_0);
//! assert_eq!(recipe.settings(&comparison)[0].key(), "security.max-length");
//! ```
//!
//! The crate is **internal** to identable: any version may change it. The JSON is a stored format.

#![allow(missing_docs)]

mod document;
mod flags;
mod forms;
mod recipe;
mod setting;
mod values;

pub use document::Document;
pub use flags::Flags;
pub use forms::{Folding, Form};
pub use recipe::{Alphabets, Caseless, Folded, Normalized, Recipe};
pub use setting::Setting;
pub use values::{Chars, Parsed};

/// The most look-alikes that a site may add.
pub const CONFUSABLES_LIMIT: usize = 1024;

/// The most bytes that one of them may have.
pub const CONFUSABLE_LIMIT: usize = 32;

/// What is wrong with a group of texts that a site says look alike, and the remedy.
pub fn fault_of_confusables(group: &[String]) -> Option<(String, &'static str)> {
    if group.len() < 2 {
        let cause = "a look-alike needs something to look like";
        return Some((cause.into(), r#"list both, as in ["vv", "w"]"#));
    }
    group.iter().any(|text| text.is_empty() || text.len() > CONFUSABLE_LIMIT).then(|| {
        let cause = format!("a look-alike must have 1 to {CONFUSABLE_LIMIT} bytes");
        (cause, "list only the parts that differ")
    })
}
