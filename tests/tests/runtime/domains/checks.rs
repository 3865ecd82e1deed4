//! What we refuse, show and compare beyond UTS #46.

use identable::{Checker, RestrictionLevel, Rule, UNICODE_18_0 as U, Unicode};
use identable_tests::{every_char, random};

use crate::summary;

#[test]
fn punctuation_needs_its_context_in_every_release() {
    for &u in Unicode::releases() {
        let checker = Checker::new(u);
        for name in ["col·legi.cat", "\u{375}α.gr", "ג\u{5F3}ון.com", "צה\u{5F4}ל.com", "ア・イ.jp"]
        {
            assert_eq!(checker.domain(name).problems(), [], "{u} {name}");
        }
        for name in [
            "a·b.cat",
            "l·.cat",
            "α\u{375}.gr",
            "\u{5F3}ג.com",
            "a・b.jp",
            "a\u{2010}b.com",
            "a’b.com",
        ] {
            let domain = checker.domain(name);
            assert!(domain.is_valid(), "{u} {name}");
            assert!(
                domain.problems().iter().any(|problem| problem.rule() == Rule::Idna2008),
                "{u} {name}"
            );
        }
        assert!(!checker.domain("\u{628}\u{661}\u{6F1}.com").is_valid());
    }
}

#[test]
fn a_joiner_passes_only_where_it_is_needed() {
    for &u in Unicode::releases() {
        for name in ["نامه\u{200C}ای.com", "ශ්\u{200D}රී.com", "क्\u{200C}ष.com"]
        {
            assert_eq!(Checker::new(u).domain(name).problems(), [], "{u} {name}");
        }
        // RFC 5892 takes the second, as it takes any joiner after a virama.
        for name in ["a\u{200C}b.com", "a\u{94D}\u{200D}b.com", "را\u{200C}ه.com"] {
            let checker = Checker::new(u).highest_level(RestrictionLevel::Unrestricted);
            assert!(!checker.domain(name).is_ok(), "{u} {name}");
        }
    }
}

#[test]
fn no_invisible_character_passes_at_any_level() {
    for &u in Unicode::releases() {
        let checker = Checker::new(u).highest_level(RestrictionLevel::Unrestricted);
        for c in every_char().filter(|&c| u.is_default_ignorable(c)) {
            assert_ne!(checker.check_email(&format!("a@b{c}c.d")), [], "{u} {c:?}");
        }
    }
}

#[test]
fn punycode_for_ascii_passes_in_no_release() {
    for &u in Unicode::releases() {
        let domain = Checker::new(u).domain("XN--apple-.com");
        assert_eq!((domain.is_ok(), domain.display()), (false, "xn--apple-.com"), "{u}");
    }
}

#[test]
fn problems_point_at_what_was_written() {
    for (name, expected) in [
        ("Ｍy\u{2010}shop.example", "idna2008@4..7"),
        ("a.exam\u{200B}ple", "domain-spelling@6..9"),
        ("a。ｂ＿", "domain@7..10"),
        ("ab--c.d", "domain@0..5"),
        ("\u{301}a.b", "domain@0..2"),
        ("a.b.", "domain@3..4"),
    ] {
        assert_eq!(summary(Checker::new(U).domain(name).problems()), expected, "{name}");
    }
}

#[test]
fn what_is_not_a_domain_is_called_by_its_name() {
    for (kind, texts) in [
        ("a URL", &["https://a.example/b", "a.example/b", "http://[::1]", "a.example?b"][..]),
        (
            "an IP address",
            &["192.0.2.1", "::1", "[2001:db8::1]:80", "[192.0.2.1]", "0x7F.1", "１.２"],
        ),
        ("an email address", &["ann@a.example"]),
        ("a port", &["a.example:443"]),
    ] {
        for text in texts {
            let problems = Checker::new(U).domain(text).problems().to_vec();
            assert!(
                matches!(&problems[..], [only] if only.message().contains(kind)),
                "{text}: {problems:?}"
            );
        }
    }
    assert_eq!(Checker::new(U).domain("1.2.0.192.in-addr.arpa").problems(), []);
}

#[test]
fn a_label_is_shown_in_unicode_only_where_that_is_safe() {
    for (name, shown) in [
        ("XN--BCHER-KVA.example", "bücher.example"),
        ("пример.com", "пример.com"),
        ("москва.com", "москва.com"),
        ("ѕсоре.рф", "ѕсоре.рф"),
        ("рус", "рус"),
        ("ѕсоре.com", "xn--e1argc3h.com"),
        ("ѕсоре.ελ", "xn--e1argc3h.ελ"),
        ("аррӏе.com", "xn--80ak6aa92e.com"),
        ("bücher.p\u{430}ypal.com", "bücher.xn--pypal-4ve.com"),
        ("☃.net", "xn--n3h.net"),
        ("exam\u{200B}ple.com", "example.com"),
        ("xn--apple-.com", "xn--apple-.com"),
        ("bücher.a\u{1B}b", "xn--bcher-kva.a\\u{1b}b"),
    ] {
        assert_eq!(Checker::new(U).domain(name).display(), shown);
    }
}

#[test]
fn spellings_and_look_alikes_share_a_key() {
    let groups = [
        &["scope.com", "SCOPE。ＣＯＭ", "xn--e1argc3h.com", "sc0pe.corn", "sco\u{AD}pe.com"][..],
        &["fass.de", "faß.de", "FAẞ.de", "xn--fa-hia.de", "faβ.de"],
        &["οδος.gr", "ΟΔΟΣ.gr", "οδοσ.gr"],
        &["نامه\u{200C}ای.com", "نامهای.com"],
        &["my-shop.com", "my\u{2010}shop.com"],
        &["mail.com"],
        &["mall.com"],
        &["scope.org"],
    ];
    for &u in Unicode::releases() {
        let key = |name| Checker::new(u).domain(name).key().cloned().unwrap();
        for (one, other) in
            groups.iter().flat_map(|one| groups.iter().map(move |other| (one, other)))
        {
            for name in *one {
                assert_eq!(key(name) == key(other[0]), one == other, "{u} {name} {}", other[0]);
            }
        }
    }
    let checker = Checker::new(U).confusables([["vv", "w"]]);
    assert_eq!(checker.domain("vveb.com").key(), checker.domain("web.com").key());
}

#[test]
fn valid_labels_that_are_confusable_share_a_key() {
    for &u in Unicode::releases() {
        let (checker, mut keys) = (Checker::new(u), std::collections::HashMap::new());
        let labels = ('\0'..'\u{3400}').map(String::from);
        for label in labels.filter(|label| u.idna().to_unicode(label) == (label.into(), Ok(()))) {
            let key = checker.domain(&label).key().cloned().unwrap();
            let (first, first_key) =
                keys.entry(u.skeleton(&label)).or_insert((label.clone(), key.clone()));
            assert_eq!(&key, first_key, "{u} {first:?} {label:?}");
        }
    }
}

#[test]
fn what_is_shown_is_the_same_name_or_plain_ascii() {
    let checker = Checker::new(U);
    let pieces = random::strings(50, 5_000, 10, "aé.。-xnор\u{202E}\u{301}\u{5D0}1\n\u{AD}");
    let encoded = random::strings(51, 2_000, 7, "ab0-é").map(|digits| format!("xn--{digits}.a"));
    for text in random::words(50, 5_000, 8).chain(pieces).chain(encoded) {
        let domain = checker.domain(&text);
        assert!(domain.is_valid() || !domain.is_ok(), "{text:?}");
        match domain.ascii() {
            Some(ascii) => {
                let shown = checker.domain(domain.display());
                assert_eq!((shown.ascii(), shown.key()), (Some(ascii), domain.key()), "{text:?}");
            }
            None => assert!(domain.display().chars().all(|c| matches!(c, ' '..='~')), "{text:?}"),
        }
    }
}
