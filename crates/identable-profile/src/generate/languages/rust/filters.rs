//! The filters on case and on normalization, as conditions in `is_identifier`.
//!
//! This is for a profile that has no other rule on a whole name. Its module then needs at most the
//! runtime's normalization, where a [`rulebook`](super::rulebook) needs all of `security`.

use identable::policy::Span;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{WholeName, items::Items, of_release, release};
use crate::{
    Profile,
    profile::{Rules, is_early},
    short_version,
};

struct Conditions<'a> {
    items: &'a mut Items,
    /// The helpers that the conditions so far call.
    calls_has_any: bool,
    calls_in_ranges: bool,
}

pub fn add(profile: &Profile, items: &mut Items) -> WholeName {
    let own = &profile.rules;
    let normalizes = own.normalization_filters().next().is_some();
    // Every release has the same kinds of rule, so if this one has none, the sets say it all.
    if !normalizes && own.case_filter().is_none() {
        return WholeName::default();
    }
    let mut conditions = Conditions { items, calls_has_any: false, calls_in_ranges: false };
    let (mut calls, book) = (vec![conditions.function(own)], profile.rulebook());
    for (rules, edition) in profile.span.iter().flat_map(|span| &span.earlier).zip(book.earlier) {
        let call = conditions.function(rules);
        calls.push(match edition.unknown.flips() {
            [] => call,
            unknown => {
                let doc = "Characters that an earlier release's rules do not vouch for.";
                let is_known = conditions.has_none(doc, unknown);
                quote!((#is_known && #call))
            }
        });
    }
    conditions.finish();
    if book.span == Span::Stable && calls.len() > 1 {
        calls = vec![quote!((#(#calls)||*))];
    }
    // Only with `security` can a module name an early release as a `Unicode`.
    let oldest = book.earlier.last().unwrap_or(book.own).unicode;
    let feature = if is_early(oldest) { "security" } else { "normalization" };
    WholeName { conditions: calls, feature: normalizes.then_some(feature) }
}

impl Conditions<'_> {
    /// Adds a function for the rules of one release, and returns a call of it.
    fn function(&mut self, rules: &Rules) -> TokenStream {
        let mut conditions = Vec::new();
        if let Some(case) = rules.case_filter() {
            let unfolded = case.unfolded.code_points.flips();
            conditions.push(self.has_none("The characters that are not case-folded.", unfolded));
        }
        for filter in rules.normalization_filters() {
            let test = format_ident!("is_{}", filter.form.change().name().to_lowercase());
            conditions.push(match filter.except.code_points.flips() {
                [] => quote!(U.#test(text)),
                except => {
                    self.calls_in_ranges = true;
                    let doc = "The characters that are excluded from normalization.";
                    let except = self.items.set(doc, except);
                    quote!(text.split(|c| in_ranges(#except, c as u32)).all(|run| U.#test(run)))
                }
            });
        }
        let doc = format!(
            " The rules on a whole identifier, in Unicode {}.",
            short_version(rules.unicode)
        );
        let (name, release) = (of_release("meets_rules_of", rules.unicode), release(rules.unicode));
        let (constness, release) = match rules.normalization_filters().next() {
            Some(_) => (quote!(), quote!(const U: identable::Unicode = #release;)),
            None => (quote!(const), quote!()),
        };
        self.items.add(quote! {
            #[doc = #doc]
            #constness fn #name(text: &str) -> bool {
                #release
                #(#conditions)&&*
            }
        });
        quote!(#name(text))
    }

    fn has_none(&mut self, doc: &str, flips: &[u32]) -> TokenStream {
        (self.calls_has_any, self.calls_in_ranges) = (true, true);
        let set = self.items.set(doc, flips);
        quote!(!has_any(#set, text))
    }

    /// Adds the helpers that the conditions call.
    fn finish(self) {
        if self.calls_has_any {
            self.items.add(quote! {
                /// Reports whether `text` has a character of `set`.
                const fn has_any(set: &[u32], text: &str) -> bool {
                    let mut rest = text.as_bytes();
                    while let Some((c, after)) = split_first(rest) {
                        if in_ranges(set, c) {
                            return true;
                        }
                        rest = after;
                    }
                    false
                }
            });
        }
        if self.calls_in_ranges {
            self.items.add(quote! {
                /// Reports whether `c` is in a set, given as the sorted points at which membership flips.
                const fn in_ranges(flips: &[u32], c: u32) -> bool {
                    let (mut low, mut high) = (0, flips.len());
                    while low < high {
                        let middle = low + (high - low) / 2;
                        if flips[middle] <= c {
                            low = middle + 1;
                        } else {
                            high = middle;
                        }
                    }
                    low % 2 == 1
                }
            });
        }
    }
}
