//! The command's tests on Windows, under Wine.

use std::process::Command;

use identable_tests::{root, succeed};

const TARGET: &str = "x86_64-pc-windows-gnu";

/// Uses the script beside the checkout if there is one. Otherwise it needs rustup, MinGW and Wine.
pub fn test_the_command() {
    println!("Running the command's tests for Windows");
    let script = root().join("../shared/toolchain");
    let mut cargo = if script.exists() {
        let mut toolchain = Command::new(script);
        toolchain.args(["windows", "cargo"]);
        toolchain
    } else {
        succeed(Command::new("rustup").args(["target", "add", TARGET]));
        let mut cargo = Command::new("cargo");
        cargo.env("CARGO_BUILD_TARGET", TARGET);
        cargo.env("CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER", "wine");
        cargo
    };
    cargo.args(["test", "--quiet", "--locked", "--package", "identable-cli"]).current_dir(root());
    assert!(cargo.status().unwrap().success(), "{cargo:?}");
}
