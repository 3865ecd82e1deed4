//! Generated modules, compiled as a user would, against the profiles that they are from.

use std::fmt::Write;

use identable_profile::{Dialect, Language, Layout, Profile, ProfileFile};
use identable_tests::{
    consumer::{Consumer, manifest, runtime_dependency},
    every_char, random,
};

use super::profile;

const CUSTOM: &[&str] = &[
    "unicode = '13'\nstart = '[\\p{XID_Start}_$]'\ncontinue = '[\\p{XID_Continue}$]'\nmedial = '[\\-・]'",
    // Too many distinct leaves for an index of bytes.
    "start = '\\p{Identifier_Status=Allowed}'\ncontinue = '[]'",
    "start = '[a{ab}]'\ncontinue = '[{bc}é{.a}]'\nmedial = '[.]'",
    "case = { folding = 'full', mode = 'filtered' }",
    "unicode = '16'\nnormalization = { form = 'NFKC', mode = 'filtered', except = '[ﬁ]' }",
    "case = { folding = 'nfkc-casefold', mode = 'filtered' }",
    "extends = 'emoji'\njoiners = 'in-context'",
    "unicode = '9'\nextends = 'hashtag'",
    "unicode = '10'\nextends = 'hashtag'\nadd-start = '[{ab}]'",
    "unicode = '9'\nextends = 'username'\nsecurity = { highest-level = 'single-script' }",
    "unicode = '10'\nadd-continue = '[\\u200C]'\nsecurity = { allowed-only = true }",
    "unicode = '13'\nadd-continue = '[\\u200C]'\nsecurity = { allowed-only = true }",
    "unicode = '13'\njoiners = 'anywhere'\nsecurity = { allowed-only = true }",
    "extends = 'handle'\nstable-since = '17'\n[security]\nscripts = ['Latn', 'Jpan']\nlanguages = ['yo', 'fr', 'ja']\nmax-length = 5",
    "extends = 'username'\nignore-in-comparison = '[_]'\nsecurity = { reserved = ['ab', 'A\"'], confusables = [['c', 'bb'], ['ia', 'ai']] }",
    "normalization = { form = 'NFKC', mode = 'equivalent', except = '[ﬁ]' }\nsecurity = { reserved = ['fi', 'é'] }",
    "security = { highest-level = 'single-script' }",
    "security = { confusables = [['a', 'b']] }",
    "extends = 'username'\nfinal = '[#★.]'\nstable-since = '17'\nsets.a = '[a]'\nmaps.fold = 'scf'",
    "extends = 'emoji'\ncase = { folding = 'nfkc-casefold', mode = 'filtered' }\nsecurity = { max-length = 4 }",
    "add-start = '[$]'\nsecurity = { allowed-only = true, except = '[$]' }",
    "name = \"x\\n}\\r compile_error!(\\\"out\\\"); /* \\u202E\"\ndescription = '*/ oops'",
];

/// Reports each module's sets as the characters at which they flip, and its answers for each sample.
const MAIN: &str = r#"
type Module = (fn(char) -> bool, fn(char) -> bool, fn(&str) -> bool, fn(&str) -> usize);
type OnNames = fn(&str) -> String;
fn main() {
    for (is_start, is_continue, is_identifier, identifier_len) in MODULES {
        for test in [is_start, is_continue] {
            let mut last = false;
            ('\0'..=char::MAX).filter(|&c| std::mem::replace(&mut last, test(c)) != last).for_each(|c| print!("{:X} ", c as u32));
        }
        for sample in include_str!("samples").split('\u{10FFFF}') {
            print!("{}{} ", identifier_len(sample), if is_identifier(sample) { "+" } else { "-" });
        }
        println!();
    }
    for on_names in ON_NAMES {
        include_str!("samples").split('\u{10FFFF}').for_each(|sample| println!("{}", on_names(sample)));
    }
}
"#;

fn answers(profile: &Profile, samples: &[String]) -> String {
    let mut line = String::new();
    for set in [profile.start_set(), profile.continue_set()] {
        let mut last = false;
        every_char()
            .filter(|&c| std::mem::replace(&mut last, set.contains(c)) != last)
            .for_each(|c| write!(line, "{:X} ", c as u32).unwrap());
    }
    for sample in samples {
        write!(
            line,
            "{}{} ",
            profile.identifier_len(sample),
            if profile.is_identifier(sample) { "+" } else { "-" }
        )
        .unwrap();
    }
    line
}

fn samples() -> Vec<String> {
    let tricky = random::strings(
        7,
        6_000,
        6,
        "abcAé$_.-・#1ﬁ\u{301}\u{307}iб語क्\u{200C}\u{200D}\u{967}★\u{A7CB}ㄅ",
    );
    let emoji = random::strings(7, 3_000, 7, "a👩👧\u{200D}\u{200D}\u{FE0F}🇩🇪🏽❤☕\u{FE0E}");
    let words = ["👩‍👩‍👧", "a👩‍❤️‍👩b", "نامه\u{200C}ای"].map(String::from);
    random::words(7, 3_000, 10)
        .chain(tricky)
        .chain(emoji)
        .chain(random::strings(7, 3_000, 5, "aя'. ג׳กำর্\u{200D}"))
        .chain(words)
        .filter(|text| !text.contains(char::MAX))
        .collect()
}

fn has_security_table(profile: &Profile) -> bool {
    ["security", "'username'", "'handle'", "\"username\""]
        .iter()
        .any(|word| profile.file().text().contains(word))
}

/// Builds the modules of `profiles` in a `no_std` library that denies warnings, and compares.
pub fn assert_modules_agree(name: &str, profiles: &[(Profile, Layout)], samples: Vec<String>) {
    let program = Consumer::new(name, "modules = { path = \"modules\" }");
    let (mut library, mut table, mut features) = (
        String::from("#![no_std]\n#![forbid(unsafe_code)]\n#![deny(warnings)]\n"),
        String::new(),
        Vec::new(),
    );
    let (mut on_names, mut for_names) = (String::new(), Vec::new());
    for (number, (profile, layout)) in profiles.iter().enumerate() {
        let module = profile.generate(*layout);
        program.write(&format!("modules/src/m{number}.rs"), module.source());
        match module.dependency() {
            Some(line) => features.extend(line.split('"').skip(3).step_by(2).map(String::from)),
            None => writeln!(library, "const _: bool = m{number}::is_identifier(\"a\");").unwrap(),
        }
        writeln!(library, "pub mod m{number};").unwrap();
        let functions = ["is_start", "is_continue", "is_identifier", "identifier_len"]
            .map(|name| format!("modules::m{number}::{name}"));
        write!(table, "({}),", functions.join(", ")).unwrap();
        if has_security_table(profile) {
            let answers = "(m::check(name), m::keys(name), m::comparison_form(name))";
            write!(
                on_names,
                "|name| {{ use modules::m{number} as m; format!(\"{{:?}}\", {answers}) }},"
            )
            .unwrap();
            for_names.push(profile);
        } else {
            assert!(!module.source().contains("pub fn check"));
        }
    }
    let dependency = runtime_dependency(&Vec::from_iter(features.iter().map(String::as_str)));
    program
        .write("modules/Cargo.toml", &manifest("modules", &dependency))
        .write("modules/src/lib.rs", &library);
    program
        .write("src/main.rs", &format!("const MODULES: &[Module] = &[{table}]; const ON_NAMES: &[OnNames] = &[{on_names}];{MAIN}"))
        .write("src/samples", &samples.join("\u{10FFFF}"));

    let printed = program.succeed(&["run"]);
    assert_eq!(printed.lines().count(), profiles.len() + for_names.len() * samples.len());
    let asked =
        for_names.iter().flat_map(|profile| samples.iter().map(move |name| (profile, name)));
    for ((profile, name), line) in asked.zip(printed.lines().skip(profiles.len())) {
        let verdict = profile.check(name);
        let expected = (verdict.problems(), profile.keys(name), profile.comparison_form(name));
        assert_eq!(line, format!("{expected:?}"), "{name:?} under\n{}", profile.file().text());
    }
    for ((profile, layout), line) in profiles.iter().zip(printed.lines()) {
        let expected = answers(profile, &samples);
        let difference = line
            .rsplit(' ')
            .zip(expected.rsplit(' '))
            .skip(1)
            .zip(samples.iter().rev())
            .find(|((a, b), _)| a != b);
        assert!(
            line == expected,
            "{layout} of\n{}\ndiffers at {difference:?}",
            profile.file().text()
        );
    }
    program.succeed(&["clippy", "--package", "modules", "--", "--deny", "warnings"]);
}

#[test]
fn modules_give_the_answers_of_their_profiles() {
    let built_in =
        ProfileFile::built_in_names().map(|name| (Profile::built_in(name).unwrap(), Layout::Tries));
    let custom = CUSTOM
        .iter()
        .flat_map(|text| [Layout::Tries, Layout::Ranges].map(|layout| (profile(text), layout)));
    assert_modules_agree("generated", &built_in.chain(custom).collect::<Vec<_>>(), samples());
}

#[test]
fn only_rules_on_validity_need_the_runtime() {
    let needs_runtime = |name: &&str| {
        Profile::built_in(name).unwrap().generate(Layout::Ranges).dependency().is_some()
    };
    assert_eq!(
        ProfileFile::built_in_names().filter(needs_runtime).collect::<Vec<_>>(),
        ["username", "handle", "display-name", "nickname", "c", "cpp"]
    );
}

#[test]
fn a_module_is_ascii_whatever_the_profile_is_called() {
    let file = ProfileFile::parse("a\n$(b).toml", CUSTOM[CUSTOM.len() - 1]).unwrap();
    let profile = file.load().unwrap();
    for &language in Language::ALL {
        let module = profile.generator().layout(Layout::Ranges).module(language).unwrap();
        let source = module.source();
        assert!(source.bytes().all(|byte| matches!(byte, b'\t' | b'\n' | b' '..=b'~')));
        let name = "x<U+000A><U+007D><U+000D> compile_error<U+0021>(<U+0022>out<U+0022>)<U+003B> \
                    <U+002F><U+002A> <U+202E>";
        assert!(source.contains(name), "{language}");
        assert!(!source.contains("$(b)") && !source.contains("oops"), "{language}");
    }
}

#[test]
fn strings_that_outgrow_an_automaton_are_an_error_except_in_rust() {
    // After each `a`, the automaton must keep in mind that a string may have started there.
    let strings = random::strings(7, 4_000, 50, "ab").filter(|text| text.len() > 25);
    let set = String::from_iter(strings.take(1_200).map(|text| format!("{{{text}c}}")));
    let profile = profile(&format!("continue = '[ab{set}]'"));
    let error = profile.generator().module(Language::Go).unwrap_err();
    assert!(error.to_string().contains("strings"), "{error}");
    assert!(profile.generator().pattern(Dialect::Re2).is_err());
    assert!(profile.generator().module(Language::Rust).is_ok());
}
