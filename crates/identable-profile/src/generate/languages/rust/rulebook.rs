//! A profile's rules as `static`s for the runtime, and the functions that ask the runtime about them.

use std::fmt::Debug;

use identable::policy::{Change, CharSet, Edition, Members, Strings, Syntax};
use identable_rules::Setting;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    WholeName,
    items::{Items, number},
    release,
};
use crate::{
    Profile, UnicodeSet,
    profile::{Rules, Sets},
};

pub fn add(profile: &Profile, items: &mut Items) -> WholeName {
    let book = profile.rulebook();
    let all_rules =
        [&profile.rules].into_iter().chain(profile.span.iter().flat_map(|span| &span.earlier));
    let editions = all_rules.zip([book.own].into_iter().chain(book.earlier));
    let editions = Vec::from_iter(editions.map(|(rules, it)| edition(rules, it, items)));
    let (count, span) = (number(editions.len()), variant(book.span));
    let merged = (!book.earlier.is_empty()).then(|| syntax(book.syntax, items));
    let (merged, syntax) = match merged {
        Some(merged) => (quote!(static MERGED: policy::Syntax = #merged;), quote!(MERGED)),
        None => (quote!(), quote!(EDITIONS[0].syntax)),
    };
    items.add(quote! {
        /// The rules on a whole name.
        #[allow(clippy::needless_update)]
        static RULEBOOK: identable::policy::Rulebook<'static> = {
            use identable::policy;
            #merged
            static EDITIONS: [policy::Edition; #count] = [#(#editions),*];
            policy::Rulebook {
                syntax: &#syntax,
                own: &EDITIONS[0],
                span: policy::Span::#span,
                earlier: EDITIONS.split_at(1).1,
            }
        };
    });
    if profile.rules.security.is_declared {
        add_functions_on_names(&profile.rules, &fits(profile.syntax()), items);
    }
    let has_rules = !profile.rules.on_whole_names().is_empty();
    let conditions = Vec::from_iter(has_rules.then(|| quote!(RULEBOOK.passes(text))));
    WholeName { conditions, feature: Some("security") }
}

/// An expression that says whether `name` has the profile's syntax. Looking for a set's strings is slow,
/// and most names do without them.
fn fits(syntax: &Sets) -> TokenStream {
    let in_full = quote!(!name.is_empty() && identifier_len(name) == name.len());
    if !syntax.has_strings() || syntax.needs_continue || !syntax.reserved.is_empty() {
        return in_full;
    }
    quote! {{
        let step = |may_end: bool, c| if is_continue(c) { Some(true) } else { (may_end && is_medial(c)).then_some(false) };
        let mut chars = name.chars();
        chars.next().is_some_and(is_start) && chars.try_fold(true, step) == Some(true) || #in_full
    }}
}

fn add_functions_on_names(rules: &Rules, fits: &TokenStream, items: &mut Items) {
    let comparison = comparison(rules, items);
    items.add(quote! {
        /// Returns all that a sign-up needs: the problems with `name`, a name to suggest, its login and its keys.
        #[must_use]
        pub fn sign_up(name: &str) -> identable::SignUp {
            RULEBOOK.sign_up(&COMPARISON, name, #fits)
        }

        /// Returns the problems with `name`, in the order of the text. A name with none is valid.
        #[must_use]
        pub fn check(name: &str) -> identable::policy::Vec<identable::Problem> {
            RULEBOOK.problems(name, #fits)
        }

        /// Returns the keys of `name`. Two names could be mistaken for each other if they share one,
        /// so store them all under one unique index.
        #[must_use]
        pub fn keys(name: &str) -> identable::policy::Vec<identable::Skeleton> {
            COMPARISON.keys(name)
        }

        /// Returns the form to look `name` up by: two names are the same one when theirs are equal.
        #[must_use]
        pub fn comparison_form(name: &str) -> identable::policy::Cow<'_, str> {
            COMPARISON.form(name)
        }

        /// How names are compared.
        static COMPARISON: identable::policy::Comparison = {
            use identable::policy;
            #comparison
        };
    });
}

/// `edition` is what the runtime makes of `rules`.
fn edition(rules: &Rules, edition: &Edition, items: &mut Items) -> TokenStream {
    let (unicode, syntax) = (release(rules.unicode), syntax(&edition.syntax, items));
    let mut fields = vec![quote!(unicode: #unicode), quote!(syntax: #syntax)];
    if !edition.unknown.flips().is_empty() {
        let doc = "Characters that an earlier release's rules do not vouch for.";
        let unknown = chars(items, doc, &edition.unknown);
        fields.push(quote!(unknown: #unknown));
    }
    let filters = rules.normalization_filters();
    let mut forms = Vec::from_iter(filters.map(|it| step(items, it.form.change(), &it.except)));
    if !forms.is_empty() {
        forms = forms.into_iter().map(|step| quote!(Some(#step))).collect();
        forms.resize(edition.normal_forms.len(), quote!(None));
        fields.push(quote!(normal_forms: [#(#forms),*]));
    }
    if let Some(case) = rules.case_filter() {
        let step = step(items, case.folding.change(), &case.except);
        let doc = "The characters that are not case-folded.";
        let unfolded = chars(items, doc, &case.unfolded.to_char_set());
        fields.push(quote!(folding: Some((#step, #unfolded))));
    }
    let calls = Vec::from_iter(rules.settings.iter().map(|setting| call(setting, rules, items)));
    if !calls.is_empty() {
        fields.push(quote!(constraints: Some(policy::Policy::new(#unicode) #(.#calls)*)));
    }
    quote!(policy::Edition { #(#fields,)* ..policy::Edition::EMPTY })
}

fn syntax(syntax: &Syntax, items: &mut Items) -> TokenStream {
    let mut members = |doc, Members(set, list): &Members| {
        let set = chars(items, doc, set);
        let list = strings(items, "Strings that count as one character, sorted.", list);
        quote!(policy::Members(#set, #list))
    };
    let start = members("The characters that may start an identifier.", &syntax.start);
    let continuing = members("The characters that may continue an identifier.", &syntax.continuing);
    let medial =
        chars(items, "The characters that may stand inside an identifier.", &syntax.medial);
    let mut fields =
        vec![quote!(start: #start), quote!(continuing: #continuing), quote!(medial: #medial)];
    if !syntax.last.flips().is_empty() {
        let last = chars(items, "The characters that may only end an identifier.", &syntax.last);
        fields.push(quote!(last: #last));
    }
    if !syntax.reserved.is_empty() {
        let reserved = strings(items, "Strings with syntactic use, sorted.", &syntax.reserved);
        fields.push(quote!(reserved: #reserved));
    }
    fields.extend(syntax.needs_continue.then(|| quote!(needs_continue: true)));
    fields.extend(syntax.has_native_apostrophes.then(|| quote!(has_native_apostrophes: true)));
    fields.extend(syntax.is_for_names.then(|| quote!(is_for_names: true)));
    quote!(policy::Syntax { #(#fields,)* ..policy::Syntax::EMPTY })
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
        Setting::LevelByWord => quote!(level_by_word()),
        Setting::ForbidMisspellings => quote!(forbid_misspellings()),
        Setting::SelectorsInContext => quote!(selectors_in_context()),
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
        Setting::Reserved(keys, filter) => {
            let comparison = comparison(rules, items);
            let keys = strings(items, "The keys of the reserved names, sorted.", keys);
            let filter = items.set("A filter of those keys.", filter.words());
            quote!(reserved(#comparison, #keys).filtering(policy::KeyFilter::new(#filter)))
        }
    }
}

fn comparison(rules: &Rules, items: &mut Items) -> TokenStream {
    let doc = "The characters that do not count in a comparison.";
    let ignored = chars(items, doc, &rules.recipe.ignore_in_comparison.0);
    let normalizing =
        rules.normalization.as_ref().map(|it| step(items, it.form.change(), &it.except));
    let folding = rules.case.as_ref().map(|it| step(items, it.folding.change(), &it.except));
    let [normalizing, folding] = [normalizing, folding].map(Option::into_iter);
    let doc = "The profile's own look-alikes: each, and what it is written as.";
    let (rewrites, unicode) =
        (strings(items, doc, rules.comparison.rewrites()), release(rules.unicode));
    let guarding = rules.security.guard_spellings.then(|| quote!(.guarding_spellings()));
    quote! {
        policy::Comparison::new(#unicode)
            .ignoring(#ignored) #(.normalizing(#normalizing))* #(.folding(#folding))*
            .rewriting(#rewrites) #guarding
    }
}

fn step(items: &mut Items, change: Change, except: &UnicodeSet) -> TokenStream {
    let doc = "The characters that normalization or case folding leaves as they are.";
    let (change, except) = (variant(change), chars(items, doc, &except.to_char_set()));
    quote!(policy::Step::new(policy::Change::#change, #except))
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
