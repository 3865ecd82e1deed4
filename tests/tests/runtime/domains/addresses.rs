//! Second spellings of an address, and names that pose as one.

use identable::{Checker, RestrictionLevel, UNICODE_18_0 as U};

use crate::summary;

#[test]
fn only_the_case_of_a_domain_may_vary() {
    for (address, expected) in [
        ("a@EXAMPLE.com", ""),
        ("a@BÜCHER.example", ""),
        ("a@น้ำ.ไทย", ""),
        ("a@ｂ.c", "domain-spelling@2..5"),
        ("a@\u{212A}.c", "normalization@2..5 domain-spelling@2..5"),
        ("a@b。c", "domain-spelling@3..6"),
        ("a@u\u{308}.c", "normalization@2..5"),
        ("a@[192.0.2.1]", "domain@2..13"),
    ] {
        assert_eq!(summary(Checker::new(U).check_email(address)), expected, "{address}");
    }
    let ascii_only = Checker::new(U).highest_level(RestrictionLevel::AsciiOnly);
    assert_eq!(summary(ascii_only.check_email("a@B\u{200B}.c")), "domain-spelling@3..6");
}

#[test]
fn a_display_name_shows_no_address_but_the_real_one() {
    let rules = |name: &str| {
        let problems = Checker::new(U).check_email(&format!("\"{name}\" <help@bücher.example>"));
        Vec::from_iter(problems.iter().map(|problem| problem.rule().name())).join(" ")
    };
    for name in [
        "help@bücher.example",
        "Ann (HELP@xn--bcher-kva.example).",
        "'help@bücher.example'",
        "山田\u{3000}help@bücher.example",
        "Ann @ bücher.example",
        "Ann @ Work Inc.",
        "A.J. @ home",
        "Ann@Work",
        "@ann",
        "Ann·Marie",
        "Ann Lee @ann.lee",
        "Ann (@ann.example)",
        "Ann (@ann@social.example)",
        "Dinner @ 7.30pm",
    ] {
        assert_eq!(rules(name), "", "{name}");
    }
    for name in [
        "help@bank.example",
        "he1p@bücher.example",
        "boss@bücher.example",
        "help＠bank．example",
        "help﹫bank\u{2024}example",
        "helpⓐbank。example",
        "help@bank\u{A4F8}example",
        "help\u{200B}@\u{2060}bank\u{200A}.example",
        "help @ bank.example",
        "help @bank.example",
        "help@192.0.2.1",
        "help\\@bank\\.example",
        "bank.example\u{200F}@\u{200F}help",
        "help@bücher.example, <boss@bank.example>",
    ] {
        assert_eq!(rules(name), "false-address", "{name}");
    }
    assert_eq!(summary(Checker::new(U).check_email("a＠b.c <x@y.z>")), "false-address@0..7");
}

#[test]
fn an_address_has_one_key_for_its_spellings_and_look_alikes() {
    let key = |address| Checker::new(U).email_key(address);
    for address in ["Bob <BOB@scope.com>", "b0b@xn--e1argc3h.com", "b\u{43E}b@sco\u{200B}pe.com"] {
        assert_eq!(key(address).unwrap(), key("bob@scope.com").unwrap(), "{address}");
    }
    assert_ne!(key("bob@scope.com"), key("rob@scope.com"));
    assert_eq!([key("bob"), key("bob@a..b")], [None, None]);
}

#[test]
fn an_address_has_at_most_254_bytes_and_its_local_part_64() {
    let problems = |local: &str, last: usize| {
        let (label, last) = ("a".repeat(63), "a".repeat(last));
        summary(Checker::new(U).check_email(&format!("{local}@{label}.{label}.{last}")))
    };
    assert_eq!(problems(&"é".repeat(32), 61), "");
    assert_eq!(problems(&"é".repeat(32), 62), "length@254..255");
    assert_eq!(problems(&"é".repeat(33), 3), "length@64..66");
}

#[test]
fn a_local_part_has_the_rules_of_a_username() {
    let (strict, native) = (Checker::new(U), Checker::new(U).allow_native_spellings());
    for local in ["น้ำ", "ກຳປູເຈຍ", "Արևիկ"] {
        assert!(
            native.check_local_part(local).is_empty() && !strict.check_local_part(local).is_empty(),
            "{local}"
        );
    }
    for (local, expected) in [
        ("o'brien+tag", ""),
        ("ışık", ""),
        ("צה״ל", ""),
        ("admi\u{307}n", "hidden-overlay@3..6"),
        ("adm\u{131}\u{301}n", "hidden-overlay@3..7"),
        ("ann\u{2010}lee", "restricted-character@3..6"),
    ] {
        assert_eq!(summary(native.check_local_part(local)), expected, "{local}");
    }
}
