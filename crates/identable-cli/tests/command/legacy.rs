//! `legacy`.

use serde_json::json;

use crate::{feed, run};

#[test]
fn each_text_gets_the_answers_of_2006() {
    let lines = feed(&["legacy", "--json"], "scope\np\u{430}yp\u{430}l\nÉO\nᚠ'\n").json(0);
    assert!(lines[0]["whole_script"].as_array().unwrap().contains(&json!("Cyrl")));
    for (key, expected) in [
        ("general", [true, true, true, false]),
        ("idn_output", [true, true, false, false]),
        ("idn_strict_input", [true, true, true, false]),
        ("idn_lenient_input", [true, true, true, false]),
        ("mixed_script", [false, true, false, true]),
        ("mixed_script_confusable", [false, true, false, false]),
    ] {
        assert_eq!(Vec::from_iter(lines.iter().map(|line| line[key].clone())), expected, "{key}");
    }
    assert_eq!(lines[1]["whole_script"], json!([]));
    assert_eq!(
        [&lines[2]["skeletons"]["SL"], &lines[2]["skeletons"]["SA"]],
        ["E\u{301}O", "E\u{301}0"]
    );
    assert_eq!(lines[3]["restricted"], json!([{ "character": "ᚠ", "reason": "archaic script" }]));
    assert_eq!(lines[3]["remapped"], "ᚠ\u{2019}");
}

#[test]
fn changed_keeps_what_differs_today() {
    let lines = run(&["legacy", "--json", "--changed", "-u", "17", "größte", "漢ね"]).json(1);
    assert_eq!(lines.last().unwrap()["text"], "漢ね");
    let change = json!({ "key": "mixed_script", "from": true, "to": false });
    assert!(lines.last().unwrap()["changes"].as_array().unwrap().contains(&change));
    assert_eq!(run(&["legacy", "--json", "--changed", "scope"]).json(0).len(), 0);
}

#[test]
fn a_pair_is_classed() {
    run(&["legacy", "--pair", "O", "0"]).says(1, &["single-script confusables in 2006"]);
    run(&["legacy", "--pair", "--lowercase", "O", "0"])
        .says(0, &["not confusable in 2006", "differs"]);
    run(&["legacy", "--pair", "a"]).says(2, &["exactly two"]);
    run(&["legacy", "a\u{1B}[31m"]).says(0, &["\\u{1B}"]);
}
