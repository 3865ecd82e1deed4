//! `cargo xtask install-check`: gets identable as its users would, and uses it far from the checkout.

mod cargo;
mod npm;
mod python;
mod windows;

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use identable_tests::{root, succeed};

const LEXER: &str = r#"
mod ident;
fn main() {
    print!("{}", ident::identifier_len("$größe-max + 1"));
}"#;

const DECEPTIVE: &str = "is\u{200B}Admin = 1\n";

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let away = folder.path();
    cargo::from_packages(away);
    cargo::from_git(away);
    python::from_source(away);
    python::from_a_wheel_and_as_a_hook(away);
    npm::from_the_tarball(away);
    windows::test_the_command();
    println!("All of it works.");
}

/// Dependencies are built once, for all the installations.
fn target() -> PathBuf {
    root().join("target/install")
}

fn git_url() -> String {
    format!("file://{}", root().display())
}

/// Does the three jobs with the installed `command`, in an empty folder and with no environment.
fn do_each_job(command: &Path) {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let identable = |arguments: &[&str]| {
        let mut command = Command::new(command);
        command.args(arguments).current_dir(folder).env_clear();
        command
    };

    let profile = root().join("crates/identable-profile/examples/lexer/mylang.toml");
    fs::copy(profile, folder.join("mylang.toml")).unwrap();
    fs::write(folder.join("lexer.rs"), LEXER).unwrap();
    succeed(&mut identable(&["generate", "mylang.toml", "-o", "ident.rs"]));
    succeed(Command::new("rustc").args(["--edition=2024", "lexer.rs"]).current_dir(folder));
    assert_eq!(succeed(&mut Command::new(folder.join("lexer"))), "$größe-max".len().to_string());

    assert_finds(
        &mut identable(&["audit", "--profile", "username", "admin", "ADMlN"]),
        "collision",
    );

    fs::write(folder.join("login.py"), DECEPTIVE).unwrap();
    assert_finds(&mut identable(&["scan"]), "login.py:1:3");
}

#[track_caller]
fn assert_finds(command: &mut Command, finding: &str) {
    let output = command.output().unwrap();
    let printed = [output.stdout, output.stderr].concat();
    let printed = String::from_utf8_lossy(&printed);
    assert!(output.status.code() == Some(1) && printed.contains(finding), "{command:?}\n{printed}");
}
