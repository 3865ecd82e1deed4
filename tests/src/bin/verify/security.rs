//! The data files of UTS #39.

use std::collections::HashMap;

use identable::Unicode;
use identable_tests::{every_char, random};

use crate::{
    Verdict, agree,
    files::{Files, string},
};

/// The standard's four steps, for both sides of every line, every character, and random text.
pub fn confusables(u: Unicode, files: &Files) -> Verdict {
    let rows = files.rows("confusables.txt");
    let prototypes: HashMap<String, String> = rows
        .iter()
        .filter(|row| row[2] == "MA")
        .map(|row| (string(row[0]), string(row[1])))
        .collect();
    let ignorable = files.flags("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point");
    let by_the_standard = |text: &str| {
        let kept = u.nfd(text).replace(|c| ignorable[c as usize] && u.version() >= (15, 1, 0), "");
        let mapped =
            kept.chars().map(String::from).map(|c| prototypes.get(&c).cloned().unwrap_or(c));
        u.nfd(&mapped.collect::<String>()).into_owned()
    };
    let sides = prototypes.iter().flat_map(|(source, target)| [source.clone(), target.clone()]);
    let assigned =
        every_char().filter(|&c| c < '\u{40000}' || ignorable[c as usize]).map(String::from);
    for text in sides.chain(assigned).chain(random::words(39, 20_000, 8)) {
        agree(
            &text,
            &*String::from_utf8_lossy(u.internal_skeleton(&text).as_bytes()),
            &by_the_standard(&text),
        )?;
    }

    let mut pairs: Vec<_> =
        files.rows("intentional.txt").iter().map(|row| string(row[0]) + &string(row[1])).collect();
    pairs.sort();
    agree(
        "intentional.txt",
        u.intentional_confusables().map(|(a, b)| String::from_iter([a, b])).collect(),
        pairs,
    )
}

pub fn identifier_types(u: Unicode, files: &Files) -> Verdict {
    let listed = files.values("IdentifierType.txt", "Not_Character");
    let statuses = files.values("IdentifierStatus.txt", "Restricted");
    let mut checked = HashMap::new();
    every_char().try_for_each(|c| {
        let is_allowed = u.is_allowed(c.encode_utf8(&mut [0; 4]));
        // A Restricted character may pass only by an equivalent spelling.
        if u.is_nfd(c.encode_utf8(&mut [0; 4])) || !is_allowed {
            // A joiner alone is outside its contexts.
            let is_idle = "\u{200C}\u{200D}".contains(c) && u.version().0 >= 11;
            agree(("Allowed", c), is_allowed, statuses[c as usize] == "Allowed" && !is_idle)?;
        }
        let (ours, theirs) = (u.identifier_type(c), listed[c as usize]);
        let verdict = checked.entry((ours, theirs)).or_insert_with(|| {
            let mut ours: Vec<_> = ours.iter().map(|value| value.name()).collect();
            let mut theirs: Vec<_> =
                theirs.split(' ').map(|name| name.trim_end_matches('s')).collect();
            if let (true, [old]) = (u.version().0 < 8, &theirs[..]) {
                return agree(
                    (c, old, &ours),
                    todays_types(old).split(' ').any(|name| ours == [name]),
                    true,
                );
            }
            ours.sort_unstable();
            theirs.sort_unstable();
            agree(c, ours, theirs)
        });
        verdict.clone()
    })
}

/// What UTS #39, "Version 8.0 Migration", may make of an old value.
fn todays_types(old: &str) -> &str {
    match old {
        "historic" => "Exclusion Obsolete",
        "limited-use" => "Limited_Use Uncommon_Use",
        "obsolete" => "Deprecated Obsolete",
        "default-ignorable" => "Default_Ignorable",
        "inclusion" => "Inclusion",
        "not-NFKC" => "Not_NFKC",
        "not-xid" => "Not_XID",
        "recommended" => "Recommended",
        "technical" => "Technical",
        same => same,
    }
}

pub fn digits(u: Unicode, files: &Files) -> Verdict {
    let values = files.unicode_data(6, "");
    every_char().try_for_each(|c| {
        let zero =
            values[c as usize].parse().ok().and_then(|value: u32| char::from_u32(c as u32 - value));
        agree(c, u.number_systems(c.encode_utf8(&mut [0; 4])), Vec::from_iter(zero))
    })
}

/// Each sequence of an Arabic or Indic script that is not to be written has a key of its replacement.
pub fn odd_spellings(u: Unicode, files: &Files) -> Verdict {
    let rows = if u.version().0 >= 16 { files.rows("DoNotEmit.txt") } else { Vec::new() };
    let checker = identable::Checker::new(u);
    for [odd, usual] in rows.iter().map(|row| [string(row[0]), string(row[1])]) {
        if odd.starts_with(|c| ('\u{600}'..'\u{1800}').contains(&c)) && odd.chars().count() > 1 {
            agree(&odd, checker.keys(&odd).contains(&u.skeleton(&usual)), true)?;
        }
    }
    Ok(())
}
