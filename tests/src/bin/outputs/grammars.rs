//! The outputs that are read by other generators.

use identable_profile::{Language, Layout, UnicodeSet};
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
        let expected = [
            ("unicode", profile.unicode().to_string().into()),
            ("start", members(profile.start_set())),
            ("continue", members(profile.continue_set())),
            ("medial", members(profile.medial_set())),
        ];
        if let Some((key, _)) = expected.iter().find(|(key, value)| read[key] != *value) {
            return Err(format!("{}: `{key}` differs", case.label()));
        }
    }
    Ok(())
}

/// Writes each case's grammar, and returns the lines that a lexer must print: where it takes a
/// character alone, where it takes one after [`first`], and the samples' lengths.
fn write(
    bench: &Workbench<'_>,
    language: Language,
    extension: &str,
    encoding: Encoding,
) -> Vec<Line> {
    bench.write_samples(encoding);
    let lines = bench.cases.iter().flat_map(|case| {
        let module = case.module(language, Layout::default(), &case.name);
        bench.write(&format!("{}.{extension}", case.name), module.source());
        let takes = |before: Option<char>| {
            Line::flips(format!("{} after {before:?}", case.label()), move |c| {
                let text = String::from_iter(before.into_iter().chain([c]));
                case.profile.identifier_len(&text) == text.len()
            })
        };
        [
            takes(None),
            takes(Some(first(case))),
            Line::identifiers(case, bench.samples, encoding).despite(module.warnings()),
        ]
    });
    lines.collect()
}

/// A character that starts an identifier.
fn first(case: &Case) -> char {
    case.profile.start_set().chars().next().unwrap()
}

/// `text` once for each case, with its name for `NAME` and the code point of [`first`] for `FIRST`.
fn each(bench: &Workbench<'_>, text: &str) -> String {
    let filled = |case: &Case| {
        text.replace("NAME", &case.name).replace("FIRST", &u32::from(first(case)).to_string())
    };
    bench.cases.iter().map(filled).collect()
}

pub fn antlr(bench: &Workbench<'_>) -> Result {
    let expected = write(bench, Language::Antlr, "g4", Encoding::CodePoints);
    // As a user would: imported, and with a token for anything else.
    for Case { name, .. } in bench.cases {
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
        each(bench, " NAMELexer FIRST")
    );
    answers::compare(&expected, &bench.run(&script)?)
}

pub fn re2c(bench: &Workbench<'_>) -> Result {
    let expected = write(bench, Language::Re2c, "re", Encoding::Utf8);
    let lexer = r#"
        /*!include:re2c "NAME.re" */
        static size_t NAME(const unsigned char *text, size_t len) {
            const unsigned char *YYCURSOR = text, *YYLIMIT = text + len, *YYMARKER = text;
            /*!re2c
                re2c:encoding:utf8 = 1; re2c:yyfill:enable = 0; re2c:eof = 0;
                re2c:define:YYCTYPE = "unsigned char";
                NAME_identifier { return YYCURSOR - text; }
                * { return 0; }
                $ { return 0; }
            */
        }"#;
    bench.write("lexers.re", &each(bench, lexer));
    bench.write("lexers.inc", &each(bench, "answer(NAME, FIRST);\n"));
    bench.fetch(&["answer/lex.c", "samples.h"]);
    answers::compare(
        &expected,
        &bench.run("re2c -W -Werror -i lexers.re -o lexers.h; gcc lex.c -o lex; ./lex")?,
    )
}
