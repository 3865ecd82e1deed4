//! A comparison, with what a person needs beside it in any form.

use std::path::PathBuf;

use identable::Unicode;
use identable_output::escape::quoted;
use identable_profile::Profile;
use identable_upgrade::{Change, Diff, Effect};

use crate::{
    commands::{profile_label, stable_since_line},
    names,
};

pub struct Report {
    pub title: String,
    /// The later of the two releases, which knows every character of both.
    pub unicode: Unicode,
    pub diff: Diff,
    /// What to do, if something valid was lost.
    pub remedy: Option<String>,
    /// The profile files that were read.
    pub inputs: Vec<PathBuf>,
}

impl Report {
    pub fn of_releases(from: Unicode, to: Unicode) -> Self {
        let (title, diff) = (format!("From Unicode {from} to {to}"), Diff::of_releases(from, to));
        Self { title, unicode: from.max(to), diff, remedy: None, inputs: Vec::new() }
    }

    pub fn of_profiles(old: &Profile, new: &Profile) -> Self {
        let diff = Diff::of_profiles(old, new);
        let advice = match old.file().text() == new.file().text() && old.unicode() < new.unicode() {
            true => stable_since_line(old),
            false => "`identable audit` shows whether you have stored any.".into(),
        };
        Self {
            title: format!("From {} to {}", profile_label(old), profile_label(new)),
            unicode: old.unicode().max(new.unicode()),
            remedy: diff.loses_names().then(|| format!("Some valid names are lost. {advice}")),
            diff,
            inputs: old.file().paths().chain(new.file().paths()).map(PathBuf::from).collect(),
        }
    }

    /// One row of details for each character whose value changed, or else for each range.
    pub fn rows(&self, change: &Change) -> Vec<[String; 3]> {
        if change.effect() == Effect::Shift {
            let row = |(c, old, new)| {
                let values = format!("{} to {}", quoted(old), quoted(new));
                [names::code_point(c), names::name(self.unicode, c), values]
            };
            return change.values().map(row).collect();
        }
        let rows = change.chars().ranges().map(|range| {
            let count = range.end() - range.start() + 1;
            [names::range(&range), names::range_names(self.unicode, &range), count.to_string()]
        });
        rows.collect()
    }
}

/// The title of `change`, after the name of the set, map or token that it is about.
pub fn title(change: &Change) -> String {
    match change.table() {
        Some(table) => format!("{table}: {}", change.title()),
        None => change.title().into(),
    }
}
