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

#[derive(Debug, Serialize)]
pub struct Domain<'a> {
    pub valid: bool,
    pub ascii: Option<&'a str>,
    pub unicode: Option<&'a str>,
    pub key: Option<&'a Skeleton>,
    pub display: &'a str,
    /// The owned domains that it imitates, as their owner wrote them.
    pub imitates: &'a [&'a str],
    #[serde(flatten)]
    pub verdict: Verdict<'a>,
}

impl<'a> Domain<'a> {
    pub fn new(domain: &'a identable::Domain, imitates: &'a [&'a str]) -> Self {
        Self {
            valid: domain.is_valid(),
            ascii: domain.ascii(),
            unicode: domain.unicode(),
            key: domain.key(),
            display: domain.display(),
            imitates,
            verdict: Verdict::new(domain.problems()),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct Address<'a> {
    pub key: Option<Skeleton>,
    #[serde(flatten)]
    pub verdict: Verdict<'a>,
}
