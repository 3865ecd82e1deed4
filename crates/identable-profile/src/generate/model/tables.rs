//! A model's sets as arrays, for languages that compile them in.

use std::collections::BTreeSet;

use identable_core::{IdentifierTrie as LowFlags, PLANE};
use identable_generator::{CODE_POINTS, CodePointSet, layout::IdentifierTrie};

use super::{
    Model,
    automaton::Automaton,
    runs::{ASCII, CONTINUE, MEDIAL, Runs, START},
};
use crate::generate::{Layout, text::filled};

/// An array of unsigned integers.
pub struct Array {
    /// In snake case.
    pub name: String,
    pub doc: String,
    pub values: Vec<u64>,
    pub bits: usize,
}

impl Array {
    /// Of the narrowest integers that hold `values`.
    pub fn new(
        name: impl Into<String>,
        doc: impl Into<String>,
        values: impl IntoIterator<Item = impl Into<u64>>,
    ) -> Self {
        let values = Vec::from_iter(values.into_iter().map(Into::into));
        let needed = values.iter().max().and_then(|max| max.checked_ilog2()).unwrap_or(0) + 1;
        let bits = needed.next_power_of_two().max(8) as usize;
        Self { name: name.into(), doc: doc.into(), values, bits }
    }

    pub fn bytes(&self) -> usize {
        self.values.len() * self.bits / 8
    }

    pub fn literals(&self) -> impl Iterator<Item = String> {
        let is_wide = self.bits > 16;
        let literal =
            move |value: &u64| if is_wide { format!("{value:#X}") } else { value.to_string() };
        self.values.iter().map(literal)
    }

    /// The values in filled lines, each with a comma after it.
    pub fn lines(&self, indent: &str) -> String {
        filled(indent, self.literals().map(|literal| literal + ","))
    }
}

/// A function from a code point to a number, over the arrays `NAME_planes`, `NAME_starts` and
/// `NAME_values`. The planes let each start fit 16 bits.
pub struct Search {
    pub name: &'static str,
    pub doc: &'static str,
    /// Whether `NAME_ascii` answers for ASCII.
    pub has_ascii: bool,
}

/// Start or Continue, in the arrays `low`, `leaves`, `NAME_0` and `NAME_1`.
pub struct Trie {
    /// Its bit in `low`.
    pub low_flag: u8,
    /// The leaf that the index of each plane counts from.
    pub first_leaves: [usize; 2],
}

impl Trie {
    /// `7 + `, to put before the index of `plane`, or nothing.
    pub fn offset(&self, plane: usize) -> String {
        match self.first_leaves[plane] {
            0 => String::new(),
            first => format!("{first} + "),
        }
    }
}

/// Start, Continue or Medial. What its trie does not cover, the search `flags` does.
pub struct Set {
    pub name: &'static str,
    pub flag: u32,
    /// What a member may do, to end a sentence.
    pub doc: &'static str,
    pub trie: Option<Trie>,
}

/// The tables of a language that compiles arrays in.
pub struct Tables {
    pub arrays: Vec<Array>,
    pub searches: Vec<Search>,
    pub sets: Vec<Set>,
}

impl Tables {
    /// With an `automaton`, there are also the search `column` and the array `steps`.
    pub fn new(model: &Model<'_>, automaton: Option<&Automaton>) -> Self {
        let mut tables = Self { arrays: Vec::new(), searches: Vec::new(), sets: model.sets() };
        match model.layout {
            Layout::Tries => {
                tables.add_tries(model);
                let doc = "The flags that the tries lack";
                let later_planes = CodePointSet::from_iter([2 * PLANE..=CODE_POINTS - 1]);
                let flags = model.flags_within(&later_planes);
                tables.add_search(Search { name: "flags", doc, has_ascii: false }, &flags);
            }
            Layout::Ranges => {
                let doc = "The flags of a code point";
                tables.add_search(Search { name: "flags", doc, has_ascii: true }, &model.flags());
            }
        }
        if let Some(automaton) = automaton {
            let doc = "The column of a code point in the automaton";
            tables.add_search(
                Search { name: "column", doc, has_ascii: true },
                &automaton.column_runs(),
            );
            tables.arrays.push(Array::new("steps", Automaton::STEPS_DOC, automaton.steps()));
        }
        tables
    }

    pub fn bytes(&self) -> usize {
        self.arrays.iter().map(Array::bytes).sum()
    }

    pub fn continue_trie(&self) -> Option<&Trie> {
        self.sets.iter().find(|set| set.flag == CONTINUE)?.trie.as_ref()
    }

    fn add_tries(&mut self, Model { syntax, .. }: &Model<'_>) {
        let table = IdentifierTrie::with_any_index(
            &syntax.start.code_points,
            &syntax.continuing.code_points,
        )
        .expect("a trie reads back as it was laid out");
        self.arrays.push(Array::new("low", "Flags for each code point below U+0800.", table.low));
        let leaves = Array::new("leaves", "A bit for each of 64 code points.", table.leaves);
        self.arrays.push(Array { bits: 64, ..leaves });
        let tries = [(LowFlags::START, table.start), (LowFlags::CONTINUE, table.continuing)];
        for (set, (low_flag, trie)) in self.sets.iter_mut().zip(tries) {
            for (number, plane) in trie.planes.iter().enumerate() {
                let doc = format!("The leaf of each 64 code points in plane {number}.");
                self.arrays.push(Array::new(format!("{}_{number}", set.name), doc, plane.index));
            }
            set.trie = Some(Trie { low_flag, first_leaves: trie.planes.map(|plane| plane.first) });
        }
    }

    fn add_search(&mut self, search: Search, runs: &Runs) {
        let planes = (0..=CODE_POINTS).step_by(PLANE as usize);
        let starts = runs.starts.iter().copied().chain(planes.clone());
        let starts = Vec::from_iter(BTreeSet::from_iter(starts.filter(|&c| c < CODE_POINTS)));
        let mut add = |part, doc, values: Vec<u32>| {
            self.arrays.push(Array::new(format!("{}_{part}", search.name), doc, values));
        };
        if search.has_ascii {
            add(
                "ascii",
                "The value of each ASCII character.",
                (0..ASCII).map(|c| runs.value(c)).collect(),
            );
        }
        let places = planes.map(|plane| starts.partition_point(|&c| c < plane) as u32);
        add("planes", "Where the runs of each plane start.", places.collect());
        add(
            "starts",
            "Where in its plane each run starts.",
            starts.iter().map(|c| c % PLANE).collect(),
        );
        add("values", "The value of each run.", starts.iter().map(|&c| runs.value(c)).collect());
        self.searches.push(search);
    }
}

impl Model<'_> {
    /// Start and Continue, and Medial if there is any.
    pub fn sets(&self) -> Vec<Set> {
        let set = |name, flag, doc| Set { name, flag, doc, trie: None };
        let medial = set("medial", MEDIAL, "join two parts of an identifier");
        [
            set("start", START, "start an identifier"),
            set("continue", CONTINUE, "continue an identifier"),
        ]
        .into_iter()
        .chain(self.has_medial().then_some(medial))
        .collect()
    }
}
