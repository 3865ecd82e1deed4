//! The private functions that read a table.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::items::{constant, number};
use crate::generate::model::lookup::{Level, Lookup, Rest, Zone};

pub fn function(lookup: &Lookup) -> TokenStream {
    let (doc, name) = (format!(" {}.", lookup.doc), format_ident!("{}", lookup.name));
    let result = format_ident!("u{}", lookup.bits);
    let zones = lookup.zones.iter().map(|it| zone(it, lookup.bits));
    let [planes, starts, values, digits, places] =
        ["planes", "starts", "values", "digits", "places"]
            .map(|part| constant(&format!("{name}_{part}")));
    let rest = match lookup.rest {
        Rest::Zero => quote!(0),
        Rest::Search => quote! {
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
        },
        Rest::Stream { end, greatest, last_mark } => {
            let (end, last_mark) = (tokens(&format!("{end:#X}")), number(last_mark));
            let next_run = match [greatest, greatest + 1].map(Literal::u32_unsuffixed) {
                _ if greatest == 1 => quote!((1 - value, end + run + 1, 0)),
                [steps, count] => {
                    quote!(((value + 1 + run % #steps) % #count, end + run / #steps + 1, 0))
                }
            };
            quote! {
                if c >= #end {
                    return 0;
                }
                let mut mark = #last_mark;
                while #starts[mark] > c {
                    mark -= 1;
                }
                let (mut value, mut end, mut run) = (#values[mark] as u32, #starts[mark], 0);
                let mut at = #places[mark] as usize;
                while end <= c {
                    let digit = (#digits[at / 2] >> (at % 2 * 4)) as u32 & 15;
                    (run, at) = (run * 8 + digit % 8, at + 1);
                    if digit < 8 {
                        (value, end, run) = #next_run;
                    }
                }
                value as #result
            }
        }
    };
    let inline = (lookup.rest == Rest::Zero).then(|| quote!(#[inline]));
    quote! {
        #[doc = #doc]
        #inline
        const fn #name(c: u32) -> #result {
            #(#zones)*
            #rest
        }
    }
}

/// `bits` is the width of the result.
fn zone(zone: &Zone, bits: usize) -> TokenStream {
    let (end, start) = (tokens(&zone.end()), zone.start().map(|start| tokens(&start)).into_iter());
    let (upper, value) = match zone.levels.split_last() {
        Some((last, upper)) => (upper, load(last, bits)),
        None => (&[][..], tokens(&zone.value.to_string())),
    };
    let upper = upper.iter().map(|level| load(level, 32));
    quote! {
        if c < #end {
            #(let c = c - #start;)*
            #(let i = #upper;)*
            return #value;
        }
    }
}

/// What `level` gives, as an integer of `bits`.
fn load(level: &Level, bits: usize) -> TokenStream {
    let operand = |text: &str| if text.contains(' ') { format!("({text})") } else { text.into() };
    let (array, index) = (constant(&level.array.name), tokens(&operand(&level.index)));
    let cast = (level.array.bits != bits).then(|| format_ident!("u{bits}")).into_iter();
    let word = quote!(#array[#index as usize]);
    match &level.unpacking {
        Some((shift, mask)) => {
            let (shift, mask) = (tokens(&operand(shift)), Literal::u32_unsuffixed(*mask));
            quote!((#word >> #shift) #(as #cast)* & #mask)
        }
        None => quote!(#word #(as #cast)*),
    }
}

fn tokens(expression: &str) -> TokenStream {
    expression.parse().expect("the model's expressions are Rust")
}
