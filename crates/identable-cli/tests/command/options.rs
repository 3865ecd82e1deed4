//! The subcommands and options that scripts rely on.

use std::{collections::BTreeSet, fs, path::Path};

use crate::run;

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

#[test]
fn the_options_are_those_listed() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/frozen/api/command.txt");
    let listed = BTreeSet::from_iter(fs::read_to_string(path).unwrap().lines().map(String::from));
    let offered = offered(&[]);
    let (gone, new) = (&listed - &offered, &offered - &listed);
    assert!(gone.is_empty(), "scripts would break without {gone:#?}");
    assert!(new.is_empty(), "to keep these for good, add them to command.txt: {new:#?}");
}
