//! What the person at a form is told, and the names that people choose there.

use identable::Rule;
use identable_tests::random;

use super::{assert_verdicts, clash, load, site};

#[test]
fn an_obvious_mend_is_suggested() {
    let (username, person) =
        (site("max-length = 12\nreserved = ['admin']"), load("extends = 'display-name'"));
    for (profile, name, suggestion) in [
        (&username, "p\u{430}yp\u{430}l", Some("paypal")),
        (&username, "Ивaн", Some("Иван")),
        (&username, "Олексiй_Їжак", Some("Олексій_Їжак")),
        (&username, " an\u{200B}na\u{A0}", Some("anna")),
        (&username, "ａｎｎａ１", Some("anna1")),
        (&username, "ｶﾞｲﾄﾞ", Some("ガイド")),
        (&username, "o'brien", Some("obrien")),
        (&person, " Ann  Lee ", Some("Ann Lee")),
        // A Russian keyboard has no і or ѕ, and an English one no ĸ.
        (&username, "Мiша", None),
        (&username, "Саsа", None),
        (&username, "mar\u{43A}us", None),
        (&username, "\u{430}dmin", None),
        (&username, "annaannaannaanna", None),
        (&username, "ann lee", None),
        (&username, "anna", None),
    ] {
        assert_eq!(profile.check(name).suggestion(), suggestion, "{name:?}");
    }
}

#[test]
fn a_suggestion_passes_and_sign_up_has_every_answer() {
    let (profile, mut suggested) = (site(""), 0);
    for name in random::strings(25, 5_000, 6, "ab\u{430}бａ1١ .'\u{200B}\u{200D}\u{301}क\u{93F}")
    {
        let (answer, verdict) = (profile.sign_up(&name), profile.check(&name));
        assert_eq!(
            (answer.problems(), answer.suggestion()),
            (verdict.problems(), verdict.suggestion())
        );
        assert_eq!(
            (answer.login(), answer.keys()),
            (&*profile.comparison_form(&name), &profile.keys(&name)[..])
        );
        assert!(answer.suggestion().is_none_or(|name| profile.is_identifier(name)), "{name:?}");
        assert!(answer.problems().iter().all(|problem| !problem.message().contains("identifier")));
        suggested += usize::from(answer.suggestion().is_some());
    }
    assert!(suggested > 500);
}

#[test]
fn a_replacement_is_for_the_whole_range() {
    let name = "e\u{301}\u{301}x";
    let verdict = site("").check(name);
    let problem = &verdict.problems()[0];
    assert_eq!(
        (&name[problem.range()], problem.replacement()),
        ("e\u{301}\u{301}", Some("e\u{301}"))
    );
}

#[test]
fn the_manual_lists_every_rule() {
    let page = include_str!("../../../../docs/problems.md");
    assert!(Rule::ALL.iter().all(|rule| page.contains(&format!("`{rule}`"))));
}

#[test]
fn a_name_takes_one_selector_where_its_letter_has_such_a_form() {
    let profile = load("extends = 'display-name'");
    assert_verdicts(
        &profile,
        &["邉\u{E0110} 一", "\u{1820}\u{180B}\u{1837}", "\u{1828}\u{180B}\u{180E}\u{1820}"],
        &[
            "葛\u{E0100}\u{E0101}",
            "葛\u{E01EF}",
            "あ\u{E0100}",
            "一\u{FE00}",
            "\u{FE00}神",
            "\u{1828}\u{180E}",
            "a\u{180E}a",
        ],
    );
    assert!(clash(&profile, "葛\u{E0100}西", "葛西"));
    assert_verdicts(&site(""), &[], &["葛\u{E0100}西"]);
}

#[test]
fn a_nickname_takes_emoji_and_symbols_and_nothing_that_hides() {
    let passing = [
        "xX_Slayer_Xx",
        "[TAG] Иван 🔥",
        "👩\u{200D}👩\u{200D}👧 🇩🇪 👍🏽",
        "⭐\u{FE0F} ❤ 1\u{FE0F}\u{20E3}",
        "1337",
        "★彡 さくら！",
        "¯\\_(ツ)_/¯",
        "Ke$ha & Co™",
        ":-)",
    ];
    let failing = [
        "",
        " ",
        " a",
        "a  b",
        "\u{3164}",
        "\u{2800}",
        "a\u{200B}b",
        "a\u{202E}b",
        "a\u{200D}b",
        "1\u{FE0F}",
        "🔥\u{FE0F}\u{FE0F}",
        "🔥\u{E0061}",
        "🇩",
        "🏽",
        "a\u{300}\u{301}\u{302}\u{303}\u{304}",
        "p\u{430}ypal",
        "𝓪dmin",
        "ⓐdmin",
        "a\tb",
        "a \u{301}",
    ];
    assert_verdicts(&load("extends = 'nickname'"), &passing, &failing);
}
