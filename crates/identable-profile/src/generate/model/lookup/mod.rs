//! A table as arrays, and the steps that read them.
//!
//! The keys are cut into a few pieces, each piece is laid out in every way, and the cheapest whole wins.

mod cost;
mod rest;
mod trie;

use std::{ops::Range, rc::Rc};

use identable_core::PLANE;

pub use self::{cost::Cost, rest::Rest, trie::Level};
use super::{
    array::Array,
    runs::{ASCII, Keys, Runs, Table},
};
use crate::generate::Layout;

/// Where a piece may start.
const CUTS: [u32; 5] = [0, ASCII, 0x800, PLANE, 2 * PLANE];

/// The most runs that are told apart by comparisons alone.
const COMPARISON_LIMIT: usize = 12;

/// A function that tries each of its zones in turn, and leaves what is beyond them to `rest`.
pub struct Lookup {
    pub name: String,
    pub doc: String,
    /// The width of its result.
    pub bits: usize,
    pub zones: Vec<Zone>,
    pub rest: Rest,
    pub cost: Cost,
}

/// Keys that are answered in one way.
#[derive(Clone)]
pub struct Zone {
    pub keys: Range<u32>,
    /// The levels of a trie, which counts its keys from the zone's start.
    pub levels: Vec<Level>,
    /// The number of all the keys, if there are no levels.
    pub value: u32,
}

/// One way to lay out the keys between two cuts.
struct Piece {
    zones: Vec<Zone>,
    /// Only the last piece can have one.
    rest: Option<(Rest, Vec<Array>)>,
    cost: Cost,
}

type Plan = Vec<Rc<Piece>>;

impl Lookup {
    /// Returns it with its arrays.
    pub fn new(table: &Table, layout: Layout) -> (Self, Vec<Array>) {
        let Table { runs, keys, .. } = table;
        let cuts = if *keys == Keys::Numbers { &CUTS[..1] } else { &CUTS[..] };
        let cost = |plan: &Plan| plan.iter().map(|piece| piece.cost).sum::<Cost>();
        let plan = match layout {
            Layout::Ranges if *keys == Keys::CodePoints => Some(ranges(runs)),
            Layout::Smallest => plans(runs, cuts).into_iter().min_by_key(cost),
            _ => plans(runs, cuts).into_iter().min_by_key(|plan| cost(plan).weight()),
        };
        Self::of_plan(table, &plan.expect("a trie fits any table"))
    }

    /// One that is only a binary search.
    pub fn searching(table: &Table) -> (Self, Vec<Array>) {
        Self::of_plan(table, &[Piece::of_rest(0, Rest::search(&table.runs, 0))])
    }

    fn of_plan(table: &Table, plan: &[Rc<Piece>]) -> (Self, Vec<Array>) {
        let mut zones = Vec::from_iter(plan.iter().flat_map(|piece| piece.zones.clone()));
        zones.dedup_by(|next, zone| zone.absorbs(next));
        let mut arrays = Vec::new();
        for level in zones.iter_mut().flat_map(|zone| &mut zone.levels) {
            level.array.name = format!("{}_{}", table.name, arrays.len());
            arrays.push(level.array.clone());
        }
        let (rest, of_rest) = plan.last().and_then(|piece| piece.rest.clone()).unwrap_or_default();
        let named =
            |array: Array| Array { name: format!("{}_{}", table.name, array.name), ..array };
        arrays.extend(of_rest.into_iter().map(named));
        let (name, doc) = (table.name.clone(), table.doc.clone());
        let bits = Array::new("", "", [table.runs.greatest()]).bits;
        let cost = plan.iter().map(|piece| piece.cost).sum();
        (Self { name, doc, bits, zones, rest, cost }, arrays)
    }
}

/// An array for ASCII, and then a binary search.
fn ranges(runs: &Runs) -> Plan {
    let ascii = tries(runs, 0..ASCII).into_iter().take(1);
    let beyond = (runs.end() > ASCII).then(|| Piece::of_rest(ASCII, Rest::search(runs, ASCII)));
    ascii.chain(beyond).collect()
}

/// Every way to lay out `runs` in pieces that start at some of the `cuts`.
fn plans(runs: &Runs, cuts: &[u32]) -> Vec<Plan> {
    // A table of zeros still compares its key, or compilers would warn that the key is not used.
    let end = runs.end().max(1);
    // For each cut so far, from the highest down, the plans for all the keys from there on.
    let mut onward: Vec<(u32, Vec<Plan>)> = vec![(end, vec![Vec::new()])];
    for &start in cuts.iter().rev().filter(|&&cut| cut < end) {
        let mut plans = Vec::new();
        for (next, later) in &onward {
            for piece in
                tries(runs, start..*next).into_iter().chain(comparisons(runs, start..*next))
            {
                plans.extend(
                    later.iter().map(|later| [std::slice::from_ref(&piece), &later[..]].concat()),
                );
            }
        }
        // These are slow, so ASCII never waits for them.
        if start >= ASCII {
            let rests = [Some(Rest::search(runs, start)), Rest::stream(runs, start)];
            plans.extend(rests.into_iter().flatten().map(|rest| vec![Piece::of_rest(start, rest)]));
        }
        onward.push((start, plans));
    }
    onward.pop().map(|(_, plans)| plans).unwrap_or_default()
}

/// The smallest trie of each depth, the shallowest first. A long run at the end gets a zone of its own.
fn tries(runs: &Runs, keys: Range<u32>) -> Vec<Rc<Piece>> {
    let last = runs.within(keys.clone()).last().map(Zone::constant);
    let last = last.filter(|last| last.keys.start > keys.start && last.keys.len() > 0x100);
    let indexed = keys.start..last.as_ref().map_or(keys.end, |last| last.keys.start);
    let piece = |levels| {
        let zone = Zone { keys: indexed.clone(), levels, value: 0 };
        Piece::of_zones(runs, keys.clone(), [zone].into_iter().chain(last.clone()).collect())
    };
    trie::smallest(runs, indexed.clone()).into_iter().map(piece).collect()
}

fn comparisons(runs: &Runs, keys: Range<u32>) -> Option<Rc<Piece>> {
    let zones = Vec::from_iter(runs.within(keys.clone()).map(Zone::constant));
    (zones.len() <= COMPARISON_LIMIT).then(|| Piece::of_zones(runs, keys, zones))
}

impl Zone {
    fn constant((keys, value): (Range<u32>, u32)) -> Self {
        Self { keys, levels: Vec::new(), value }
    }

    /// Takes in the keys of the `next` zone, if both have the same one number.
    fn absorbs(&mut self, next: &Self) -> bool {
        let is_same = self.levels.is_empty() && next.levels.is_empty() && self.value == next.value;
        if is_same {
            self.keys.end = next.keys.end;
        }
        is_same
    }

    /// Where it ends, as a literal.
    pub fn end(&self) -> String {
        format!("{:#X}", self.keys.end)
    }

    /// What to take from a key before the first level, if anything.
    pub fn start(&self) -> Option<String> {
        (self.keys.start > 0 && !self.levels.is_empty()).then(|| format!("{:#X}", self.keys.start))
    }
}

impl Piece {
    fn of_zones(runs: &Runs, keys: Range<u32>, zones: Vec<Zone>) -> Rc<Self> {
        let next = Some(keys.end).filter(|&end| end < runs.end());
        Rc::new(Self { cost: Cost::of_zones(&zones, keys.start, next), zones, rest: None })
    }

    fn of_rest(start: u32, (rest, arrays): (Rest, Vec<Array>)) -> Rc<Self> {
        let cost = Cost::of_rest(rest, &arrays, start);
        Rc::new(Self { zones: Vec::new(), rest: Some((rest, arrays)), cost })
    }
}
