//! All that the standard of 2006 says of one text, beside what a later release says.

use std::collections::BTreeMap;

use identable::{Checker, LookalikeFinder, Unicode};
use identable_legacy::{self as legacy, Case, IdnProfile, Status, Table};
use identable_output::escape::quoted;
use serde::Serialize;
use serde_json::Value;

use crate::{commands::codes, input::Item, names};

#[derive(Serialize)]
pub struct Answers<'a> {
    text: &'a str,
    line: u64,
    general: bool,
    restricted: Vec<Restricted>,
    idn_output: bool,
    idn_strict_input: bool,
    idn_lenient_input: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    remapped: Option<String>,
    mixed_script: bool,
    mixed_script_confusable: bool,
    single_script_confusable: Option<String>,
    whole_script: Vec<&'static str>,
    skeletons: BTreeMap<String, String>,
    pub changes: Vec<Change>,
}

#[derive(Serialize)]
struct Restricted {
    character: char,
    reason: &'static str,
}

/// An answer that differs, by its key.
#[derive(Serialize)]
pub struct Change {
    key: &'static str,
    from: Value,
    to: Value,
}

/// What stands in for the old checks now.
pub struct Today {
    unicode: Unicode,
    checker: Checker,
    finder: LookalikeFinder,
}

impl Today {
    pub fn new(unicode: Unicode) -> Self {
        Self { unicode, checker: Checker::new(unicode), finder: LookalikeFinder::new(unicode) }
    }

    fn changes(&self, old: &Answers<'_>) -> Vec<Change> {
        let (u, text) = (self.unicode, old.text);
        let general = text.starts_with(|c| u.is_xid_start(c)) && u.is_allowed(text);
        #[expect(deprecated, reason = "a label may end in an ideographic full stop")]
        let is_label = !text.contains('.') && self.checker.check_domain(text).is_empty();
        let has_whole_script = |found: identable::Lookalikes| found.whole_script().is_some();
        let whole_script = self.finder.try_find(text).ok().map(has_whole_script);
        let changes = [
            Change::between("general", old.general, general),
            Change::between("idn_lenient_input", old.idn_lenient_input, is_label),
            Change::between("mixed_script", old.mixed_script, !u.is_single_script(text)),
            whole_script
                .and_then(|has| Change::between("whole_script", !old.whole_script.is_empty(), has)),
        ];
        changes.into_iter().flatten().collect()
    }
}

impl Change {
    pub fn between<T: PartialEq + Into<Value>>(key: &'static str, from: T, to: T) -> Option<Self> {
        (from != to).then(|| Self { key, from: from.into(), to: to.into() })
    }

    pub fn row(&self) -> [String; 2] {
        let to = self
            .to
            .as_bool()
            .map_or_else(|| self.to.as_str().unwrap_or_default().into(), yes_or_no);
        [label(self.key), to]
    }
}

impl<'a> Answers<'a> {
    pub fn of(Item { text, line }: Item<'a>, case: Case, today: &Today) -> Self {
        let mut chars = Vec::from_iter(text.chars());
        chars.sort_unstable();
        chars.dedup();
        let restricted =
            chars.into_iter().filter_map(|character| match legacy::status(character) {
                Status::Restricted(reason) => Some(Restricted { character, reason }),
                _ => None,
            });
        let mut answers = Self {
            text,
            line,
            general: legacy::is_general_identifier(text),
            restricted: restricted.collect(),
            idn_output: IdnProfile::Output.accepts(text),
            idn_strict_input: IdnProfile::StrictInput.accepts(text),
            idn_lenient_input: IdnProfile::LenientInput.accepts(text),
            remapped: Some(legacy::remap_apostrophes(text).into_owned())
                .filter(|other| other != text),
            mixed_script: legacy::is_mixed_script(text),
            mixed_script_confusable: legacy::is_mixed_script_confusable(text),
            single_script_confusable: legacy::single_script_confusable(case, text),
            whole_script: codes(legacy::whole_script_confusables(text).unwrap_or_default()),
            skeletons: Table::ALL.map(|table| (table.to_string(), table.skeleton(text))).into(),
            changes: Vec::new(),
        };
        answers.changes = today.changes(&answers);
        answers
    }

    pub fn rows(&self) -> Vec<[String; 2]> {
        let verdicts = [
            ("general", self.general),
            ("idn_output", self.idn_output),
            ("idn_strict_input", self.idn_strict_input),
            ("idn_lenient_input", self.idn_lenient_input),
            ("mixed_script", self.mixed_script),
            ("mixed_script_confusable", self.mixed_script_confusable),
        ];
        let mut rows = Vec::from(verdicts.map(|(key, verdict)| [label(key), yes_or_no(verdict)]));
        let scripts = Some(self.whole_script.join(" ")).filter(|codes| !codes.is_empty());
        rows.push([label("whole_script"), scripts.unwrap_or("no".into())]);
        let example = self.single_script_confusable.as_deref().map_or("no".into(), quoted);
        rows.push(["Has a look-alike in its own script".into(), example]);
        rows.extend(
            self.remapped.iter().map(|text| ["As typed into an address bar".into(), quoted(text)]),
        );
        rows.extend(self.restricted.iter().map(|Restricted { character, reason }| {
            [format!("{} is restricted", names::code_point(*character)), reason.to_string()]
        }));
        rows.extend(
            self.skeletons.iter().map(|(table, text)| [format!("Skeleton {table}"), quoted(text)]),
        );
        rows
    }
}

fn label(key: &str) -> String {
    let label = match key {
        "general" => "Valid as an identifier",
        "idn_output" => "Valid as a stored domain label",
        "idn_strict_input" => "Valid as a typed label, strictly",
        "idn_lenient_input" => "Valid as a typed label",
        "mixed_script" => "Mixes scripts",
        "mixed_script_confusable" => "Mixes them, and looks like one",
        "whole_script" => "Has a look-alike in another script",
        _ => "Class",
    };
    label.into()
}

fn yes_or_no(verdict: bool) -> String {
    if verdict { "yes" } else { "no" }.into()
}
