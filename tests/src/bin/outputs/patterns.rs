//! Each dialect on its own engine. A program reads `jobs.txt`, and prints a line for each job:
//! after `chars`, where the expression starts and stops matching one character, and after `texts`,
//! how much of each sample it matches. A job has the expression, and then its anchored form.

use std::collections::{BTreeMap, btree_map::Entry};

use identable_profile::{Dialect, Pattern, UnicodeSet};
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
        let [plain, anchored] = [false, true].map(|it| generator.anchored(it).pattern(dialect));
        let [plain, anchored] = [plain, anchored]
            .map(|pattern| pattern.map_err(|error| format!("{}: {error}", case.label())));
        let (plain, anchored) = (&plain?, &anchored?);

        for ((name, expression), (_, whole)) in tokens(plain).zip(tokens(anchored)) {
            let lengths = Line::tokens(case, name, bench.samples, encoding);
            jobs.insert(format!("texts {expression} {whole}\n"), lengths.despite(plain.warnings()));
        }
        let profile = &case.profile;
        let members = [profile.start_set(), profile.continue_set()]
            .into_iter()
            .chain(profile.sets().map(|(_, set)| set));
        for (set, (expression, whole)) in members.zip(sets(plain).zip(sets(anchored))) {
            let label = format!("a set of {}", case.label());
            if let Entry::Vacant(job) = jobs.entry(format!("chars {expression} {whole}\n")) {
                job.insert(Line::of_set(label.clone(), set));
                let members =
                    Line::lengths(label, bench.samples, encoding, |text| longest_member(set, text));
                jobs.insert(format!("texts {expression} {whole}\n"), members);
            }
        }
    }
    Ok(jobs)
}

fn tokens(pattern: &Pattern) -> impl Iterator<Item = (&str, &str)> {
    [("identifier", pattern.identifier())].into_iter().chain(pattern.tokens())
}

fn sets(pattern: &Pattern) -> impl Iterator<Item = &str> {
    [pattern.start(), pattern.continuing()].into_iter().chain(pattern.sets().map(|(_, set)| set))
}

fn longest_member(set: &UnicodeSet, text: &str) -> usize {
    let first = text.chars().next().filter(|&c| set.contains(c)).map(char::len_utf8);
    let strings = set.strings().filter(|&string| text.starts_with(string)).map(str::len);
    strings.chain(first).max().unwrap_or(0)
}

/// With the crate's default limit on the size of an expression.
fn in_rust(bench: &Workbench<'_>) -> Result {
    for (job, expected) in jobs(bench, Dialect::Rust, Encoding::ValidUtf8)? {
        let [kind, expression, anchored] = Vec::from_iter(job.split_whitespace())[..] else {
            return Err(format!("cannot read {job:?}"));
        };
        let compiled = |expression: &str| Regex::new(expression).map_err(|error| error.to_string());
        let (regex, whole) = (compiled(&format!("^{expression}"))?, compiled(anchored)?);
        let found = match kind {
            "chars" => Line::flips(String::new(), |c| whole.is_match(c.encode_utf8(&mut [0; 4]))),
            _ => Line::lengths(String::new(), bench.samples, Encoding::ValidUtf8, |text| {
                regex.find(text).map_or(0, |found| found.end())
            })
            .if_accepted(|text| whole.is_match(text)),
        };
        answers::compare(&[expected], &found.printed())?;
    }
    Ok(())
}
