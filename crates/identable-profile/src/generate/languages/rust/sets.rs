//! The functions that test one character for its place in an identifier.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::{
    items::{Items, constant, number},
    lookups,
};
use crate::generate::model::{
    compiled::{Compiled, Trie},
    functions::Role,
};

pub fn add(tables: &Compiled, items: &mut Items) {
    tables.roles.iter().for_each(|(role, trie)| items.add(tests(role, trie.as_ref())));
    tables.lookups.iter().for_each(|lookup| items.add(lookups::function(lookup)));
    tables.arrays.iter().for_each(|array| items.array(array));
}

/// The leaf of `block` in a plane of the set `name`.
pub fn leaf(name: &str, trie: &Trie, plane: usize, block: TokenStream) -> TokenStream {
    let index = constant(&format!("{name}_{plane}"));
    let first = Some(trie.first_leaves[plane]).filter(|&first| first != 0).map(number).into_iter();
    quote!(#(#first +)* #index[#block] as usize)
}

fn tests(role: &Role, trie: Option<&Trie>) -> TokenStream {
    let doc = format!(" Reports whether `c` may {}.", role.doc);
    let (is, has) = (format_ident!("is_{}", role.name), format_ident!("has_{}", role.name));
    let flag = Literal::u32_unsuffixed(role.flag);
    let searched = quote!(flags(c) & #flag != 0);
    let body = trie.map_or(searched.clone(), |trie| {
        let low_flag = Literal::u8_unsuffixed(trie.low_flag);
        let basic = leaf(role.name, trie, 0, quote!(c as usize / 64));
        let supplementary = leaf(role.name, trie, 1, quote!(c as usize / 64 % 1024));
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
