//! PRECIS. The expected answers are the examples of the RFCs, and those of precis-i18n 1.1.2.

use identable::{
    Precis, PrecisProfile, PrecisProfile::*, Problem, Rule, UNICODE_14_0, UNICODE_15_0, Unicode,
};
use identable_tests::random;

#[track_caller]
fn assert_enforced(profile: PrecisProfile, cases: &[(&str, Option<&str>)]) {
    for &u in Unicode::releases() {
        for &(text, expected) in cases {
            assert_eq!(
                Precis::new(u, profile).enforce(text).ok().as_deref(),
                expected,
                "{u} {text:?}"
            );
        }
    }
}

#[test]
fn usernames() {
    assert_enforced(
        UsernameCaseMapped,
        &[
            ("Juliet@example.com", Some("juliet@example.com")),
            ("fußball", Some("fußball")),
            ("Σ", Some("σ")),
            ("ΟΔΟΣ", Some("οδος")),
            ("İ", Some("i\u{307}")),
            ("\u{212A}Ａ", Some("ka")),
            ("foo bar", None),
            ("", None),
            ("henry\u{2163}", None),
            ("♚", None),
            ("\u{FFA1}\u{FFC2}", None),
            ("שלום1", Some("שלום1")),
            ("1שלום", None),
            ("שלוםa", None),
        ],
    );
    assert_enforced(UsernameCasePreserved, &[("Ｊu\u{308}liet", Some("Jüliet")), ("ǅ", None)]);
}

#[test]
fn contexts() {
    for (good, bad) in [
        ("l·l", "a·l"),
        ("\u{375}α", "\u{375}a"),
        ("א\u{5F3}", "\u{5F3}א"),
        ("ア・イ", "a・b"),
        ("١٢", "١۲"),
        ("क\u{94D}\u{200D}", "क\u{200D}"),
        ("ب\u{64E}\u{200C}ب", "ا\u{200C}ب"),
    ] {
        assert_enforced(OpaqueString, &[(good, Some(good)), (bad, None)]);
    }
}

#[test]
fn passwords_and_nicknames() {
    assert_enforced(
        OpaqueString,
        &[
            ("Jack of ♦s", Some("Jack of ♦s")),
            ("foo\u{1680}bar", Some("foo bar")),
            ("my cat is a \tby", None),
        ],
    );
    assert_enforced(
        Nickname,
        &[(" Foo \u{3000}Bar ", Some("Foo Bar")), ("\u{A8}a", Some("\u{308}a")), ("  ", None)],
    );
    let nicknames = Precis::new(UNICODE_14_0, Nickname);
    assert_eq!(nicknames.comparison_form("\u{3D4}").unwrap(), "\u{3CB}");
    assert_eq!(
        [nicknames.compare("Richard \u{2163}", "richard iv"), nicknames.compare("σ", "ς")],
        [Ok(true), Ok(false)]
    );
}

#[test]
fn a_release_knows_only_its_own_characters() {
    let enforce = |u| Precis::new(u, UsernameCasePreserved).enforce("a\u{11F04}");
    let problem = Problem::from(enforce(UNICODE_14_0).unwrap_err());
    assert_eq!((problem.rule(), problem.range()), (Rule::Precis, 1..5));
    assert!(enforce(UNICODE_15_0).is_ok());
}

#[test]
fn a_result_is_its_own_result() {
    for text in random::strings(25, 5_000, 6, "aAΣİ ¨\u{301}ｶﾞ·lא١\u{200C}\u{94D}\u{2163}")
    {
        for profile in [UsernameCaseMapped, UsernameCasePreserved, OpaqueString, Nickname] {
            let precis = Precis::new(UNICODE_14_0, profile);
            match precis.enforce(&text) {
                Ok(result) => assert_eq!(precis.enforce(&result), Ok(result.clone())),
                Err(error) => assert!(text.get(error.range()).is_some()),
            }
        }
    }
}
