//! Tables into the text of generated files.
//!
//! The output is the same on every platform and every day: it holds no date, no local path and
//! nothing in the order of a hash map.

mod cldr_crate;
mod legacy_crate;
mod listings;
mod module;
mod table_crate;

use proc_macro2::TokenStream;

pub use cldr_crate::cldr_crate;
pub use legacy_crate::legacy_crate;
pub use listings::listings;
pub use module::Arrays;
pub(crate) use module::Module;
pub use table_crate::{TABLES_FOLDER, character_names, table_crate};

/// The folders that hold generated files and nothing else.
pub const GENERATED_FOLDERS: [&str; 3] =
    [TABLES_FOLDER, "crates/identable/src/generated", "crates/identable-profile/src/generated"];

/// Text for one file of the checkout.
#[derive(Debug)]
pub struct Output {
    /// The path from the checkout's root, with `/` between its parts.
    pub path: String,
    /// How much of the file is generated.
    pub extent: Extent,
    /// The generated text.
    pub text: String,
}

/// How much of a file is generated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// All of it.
    Whole,
    /// The lines between the `@generated begin` and `@generated end` markers of this name.
    Region(&'static str),
}

impl Output {
    fn whole(path: impl Into<String>, text: String) -> Self {
        Self { path: path.into(), extent: Extent::Whole, text }
    }
}

/// Formats `tokens` as a source file below `header`, which is text because tokens lose `//` comments.
///
/// ```
/// let source = identable_generator::emit::rust_file("// @generated\n", quote::quote!(fn f() {}));
/// assert_eq!(source, "// @generated\n\nfn f() {}\n");
/// ```
///
/// # Panics
///
/// If `tokens` are not a Rust file, which is a fault in the caller and never in its input.
pub fn rust_file(header: &str, tokens: TokenStream) -> String {
    let file = syn::parse2(tokens).expect("generated tokens form a Rust file");
    format!("{header}\n{}", prettyplease::unparse(&file))
}

/// The first lines of a generated file, as comments that start with `mark`.
fn header(mark: &str, origin: &str) -> String {
    format!(
        "{mark} @generated from {origin}.\n\
         {mark} Edits here are overwritten: change the generator, then run `cargo xtask regenerate`.\n"
    )
}
