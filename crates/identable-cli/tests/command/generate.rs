//! `generate` and `pattern`. `cargo xtask outputs` runs what they write.

use std::fs;

use tempfile::TempDir;

use crate::{profiles::file, run};

#[test]
fn generate_writes_and_checks() {
    let folder = TempDir::new().unwrap();
    let profile = file(&folder, "my.toml", "unicode = '17.0'");
    let module = folder.path().join("ident.rs").to_str().unwrap().to_owned();
    let generate =
        |options: &[&str]| run(&[&["generate", &profile, "-o", &module], options].concat());
    generate(&["--check"]).says(1, &["missing"]);
    generate(&[]).says(0, &["Wrote", "17.0.0"]);
    let written = fs::read_to_string(&module).unwrap();
    assert!(written.contains("identable generate my.toml --unicode 17.0 --layout tries -o"));
    assert_eq!(run(&["generate", &profile]).stdout, written);
    generate(&["--check"]).says(0, &["up to date"]);
    assert_eq!(
        generate(&["--check", "--layout", "ranges", "--json"]).json(1)[0]["status"],
        "stale"
    );
    assert_eq!(fs::read_to_string(&module).unwrap(), written);

    run(&["generate", "c", "-u", "16", "-o", &module])
        .says(0, &["features = [\"unicode-16-0\", \"normalization\"]"]);
    run(&["generate", &profile, "-o", &profile]).says(2, &["is an input"]);
    run(&["generate", "c", "-o", &format!("{module}/x.rs")]).says(2, &["cannot write"]);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn the_extension_picks_the_language_and_the_header_makes_the_file_again() {
    let folder = TempDir::new().unwrap();
    for (name, part) in [
        ("my-lang.h", "bool my_lang_is_start(uint32_t c)"),
        ("a.js", "export function isStart(codePoint) {"),
        ("a.mjs", "export function identifierEnd(text, from = 0) {"),
        ("a.ts", "export function isStart(codePoint: number): boolean"),
        ("a.py", "def identifier_end(text: str, pos: int = 0) -> int:"),
        ("lexer.go", "package lexer\n"),
        ("Names.java", "public final class Names {"),
        ("a.json", "\"unicode\": \"16.0.0\""),
        ("Names.g4", "lexer grammar Names;"),
        ("my.re", "my_identifier ="),
        ("a.hpp", "static inline bool a_is_start(uint32_t c)"),
        ("a.c", "\nbool a_is_start(uint32_t c)"),
        ("a.cjs", "module.exports = {"),
        ("a.mts", "export function isStart(codePoint: number): boolean"),
        ("a.txt", "pub const fn is_start"),
    ] {
        let path = folder.path().join(name).display().to_string();
        run(&["generate", "go", "-u", "16", "-o", &path]).says(0, &["Wrote"]);
        let written = fs::read_to_string(&path).unwrap();
        assert!(written.contains(part), "{name}");

        let (_, command) = written.split_once("identable generate ").unwrap();
        let (options, _) = command.split_once(" THIS_FILE").unwrap();
        let again = ["generate"].into_iter().chain(options.split(' ')).chain([&path, "--check"]);
        run(&Vec::from_iter(again)).says(0, &["up to date"]);
        run(&["generate", "go", "-u", "17", "-o", &path, "--check"]).says(1, &["out of date"]);
    }
}

#[test]
fn a_rule_on_whole_names_is_never_dropped_in_silence() {
    for language in ["c", "javascript", "typescript", "python", "go", "java", "antlr", "re2c"] {
        let is_grammar = ["antlr", "re2c"].contains(&language);
        let command = ["generate", "cpp", "--language", language];
        assert_eq!(run(&command).status, if is_grammar { 2 } else { 0 }, "{language}");
        let refused = run(&["generate", "username", "--language", language]);
        refused.says(2, &["security.highest-level", "--syntax-only"]);
        assert_eq!(refused.stdout, "");
        let written = run(&[&command[..], &["--syntax-only"]].concat());
        assert!(written.stdout.contains("normalization (NFC)"), "{language}");
        assert!(written.stderr.contains("not checked"), "{language}");
    }
    let json = ["generate", "username", "--language", "json"];
    assert!(run(&json).stdout.contains(r#""highest_level": "highly-restrictive""#));
    assert!(run(&[&json[..], &["--syntax-only"]].concat()).stderr.contains("not checked"));
    assert!(!run(&["generate", "cpp", "--syntax-only"]).stdout.contains("identable::"));
    run(&["pattern", "username", "--dialect", "re2"]).says(2, &["security.highest-level"]);
    let lines = run(&["pattern", "cpp", "--dialect", "re2", "--syntax-only", "--json"]).json(0);
    assert!(lines[0]["warnings"][0].as_str().unwrap().contains("NFC"));
}

#[test]
fn a_name_that_the_language_cannot_have_is_refused() {
    let folder = TempDir::new().unwrap();
    for name in ["1st.h", "my-lang.java", "String.java", "type.go", "é.g4"] {
        let path = folder.path().join(name);
        run(&["generate", "go", "-o", path.to_str().unwrap()]).says(2, &["cannot be", "help"]);
        assert!(!path.exists());
    }
    let in_package =
        |language, package| run(&["generate", "go", "--language", language, "--package", package]);
    in_package("java", "com.example.lexer").says(0, &["package com.example.lexer;"]);
    in_package("java", "com.int").says(2, &["\"int\" cannot be"]);
    in_package("go", "a\nfunc init() {}").says(2, &["cannot be a Go package"]);
    in_package("c", "a").says(0, &["--package does nothing for c"]);
}

#[test]
fn pattern_prints_each_part() {
    let folder = TempDir::new().unwrap();
    let profile = file(&folder, "my.toml", "start = '[a-z]'\ncontinue = '[a-z\\U00010400]'");
    for (dialect, letter) in
        [("javascript", r"\u{10400}"), ("python", r"\U00010400"), ("java", r"\x{10400}")]
    {
        let command = ["pattern", &profile, "--dialect", dialect];
        let line = &run(&[&command[..], &["--json"]].concat()).json(0)[0];
        assert_eq!(line["start"], "[a-z]");
        assert_eq!(line["continue"], format!("[a-z{letter}]"));
        assert_eq!(line["identifier"], format!("[a-z][a-z{letter}]*"));
        assert_eq!(run(&command).stdout, format!("[a-z][a-z{letter}]*\n"));
        assert_eq!(run(&[&command[..], &["--part", "start"]].concat()).stdout, "[a-z]\n");
    }
    run(&["pattern", "go", "--dialect", "posix"]).says(2, &["oniguruma"]);
}

#[test]
fn an_unknown_extension_gives_rust_and_says_so() {
    let folder = TempDir::new().unwrap();
    let module = file(&folder, "ident.zig", "");
    run(&["generate", "rust", "-o", &module])
        .says(0, &["no language goes by .zig, so this is Rust"]);
    assert!(fs::read_to_string(&module).unwrap().contains("pub const fn is_start"));
    assert_eq!(run(&["generate", "rust", "-o", &module, "--language", "javascript"]).stderr, "");
}

#[test]
fn a_prefix_starts_each_name_and_is_in_the_header() {
    let with =
        |language, prefix| run(&["generate", "go", "--language", language, "--prefix", prefix]);
    with("c", "my_").says(0, &["bool my_is_start(", "MY_UNICODE_VERSION", "--prefix my_ -o"]);
    with("go", "label").says(0, &["func LabelIsStart(", "var labelIdentLow "]);
    with("go", "a\nfunc init() {}").says(2, &["cannot be the prefix"]);
    with("c", "*/").says(2, &["cannot be the prefix"]);
    let idle = with("python", "a\nb");
    assert!(idle.stderr.contains("--prefix does nothing") && !idle.stdout.contains("prefix"));
}

#[test]
fn tables_are_generated_checked_and_matched() {
    let folder = TempDir::new().unwrap();
    let tables =
        "shape = 'none'\nsets.bit = '[01]'\ntokens.bit = { start = '[b]', continue = '[01]' }";
    let base = file(&folder, "base.toml", tables);
    let profile = file(&folder, "my.toml", "extends = 'base.toml'");
    let pattern =
        |options: &[&str]| run(&[&["pattern", &profile, "--dialect", "re2"], options].concat());
    assert_eq!(pattern(&["--part", "bit", "--anchored"]).stdout, "\\A[b][01]*\\z\n");
    assert_eq!(pattern(&["--part", "sets.bit"]).stdout, "[01]\n");
    assert_eq!(pattern(&["--json"]).json(0)[0]["sets"]["bit"], "[01]");
    pattern(&[]).says(2, &["has no identifier", "--part one of bit"]);
    run(&["check", "--profile", &profile, "a"]).says(2, &["has no identifier"]);

    let module = file(&folder, "tables.py", "");
    run(&["generate", &profile, "-o", &module]).says(0, &["Wrote"]);
    run(&["generate", &profile, "-o", &base]).says(2, &["is an input"]);
    let old = file(&folder, "old.toml", tables);
    fs::write(base, tables.replace("sets.bit = '[01]'", "sets.bit = '[0]'")).unwrap();
    run(&["generate", &profile, "-o", &module, "--check"]).says(1, &["out of date"]);
    let changes = run(&["diff", "--old-profile", &old, "--profile", &profile, "--json"]).json(1);
    assert_eq!([&changes[0]["change"], &changes[0]["table"]], ["set-left", "bit"]);
}
