use std::{io, num::NonZero, path::PathBuf};

use clap::{Args, ValueEnum};
use identable::Unicode;
use identable_output::{escape, grouped};
use identable_scan::{
    Format, Report, Settings, Source,
    identable_source::{Rule, Severity},
};
use serde::Serialize;

use crate::{
    error::{Error, Result},
    output::{self, Output},
};

/// Find source code that looks different from what it does
///
/// The scan looks for characters that reorder text or are invisible, and for names and addresses that
/// imitate others. By default, the exit status is 1 if a finding could make a reader misjudge the code. A
/// harmless finding, such as a stray invisible character in a comment, is only a note.
///
/// In a folder, the scan skips links and the files that .gitignore lists. In a binary file, it searches
/// only the stretches of text. A file that you name is always scanned, unless you give --force-exclude. A
/// file may be up to 64 MiB long.
#[derive(Args)]
#[command(after_help = "To waive a rule for one line, put a comment on it, or above it:
  # identable: allow(RULE)
  # identable: allow-next-line(RULE)

Examples:
  identable scan --unicode 18.0
  identable scan --since origin/main --ignore-waivers --format github
  identable scan --unicode 18.0 --explain mixed-script
  identable scan --write-baseline identable-baseline.jsonl")]
pub struct Scan {
    /// Files and folders; `-` is standard input [default: the current folder]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The Unicode release, such as 16.0 [default: the release in the settings, else the newest]
    #[arg(long, short, value_name = "VERSION")]
    unicode: Option<Unicode>,
    /// The settings file [default: identable-scan.toml, in the current folder or a folder above]
    #[arg(long, value_name = "FILE")]
    settings: Option<PathBuf>,
    /// Repair what can be repaired without changing what the program does, and report the rest
    #[arg(long, conflicts_with_all = ["staged", "write_baseline"])]
    fix: bool,
    /// The lowest severity that makes the exit status 1
    #[arg(long, value_enum, value_name = "SEVERITY", default_value = "warning")]
    fail_on: SeverityName,
    /// Explain what a rule finds and how to fix it, without scanning
    #[arg(long, value_name = "RULE")]
    explain: Option<Rule>,

    /// Report only the lines that have changed since this commit, and new files
    #[arg(long, value_name = "REV", conflicts_with = "write_baseline", help_heading = WHAT)]
    since: Option<String>,
    /// Report only the lines that are staged for the next commit
    #[arg(long, conflicts_with_all = ["since", "write_baseline"], help_heading = WHAT)]
    staged: bool,
    /// Scan standard input as if it were this file
    #[arg(long, value_name = "PATH", help_heading = WHAT)]
    stdin_filename: Option<PathBuf>,
    /// Skip binary files and files that the settings exclude, even if you name them on the command line
    #[arg(long, help_heading = WHAT)]
    force_exclude: bool,
    /// For Git hooks: treat each later argument that names an existing file as a path, even if it starts
    /// with `-`
    #[arg(long, help_heading = WHAT)]
    hook: bool,
    /// Also report the findings that comments waive
    #[arg(long, help_heading = WHAT)]
    ignore_waivers: bool,
    /// Leave out the findings that this baseline file lists
    #[arg(long, value_name = "FILE", help_heading = WHAT)]
    baseline: Option<PathBuf>,
    /// Write the current findings to this file, for use with --baseline, instead of reporting them
    #[arg(long, value_name = "FILE", conflicts_with_all = ["baseline", "format", "statistics"], help_heading = WHAT)]
    write_baseline: Option<PathBuf>,

    /// How to write the findings [default: text]
    #[arg(long, value_enum, help_heading = HOW)]
    format: Option<FormatName>,
    /// Count the findings of each rule instead of showing them, and list the skipped files
    #[arg(long, help_heading = HOW)]
    statistics: bool,
    /// Show at most this many findings per file, keeping the most severe, and count the rest
    #[arg(long, value_name = "COUNT", default_value = "50", help_heading = HOW)]
    max_per_file: NonZero<usize>,
}

const WHAT: &str = "What is reported";
const HOW: &str = "Output";

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
    /// Each finding with its source line, as a compiler shows it
    Text,
    /// One line for each finding
    Concise,
    /// One JSON object per line, as with --json
    Json,
    /// SARIF 2.1.0, for code scanning services
    Sarif,
    /// Annotations for GitHub Actions
    Github,
}

#[derive(Clone, Copy, ValueEnum)]
enum SeverityName {
    Note,
    Warning,
    Error,
}

#[derive(Serialize)]
struct Written<'a> {
    baseline: &'a str,
    count: usize,
}

#[derive(Serialize)]
struct Counted {
    rule: &'static str,
    severity: String,
    count: usize,
}

#[derive(Serialize)]
struct Explained {
    rule: &'static str,
    severity: String,
    explanation: &'static str,
}

impl Scan {
    pub fn run(self, output: &mut Output) -> Result {
        let format = self.format(output)?;
        if let Some(rule) = self.explain {
            return explain(rule, format, output);
        }
        let (scan, sources) = (self.configured()?, self.sources()?);
        if let Some(path) = &self.write_baseline {
            let report = scan.write_baseline(sources, path)?;
            return announce_baseline(&path.to_string_lossy(), &report, output);
        }

        let report = scan.run(sources)?;
        report.warnings().for_each(output::warn);
        if report.fails() {
            output.note_finding();
        }
        match self.statistics {
            true => statistics(&report, format, output)?,
            false => output.text(format_args!("{:#}", report.display(format)))?,
        }
        let has_summary = matches!(format, Format::Text | Format::Concise);
        if !has_summary && report.skipped_count() + report.waived_count() + report.fixed_count() > 0
        {
            output::note(format_args!("{:#}", report.summary()));
        }
        Ok(())
    }

    fn format(&self, output: &Output) -> Result<Format> {
        match (self.format, output.is_json()) {
            (None, true) | (Some(FormatName::Json), _) => Ok(Format::Json),
            (Some(_), true) => {
                Err(Error::new("--json contradicts --format", "give one of the two"))
            }
            (None | Some(FormatName::Text), false) => Ok(Format::Text),
            (Some(FormatName::Concise), false) => Ok(Format::Concise),
            _ if self.statistics => {
                Err(Error::new("this format has no place for --statistics", "give one of the two"))
            }
            (Some(FormatName::Sarif), false) => Ok(Format::Sarif),
            (Some(FormatName::Github), false) => Ok(Format::Github),
        }
    }

    fn sources(&self) -> Result<Vec<Source<'static>>> {
        let default = [PathBuf::from(if self.stdin_filename.is_some() { "-" } else { "." })];
        let paths = if self.paths.is_empty() { &default } else { &self.paths[..] };
        let is_stdin = |path: &PathBuf| path.as_os_str() == "-";
        let has_stdin = paths.iter().any(is_stdin);
        if has_stdin && (self.fix || self.staged || self.since.is_some()) {
            return Err(Error::new(
                "--fix, --since and --staged need files, and not standard input",
                "name the file",
            ));
        }
        if !has_stdin && self.stdin_filename.is_some() {
            return Err(Error::new(
                "--stdin-filename is for standard input",
                "add `-` to the paths, or give none",
            ));
        }
        let source = |path: &PathBuf| match is_stdin(path) {
            true => Source::reader(self.stdin_filename.as_ref().unwrap_or(path), io::stdin()),
            false => Source::path(path),
        };
        Ok(paths.iter().map(source).collect())
    }

    fn configured(&self) -> Result<identable_scan::Scan> {
        let settings =
            self.settings.as_ref().map_or_else(|| Settings::nearest("."), Settings::read)?;
        let mut scan = identable_scan::Scan::new(settings)
            .force_exclude(self.force_exclude)
            .max_per_file(self.max_per_file)
            .ignore_waivers(self.ignore_waivers)
            .fix(self.fix)
            .fail_on(match self.fail_on {
                SeverityName::Note => Severity::Note,
                SeverityName::Warning => Severity::Warning,
                SeverityName::Error => Severity::Error,
            });
        if let Some(unicode) = self.unicode {
            scan = scan.unicode(unicode);
        }
        if let Some(path) = &self.baseline {
            scan = scan.baseline(path);
        }
        if let Some(revision) = &self.since {
            scan = scan.since(revision);
        }
        Ok(if self.staged { scan.staged() } else { scan })
    }
}

fn explain(rule: Rule, format: Format, output: &mut Output) -> Result {
    let (severity, explanation) = (rule.default_severity().to_string(), rule.explanation());
    match format {
        Format::Json => output.json(&Explained { rule: rule.name(), severity, explanation }),
        _ => output.line(format_args!("{rule} ({severity})\n\n{explanation}")),
    }
}

fn statistics(report: &Report, format: Format, output: &mut Output) -> Result {
    if format == Format::Json {
        return report.counts().try_for_each(|(rule, severity, count)| {
            output.json(&Counted { rule: rule.name(), severity: severity.to_string(), count })
        });
    }
    for path in report.skipped() {
        output.line(format_args!("not scanned: {}", escape::line(&path.to_string_lossy())))?;
    }
    for (rule, severity, count) in report.counts() {
        output.line(format_args!("{:>7}  {severity:<7}  {rule}", grouped(count)))?;
    }
    output.line(format_args!("{:#}", report.summary()))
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
