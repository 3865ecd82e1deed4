//! The answers that the libraries for Python and JavaScript share. Their strings count in other units
//! than UTF-8, and can hold a lone surrogate, which is no character.

#![allow(missing_docs)]

use identable::{Checker, OwnedDomains, RestrictionLevel, Unicode, internal::host_in_log};
use serde::Serialize;

use crate::{escape::quoted, json};

/// As many lone surrogates are reported as problems of any other rule.
const MOST_SURROGATES: usize = 1000;

/// What the indexes of a language's strings count.
#[derive(Clone, Copy, Debug)]
pub enum Unit {
    CodePoint,
    Utf16,
}

impl Unit {
    fn count(self, text: &str) -> usize {
        match self {
            Self::CodePoint => text.chars().count(),
            Self::Utf16 => text.chars().map(char::len_utf16).sum(),
        }
    }

    /// Puts `problems`, which are in the order of `text`, at this language's indexes.
    pub fn problems(self, text: &str, problems: &[identable::Problem]) -> Vec<Problem> {
        let (mut done, mut start) = (0, 0);
        let place = |problem: &identable::Problem| {
            let range = problem.range();
            if range.start < done {
                (done, start) = (0, 0);
            }
            start += self.count(&text[done..range.start]);
            done = range.start;
            Problem {
                rule: problem.rule().name(),
                message: problem.message().into(),
                replacement: problem.replacement().map(String::from),
                start,
                end: start + self.count(&text[range]),
            }
        };
        problems.iter().map(place).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Problem {
    pub rule: &'static str,
    pub message: String,
    pub replacement: Option<String>,
    pub start: usize,
    pub end: usize,
}

/// The problems of a string that is not text. `surrogates` has the index and the value of each lone one.
pub fn lone_surrogates(surrogates: impl Iterator<Item = (usize, u32)>) -> Vec<Problem> {
    let problem = |(start, value)| Problem {
        rule: "lone-surrogate",
        message: format!("U+{value:04X} is only half of a character; remove it"),
        replacement: Some(String::new()),
        start,
        end: start + 1,
    };
    surrogates.take(MOST_SURROGATES).map(problem).collect()
}

/// A string from a caller: its text, or else its lone surrogates.
pub type Text<'a> = Result<&'a str, Vec<Problem>>;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Resemblance {
    pub owned: String,
    pub kind: String,
}

/// What is said of a domain and of an address alike.
#[derive(Debug, Default)]
pub struct Findings {
    pub ok: bool,
    pub problems: Vec<Problem>,
    pub key: Option<String>,
    pub imitates: Vec<String>,
    pub resembles: Vec<Resemblance>,
}

#[derive(Debug, Default)]
pub struct Domain {
    pub findings: Findings,
    pub valid: bool,
    pub ascii: Option<String>,
    pub unicode: Option<String>,
    pub display: String,
}

#[derive(Debug, Default)]
pub struct Email {
    pub findings: Findings,
    pub normalized: Option<String>,
}

/// The options of the commands `domain` and `email`.
#[derive(Debug)]
pub struct Options {
    pub unicode: Unicode,
    pub unit: Unit,
    pub level: Option<RestrictionLevel>,
    pub owned: Vec<String>,
}

/// Indexes a user's own domains, or says which one is not valid and why.
pub fn index(checker: &Checker, owned: &[String]) -> Result<OwnedDomains, [String; 2]> {
    let parse = |text: &String| match checker.domain(host_in_log(text)) {
        domain if domain.is_valid() => Ok(domain),
        domain => Err([
            format!("your own domain {} is not valid", quoted(text)),
            domain.problems().first().map_or("correct it", |problem| problem.message()).into(),
        ]),
    };
    Ok(OwnedDomains::new(&owned.iter().map(parse).collect::<Result<Vec<_>, _>>()?))
}

impl Options {
    pub fn domain(&self, text: Text<'_>, whatwg: bool) -> Result<Domain, String> {
        let checker = if whatwg { self.checker().whatwg() } else { self.checker() };
        let owned = self.index(&checker)?;
        let text = match text {
            Ok(text) => text,
            Err(problems) => {
                return Ok(Domain { findings: refusal(problems), ..Domain::default() });
            }
        };
        let domain = checker.domain(text);
        let found = owned.map_or(Vec::new(), |owned| owned.resemblances(&domain));
        Ok(Domain {
            findings: self.findings(text, domain.problems(), domain.key(), &found),
            valid: domain.is_valid(),
            ascii: domain.ascii().map(String::from),
            unicode: domain.unicode().map(String::from),
            display: domain.display().into(),
        })
    }

    pub fn email(&self, text: Text<'_>, sign_up: bool) -> Result<Email, String> {
        let checker = self.checker().allow_native_spellings();
        let owned = self.index(&checker)?;
        let text = match text {
            Ok(text) => text,
            Err(problems) => return Ok(Email { findings: refusal(problems), normalized: None }),
        };
        let email = if sign_up { checker.sign_up_email(text) } else { checker.email(text) };
        let found = owned.map_or(Vec::new(), |owned| owned.resemblances_of_email(&email));
        Ok(Email {
            findings: self.findings(text, email.problems(), email.key(), &found),
            normalized: email.normalized().map(String::from),
        })
    }

    fn checker(&self) -> Checker {
        let checker = Checker::new(self.unicode);
        self.level.into_iter().fold(checker, Checker::highest_level)
    }

    fn index(&self, checker: &Checker) -> Result<Option<OwnedDomains>, String> {
        let index = (!self.owned.is_empty()).then(|| index(checker, &self.owned));
        index.transpose().map_err(|error| error.join(": "))
    }

    fn findings(
        &self,
        text: &str,
        problems: &[identable::Problem],
        key: Option<&identable::Skeleton>,
        found: &[identable::Resemblance],
    ) -> Findings {
        let json::Resemblances { imitates, resembles } =
            json::Resemblances::new(found, &self.owned);
        let copy =
            |one: json::Resemblance<'_>| Resemblance { owned: one.owned.into(), kind: one.kind };
        Findings {
            ok: problems.is_empty(),
            problems: self.unit.problems(text, problems),
            key: key.map(ToString::to_string),
            imitates: imitates.into_iter().map(String::from).collect(),
            resembles: resembles.into_iter().map(copy).collect(),
        }
    }
}

fn refusal(problems: Vec<Problem>) -> Findings {
    Findings { problems, ..Findings::default() }
}
