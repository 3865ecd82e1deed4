//! A Rust module.
//!
//! Without the runtime it must compile on Rust 1.63. There a `const fn` cannot read a `static` or cut
//! a slice at an index, and there is no `let ... else`.

mod items;
mod policy;
mod rules;
mod scanner;
mod sets;

use proc_macro2::Literal;
use quote::quote;

use self::{items::Items, rules::WholeName};
use crate::generate::{
    Module,
    model::{Model, tables::Tables},
};

pub fn write(model: &Model<'_>) -> Module {
    let (tables, mut items) = (Tables::new(model, None), Items::default());
    let (major, minor, patch) = model.profile.unicode().version();
    let version = [major, minor, patch].map(Literal::u8_unsuffixed);
    items.add(quote! {
        /// The Unicode release that this module is pinned to.
        pub const UNICODE_VERSION: (u8, u8, u8) = (#(#version),*);
    });
    sets::add(&tables, &mut items);

    let WholeName { conditions, dependency } = match model.syntax_only {
        true => WholeName::default(),
        false => rules::add(model.profile, &mut items),
    };
    let constness = dependency.is_none().then(|| quote!(const));
    items.add(quote! {
        /// Reports whether `text` is an identifier.
        #[inline]
        #[must_use]
        pub #constness fn is_identifier(text: &str) -> bool {
            !text.is_empty() && identifier_len(text) == text.len() #(&& #conditions)*
        }
    });
    scanner::add(model, &tables, &mut items);

    let mut header = model.header("//");
    if let Some(dependency) = &dependency {
        header +=
            &format!("\n//\n// `is_identifier` needs this dependency:\n//\n//     {dependency}");
    }
    let bytes = items.bytes;
    Module::new(format!("{header}\n\n{}", items.source()), bytes).depending_on(dependency)
}
