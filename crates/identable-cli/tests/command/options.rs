//! The subcommands, options and JSON keys that scripts rely on.

use std::{collections::BTreeSet, fs, path::Path};

use serde_json::Value;

use crate::{feed, profiles::file, run};

/// Commands and their input, which between them give every kind of object.
const JSON_SAMPLES: &[(&str, &str)] = &[
    ("audit -p username", "modern\nmodem"),
    ("audit -p username --from 16 --to 18", "ㄅ\nwow\nшош\n\u{1E6C0}\n\u{97C}"),
    ("check -p stable.toml", "1st\nㄅ"),
    ("check -p username --keys", "p\u{430}ypal"),
    ("compare m rn", ""),
    ("diff --from 16 --to 18 --details", ""),
    ("diff -p username --from 16 --to 18 --details", ""),
    ("diff -p tables.toml --from 17", ""),
    ("domain --owned scope.com", "sc0pe.com\na_b\na\u{200B}b.com"),
    ("email --owned scope.com", "a@\n.a@sc0pe.com"),
    ("generate rust", ""),
    ("hashtags", "#a"),
    ("inspect", "a"),
    ("keys", "a"),
    ("legacy", "漢ね\nᚠ'"),
    ("legacy --pair m rn", ""),
    ("lookalikes", "a"),
    ("pattern rust --dialect re2", ""),
    ("pattern tables.toml --dialect re2", ""),
    ("precis -p nickname", "A\n\u{200B}"),
    ("profiles", ""),
    ("profiles conformance rust", ""),
    ("profiles show rust", ""),
    ("scan - --max-per-file 1", "a\u{200B}b\u{200B}c"),
    ("scan - --statistics", "a\u{200B}b"),
    ("scan --explain encoding", ""),
    ("set [a]", ""),
    ("versions", ""),
];

/// The subcommands and options from `words` down, as `-h` shows them.
fn offered(words: &[&str]) -> BTreeSet<String> {
    let name = [&["identable"], words].concat().join(" ");
    let mut lines = BTreeSet::from([name.clone()]);
    for section in run(&[words, &["-h"]].concat()).stdout.split("\n\n") {
        for entry in section.lines().skip(1).map(str::trim_start) {
            let term = entry.split("  ").next().unwrap_or_default();
            if section.starts_with("Commands:") && term != "help" {
                lines.extend(offered(&[words, &[term]].concat()));
            } else if term.starts_with('-') {
                lines.insert(format!("{name} {term}"));
            }
        }
    }
    lines
}

/// The keys of `object`, and of the objects in its lists.
fn keys(prefix: &str, object: &Value) -> Vec<String> {
    let with_inner = |(key, value): (&String, &Value)| {
        let items = value.as_array().into_iter().flatten();
        let inner = items.flat_map(|item| keys(&format!("{prefix}{key}[]."), item));
        Vec::from_iter(inner.chain([format!("{prefix}{key}")]))
    };
    object.as_object().into_iter().flatten().flat_map(with_inner).collect()
}

#[track_caller]
fn assert_listed(listing: &str, offered: &BTreeSet<String>) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/frozen/api").join(listing);
    let listed = BTreeSet::from_iter(fs::read_to_string(path).unwrap().lines().map(String::from));
    let (gone, new) = (&listed - offered, offered - &listed);
    assert!(gone.is_empty(), "scripts would break without {gone:#?}");
    assert!(new.is_empty(), "to keep these for good, add them to {listing}: {new:#?}");
}

#[test]
fn the_options_are_those_listed() {
    assert_listed("command.txt", &offered(&[]));
}

#[test]
fn the_json_keys_are_those_listed() {
    let folder = tempfile::tempdir().unwrap();
    let stable = file(&folder, "stable.toml", "extends = 'username'\nstable-since = '16.0'");
    let tables =
        file(&folder, "tables.toml", "shape = 'none'\nsets.a = '[a]'\ntokens.b.start = '[b]'");
    let mut offered = BTreeSet::new();
    for (line, input) in JSON_SAMPLES {
        let words = line.split(' ').map(|word| match word {
            "stable.toml" => &stable,
            "tables.toml" => &tables,
            _ => word,
        });
        let arguments = Vec::from_iter(words.chain(["--json"]));
        for object in feed(&arguments, input).stdout.lines() {
            offered.extend(keys(&format!("{} ", arguments[0]), &object.parse().unwrap()));
        }
    }
    assert_listed("json.txt", &offered);
}
