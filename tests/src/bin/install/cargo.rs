//! `cargo xtask install-check`: gets identable as its users would, and uses it far from the checkout.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use identable_tests::{
    consumer::{cargo, manifest},
    root, succeed,
};

const LEXER: &str = r#"
mod ident;
fn main() {
    print!("{}", ident::identifier_len("$größe-max + 1"));
}"#;

const USER: &str = r#"fn main() { print!("{}", identable::UNICODE_16_0.is_identifier("größe")); }"#;

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let (away, git) = (folder.path(), format!("file://{}", root().display()));

    println!("Packaging the working tree");
    let packages = unpacked_packages(away);
    println!("Installing from {} packaged crates", packages.len());
    let mut install = install_into(&away.join("packaged"));
    for (name, path) in &packages {
        match name.as_str() {
            "identable-cli" => install.arg("--path").arg(path),
            _ => install.arg("--config").arg(format!("patch.crates-io.{name}.path={path:?}")),
        };
    }
    succeed(install.current_dir(away));
    generate_with(&away.join("packaged"));

    println!("Installing the last commit from its git URL");
    let mut install = install_into(&away.join("from-git"));
    succeed(install.args(["--locked", "--git", &git, "identable-cli"]).current_dir(away));
    generate_with(&away.join("from-git"));

    println!("Building a project with a git dependency on the runtime");
    let features = "default-features = false, features = [\"unicode-16-0\"]";
    let dependency = format!("identable = {{ git = {git:?}, {features} }}");
    let project = away.join("user");
    fs::create_dir_all(project.join("src")).unwrap();
    fs::write(project.join("Cargo.toml"), manifest("user", &dependency)).unwrap();
    fs::write(project.join("src/main.rs"), USER).unwrap();
    assert_eq!(succeed(cargo(&["run"]).current_dir(project)), "true");
    println!("All of it works.");
}

/// Dependencies are built once, for all the installations.
fn target() -> PathBuf {
    root().join("target/install")
}

/// The name and the folder of each published crate.
fn unpacked_packages(into: &Path) -> Vec<(String, PathBuf)> {
    _ = fs::remove_dir_all(target().join("package"));
    let mut package = cargo(&["package", "--workspace", "--allow-dirty"]);
    package.args(["--exclude", "xtask", "--exclude", "identable-tests"]);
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

/// Generates a module with the command under `prefix`, then compiles and runs it.
fn generate_with(prefix: &Path) {
    let profile = root().join("crates/identable-profile/examples/lexer/mylang.toml");
    fs::copy(profile, prefix.join("mylang.toml")).unwrap();
    fs::write(prefix.join("lexer.rs"), LEXER).unwrap();
    let run = |program: &Path, arguments: &[&str]| {
        succeed(Command::new(program).args(arguments).current_dir(prefix))
    };
    run(&prefix.join("bin/identable"), &["generate", "mylang.toml", "-o", "ident.rs"]);
    run(Path::new("rustc"), &["--edition=2024", "lexer.rs"]);
    assert_eq!(run(&prefix.join("lexer"), &[]), "$größe-max".len().to_string());
}
