//! Each dialect on its own engine. A program reads `jobs.txt`, and prints a line for each job:
//! after `chars`, where the expression starts and stops matching one character, and after `texts`,
//! how much of each sample it matches.

use std::collections::BTreeMap;

use identable_profile::{Dialect, UnicodeSet};
use regex::Regex;

use crate::{
    Result,
    answers::{self, Line},
    samples::Encoding,
    workbench::Workbench,
};

pub fn prove(bench: &Workbench<'_>, dialect: Dialect) -> Result {
    let native = |flags| format!("g++ -O1 match.cpp -o match {flags}; ./match");
    let (encoding, files, script): (_, &[_], _) = match dialect {
        Dialect::JavaScript => {
            (Encoding::Utf16, &["match/match.mjs", "samples.mjs"], "node match.mjs".into())
        }
        Dialect::Python => (
            Encoding::CodePoints,
            &["match/match.py", "samples.py"],
            "python -W error match.py".into(),
        ),
        Dialect::Java => (
            Encoding::Utf16,
            &["match/Match.java", "Samples.java"],
            "javac Match.java; java Match".into(),
        ),
        Dialect::Pcre2 => (Encoding::ValidUtf8, NATIVE, native("-DUSE_PCRE2 -lpcre2-8")),
        Dialect::Re2 => {
            (Encoding::ValidUtf8, NATIVE, native("-DUSE_RE2 $(pkg-config --cflags --libs re2)"))
        }
        Dialect::Oniguruma => (Encoding::ValidUtf8, NATIVE, native("-DUSE_ONIGURUMA -lonig")),
        Dialect::Rust => return in_rust(bench),
        _ => return Err("there is no proof for it yet".into()),
    };
    let (jobs, expected): (String, Vec<_>) = jobs(bench, dialect, encoding)?.into_iter().unzip();
    bench.write("jobs.txt", &jobs);
    bench.write_samples(encoding);
    bench.fetch(files);
    answers::compare(&expected, &bench.run(&script)?)
}

const NATIVE: &[&str] = &["match/match.cpp", "samples.h"];

/// Each line of `jobs.txt` once, since profiles share sets, with the line that must be printed for it.
fn jobs(
    bench: &Workbench<'_>,
    dialect: Dialect,
    encoding: Encoding,
) -> Result<BTreeMap<String, Line>> {
    let mut jobs = BTreeMap::new();
    for case in bench.cases {
        let generator = case.profile.generator().syntax_only(true);
        let pattern =
            generator.pattern(dialect).map_err(|error| format!("{}: {error}", case.label()))?;
        let identifiers =
            Line::identifiers(case, bench.samples, encoding).despite(pattern.warnings());
        jobs.insert(format!("texts {}\n", pattern.identifier()), identifiers);
        for (expression, set) in [
            (pattern.start(), case.profile.start_set()),
            (pattern.continuing(), case.profile.continue_set()),
        ] {
            let label = format!("a set of {}", case.label());
            if !jobs.contains_key(&format!("chars {expression}\n")) {
                jobs.insert(format!("chars {expression}\n"), Line::of_set(label.clone(), set));
                let members =
                    Line::lengths(label, bench.samples, encoding, |text| longest_member(set, text));
                jobs.insert(format!("texts {expression}\n"), members);
            }
        }
    }
    Ok(jobs)
}

fn longest_member(set: &UnicodeSet, text: &str) -> usize {
    let first = text.chars().next().filter(|&c| set.contains(c)).map(char::len_utf8);
    let strings = set.strings().filter(|&string| text.starts_with(string)).map(str::len);
    strings.chain(first).max().unwrap_or(0)
}

/// With the crate's default limit on the size of an expression.
fn in_rust(bench: &Workbench<'_>) -> Result {
    for (job, expected) in jobs(bench, Dialect::Rust, Encoding::ValidUtf8)? {
        let (kind, expression) = job.trim_end().split_once(' ').unwrap();
        let regex = Regex::new(&format!("^{expression}")).map_err(|error| error.to_string())?;
        let found = match kind {
            "chars" => Line::flips(String::new(), |c| regex.is_match(c.encode_utf8(&mut [0; 4]))),
            _ => Line::lengths(String::new(), bench.samples, Encoding::ValidUtf8, |text| {
                regex.find(text).map_or(0, |found| found.end())
            }),
        };
        answers::compare(&[expected], &found.printed())?;
    }
    Ok(())
}
