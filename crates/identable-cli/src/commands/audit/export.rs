//! Keys as CSV, with the columns `line`, `name` and `key`.

use std::{fmt::Write, path::Path};

use identable_profile::Profile;
use rayon::prelude::*;

use crate::{error::Result, input::Item, staged::StagedFile};

/// What makes a spreadsheet take a cell for a formula, also in its full-width form.
const FORMULA_STARTS: [char; 11] = ['=', '+', '-', '@', '\t', '\r', '\n', '＝', '＋', '－', '＠'];

pub struct KeysFile {
    file: StagedFile,
    /// How many of a name's keys get a row.
    most_keys: usize,
}

impl KeysFile {
    pub fn create(path: &Path, most_keys: usize) -> Result<Self> {
        let mut file = StagedFile::create(path)?;
        file.write("line,name,key\n")?;
        Ok(Self { file, most_keys })
    }

    pub fn write(&mut self, profile: &Profile, items: &[Item<'_>]) -> Result {
        let rows: String =
            items.par_iter().map(|&item| rows(profile, item, self.most_keys)).collect();
        self.file.write(rows)
    }

    pub fn finish(self) -> Result {
        self.file.finish()
    }
}

fn rows(profile: &Profile, Item { text, line }: Item<'_>, most_keys: usize) -> String {
    // A name that only seems guarded is guarded too, so that the exact name can be had back.
    let guard = if text.trim_start_matches('\'').starts_with(FORMULA_STARTS) { "'" } else { "" };
    let (name, mut rows) = (text.replace('"', "\"\""), String::new());
    for key in profile.keys(text).iter().take(most_keys) {
        _ = writeln!(rows, "{line},\"{guard}{name}\",{key}");
    }
    rows
}
