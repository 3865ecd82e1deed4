//! The baselines of `scan`.

use super::{HIDDEN, Project};

/// The frozen fingerprint is from `sha256sum`.
#[test]
fn a_baseline_hides_only_what_it_has_seen() {
    let project = Project::with(&[("src/a.py", HIDDEN)]);
    project.scan(&["--write-baseline", "known"]).says(0, &["1 finding"]);
    assert_eq!(
        project.read("known"),
        include_bytes!("../../../../../tests/frozen/baseline-1.jsonl")
    );

    project.write("src/a.py", format!("import os\r\n\r\n    {HIDDEN}"));
    project.scan_in("src", &["--baseline", "../known"]).says(0, &["1 in the baseline"]);
    project.write("src/a.py", HIDDEN.repeat(2));
    assert_eq!(project.each("line", &["--baseline", "known"], 1), [2]);
    project.scan(&["--write-baseline", "src/a.py"]).says(2, &["would be lost"]);
}

#[test]
fn writing_it_for_one_file_keeps_the_others() {
    let project = Project::with(&[("a.py", HIDDEN), ("b.py", HIDDEN), ("ut\u{456}ls/c.py", "")]);
    project.scan(&["--write-baseline", "known"]).says(0, &["3 finding"]);
    project.write("a.py", HIDDEN.repeat(2));
    project.scan(&["a.py", "--write-baseline", "known"]).says(0, &["2 finding"]);
    project.scan(&["--baseline", "known"]).says(0, &["nothing", "4 in the baseline"]);
}

#[test]
fn an_entry_whose_finding_is_gone_gets_a_note() {
    let project = Project::with(&[("a.py", HIDDEN), ("b.py", HIDDEN), ("c.py", HIDDEN)]);
    project.scan(&["--write-baseline", "known"]).says(0, &[]);
    project.write("a.py", "");
    std::fs::remove_file(project.0.path().join("b.py")).unwrap();
    project
        .scan(&["--baseline", "known"])
        .says(0, &["stale-baseline", "\"a.py\"", "\"b.py\"", "2 notes"]);
    project.scan(&["--baseline", "known", "c.py"]).says(0, &["nothing"]);
    project.scan(&["--write-baseline", "known"]).says(0, &[]);
    project.scan(&["--baseline", "known"]).says(0, &["nothing"]);
}

/// The command of commit `c9cbd21` wrote this entry. That finding is now a `rewritten-name`.
#[test]
fn an_entry_holds_when_its_finding_moves_to_a_new_rule() {
    let project = Project::with(&[("a.py", "\u{FF45}\u{FF58}\u{FF45}\u{FF43}(a)\n")]);
    let entry = r#"{"path":"a.py","rule":"restricted-identifier","fingerprint":"2c9d674454c07a0f","count":1}"#;
    project.write("known", format!("{{\"identable_baseline\":1}}\n{entry}\n"));
    project.scan(&["--baseline", "known"]).says(0, &["nothing in 2 files; 1 in the baseline"]);
}

#[test]
fn a_missing_baseline_says_how_to_make_one() {
    let project = Project::with(&[("a.py", "")]);
    project.scan(&["--baseline", "new.jsonl"]).says(2, &["new.jsonl", "--write-baseline"]);
}
