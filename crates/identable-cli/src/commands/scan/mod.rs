mod baseline;
mod decode;
mod files;
mod formats;
mod record;
mod settings;

use std::{num::NonZero, path::PathBuf};

use clap::Args;
use identable::Unicode;
use identable_source::Severity;

use self::{baseline::Baseline, files::Job, formats::Format, settings::Settings};
use crate::{
    error::{Error, Result},
    output::Output,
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
    format: Option<Format>,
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

impl Scan {
    pub fn run(self, output: &mut Output) -> Result {
        let format = match (self.format, output.is_json()) {
            (None | Some(Format::Json), true) => Format::Json,
            (Some(_), true) => {
                return Err(Error::new("--json contradicts --format", "give one of the two"));
            }
            (format, false) => format.unwrap_or(Format::Text),
        };
        let settings = Settings::find(self.settings.as_deref())?;
        let baseline =
            match (&self.write_baseline, self.baseline.as_ref().or(settings.baseline.as_ref())) {
                (Some(path), _) => Some(Baseline::to_write(path)?),
                (None, path) => path.map(|path| Baseline::read(path)).transpose()?,
            };
        let unicode = self.unicode.or(settings.unicode).unwrap_or(identable::UNICODE);
        let job = Job {
            scanner: settings.scanner(unicode),
            baseline: baseline.as_ref(),
            force_exclude: self.force_exclude,
            max_per_file: self.max_per_file.get(),
        };
        let outcome = job.run(&self.paths, &settings)?;

        if let Some(baseline) = baseline.filter(Baseline::is_new) {
            return baseline.write(&outcome, output);
        }
        if outcome.records().any(|record| record.severity > Severity::Note) {
            output.note_finding();
        }
        format.write(&outcome, unicode, output)
    }
}
