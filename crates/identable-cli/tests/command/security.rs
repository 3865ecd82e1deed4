//! `compare`, `lookalikes`, `email`, and the security facts of `inspect`.

use serde_json::json;

use crate::{feed, run};

const CYRILLIC_SCOPE: &str = "\u{455}\u{441}\u{43E}\u{440}\u{435}";

#[test]
fn inspect_has_the_security_facts() {
    let facts =
        run(&["inspect", "--json", "--unicode", "17", "漢m", "1\u{661}", "_\u{5D0}1", "7"]).json(0);
    assert_eq!(
        (&facts[0]["resolved_scripts"], &facts[0]["restriction_level"]),
        (&json!([]), &json!("highly-restrictive"))
    );
    assert_eq!(
        (&facts[0]["mixed_numbers"], &facts[1]["mixed_numbers"]),
        (&json!(false), &json!(true))
    );
    assert_eq!(facts[1]["resolved_scripts"], json!(["Arab", "Thaa", "Yezi"]));
    assert_eq!(
        (&facts[2]["skeleton"], &facts[2]["internal_skeleton"]),
        (&json!("_l\u{5D0}"), &json!("_\u{5D0}l"))
    );
    assert_eq!(facts[3]["resolved_scripts"], json!(["ALL"]));
}

#[test]
fn compare_gives_the_narrowest_class() {
    for (other, class, status) in [
        ("slope", "not-confusable", 0),
        ("\u{1D42C}cope", "single-script", 1),
        ("sc\u{43E}pe", "mixed-script", 1),
        (CYRILLIC_SCOPE, "whole-script", 1),
    ] {
        assert_eq!(run(&["compare", "--json", "scope", other]).json(status)[0]["class"], class);
    }
    feed(&["compare"], "scope\nsc\u{43E}pe\n").says(1, &["character 3", "CYRILLIC SMALL LETTER O"]);
    run(&["compare", "a"]).says(2, &["exactly two"]);
}

#[test]
fn lookalikes_gives_an_example_for_each_script() {
    let found = &run(&["lookalikes", "--json", "--allowed", "scope"]).json(0)[0];
    assert_eq!(
        (&found["scripts"]["Cyrl"], &found["scripts"]["Latn"]),
        (&json!(CYRILLIC_SCOPE), &json!("scope"))
    );
    run(&["lookalikes", "scope"]).says(0, &["whole-script", "Cherokee", "U+0455 U+0441"]);
}

#[test]
fn lookalikes_refuses_a_text_past_its_limit() {
    let longest = "o".repeat(4096);
    assert_eq!(
        run(&["lookalikes", "--json", "--allowed", &longest]).json(0)[0]["scripts"]["Grek"],
        "\u{3BF}".repeat(4096)
    );
    feed(&["lookalikes"], format!("scope\n{longest}o\n"))
        .says(2, &["<stdin>:2", "4097 bytes", "4096"]);
}

#[test]
fn email_points_at_the_fault() {
    let verdicts =
        feed(&["email", "--json"], "grün@example.com\n\np\u{430}y@example.com\n").json(1);
    assert_eq!(
        verdicts[0],
        json!({
            "text": "grün@example.com", "line": 1, "key": "18.0.0:677275cc886e40657861726e706c652e636f726e",
            "normalized": "grün@example.com", "imitates": [], "resembles": [], "ok": true, "problems": [],
        })
    );
    let problem = &verdicts[1]["problems"][0];
    assert_eq!(
        (&problem["rule"], &problem["offset"], &verdicts[1]["line"]),
        (&json!("restriction-level"), &json!(1), &json!(3))
    );
    run(&["email", "--level", "minimally-restrictive", "p\u{430}y@example.com"]).says(0, &["ok"]);
    run(&["email", "語\u{202E}x@example.com"])
        .says(1, &["<arguments>:1:2", "1 | 語\\u{202E}x@example.com\n  |   ^^^^^^^^ "]);
}
