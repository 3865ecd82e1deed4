mod html;
mod report;
mod text;

use std::path::PathBuf;

use clap::Args;
use identable::{Unicode, internal::parse_release};
use identable_output::escape;

use self::report::Report;
use super::{load_any_profile, with_security_data};
use crate::{
    error::{Error, Result},
    output::{self, Output},
    staged::{self, StagedFile},
};

/// Show what changes between two Unicode releases, or between two versions of a profile
///
/// In the report, XID_Start and XID_Continue are the characters that may start and continue an
/// identifier. Allowed characters are those that Unicode recommends for names. A character's skeleton
/// says what it looks like, so a changed skeleton changes the keys of names with that character. IDNA is
/// the table for domain names.
///
/// With a profile, the exit status is 1 if the comparison finds a valid name that becomes invalid, or if
/// one of the profile's sets or tokens loses a member.
#[derive(Args)]
#[command(after_help = "Examples:
  identable diff --from 16.0 --to 18.0
  identable diff --from 16.0 --to 18.0 --html changes.html
  identable diff --from 16.0 --to 18.0 --profile username --details
  identable diff --old-profile released.toml --profile mylang.toml")]
pub struct Diff {
    /// The old Unicode release [default: the old profile's]
    #[arg(long, value_name = "VERSION", required_unless_present = "profile", value_parser = parse_release)]
    from: Option<Unicode>,
    /// The new Unicode release [default: the profile's, else the newest]
    #[arg(long, value_name = "VERSION", value_parser = parse_release)]
    to: Option<Unicode>,
    /// Compare the names that this profile accepts. Give a profile file or a built-in profile
    #[arg(long, short, value_name = "NAME_OR_FILE")]
    profile: Option<String>,
    /// The profile's earlier version [default: the same profile]
    #[arg(long, value_name = "NAME_OR_FILE", requires = "profile")]
    old_profile: Option<String>,
    /// List the code points, not only their counts by script
    #[arg(long)]
    details: bool,
    /// Also write one self-contained page, with the details and a map of the code space
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
}

impl Diff {
    pub fn run(self, output: &mut Output) -> Result {
        let report = match &self.profile {
            None => Report::of_releases(
                with_security_data(self.from.unwrap_or(identable::UNICODE))?,
                with_security_data(self.to.unwrap_or(identable::UNICODE))?,
            ),
            Some(profile) => {
                let old =
                    load_any_profile(self.old_profile.as_ref().unwrap_or(profile), self.from)?;
                if self.old_profile.is_none() && self.from.is_none() && self.to.is_none() {
                    return Err(Error::new(
                        "there is nothing to compare the profile with",
                        "give --from, --to or --old-profile",
                    ));
                }
                let new = load_any_profile(profile, self.to)?;
                if self.old_profile.is_none() && old.unicode() == new.unicode() {
                    output::warn(
                        "both sides have the same profile and release, so nothing can differ; give the earlier release as --from",
                    );
                }
                Report::of_profiles(&old, &new)
            }
        };
        if report.remedy.is_some() {
            output.note_finding();
        }
        if let Some(path) = &self.html {
            staged::spare(report.inputs.iter().map(staged::handle), "--html", path)?;
            let mut file = StagedFile::create(path)?;
            file.write(html::page(&report))?;
            file.finish()?;
            output::note(format_args!("Wrote {}", escape::line(&path.to_string_lossy())));
        }
        if output.is_json() {
            text::json(&report, self.details, output)
        } else {
            text::print(&report, self.details, output)
        }
    }
}
