//! The findings, for a person or for a program.

use clap::ValueEnum;
use identable::Unicode;
use identable_source::{Rule, Severity};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Serialize;
use serde_json::json;

use super::{
    files::{Outcome, with_slashes},
    record::Record,
};
use crate::{
    commands::grouped,
    error::Result,
    escape,
    findings::Diagnostic,
    output::{self, BAD, DOUBTFUL, GOOD, Output, STRONG},
};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// For a person
    Text,
    /// One object a line, as with --json
    Json,
    /// SARIF 2.1.0, for code scanning services
    Sarif,
    /// Annotations, in GitHub Actions
    Github,
}

#[derive(Serialize)]
struct Line<'a> {
    path: &'a str,
    line: usize,
    column: usize,
    end_column: usize,
    rule: &'static str,
    severity: String,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    omitted: Option<usize>,
}

impl Format {
    pub fn write(self, outcome: &Outcome, unicode: Unicode, output: &mut Output) -> Result {
        let mut records = outcome.reports.iter().flat_map(|report| {
            report.records.iter().map(|record| (with_slashes(&report.path), record))
        });
        match self {
            Self::Text => records.try_for_each(|(path, record)| text(&path, record, output))?,
            Self::Json => {
                records.try_for_each(|(path, record)| output.json(&line(&path, record)))?
            }
            Self::Github => {
                records.try_for_each(|(path, record)| output.line(annotation(&path, record)))?
            }
            Self::Sarif => output.json(&sarif(records, unicode))?,
        }
        match self {
            Self::Text => return output.line(summary(outcome)),
            _ if outcome.binary + outcome.special > 0 => output::note(summary(outcome)),
            _ => {}
        }
        Ok(())
    }
}

fn text(path: &str, record: &Record, output: &mut Output) -> Result {
    let style = match record.severity {
        Severity::Error => BAD,
        Severity::Warning => DOUBTFUL,
        Severity::Note => STRONG,
    };
    let path = escape::line(path);
    output.line(Diagnostic {
        label: (&record.severity.to_string(), style),
        rule: record.rule.name(),
        message: &record.message,
        place: (&path, record.line as u64, record.columns.start),
        excerpt: record.excerpt.clone(),
        remark: "",
    })?;
    match record.omitted {
        0 => Ok(()),
        more => output
            .line(format_args!("{path} has {} more, which --max-per-file shows.\n", grouped(more))),
    }
}

fn summary(outcome: &Outcome) -> String {
    let counted = |count: usize, noun: &str| {
        format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
    };
    let listed = |counts: &[(usize, &str)]| {
        Vec::from_iter(
            counts
                .iter()
                .filter(|(count, _)| *count > 0)
                .map(|&(count, noun)| counted(count, noun)),
        )
        .join(", ")
    };
    let [errors, warnings, notes] = [Severity::Error, Severity::Warning, Severity::Note]
        .map(|severity| outcome.records().filter(|record| record.severity == severity).count());
    let omitted = outcome.records().map(|record| record.omitted).sum();
    let found = listed(&[
        (errors, "error"),
        (warnings, "warning"),
        (notes, "note"),
        (omitted, "further finding"),
    ]);
    let skipped =
        listed(&[(outcome.binary, "binary file"), (outcome.special, "link or special file")]);
    let parts = [
        Some(format!(
            "{} in {}",
            if found.is_empty() { "nothing" } else { &found },
            counted(outcome.scanned, "file")
        )),
        Some(outcome.known())
            .filter(|&known| known > 0)
            .map(|known| format!("{} in the baseline", grouped(known))),
        (!skipped.is_empty()).then(|| format!("not scanned: {skipped}")),
    ];
    let (verdict, style) = if errors + warnings > 0 { ("failed", BAD) } else { ("ok", GOOD) };
    format!("{style}{verdict}{style:#}: {}", Vec::from_iter(parts.into_iter().flatten()).join("; "))
}

fn line<'a>(path: &'a str, record: &'a Record) -> Line<'a> {
    Line {
        path,
        line: record.line,
        column: record.columns.start,
        end_column: record.columns.end,
        rule: record.rule.name(),
        severity: record.severity.to_string(),
        message: &record.message,
        omitted: Some(record.omitted).filter(|&omitted| omitted > 0),
    }
}

fn message_with_count(record: &Record) -> String {
    match record.omitted {
        0 => record.message.clone(),
        more => format!("{} (and {} more in this file)", record.message, grouped(more)),
    }
}

fn annotation(path: &str, record: &Record) -> String {
    let data = |text: &str| {
        escape::line(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"))
            .into_owned()
    };
    let file = data(path).replace(':', "%3A").replace(',', "%2C");
    let command = if record.severity == Severity::Note {
        "notice".into()
    } else {
        record.severity.to_string()
    };
    let Record { line, columns, rule, .. } = record;
    let message = data(&message_with_count(record));
    format!(
        "::{command} file={file},line={line},col={},endColumn={},title={rule}::{message}",
        columns.start, columns.end
    )
}

fn sarif<'a>(
    records: impl Iterator<Item = (String, &'a Record)>,
    unicode: Unicode,
) -> serde_json::Value {
    const IN_PATH: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');
    let rules = Rule::ALL.iter().map(|rule| {
        json!({
            "id": rule.name(),
            "shortDescription": { "text": rule.description() },
            "defaultConfiguration": { "level": rule.default_severity().to_string() },
        })
    });
    let results = records.map(|(path, record)| {
        let scheme = if path.starts_with('/') { "file://" } else { "" };
        let location = json!({
            "artifactLocation": { "uri": format!("{scheme}{}", utf8_percent_encode(&path, IN_PATH)) },
            "region": { "startLine": record.line, "startColumn": record.columns.start, "endColumn": record.columns.end },
        });
        // Brackets would make a link, and braces a placeholder (sections 3.11.5 and 3.11.6).
        let text = [("[", r"\["), ("]", r"\]"), ("{", "{{"), ("}", "}}")]
            .iter()
            .fold(message_with_count(record), |text, (from, to)| text.replace(from, to));
        json!({
            "ruleId": record.rule.name(),
            "level": record.severity.to_string(),
            "message": { "text": text },
            "locations": [{ "physicalLocation": location }],
        })
    });
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "identable", "version": env!("CARGO_PKG_VERSION"), "rules": Vec::from_iter(rules) } },
            "columnKind": "unicodeCodePoints",
            "results": Vec::from_iter(results),
            "properties": { "unicode": unicode.to_string() },
        }],
    })
}
