//! The findings, for a person or for a program.

use std::fmt;

use identable_output::{
    Diagnostic, escape, grouped,
    style::{self, BAD, DOUBTFUL, GOOD, STRONG},
};
use identable_source::{Rule, Severity};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::json;

use crate::{Record, Report, record::with_slashes};

/// A way to [write](Report::display) a report.
///
/// ```
/// # use identable_scan::{Format, Scan, Settings, Source};
/// let text = "ok = 1\nis\u{200B}Admin = True";
/// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
/// assert!(report.display(Format::Github).to_string().starts_with("::error file=login.py,line=2"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Each finding with its line, as a compiler shows it, and then the summary.
    Text,
    /// One JSON object a line.
    Json,
    /// SARIF 2.1.0, for code scanning services.
    Sarif,
    /// Annotations, in GitHub Actions.
    Github,
}

struct Findings<'a>(&'a Report, Format);

struct Summary<'a>(&'a Report);

impl Report {
    /// The report in `format`, with a line feed after each line. Characters that a terminal would hide
    /// or obey are escaped. With `{:#}`, the format [`Text`](Format::Text) has a terminal's colours.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert!(report.display(Format::Text).to_string().contains(r"2 | is\u{200B}Admin = True"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn display(&self, format: Format) -> impl fmt::Display {
        Findings(self, format)
    }

    /// The verdict and the counts, in one line for a person. With `{:#}` it has a terminal's colours.
    ///
    /// ```
    /// # use identable_scan::{Format, Scan, Settings, Source};
    /// let text = "ok = 1\nis\u{200B}Admin = True";
    /// let report = Scan::default().run([Source::reader("login.py", text.as_bytes())])?;
    /// assert_eq!(report.summary().to_string(), "failed: 1 error in 1 file");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn summary(&self) -> impl fmt::Display {
        Summary(self)
    }
}

impl fmt::Display for Findings<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (report, mut records) = (self.0, self.0.records());
        match self.1 {
            Format::Text => {
                records.try_for_each(|record| text(record, f))?;
                Summary(report).fmt(f).and_then(|()| writeln!(f))
            }
            Format::Json => records.try_for_each(|record| writeln!(f, "{}", escape::json(record))),
            Format::Github => records.try_for_each(|record| writeln!(f, "{}", annotation(record))),
            Format::Sarif => writeln!(f, "{}", escape::json(&sarif(report))),
        }
    }
}

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (verdict, style) = if self.0.fails() { ("failed", BAD) } else { ("ok", GOOD) };
        let style = style::if_asked(f, style);
        write!(f, "{style}{verdict}{style:#}: {}", counts(self.0))
    }
}

fn text(record: &Record, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let style = match record.severity {
        Severity::Error => BAD,
        Severity::Warning => DOUBTFUL,
        Severity::Note => STRONG,
    };
    let path = escape::line(&with_slashes(&record.path)).into_owned();
    let diagnostic = Diagnostic {
        label: (&record.severity.to_string(), style),
        rule: record.rule.name(),
        message: &record.message,
        place: (&path, record.line as u64, record.columns.start),
        excerpt: record.excerpt.as_ref(),
        remark: "",
    };
    fmt::Display::fmt(&diagnostic, f)?;
    match record.omitted {
        0 => writeln!(f),
        more => writeln!(f, "\n{path} has {} more, which --max-per-file shows.\n", grouped(more)),
    }
}

fn counts(report: &Report) -> String {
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
        .map(|severity| report.records().filter(|record| record.severity == severity).count());
    let omitted = report.records().map(|record| record.omitted).sum();
    let found = listed(&[
        (errors, "error"),
        (warnings, "warning"),
        (notes, "note"),
        (omitted, "further finding"),
    ]);
    let skipped =
        listed(&[(report.binary, "binary file"), (report.special, "link or special file")]);
    let parts = [
        Some(format!(
            "{} in {}",
            if found.is_empty() { "nothing" } else { &found },
            counted(report.scanned, "file")
        )),
        Some(report.baseline_count())
            .filter(|&known| known > 0)
            .map(|known| format!("{} in the baseline", grouped(known))),
        (!skipped.is_empty()).then(|| format!("not scanned: {skipped}")),
    ];
    Vec::from_iter(parts.into_iter().flatten()).join("; ")
}

fn message_with_count(record: &Record) -> String {
    match record.omitted {
        0 => record.message.clone(),
        more => format!("{} (and {} more in this file)", record.message, grouped(more)),
    }
}

fn annotation(record: &Record) -> String {
    let data = |text: &str| {
        escape::line(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"))
            .into_owned()
    };
    let file = data(&with_slashes(&record.path)).replace(':', "%3A").replace(',', "%2C");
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

fn sarif(report: &Report) -> serde_json::Value {
    const IN_PATH: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');
    let rules = Rule::ALL.iter().map(|rule| {
        json!({
            "id": rule.name(),
            "shortDescription": { "text": rule.description() },
            "defaultConfiguration": { "level": rule.default_severity().to_string() },
        })
    });
    let results = report.records().map(|record| {
        let path = with_slashes(&record.path);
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
            "properties": { "unicode": report.unicode.to_string() },
        }],
    })
}
