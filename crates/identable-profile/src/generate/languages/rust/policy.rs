//! A profile's policy, as the constant expression that sets up the same one in the runtime.

use std::fmt::Debug;

use identable::policy::{Change, CharSet, Strings};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::items::{Items, number};
use crate::{
    UnicodeSet,
    profile::{Rules, Setting},
};

/// Items for the body of a function that has its release as `U`, if there is a policy.
pub fn declaration(rules: &Rules, items: &mut Items) -> Option<TokenStream> {
    let calls = Vec::from_iter(rules.settings.iter().map(|setting| call(setting, rules, items)));
    (!calls.is_empty()).then(|| {
        quote! {
            use identable::policy;
            static POLICY: policy::Policy = policy::Policy::new(U) #(.#calls)*;
        }
    })
}

fn call(setting: &Setting, rules: &Rules, items: &mut Items) -> TokenStream {
    match setting {
        Setting::AllowedOnly(set) => {
            let exceptions = chars(items, "The exceptions to the General Security Profile.", set);
            quote!(allowed_only(#exceptions))
        }
        Setting::NativeSpellings(set) => {
            let confined = chars(items, "The characters of native spellings.", set);
            quote!(native_spellings(#confined))
        }
        Setting::JoinersInContext => quote!(joiners(policy::Joiners::InContext)),
        Setting::HighestLevel(level) => {
            let level = variant(level);
            quote!(highest_level(identable::RestrictionLevel::#level))
        }
        Setting::WordByWord => quote!(word_by_word()),
        Setting::ForbidMixedNumbers => quote!(forbid_mixed_numbers()),
        Setting::ForbidUnlikelyMarks => quote!(forbid_unlikely_marks()),
        Setting::Scripts(scripts) => {
            let scripts =
                scripts.iter().map(|script| format_ident!("{}", script.name().to_uppercase()));
            quote!(scripts(identable::ScriptSet::EMPTY #(.with(identable::Script::#scripts))*))
        }
        Setting::Letters(letters) => {
            let chars = chars(items, "The letters of the profile's languages.", &letters.chars);
            let doc = "Their letters that are several code points, sorted.";
            let sequences = strings(items, doc, &letters.sequences);
            quote!(letters(policy::Letters::new(#chars, #sequences)))
        }
        Setting::MaxLength(code_points) => {
            let code_points = number(*code_points);
            quote!(max_length(#code_points))
        }
        Setting::Reserved(keys) => {
            let comparison = comparison(rules, items);
            let keys = strings(items, "The keys of the reserved names, sorted.", keys);
            quote!(reserved(#comparison, #keys))
        }
    }
}

fn comparison(rules: &Rules, items: &mut Items) -> TokenStream {
    let doc = "The characters that do not count in a comparison.";
    let ignored = chars(items, doc, &rules.ignored.to_char_set());
    let mut step = |method, change: Change, except: &UnicodeSet| {
        let doc = "The characters that a comparison leaves as they are.";
        let (change, except) = (variant(change), chars(items, doc, &except.to_char_set()));
        quote!(.#method(policy::Step::new(policy::Change::#change, #except)))
    };
    let normalizing = rules
        .normalization
        .as_ref()
        .map(|it| step(quote!(normalizing), it.form.change(), &it.except));
    let folding =
        rules.case.as_ref().map(|it| step(quote!(folding), it.folding.change(), &it.except));
    let doc = "The profile's own look-alikes: each, and what it is written as.";
    let rewrites = strings(items, doc, &rules.rewrites);
    quote!(policy::Comparison::new(U).ignoring(#ignored) #normalizing #folding.rewriting(#rewrites))
}

fn variant(value: impl Debug) -> Ident {
    format_ident!("{}", format!("{value:?}"))
}

fn chars(items: &mut Items, doc: &str, set: &CharSet) -> TokenStream {
    if set.flips().is_empty() {
        return quote!(policy::CharSet::EMPTY);
    }
    let name = items.set(doc, set.flips());
    quote!(policy::CharSet::new(#name))
}

fn strings(items: &mut Items, doc: &str, strings: &Strings) -> TokenStream {
    if strings.is_empty() {
        return quote!(policy::Strings::EMPTY);
    }
    let name = items.list(doc, strings.iter());
    quote!(policy::Strings::new(#name))
}
