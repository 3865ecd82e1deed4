//! Taking names from strangers: the four profiles, keys, and what a site can set.

mod form;
mod keys;
mod languages;
mod site;
mod spellings;

use identable::UNICODE_18_0 as U;
use identable_profile::{Profile, ProfileFile};

#[track_caller]
fn load(text: &str) -> Profile {
    ProfileFile::parse("site.toml", text).unwrap().load_for(U).unwrap()
}

/// `username`, with these lines under `[security]`.
#[track_caller]
fn site(security: &str) -> Profile {
    load(&format!("extends = 'username'\n[security]\n{security}"))
}

fn clash(profile: &Profile, one: &str, other: &str) -> bool {
    profile.keys(one).iter().any(|key| profile.keys(other).contains(key))
}

#[track_caller]
fn assert_verdicts(profile: &Profile, passing: &[&str], failing: &[&str]) {
    for (names, passes) in [(passing, true), (failing, false)] {
        for name in names {
            let verdict = profile.check(name);
            assert_eq!(
                [profile.is_identifier(name), verdict.is_ok()],
                [passes; 2],
                "{name:?}: {verdict:?}"
            );
        }
    }
}
