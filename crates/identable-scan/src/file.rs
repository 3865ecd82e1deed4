//! The scan of one file.

use std::{borrow::Cow, cell::LazyCell, cmp::Reverse, io, path::Path};

use identable_source::{
    Finding, Language, Rule, Scanner, Severity,
    internal::{self, Elsewhere, Outcome, Task},
};

use crate::{
    baseline::Counts,
    decode::{Flaw, Text},
    entry::{Entry, Origin, SIZE_LIMIT},
    job::Job,
    record::{Locator, Record},
    report::{FileReport, Status},
};

/// A file that has been read.
pub struct File<'a> {
    job: &'a Job<'a>,
    pub entry: &'a Entry,
    scanner: &'a Scanner,
    elsewhere: Option<&'a Elsewhere>,
    pub language: Language,
    pub text: Text,
}

impl Job<'_> {
    /// `elsewhere` has the twins that other files have of this one's names.
    pub fn scan_file(&self, entry: &Entry, elsewhere: Option<&Elsewhere>) -> FileReport {
        let (mut report, scanner) = (FileReport::new(&entry.path), self.scanner_for(&entry.path));
        if let Origin::Special = entry.origin {
            report.status = Status::Special;
        } else if let Err(cause) = self.read_and_scan(entry, &scanner, elsewhere, &mut report) {
            let message = format!("not scanned: {cause}; mend that, or exclude it in the settings");
            report.add(&scanner, Record::of_file(&entry.path, Rule::UnscannedFile, message));
        }
        report
    }

    fn read_and_scan(
        &self,
        entry: &Entry,
        scanner: &Scanner,
        elsewhere: Option<&Elsewhere>,
        report: &mut FileReport,
    ) -> io::Result<()> {
        let (bytes, _turn) = entry.read()?;
        let is_cut = bytes.len() > SIZE_LIMIT;
        let text = Text::new(&entry.path, bytes);
        let (language, is_binary) =
            (Language::of_file(&entry.path, &text.content), text.flaw == Some(Flaw::Binary));
        if is_cut && (!is_binary || entry.is_named) {
            return Err(io::Error::other(format!("it has more than {} MiB", SIZE_LIMIT >> 20)));
        }
        let mut file = File { job: self, entry, scanner, elsewhere, language, text };
        if self.scan.fix {
            report.fixed = file.fix()?;
        }
        file.report(report);
        report.status = match is_binary && !entry.is_named && report.records.is_empty() {
            true => Status::Binary,
            false => Status::Scanned { has_names: internal::has_names(language) },
        };
        Ok(())
    }

    pub fn scanner_for(&self, path: &Path) -> Cow<'_, Scanner> {
        self.scan.settings.overridden(&self.scanner, path)
    }
}

impl File<'_> {
    /// Hands `sink` the findings that are to be reported. Also returns those that the baseline has.
    pub fn each_finding<'t>(
        &'t self,
        wants_repairs: bool,
        mut sink: impl FnMut(Finding<'t>),
    ) -> (Outcome, Counts) {
        let (text, change) = (&self.text, self.entry.change());
        let change = change.filter(|change| !change.is_new && text.has_plain_lines());
        let changed =
            LazyCell::new(|| change.map(|change| change.ranges(&text.content)).transpose());
        let is_changed = |at: usize| match &*changed {
            Ok(Some(ranges)) => ranges
                .get(ranges.partition_point(|range| range.end <= at))
                .is_some_and(|range| range.start <= at),
            // If Git cannot tell, more is reported and not less.
            _ => true,
        };
        let mut known =
            self.job.baseline.map(|baseline| baseline.of_file(&self.entry.path, text.flaw));

        let mut task = Task::new(self.scanner, self.language, &text.content);
        (task.obeys_waivers, task.wants_repairs) = (!self.job.scan.ignore_waivers, wants_repairs);
        task.elsewhere = self.elsewhere;
        let outcome = task.run(&mut |finding| {
            let is_noise = text.flaw == Some(Flaw::Binary) && finding.severity() == Severity::Note;
            if !is_noise
                && is_changed(finding.range().start)
                && !known.as_mut().is_some_and(|known| known.take(&text.content, &finding))
            {
                sink(finding);
            }
        });
        (outcome, known.map(|known| known.taken).unwrap_or_default())
    }

    fn report(&self, report: &mut FileReport) {
        let (path, content, most) =
            (&self.entry.path, &self.text.content, self.job.scan.max_per_file);
        let mut kept = Vec::new();
        let (outcome, known) = self.each_finding(false, |finding| {
            report.count(finding.rule(), finding.severity());
            kept.push(finding);
            if kept.len() / 2 > most {
                keep_gravest(&mut kept, most);
            }
        });
        (report.waived, report.names, report.known) =
            (outcome.waived, self.job.admit(outcome.names), known);

        keep_gravest(&mut kept, most);
        kept.sort_by_key(|finding| finding.range().start);
        let omitted = report.counts.values().sum::<usize>() - kept.len();
        if let Some(record) = self.flaw() {
            report.add(self.scanner, record);
        }
        let mut locator = Locator::new(path, content);
        report.records.extend(kept.iter().map(|finding| locator.record(finding)));
        if let Some(last) = report.records.last_mut() {
            last.omitted = omitted;
        }
    }

    fn flaw(&self) -> Option<Record> {
        let (path, in_part) = (
            &self.entry.path,
            "this is not UTF-8 or UTF-16, so only the parts that are were scanned; save it as UTF-8",
        );
        match self.text.flaw? {
            Flaw::Undecodable(at) => {
                let (line, column) = Locator::new(path, &self.text.content).advance(at);
                Some(Record {
                    line,
                    columns: column..column + 1,
                    ..Record::of_file(path, Rule::Encoding, in_part.into())
                })
            }
            Flaw::Binary => {
                self.entry.is_named.then(|| Record::of_file(path, Rule::Encoding, in_part.into()))
            }
            Flaw::TwoEncodings => {
                let message = "this was scanned as UTF-16, but has lines of UTF-8 too; save it in one encoding";
                Some(Record::of_file(path, Rule::UnscannedFile, message.into()))
            }
        }
    }
}

/// A flood of strays must not push a payload out of sight, nor a flood of notes an error.
fn keep_gravest(findings: &mut Vec<Finding<'_>>, most: usize) {
    findings.sort_by_key(|finding| {
        let hidden = if internal::is_payload(finding) { finding.range().len() } else { 0 };
        Reverse((finding.severity() > Severity::Note, hidden, finding.severity()))
    });
    findings.truncate(most);
}
