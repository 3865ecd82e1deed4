//! The outputs that are read by other generators.

use std::collections::BTreeMap;

use identable_profile::{CharMap, Language, Layout, MapValue, UnicodeSet};
use serde_json::{Value, json};

use crate::{
    Result,
    answers::{self, Line},
    cases::Case,
    samples::Encoding,
    workbench::Workbench,
};

pub fn json(bench: &Workbench<'_>) -> Result {
    for case @ Case { profile, .. } in bench.cases {
        let module = case.module(Language::Json, Layout::default(), "sets");
        let read: Value =
            serde_json::from_str(module.source()).map_err(|error| error.to_string())?;
        let members = |set: &UnicodeSet| {
            let ranges = Vec::from_iter(
                UnicodeSet::from_iter(set.chars()).ranges().map(|range| range.into_inner()),
            );
            json!({ "ranges": ranges, "strings": Vec::from_iter(set.strings()) })
        };
        let mut expected = vec![("/unicode".into(), profile.unicode().to_string().into())];
        let mut add_token = |path: String, sets: [&UnicodeSet; 4]| {
            let sets = ["start", "continue", "medial", "final"].into_iter().zip(sets);
            let sets = sets.filter(|&(key, set)| key != "final" || !set.is_empty());
            expected.extend(sets.map(|(key, set)| (format!("{path}/{key}"), members(set))));
        };
        if profile.file().has_identifier() {
            add_token(
                String::new(),
                [
                    profile.start_set(),
                    profile.continue_set(),
                    profile.medial_set(),
                    profile.final_set(),
                ],
            );
        }
        for (name, it) in profile.tokens() {
            add_token(
                format!("/tokens/{name}"),
                [it.start_set(), it.continue_set(), it.medial_set(), it.final_set()],
            );
        }
        expected.extend(profile.sets().map(|(name, set)| (format!("/sets/{name}"), members(set))));
        let wrong = expected.iter().find(|(path, value)| read.pointer(path) != Some(value));
        let wrong_map = profile.maps().find(|(name, map)| !is_same_map(&read["maps"][name], map));
        if let Some(key) = wrong.map(|(path, _)| &**path).or(wrong_map.map(|(name, _)| name)) {
            return Err(format!("{}: `{key}` differs", case.label()));
        }
    }
    Ok(())
}

fn is_same_map(read: &Value, map: &CharMap) -> bool {
    let pairs =
        |list: &Value| serde_json::from_value::<Vec<[u32; 2]>>(list.clone()).unwrap_or_default();
    let mut names = vec![""; char::MAX as usize + 1];
    for (name, ranges) in read["values"].as_object().into_iter().flatten() {
        pairs(ranges)
            .iter()
            .for_each(|&[first, last]| names[first as usize..=last as usize].fill(name));
    }
    let [characters, digits] = ["characters", "digits"]
        .map(|key| BTreeMap::from_iter(pairs(&read[key]).into_iter().map(|[from, to]| (from, to))));
    ('\0'..=char::MAX).all(|c| match map.get(c) {
        MapValue::Char(other) => {
            *characters.get(&c.into()).unwrap_or(&c.into()) == u32::from(other)
        }
        MapValue::Digit(digit) => digits.get(&c.into()).copied() == digit.map(u32::from),
        MapValue::Name(name) => names[c as usize] == name,
        _ => false,
    })
}

/// Writes each case's grammar, and returns the lines that a lexer must print: where it takes a
/// character alone, where it takes one after its first, and the samples' lengths.
fn write(
    bench: &Workbench<'_>,
    language: Language,
    extension: &str,
    encoding: Encoding,
) -> Vec<Line> {
    bench.write_samples(encoding);
    let lines = lexers(bench).flat_map(|(case, token, first)| {
        let module = case.module(language, Layout::default(), &case.name);
        bench.write(&format!("{}.{extension}", case.name), module.source());
        let takes = |before: Option<char>| {
            Line::flips(format!("{} after {before:?}", case.label()), move |c| {
                let text = String::from_iter(before.into_iter().chain([c]));
                case.measure(token, &text) == text.len()
            })
        };
        [
            takes(None),
            takes(Some(first)),
            Line::tokens(case, token, bench.samples, encoding).despite(module.warnings()),
        ]
    });
    lines.collect()
}

/// Each case that has one token, with that token's name and a character that starts it. Several tokens
/// would take each other's texts.
fn lexers<'a>(bench: &Workbench<'a>) -> impl Iterator<Item = (&'a Case, &'a str, char)> {
    bench.cases.iter().filter_map(|case| {
        let (token, start) = case.sole_token()?;
        Some((case, token, start.chars().next().unwrap()))
    })
}

/// `text` once for each of the [`lexers`], with its case's name for `NAME`, its token's for `TOKEN`, that
/// in capitals for `RULE`, and the code point of its first character for `FIRST`.
fn each(bench: &Workbench<'_>, text: &str) -> String {
    let filled = |(case, token, first): (&Case, &str, char)| {
        let text = text.replace("NAME", &case.name).replace("FIRST", &u32::from(first).to_string());
        text.replace("TOKEN", token).replace("RULE", &token.to_uppercase())
    };
    lexers(bench).map(filled).collect()
}

pub fn antlr(bench: &Workbench<'_>) -> Result {
    let expected = write(bench, Language::Antlr, "g4", Encoding::CodePoints);
    // As a user would: imported, and with a token for anything else.
    for (Case { name, .. }, ..) in lexers(bench) {
        bench.write(
            &format!("{name}Lexer.g4"),
            &format!("lexer grammar {name}Lexer; import {name}, other; NEVER: '~~~never~~~';"),
        );
    }
    bench.write("other.g4", "lexer grammar other; OTHER: .;");
    bench.fetch(&["answer/Lex.java", "Samples.java"]);
    let script = format!(
        "export CLASSPATH=.:/usr/share/java/antlr4-runtime.jar
         antlr4 -Werror *Lexer.g4; javac -nowarn *.java; java Lex{}",
        each(bench, " NAMELexer RULE FIRST")
    );
    answers::compare(&expected, &bench.run(&script)?)
}

pub fn re2c(bench: &Workbench<'_>) -> Result {
    let expected = write(bench, Language::Re2c, "re", Encoding::Utf8);
    let lexer = r#"
        static size_t NAME(const unsigned char *text, size_t len) {
            const unsigned char *YYCURSOR = text, *YYLIMIT = text + len, *YYMARKER = text;
            /*!re2c
                re2c:encoding:utf8 = 1; re2c:yyfill:enable = 0; re2c:eof = 0;
                re2c:define:YYCTYPE = "unsigned char";
                NAME_TOKEN { return YYCURSOR - text; }
                * { return 0; }
                $ { return 0; }
            */
        }"#;
    // re2c 3.0 can lose its place among many includes, so the definitions are joined into one.
    bench.write("lexers.in", &format!("/*!include:re2c \"definitions\" */{}", each(bench, lexer)));
    bench.write("lexers.inc", &each(bench, "answer(NAME, FIRST);\n"));
    bench.fetch(&["answer/lex.c", "samples.h"]);
    answers::compare(
        &expected,
        &bench.run("cat *.re > definitions; re2c -W -Werror -i lexers.in -o lexers.h; gcc lex.c -o lex; ./lex")?,
    )
}
