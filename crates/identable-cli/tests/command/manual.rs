//! The manual's transcripts, run as they are written.

use std::{env, fs, os::unix::fs::symlink, path::Path, process::Command};

/// How the README starts the command, where it is not installed.
const THROUGH_CARGO: &str = "cargo run -q -p identable-cli --";

/// What ends a command of a transcript that is not meant to succeed, before its exit status.
const STATUS: &str = "# exit status ";

/// Runs `line` of `page` in a shell, checks its exit status, and returns all that it printed.
fn shell(line: &str, page: &Path, folder: &Path) -> String {
    let binaries = Path::new(env!("CARGO_BIN_EXE_identable")).with_file_name("");
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("exec 2>&1; {line}")]).current_dir(folder).env("NO_COLOR", "1");
    shell.env("PATH", format!("{}:{}", binaries.display(), env::var("PATH").unwrap()));
    let output = shell.output().unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    let status = line.rsplit_once(STATUS).map_or(0, |(_, status)| status.parse().unwrap());
    assert_eq!(
        output.status.code(),
        Some(status),
        "{}: `{line}` printed:\n{printed}",
        page.display()
    );
    printed
}

/// Reports whether `printed` is `shown`, where each `...` stands for anything.
fn is_as_shown(printed: &str, shown: &str) -> bool {
    let shown = shown.replace("...\n", "...");
    let Some((start, rest)) = shown.split_once("...") else { return printed == shown };
    let Some(printed) = printed.strip_prefix(start) else { return false };
    (0..=printed.len()).any(|at| printed.get(at..).is_some_and(|tail| is_as_shown(tail, rest)))
}

/// Follows one page in an empty folder, and returns how many commands it ran.
fn follow(page: &Path, root: &Path) -> usize {
    let (text, folder) = (fs::read_to_string(page).unwrap(), tempfile::tempdir().unwrap());
    symlink(root.join("crates"), folder.path().join("crates")).unwrap();
    let mut commands = 0;
    for block in text.split("```").skip(1).step_by(2) {
        let (kind, body) = block.split_once('\n').unwrap();
        if let Some((_, name)) = kind.split_once(" file:") {
            fs::write(folder.path().join(name), body).unwrap();
        }
        let steps = body.strip_prefix("$ ").filter(|_| kind == "console");
        for step in steps.into_iter().flat_map(|steps| steps.split("\n$ ")) {
            let (line, shown) = step.split_once('\n').unwrap_or((step, ""));
            let printed = shell(line, page, folder.path());
            let is_same = is_as_shown(printed.trim_end(), shown.trim_end());
            assert!(is_same, "{}: `{line}` printed:\n{printed}", page.display());
            commands += 1;
        }
        for line in body.lines().filter_map(|line| line.strip_prefix(THROUGH_CARGO)) {
            shell(&format!("identable {line}"), page, folder.path());
            commands += 1;
        }
    }
    commands
}

#[test]
fn every_transcript_is_what_the_command_prints() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    assert!(follow(&root.join("README.md"), &root) > 0);
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|page| page.extension().is_some_and(|extension| extension == "md"));
    assert!(pages.map(|page| follow(&page, &root)).sum::<usize>() > 15);
}
