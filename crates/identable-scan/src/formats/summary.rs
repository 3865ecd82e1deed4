//! The verdict and the counts, in one line.

use std::fmt;

use identable_output::{
    escape, grouped,
    style::{self, BAD, GOOD},
};
use identable_source::Severity;

use crate::{Report, paths::with_slashes, report::Status};

/// How many of the skipped files are named.
const NAMED: usize = 3;

pub struct Summary<'a>(pub &'a Report);

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let report = self.0;
        let (verdict, style) = if report.fails() { ("failed", BAD) } else { ("ok", GOOD) };
        let style = style::if_asked(f, style);
        write!(
            f,
            "{style}{verdict}{style:#}: {} in {}",
            found(report),
            counted(report.scanned, "file")
        )?;
        let counts = [
            (report.fixed_count(), "fixed"),
            (report.waived_count(), "waived"),
            (report.baseline_count(), "in the baseline"),
        ];
        for (count, what) in counts.into_iter().filter(|&(count, _)| count > 0) {
            write!(f, "; {} {what}", grouped(count))?;
        }
        if report.skipped_count() > 0 {
            write!(f, "; not scanned: {}", skipped(report))?;
        }
        match report.without_names {
            0 => Ok(()),
            count => {
                write!(f, "; names not checked in {} of no known language", counted(count, "file"))
            }
        }
    }
}

fn found(report: &Report) -> String {
    let count = |severity| report.records().filter(|record| record.severity == severity).count();
    let found = listed(&[
        (count(Severity::Error), "error"),
        (count(Severity::Warning), "warning"),
        (count(Severity::Note), "note"),
        (report.records().map(|record| record.omitted).sum(), "further finding"),
    ]);
    if found.is_empty() { "nothing".into() } else { found }
}

fn skipped(report: &Report) -> String {
    let count = |status| report.files.iter().filter(|file| file.status == status).count();
    let kinds = listed(&[
        (count(Status::Binary), "binary file"),
        (count(Status::Special), "link or special file"),
    ]);
    let names =
        report.skipped().take(NAMED).map(|path| escape::line(&with_slashes(path)).into_owned());
    let more =
        if report.skipped_count() > NAMED { ", and more that --statistics lists" } else { "" };
    format!("{kinds} ({}{more})", Vec::from_iter(names).join(", "))
}

fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

fn listed(counts: &[(usize, &str)]) -> String {
    let parts = counts.iter().filter(|(count, _)| *count > 0);
    Vec::from_iter(parts.map(|&(count, noun)| counted(count, noun))).join(", ")
}
