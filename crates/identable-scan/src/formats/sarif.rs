//! SARIF 2.1.0, with the parts that GitHub's code scanning shows.

use std::{collections::HashMap, path::Path};

use identable_source::Rule;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use crate::{Record, Report, paths::with_slashes};

pub fn log(report: &Report) -> Value {
    let mut seen = HashMap::<_, usize>::new();
    let results = report.records().map(|record| {
        // Findings that have the same surroundings are told apart by their order.
        let count = seen.entry((&record.path, record.rule, &record.fingerprint)).or_default();
        *count += 1;
        result(record, format!("{}:{count}", record.fingerprint))
    });
    let rules = Vec::from_iter(Rule::ALL.iter().copied().map(rule));
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": { "name": "identable", "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
            "columnKind": "unicodeCodePoints",
            "results": Vec::from_iter(results),
            "properties": { "unicode": report.unicode.to_string() },
        }],
    })
}

fn rule(rule: Rule) -> Value {
    let help = literal(rule.explanation());
    let first_paragraph = help.split("\n\n").next().unwrap_or_default().replace('\n', " ");
    json!({
        "id": rule.name(),
        "shortDescription": { "text": rule.description() },
        "fullDescription": { "text": first_paragraph },
        "help": { "text": help, "markdown": help },
        "defaultConfiguration": { "level": rule.default_severity().to_string() },
    })
}

fn result(record: &Record, fingerprint: String) -> Value {
    let location = json!({
        "artifactLocation": { "uri": uri(&record.path) },
        "region": { "startLine": record.line, "startColumn": record.columns.start, "endColumn": record.columns.end },
    });
    // Brackets would make a link (section 3.11.6).
    let text = literal(&record.message_with_count()).replace('[', r"\[").replace(']', r"\]");
    json!({
        "ruleId": record.rule.name(),
        "level": record.severity.to_string(),
        "message": { "text": text },
        "locations": [{ "physicalLocation": location }],
        "partialFingerprints": { "primaryLocationLineHash": fingerprint },
    })
}

fn uri(path: &Path) -> String {
    const IN_PATH: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');
    let encoded = utf8_percent_encode(&with_slashes(path), IN_PATH).to_string();
    match encoded.starts_with('/') {
        true => format!("file://{encoded}"),
        // The colon of a drive letter is not escaped (RFC 8089, appendix E.2).
        false if path.is_absolute() => format!("file:///{}", encoded.replacen("%3A", ":", 1)),
        false => encoded,
    }
}

/// Single braces would make a placeholder (section 3.11.5).
fn literal(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
