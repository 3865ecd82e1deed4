//! Names that resemble an owned domain.

use identable::{Checker, OwnedDomains, Resemblance, UNICODE_18_0 as U, Unicode};

const OWNED: [&str; 6] =
    ["paypal.com", "apple.com", "bbc.co.uk", "coca-cola.com", "mail.example.org", "пример.рф"];

/// Each resemblance, with a `!` if it imitates.
fn shown(found: &[Resemblance]) -> String {
    let one = |found: &Resemblance| {
        format!(
            "{} {}{}",
            OWNED[found.owned()],
            found.kind(),
            if found.imitates() { "!" } else { "" }
        )
    };
    Vec::from_iter(found.iter().map(one)).join(", ")
}

fn index(checker: &Checker) -> OwnedDomains {
    OwnedDomains::new(&OWNED.map(|name| checker.domain(name)))
}

#[test]
fn each_name_has_its_kind_in_every_release() {
    for &u in Unicode::releases() {
        let checker = Checker::new(u);
        let owned = index(&checker);
        for (name, expected) in [
            ("login.paypa1.com", "paypal.com lookalike!"),
            ("paypaI.com", "paypal.com lookalike!"),
            ("xn--apple-.com", "apple.com lookalike!"),
            ("päypal.com", "paypal.com similar!"),
            ("ᴘᴀʏᴘᴀʟ.com", "paypal.com similar!"),
            ("ƥaypał.com", "paypal.com similar!"),
            ("ßbc.co.uk", "bbc.co.uk similar!"),
            ("примёр.рф", "пример.рф similar!"),
            ("paypal.org", "paypal.com ending"),
            ("www.paypal.co.uk", "paypal.com ending"),
            ("bbc.com", "bbc.co.uk ending"),
            ("paypaI.org", "paypal.com ending!"),
            ("äpple.net", "apple.com ending!"),
            ("paypal-login.example", "paypal.com embedded"),
            ("paypal.evil.example", "paypal.com embedded"),
            ("free-coca-c0la.example", "coca-cola.com embedded!"),
            ("apple.com-id.net", "apple.com embedded"),
            ("mail.example.org.evil.net", "mail.example.org embedded"),
            ("paypal-apple.com", "paypal.com embedded, apple.com embedded"),
            // As logs and certificates have them.
            ("*.paypa1.com", "paypal.com lookalike!"),
            ("_sip._tcp.päypal.com.", "paypal.com similar!"),
            ("paypa1.com:8443", "paypal.com lookalike!"),
            ("a_b.paypa1.com", "paypal.com lookalike!"),
            // These are owned, or are other words.
            ("*.PayPal.com.", ""),
            ("paypa1.apple.com", ""),
            ("apple-pie.example", ""),
            ("mypaypal.com", ""),
            ("paypall.com", ""),
            ("mail.com", ""),
            ("shop.apple", ""),
        ] {
            assert_eq!(shown(&owned.resemblances(&checker.domain(name))), expected, "{u} {name}");
        }
    }
}

#[test]
fn an_address_is_searched_in_its_domain_and_its_display_name() {
    let checker = Checker::new(U);
    for (address, expected) in [
        ("help@paypa1.com", "paypal.com lookalike!"),
        ("\"Help (päypal.com)\" <a@example.net>", "paypal.com similar!"),
        ("\"help@paypa1.com\" <a@apple.com>", "paypal.com lookalike!"),
        ("PayPal.com <a@example.net>", "paypal.com embedded"),
        ("PayPal.com <a@mail.paypal.com>", ""),
        ("paypa1.com@example.net", ""),
    ] {
        assert_eq!(
            shown(&index(&checker).resemblances_of_email(&checker.email(address))),
            expected,
            "{address}"
        );
    }
}

/// The answers are those of the lists in the sources of Chromium and Firefox.
#[test]
fn a_label_is_shown_where_both_browsers_show_it() {
    let is_shown = |name: &str| !Checker::new(U).domain(name).display().contains("xn--");
    for name in [
        "сахар.ru",
        "сахар.рф",
        "шоссе.com",
        "ορος.com",
        "ノート.jp",
        "ノ.jp",
        "第一123.com",
        "þór.is",
        "col·legi.cat",
        "اه.com",
    ] {
        assert!(is_shown(name), "{name}");
    }
    for name in [
        "сахар.com",
        "บพ.com",
        "aノb.com",
        "a丿b.com",
        "aーb.com",
        "a一b.com",
        "アへア.jp",
        "þór.com",
        "col·legi.com",
        "ɡəy.com",
        "з6.ru",
        "hawaiʻi.com",
        "admı\u{301}n.com",
    ] {
        assert!(!is_shown(name), "{name}");
    }
}

/// By the steps of the URL Standard.
#[test]
fn a_host_of_a_url() {
    let hosts = U.idna().whatwg();
    for (name, expected) in [
        ("XN--A.example", Some("xn--a.example")),
        ("-a--b_.ü..", Some("-a--b_.xn--tda..")),
        ("faß.de", Some("xn--fa-hia.de")),
        ("xn--a.ü", None),
        ("a\u{200D}b", None),
        ("\u{AD}", None),
        ("", None),
        ("a b", None),
        ("a％b", None),
    ] {
        assert_eq!(hosts.to_ascii(name).ok().as_deref(), expected, "{name:?}");
        assert_eq!(Checker::new(U).whatwg().domain(name).ascii(), expected, "{name:?}");
    }
}
