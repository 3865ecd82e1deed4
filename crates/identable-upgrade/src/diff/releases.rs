//! Two releases, compared by what they answer and not by the lines of their files.

use identable::{GeneralCategory, IdentifierStatus, ScriptSet, ScriptUsage, Unicode, internal};
use identable_core::idna::Status;
use identable_profile::UnicodeSet;

use super::{
    Change, Diff, Effect, Note,
    change::Label,
    note::{NO_CLASS, Subject},
};

type Property = fn(Unicode, char) -> bool;

/// Each set with the labels of leaving it and of entering it.
const SETS: [(Property, Label, Label); 4] = [
    (
        Unicode::is_xid_start,
        ["xid-start-left", "Left XID_Start"],
        ["xid-start-entered", "Entered XID_Start"],
    ),
    (
        Unicode::is_xid_continue,
        ["xid-continue-left", "Left XID_Continue"],
        ["xid-continue-entered", "Entered XID_Continue"],
    ),
    (is_allowed, ["allowed-left", "Left Allowed"], ["allowed-entered", "Entered Allowed"]),
    (
        Unicode::is_hashtag_continue,
        ["hashtag-left", "Left the hashtag set"],
        ["hashtag-entered", "Entered the hashtag set"],
    ),
];

fn is_allowed(unicode: Unicode, c: char) -> bool {
    unicode.identifier_status(c) == IdentifierStatus::Allowed
}

pub fn compare(from: Unicode, to: Unicode) -> Diff {
    let (later, mut changes) = (from.max(to), Vec::new());
    for (has, left, entered) in SETS {
        let [old, new]: [UnicodeSet; 2] =
            [from, to].map(|unicode| ('\0'..=char::MAX).filter(|&c| has(unicode, c)).collect());
        changes.push(Change::of_set(later, left, Effect::Loss, &old - &new));
        changes.push(Change::of_set(later, entered, Effect::Gain, &new - &old));
    }

    let in_both: Vec<char> = ('\0'..=char::MAX)
        .filter(|&c| from.min(to).general_category(c) != GeneralCategory::Unassigned)
        .collect();
    let changed = |value: &dyn Fn(Unicode, char) -> String| -> Vec<_> {
        in_both
            .iter()
            .map(|&c| (c, [value(from, c), value(to, c)]))
            .filter(|(_, [old, new])| old != new)
            .collect()
    };
    let skeletons = changed(&|unicode, c| {
        let skeleton = unicode.internal_skeleton(c.encode_utf8(&mut [0; 4]));
        String::from_utf8_lossy(skeleton.as_bytes()).into()
    });
    let still_allowed = skeletons
        .iter()
        .filter(|&&(c, _)| is_allowed(from, c) && is_allowed(to, c))
        .cloned()
        .collect();
    changes.extend([
        Change::of_values(
            later,
            ["script-changed", "Changed Script"],
            changed(&|unicode, c| unicode.script(c).to_string()),
        ),
        Change::of_values(
            later,
            ["script-extensions-changed", "Changed Script_Extensions"],
            changed(&|unicode, c| unicode.script_extensions(c).to_string()),
        ),
        Change::of_values(later, ["skeleton-changed", "Changed skeleton"], skeletons),
        Change::of_values(
            later,
            ["allowed-skeleton-changed", "Changed skeleton, and still Allowed"],
            still_allowed,
        ),
    ]);
    changes.extend(idna_changes(from, to, changed));

    let notes = usage_changes(from, to).chain(rule_changes(from, to)).map(Note).collect();
    Diff { changes, notes, loses_names: false }
}

/// A new character is disallowed until its release, which is growth, and so is listed apart.
fn idna_changes(
    from: Unicode,
    to: Unicode,
    changed: impl Fn(&dyn Fn(Unicode, char) -> String) -> Vec<(char, [String; 2])>,
) -> Vec<Change> {
    if ![from, to].iter().all(|&unicode| internal::tables(unicode).rules.has_idna) {
        return Vec::new();
    }
    let entry = |unicode, c| match internal::idna_entry(unicode, c) {
        (Status::NotIdna2008, _) => "valid, but not in IDNA2008".into(),
        (status, mapping) if status.has_mapping() => format!("{}: {mapping}", status.name()),
        (status, _) => status.name().into(),
    };
    let only_in = |unicode: Unicode, other: Unicode| -> UnicodeSet {
        let is_new = |&c: &char| {
            other.general_category(c) == GeneralCategory::Unassigned
                && unicode.general_category(c) != GeneralCategory::Unassigned
                && internal::idna_entry(unicode, c) != internal::idna_entry(other, c)
        };
        ('\0'..=char::MAX).filter(is_new).collect()
    };
    let later = from.max(to);
    vec![
        Change::of_values(
            later,
            ["idna-changed", "Changed IDNA status or mapping"],
            changed(&entry),
        ),
        Change::of_set(
            later,
            ["idna-left", "Left IDNA, as unassigned"],
            Effect::Loss,
            only_in(from, to),
        ),
        Change::of_set(
            later,
            ["idna-entered", "Entered IDNA, as new"],
            Effect::Gain,
            only_in(to, from),
        ),
    ]
}

fn usage_changes(from: Unicode, to: Unicode) -> impl Iterator<Item = Subject> {
    let class = |usage| match usage {
        Some(ScriptUsage::Recommended) => "Recommended",
        Some(ScriptUsage::LimitedUse) => "Limited Use",
        Some(_) => "Excluded",
        None => NO_CLASS,
    };
    ScriptSet::ALL.iter().filter_map(move |script| {
        let [from, to] = [from, to].map(|unicode| class(unicode.script_usage(script)));
        (from != to).then(|| Subject::ScriptUsage {
            script: script.code(),
            name: script.name(),
            from,
            to,
        })
    })
}

fn rule_changes(from: Unicode, to: Unicode) -> impl Iterator<Item = Subject> {
    let [old, new] = [from, to].map(|unicode| internal::tables(unicode).rules.described());
    old.zip(new)
        .filter(|(old, new)| old != new)
        .map(|(_, (rule, holds))| Subject::Rule { rule, holds })
}
