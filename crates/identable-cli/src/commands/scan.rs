use std::{io, num::NonZero, path::PathBuf};

use clap::{Args, ValueEnum};
use identable::Unicode;
use identable_output::escape;
use identable_scan::{Format, Report, Settings, Source};
use serde::Serialize;

use crate::{
    error::{Error, Result},
    output::{self, Output},
};

/// Find source code that reads one way and runs another
///
/// It looks for characters that reorder text or cannot be seen, and for names that look like other
/// names. Honest code in any script passes. The exit status is 1 for anything above a note.
///
/// In a folder it leaves out binary files, links, and what .gitignore lists. A file that you name is
/// always scanned. A file may have 64 MiB.
#[derive(Args)]
#[command(after_help = "To waive a rule for one line, put a comment on it, or above it:
  # identable: allow(mixed-script)
  # identable: allow-next-line(mixed-script)

Examples:
  identable scan
  identable scan src README.md --format github
  identable scan --write-baseline identable-baseline.jsonl")]
pub struct Scan {
    /// Files and folders; `-` is standard input [default: the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The Unicode release, such as 16.0 [default: that of the settings, else the newest]
    #[arg(long, short, value_name = "VERSION")]
    unicode: Option<Unicode>,
    /// How to write the findings [default: text]
    #[arg(long, value_enum)]
    format: Option<FormatName>,
    /// The file of settings [default: identable-scan.toml, here or in a folder above]
    #[arg(long, value_name = "FILE")]
    settings: Option<PathBuf>,
    /// Skip a file that is named, too, if it is binary or the settings exclude it. This is for hooks
    #[arg(long)]
    force_exclude: bool,
    /// Leave out the findings that this file lists
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// List today's findings in this file, for --baseline, and do not report them
    #[arg(long, value_name = "FILE", conflicts_with_all = ["baseline", "format"])]
    write_baseline: Option<PathBuf>,
    /// Show this many findings of a file, the gravest ones, and count the rest
    #[arg(long, value_name = "COUNT", default_value = "50")]
    max_per_file: NonZero<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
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
struct Written<'a> {
    baseline: &'a str,
    count: usize,
}

impl Scan {
    pub fn run(self, output: &mut Output) -> Result {
        let format = match (self.format, output.is_json()) {
            (None, true) | (Some(FormatName::Json), _) => Format::Json,
            (Some(_), true) => {
                return Err(Error::new("--json contradicts --format", "give one of the two"));
            }
            (None | Some(FormatName::Text), false) => Format::Text,
            (Some(FormatName::Sarif), false) => Format::Sarif,
            (Some(FormatName::Github), false) => Format::Github,
        };
        let scan = self.configured()?;
        let paths = if self.paths.is_empty() { vec![".".into()] } else { self.paths };
        let sources = paths.into_iter().map(|path| match path.as_os_str() == "-" {
            true => Source::reader(path, io::stdin()),
            false => Source::path(path),
        });
        if let Some(path) = &self.write_baseline {
            let report = scan.write_baseline(sources, path)?;
            return announce_baseline(&path.to_string_lossy(), &report, output);
        }

        let report = scan.run(sources)?;
        report.warnings().for_each(output::warn);
        if report.fails() {
            output.note_finding();
        }
        output.text(format_args!("{:#}", report.display(format)))?;
        if format != Format::Text && report.skipped_count() > 0 {
            output::note(format_args!("{:#}", report.summary()));
        }
        Ok(())
    }

    fn configured(&self) -> Result<identable_scan::Scan> {
        let settings =
            self.settings.as_ref().map_or_else(|| Settings::nearest("."), Settings::read)?;
        let mut scan = identable_scan::Scan::new(settings)
            .force_exclude(self.force_exclude)
            .max_per_file(self.max_per_file);
        if let Some(unicode) = self.unicode {
            scan = scan.unicode(unicode);
        }
        if let Some(path) = &self.baseline {
            scan = scan.baseline(path);
        }
        Ok(scan)
    }
}

fn announce_baseline(baseline: &str, report: &Report, output: &mut Output) -> Result {
    report.warnings().for_each(output::warn);
    for record in report.records() {
        output::warn(format!("{}: {}", record.path().display(), record.message()));
    }
    let count = report.baseline_count();
    match output.is_json() {
        true => output.json(&Written { baseline, count }),
        false => {
            output.line(format_args!("Wrote {}, with {count} finding(s).", escape::line(baseline)))
        }
    }
}
