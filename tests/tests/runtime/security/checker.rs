//! Sections 3.2, 3.3 and 5.4, through the checker.

use identable::{Checker, RestrictionLevel, SecurityProfile, UNICODE_14_0, UNICODE_18_0 as U};
use identable_tests::random;

use crate::summary;

#[test]
fn a_name_gets_every_problem() {
    let checker = Checker::with_profile(
        SecurityProfile::general(U).allow('\u{300}'..='\u{36F}').allow_joiners(),
    );
    for (text, expected) in [
        ("größe_1", ""),
        ("か\u{3099}a\u{3099}", "restricted-character@6..10"),
        (
            "a$б1\u{967}\u{200D}",
            "restricted-character@1..2 restriction-level@2..4 joiner-context@5..11 restriction-level@5..11 mixed-numbers@5..11",
        ),
        ("a\u{301}\u{301}", "repeated-mark@0..5"),
        ("á\u{323}\u{301}", "repeated-mark@0..6"),
        ("a\u{301}\u{308}\u{301}\u{308}", ""),
        ("ä\u{301}\u{302}\u{303}\u{304}\u{306}", "too-many-marks@0..12"),
        ("i\u{307}", "hidden-overlay@0..3"),
        ("ı\u{323}\u{307}", "hidden-overlay@0..6"),
        ("l\u{307}", "hidden-overlay@0..3"),
        ("i\u{301}\u{307}", ""),
        ("İż", ""),
        ("\u{628}\u{64E}\u{200C}\u{64E}\u{62A}", "joiner-context@0..9 repeated-mark@0..9"),
    ] {
        assert_eq!(summary(checker.check(text)), expected, "{text:?}");
    }
}

#[test]
fn the_level_is_the_callers() {
    let at = |level, text| summary(Checker::new(U).highest_level(level).check(text));
    assert_eq!(at(RestrictionLevel::AsciiOnly, "aé"), "restriction-level@1..3");
    assert_eq!(at(RestrictionLevel::MinimallyRestrictive, "aб$"), "restricted-character@3..4");
    assert_eq!(at(RestrictionLevel::Unrestricted, "aб$"), "");
}

#[test]
fn joiners_that_an_old_release_allows_still_need_their_context() {
    assert_eq!(summary(Checker::new(UNICODE_14_0).check("a\u{200D}")), "joiner-context@0..4");
    assert_eq!(summary(Checker::new(U).check("a\u{200D}")), "restricted-character@0..4");
}

#[test]
fn a_domain_is_checked_label_by_label() {
    let long = ["a".repeat(60).as_str(); 5].join(".");
    for (domain, expected) in [
        ("Example.COM", ""),
        ("пример.example。рф", ""),
        ("xn--e1afmkfd.xn--p1ai", ""),
        ("ＡＢＣ.example", ""),
        ("a.p\u{430}y.com", "restriction-level@3..5"),
        ("a.xn--pypal-4ve.com", "restriction-level@2..15"),
        ("☃.com", "restricted-character@0..3"),
        ("a..b", "domain@2..2"),
        ("", "domain@0..0"),
        ("a_b.-c.xn--0", "domain@1..2 domain@4..5 domain@7..12"),
        ("1a.\u{5D0}", "domain@0..5"),
        (&"a".repeat(64), "domain@0..64"),
        (&long, "domain@0..304"),
    ] {
        assert_eq!(summary(Checker::new(U).domain(domain).problems()), expected, "{domain}");
    }
}

#[test]
fn no_label_goes_unchecked_without_the_domain_rule() {
    let checker = Checker::new(U).without(identable::Rule::Domain);
    assert!(
        summary(checker.domain("p\u{430}y-.com").problems()).contains("restriction-level@1..3")
    );
    assert_eq!(
        summary(checker.check_email(&format!("a@{}", "a".repeat(5000)))),
        "domain@2..5002 length@254..5002"
    );
}

#[test]
fn an_address_is_checked_part_by_part() {
    for (address, expected) in [
        ("\"Joey\" <joe31834@gmail.com>", ""),
        ("Zoë Иванова ☃\u{200F} <zoë@example.com>", ""),
        ("\"a \\\" <b@c>\" <d@e.f>", ""),
        ("<!#$%&'*+-/=?^_`{|}~.9@x.y>", ""),
        ("Doe, John <a@x.y>", "email-syntax@3..4"),
        ("\u{16100}\u{16121} <a@x.y>", ""),
        ("\u{16100}\u{16121}\u{1611E} <a@x.y>", "repeated-mark@0..12"),
        ("nobody", "email-syntax@6..6"),
        ("@x.y", "email-syntax@0..0"),
        ("a@", "domain@2..2"),
        ("a@x.y.", "email-syntax@5..6"),
        (".a:b.@x.y", "email-syntax@0..1 email-syntax@2..3 email-syntax@4..5"),
        ("a@b@x.y", "email-syntax@1..2"),
        ("·a@x.y", "email-syntax@0..2"),
        ("ﬁ@x.y", "normalization@0..3 restricted-character@0..3"),
        ("a+б@x.y", "restriction-level@2..4"),
        ("क1१@x.y", "mixed-numbers@4..7"),
        ("\"e\u{301}\u{202E}\" <a@x.y>", "normalization@1..4 bidi-control@4..7"),
        ("x\u{301}\u{301} <a@x.y>", "repeated-mark@0..5"),
        ("a\r\nb <a@x.y>", "email-syntax@1..3"),
        ("boss@bank.example <a@x.y>", "email-syntax@4..5"),
        ("\"open <a@x.y>", "email-syntax@0..1"),
    ] {
        assert_eq!(summary(Checker::new(U).check_email(address)), expected, "{address:?}");
    }
}

#[test]
fn ranges_are_in_the_text_and_messages_are_safe_to_show() {
    let checker = Checker::new(U).exemplars('a'..='z');
    let addresses = random::strings(33, 6_000, 12, "aé.。@<>\" \\-xnб\u{202E}\u{301}\u{5D0}1\n");
    for text in random::words(33, 3_000, 10).chain(addresses) {
        for problem in [
            checker.check(&text),
            checker.check_email(&text),
            checker.domain(&text).problems().into(),
        ]
        .concat()
        {
            assert!(text.get(problem.range()).is_some(), "{text:?} {problem:?}");
            assert!(
                !problem.message().contains(|c: char| c.is_control() || U.is_default_ignorable(c)),
                "{problem:?}"
            );
        }
    }
}
