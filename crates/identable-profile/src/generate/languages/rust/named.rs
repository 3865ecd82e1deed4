//! The functions of a profile's sets, maps and tokens.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::items::{Items, constant, number};
use crate::{
    generate::{
        model::{
            Model,
            functions::{Map, Reading, Scanner},
        },
        text::title_case,
    },
    set::Class,
};

pub fn add(model: &Model<'_>, scanners: &[Scanner<'_>], items: &mut Items) {
    model.sets().into_iter().for_each(|name| items.add(set(name)));
    model.maps.iter().for_each(|it| items.add(map(it)));
    scanners.iter().for_each(|scanner| items.add(token(scanner)));
}

fn set(name: &str) -> TokenStream {
    let doc = format!(" Reports whether `c` is in the set `{name}`.");
    let (function, table) = (format_ident!("is_{name}"), format_ident!("{name}_set"));
    quote! {
        #[doc = #doc]
        #[inline]
        #[must_use]
        pub const fn #function(c: char) -> bool {
            #table(c as u32) != 0
        }
    }
}

fn map(map: &Map<'_>) -> TokenStream {
    let doc = format!(
        " Returns {}.",
        map.doc("`c`", "`None`").replace(map.property, &format!("`{}`", map.property))
    );
    let (name, table) = (format_ident!("{}", map.name), format_ident!("{}_map", map.name));
    let head = quote!(#[doc = #doc] #[inline] #[must_use] pub);
    match map.reading {
        // `char::from_u32` is not `const` in Rust 1.63.
        Reading::Offset(_) => {
            let offsets = constant(&format!("{name}_offsets"));
            quote! {
                #head fn #name(c: char) -> char {
                    char::from_u32((c as u32).wrapping_add(#offsets[#table(c as u32) as usize])).unwrap_or(c)
                }
            }
        }
        Reading::Ascii => quote! {
            #head const fn #name(c: char) -> char {
                match #table(c as u32) {
                    0 => c,
                    ascii => ascii as char,
                }
            }
        },
        Reading::Digit => quote! {
            #head const fn #name(c: char) -> Option<u8> {
                #table(c as u32).checked_sub(1)
            }
        },
        Reading::Enumerated(classes) => {
            let kind = format_ident!("{}", title_case(map.name));
            let variants = Vec::from_iter(classes.iter().map(variant));
            // With the last value as the default, the whole `match` compiles to one minimum.
            let (others, last) = variants.split_at(variants.len() - 1);
            let numbers = (0..others.len()).map(number);
            let declaration = enumeration(map, classes);
            quote! {
                #head const fn #name(c: char) -> #kind {
                    match #table(c as u32) {
                        #(#numbers => #kind::#others,)*
                        #(_ => #kind::#last,)*
                    }
                }

                #declaration
            }
        }
    }
}

fn variant(class: &Class) -> proc_macro2::Ident {
    format_ident!("{}", title_case(&class.name()))
}

fn enumeration(map: &Map<'_>, classes: &[Class]) -> TokenStream {
    let (doc, kind) =
        (format!(" A value of `{}`.", map.property), format_ident!("{}", title_case(map.name)));
    let variants = Vec::from_iter(classes.iter().map(variant));
    let docs = classes.iter().map(|class| format!(" `{}`", class.short));
    let names = classes.iter().map(|class| class.short);
    quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(clippy::enum_variant_names, clippy::upper_case_acronyms)]
        pub enum #kind {
            #(#[doc = #docs] #variants,)*
        }

        impl #kind {
            /// The short name of the value, as Unicode's files have it.
            #[must_use]
            pub const fn short_name(self) -> &'static str {
                match self {
                    #(Self::#variants => #names,)*
                }
            }
        }
    }
}

fn token(Scanner { name, columns, .. }: &Scanner<'_>) -> TokenStream {
    let doc =
        format!(" Returns the length in bytes of the `{name}` that `text` starts with, or 0.");
    let [function, column, step] =
        ["len", "column", "step"].map(|part| format_ident!("{name}_{part}"));
    let columns = number(*columns);
    quote! {
        #[doc = #doc]
        #[inline]
        #[must_use]
        pub const fn #function(text: &str) -> usize {
            let (mut rest, mut end, mut state) = (text.as_bytes(), 0, 1);
            while state != 0 {
                let (column, after) = match split_first(rest) {
                    Some((c, after)) => (#column(c) as u32, after),
                    None => (0, rest),
                };
                let step = #step(state * #columns + column) as u32;
                if step & 1 != 0 {
                    end = text.len() - rest.len();
                }
                (rest, state) = (after, step / 2);
            }
            end
        }
    }
}
