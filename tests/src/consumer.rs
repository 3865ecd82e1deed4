//! Small crates outside the workspace that depend on identable, as a user's would.

use std::{
    env, fs,
    path::PathBuf,
    process::{Command, Output},
};

use crate::root;

/// A scratch project under `target/consumers`.
#[derive(Debug)]
pub struct Consumer {
    folder: PathBuf,
}

/// The line of a manifest that depends on the runtime with just `features`.
pub fn runtime_dependency(features: &[&str]) -> String {
    let path = root().join("crates/identable");
    format!(
        "identable = {{ path = {path:?}, default-features = false, features = {features:?} }}\n"
    )
}

/// The manifest of the package `name`. `rest` follows its `[dependencies]` line.
pub fn manifest(name: &str, rest: &str) -> String {
    format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[dependencies]\n{rest}\n")
}

/// A quiet cargo command, in the root of the checkout.
pub fn cargo(arguments: &[&str]) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.current_dir(root()).arg("--quiet").args(arguments);
    command
}

impl Consumer {
    /// Starts the package `name`. `rest` follows the `[dependencies]` line of its manifest.
    pub fn new(name: &str, rest: &str) -> Self {
        let folder = root().join("target/consumers").join(name);
        _ = fs::remove_dir_all(&folder);
        let consumer = Self { folder };
        consumer.write("Cargo.toml", &format!("[workspace]\n\n{}", manifest(name, rest)));
        // The same versions as the workspace, which cargo has already downloaded.
        fs::copy(root().join("Cargo.lock"), consumer.folder.join("Cargo.lock")).unwrap();
        consumer
    }

    /// Writes a file of the project.
    pub fn write(&self, path: &str, text: &str) -> &Self {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    /// Where cargo builds. Consumers share it, so that each dependency is compiled once.
    pub fn target() -> PathBuf {
        root().join("target/consumers/target")
    }

    /// Runs cargo in the project.
    pub fn cargo(&self, arguments: &[&str]) -> Output {
        self.command(arguments).output().unwrap()
    }

    /// Runs cargo, expects success, and returns its standard output.
    #[track_caller]
    pub fn succeed(&self, arguments: &[&str]) -> String {
        crate::succeed(&mut self.command(arguments))
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = cargo(&[&["--offline"], arguments].concat());
        command.current_dir(&self.folder).env("CARGO_TARGET_DIR", Self::target());
        command
    }
}
