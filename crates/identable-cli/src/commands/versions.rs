use clap::Args;
use identable::{UNICODE, internal};
use serde::Serialize;

use crate::{error::Result, output::Output, table};

/// List the Unicode releases that are built in
#[derive(Args)]
#[command(after_help = "Example:\n  identable versions --json")]
pub struct Versions {}

#[derive(Serialize)]
struct Entry {
    version: String,
    feature: String,
    default: bool,
}

impl Versions {
    pub fn run(self, output: &mut Output) -> Result {
        let mut entries = internal::releases().map(|release| {
            let (major, minor, _) = release.version();
            Entry {
                version: release.to_string(),
                feature: format!("unicode-{major}-{minor}"),
                default: release == UNICODE,
            }
        });
        if output.is_json() {
            return entries.try_for_each(|entry| output.json(&entry));
        }
        let rows = entries.map(|entry| {
            [entry.version, entry.feature, if entry.default { "default" } else { "" }.into()]
        });
        table::print(output, Some(["Unicode", "Cargo feature", ""]), &rows.collect::<Vec<_>>())
    }
}
