//! A change that is not about single characters.

use std::fmt;

use identable_output::escape::quoted;
use serde::Serialize;

/// The usage of a script that a release lacks.
pub(super) const NO_CLASS: &str = "none";

/// A change that is not about single characters. It concerns a whole script, a rule, the list of maps, or
/// which combinations of characters are valid. A note is displayed as an English sentence, with any name
/// in it escaped for a terminal.
///
/// ```
/// use identable_upgrade::{Diff, identable_profile::identable::{UNICODE_16_0, UNICODE_17_0}};
///
/// let diff = Diff::of_releases(UNICODE_16_0, UNICODE_17_0);
/// let sentence = "Bopomofo moves from Recommended to Limited Use.";
/// assert!(diff.notes().iter().any(|note| note.to_string() == sentence));
/// ```
#[derive(Clone, Debug, Serialize)]
pub struct Note(pub(super) Subject);

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "change", rename_all = "kebab-case")]
pub(super) enum Subject {
    ScriptUsage { script: &'static str, name: &'static str, from: &'static str, to: &'static str },
    Rule { rule: &'static str, holds: bool },
    NamesLost { count: usize, examples: Vec<String> },
    NamesGained { count: usize, examples: Vec<String> },
    MapAdded { table: String },
    MapRemoved { table: String },
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list =
            |names: &[String]| Vec::from_iter(names.iter().map(|name| quoted(name))).join(", ");
        match &self.0 {
            Subject::ScriptUsage { name, from: NO_CLASS, to, .. } => {
                write!(f, "{name} is new, and {to}.")
            }
            Subject::ScriptUsage { name, from, to, .. } => {
                write!(f, "{name} moves from {from} to {to}.")
            }
            Subject::Rule { rule, holds: true } => write!(f, "New rule: {rule}."),
            Subject::Rule { rule, holds: false } => write!(f, "Rule that no longer holds: {rule}."),
            Subject::NamesLost { examples, .. } => {
                write!(f, "Some combinations are no longer valid, such as {}.", list(examples))
            }
            Subject::MapAdded { table } => write!(f, "The map {table} is new."),
            Subject::MapRemoved { table } => write!(f, "The map {table} is gone."),
            Subject::NamesGained { examples, .. } => {
                write!(f, "Some combinations are now valid, such as {}.", list(examples))
            }
        }
    }
}
