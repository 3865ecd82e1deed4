//! A Rust module.
//!
//! Without the runtime it must compile on Rust 1.63. There a `const fn` cannot read a `static` or cut
//! a slice at an index, and there is no `let ... else`.

mod filters;
mod items;
mod lookups;
mod named;
mod rulebook;
mod scanner;
mod sets;

use identable::Unicode;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use self::items::Items;
use crate::{
    Profile,
    generate::{
        Module,
        model::{Model, compiled::Compiled},
    },
    profile::is_early,
    short_version,
};

/// How a module applies the rules on a whole name.
#[derive(Default)]
struct WholeName {
    /// What must all hold of `text` for it to be an identifier.
    conditions: Vec<TokenStream>,
    /// The feature of the runtime that the module needs, if it calls the runtime at all.
    feature: Option<&'static str>,
}

pub fn write(model: &Model<'_>) -> Module {
    let (scanners, mut items) = (model.token_scanners(), Items::default());
    let tables = Compiled::new(model, &scanners);
    let (major, minor, patch) = model.profile.unicode().version();
    let version = [major, minor, patch].map(Literal::u8_unsuffixed);
    items.add(quote! {
        /// The Unicode release that this module is pinned to.
        pub const UNICODE_VERSION: (u8, u8, u8) = (#(#version),*);
    });
    sets::add(&tables, &mut items);

    let rules = &model.profile.rules;
    let WholeName { conditions, feature } = match model.syntax_only {
        true => WholeName::default(),
        false if rules.security.is_declared || !rules.settings.is_empty() => {
            rulebook::add(model.profile, &mut items)
        }
        false => filters::add(model.profile, &mut items),
    };
    let dependency = feature.map(|feature| dependency(model.profile, feature));
    let constness = (dependency.is_none() || conditions.is_empty()).then(|| quote!(const));
    if model.has_identifier {
        items.add(quote! {
            /// Reports whether `text` is an identifier.
            #[inline]
            #[must_use]
            pub #constness fn is_identifier(text: &str) -> bool {
                !text.is_empty() && identifier_len(text) == text.len() #(&& #conditions)*
            }
        });
        scanner::add(model, &tables, &mut items);
    }
    if model.has_identifier || !scanners.is_empty() {
        items.add(scanner::split_first());
    }
    named::add(model, &scanners, &mut items);

    let mut header = model.header("//");
    if let Some(dependency) = &dependency {
        let user = if rules.security.is_declared { "The module" } else { "`is_identifier`" };
        header += &format!("\n//\n// {user} needs this dependency:\n//\n//     {dependency}");
    }
    let bytes = items.bytes;
    Module::new(format!("{header}\n\n{}", items.source()), bytes).depending_on(dependency)
}

/// The line of a manifest that has `feature` of the runtime, and just the releases of `profile`.
fn dependency(profile: &Profile, feature: &str) -> String {
    let earlier = profile.rulebook().earlier.iter().rev().map(|edition| edition.unicode);
    let releases = earlier.chain([profile.unicode()]);
    let features =
        releases.map(|release| format!("unicode-{}", short_version(release).replace('.', "-")));
    let features = Vec::from_iter(features.chain([feature.into()]));
    let version = concat!(env!("CARGO_PKG_VERSION_MAJOR"), ".", env!("CARGO_PKG_VERSION_MINOR"));
    format!(
        "identable = {{ version = \"{version}\", default-features = false, features = {features:?} }}"
    )
}

/// The name `stem`, with a release after it, as in `UNICODE_17_0`.
fn of_release(stem: &str, unicode: Unicode) -> proc_macro2::Ident {
    format_ident!("{stem}_{}", short_version(unicode).replace('.', "_"))
}

/// An expression for `unicode`.
fn release(unicode: Unicode) -> TokenStream {
    let constant = of_release("UNICODE", unicode);
    match is_early(unicode) {
        true => quote!(identable::policy::early(identable::#constant)),
        false => quote!(identable::#constant),
    }
}
