//! `scan`, as a linter.

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{Run, command, feed};

const HIDDEN: &str = "is\u{200B}Admin = 1\n";

struct Project(TempDir);

impl Project {
    fn with<T: AsRef<[u8]>>(files: &[(&str, T)]) -> Self {
        let project = Self(TempDir::new().unwrap());
        files.iter().for_each(|(path, content)| project.write(path, content));
        project
    }

    fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn scan_in(&self, folder: &str, arguments: &[&str]) -> Run {
        command(&[&["scan"], arguments].concat())
            .current_dir(self.0.path().join(folder))
            .output()
            .unwrap()
            .into()
    }

    fn scan(&self, arguments: &[&str]) -> Run {
        self.scan_in("", arguments)
    }

    /// One key of each finding.
    #[track_caller]
    fn each(&self, key: &str, arguments: &[&str], status: i32) -> Vec<Value> {
        let lines = self.scan(&[&["--json"], arguments].concat()).json(status);
        lines.iter().map(|line| line[key].clone()).collect()
    }
}

#[test]
fn a_folder_is_walked_as_git_sees_it() {
    let project = Project::with(&[
        ("z.py", HIDDEN),
        (".github/a.yml", HIDDEN),
        ("src/b.py", HIDDEN),
        ("build/c.py", HIDDEN),
        (".git/d", HIDDEN),
        (".gitignore", "build/\n"),
        (".ignore", "*.py\n"),
    ]);
    project.write("picture.png", [b"\x89PNG\0\0\0\xFF", HIDDEN.as_bytes()].concat());
    assert_eq!(project.each("path", &[], 1), [".github/a.yml", "src/b.py", "z.py"]);
    assert_eq!(project.each("path", &["z.py", "build/c.py", "z.py"], 1), ["build/c.py", "z.py"]);
    project.scan(&[]).says(1, &["3 errors in 5 files; not scanned: 1 binary file"]);
    project.scan(&["picture.png"]).says(1, &["invisible-character"]);
    project.scan(&["missing"]).says(2, &["cannot read missing"]);
    feed(&["scan", "-"], HIDDEN).says(1, &["-:1:3"]);
}

#[test]
fn a_hook_can_have_named_files_skipped_as_in_a_folder() {
    let project =
        Project::with(&[("a.py", HIDDEN), ("vendor/lib/b.py", HIDDEN), ("--help", HIDDEN)]);
    project.write("identable-scan.toml", "exclude = ['/vendor/']");
    project.write("logo", [b"\x89PNG\n", HIDDEN.as_bytes()].concat());
    let files = ["--", "--help", "a.py", "logo", "vendor/lib/b.py"];
    assert_eq!(
        project.each("path", &files, 1),
        ["--help", "a.py", "logo", "logo", "vendor/lib/b.py"]
    );
    assert_eq!(
        project.each("path", &[&["--force-exclude"][..], &files].concat(), 1),
        ["--help", "a.py"]
    );
}

#[test]
fn no_encoding_hides_a_finding() {
    let text = format!("# é\r\n{HIDDEN}");
    let utf16 =
        |text: &str, unit: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(unit));
    for (bytes, has_note) in [
        (format!("\u{FEFF}{text}").into_bytes(), false),
        (utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes), false),
        (utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes), false),
        (utf16(&text, u16::to_le_bytes), false),
        (text.replace("\r\n", "\r").replace('\n', "\r").into_bytes(), false),
        ([b"# \0\0\0\0\0\0\n", HIDDEN.as_bytes()].concat(), false),
        ([b"# \xE9\n", HIDDEN.as_bytes()].concat(), true),
    ] {
        let lines = Project::with(&[("a.py", &bytes)]).scan(&["--json"]).json(1);
        let last = lines.last().unwrap();
        assert_eq!([&last["line"], &last["column"]], [2, 3], "{bytes:?}");
        assert_eq!(
            (lines.len(), lines[0]["rule"] == "encoding"),
            (1 + usize::from(has_note), has_note)
        );
    }
}

#[test]
fn a_file_over_the_limit_is_a_finding() {
    let project = Project::with(&[("a.txt", "a".repeat((64 << 20) + 1))]);
    project.scan(&[]).says(1, &["unscanned-file", "64 MiB"]);
}

#[test]
fn a_flood_is_cut_and_counted_and_cannot_bury_an_error() {
    let noise = String::from_iter((0..200).map(|number| format!("js\u{43E}n{number};")));
    let project =
        Project::with(&[("a.js", format!("{noise}\u{1B}[31m\u{202E}{}", "x".repeat(9_000)))]);
    let shown = project.scan(&["--max-per-file", "2"]);
    shown.says(1, &["bidi-control", "\\u{1B}[31m\\u{202E}", "a.js has 199 more"]);
    assert!(shown.stdout.len() < 1_500 && !shown.stdout.contains(['\u{1B}', '\u{202E}']));
    assert_eq!(project.each("omitted", &[], 1).pop(), Some(json!(151)));
}

#[test]
fn sarif_and_annotations_escape_what_they_must() {
    let project = Project::with(&[("a, 100%.py", "𐐀 = js\u{43E}n")]);
    let sarif = &project.scan(&["--format", "sarif"]).json(1)[0];
    assert_eq!(
        [&sarif["version"], &sarif["runs"][0]["columnKind"]],
        ["2.1.0", "unicodeCodePoints"]
    );
    let expected = json!({
        "artifactLocation": { "uri": "a%2C%20100%25.py" },
        "region": { "startLine": 1, "startColumn": 7, "endColumn": 8 },
    });
    assert_eq!(sarif["runs"][0]["results"][1]["locations"][0]["physicalLocation"], expected);
    let annotation = "::warning file=a%2C 100%25.py,line=1,col=7,endColumn=8,title=mixed-script::";
    project.scan(&["--format", "github"]).says(1, &["::notice ", annotation]);
}

#[test]
fn settings_are_found_above_and_their_faults_have_a_line() {
    let settings = include_str!("../../../../tests/frozen/scan-1.toml");
    let project = Project::with(&[
        ("identable-scan.toml", settings),
        ("identable-baseline.jsonl", "{\"identable_baseline\":1}"),
        ("src/vendor/a.py", HIDDEN),
        ("src/b.py", "js\u{43E}n = a\u{AD}b = ᚠ"),
    ]);
    let lines = project.scan_in("src", &["--json"]).json(0);
    assert_eq!(
        (lines.len(), &lines[0]["path"], &lines[0]["severity"]),
        (1, &json!("b.py"), &json!("note"))
    );
    for (text, part) in [
        ("\nexlude = []", "toml:2: unknown field"),
        ("[rules]\nbidi = 'off'", "bidi-control"),
        ("allow = ['00AD']", "U+00AD"),
        ("unicode = '3'", "18.0"),
    ] {
        project.write("identable-scan.toml", text);
        project.scan(&[]).says(2, &[part]);
    }
}

/// The frozen fingerprint is from `sha256sum`.
#[test]
fn a_baseline_hides_only_what_it_has_seen() {
    let project = Project::with(&[("src/a.py", HIDDEN)]);
    project.scan(&["--write-baseline", "known"]).says(0, &["1 finding"]);
    let written = fs::read_to_string(project.0.path().join("known")).unwrap();
    assert_eq!(written, include_str!("../../../../tests/frozen/baseline-1.jsonl"));

    project.write("src/a.py", format!("import os\r\n\r\n    {HIDDEN}"));
    project.scan_in("src", &["--baseline", "../known"]).says(0, &["1 in the baseline"]);
    project.write("src/a.py", HIDDEN.repeat(2));
    assert_eq!(project.each("line", &["--baseline", "known"], 1), [2]);
    project.scan(&["--write-baseline", "src/a.py"]).says(2, &["would be lost"]);
}
