//! UTS #46, with each word as the first label of a name.

use std::collections::HashMap;

use idna::uts46::{
    AsciiDenyList, ErrorPolicy, Hyphens, ProcessingSuccess, Uts46, verify_dns_length,
};

use super::{U, into_buffer};
use crate::{
    corpus::Corpus,
    icu4c::Icu4c,
    timing::{Race, Target},
};

/// The names are made in the first round, which the median leaves out.
fn each_name(mut answer: impl FnMut(&str) -> usize) -> impl FnMut(&Corpus) -> usize {
    let mut names = HashMap::new();
    move |corpus| {
        let name = |word: &&str| word.replace('_', "-") + ".com";
        let names = names
            .entry(corpus.name)
            .or_insert_with(|| Vec::from_iter(corpus.words.iter().map(name)));
        names.iter().map(|name| answer(name)).sum()
    }
}

pub fn all(icu4c: Option<Icu4c>) -> Vec<Race> {
    let (idna, uts46) = (U.idna(), Uts46::new());
    let ours = into_buffer(move |name, out| _ = idna.to_ascii_into(name, out));
    let theirs = into_buffer(move |name, out| {
        let (deny, hyphens, policy) = (AsciiDenyList::STD3, Hyphens::Check, ErrorPolicy::FailFast);
        let outcome =
            uts46.process(name.as_bytes(), deny, hyphens, policy, |_, _, _| false, out, None);
        std::hint::black_box(outcome.is_ok_and(|success| {
            verify_dns_length(
                if success == ProcessingSuccess::Passthrough { name } else { out },
                false,
            )
        }));
    });
    let race = Race::new("to_ascii_into", Target { mean: 2.0, worst: 1.5 }, each_name(ours))
        .peer("idna", each_name(theirs));
    vec![match icu4c {
        Some(icu4c) => race.peer(Icu4c::NAME, each_name(icu4c.function("to_ascii"))),
        None => race,
    }]
}
