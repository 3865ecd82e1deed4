//! `diff`, `audit`, and grandfathering in `check`.

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{feed, profiles::file, run};

fn entry<'a>(entries: &'a [Value], change: &str) -> &'a Value {
    entries
        .iter()
        .find(|entry| entry["change"] == change)
        .unwrap_or_else(|| panic!("no {change} in {entries:?}"))
}

#[test]
fn diff_has_the_known_changes_of_17() {
    let changes = run(&["diff", "--json", "--details", "--from", "16", "--to", "17"]).json(0);
    let count = |change| entry(&changes, change)["count"].as_i64().unwrap();
    assert_eq!(
        (count("allowed-left"), 112_778 - count("allowed-left") + count("allowed-entered")),
        (79_024, 33_791)
    );
    assert_eq!(count("xid-start-left"), 0);
    assert!(
        entry(&changes, "hashtag-left")["ranges"]
            .as_array()
            .unwrap()
            .contains(&json!([0x2605, 0x2605]))
    );
    assert!(
        entry(&changes, "skeleton-changed")["values"]
            .as_array()
            .unwrap()
            .contains(&json!({"code_point": 0x4CF, "from": "i", "to": "l"}))
    );
    assert!(changes.contains(&json!({"change": "script-usage", "script": "Bopo", "name": "Bopomofo", "from": "Recommended", "to": "Limited Use"})));
}

#[test]
fn diff_compares_skeletons_by_what_they_do() {
    let changes = run(&["diff", "--json", "--from", "17", "--to", "18"]).json(0);
    assert_eq!(entry(&changes, "allowed-skeleton-changed")["count"], 1_207);
    run(&["diff", "--from", "17", "--to", "18"]).says(0, &["1,207", "New rule: Han and Latin"]);
    let rules = ["New rule: the scripts of Japanese", "New rule: only a Recommended script"];
    run(&["diff", "--from", "9", "--to", "10"]).says(0, &rules);
    let rules =
        ["a number sign alone", "U+FE5F", "a joiner after a virama", "allows a joiner only"];
    run(&["diff", "--from", "10", "--to", "11"]).says(0, &rules);
}

#[test]
fn a_profile_diff_fails_on_a_loss() {
    let diff =
        |profile: &str, from, to| run(&["diff", "--profile", profile, "--from", from, "--to", to]);
    diff("rust", "16", "18").says(0, &[]);
    diff("hashtag", "16", "17").says(1, &["stable-since = \"16.0\""]);
    diff("username", "16", "17").says(1, &["Hani"]);

    let folder = TempDir::new().unwrap();
    diff(&file(&folder, "kept.toml", "extends = 'hashtag'\nstable-since = '16'"), "16", "18")
        .says(0, &[]);
    // No character is lost, but context A1 is narrower.
    diff(&file(&folder, "a1.toml", "joiners = 'in-context'"), "17", "18")
        .says(1, &["combinations are no longer valid", "\\u{200C}"]);
}

#[test]
fn two_versions_of_a_file_are_compared_by_their_rules_too() {
    let folder = TempDir::new().unwrap();
    let base = "start = '[a-zбé]'\ncontinue = '[a-zбé0-9१\\u0300-\\u0307]'\n";
    let old = file(&folder, "old.toml", base);
    for (added, status) in [
        ("add-start = '[$]'", 0),
        ("normalization = { form = 'NFC', mode = 'equivalent' }", 0),
        ("exclude = '[7]'", 1),
        ("normalization = { form = 'NFC', mode = 'filtered' }", 1),
        ("security = { highest-level = 'single-script' }", 1),
        ("security = { forbid-mixed-numbers = true }", 1),
        ("security = { forbid-unlikely-marks = true }", 1),
    ] {
        let new = file(&folder, "new.toml", format!("{base}{added}"));
        assert_eq!(
            run(&["diff", "--old-profile", &old, "--profile", &new]).status,
            status,
            "{added}"
        );
    }
    run(&["diff", "--profile", &old]).says(2, &["nothing to compare"]);
}

#[test]
fn the_page_is_self_contained_and_keeps_text_as_text() {
    let folder = TempDir::new().unwrap();
    let old = file(
        &folder,
        "old.toml",
        "name = '<script>alert(1)</script>'\nstart = '[<a]'\ncontinue = '[]'",
    );
    let path = file(&folder, "page.html", "");
    run(&["diff", "--old-profile", &old, "--profile", "go", "--html", &path]).says(1, &["Wrote"]);
    let page = fs::read_to_string(path).unwrap();
    assert!(
        page.contains("&lt;script&gt;") && page.contains("<svg") && page.contains("LESS-THAN SIGN")
    );
    assert!(["<script", "src=", "url(", "http"].iter().all(|part| !page.contains(part)));
}

/// U+0448 looks like `w` from 17.0, which also gives up Bopomofo and allows U+0254.
const NAMES: &str = "w\nㄅ\n\n\u{448}\nm\nrn\n\u{259}\u{254}\nw\n";

#[test]
fn audit_lists_each_kind_of_event() {
    let audit =
        feed(&["audit", "--json", "--from", "16", "--to", "17", "--profile", "username"], NAMES);
    let events: Vec<_> = audit
        .json(1)
        .iter()
        .map(|event| {
            format!(
                "{} {}",
                event["event"].as_str().unwrap(),
                event.get("line").unwrap_or(&event["lines"])
            )
        })
        .collect();
    assert_eq!(events, ["now-invalid 2", "key-changed 4", "now-valid 7", "new-collision [1,4,8]"]);
    audit.says(1, &["7 names", "stable-since = \"16.0\""]);
    feed(&["audit", "--from", "16", "--to", "17"], "a\nb\n").says(0, &["0 now invalid"]);
}

#[test]
fn audit_with_one_release_lists_todays_collisions_and_writes_keys() {
    let folder = TempDir::new().unwrap();
    let (names, keys) =
        (file(&folder, "names", "M\n\"x\",\nrn\n"), file(&folder, "keys.csv", "old"));
    let events = run(&[
        "audit",
        "--json",
        "--unicode",
        "18",
        "-p",
        "username",
        "-f",
        &names,
        "--keys",
        &keys,
    ])
    .json(1);
    assert_eq!(events, [json!({"event": "collision", "lines": [1, 3], "texts": ["M", "rn"]})]);
    let written = "line,name,key\n1,\"M\",18.0.0:726e\n2,\"\"\"x\"\",\",18.0.0:27277827272c\n3,\"rn\",18.0.0:726e\n";
    assert_eq!(fs::read_to_string(&keys).unwrap(), written);

    feed(&["audit", "--keys", &keys], b"a\n\xFF\n").says(2, &["not valid UTF-8"]);
    run(&["audit", "-f", &names, "--keys", &names]).says(2, &["is an input"]);
    assert_eq!(
        (fs::read_to_string(&keys).unwrap().as_str(), fs::read_dir(folder.path()).unwrap().count()),
        (written, 2)
    );
}

#[test]
fn check_says_when_a_name_is_only_grandfathered() {
    let folder = TempDir::new().unwrap();
    let profile =
        file(&folder, "kept.toml", "extends = 'username'\nunicode = '18'\nstable-since = '15'");
    let verdicts = run(&["check", "--json", "-p", &profile, "ann", "ㄅ"]).json(0);
    assert_eq!(
        (&verdicts[0]["grandfathered"], &verdicts[1]["grandfathered"], &verdicts[1]["ok"]),
        (&Value::Null, &json!("16.0.0"), &json!(true))
    );
    run(&["check", "-p", &profile, "ㄅ"])
        .says(0, &["grandfathered[restricted-character]", "1 of them only"]);
}

#[test]
fn what_lets_look_alikes_in_is_warned_of_and_still_works() {
    for subcommand in ["audit", "keys"] {
        let bare = run(&[subcommand, "--json", "admin", "ADMlN"]);
        assert!(bare.stderr.contains("give `--profile username`"), "{}", bare.stderr);
        let named = run(&[subcommand, "--json", "--profile", "default", "admin", "ADMlN"]);
        assert!(!named.stderr.contains("warning"), "{}", named.stderr);
        assert_eq!(bare.json(0), named.json(0));
    }
    let folder = TempDir::new().unwrap();
    let keys = file(&folder, "keys.csv", "");
    run(&["audit", "-p", "username", "--keys", &keys, "a"])
        .says(0, &["deprecated", "use --all-keys"]);
    assert!(
        !run(&["audit", "-p", "username", "--all-keys", &keys, "a"]).stderr.contains("warning")
    );
}

#[test]
fn comparing_a_profile_with_itself_gets_a_warning() {
    run(&["diff", "--profile", "rust", "--from", "17", "--to", "17"])
        .says(0, &["nothing can differ"]);
}
