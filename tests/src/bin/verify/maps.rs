//! The properties of a profile's `[maps]` whose value is a character or a digit.

use std::collections::BTreeMap;

use identable::Unicode;
use identable_profile::{MapValue, ProfileFile, UnicodeSet};
use identable_tests::every_char;

use crate::{
    Verdict, agree,
    files::{Files, string},
};

/// Each character that `property` maps to something else, with that as text.
fn mapped(u: Unicode, property: &str) -> Result<BTreeMap<String, String>, String> {
    let file = ProfileFile::parse("map.toml", &format!("shape = 'none'\nmaps.it = '{property}'"));
    let profile = file.and_then(|file| file.load_for(u)).map_err(|error| error.to_string())?;
    let (_, map) = profile.maps().next().unwrap();
    let has_value = |&c: &char| ![MapValue::Char(c), MapValue::Digit(None)].contains(&map.get(c));
    Ok(every_char().filter(has_value).map(|c| (c.into(), map.get(c).to_string())).collect())
}

/// The rows for which `field` gives another character.
fn listed(
    rows: &[Vec<&'static str>],
    field: impl Fn(&[&'static str]) -> &'static str,
) -> BTreeMap<String, String> {
    let rows = rows.iter().filter(|row| !["", row[0]].contains(&field(row)));
    rows.map(|row| (string(row[0]), string(field(row)))).collect()
}

fn members(u: Unicode, expression: &str) -> Vec<String> {
    UnicodeSet::parse(expression, u).unwrap().chars().map(String::from).collect()
}

pub fn characters(u: Unicode, files: &Files) -> Verdict {
    let data = files.rows("UnicodeData.txt");
    let digits =
        data.iter().filter(|row| row[2] == "Nd").map(|row| (string(row[0]), row[6].into()));
    let simple = |row: &[&'static str]| if ["C", "S"].contains(&row[1]) { row[2] } else { "" };
    for (property, expected) in [
        ("suc", listed(&data, |row| row[12])),
        ("slc", listed(&data, |row| row[13])),
        ("stc", listed(&data, |row| if row[14].is_empty() { row[12] } else { row[14] })),
        ("Simple_Case_Folding", listed(&files.rows("CaseFolding.txt"), simple)),
        ("bmg", listed(&files.rows("BidiMirroring.txt"), |row| row[1])),
        ("Digit_Value", digits.collect()),
    ] {
        agree(property, mapped(u, property)? == expected, true)?;
    }
    let mirrored = data.iter().filter(|row| row[9] == "Y").map(|row| string(row[0]));
    agree("Bidi_Mirrored", mirrored.eq(members(u, r"\p{Bidi_M}")), true)
}

pub fn brackets(u: Unicode, files: &Files) -> Verdict {
    let rows = files.rows("BidiBrackets.txt");
    for kind in ["o", "c"] {
        let listed = rows.iter().filter(|row| row[2] == kind).map(|row| string(row[0]));
        agree(kind, listed.eq(members(u, &format!("[:bpt={kind}:]"))), true)?;
    }
    agree("bpb", mapped(u, "bpb")? == listed(&rows, |row| row[1]), true)
}

/// Each look-alike has a reason, and whatever has the skeleton of an ASCII character has a look-alike.
/// Another check holds the skeletons equal to confusables.txt.
pub fn lookalikes(u: Unicode, _: &Files) -> Verdict {
    let ours = mapped(u, "ASCII_Lookalike")?;
    for (text, ascii) in &ours {
        let has_reason =
            u.internal_skeleton(text) == u.internal_skeleton(ascii) || u.nfkd(text) == *ascii;
        agree((text, ascii), has_reason && !text.is_ascii() && ascii.is_ascii(), true)?;
    }
    let of_ascii = Vec::from_iter((' '..='~').map(|c| u.internal_skeleton(&c.to_string())));
    let mut lacking = members(u, r"[\p{Assigned}-\p{Co}-\p{ASCII}]")
        .into_iter()
        .filter(|text| !ours.contains_key(text));
    agree(
        "a character with no look-alike",
        lacking.find(|text| of_ascii.contains(&u.internal_skeleton(text))),
        None,
    )
}
