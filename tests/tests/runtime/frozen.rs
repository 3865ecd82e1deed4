//! What released versions stored or answered. `tests/frozen/README.md` says how the files may change.

use std::fs;

use identable::{
    Checker, LookalikeFinder, SecurityProfile, Skeleton, UNICODE_16_0, UNICODE_18_0, Unicode,
};
use identable_profile::{Language, Profile, ProfileFile};
use identable_tests::{answers, root};
use rayon::prelude::*;
use serde_json::Value;

use crate::summary;

#[path = "../../frozen/module-1.rs"]
mod module;
#[path = "../../frozen/module-3.rs"]
mod module_with_filter;
#[path = "../../frozen/module-2.rs"]
mod module_with_rulebook;

#[test]
fn every_release_answers_as_recorded() {
    // A release after these has no digests until `cargo xtask verify` has passed it.
    let is_frozen = |&&u: &&Unicode| u <= UNICODE_18_0 || !answers::recorded(u).is_empty();
    let frozen = Unicode::releases().par_iter().filter(is_frozen);
    frozen.for_each(|&u| assert_eq!(answers::computed(u), answers::recorded(u)));
}

#[test]
fn the_first_profile_format_is_read_whole() {
    let file = ProfileFile::read(root().join("tests/frozen/profile-1.toml")).unwrap();
    let profile = file.load().unwrap();
    assert_eq!((file.name(), profile.unicode().version()), ("frozen", (17, 0, 0)));
    for name in ["@a%", "$a~b.c", "\u{212B}", "丂", "نامه\u{200C}ای"] {
        assert!(profile.is_identifier(name), "{name}: {:?}", profile.check(name));
    }
    for name in ["q", "λ", "e\u{301}", "a\u{200C}b", "aж", "ʃ", "क1१", "a\u{316}\u{316}"] {
        assert!(!profile.is_identifier(name), "{name}");
    }
    assert_eq!(profile.comparison_form("Ma_ße"), "maße");
    assert_eq!(profile.syntax_set().to_string(), r"[\*-\+]");
    assert_eq!(profile.white_space_role('\t'), None);
    assert!(
        ProfileFile::parse("", "portable-since = '9.0'").unwrap().load_for(UNICODE_18_0).is_ok()
    );
}

#[test]
fn the_first_stored_skeletons_are_read_and_written_alike() {
    let lines = fs::read_to_string(root().join("tests/frozen/skeletons-1.txt")).unwrap();
    for (stored, name) in lines.lines().map(|line| line.split_once(' ').unwrap()) {
        let release: Unicode = stored.split(':').next().unwrap().parse().unwrap();
        assert_eq!(stored.parse::<Skeleton>(), Ok(release.skeleton(name)));
        assert_eq!(serde_json::to_value(release.skeleton(name)).unwrap(), stored);
    }
}

#[test]
fn the_first_sets_of_keys_are_written_alike() {
    let profile =
        ProfileFile::read(root().join("tests/frozen/names-1.toml")).unwrap().load().unwrap();
    let lines = fs::read_to_string(root().join("tests/frozen/keys-1.txt")).unwrap();
    for (stored, name) in lines.lines().map(|line| line.split_once('\t').unwrap()) {
        assert_eq!(
            Vec::from_iter(profile.keys(name).iter().map(Skeleton::to_string)).join(" "),
            stored
        );
    }
}

#[test]
fn the_first_keys_of_domains_and_addresses_are_written_alike() {
    let lines = fs::read_to_string(root().join("tests/frozen/domain-keys-1.txt")).unwrap();
    for (stored, text) in lines.lines().map(|line| line.split_once('\t').unwrap()) {
        let checker = Checker::new(stored.split(':').next().unwrap().parse().unwrap());
        let key = checker.email_key(text).or_else(|| checker.domain(text).key().cloned());
        assert_eq!(key.unwrap().to_string(), stored);
    }
}

#[test]
fn the_first_sets_in_json_keep_their_keys_and_values() {
    for name in ["sets-1", "tables-1", "rules-1"] {
        let path = root().join("tests/frozen").join(name);
        let profile = ProfileFile::read(path.with_extension("toml")).unwrap().load().unwrap();
        let module =
            profile.generator().syntax_only(name != "rules-1").module(Language::Json).unwrap();
        let today: Value = module.source().parse().unwrap();
        let first: Value =
            fs::read_to_string(path.with_extension("json")).unwrap().parse().unwrap();
        for (key, value) in first.as_object().unwrap() {
            assert_eq!(today[key], *value, "{key} of {name}");
        }
    }
}

#[test]
fn the_first_module_with_a_policy_builds_and_answers_alike() {
    let profile =
        ProfileFile::read(root().join("tests/frozen/names-1.toml")).unwrap().load().unwrap();
    for (name, is_valid) in [
        ("ann баба", true),
        ("กำ", true),
        ("annб", false),
        ("maße", false),
        ("alexander", false),
        ("VV_iI", false),
    ] {
        assert_eq!(
            [module::is_identifier(name), profile.is_identifier(name)],
            [is_valid; 2],
            "{name}"
        );
    }
    // Other modules name these.
    use identable::policy::{Change::*, Joiners};
    let _ = (Nfd, Nfkc, Nfkd, SimpleFold, NfkcCasefold, Joiners::Anywhere);
}

#[test]
fn the_first_module_with_a_rulebook_builds_and_answers_alike() {
    use module_with_rulebook::{check, comparison_form, is_identifier, keys};
    // Bopomofo was Allowed up to 16.0.
    for (name, problems) in [
        ("a.b", ""),
        ("ㄅ", ""),
        ("aB", "case@1..2"),
        ("a\u{301}", "normalization@0..3"),
        ("a.", "medial@1..2"),
    ] {
        assert_eq!((&*summary(check(name)), is_identifier(name)), (problems, problems.is_empty()));
    }
    assert_eq!((&*comparison_form("Ab"), &*keys("m")[0].to_string()), ("ab", "17.0.0:726e"));
    // Other modules name these.
    use identable::policy::{Span, Syntax};
    let _ = (Span::Portable, Syntax { needs_continue: true, ..Syntax::EMPTY });
}

#[test]
fn the_first_module_with_a_filter_still_finds_its_reserved_names() {
    let is_refused = |name| !module_with_filter::sign_up(name).is_ok();
    assert!(["admin", "ADMlN", "vvww", "корень", "مدير"].into_iter().all(is_refused));
    assert!(!["admins", "anna", "корова", "مدرسة"].into_iter().any(is_refused));
}

#[test]
#[expect(deprecated)]
fn what_is_deprecated_answers_as_it_did() {
    assert_eq!(Profile::built_in("username").unwrap().key("Straße"), "strasse");

    let checker = Checker::new(UNICODE_18_0);
    assert_eq!(checker.check_domain("пример.example."), []);
    assert_eq!(checker.check_domain("www.xn--pypal-4ve.example")[0].range(), 4..17);

    let finder = LookalikeFinder::new(UNICODE_18_0);
    assert!(finder.find("scope").whole_script().is_some());
    assert!(finder.find(&"o".repeat(5000)).scripts().is_empty());

    // Bopomofo was Allowed up to 16.0.
    let general = || SecurityProfile::general(UNICODE_18_0);
    assert!(general().stable_since(UNICODE_16_0).allows("ㄅ"));
    assert!(general().portable_since(UNICODE_16_0).allows("größe"));
}
