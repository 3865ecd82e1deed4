//! A report for a terminal, or as JSON.

use std::collections::BTreeMap;

use serde::Serialize;

use super::report::{Effect, Report};
use crate::{
    commands::grouped,
    error::Result,
    escape::quoted,
    output::{BAD, DOUBTFUL, FAINT, GOOD, Output, STRONG},
    table,
};

const SCRIPTS_SHOWN: usize = 5;

pub fn print(report: &Report, with_details: bool, output: &mut Output) -> Result {
    output.line(format_args!("{STRONG}{}{STRONG:#}\n", report.title))?;
    let summary = report.changes.iter().map(|change| {
        let style = match change.effect {
            _ if change.chars.is_empty() => FAINT,
            Effect::Gain => GOOD,
            Effect::Shift => DOUBTFUL,
            Effect::Loss => BAD,
        };
        let by_script = change.by_script(report.unicode);
        let mut scripts: Vec<_> = by_script
            .iter()
            .take(SCRIPTS_SHOWN)
            .map(|&(script, count)| format!("{script} {}", grouped(count)))
            .collect();
        scripts.extend(
            (by_script.len() > SCRIPTS_SHOWN)
                .then(|| format!("{} more", by_script.len() - SCRIPTS_SHOWN)),
        );
        [
            change.title.into(),
            format!("{style}{:>9}{style:#}", grouped(change.chars.code_point_count())),
            scripts.join(", "),
        ]
    });
    table::print(output, None, &summary.collect::<Vec<_>>())?;

    let lost = report
        .changes
        .iter()
        .filter(|change| change.effect == Effect::Loss)
        .filter_map(|change| change.example.as_ref());
    let sentences: Vec<_> = lost
        .map(|name| format!("{} is no longer valid.", quoted(name)))
        .chain(report.notes.iter().map(|note| note.sentence()))
        .collect();
    if !sentences.is_empty() {
        output.line(format_args!("\n  {}", sentences.join("\n  ")))?;
    }
    for change in report.changes.iter().filter(|change| with_details && !change.chars.is_empty()) {
        output.line(format_args!("\n{STRONG}{}{STRONG:#}", change.title))?;
        table::print(output, None, &change.rows(report.unicode))?;
    }
    report.remedy.as_ref().map_or(Ok(()), |remedy| output.line(format_args!("\n{remedy}")))
}

#[derive(Serialize)]
struct Entry<'a> {
    change: &'static str,
    count: usize,
    scripts: BTreeMap<&'static str, usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ranges: Option<Vec<[u32; 2]>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    values: Vec<Value<'a>>,
}

#[derive(Serialize)]
struct Value<'a> {
    code_point: u32,
    from: &'a str,
    to: &'a str,
}

pub fn json(report: &Report, with_details: bool, output: &mut Output) -> Result {
    for change in &report.changes {
        let values = change.values.iter().filter(|_| with_details);
        output.json(&Entry {
            change: change.key,
            count: change.chars.code_point_count(),
            scripts: change
                .by_script(report.unicode)
                .into_iter()
                .map(|(script, count)| (script.code(), count))
                .collect(),
            example: change.example.as_deref(),
            ranges: with_details.then(|| {
                change.chars.ranges().map(|range| [*range.start(), *range.end()]).collect()
            }),
            values: values
                .map(|(c, [from, to])| Value { code_point: (*c).into(), from, to })
                .collect(),
        })?;
    }
    report.notes.iter().try_for_each(|note| output.json(note))
}
