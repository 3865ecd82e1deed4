//! `cargo xtask api`: compares the libraries' public items with their committed listings.

use std::{collections::BTreeSet, env, fs, process::ExitCode};

use identable_tests::{consumer::cargo, root, succeed};

const LIBRARIES: [&str; 6] = [
    "identable",
    "identable-legacy",
    "identable-profile",
    "identable-scan",
    "identable-source",
    "identable-upgrade",
];

fn main() -> ExitCode {
    let may_write = env::args().any(|argument| argument == "--write");
    let mut is_as_listed = true;
    for name in LIBRARIES {
        let current = library(name);
        let path = root().join(format!("tests/frozen/api/{name}.txt"));
        let listed = fs::read_to_string(&path).unwrap_or_default();
        let listed = BTreeSet::from_iter(listed.lines().map(String::from));
        for line in listed.difference(&current) {
            println!("gone from {name}, which would break programs: {line}");
        }
        if may_write && listed.is_subset(&current) {
            fs::write(path, String::from_iter(current.iter().flat_map(|line| [line, "\n"])))
                .unwrap();
            continue;
        }
        for line in current.difference(&listed) {
            println!("new in {name}; to keep it for good, run `cargo xtask api --write`: {line}");
        }
        is_as_listed &= listed == current;
    }
    ExitCode::from(u8::from(!is_as_listed))
}

fn library(package: &str) -> BTreeSet<String> {
    let target = root().join("target/api");
    let mut rustdoc = cargo(&["rustdoc", "--lib", "--all-features", "--package", package]);
    // rustdoc's JSON is unstable, and this lets a stable toolchain write it.
    rustdoc.args(["--", "-Zunstable-options", "--output-format=json"]).env("RUSTC_BOOTSTRAP", "1");
    succeed(rustdoc.env("CARGO_TARGET_DIR", &target));
    let json = target.join(format!("doc/{}.json", package.replace('-', "_")));
    let api = public_api::Builder::from_rustdoc_json(json).omit_blanket_impls(true).build();
    let api = api.expect("public-api reads this toolchain's JSON; if not, update it");
    api.items()
        .map(|item| without_modules(&item.to_string()))
        .filter(|line| is_promised(line))
        .collect()
}

/// Shortens `core::fmt::Debug` to `core::Debug`: rustdoc names the private modules of other crates.
fn without_modules(line: &str) -> String {
    let is_module = |part: &str| part.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
    let parts = Vec::from_iter(line.split("::"));
    let is_kept =
        |&(at, part): &(usize, &&str)| at == 0 || at + 1 == parts.len() || !is_module(part);
    Vec::from_iter(parts.iter().enumerate().filter(is_kept).map(|(_, &part)| part)).join("::")
}

/// The constants of releases and scripts come from `catalog.toml`, which only grows. No program can
/// name the unstable auto traits.
fn is_promised(line: &str) -> bool {
    let is_generated =
        ["identable::UNICODE_", "identable::CLDR_", "identable::Script::"].iter().any(|path| {
            line.starts_with(&format!("pub const {path}")) && !line.contains("UNICODE_VERSION")
        });
    !is_generated
        && !["Freeze", "UnsafeUnpin", "StructuralPartialEq"].iter().any(|name| line.contains(name))
}
