//! What a site calls for each name, with the profiles that the manual shows.

use std::collections::HashMap;

use identable::{Checker, Precis, PrecisProfile};
use identable_profile::Profile;
use precis_profiles::{UsernameCaseMapped, precis_core::profile::Profile as _};

use super::{U, each_word, with_icu4c};
use crate::{
    corpus::{self, Corpus},
    icu4c::Icu4c,
    timing::{Race, Target},
};

#[allow(dead_code)]
mod generated {
    include!("../../../../crates/identable-profile/examples/signup/site.rs");
}

const SITE: &str = include_str!("../../../../crates/identable-profile/examples/signup/site.toml");

/// The scripts of the corpora, and their largest languages.
const SCRIPTS: &str =
    "scripts = ['Latn', 'Cyrl', 'Arab', 'Hebr', 'Deva', 'Beng', 'Taml', 'Jpan', 'Kore']";
const LANGUAGES: &str = "languages = ['de', 'fr', 'es', 'pl', 'ru', 'ar', 'he', 'hi', 'ja', 'ko']";

fn load(base: &str, keys: &str) -> &'static Profile {
    let text = format!("extends = '{base}'\nunicode = '18.0'\n[security]\n{keys}");
    Box::leak(Box::new(text.parse().unwrap()))
}

/// Half are ASCII, as most sites' are, and the rest are in the other scripts.
fn a_thousand_reserved() -> String {
    let corpora = corpus::standard();
    let of = |corpus: &Corpus, count| {
        Vec::from_iter(corpus.words.iter().step_by(17).take(count).copied())
    };
    let names = corpora[1..6].iter().flat_map(|corpus| of(corpus, 100)).chain(of(&corpora[0], 500));
    format!("reserved = {}", serde_json::Value::from_iter(names))
}

/// Races on names that `make` derives from each corpus. They are made in the first round, which the median
/// leaves out, and are repeated so that there are as many as the corpus has words.
fn on_names(
    make: impl Fn(&Corpus) -> Vec<String>,
    mut answer: impl FnMut(&str) -> usize,
) -> impl FnMut(&Corpus) -> usize {
    let mut lists = HashMap::new();
    move |corpus| {
        let names = lists.entry(corpus.name).or_insert_with(|| make(corpus));
        names.iter().cycle().take(corpus.words.len()).map(|name| answer(name)).sum()
    }
}

pub fn all(icu4c: Option<Icu4c>) -> Vec<Race> {
    let site = &*Box::leak(Box::new(SITE.parse::<Profile>().unwrap()));
    let (checker, username) = (Checker::new(U), load("username", ""));
    let by = |profile: &'static Profile| move |word: &str| profile.check(word).problems().len();
    let on_words =
        |operation, [mean, worst]: [f64; 2], peer, ours: Box<dyn FnMut(&Corpus) -> usize>| {
            with_icu4c(icu4c, peer, Race::new(operation, Target { mean, worst }, ours))
        };
    let check = |operation, target, profile| {
        on_words(operation, target, "check", Box::new(each_word(by(profile))))
    };
    let on_list = |operation,
                   [mean, worst]: [f64; 2],
                   profile,
                   make: fn(&Profile, &Corpus) -> Vec<String>| {
        let make = move |corpus: &Corpus| make(profile, corpus);
        let race = Race::new(operation, Target { mean, worst }, on_names(make, by(profile)));
        icu4c.into_iter().fold(race, |race, icu4c| {
            race.peer(Icu4c::NAME, on_names(make, icu4c.function("check")))
        })
    };

    let (ours, theirs) =
        (Precis::new(U, PrecisProfile::UsernameCaseMapped), UsernameCaseMapped::new());
    let enforce = each_word(move |word| ours.enforce(word).is_ok());
    vec![
        on_words(
            "Checker::check",
            [25.0, 4.0],
            "check",
            Box::new(each_word(move |word| checker.check(word).len())),
        ),
        check("username", [20.0, 4.0], username),
        check("site.toml", [12.0, 4.0], site),
        on_words(
            "site.rs",
            [12.0, 4.0],
            "check",
            Box::new(each_word(|word| generated::check(word).len())),
        ),
        on_list("1,000 reserved", [5.0, 3.0], load("username", &a_thousand_reserved()), accepted),
        on_list("scripts", [12.0, 3.0], load("username", SCRIPTS), accepted),
        on_list("languages", [12.0, 3.0], load("username", LANGUAGES), accepted),
        check("display-name", [12.0, 4.0], load("display-name", "")),
        on_list("display-name, two words", [12.0, 4.0], load("display-name", ""), in_pairs),
        check("nickname", [12.0, 4.0], load("nickname", "")),
        on_list("a third refused", [4.0, 0.0], site, a_third_refused),
        on_words(
            "sign_up",
            [9.0, 5.0],
            "sign_up",
            Box::new(each_word(|word| generated::sign_up(word).keys().len())),
        ),
        Race::new("Precis::enforce", Target { mean: 5.0, worst: 2.0 }, enforce)
            .peer("precis-profiles", each_word(move |word| theirs.enforce(word).is_ok())),
    ]
}

/// A site with a list of scripts, languages or reserved names hears mostly of names that it accepts.
fn accepted(profile: &Profile, corpus: &Corpus) -> Vec<String> {
    corpus
        .words
        .iter()
        .filter(|word| profile.is_identifier(word))
        .map(|&word| word.into())
        .collect()
}

fn in_pairs(profile: &Profile, corpus: &Corpus) -> Vec<String> {
    accepted(profile, corpus).windows(2).map(|pair| pair.join(" ")).collect()
}

fn a_third_refused(profile: &Profile, corpus: &Corpus) -> Vec<String> {
    let (mut names, mut rng) = (accepted(profile, corpus), fastrand::Rng::with_seed(3));
    names.iter_mut().step_by(3).for_each(|name| *name = corpus::with_intruder(name, &mut rng));
    names
}
