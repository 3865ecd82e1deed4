//! The crates and the command, as cargo gets them.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use identable_tests::{
    consumer::{cargo, manifest},
    succeed,
};

use crate::{do_each_job, git_url, target};

const PINNED: &str =
    r#"fn main() { print!("{}", identable::UNICODE_16_0.is_identifier("größe")); }"#;

const OF_EVERY_LIBRARY: &str = r#"
use identable_source::{Language, Scanner, identable::UNICODE_18_0};
fn main() {
    let profile = identable_profile::Profile::built_in("username").unwrap();
    let findings = Scanner::new(UNICODE_18_0).scan(Language::TEXT, "a\u{200B}b");
    let was_mixed = identable_legacy::is_mixed_script("漢ね");
    let report = identable_scan::Scan::default().run([identable_scan::Source::path("src")]).unwrap();
    let events = identable_upgrade::Audit::new(&profile).add(&[(1, "anna")]).unwrap();
    print!("{}", profile.is_identifier("größe") && findings.len() == 1 && was_mixed && !report.fails() && events.is_empty());
}"#;

pub fn from_packages(away: &Path) {
    println!("Packaging the working tree");
    let packages = unpacked_packages(away);
    println!("Installing from {} packaged crates", packages.len());
    let (mut install, mut patches) = (install_into(&away.join("packaged")), String::new());
    for (name, path) in &packages {
        if name == "identable-cli" {
            install.arg("--path").arg(path);
        } else {
            install.arg("--config").arg(format!("patch.crates-io.{name}.path={path:?}"));
            patches += &format!("{name}.path = {path:?}\n");
        }
    }
    succeed(install.current_dir(away));
    do_each_job(&away.join("packaged/bin/identable"));

    println!("Building a project with each packaged library");
    let libraries = ["legacy", "profile", "scan", "source", "upgrade"]
        .map(|name| format!("identable-{name} = '0.1'\n"));
    let dependencies = format!("{}\n[patch.crates-io]\n{patches}", libraries.concat());
    run_project(&away.join("libraries"), &dependencies, OF_EVERY_LIBRARY);
}

pub fn from_git(away: &Path) {
    println!("Installing the last commit from its git URL");
    let (mut install, git) = (install_into(&away.join("from-git")), git_url());
    succeed(install.args(["--locked", "--git", &git, "identable-cli"]).current_dir(away));
    do_each_job(&away.join("from-git/bin/identable"));

    println!("Building a project with a git dependency on the runtime");
    let features = "default-features = false, features = [\"unicode-16-0\"]";
    run_project(
        &away.join("pinned"),
        &format!("identable = {{ git = {git:?}, {features} }}"),
        PINNED,
    );
}

/// `source` must print `true`.
fn run_project(project: &Path, dependencies: &str, source: &str) {
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest("user", dependencies)).unwrap();
    fs::write(project.join("src/main.rs"), source).unwrap();
    assert_eq!(
        succeed(cargo(&["run"]).current_dir(project).env("CARGO_TARGET_DIR", target())),
        "true"
    );
}

/// The name and the folder of each published crate.
fn unpacked_packages(into: &Path) -> Vec<(String, PathBuf)> {
    _ = fs::remove_dir_all(target().join("package"));
    let mut package = cargo(&["package", "--workspace", "--allow-dirty"]);
    let private = ["js", "js-pack", "js-unpack", "python", "tests"];
    package.arg("--exclude=xtask").args(private.map(|name| format!("--exclude=identable-{name}")));
    succeed(package.env("CARGO_TARGET_DIR", target()));

    let mut packages = Vec::new();
    for entry in fs::read_dir(target().join("package")).unwrap().map(Result::unwrap) {
        let file_name = entry.file_name().into_string().unwrap();
        let Some(stem) = file_name.strip_suffix(".crate") else { continue };
        succeed(Command::new("tar").arg("-xzf").arg(entry.path()).current_dir(into));
        let folder = into.join(stem);
        let has_data =
            fs::read_to_string(folder.join("Cargo.toml")).unwrap().contains("Unicode-3.0");
        let needed = ["README.md", "LICENSE-MIT", "LICENSE-APACHE"];
        for file in needed.into_iter().chain(has_data.then_some("LICENSE-UNICODE")) {
            assert!(folder.join(file).is_file(), "{file_name} has no {file}");
        }
        packages.push((stem.rsplit_once('-').unwrap().0.to_owned(), folder));
    }
    packages
}

fn install_into(prefix: &Path) -> Command {
    let mut install = cargo(&["install", "--debug", "--root"]);
    install.arg(prefix).env("CARGO_TARGET_DIR", target());
    install
}
