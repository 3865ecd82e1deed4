//! The answers about names, domains and addresses, each as one type. The names of the fields are JSON
//! keys that programs rely on, and `docs/command.md` explains them.

#![allow(missing_docs)]

use std::borrow::Cow;

use identable::Skeleton;
use serde::Serialize;

/// An answer, with the text and the line that it is about.
#[derive(Debug, Serialize)]
pub struct Numbered<'a, T> {
    pub text: &'a str,
    pub line: u64,
    #[serde(flatten)]
    pub answer: T,
}

/// The `offset` and the `length` are in bytes.
#[derive(Debug, Serialize)]
pub struct Problem<'a> {
    pub rule: &'static str,
    pub offset: usize,
    pub length: usize,
    pub message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replacement: Option<&'a str>,
}

impl<'a> From<&'a identable::Problem> for Problem<'a> {
    fn from(problem: &'a identable::Problem) -> Self {
        let (rule, range) = (problem.rule().name(), problem.range());
        let (message, replacement) = (problem.message(), problem.replacement());
        Self { rule, offset: range.start, length: range.len(), message, replacement }
    }
}

#[derive(Debug, Serialize)]
pub struct Verdict<'a> {
    pub ok: bool,
    pub problems: Vec<Problem<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suggestion: Option<&'a str>,
    /// The earlier release that the text passes by, if it passes by no other means.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grandfathered: Option<String>,
}

impl<'a> Verdict<'a> {
    pub fn new(problems: &'a [identable::Problem]) -> Self {
        let problems = Vec::from_iter(problems.iter().map(Problem::from));
        Self { ok: problems.is_empty(), problems, suggestion: None, grandfathered: None }
    }
}

#[derive(Debug, Serialize)]
pub struct Keys<'a> {
    pub keys: Vec<Skeleton>,
    pub comparison_form: Cow<'a, str>,
}

#[derive(Debug, Serialize)]
pub struct Name<'a> {
    #[serde(flatten)]
    pub verdict: Verdict<'a>,
    #[serde(flatten)]
    pub keys: Option<Keys<'a>>,
}

#[derive(Debug, Serialize)]
pub struct Precis<'a> {
    #[serde(flatten)]
    pub verdict: Verdict<'a>,
    pub result: Option<&'a str>,
    pub comparison_form: Option<&'a str>,
}

/// The owned domains are as their owner wrote them.
#[derive(Debug, Default, Serialize)]
pub struct Resemblances<'a> {
    pub imitates: Vec<&'a str>,
    pub resembles: Vec<Resemblance<'a>>,
}

#[derive(Debug, Serialize)]
pub struct Resemblance<'a> {
    pub owned: &'a str,
    pub kind: String,
}

impl<'a> Resemblances<'a> {
    pub fn new(found: &[identable::Resemblance], owned: &'a [String]) -> Self {
        let name = |found: &identable::Resemblance| &*owned[found.owned()];
        Self {
            imitates: found.iter().filter(|found| found.imitates()).map(name).collect(),
            resembles: found
                .iter()
                .map(|found| Resemblance { owned: name(found), kind: found.kind().to_string() })
                .collect(),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct Domain<'a> {
    pub valid: bool,
    pub ascii: Option<&'a str>,
    pub unicode: Option<&'a str>,
    pub key: Option<&'a Skeleton>,
    pub display: &'a str,
    #[serde(flatten)]
    pub resemblances: &'a Resemblances<'a>,
    #[serde(flatten)]
    pub verdict: Verdict<'a>,
}

impl<'a> Domain<'a> {
    pub fn new(domain: &'a identable::Domain, resemblances: &'a Resemblances<'a>) -> Self {
        Self {
            valid: domain.is_valid(),
            ascii: domain.ascii(),
            unicode: domain.unicode(),
            key: domain.key(),
            display: domain.display(),
            resemblances,
            verdict: Verdict::new(domain.problems()),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct Address<'a> {
    pub key: Option<&'a Skeleton>,
    pub normalized: Option<&'a str>,
    #[serde(flatten)]
    pub resemblances: &'a Resemblances<'a>,
    #[serde(flatten)]
    pub verdict: Verdict<'a>,
}

impl<'a> Address<'a> {
    pub fn new(address: &'a identable::Email, resemblances: &'a Resemblances<'a>) -> Self {
        let verdict = Verdict::new(address.problems());
        Self { key: address.key(), normalized: address.normalized(), resemblances, verdict }
    }
}
