//! From a mirror in a folder to a program that uses the tables.

use std::{fs, process::Command};

use tempfile::TempDir;

use crate::{scratch::Scratch, tiny::Release};

struct Project {
    scratch: Scratch,
    mirror: TempDir,
}

impl Project {
    fn new() -> Self {
        let project = Self { scratch: Scratch::with_19(), mirror: TempDir::new().unwrap() };
        Release::new(19).publish(project.mirror.path());
        project
    }

    /// A checkout that has generated `release` as 19.0.
    fn with(release: &Release) -> Self {
        let project = Self { scratch: Scratch::new(), mirror: TempDir::new().unwrap() };
        release.publish(project.mirror.path());
        project.run("regenerate 19.0.0", 0);
        project
    }

    fn run(&self, arguments: &str, status: i32) -> String {
        self.scratch.run(self.mirror.path().to_str().unwrap(), arguments, status)
    }

    fn refuse_next(&self, release: &Release, parts: &[&str]) {
        release.publish(self.mirror.path());
        self.scratch.refuse(self.mirror.path().to_str().unwrap(), "regenerate 20", parts);
    }
}

const PROGRAM: &str = r#"
use identable::{UNICODE, UNICODE_19_0, UNICODE_20_0};
fn main() {
    assert_eq!(UNICODE, UNICODE_20_0);
    assert_eq!("19".parse(), Ok(UNICODE_19_0));
    for u in [UNICODE_19_0, UNICODE_20_0] {
        println!("{u} {} {}", u.identifier_len("é\u{50001}+"), u.script('\u{50001}') == identable::Script::BRAND_NEW);
    }
}
"#;

#[test]
fn a_new_release_is_one_command() {
    let project = Project::new();
    let scratch = &project.scratch;
    let older = scratch.snapshot("crates/tables/unicode-19-0");
    Release::new(20)
        .with_line("PropertyValueAliases.txt", "sc; Aaaa; Brand_New")
        .with_letters(0x5_0000, 0x5_0010, "Brand_New")
        .with_line("PropertyValueAliases.txt", "blk; New; Brand_New")
        .with_line("Blocks.txt", "50000..5007F; Brand New")
        .with_line("PropList.txt", "50000; Novel_Property")
        .publish(project.mirror.path());
    let printed = project.run("regenerate latest", 0);
    assert!(
        printed.contains("From Unicode 19.0.0 to 20.0.0")
            && printed.contains("XID_Start: 17 entered, 0 left"),
        "{printed}"
    );
    project.run("regenerate --check", 0);
    assert!(older == scratch.snapshot("crates/tables/unicode-19-0"));
    let properties = scratch.read("crates/tables/unicode-20-0/src/properties.rs");
    assert!(
        properties.contains("Novel_Property||") && properties.contains("blk Block|New Brand_New|")
    );
    assert!(scratch.read("README.md").contains("Unicode releases: 19.0, 20.0."));

    // The old release is still the default, and the new one is there for programs that name it.
    let manifest = scratch.read("crates/identable/Cargo.toml");
    assert!(manifest.contains("default-releases = [\"unicode-19-0\"]\n"), "{manifest}");
    let dependency = "identable = { path = '../crates/identable', features = ['unicode-20-0'] }";
    scratch.write("user/Cargo.toml", format!("[workspace]\n[package]\nname = \"user\"\nedition = \"2024\"\n[dependencies]\n{dependency}"));
    scratch.write("user/Cargo.lock", include_str!("../../../Cargo.lock"));
    scratch.write("user/src/main.rs", PROGRAM);
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--offline", "--quiet"]).current_dir(scratch.path("user"));
    let output = cargo.env("CARGO_TARGET_DIR", scratch.path("target")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(String::from_utf8_lossy(&output.stdout), "19.0.0 2 false\n20.0.0 6 true\n");
}

#[test]
fn check_finds_each_kind_of_drift_and_writes_nothing() {
    let project = Project::new();
    let scratch = &project.scratch;
    let good = scratch.snapshot("crates");
    scratch.write("crates/tables/unicode-19-0/src/base.rs", "broken");
    fs::remove_file(scratch.path("crates/tables/unicode-19-0/Cargo.toml")).unwrap();
    scratch.write("crates/tables/unicode-19-0/src/stray.rs", "");
    scratch.write("crates/tables/unicode-3-0/Cargo.toml", "");
    let manifest = "crates/identable/Cargo.toml";
    scratch.write(manifest, scratch.read(manifest).replace("unicode-19-0 = [", "oops = ["));
    fs::remove_dir_all(scratch.path("data-cache/19.0.0")).unwrap();

    let before = scratch.snapshot("");
    let printed = project.run("regenerate --check", 1);
    assert!(before == scratch.snapshot(""));
    for line in [
        "stale: crates/tables/unicode-19-0/src/base.rs",
        "stale: crates/identable/Cargo.toml",
        "missing: crates/tables/unicode-19-0/Cargo.toml",
        "extra: crates/tables/unicode-19-0/src/stray.rs",
        "extra: crates/tables/unicode-3-0/Cargo.toml",
    ] {
        assert!(printed.contains(line), "no {line:?} in:\n{printed}");
    }

    project.run("regenerate", 0);
    assert!(good == scratch.snapshot("crates"));
    assert!(!scratch.path("crates/tables/unicode-3-0").exists());
}

#[test]
fn a_breach_of_stability_stops_the_run() {
    let project = Project::with(&Release::new(19).with_letters(0x3B1, 0x3B2, "Latin"));
    let next = || Release::new(20).with_letters(0x3B1, 0x3B2, "Latin");
    project.refuse_next(&Release::new(20), &["ID_Start keeps all it had in 19.0.0", "U+03B1"]);
    project.refuse_next(
        &next().with_line("PropList.txt", "003A; Pattern_Syntax"),
        &["Pattern_Syntax is what it was", "U+003A"],
    );
    project.refuse_next(
        &next().with_line("PropList.txt", "0061; Pattern_White_Space"),
        &["are disjoint", "U+0061"],
    );
    project.refuse_next(
        &next().with_line("DerivedCoreProperties.txt", "0500; XID_Start"),
        &["XID_Continue includes XID_Start"],
    );
}

#[test]
fn bad_data_stops_the_run() {
    let project = Project::new();
    let with = |file, line| Release::new(20).with_line(file, line);
    project.refuse_next(
        &with("IdentifierStatus.txt", "0041; Perhaps"),
        &["20.0.0/IdentifierStatus.txt:6", "Perhaps"],
    );
    project.refuse_next(
        &with("UnicodeData.txt", "0500;STRAY;Lo;0;L;;;;;N;;;;;"),
        &["UnicodeData.txt agrees", "U+0500"],
    );
    project.refuse_next(
        &with("DerivedCoreProperties.txt", "0040; XID_Continue"),
        &["an ASCII identifier", "U+0040"],
    );
}

#[test]
fn ill_formed_script_extensions_stop_the_run() {
    let project = Project::new();
    // The rows of table 8 in UAX #24, and the empty set.
    for line in [
        "0500; Latn",
        "0301; Zyyy",
        "0061; Latn Latn",
        "0301; Zinh Zyyy",
        "0061; Latn Zyyy",
        "0400; Latn",
        "005F;",
    ] {
        let release = Release::new(20).with_line("ScriptExtensions.txt", line);
        project.refuse_next(&release, &["UAX #24, section 3.1", &line[..4]]);
    }
}

#[test]
fn too_many_scripts_stop_the_run() {
    let letter = |number: u8| char::from(b'a' + number);
    let aliases: Vec<_> = (0..100)
        .map(|n| format!("sc; Xx{}{}; Extra_{n}", letter(n / 10), letter(n % 10)))
        .collect();
    let release = Release::new(20).with_line("PropertyValueAliases.txt", &aliases.join("\n"));
    Project::new().refuse_next(&release, &["scripts for a `ScriptSet`", "room for 256"]);
}

/// Past a limit on file size, a write fails as on a full disk, or kills the process.
#[cfg(unix)]
#[test]
fn a_full_disk_or_a_kill_changes_no_generated_file() {
    let project = Project::new();
    let scratch = &project.scratch;
    let good = scratch.snapshot("crates");
    for file in ["Cargo.toml", "src/base.rs"] {
        scratch.write(format!("crates/tables/unicode-19-0/{file}"), "old");
    }
    let before = scratch.snapshot("crates");
    for (trap, status) in [("trap '' XFSZ;", Some(2)), ("", None)] {
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("{trap} ulimit -c 0; ulimit -f 8; exec \"$@\""), "sh"]);
        shell.args([env!("CARGO_BIN_EXE_xtask"), "regenerate", "--offline", "--root"]);
        assert_eq!(shell.arg(scratch.path("")).output().unwrap().status.code(), status);
        assert!(before == scratch.snapshot("crates"));
    }
    project.run("regenerate", 0);
    assert!(good == scratch.snapshot("crates"));
}

#[test]
fn a_table_crate_has_a_version_of_its_own() {
    let scratch = Scratch::with_19();
    let manifests = || {
        ["crates/tables/unicode-19-0/Cargo.toml", "crates/identable/Cargo.toml"]
            .map(|path| scratch.read(path))
    };
    assert!(manifests()[0].contains("\nversion = \"0.1.0\"\n"));
    scratch.write("catalog.toml", scratch.read("catalog.toml") + "unicode-19-0 = '0.1.7'\n");
    scratch.run("", "regenerate --offline", 0);
    let [table, runtime] = manifests();
    assert!(table.contains("\nversion = \"0.1.7\"\n") && runtime.contains("version = \"=0.1.7\""));

    scratch.write("catalog.toml", scratch.read("catalog.toml").replace("0.1.7", "next"));
    scratch.refuse("", "regenerate --offline", &["\"next\" is not a version"]);
}
