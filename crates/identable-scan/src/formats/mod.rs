//! The findings, for a person or for a program.

mod sarif;
mod summary;

use std::fmt;

use identable_output::{
    Diagnostic, escape, grouped,
    style::{BAD, DOUBTFUL, STRONG},
};
use identable_source::Severity;

use self::summary::Summary;
use crate::{Record, Report, paths::with_slashes};

/// An output format for [`Report::display`].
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
    /// One JSON object per line.
    Json,
    /// SARIF 2.1.0, for code scanning services.
    Sarif,
    /// Annotations for GitHub Actions.
    Github,
    /// One line for each finding, and then the summary.
    Concise,
}

struct Findings<'a>(&'a Report, Format);

impl Report {
    /// Displays the report in `format`, with a line feed after each line. Characters that a terminal
    /// would hide or treat as commands are escaped. With `{:#}`, the [`Text`](Format::Text) format
    /// includes terminal colours.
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

    /// Displays a one-line summary with the verdict and the counts. With `{:#}`, the summary includes
    /// terminal colours.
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
            Format::Concise => {
                records.try_for_each(|record| writeln!(f, "{}", concise(record)))?;
                Summary(report).fmt(f).and_then(|()| writeln!(f))
            }
            Format::Json => records.try_for_each(|record| writeln!(f, "{}", escape::json(record))),
            Format::Github => records.try_for_each(|record| writeln!(f, "{}", annotation(record))),
            Format::Sarif => writeln!(f, "{}", escape::json(&sarif::log(report))),
        }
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

fn concise(record: &Record) -> String {
    let Record { line, columns, severity, rule, .. } = record;
    let (path, message) = (with_slashes(&record.path), record.message_with_count());
    format!("{}:{line}:{}: {severity}[{rule}]: {message}", escape::line(&path), columns.start)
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
    let message = data(&record.message_with_count());
    format!(
        "::{command} file={file},line={line},col={},endColumn={},title={rule}::{message}",
        columns.start, columns.end
    )
}
