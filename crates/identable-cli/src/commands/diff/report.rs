//! What a comparison found, whatever form it is then shown in.

use std::collections::HashMap;

use identable::{Script, Unicode};
use identable_profile::UnicodeSet;
use serde::Serialize;

/// The usage of a script that a release lacks.
pub const NO_CLASS: &str = "none";

pub struct Report {
    pub title: String,
    /// The later of the two releases, which knows every character of both.
    pub unicode: Unicode,
    pub changes: Vec<Change>,
    pub notes: Vec<Note>,
    /// What to do, if something valid was lost.
    pub remedy: Option<String>,
}

/// Something that happened to a set of characters.
pub struct Change {
    /// Its name in JSON.
    pub key: &'static str,
    pub title: &'static str,
    pub effect: Effect,
    pub chars: UnicodeSet,
    /// Where a character's value changed: the old one and the new.
    pub values: Vec<(char, [String; 2])>,
    /// A name that shows the change.
    pub example: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effect {
    Gain,
    Shift,
    Loss,
}

/// A change that is not about single characters.
#[derive(Serialize)]
#[serde(tag = "change", rename_all = "kebab-case")]
pub enum Note {
    ScriptUsage { script: &'static str, name: &'static str, from: &'static str, to: &'static str },
    Rule { rule: &'static str, holds: bool },
    NamesLost { count: usize, examples: Vec<String> },
    NamesGained { count: usize, examples: Vec<String> },
}

impl Change {
    pub fn of_set(
        key: &'static str,
        title: &'static str,
        effect: Effect,
        chars: UnicodeSet,
    ) -> Self {
        Self { key, title, effect, chars, values: Vec::new(), example: None }
    }

    pub fn of_values(
        key: &'static str,
        title: &'static str,
        values: Vec<(char, [String; 2])>,
    ) -> Self {
        let chars = values.iter().map(|&(c, _)| c).collect();
        Self { values, ..Self::of_set(key, title, Effect::Shift, chars) }
    }

    /// How many of the characters each script has, the most first.
    pub fn by_script(&self, unicode: Unicode) -> Vec<(Script, usize)> {
        let mut counts = HashMap::new();
        self.chars.chars().for_each(|c| *counts.entry(unicode.script(c)).or_insert(0) += 1);
        let mut counts = Vec::from_iter(counts);
        counts.sort_by_key(|&(script, count)| (std::cmp::Reverse(count), script.code()));
        counts
    }

    /// One row of details for each character whose value changed, or else for each range.
    pub fn rows(&self, unicode: Unicode) -> Vec<[String; 3]> {
        use crate::{escape::quoted, names};
        if self.values.is_empty() {
            let count = |range: &std::ops::RangeInclusive<u32>| {
                (range.end() - range.start() + 1).to_string()
            };
            return self
                .chars
                .ranges()
                .map(|range| {
                    [names::range(&range), names::range_names(unicode, &range), count(&range)]
                })
                .collect();
        }
        let row = |(c, [old, new]): &(char, [String; 2])| {
            [
                names::code_point(*c),
                names::name(unicode, *c),
                format!("{} to {}", quoted(old), quoted(new)),
            ]
        };
        self.values.iter().map(row).collect()
    }
}

impl Note {
    /// The note for a person. Any name in it is escaped for a terminal.
    pub fn sentence(&self) -> String {
        let list = |examples: &[String]| {
            examples.iter().map(|name| crate::escape::quoted(name)).collect::<Vec<_>>().join(", ")
        };
        match self {
            Self::ScriptUsage { name, from: NO_CLASS, to, .. } => {
                format!("{name} is new, and {to}.")
            }
            Self::ScriptUsage { name, from, to, .. } => {
                format!("{name} moves from {from} to {to}.")
            }
            Self::Rule { rule, holds: true } => format!("New rule: {rule}."),
            Self::Rule { rule, holds: false } => format!("Rule that no longer holds: {rule}."),
            Self::NamesLost { examples, .. } => {
                format!("Some combinations are no longer valid, such as {}.", list(examples))
            }
            Self::NamesGained { examples, .. } => {
                format!("Some combinations are now valid, such as {}.", list(examples))
            }
        }
    }
}
