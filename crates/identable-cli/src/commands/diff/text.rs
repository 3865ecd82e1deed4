//! A report for a terminal, or as JSON.

use identable_output::{
    escape::quoted,
    grouped,
    style::{BAD, DOUBTFUL, FAINT, GOOD, STRONG},
};
use identable_upgrade::Effect;

use super::report::{Report, title};
use crate::{error::Result, output::Output, table};

const SCRIPTS_SHOWN: usize = 5;

pub fn print(report: &Report, with_details: bool, output: &mut Output) -> Result {
    output.line(format_args!("{STRONG}{}{STRONG:#}\n", report.title))?;
    let summary = report.diff.changes().iter().map(|change| {
        let style = match change.effect() {
            _ if change.chars().is_empty() => FAINT,
            Effect::Gain => GOOD,
            Effect::Shift => DOUBTFUL,
            Effect::Loss => BAD,
        };
        let by_script = change.by_script();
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
            title(change),
            format!("{style}{:>9}{style:#}", grouped(change.chars().code_point_count())),
            scripts.join(", "),
        ]
    });
    table::print(output, None, &summary.collect::<Vec<_>>())?;

    let lost = report
        .diff
        .changes()
        .iter()
        .filter(|change| change.effect() == Effect::Loss)
        .filter_map(|change| change.example());
    let sentences: Vec<_> = lost
        .map(|name| format!("{} is no longer valid.", quoted(name)))
        .chain(report.diff.notes().iter().map(|note| note.to_string()))
        .collect();
    if !sentences.is_empty() {
        output.line(format_args!("\n  {}", sentences.join("\n  ")))?;
    }
    for change in
        report.diff.changes().iter().filter(|change| with_details && !change.chars().is_empty())
    {
        output.line(format_args!("\n{STRONG}{}{STRONG:#}", title(change)))?;
        table::print(output, None, &report.rows(change))?;
    }
    report.remedy.as_ref().map_or(Ok(()), |remedy| output.line(format_args!("\n{remedy}")))
}

pub fn json(report: &Report, with_details: bool, output: &mut Output) -> Result {
    for change in report.diff.changes() {
        if with_details { output.json(&change.with_details()) } else { output.json(change) }?;
    }
    report.diff.notes().iter().try_for_each(|note| output.json(note))
}
