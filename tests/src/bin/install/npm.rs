//! The JavaScript library as npm gets it.

use std::{fs, path::Path, process::Command};

use identable_tests::{root, succeed};

const PROGRAM: &str = r#"
import { profile } from "identable/18.0";
process.stdout.write(profile("username").check("Größe").login);"#;

pub fn from_the_tarball(away: &Path) {
    println!("Building the npm package, and installing it");
    let printed = succeed(Command::new("cargo").args(["xtask", "npm"]).current_dir(root()));
    let (tarball, project) = (printed.lines().last().unwrap(), away.join("npm"));
    fs::create_dir(&project).unwrap();
    fs::write(project.join("package.json"), "{}").unwrap();
    fs::write(project.join("main.mjs"), PROGRAM).unwrap();
    succeed(Command::new("npm").args(["install", "--offline", tarball]).current_dir(&project));
    assert_eq!(succeed(Command::new("node").arg("main.mjs").current_dir(&project)), "grösse");
}
