//! Problems with an item: as JSON, or as diagnostics that point at the character.

use std::fmt;

use anstyle::Style;
use identable::{Problem, Unicode};
use serde::Serialize;

use crate::{
    error::Result,
    escape,
    input::{Input, Item},
    output::{BAD, DOUBTFUL, FAINT, GOOD, Output, STRONG},
};

/// A person is shown this many problems of one item.
const MOST_SHOWN: usize = 20;

#[derive(Serialize)]
struct Verdict<'a, F> {
    text: &'a str,
    line: u64,
    #[serde(flatten)]
    facts: F,
    ok: bool,
    problems: Vec<Entry<'a>>,
    /// The earlier release that the item passes by, if it passes by no other means.
    #[serde(skip_serializing_if = "Option::is_none")]
    grandfathered: Option<String>,
}

#[derive(Serialize)]
pub struct Entry<'a> {
    rule: &'static str,
    offset: usize,
    length: usize,
    message: &'a str,
}

impl<'a> From<&'a Problem> for Entry<'a> {
    fn from(problem: &'a Problem) -> Self {
        let range = problem.range();
        Self {
            rule: problem.rule().name(),
            offset: range.start,
            length: range.len(),
            message: problem.message(),
        }
    }
}

/// A fault as a compiler would show it.
pub struct Diagnostic<'a> {
    pub label: (&'a str, Style),
    pub rule: &'a str,
    pub message: &'a str,
    /// An escaped name, a line and a column.
    pub place: (&'a str, u64, usize),
    /// What [`escape::pointing_at`] gives.
    pub excerpt: Option<(String, String)>,
    /// What to say beside the carets.
    pub remark: &'a str,
}

impl fmt::Display for Diagnostic<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { label: (label, style), rule, place: (name, line, column), remark, .. } = self;
        let (gutter, message) = (" ".repeat(line.to_string().len()), escape::line(self.message));
        writeln!(f, "{style}{label}[{rule}]{style:#}{STRONG}: {message}{STRONG:#}")?;
        writeln!(f, "{gutter}{FAINT}-->{FAINT:#} {name}:{line}:{column}")?;
        let Some((excerpt, carets)) = &self.excerpt else { return Ok(()) };
        writeln!(f, "{FAINT}{gutter} |\n{line} |{FAINT:#} {excerpt}")?;
        let space = if remark.is_empty() { "" } else { " " };
        writeln!(f, "{FAINT}{gutter} |{FAINT:#} {style}{carets}{style:#}{space}{remark}")
    }
}

/// Reports on a run of items, and sums up.
#[derive(Clone)]
pub struct Findings {
    input_name: String,
    checked: u64,
    failed: u64,
    grandfathered: u64,
    imitators: u64,
}

impl Findings {
    /// Has `report` look at each item of `input`, on every core, and sums up what it found.
    pub fn of_each(
        input: &Input,
        output: &mut Output,
        report: impl Fn(Item<'_>, &mut Self, &mut Output) -> Result + Sync,
    ) -> Result<Self> {
        let mut all = Self::new(input.name());
        let blank = all.clone();
        input.in_parallel(
            output,
            || blank.clone(),
            report,
            |share, _| {
                all.checked += share.checked;
                all.failed += share.failed;
                all.grandfathered += share.grandfathered;
                all.imitators += share.imitators;
                Ok(())
            },
        )?;
        Ok(all)
    }

    fn new(input_name: String) -> Self {
        Self {
            input_name: escape::line(&input_name).into_owned(),
            checked: 0,
            failed: 0,
            grandfathered: 0,
            imitators: 0,
        }
    }

    pub fn report(&mut self, item: Item<'_>, problems: &[Problem], output: &mut Output) -> Result {
        self.report_with(item, problems, (), output)
    }

    /// The same, with the fields of `facts` as more keys in JSON.
    pub fn report_with(
        &mut self,
        item: Item<'_>,
        problems: &[Problem],
        facts: impl Serialize,
        output: &mut Output,
    ) -> Result {
        self.checked += 1;
        if !problems.is_empty() {
            self.failed += 1;
            output.note_finding();
        }
        if output.is_json() {
            let problems: Vec<_> = problems.iter().map(Entry::from).collect();
            return output.json(&Verdict {
                text: item.text,
                line: item.line,
                facts,
                ok: problems.is_empty(),
                problems,
                grandfathered: None,
            });
        }
        self.show(("error", BAD), item, problems, output)
    }

    /// Reports an item that passes only by the earlier `release`, and has `problems` in its own.
    pub fn report_grandfathered(
        &mut self,
        item: Item<'_>,
        release: Unicode,
        problems: &[Problem],
        output: &mut Output,
    ) -> Result {
        self.checked += 1;
        self.grandfathered += 1;
        if output.is_json() {
            let grandfathered = Some(release.to_string());
            return output.json(&Verdict {
                text: item.text,
                line: item.line,
                facts: (),
                ok: true,
                problems: Vec::new(),
                grandfathered,
            });
        }
        let excused = |problem: &Problem| {
            Problem::new(
                problem.rule(),
                problem.range(),
                format!("passes only as of Unicode {release}; today {problem}"),
            )
        };
        self.show(
            ("grandfathered", DOUBTFUL),
            item,
            &Vec::from_iter(problems.iter().map(excused)),
            output,
        )
    }

    fn show(
        &self,
        label: (&str, Style),
        item: Item<'_>,
        problems: &[Problem],
        output: &mut Output,
    ) -> Result {
        for problem in problems.iter().take(MOST_SHOWN) {
            let column = item.text[..problem.range().start].chars().count() + 1;
            output.line(Diagnostic {
                label,
                rule: problem.rule().name(),
                message: problem.message(),
                place: (&self.input_name, item.line, column),
                excerpt: Some(escape::pointing_at(item.text, problem.range())),
                remark: problem.rule().citation(),
            })?;
        }
        match problems.len().saturating_sub(MOST_SHOWN) {
            0 => Ok(()),
            more => output
                .line(format_args!("Line {} has {more} more, which --json lists.\n", item.line)),
        }
    }

    /// Counts a domain that imitates one of the user's, whatever its problems.
    pub fn note_imitator(&mut self, output: &mut Output) {
        self.imitators += 1;
        output.note_finding();
    }

    pub fn summarize(&self, output: &mut Output) -> Result {
        if output.is_json() {
            return Ok(());
        }
        let (checked, failed) = (self.checked, self.failed);
        let kept = match self.grandfathered {
            0 => String::new(),
            count => format!("; {count} of them only passed by being grandfathered"),
        };
        match failed {
            _ if self.imitators > 0 => output.line(format_args!(
                "{BAD}failed{BAD:#}: {} imitating a domain of yours, and {failed} with problems, of {checked} checked",
                self.imitators
            )),
            0 => output.line(format_args!("{GOOD}ok{GOOD:#}: {checked} checked{kept}")),
            _ => {
                output.line(format_args!("{BAD}failed{BAD:#}: {failed} of {checked} checked{kept}"))
            }
        }
    }
}
