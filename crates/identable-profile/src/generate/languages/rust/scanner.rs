//! `identifier_len`, and what it calls.
//!
//! Strings are searched for as `Profile` does it. An automaton has a limit on its size, and
//! `Profile::generate` cannot fail.

use identable_core::IdentifierTrie;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{items::Items, sets::leaf};
use crate::{
    generate::model::{
        Model,
        compiled::{Compiled, Trie},
    },
    profile::Sets,
};

pub fn add(model: &Model<'_>, tables: &Compiled, items: &mut Items) {
    let (body, helpers) = match model.syntax.has_strings() {
        true => with_strings(model, items),
        false => (plain(model), tables.continue_trie().map_or_else(skip_ascii, skip_run)),
    };
    items.add(quote! {
        /// Returns the length in bytes of the identifier that `text` starts with, or 0.
        ///
        /// This is the lexer's view. Any rule on a whole identifier is for [`is_identifier`].
        #[inline]
        #[must_use]
        pub const fn identifier_len(text: &str) -> usize {
            #body
        }

        #helpers
    });
}

pub fn split_first() -> TokenStream {
    quote! {
        /// The first code point of some UTF-8, and the bytes after it.
        #[inline]
        const fn split_first(bytes: &[u8]) -> Option<(u32, &[u8])> {
            const fn join(high: u32, continuation: u8) -> u32 {
                (high << 6) | (continuation as u32 & 0x3F)
            }
            Some(match *bytes {
                [lead @ 0..=0x7F, ref rest @ ..] => (lead as u32, rest),
                [lead @ 0..=0xDF, last, ref rest @ ..] => (join(lead as u32 & 0x1F, last), rest),
                [lead @ 0..=0xEF, second, last, ref rest @ ..] => {
                    (join(join(lead as u32 & 0x0F, second), last), rest)
                }
                [lead, second, third, last, ref rest @ ..] => {
                    (join(join(join(lead as u32 & 0x07, second), third), last), rest)
                }
                _ => return None,
            })
        }
    }
}

fn plain(model: &Model<'_>) -> TokenStream {
    let medial = model.has_medial().then(|| {
        quote! {
            Some((c, after)) if has_medial(c) => match split_first(after) {
                Some((c, after)) if has_continue(c) => (c, after),
                _ => break,
            },
        }
    });
    let needs_continue = model.syntax.needs_continue;
    let note_start = needs_continue.then(|| quote!(let after_start = rest.len();));
    let refuse_start = needs_continue.then(|| {
        quote!(if rest.len() == after_start {
            return 0;
        })
    });
    let last = model.has_final().then(|| {
        quote! {
            rest = match split_first(rest) {
                Some((c, after)) if has_final(c) => after,
                _ => rest,
            };
        }
    });
    quote! {
        let (mut c, mut rest) = match split_first(text.as_bytes()) {
            Some((c, after)) if has_start(c) => (c, after),
            _ => return 0,
        };
        #note_start
        loop {
            rest = skip_run(c, rest);
            (c, rest) = match split_first(rest) {
                Some((c, after)) if has_continue(c) => (c, after),
                #medial
                _ => break,
            };
        }
        #refuse_start
        #last
        text.len() - rest.len()
    }
}

fn skip_ascii() -> TokenStream {
    quote! {
        /// Passes over ASCII Continue characters after one that is ASCII, faster than by decoding each.
        #[inline]
        const fn skip_run(c: u32, mut rest: &[u8]) -> &[u8] {
            while let [byte @ 0..=0x7F, ref after @ ..] = *rest {
                if c > 0x7F || !has_continue(byte as u32) {
                    break;
                }
                rest = after;
            }
            rest
        }
    }
}

fn skip_run(trie: &Trie) -> TokenStream {
    const { assert!(IdentifierTrie::CONTINUE == 0x80, "`skip_run` takes the flag for the top bit") };
    let [basic, supplementary] = [0, 1].map(|plane| leaf("continue", trie, plane, quote!(block)));
    quote! {
        /// Passes over Continue characters of the width that is likely after `c`, faster than by decoding
        /// each. That is its own width, but ASCII after a Latin letter or an accent.
        #[inline]
        const fn skip_run(c: u32, mut rest: &[u8]) -> &[u8] {
            if c < 0x370 {
                while let [byte, ref after @ ..] = *rest {
                    if LOW[byte as usize] & !byte < 0x80 {
                        break;
                    }
                    rest = after;
                }
            } else if c < 0x800 {
                while let [lead @ 0xC0..=0xDF, last, ref after @ ..] = *rest {
                    if LOW[((lead as usize & 0x1F) << 6) | (last as usize & 0x3F)] < 0x80 {
                        break;
                    }
                    rest = after;
                }
            } else if c < 0x1_0000 {
                while let [lead @ 0xE0..=0xEF, middle, last, ref after @ ..] = *rest {
                    let block = ((lead as usize & 0x0F) << 6) | (middle as usize & 0x3F);
                    if (LEAVES[#basic] >> (last % 64)) & 1 == 0 {
                        break;
                    }
                    rest = after;
                }
            } else {
                while let [0xF0, second @ 0x90..=0x9F, third, last, ref after @ ..] = *rest {
                    let block = ((second as usize & 0x0F) << 6) | (third as usize & 0x3F);
                    if (LEAVES[#supplementary] >> (last % 64)) & 1 == 0 {
                        break;
                    }
                    rest = after;
                }
            }
            rest
        }
    }
}

/// The names of the strings of Start and of Continue.
fn string_lists(syntax: &Sets, items: &mut Items) -> [Ident; 2] {
    [&syntax.start, &syntax.continuing]
        .map(|set| items.list("Strings that count as one character, sorted.", set.strings()))
}

/// The body of `identifier_len`, and its helpers.
fn with_strings(model: &Model<'_>, items: &mut Items) -> (TokenStream, TokenStream) {
    let syntax = &model.syntax;
    let [start, continuing] = string_lists(syntax, items);
    let refuse_reserved = (!syntax.reserved.is_empty()).then(|| {
        let reserved = items.list("Strings with syntactic use, sorted.", syntax.reserved.strings());
        quote!(if string_ends(#reserved, bytes) != 0 { return 0; })
    });
    let member_ends = |test, strings| {
        quote! {
            #refuse_reserved
            match split_first(bytes) {
                Some((c, after)) => ((#test(c) as u64) << (bytes.len() - after.len())) | string_ends(#strings, bytes),
                None => 0,
            }
        }
    };
    let (start_ends, continue_ends) =
        (member_ends(quote!(has_start), start), member_ends(quote!(has_continue), continuing));
    let medial = model.has_medial().then(|| {
        quote! {
            if let Some((c, after)) = split_first(rest) {
                ahead |= (has_medial(c) as u64 * continue_ends(after)) << (rest.len() - after.len());
            }
        }
    });
    let ends = if syntax.needs_continue { quote!(ahead) } else { quote!((starts | ahead)) };
    let last = model.has_final().then(|| {
        quote! {
            end += match split_first(rest) {
                Some((c, after)) if has_final(c) => rest.len() - after.len(),
                _ => 0,
            };
        }
    });
    let body = quote! {
        let (mut rest, mut end) = (text.as_bytes(), 0);
        let (mut starts, mut ahead) = (start_ends(rest), 0_u64);
        while let [_, ref after @ ..] = *rest {
            if (starts | ahead) >> 1 == 0 {
                break;
            }
            (rest, starts, ahead) = (after, starts >> 1, ahead >> 1);
            if (starts | ahead) & 1 != 0 {
                ahead |= continue_ends(rest);
                #medial
            }
            if #ends & 1 != 0 {
                end = text.len() - rest.len();
                #last
            }
        }
        end
    };
    let helpers = quote! {
        /// A bit for the length of each member of Start that `bytes` starts with. The longest is not
        /// always the one to take, so all are followed.
        const fn start_ends(bytes: &[u8]) -> u64 {
            #start_ends
        }

        /// The same, for Continue.
        const fn continue_ends(bytes: &[u8]) -> u64 {
            #continue_ends
        }

        /// A bit for the length of each of the sorted `strings` that `bytes` starts with.
        const fn string_ends(strings: &[&str], bytes: &[u8]) -> u64 {
            let (mut ends, mut at, mut low, mut high) = (0, 0, 0, strings.len());
            while at < bytes.len() && low < high {
                low = first_from(strings, low, high, at, bytes[at] as u16);
                high = first_from(strings, low, high, at, bytes[at] as u16 + 1);
                at += 1;
                if low < high && strings[low].len() == at {
                    ends |= 1 << at;
                }
            }
            ends
        }

        /// The first of `strings[low..high]`, which agree before `at`, with at least `byte` there.
        const fn first_from(strings: &[&str], mut low: usize, mut high: usize, at: usize, byte: u16) -> usize {
            while low < high {
                let middle = low + (high - low) / 2;
                let bytes = strings[middle].as_bytes();
                if at >= bytes.len() || (bytes[at] as u16) < byte {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            low
        }
    };
    (body, helpers)
}
