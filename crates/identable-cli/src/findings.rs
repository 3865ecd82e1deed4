//! Problems with items: as JSON, or as diagnostics that point at the character.

use identable::{Problem, Unicode};
use identable_output::{
    Diagnostic, escape,
    json::Numbered,
    style::{BAD, DOUBTFUL, GOOD, Style},
};
use serde::Serialize;

use crate::{
    error::Result,
    input::{Input, Item},
    output::Output,
};

/// A person is shown this many problems of one item.
const MOST_SHOWN: usize = 20;

/// Reports on a run of items, and sums up.
#[derive(Clone, Default)]
pub struct Findings {
    input_name: String,
    checked: u64,
    failed: u64,
    grandfathered: u64,
    imitators: u64,
    /// Those that resemble an owned domain, and do not imitate one.
    namesakes: u64,
}

impl Findings {
    /// Has `report` look at each item of `input`, on every core, and sums up what it found.
    pub fn of_each(
        input: &Input,
        output: &mut Output,
        report: impl Fn(Item<'_>, &mut Self, &mut Output) -> Result + Sync,
    ) -> Result {
        let blank = Self { input_name: escape::line(&input.name()).into(), ..Self::default() };
        let mut all = Self::default();
        let add = |share: Self, _: &mut Output| {
            all.checked += share.checked;
            all.failed += share.failed;
            all.grandfathered += share.grandfathered;
            all.imitators += share.imitators;
            all.namesakes += share.namesakes;
            Ok(())
        };
        input.in_parallel(output, || blank.clone(), report, add)?;
        all.summarize(output)
    }

    /// Counts `item`, and writes its `problems` for a person, or its `answer` as JSON.
    pub fn report<T: Serialize>(
        &mut self,
        item: Item<'_>,
        problems: &[Problem],
        answer: impl FnOnce() -> T,
        output: &mut Output,
    ) -> Result {
        self.checked += 1;
        if !problems.is_empty() {
            self.failed += 1;
            output.note_finding();
        }
        match output.is_json() {
            true => output.json(&Numbered { text: item.text, line: item.line, answer: answer() }),
            false => self.show(("error", BAD), "", item, problems, output),
        }
    }

    /// Counts an item that passes only by the earlier `release`, and has `problems` in its own.
    pub fn note_grandfathered(
        &mut self,
        item: Item<'_>,
        (release, problems): (Unicode, &[Problem]),
        output: &mut Output,
    ) -> Result {
        self.grandfathered += 1;
        if output.is_json() {
            return Ok(());
        }
        let excuse = format!("passes only as of Unicode {release}; today ");
        self.show(("grandfathered", DOUBTFUL), &excuse, item, problems, output)
    }

    /// Counts an item that resembles a domain of the user's, whatever its problems.
    pub fn note_resemblance(&mut self, imitates: bool) {
        *if imitates { &mut self.imitators } else { &mut self.namesakes } += 1;
    }

    fn show(
        &self,
        label: (&str, Style),
        preface: &str,
        item: Item<'_>,
        problems: &[Problem],
        output: &mut Output,
    ) -> Result {
        for problem in problems.iter().take(MOST_SHOWN) {
            let column = item.text[..problem.range().start].chars().count() + 1;
            let diagnostic = Diagnostic {
                label,
                rule: problem.rule().name(),
                message: &[preface, problem.message()].concat(),
                place: (&self.input_name, item.line, column),
                excerpt: Some(&escape::pointing_at(item.text, problem.range())),
                remark: problem.rule().citation(),
            };
            output.line(format_args!("{diagnostic:#}"))?;
        }
        match problems.len().saturating_sub(MOST_SHOWN) {
            0 => Ok(()),
            more => output
                .line(format_args!("Line {} has {more} more, which --json lists.\n", item.line)),
        }
    }

    fn summarize(&self, output: &mut Output) -> Result {
        if output.is_json() {
            return Ok(());
        }
        let (checked, failed) = (self.checked, self.failed);
        let kept = match self.grandfathered {
            0 => String::new(),
            count => format!("; {count} of them only passed by being grandfathered"),
        };
        let (verdict, style) = if output.has_findings() { ("failed", BAD) } else { ("ok", GOOD) };
        let counts = match (self.imitators, self.namesakes, failed) {
            (0, 0, 0) => format!("{checked} checked{kept}"),
            (0, 0, _) => format!("{failed} of {checked} checked{kept}"),
            (imitators, 0, _) => format!(
                "{imitators} imitating a domain of yours, and {failed} with problems, of {checked} checked"
            ),
            (imitators, namesakes, _) => format!(
                "{imitators} imitating a domain of yours, {namesakes} only resembling one, and {failed} with problems, of {checked} checked"
            ),
        };
        output.line(format_args!("{style}{verdict}{style:#}: {counts}"))
    }
}
