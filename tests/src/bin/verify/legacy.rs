//! `identable-legacy` against the files of 2006.

use std::collections::{BTreeSet, HashMap};

use identable_legacy::{self as legacy, IdnProfile, Status, Table};
use identable_tests::every_char;

use crate::{
    Verdict, agree,
    files::{Files, range, string},
};

type Check = fn(&Files) -> Verdict;

pub const CHECKS: [(&str, Check); 4] = [
    ("the general profile and mixed scripts", general_profile),
    ("the IDN profiles", idn_profiles),
    ("the four tables", skeletons),
    ("whole-script confusables", whole_script),
];

fn general_profile(files: &Files) -> Verdict {
    let [start, continues] =
        ["XID_Start", "XID_Continue"].map(|name| files.flags("DerivedCoreProperties.txt", name));
    let mut statuses = Vec::from_iter(
        continues.iter().map(|&is| if is { Status::Allowed } else { Status::Unlisted }),
    );
    for row in files.rows("xidmodifications.txt") {
        statuses[range(row[0])]
            .fill(row.get(2).map_or(Status::Addition, |reason| Status::Restricted(reason)));
    }
    let scripts = files.values("Scripts.txt", "Unknown");
    every_char().try_for_each(|c| {
        let at = c as usize;
        let is_in = matches!(statuses[at], Status::Allowed | Status::Addition);
        agree(c, legacy::status(c), statuses[at])?;
        agree(c, legacy::is_general_identifier(&format!("{c}")), is_in && start[at])?;
        agree(c, legacy::is_general_identifier(&format!("a{c}")), is_in)?;
        let is_ignored = is_in && ["Common", "Inherited"].contains(&scripts[at]);
        agree(c, legacy::is_mixed_script(&format!("a{c}")), !is_ignored && scripts[at] != "Latin")
    })
}

fn idn_profiles(files: &Files) -> Verdict {
    let [output, nonstarting] =
        ["output", "nonstarting"].map(|kind| files.flags("idnchars.txt", kind));
    let [input, lenient] =
        ["input", "input-lenient"].map(|kind| files.flags("idnchars-2005.txt", kind));
    let profiles = [IdnProfile::Output, IdnProfile::StrictInput, IdnProfile::LenientInput];
    every_char().try_for_each(|c| {
        let at = c as usize;
        let expected =
            [output[at], output[at] || input[at], output[at] || input[at] || lenient[at]];
        let ours = |text: String| profiles.map(|profile| profile.accepts(&text));
        agree(c, ours(format!("a{c}")), expected)?;
        agree(c, ours(c.into()), expected.map(|is_in| is_in && !nonstarting[at]))
    })
}

/// Each text of NormalizationTest.txt with its NFKD, and then every other character by itself.
fn decompositions(files: &Files) -> HashMap<String, String> {
    let mut all = HashMap::from_iter(every_char().map(|c| (c.into(), c.into())));
    for row in files.rows("NormalizationTest.txt").iter().filter(|row| !row[0].starts_with('@')) {
        all.extend(row[..5].iter().map(|field| (string(field), string(row[4]))));
    }
    all
}

fn skeletons(files: &Files) -> Verdict {
    let (rows, decompositions) = (files.rows("confusables.txt"), decompositions(files));
    Table::ALL.into_iter().try_for_each(|table| {
        let rows = rows.iter().filter(|row| row[2] == table.to_string());
        let targets: HashMap<_, _> = rows.map(|row| (string(row[0]), string(row[1]))).collect();
        let target = |c: String| targets.get(&c).cloned().unwrap_or(c);
        decompositions.iter().try_for_each(|(text, nfkd)| {
            agree(
                (table, text),
                table.skeleton(text),
                nfkd.chars().map(String::from).map(target).collect(),
            )
        })
    })
}

/// Each character that is its own NFKD.
fn whole_script(files: &Files) -> Verdict {
    let mut targets = HashMap::<_, BTreeSet<_>>::new();
    for row in files.rows("confusablesWholeScript.txt") {
        range(row[0]).for_each(|at| _ = targets.entry((at, row[3])).or_default().insert(row[2]));
    }
    let (lowercase, decompositions) = (files.unicode_data(13, ""), decompositions(files));
    let of = |at, table| targets.get(&(at, table)).cloned().unwrap_or_default();
    every_char().filter(|c| decompositions[&c.to_string()] == c.to_string()).try_for_each(|c| {
        let expected = match lowercase[c as usize] {
            "" => of(c as usize, "L"),
            lower => &of(c as usize, "A") | &of(*range(lower).start(), "L"),
        };
        let ours = legacy::whole_script_confusables(&c.to_string()).unwrap_or_default();
        agree(c, ours.iter().map(|script| script.code()).collect(), expected)
    })
}
