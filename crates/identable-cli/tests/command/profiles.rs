//! `check`, `set`, `hashtags` and `profiles`.

use std::fs;

use serde_json::json;
use tempfile::TempDir;

use crate::{feed, run};

pub fn file(folder: &TempDir, name: &str, content: impl AsRef<[u8]>) -> String {
    let path = folder.path().join(name);
    fs::write(&path, content).unwrap();
    path.to_str().unwrap().to_owned()
}

#[test]
fn check_points_at_the_character() {
    run(&["check", "größe"]).says(0, &["ok"]);
    let expected = "error[continue]: “-” (U+002D) cannot be in an identifier\n --> <stdin>:2:3\n  |\n2 | 語a-b\n  |    ^ UAX #31, D1";
    feed(&["check"], "ok\n語a-b\n").says(1, &[expected, "1 of 2"]);
    let verdicts = run(&["check", "--json", "--profile", "rust", "_a", "é+", ""]).json(1);
    assert_eq!(verdicts[0]["ok"], true);
    assert_eq!(
        (&verdicts[1]["problems"][0]["rule"], &verdicts[1]["problems"][0]["offset"]),
        (&json!("continue"), &json!(2))
    );
    assert_eq!(verdicts[2]["problems"][0]["rule"], "empty");
}

#[test]
fn the_release_is_the_flag_then_the_profile_then_the_newest() {
    let folder = TempDir::new().unwrap();
    let pinned = file(&folder, "old.toml", "unicode = '15.0'");
    assert_eq!(run(&["check", "--profile", &pinned, "あ・"]).status, 1);
    assert_eq!(run(&["check", "--profile", &pinned, "--unicode", "15.1", "あ・"]).status, 0);
    assert_eq!(run(&["check", "あ・"]).status, 0);
}

#[test]
fn a_bad_profile_stops_the_run_and_a_doubtful_one_warns() {
    let folder = TempDir::new().unwrap();
    let bad = file(&folder, "bad.toml", "name = 'x'\r\nstart = '[\\p{XID_Strat}]'\r\n");
    run(&["check", "-p", &bad, "a"]).says(2, &["bad.toml:2:14", "did you mean `XID_Start`?"]);
    run(&["check", "-p", "rusty", "a"]).says(2, &["cannot read rusty", "rust, python"]);
    run(&["check", "-p", "math", "-u", "15", "a"]).says(2, &["the first release with it is 15.1"]);
    let open = file(
        &folder,
        "open.toml",
        "add-continue = '[⁺]'\nnormalization = { form = 'NFKC', mode = 'equivalent' }",
    );
    run(&["check", "-p", &open, "a"])
        .says(0, &["warning: the profile is not closed under NFKC: U+207A"]);
}

#[test]
fn set_lists_ranges() {
    assert_eq!(
        run(&["set", "--json", "[a-c x {ch}]"]).json(0),
        [json!({"count": 4, "ranges": [[97, 99], [120, 120]], "strings": ["ch"]})]
    );
    run(&["set", r"[a-c\p{Cs}]"]).says(
        0,
        &["U+0061..U+0063  3     LATIN SMALL LETTER A..LATIN SMALL LETTER C", "2051 code point"],
    );
    run(&["set", r"[語\p{Greak}]"])
        .says(2, &["did you mean `Grek`?", "  [語\\p{Greak}]\n        ^^^^^"]);
}

#[test]
fn hashtags_are_found_with_their_keys() {
    let found =
        &run(&["hashtags", "--json", "a#b #MötleyCrüe, ＃Ｘ # #\u{FE0F}\u{20E3}"]).json(0)[0];
    assert_eq!(
        (&found["hashtags"], &found["keys"]),
        (&json!(["#MötleyCrüe", "＃Ｘ"]), &json!(["#mötleycrüe", "#x"]))
    );
}

#[test]
fn profiles_lists_shows_and_states() {
    assert_eq!(run(&["profiles", "--json"]).json(0).len(), 18);
    run(&["profiles", "show", "go"]).says(0, &[r"start = '[\p{L}_]'"]);
    let parts = [
        "for Unicode 16.0 (UAX31-C1)",
        r"Start is `\p{XID_Start}` plus `` [_] ``",
        "Identifiers**: NFC, with no excluded",
    ];
    run(&["profiles", "conformance", "rust", "--unicode", "16"]).says(0, &parts);
}
