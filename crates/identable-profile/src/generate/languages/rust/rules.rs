//! The rules on a whole name, as conditions in `is_identifier`.

use identable::{Unicode, internal};
use identable_core::JOINERS;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{
    items::{Items, number},
    policy,
    scanner::string_lists,
};
use crate::{
    Profile, STRING_LIMIT,
    profile::{Rules, SpanKind, Syntax},
    short_version,
};

/// How much of the runtime a module calls.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd, Eq, Ord)]
enum Runtime {
    #[default]
    Unused,
    Normalization,
    Security,
}

#[derive(Default)]
pub struct WholeName {
    /// What must all hold of `text`.
    pub conditions: Vec<TokenStream>,
    pub dependency: Option<String>,
}

/// What the conditions so far call.
#[derive(Default)]
struct Needs {
    runtime: Runtime,
    has_any: bool,
    in_ranges: bool,
    is_within_string: bool,
}

struct Conditions<'a> {
    items: &'a mut Items,
    syntax: &'a Syntax,
    needs: Needs,
}

pub fn add(profile: &Profile, items: &mut Items) -> WholeName {
    let mut conditions = Conditions { items, syntax: profile.syntax(), needs: Needs::default() };
    // Every release has the same kinds of rule, so if this one has none, the sets say it all.
    let Some(own) = conditions.function(&profile.rules) else { return WholeName::default() };
    let (mut calls, mut releases) = (vec![own], vec![profile.unicode()]);
    for earlier in profile.span.iter().flat_map(|span| &span.earlier) {
        releases.push(earlier.rules.unicode);
        let call = conditions.function(&earlier.rules).unwrap_or_else(|| quote!(true));
        calls.push(match earlier.unknown.code_points.flips() {
            [] => call,
            unknown => {
                let doc = "Characters that an earlier release's rules do not vouch for.";
                let is_known = conditions.has_none(doc, unknown);
                quote!((#is_known && #call))
            }
        });
    }
    if profile.span.as_ref().is_some_and(|span| span.kind == SpanKind::Stable) && calls.len() > 1 {
        calls = vec![quote!((#(#calls)||*))];
    }
    releases.sort_unstable();
    WholeName { conditions: calls, dependency: dependency(conditions.finish(), &releases) }
}

fn dependency(runtime: Runtime, releases: &[Unicode]) -> Option<String> {
    let part = match runtime {
        Runtime::Unused => return None,
        Runtime::Normalization => "normalization",
        Runtime::Security => "security",
    };
    let feature = |&release| format!("unicode-{}", short_version(release).replace('.', "-"));
    let features = Vec::from_iter(releases.iter().map(feature).chain([part.into()]));
    let version = concat!(env!("CARGO_PKG_VERSION_MAJOR"), ".", env!("CARGO_PKG_VERSION_MINOR"));
    Some(format!(
        "identable = {{ version = \"{version}\", default-features = false, features = {features:?} }}"
    ))
}

impl Conditions<'_> {
    /// Adds a function for the rules of one release, if there are any, and returns a call of it.
    fn function(&mut self, rules: &Rules) -> Option<TokenStream> {
        let conditions = Some(self.of(rules)).filter(|conditions| !conditions.is_empty())?;
        let version = short_version(rules.unicode);
        let doc = format!(" The rules on a whole identifier, in Unicode {version}.");
        let [name, release] = ["meets_rules_of", "UNICODE"]
            .map(|stem| format_ident!("{stem}_{}", version.replace('.', "_")));
        let (constness, release) = match self.needs.runtime {
            Runtime::Unused => (quote!(const), quote!()),
            _ if internal::rules(rules.unicode).has_security_data => {
                (quote!(), quote!(const U: identable::Unicode = identable::#release;))
            }
            _ => {
                self.needs.runtime = Runtime::Security;
                (
                    quote!(),
                    quote!(const U: identable::Unicode = identable::policy::early(identable::#release);),
                )
            }
        };
        let policy = policy::declaration(rules, self.items);
        self.items.add(quote! {
            #[doc = #doc]
            #constness fn #name(text: &str) -> bool {
                #release
                #policy
                #(#conditions)&&*
            }
        });
        Some(quote!(#name(text)))
    }

    fn of(&mut self, rules: &Rules) -> Vec<TokenStream> {
        let mut conditions = Vec::new();
        if let Some(case) = rules.case_filter() {
            let unfolded = case.unfolded.code_points.flips();
            conditions.push(self.has_none("The characters that are not case-folded.", unfolded));
        }
        for filter in rules.normalization_filters() {
            self.needs.runtime = self.needs.runtime.max(Runtime::Normalization);
            let test = format_ident!("is_{}", filter.form.name().to_lowercase());
            conditions.push(match filter.except.code_points.flips() {
                [] => quote!(U.#test(text)),
                except => {
                    self.needs.in_ranges = true;
                    let except = self
                        .items
                        .set("The characters that are excluded from normalization.", except);
                    quote!(text.split(|c| in_ranges(#except, c as u32)).all(|run| U.#test(run)))
                }
            });
        }
        if !rules.settings.is_empty() {
            self.needs.runtime = Runtime::Security;
            let mut strings = self.syntax.start.strings().chain(self.syntax.continuing.strings());
            self.needs.is_within_string = strings.any(|text| text.contains(JOINERS));
            conditions.push(match self.needs.is_within_string {
                true => quote!(POLICY.accepts(text, |offset| is_within_string(text, offset))),
                false => quote!(POLICY.accepts(text, |_| false)),
            });
        }
        conditions
    }

    fn has_none(&mut self, doc: &str, flips: &[u32]) -> TokenStream {
        (self.needs.has_any, self.needs.in_ranges) = (true, true);
        let set = self.items.set(doc, flips);
        quote!(!has_any(#set, text))
    }

    /// Adds the helpers that the conditions call.
    fn finish(self) -> Runtime {
        if self.needs.has_any {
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
        if self.needs.in_ranges {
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
        if self.needs.is_within_string {
            let ([start, continuing], limit) =
                (string_lists(self.syntax, self.items), number(STRING_LIMIT));
            self.items.add(quote! {
                /// Reports whether the byte at `offset` is inside one of the profile's strings.
                fn is_within_string(text: &str, offset: usize) -> bool {
                    (offset.saturating_sub(#limit)..=offset).any(|start| {
                        let rest = &text.as_bytes()[start..];
                        (string_ends(#start, rest) | string_ends(#continuing, rest)) >> (offset - start) > 1
                    })
                }
            });
        }
        self.needs.runtime
    }
}
