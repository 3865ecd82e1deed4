//! What the command writes: never over an input, and never in part.

use std::fs;

use crate::{command, profiles::file, run};

#[test]
fn no_output_replaces_an_input() {
    let folder = tempfile::tempdir().unwrap();
    let (profile, names) = (file(&folder, "p.toml", "name = 'p'"), file(&folder, "names", "a"));
    for arguments in [
        &["generate", &profile, "-o", &profile][..],
        &["audit", "-p", &profile, "--keys", &profile, "a"],
        &["audit", "--file", &names, "--keys", &names],
        &["diff", "-p", &profile, "--from", "17", "--html", &profile],
    ] {
        run(arguments).says(2, &["is an input"]);
    }
    let redirected =
        command(&["audit", "--keys", &names]).stdin(fs::File::open(&names).unwrap()).output();
    assert_eq!(redirected.unwrap().status.code(), Some(2));
    assert_eq!([profile, names].map(|path| fs::read_to_string(path).unwrap()), ["name = 'p'", "a"]);
}

/// Past a limit on file size, a write fails as on a full disk, or kills the process.
#[cfg(unix)]
#[test]
fn a_full_disk_or_a_kill_leaves_the_old_module() {
    let folder = tempfile::tempdir().unwrap();
    let module = file(&folder, "ident.rs", "old");
    for (trap, status) in [("trap '' XFSZ;", Some(2)), ("", None)] {
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &format!("{trap} ulimit -c 0; ulimit -f 8; exec \"$@\""), "sh"]);
        shell.args([env!("CARGO_BIN_EXE_identable"), "generate", "rust", "-o", &module]);
        assert_eq!(shell.output().unwrap().status.code(), status);
        assert_eq!(fs::read_to_string(&module).unwrap(), "old");
    }
    run(&["generate", "rust", "-o", &module]).says(0, &["Wrote"]);
}

#[test]
fn the_completions_and_the_man_page_have_the_subcommands_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        run(&["completions", shell]).says(0, &["lookalikes", "old-profile"]);
    }
    run(&["man"]).says(0, &[".TH identable 1", "IDENTABLE AUDIT", r"\-\-old\-profile"]);
}
