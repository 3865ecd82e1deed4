//! The two layouts of a module's sets, each with the functions that read it.

use std::collections::BTreeSet;

use identable_core::{IdentifierTrie as Flags, PLANE};
use identable_generator::{CODE_POINTS, layout::IdentifierTrie};

use super::writer::Writer;
use crate::profile::Syntax;

pub(super) fn write_tries(syntax: &Syntax, writer: &mut Writer) {
    let table =
        IdentifierTrie::with_any_index(&syntax.start.code_points, &syntax.continuing.code_points);
    let table = table.expect("a trie reads back as it was laid out");
    writer.numbers("LOW", "u8", "Flags for each code point below U+0800.", &table.low);
    writer.numbers("LEAVES", "u64", "A bit for each of 64 code points.", &table.leaves);
    for (name, flag_bits, set) in
        [("START", Flags::START, &table.start), ("CONTINUE", Flags::CONTINUE, &table.continuing)]
    {
        for (number, plane) in set.planes.iter().enumerate() {
            let word = if plane.index.iter().all(|&leaf| leaf < 256) { "u8" } else { "u16" };
            writer.numbers(
                &format!("{name}_{number}"),
                word,
                &format!("The leaf of each 64 code points in plane {number}."),
                &plane.index,
            );
        }
        writer.numbers(
            &format!("{name}_BEYOND"),
            "u32",
            "Where membership flips in the later planes.",
            &set.beyond,
        );
        let [basic, supplementary] = set.planes.each_ref().map(|plane| {
            if plane.first == 0 { String::new() } else { format!("{} + ", plane.first) }
        });
        let flag = format!("{flag_bits:#04X}");
        let values = [
            ("$set", &*name.to_lowercase()),
            ("$SET", name),
            ("$flag", &flag),
            ("$basic_first", &basic),
            ("$supplementary_first", &supplementary),
        ];
        if flag_bits == Flags::CONTINUE && writer.calls("skip_run") {
            const { assert!(Flags::CONTINUE == 0x80, "`skip_run` takes the flag for the top bit") };
            writer.template(include_str!("templates/skip_run.rs.in"), &values);
        }
        writer.template(include_str!("templates/trie.rs.in"), &values);
    }
}

/// One list of ranges serves both sets, and a table of planes lets each start fit 16 bits.
pub(super) fn write_ranges(syntax: &Syntax, writer: &mut Writer) {
    let [start, continuing] = [&syntax.start, &syntax.continuing].map(|set| &set.code_points);
    let flags = |c: u32| {
        (u8::from(start.contains(c)) * Flags::START)
            | (u8::from(continuing.contains(c)) * Flags::CONTINUE)
    };
    let planes = (0..=CODE_POINTS).step_by(PLANE as usize);
    let starts: BTreeSet<u32> =
        start.flips().iter().chain(continuing.flips()).copied().chain(planes.clone()).collect();
    let starts = Vec::from_iter(starts.into_iter().filter(|&c| c < CODE_POINTS));

    let places = Vec::from_iter(planes.map(|plane| starts.partition_point(|&c| c < plane) as u32));
    writer.numbers(
        "ASCII",
        "u8",
        "The flags of each ASCII character.",
        &Vec::from_iter((0..0x80).map(flags)),
    );
    writer.numbers("PLANES", "u32", "Where the ranges of each plane start.", &places);
    writer.numbers(
        "STARTS",
        "u16",
        "Where in its plane each range starts.",
        &Vec::from_iter(starts.iter().map(|c| c % PLANE)),
    );
    writer.numbers(
        "FLAGS",
        "u8",
        "The flags of each range.",
        &Vec::from_iter(starts.iter().copied().map(flags)),
    );
    if writer.calls("skip_run") {
        writer.template(include_str!("templates/skip_ascii.rs.in"), &[]);
    }
    let [start, continuing] = [Flags::START, Flags::CONTINUE].map(|flag| format!("{flag:#04X}"));
    writer.template(
        include_str!("templates/ranges.rs.in"),
        &[("$start", &start), ("$continue", &continuing)],
    );
}
