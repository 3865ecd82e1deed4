//! `scan`, as a linter.

mod baseline;
mod changes;
mod fix;
mod windows;

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{Run, command, feed};

const HIDDEN: &str = "is\u{200B}Admin = 1\n";

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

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

    fn read(&self, path: &str) -> Vec<u8> {
        fs::read(self.0.path().join(path)).unwrap()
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
    project.write("picture.png", b"\x89PNG\0\0\0\xFF\xE2\x80\x8B");
    assert_eq!(project.each("path", &[], 1), [".github/a.yml", "src/b.py", "z.py"]);
    assert_eq!(project.each("path", &["z.py", "build/c.py", "z.py"], 1), ["build/c.py", "z.py"]);
    project.scan(&[]).says(1, &["3 errors in 5 files; not scanned: 1 binary file (picture.png)"]);
    project.scan(&["picture.png"]).says(0, &["note[encoding]"]);
    project.scan(&["missing"]).says(2, &["cannot read missing"]);
    feed(&["scan", "-"], HIDDEN).says(1, &["-:1:3"]);
}

#[test]
fn a_hook_can_have_named_files_skipped_as_in_a_folder() {
    let project =
        Project::with(&[("a.py", HIDDEN), ("vendor/lib/b.py", HIDDEN), ("--help", HIDDEN)]);
    project.write("identable-scan.toml", "exclude = ['/vendor/']");
    project.write("logo", b"\x89PNG\n");
    let files = ["--", "--help", "a.py", "logo", "vendor/lib/b.py"];
    assert_eq!(project.each("path", &files, 1), ["--help", "a.py", "logo", "vendor/lib/b.py"]);
    assert_eq!(
        project.each("path", &[&["--force-exclude"][..], &files].concat(), 1),
        ["--help", "a.py"]
    );
}

#[test]
fn no_encoding_hides_a_finding() {
    let text = format!("# é\r\n{HIDDEN}");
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
        Project::with(&[("a.js", format!("{noise}\u{1B}[2K\u{202E}{}", "x".repeat(9_000)))]);
    let shown = project.scan(&["--max-per-file", "2"]);
    shown.says(1, &["bidi-control", "\\u{1B}[2K\\u{202E}", "a.js has 200 more"]);
    assert!(shown.stdout.len() < 1_500 && !shown.stdout.contains(['\u{1B}', '\u{202E}']));
    assert_eq!(project.each("omitted", &[], 1).pop(), Some(json!(152)));

    project.write("a.js", HIDDEN.repeat(200) + "f('\u{E0072}\u{E006D}')");
    project.scan(&[]).says(1, &["spell \"rm\""]);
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
    let (rule, result) =
        (&sarif["runs"][0]["tool"]["driver"]["rules"][0], &sarif["runs"][0]["results"][1]);
    let texts = [
        &rule["fullDescription"]["text"],
        &rule["help"]["text"],
        &result["partialFingerprints"]["primaryLocationLineHash"],
    ];
    assert!(texts.iter().all(|text| text.as_str().unwrap().len() > 16));
    let annotation = "::warning file=a%2C 100%25.py,line=1,col=7,endColumn=8,title=mixed-script::";
    project.scan(&["--format", "github"]).says(1, &["::notice ", annotation]);
}

#[test]
fn settings_are_found_above_and_their_faults_have_a_line() {
    let settings = include_str!("../../../../../tests/frozen/scan-1.toml");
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

#[test]
fn a_later_override_wins_and_paths_may_start_with_a_dot() {
    let files = ["a.py", "src/a.py", "tests/a.py", "tests/strict/a.py"].map(|path| (path, HIDDEN));
    let project = Project::with(&files);
    project.write(
        "identable-scan.toml",
        include_str!("../../../../../tests/frozen/scan-1-overrides.toml"),
    );
    assert_eq!(project.each("path", &[], 1), ["src/a.py", "tests/strict/a.py"]);
    assert_eq!(project.each("severity", &[], 1), ["error", "warning"]);
    project.scan_in("tests", &["a.py"]).says(0, &["nothing"]);
}

#[test]
fn a_binary_file_is_quiet_and_text_cannot_hide_as_one() {
    // Every byte, in an order that has no text.
    let packed =
        Vec::from_iter((0..20_000_u32).map(|at| (at.wrapping_mul(2_654_435_761) >> 13) as u8));
    let translation = "Ihre Änderungen wurden\u{200B} gespeichert.\0".as_bytes();
    let project = Project::with(&[
        ("de.mo", [b"\xDE\x12\x04\x95\0\0\0\0", translation].concat()),
        ("rebar", [&b"#!/usr/bin/env escript\nPK\x03\x04"[..], &packed].concat()),
    ]);
    project.scan(&["--fail-on", "note"]).says(0, &["2 binary files (de.mo, rebar)"]);

    let zeros = [0; 250];
    for disguise in [&b"%PDF-1.7\n\xFF\n"[..], &zeros, &packed, b"\xFF\xFE"] {
        for file in ["notes", "a.md", "a.py"] {
            let project = Project::with(&[(file, [disguise, b"\n", HIDDEN.as_bytes()].concat())]);
            project.scan(&[]).says(1, &[]);
        }
    }
}

#[test]
fn names_of_files_and_twins_in_other_files_are_found() {
    let scope = "\u{455}\u{441}\u{43E}\u{440}\u{435}";
    let project = Project::with(&[
        ("a.py", "scope = 1\n".into()),
        ("b.py", format!("from a import *\n{scope} = 2\n")),
        ("c.py", "х = α = 1\n".into()),
        ("d.py", "x = a = 1\n".into()),
        ("scope.md", String::new()),
        (&format!("{scope}.md"), String::new()),
        ("ut\u{456}ls/a.py", String::new()),
        ("ut\u{456}ls/b.py", String::new()),
        ("отчёт.md", String::new()),
    ]);
    assert_eq!(project.each("path", &[], 1), ["b.py", "ut\u{456}ls", &format!("{scope}.md")]);
    project.scan(&[]).says(1, &["\"scope\" in a.py", "in the name of this folder"]);
}

#[test]
fn a_waiver_leaves_a_trace_and_can_be_ignored() {
    let project = Project::with(&[(
        "a.py",
        "is\u{200B}Admin = 1  # identable: allow(invisible-character)\n",
    )]);
    project.scan(&[]).says(0, &["1 waived"]);
    assert!(project.scan(&["--format", "github"]).stderr.contains("1 waived"));
    project.scan(&["--ignore-waivers"]).says(1, &["1 error"]);
}

#[test]
fn the_output_can_be_short() {
    let project =
        Project::with(&[("a.py", HIDDEN.repeat(60)), ("b.md", "One\u{200B} two.".into())]);
    let counts = project.scan(&["--statistics"]).stdout;
    assert!(counts.starts_with(
        "     60  error    invisible-character\n      1  note     invisible-character\n"
    ));
    let concise = project.scan(&["b.md", "--format", "concise", "--fail-on", "note"]);
    concise
        .says(1, &["b.md:1:4: note[invisible-character]: U+200B", "names not checked in 1 file"]);
    assert_eq!(concise.stdout.lines().count(), 2);
    project.scan(&["--explain", "false-syntax"]).says(0, &["no-break space"]);
    feed(&["scan", "--stdin-filename", "a.sh"], "rm \u{2013}f a").says(1, &["a.sh:1:4"]);
}

#[test]
fn the_hook_takes_options_and_no_file_can_pose_as_one() {
    let entry = include_str!("../../../../../.pre-commit-hooks.yaml")
        .lines()
        .find_map(|line| line.strip_prefix("  entry: identable scan "));
    let project =
        Project::with(&[("--help", ""), ("-h", ""), ("-", ""), ("a.md", "One\u{200B} two.")]);
    let hook = |arguments: &str| {
        project.scan(&Vec::from_iter(entry.unwrap().split(' ').chain(arguments.split(' '))))
    };
    hook("--help -h - a.md").says(0, &["1 note in 4 files"]);
    hook("--fail-on note --help a.md").says(1, &["1 note in 2 files"]);
    project.write("--fail-on=error", "");
    hook("--fail-on=error a.md").says(2, &["has the name of an option"]);
}
