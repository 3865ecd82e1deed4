//! Normalization, case folding, and the closure of identifiers under them.

use std::collections::{HashMap, HashSet};

use identable::Unicode;
use identable_tests::every_char;

use crate::{
    Verdict, agree,
    files::{Files, range, string},
};

/// The two conformance rules in the header of NormalizationTest.txt.
pub fn conformance_file(u: Unicode, files: &Files) -> Verdict {
    let (mut part, mut listed) = ("", HashSet::new());
    for row in files.rows("NormalizationTest.txt") {
        if row[0].starts_with('@') {
            part = row[0];
            continue;
        }
        let [source, nfc, nfd, nfkc, nfkd] = [0, 1, 2, 3, 4].map(|column| string(row[column]));
        for text in [&source, &nfc, &nfd] {
            forms_are(u, text, [&nfc, &nfd, &nfkc, &nfkd])?;
        }
        for text in [&nfkc, &nfkd] {
            forms_are(u, text, [&nfkc, &nfkd, &nfkc, &nfkd])?;
        }
        if part == "@Part1" {
            listed.extend(source.chars());
        }
    }
    every_char().filter(|c| !listed.contains(c)).try_for_each(|c| {
        let mut buffer = [0; 4];
        let text = &*c.encode_utf8(&mut buffer);
        forms_are(u, text, [text; 4])
    })
}

fn forms_are(u: Unicode, text: &str, expected: [&str; 4]) -> Verdict {
    let ours = [u.nfc(text), u.nfd(text), u.nfkc(text), u.nfkd(text)];
    agree(text, ours.each_ref().map(|form| &**form), expected)?;
    let checks = [u.is_nfc(text), u.is_nfd(text), u.is_nfkc(text), u.is_nfkd(text)];
    agree(text, checks, expected.map(|form| form == text))
}

pub fn foldings(u: Unicode, files: &Files) -> Verdict {
    let mappings = |file, kinds: &[&str]| {
        let rows = files.rows(file).into_iter().filter(|row| kinds.contains(&row[1]));
        rows.flat_map(|row| range(row[0]).map(move |c| (c, string(row[2]))))
            .collect::<HashMap<_, _>>()
    };
    let folds = [
        mappings("CaseFolding.txt", &["C", "S"]),
        mappings("CaseFolding.txt", &["C", "F"]),
        mappings("DerivedNormalizationProps.txt", &["NFKC_CF"]),
    ];
    every_char().try_for_each(|c| {
        let mut buffer = [0; 4];
        let text = &*c.encode_utf8(&mut buffer);
        let ours = [u.simple_casefold(text), u.casefold(text), u.nfkc_casefold(text)];
        let theirs =
            folds.each_ref().map(|fold| fold.get(&(c as usize)).map_or(text, String::as_str));
        agree(c, ours.each_ref().map(|form| &**form), theirs)
    })
}

/// UAX #31, section 5.1.3: each character first and not first, and every conformance string.
pub fn identifier_closure(u: Unicode, files: &Files) -> Verdict {
    let rows = files.rows("NormalizationTest.txt");
    let sequences = rows.iter().filter(|row| !row[0].starts_with('@')).map(|row| string(row[0]));
    let characters = every_char().filter(|&c| u.is_xid_continue(c)).map(String::from);
    for text in characters.chain(sequences).flat_map(|text| [format!("a{text}"), text]) {
        let is_identifier = u.is_identifier(&text);
        // Figures 5 and 7: canonical equivalence holds in both directions.
        agree(("NFC", &text), u.is_identifier(&u.nfc(&text)), is_identifier)?;
        agree(("NFD", &text), u.is_identifier(&u.nfd(&text)), is_identifier)?;
        if is_identifier {
            // Figures 5 and 6.
            let derived =
                [u.nfkc(&text), u.nfkd(&text), u.casefold(&text), u.simple_casefold(&text)];
            agree(&text, derived.map(|form| u.is_identifier(&form)), [true; 4])?;
        }
    }
    Ok(())
}
