//! A model's tables as arrays, for languages that compile them in.

use identable_core::{IdentifierTrie as LowFlags, PLANE};
use identable_generator::{CODE_POINTS, CodePointSet, layout::IdentifierTrie};

use super::{
    Model,
    array::Array,
    functions::{CONTINUE, Reading, Role, Scanner},
    lookup::{Cost, Lookup},
    runs::Table,
};
use crate::generate::Layout;

/// Start or Continue, in the arrays `low`, `leaves`, `NAME_0` and `NAME_1`. The bytes of UTF-8 index
/// these directly, so a word can be passed over without decoding it.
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

pub struct Compiled {
    pub arrays: Vec<Array>,
    pub lookups: Vec<Lookup>,
    /// What the trie of a role does not cover, the lookup `flags` does.
    pub roles: Vec<(Role, Option<Trie>)>,
}

impl Compiled {
    /// A map of offsets also gets the array `NAME_offsets`.
    pub fn new(model: &Model<'_>, scanners: &[Scanner<'_>]) -> Self {
        let roles = model.roles().into_iter().map(|role| (role, None)).collect();
        let mut compiled = Self { arrays: Vec::new(), lookups: Vec::new(), roles };
        if model.has_identifier {
            compiled.add_flags(model);
        }
        model.tables(scanners).iter().for_each(|it| compiled.add(Lookup::new(it, model.layout)));
        for map in &model.maps {
            if let Reading::Offset(offsets) = &map.reading {
                let doc = "What to add to a code point. The sum wraps around.";
                let wrapped = offsets.iter().map(|&offset| offset as u32);
                let array = Array::new(format!("{}_offsets", map.name), doc, wrapped);
                compiled.arrays.push(Array { bits: 32, ..array });
            }
        }
        compiled
    }

    pub fn bytes(&self) -> usize {
        self.arrays.iter().map(Array::bytes).sum()
    }

    pub fn continue_trie(&self) -> Option<&Trie> {
        self.roles.iter().find(|(role, _)| role.flag == CONTINUE)?.1.as_ref()
    }

    fn add(&mut self, (lookup, arrays): (Lookup, Vec<Array>)) {
        self.lookups.push(lookup);
        self.arrays.extend(arrays);
    }

    /// Takes the tries for UTF-8, unless a lookup like any other costs less.
    fn add_flags(&mut self, model: &Model<'_>) {
        let plain = Lookup::new(&model.flags(), model.layout);
        if model.layout != Layout::Tries {
            return self.add(plain);
        }
        let (mut arrays, tries) = tries(model);
        let later_planes = CodePointSet::from_iter([2 * PLANE..=CODE_POINTS - 1]);
        let lacking = model.flags_within(&later_planes);
        let (search, of_search) =
            Lookup::searching(&Table::new("flags", "The flags that the tries lack", lacking));
        arrays.extend(of_search);
        if plain.0.cost.weight() < Cost::of_utf8_tries(&arrays).weight() {
            return self.add(plain);
        }
        self.add((search, arrays));
        self.roles.iter_mut().zip(tries).for_each(|((_, place), trie)| *place = Some(trie));
    }
}

/// Those of Start and of Continue.
fn tries(Model { syntax, .. }: &Model<'_>) -> (Vec<Array>, [Trie; 2]) {
    let table =
        IdentifierTrie::with_any_index(&syntax.start.code_points, &syntax.continuing.code_points)
            .expect("a trie reads back as it was laid out");
    let mut arrays = vec![
        Array::new("low", "Flags for each code point below U+0800.", table.low),
        Array {
            bits: 64,
            ..Array::new("leaves", "A bit for each of 64 code points.", table.leaves)
        },
    ];
    let roles = [
        ("start", LowFlags::START, table.start),
        ("continue", LowFlags::CONTINUE, table.continuing),
    ];
    let tries = roles.map(|(name, low_flag, trie)| {
        for (number, plane) in trie.planes.iter().enumerate() {
            let doc = format!("The leaf of each 64 code points in plane {number}.");
            arrays.push(Array::new(format!("{name}_{number}"), doc, plane.index));
        }
        Trie { low_flag, first_leaves: trie.planes.map(|plane| plane.first) }
    });
    (arrays, tries)
}
