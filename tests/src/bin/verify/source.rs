//! The tables that `identable-source` reads.

use std::collections::BTreeSet;

use identable::{Unicode, internal};
use identable_tests::every_char;

use crate::{
    Verdict, agree, agree_everywhere,
    files::{Files, string},
};

pub fn variation_sequences(u: Unicode, files: &Files) -> Verdict {
    let mut rows = files.rows("StandardizedVariants.txt");
    if u.version().0 >= 10 {
        rows.extend(files.rows("emoji-variation-sequences.txt"));
    }
    let listed = BTreeSet::from_iter(rows.iter().map(|row| {
        let sequence = Vec::from_iter(string(row[0]).chars());
        (sequence[0], sequence[1])
    }));
    let selectors = BTreeSet::from_iter(listed.iter().map(|&(_, selector)| selector));
    let pairs =
        every_char().flat_map(|base| selectors.iter().map(move |&selector| (base, selector)));
    let ours = pairs.filter(|&(base, selector)| internal::has_variant(u, base, selector));
    agree("the sequences", ours.eq(listed), true)
}

pub fn flags(u: Unicode, files: &Files) -> Verdict {
    let rows = if files.is_old() { Vec::new() } else { files.rows("emoji-sequences.txt") };
    let listed = rows.iter().filter_map(|row| row[0].strip_prefix("1F3F4 E00"));
    let ours = internal::tables(u).source.flags.lines().map(String::from);
    agree(
        "the flags",
        BTreeSet::from_iter(ours),
        listed.map(|tags| string(&format!("E00{tags}"))).collect(),
    )
}

pub fn right_to_left_letters(u: Unicode, files: &Files) -> Verdict {
    let is_listed = |(category, class)| {
        matches!(category, "Lu" | "Ll" | "Lm" | "Lo" | "Mn" | "Mc") && matches!(class, "R" | "AL")
    };
    let facts = files.unicode_data(2, "Cn").into_iter().zip(files.unicode_data(4, ""));
    let ours = internal::tables(u).source.right_to_left;
    agree_everywhere(
        "direction",
        |c| ours.contains(c.into()),
        &Vec::from_iter(facts.map(is_listed)),
    )
}
