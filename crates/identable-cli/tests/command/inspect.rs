//! `inspect` and `versions`.

use serde_json::json;

use crate::run;

#[test]
fn json_has_the_facts() {
    let facts = &run(&["inspect", "--json", "\u{1E9B}\u{323}Ж"]).json(0)[0];
    // UAX #15, figure 6.
    for (key, value) in [
        ("identifier", json!(true)),
        ("nfc", json!("\u{1E9B}\u{323}Ж")),
        ("nfd", json!("\u{17F}\u{323}\u{307}Ж")),
        ("nfkc", json!("\u{1E69}Ж")),
        ("nfkd", json!("s\u{323}\u{307}Ж")),
        ("nfkc_casefold", json!("\u{1E69}ж")),
        (
            "script_runs",
            json!([{"text": "\u{1E9B}\u{323}", "script": "Latn"}, {"text": "Ж", "script": "Cyrl"}]),
        ),
    ] {
        assert_eq!(facts[key], value, "{key}");
    }
}

#[test]
fn the_release_decides() {
    let is_identifier = |version| {
        run(&["inspect", "--json", "--unicode", version, "あ・"]).json(0)[0]["identifier"].clone()
    };
    assert_eq!([is_identifier("15"), is_identifier("15.1")], [false, true]);
    run(&["inspect", "--unicode", "5.2", "a"]).says(2, &["9.0, 10.0"]);
    run(&["inspect", "--unicode", "15.1", "\u{A7CB}"]).says(0, &["<unassigned>"]);
}

#[test]
fn the_table_names_every_kind_of_character_and_lines_up() {
    let shown = run(&["inspect", "a\u{301}語한\t\u{17000}\u{F900}"]);
    let names = [
        "COMBINING ACUTE ACCENT",
        "CJK UNIFIED IDEOGRAPH-8A9E",
        "HANGUL SYLLABLE HAN",
        "CHARACTER TABULATION",
    ];
    shown.says(0, &names);
    shown.says(0, &["TANGUT IDEOGRAPH-17000", "CJK COMPATIBILITY IDEOGRAPH-F900"]);
    shown.says(
        0,
        &[
            "U+0061      a   LATIN",
            "U+0301      \u{25CC}\u{301}   COMBINING",
            "U+8A9E      語  CJK",
        ],
    );
}

#[test]
fn versions_lists_the_releases() {
    let releases = run(&["versions", "--json"]).json(0);
    assert_eq!(
        releases[0],
        json!({"version": "9.0.0", "feature": "unicode-9-0", "default": false})
    );
    assert_eq!(releases.last().unwrap()["default"], true);
    run(&["versions"]).says(0, &["12.1.0", "unicode-18-0"]);
}
