//! A Start set and a Continue set, as tries of bits that share their leaves.

use std::collections::{BTreeSet, HashMap};

use identable_core::{PLANE, THREE_BYTES};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{Layout, read_back};
use crate::{CODE_POINTS, CodePointSet, Result, emit::Arrays, error::ensure_room};

/// How many leaves a `u8` index reaches.
const WINDOW: usize = 256;

/// The index of one plane of one set.
#[derive(Debug)]
pub struct BitPlane {
    /// The leaf that `index` counts from.
    pub first: usize,
    /// The leaf of each 64 code points.
    pub index: [u16; 1024],
}

impl BitPlane {
    fn span(&self) -> usize {
        self.index.iter().max().map_or(0, |&last| usize::from(last) + 1)
    }

    fn narrow_index(&self) -> [u8; 1024] {
        self.index.map(|leaf| leaf as u8)
    }
}

/// One set, from U+0800 on.
#[derive(Debug)]
pub struct BitTrie {
    /// Planes 0 and 1.
    pub planes: [BitPlane; 2],
    /// Where membership flips in the later planes.
    pub beyond: Vec<u32>,
}

/// The arrays of an [`identable_core::IdentifierTrie`].
#[derive(Debug)]
pub struct IdentifierTrie {
    /// The flags of each code point below U+0800.
    pub low: [u8; THREE_BYTES as usize],
    /// The leaves of both sets and both planes.
    pub leaves: Vec<u64>,
    /// The Start set.
    pub start: BitTrie,
    /// The Continue set.
    pub continuing: BitTrie,
}

impl IdentifierTrie {
    /// Lays out the two sets.
    pub fn new(start: &CodePointSet, continuing: &CodePointSet) -> Result<Self> {
        let table = Self::arrange(start, continuing);
        let sets = [&table.start, &table.continuing];
        for plane in sets.iter().flat_map(|set| &set.planes) {
            ensure_room("distinct leaves in one plane of a set", plane.span(), WINDOW)?;
        }
        let indexes = sets.map(|set| set.planes.each_ref().map(BitPlane::narrow_index));
        let [start_reader, continuing_reader] = [0, 1].map(|set| {
            let [basic, supplementary] = [0, 1].map(|plane| {
                let first = sets[set].planes[plane].first;
                identable_core::BitPlane::new(&indexes[set][plane], &table.leaves, first)
            });
            identable_core::BitTrie { basic, supplementary, beyond: &sets[set].beyond }
        });
        let reader = identable_core::IdentifierTrie {
            low: &table.low,
            start: start_reader,
            continuing: continuing_reader,
        };
        let (start, continuing) = (start.to_map(), continuing.to_map());
        read_back(|c| reader.is_start(c) == start[c] && reader.is_continue(c) == continuing[c])?;
        Ok(table)
    }

    /// Lays out two sets for a generated module, whose indexes may be wider than a byte.
    pub fn with_any_index(start: &CodePointSet, continuing: &CodePointSet) -> Result<Self> {
        use identable_core::IdentifierTrie as Flags;
        let table = Self::arrange(start, continuing);
        for (set, trie, flag) in
            [(start, &table.start, Flags::START), (continuing, &table.continuing, Flags::CONTINUE)]
        {
            let expected = set.to_map();
            read_back(|c| {
                let found = match (table.low.get(c as usize), trie.planes.get((c / PLANE) as usize))
                {
                    (Some(flags), _) => flags & flag != 0,
                    (_, Some(plane)) => {
                        table.leaves
                            [plane.first + usize::from(plane.index[(c % PLANE / 64) as usize])]
                            >> (c % 64)
                            & 1
                            != 0
                    }
                    _ => identable_core::RangeSet(&trie.beyond).contains(c),
                };
                found == expected[c]
            })?;
        }
        Ok(table)
    }

    fn arrange(start: &CodePointSet, continuing: &CodePointSet) -> Self {
        use identable_core::IdentifierTrie as Flags;
        let low = std::array::from_fn(|c| {
            let flag = |set: &CodePointSet, flag| if set.contains(c as u32) { flag } else { 0 };
            flag(start, Flags::START) | flag(continuing, Flags::CONTINUE)
        });

        // In each plane: Start's own leaves, the shared ones, Continue's own. Each set's leaves are
        // then adjacent, and a `u8` reaches them even when the two sets have over 256 together.
        let mut leaves = Vec::new();
        let [basic, supplementary] = [0, 1].map(|plane| {
            let words = [start, continuing].map(|set| plane_words(set, plane));
            let [of_start, of_continuing] = words.map(BTreeSet::from);
            let ordered = (of_start.difference(&of_continuing))
                .chain(of_start.intersection(&of_continuing))
                .chain(of_continuing.difference(&of_start));
            let place_of: HashMap<_, _> = ordered.clone().zip(leaves.len()..).collect();
            leaves.extend(ordered);
            words.map(|words| words.map(|word| place_of[&word]))
        });
        leaves.resize(leaves.len().max(WINDOW), 0);

        let later_planes = CodePointSet::from_iter([2 * PLANE..=CODE_POINTS - 1]);
        let trie = |set: &CodePointSet, places: [[usize; 1024]; 2]| BitTrie {
            planes: places.map(|places| {
                let first = places.iter().fold(leaves.len() - WINDOW, |low, &at| low.min(at));
                BitPlane { first, index: places.map(|at| (at - first) as u16) }
            }),
            beyond: (set & &later_planes).flips().to_vec(),
        };
        let start = trie(start, [basic[0], supplementary[0]]);
        let continuing = trie(continuing, [basic[1], supplementary[1]]);
        Self { low, leaves, start, continuing }
    }
}

/// The bits of one plane of `set`, without those that the low table answers for.
fn plane_words(set: &CodePointSet, plane: u32) -> [u64; 1024] {
    let span = CodePointSet::from_iter([THREE_BYTES.max(plane * PLANE)..=(plane + 1) * PLANE - 1]);
    let mut words = [0; 1024];
    for code_point in (set & &span).iter() {
        words[(code_point % PLANE / 64) as usize] |= 1 << (code_point % 64);
    }
    words
}

impl Layout for IdentifierTrie {
    fn reader_type(&self) -> TokenStream {
        quote!(IdentifierTrie<'static>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let low = arrays.declare("LOW", &self.low);
        let leaves = arrays.declare("LEAVES", &self.leaves);
        let mut emit_set = |name: &str, set: &BitTrie| {
            let [basic, supplementary] = [0, 1].map(|number| {
                let plane = &set.planes[number];
                let index = arrays.declare(&format!("{name}_{number}"), &plane.narrow_index());
                let first = Literal::usize_unsuffixed(plane.first);
                quote!(BitPlane::new(#index, #leaves, #first))
            });
            let beyond = arrays.declare(&format!("{name}_BEYOND"), &set.beyond);
            quote!(BitTrie { basic: #basic, supplementary: #supplementary, beyond: #beyond })
        };
        let start = emit_set("START", &self.start);
        let continuing = emit_set("CONTINUE", &self.continuing);
        quote!(IdentifierTrie { low: #low, start: #start, continuing: #continuing })
    }
}
