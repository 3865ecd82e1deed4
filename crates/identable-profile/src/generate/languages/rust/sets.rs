//! The functions that test one character.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::items::{Items, constant, number};
use crate::generate::model::tables::{Search, Set, Tables, Trie};

pub fn add(tables: &Tables, items: &mut Items) {
    tables.sets.iter().for_each(|set| items.add(tests(set)));
    tables.searches.iter().for_each(|search| items.add(function(search)));
    tables.arrays.iter().for_each(|array| items.array(array));
}

/// The leaf of `block` in a plane of the set `name`.
pub fn leaf(name: &str, trie: &Trie, plane: usize, block: TokenStream) -> TokenStream {
    let index = constant(&format!("{name}_{plane}"));
    let first = Some(trie.first_leaves[plane]).filter(|&first| first != 0).map(number).into_iter();
    quote!(#(#first +)* #index[#block] as usize)
}

fn tests(set: &Set) -> TokenStream {
    let doc = format!(" Reports whether `c` may {}.", set.doc);
    let (is, has) = (format_ident!("is_{}", set.name), format_ident!("has_{}", set.name));
    let flag = Literal::u32_unsuffixed(set.flag);
    let searched = quote!(flags(c) & #flag != 0);
    let body = set.trie.as_ref().map_or(searched.clone(), |trie| {
        let low_flag = Literal::u8_unsuffixed(trie.low_flag);
        let basic = leaf(set.name, trie, 0, quote!(c as usize / 64));
        let supplementary = leaf(set.name, trie, 1, quote!(c as usize / 64 % 1024));
        quote! {
            if c < 0x800 {
                return LOW[c as usize] & #low_flag != 0;
            }
            let leaf = if c < 0x1_0000 {
                #basic
            } else if c < 0x2_0000 {
                #supplementary
            } else {
                return #searched;
            };
            (LEAVES[leaf] >> (c % 64)) & 1 != 0
        }
    });
    quote! {
        #[doc = #doc]
        #[inline]
        #[must_use]
        pub const fn #is(c: char) -> bool {
            #has(c as u32)
        }

        #[inline]
        const fn #has(c: u32) -> bool {
            #body
        }
    }
}

fn function(search: &Search) -> TokenStream {
    let (doc, name) = (format!(" {}.", search.doc), format_ident!("{}", search.name));
    let [ascii, planes, starts, values] =
        ["ascii", "planes", "starts", "values"].map(|part| constant(&format!("{name}_{part}")));
    let shortcut = search.has_ascii.then(|| quote!(if c < 0x80 { return #ascii[c as usize]; }));
    quote! {
        #[doc = #doc]
        const fn #name(c: u32) -> u8 {
            #shortcut
            let plane = c as usize >> 16;
            let (mut low, mut high) = (#planes[plane] as usize, #planes[plane + 1] as usize);
            while high - low > 1 {
                let middle = low + (high - low) / 2;
                if #starts[middle] as u32 <= c & 0xFFFF {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            #values[low]
        }
    }
}
