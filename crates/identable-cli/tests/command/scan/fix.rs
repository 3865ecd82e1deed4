//! `scan --fix`.

use super::{Project, utf16};

#[test]
fn a_string_gets_its_languages_escape_and_a_comment_loses_its_stray() {
    for (file, before, after) in [
        ("a.py", "role = 'ad@min'  # One@ two.\n", "role = 'ad\\u200Bmin'  # One two.\n"),
        ("a.js", "f(\"ad@min\", `a@${b}`)\n", "f(\"ad\\u200Bmin\", `a\\u200B${b}`)\n"),
        ("a.rs", "const A: &str = \"ad@min\";\n", "const A: &str = \"ad\\u{200B}min\";\n"),
        ("a.lua", "a = 'ad@min'\n", "a = 'ad\\226\\128\\139min'\n"),
        ("a.json", "{\"ad@min\": 1}\n", "{\"ad\\u200Bmin\": 1}\n"),
        ("a.md", "One@ two.\n", "One two.\n"),
    ] {
        let project = Project::with(&[(file, before.replace('@', "\u{200B}"))]);
        project.scan(&["--fix", "--fail-on", "note"]).says(0, &[" fixed"]);
        assert_eq!(project.read(file), after.as_bytes());
    }
}

#[test]
fn what_could_change_the_program_is_left() {
    for (file, text) in [
        ("a.py", "is@Admin = 1\n"),
        ("a.py", "a = r'ad@min'\n"),
        ("a.py", "a = 'ad\\@min'\n"),
        ("a.py", "# cod@ing: latin-1\n"),
        ("a.js", "/* glob: **@/a.js */\n"),
        ("a.js", "String.raw`ad@min`\n"),
        ("a.c", "// Ends in a backslash \\@\nint a;\n"),
        ("a.go", "//go:@build linux\n"),
        ("a.rb", "a = 'ad@min'\n"),
        ("a.sh", "cat <<END\nOne@ two.\nEND\n"),
        ("a.unknown", "print One@ two\n"),
    ] {
        let text = text.replace('@', "\u{200B}");
        let project = Project::with(&[(file, &text)]);
        project.scan(&["--fix", "--fail-on", "note"]).says(1, &["invisible-character"]);
        assert_eq!(project.read(file), text.as_bytes(), "{text:?}");
    }
}

#[test]
fn encodings_and_line_ends_are_kept() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| format!("\u{FEFF}{text}").into(),
        |text| text.replace("\r\n", "\r").into(),
        |text| utf16(text, u16::to_le_bytes),
        |text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes),
        |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
    ];
    for encode in encodings {
        let project = Project::with(&[("a.py", encode("# One\u{200B} two.\r\na = '😀'\r\n"))]);
        project.scan(&["--fix"]).says(0, &["1 fixed"]);
        assert_eq!(project.read("a.py"), encode("# One two.\r\na = '😀'\r\n"));
    }
    let mixed = [b"# \xE9\n", "# One\u{200B} two.\n".as_bytes()].concat();
    let project = Project::with(&[("a.py", &mixed)]);
    project.scan(&["--fix"]).says(0, &["2 notes"]);
    assert_eq!(project.read("a.py"), mixed);
}

#[cfg(unix)]
#[test]
fn permissions_are_kept_and_obeyed() {
    use std::{fs, os::unix::fs::PermissionsExt};

    for (mode, status, expected) in [(0o750, 0, "# One two.\n"), (0o444, 1, "# One\u{200B} two.\n")]
    {
        let project = Project::with(&[("a.sh", "# One\u{200B} two.\n")]);
        let path = project.0.path().join("a.sh");
        fs::set_permissions(&path, fs::Permissions::from_mode(mode)).unwrap();
        project.scan(&["--fix"]).says(status, &[]);
        assert_eq!(project.read("a.sh"), expected.as_bytes());
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, mode);
    }
}
