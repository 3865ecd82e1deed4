//! `keys`, and `audit` and `hashtags` with a site's profile.

use std::{collections::BTreeSet, fs};

use identable_profile::Profile;
use serde_json::{Value, json};

use crate::{feed, run};

fn strings(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|text| text.as_str().unwrap()).collect()
}

#[test]
fn keys_are_those_of_the_profile() {
    let printed =
        run(&["keys", "--profile", "username", "--unicode", "18", "--json", "NoeI"]).json(0);
    // noei, Noel, NOEl and Noei.
    let keys = ["18.0.0:6e6f6569", "18.0.0:4e6f656c", "18.0.0:4e4f456c", "18.0.0:4e6f6569"];
    assert_eq!(
        printed,
        [json!({"text": "NoeI", "line": 1, "keys": keys, "comparison_form": "noei"})]
    );
    run(&["keys", "-u", "18", "m\u{1B}"]).says(0, &["\"m\\u{1B}\"\n  18.0.0:726e1b\n"]);
}

#[test]
fn an_audit_groups_just_the_names_that_share_a_key() {
    let letters = ["i", "I", "l", "L", "1", "m", "rn"];
    let names = Vec::from_iter(letters.iter().flat_map(|a| letters.map(|b| format!("{a}{b}"))));
    let events = feed(&["audit", "--profile", "username", "--json"], names.join("\n")).json(1);
    let groups =
        Vec::from_iter(events.iter().map(|event| BTreeSet::from_iter(strings(&event["texts"]))));
    let username = Profile::built_in("username").unwrap();
    for (one, other) in names.iter().flat_map(|one| names.iter().map(move |other| (one, other))) {
        let share = username.keys(one).iter().any(|key| username.keys(other).contains(key));
        let are_grouped =
            groups.iter().any(|group| group.contains(&**one) && group.contains(&**other));
        assert!(one == other || share == are_grouped, "{one} {other}");
    }
    assert!(
        groups
            .iter()
            .all(|group| groups.iter().filter(|other| group.is_subset(other)).count() == 1)
    );
}

#[test]
fn an_audit_previews_a_change_of_profile() {
    let folder = tempfile::tempdir().unwrap();
    let next = folder.path().join("next.toml").display().to_string();
    fs::write(
        &next,
        "extends = 'handle'\n[security]\nreserved = ['admin']\nconfusables = [['vv', 'w']]",
    )
    .unwrap();
    let arguments = ["audit", "--old-profile", "username", "--profile", &next, "--json"];
    let events = feed(&arguments, "ADMlN\n2pac\nwil\nvvil\nNoel\nNoeI\n").json(1);
    let events = Vec::from_iter(events.iter().map(|event| {
        format!("{} {}", event["event"], event.get("line").unwrap_or(&event["lines"]))
    }));
    assert_eq!(
        events,
        [
            r#""now-invalid" 1"#,
            r#""now-valid" 2"#,
            r#""key-changed" 3"#,
            r#""new-collision" [3,4]"#
        ]
    );
    run(&["audit", "--old-profile", "username", "-p", &next, "--keys", &next, "a"])
        .says(2, &["is an input"]);
}

#[test]
fn exported_names_stay_text() {
    let folder = tempfile::tempdir().unwrap();
    let [first, all] =
        ["first.csv", "all.csv"].map(|name| folder.path().join(name).display().to_string());
    let names = ["=1+1", "+1", "-2", "@a", "\ta\t", "\rb", "'=3", "'t", "a=\"b"];
    let arguments = ["audit", "-p", "username", "--keys", &first, "--all-keys", &all, "--"];
    run(&[&arguments[..], &names].concat()).says(0, &["9 names"]);
    let rows = |path: &str| {
        Vec::from_iter(csv::Reader::from_path(path).unwrap().into_records().map(Result::unwrap))
    };
    let cells = Vec::from_iter(rows(&first).iter().map(|row| row[1].to_owned()));
    assert_eq!(cells, ["'=1+1", "'+1", "'-2", "'@a", "'\ta\t", "'\rb", "''=3", "'t", "a=\"b"]);

    let printed = run(&[&["keys", "-p", "username", "--json", "--"][..], &names].concat()).json(0);
    assert_eq!(printed[0]["text"], "=1+1");
    assert!(
        rows(&all)
            .iter()
            .map(|row| &row[2])
            .eq(printed.iter().flat_map(|name| strings(&name["keys"])))
    );
    run(&["audit", "--keys", &all, "--all-keys", &all, "a"]).says(2, &["the same file"]);
}

#[test]
fn hashtags_follow_a_profile() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("tags.toml").display().to_string();
    let found = |profile: &str| {
        run(&["hashtags", "-p", profile, "--json", "# #צה״ל, #a's"]).json(0)[0]["hashtags"].clone()
    };
    assert_eq!(found("hashtag"), json!(["#צה", "#a"]));
    for (key, expected) in
        [("native-spellings = true", ["#צה״ל", "#a"]), ("optional = ['medial']", ["#צה״ל", "#a's"])]
    {
        fs::write(&path, format!("extends = 'hashtag'\n{key}")).unwrap();
        assert_eq!(found(&path), json!(expected));
    }
}
