//! The properties of set expressions.

use std::collections::BTreeSet;

use identable::Unicode;
use identable_profile::UnicodeSet;

use crate::{
    Verdict, agree,
    files::{Files, range, string},
};

fn set(u: Unicode, expression: &str) -> Result<UnicodeSet, String> {
    UnicodeSet::parse(expression, u).map_err(|error| format!("{expression}: {error}"))
}

fn same(u: Unicode, expression: &str, other: &str) -> Verdict {
    let (ours, theirs) = (set(u, expression)?, set(u, other)?);
    agree(expression, (&(&ours - &theirs) | &(&theirs - &ours)).to_string(), "[]".into())
}

/// Table 2 of UAX #31.
pub fn derivation(u: Unicode, _: &Files) -> Verdict {
    let reserved = r"-\p{Pattern_Syntax}-\p{Pattern_White_Space}";
    same(u, r"\p{ID_Start}", &format!(r"[\p{{L}}\p{{Nl}}\p{{Other_ID_Start}}{reserved}]"))?;
    same(
        u,
        r"\p{ID_Continue}",
        &format!(
            r"[\p{{ID_Start}}\p{{Mn}}\p{{Mc}}\p{{Nd}}\p{{Pc}}\p{{Other_ID_Continue}}{reserved}]"
        ),
    )
}

/// The code points of the rows that `is_wanted` picks.
fn listed(rows: &[Vec<&str>], is_wanted: impl Fn(&[&str]) -> bool) -> BTreeSet<(usize, usize)> {
    let mut merged: Vec<(usize, usize)> = Vec::new();
    for (first, last) in rows
        .iter()
        .filter(|row| is_wanted(row))
        .map(|row| range(row[0]).into_inner())
        .collect::<BTreeSet<_>>()
    {
        match merged.last_mut() {
            Some((_, end)) if *end + 1 == first => *end = last,
            _ => merged.push((first, last)),
        }
    }
    merged.into_iter().collect()
}

fn ranges(set: &UnicodeSet) -> BTreeSet<(usize, usize)> {
    set.ranges().map(|range| (*range.start() as usize, *range.end() as usize)).collect()
}

pub fn binary(u: Unicode, files: &Files) -> Verdict {
    for file in [
        "PropList.txt",
        "DerivedCoreProperties.txt",
        "DerivedNormalizationProps.txt",
        "emoji-data.txt",
    ] {
        if u.version().0 < 9 && file.starts_with("emoji") {
            return agree("Emoji is refused", set(u, "[:Emoji:]").is_err(), true);
        }
        let rows = files.rows(file);
        let is_a_set =
            |row: &&Vec<&str>| row.len() == 2 || row[1].ends_with("_QC") || row[1] == "InCB";
        for query in rows.iter().filter(is_a_set).map(|row| &row[1..]).collect::<BTreeSet<_>>() {
            let ours = set(u, &format!("[:{}:]", query.join("=")))?;
            agree(query, ranges(&ours) == listed(&rows, |row| row[1..] == *query), true)?;
        }
    }
    Ok(())
}

/// Among the code points that a file lists, each value has just those that are listed with it.
pub fn enumerated(u: Unicode, files: &Files) -> Verdict {
    for (property, file) in [
        ("age", "DerivedAge.txt"),
        ("bc", "DerivedBidiClass.txt"),
        ("blk", "Blocks.txt"),
        ("ccc", "DerivedCombiningClass.txt"),
        ("dt", "DerivedDecompositionType.txt"),
        ("ea", "EastAsianWidth.txt"),
        ("GCB", "GraphemeBreakProperty.txt"),
        ("hst", "HangulSyllableType.txt"),
        ("InPC", "IndicPositionalCategory.txt"),
        ("jg", "DerivedJoiningGroup.txt"),
        ("nt", "DerivedNumericType.txt"),
        ("SB", "SentenceBreakProperty.txt"),
        ("WB", "WordBreakProperty.txt"),
        ("gc", "DerivedGeneralCategory.txt"),
        ("InSC", "IndicSyllabicCategory.txt"),
        ("jt", "DerivedJoiningType.txt"),
        ("sc", "Scripts.txt"),
        ("scx", "ScriptExtensions.txt"),
        ("ID_Status", "IdentifierStatus.txt"),
        ("ID_Type", "IdentifierType.txt"),
    ] {
        if crate::is_early(u) && ["InSC", "scx", "ID_Status", "ID_Type"].contains(&property)
            || property == "InPC" && u.version().0 < 8
        {
            let error = set(u, &format!("[:{property}=Other:]")).err().unwrap_or_default();
            agree(&error, error.contains(" does not have `"), true)?;
            continue;
        }
        if property == "ID_Type" && u.version().0 < 8 {
            continue; // Its values were others; `security::identifier_types` checks how they map.
        }
        let rows = files.rows(file);
        let all: String = listed(&rows, |_| true)
            .iter()
            .map(|(first, last)| format!("\\x{{{first:X}}}-\\x{{{last:X}}}"))
            .collect();
        let all = set(u, &format!("[{all}]"))?;
        let is_list = ["scx", "ID_Type"].contains(&property);
        let values = |field: &'static str| field.split(move |c| is_list && c == ' ');
        for value in rows.iter().flat_map(|row| values(row[1])).collect::<BTreeSet<_>>() {
            let has_value = |row: &[&str]| match property {
                "age" => row[1].parse::<f32>().unwrap() <= value.parse().unwrap(),
                _ if is_list => row[1].split(' ').any(|other| other == value),
                _ => row[1] == value,
            };
            let ours = set(
                u,
                &format!("[:{property}={}:]", value.replace("Not_Characters", "Not_Character")),
            )?;
            agree((property, value), ranges(&(&ours & &all)) == listed(&rows, has_value), true)?;
        }
    }
    Ok(())
}

pub fn emoji_sequences(u: Unicode, files: &Files) -> Verdict {
    let Ok(ours) = set(u, r"\p{RGI_Emoji}") else {
        return agree("RGI_Emoji is missing", u.version().0 < 12, true);
    };
    let rows = [files.rows("emoji-sequences.txt"), files.rows("emoji-zwj-sequences.txt")].concat();
    let strings: BTreeSet<_> =
        rows.iter().filter(|row| row[0].contains(' ')).map(|row| string(row[0])).collect();
    agree("the strings of RGI_Emoji", ours.strings().eq(&strings), true)?;
    agree(
        "the characters of RGI_Emoji",
        ranges(&ours) == listed(&rows, |row| !row[0].contains(' ')),
        true,
    )
}
