//! Paths and line ends as Windows has them. There, a native path has backslashes and a full one has a
//! drive letter. `cargo xtask install-check` runs these tests for Windows.

use std::path::MAIN_SEPARATOR_STR;

use serde_json::Value;

use super::{HIDDEN, Project};
use crate::feed;

const SETTINGS: &str = "exclude = ['vendor/']\r\n[[overrides]]\r\npaths = ['tests/data/']\r\n\
    rules = { invisible-character = 'off' }\r\n";

fn native(path: &str) -> String {
    path.replace('/', MAIN_SEPARATOR_STR)
}

impl Project {
    fn nested() -> Self {
        let project = Self::with(
            &["src/app/a.py", "tests/data/b.py", "vendor/lib/c.py"].map(|path| (path, HIDDEN)),
        );
        project.write("identable-scan.toml", SETTINGS);
        project
    }

    /// The ways to name a file of the project.
    fn spellings(&self, path: &str) -> [String; 4] {
        let full = self.0.path().join(native(path)).display().to_string();
        assert_eq!(full[1..].starts_with(":\\"), cfg!(windows), "{full}");
        [native(path), native(&format!("./{path}")), full.replace('\\', "/"), full]
    }
}

#[test]
fn settings_apply_however_a_path_is_spelled() {
    let project = Project::nested();
    for (path, status) in [("src/app/a.py", 1), ("tests/data/b.py", 0), ("vendor/lib/c.py", 0)] {
        for spelling in project.spellings(path) {
            project.scan(&["--force-exclude", &spelling]).says(status, &[]);
        }
    }
    for spelling in project.spellings("tests") {
        project.scan(&[&spelling]).says(0, &["nothing in 1 file"]);
    }
}

#[test]
fn the_name_of_standard_input_gets_the_settings_of_its_path() {
    let project = Project::nested();
    let settings = &project.spellings("identable-scan.toml")[3];
    for (path, status) in [("src/app/new.py", 1), ("tests/data/new.py", 0)] {
        let name = &project.spellings(path)[3];
        feed(&["scan", "--settings", settings, "--stdin-filename", name], HIDDEN).says(status, &[]);
    }
}

#[test]
fn reports_have_forward_slashes() {
    let (project, path) = (Project::nested(), native("src/app/a.py"));
    assert_eq!(project.each("path", &[&path], 1), ["src/app/a.py"]);
    project.scan(&["--format", "concise", &path]).says(1, &["src/app/a.py:1:3"]);
    project.scan(&["--format", "github", &path]).says(1, &["file=src/app/a.py,"]);

    let uri_of = |path: &str| {
        let log: Value =
            serde_json::from_str(&project.scan(&["--format", "sarif", path]).stdout).unwrap();
        let location = &log["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
        location["artifactLocation"]["uri"].as_str().unwrap().to_owned()
    };
    assert_eq!(uri_of(&path), "src/app/a.py");
    // A bare drive letter would be read as the scheme of the URI, and an escaped colon as a folder.
    let uri = uri_of(&project.spellings("src/app/a.py")[3]);
    assert!(
        uri.starts_with("file:///") && !uri.contains("%3A") && uri.ends_with("/src/app/a.py"),
        "{uri}"
    );
}

#[test]
fn a_baseline_holds_across_systems() {
    let project = Project::nested();
    let file = &project.spellings("src/app/a.py")[3];
    project.scan(&[file, "--write-baseline", "baseline.jsonl"]).says(0, &[]);
    let baseline = String::from_utf8(project.read("baseline.jsonl")).unwrap();
    assert!(baseline.contains(r#""src/app/a.py""#), "{baseline}");

    // Git on Windows checks both files out with CRLF.
    project.write("baseline.jsonl", baseline.replace('\n', "\r\n"));
    project.write("src/app/a.py", HIDDEN.replace('\n', "\r\n"));
    for spelling in project.spellings("src/app/a.py") {
        project.scan(&[&spelling, "--baseline", "baseline.jsonl"]).says(0, &["1 in the baseline"]);
    }
}

#[test]
fn waivers_positions_and_repairs_hold_with_crlf() {
    let source =
        "# identable: allow-next-line(invisible-character)\r\na@b = 1\r\nrole = 'ad@min'\r\n";
    let project = Project::with(&[("src/a.py", source.replace('@', "\u{200B}"))]);
    let path = &project.spellings("src/a.py")[3];
    assert_eq!(project.each("line", &[path], 1), [3]);
    assert_eq!(project.each("line", &[path, "--ignore-waivers"], 1), [2, 3]);
    project.scan(&[path, "--fix"]).says(0, &["1 fixed"]);
    let repaired = source.replace("ad@", "ad\\u200B").replace('@', "\u{200B}");
    assert_eq!(project.read("src/a.py"), repaired.as_bytes());
}
