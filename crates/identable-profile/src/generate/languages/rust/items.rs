//! The items of a Rust module, as they are gathered.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use syn::{Item, Visibility, parse_quote};

use crate::generate::model::array::Array;

#[derive(Default)]
pub struct Items {
    functions: TokenStream,
    tables: TokenStream,
    /// The names of the sets and lists that have a table, which equal ones share.
    sets: HashMap<Vec<u32>, Ident>,
    lists: HashMap<Vec<String>, Ident>,
    pub bytes: usize,
}

impl Items {
    pub fn add(&mut self, items: TokenStream) {
        self.functions.extend(items);
    }

    pub fn array(&mut self, array: &Array) {
        self.bytes += array.bytes();
        let word = format_ident!("u{}", array.bits);
        self.table(&constant(&array.name), &array.doc, quote!(#word), array.literals());
    }

    /// Returns the name of a table of the points at which membership `flips`.
    pub fn set(&mut self, doc: &str, flips: &[u32]) -> Ident {
        if !self.sets.contains_key(flips) {
            let name = format_ident!("SET_{}", self.sets.len());
            self.bytes += size_of_val(flips);
            self.table(&name, doc, quote!(u32), flips.iter().map(|flip| format!("{flip:#X}")));
            self.sets.insert(flips.into(), name);
        }
        self.sets[flips].clone()
    }

    /// Returns the name of a table of `strings`.
    pub fn list<'a>(&mut self, doc: &str, strings: impl Iterator<Item = &'a str>) -> Ident {
        let strings = Vec::from_iter(strings.map(String::from));
        if !self.lists.contains_key(&strings) {
            let name = format_ident!("LIST_{}", self.lists.len());
            self.bytes +=
                strings.iter().map(|text| text.len() + size_of::<[u64; 2]>()).sum::<usize>();
            // `Literal::string` escapes by the compiler's own Unicode version, so its output would drift.
            let literals = strings.iter().map(|text| format!("\"{}\"", text.escape_default()));
            self.table(&name, doc, quote!(&str), literals);
            self.lists.insert(strings.clone(), name);
        }
        self.lists[&strings].clone()
    }

    fn table(
        &mut self,
        name: &Ident,
        doc: &str,
        item: TokenStream,
        literals: impl Iterator<Item = String>,
    ) {
        let literals: Vec<Literal> = literals
            .map(|text| text.parse().expect("numbers and escaped strings are literals"))
            .collect();
        let (doc, len) = (format!(" {doc}"), number(literals.len()));
        self.tables.extend(quote! {
            #[doc = #doc]
            #[allow(clippy::unreadable_literal)]
            const #name: &[#item; #len] = &[#(#literals),*];
        });
    }

    /// The public items, then the other functions, then the tables.
    pub fn source(self) -> String {
        let Self { functions, tables, .. } = self;
        let mut file: syn::File = parse_quote!(#functions #tables);
        let mut items = Vec::new();
        for mut item in std::mem::take(&mut file.items) {
            let (attributes, visibility) = match &mut item {
                Item::Fn(item) => (&mut item.attrs, &item.vis),
                Item::Const(item) => (&mut item.attrs, &item.vis),
                Item::Static(item) => (&mut item.attrs, &item.vis),
                Item::Enum(item) => (&mut item.attrs, &item.vis),
                // Each is for a public enum, and stays beside it.
                Item::Impl(item) => (&mut item.attrs, &parse_quote!(pub)),
                _ => unreachable!("a module has no other kind of item"),
            };
            let is_public = matches!(visibility, Visibility::Public(_));
            attributes.extend(is_public.then(|| parse_quote!(#[allow(dead_code)])));
            // Formatting the file would make `generate --check` find it stale.
            attributes.push(parse_quote!(#[rustfmt::skip]));
            file.items = vec![item];
            items.push((is_public, prettyplease::unparse(&file)));
        }
        items.sort_by_key(|&(is_public, _)| !is_public);
        Vec::from_iter(items.into_iter().map(|(_, text)| text)).join("\n")
    }
}

/// The name of an array of the model's.
pub fn constant(name: &str) -> Ident {
    format_ident!("{}", name.to_uppercase())
}

/// `7`, not `7usize`.
pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}
