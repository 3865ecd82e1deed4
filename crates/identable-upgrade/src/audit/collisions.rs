//! Finding the names that share a key, in little memory.
//!
//! Only a hash of each key is kept. Names whose hashes meet have their keys computed again, so the
//! result is exact.

use std::{collections::BTreeMap, hash::BuildHasher};

use foldhash::quality::RandomState;
use identable::Skeleton;
use rayon::prelude::*;

const BUCKETS: usize = 64;

/// A name's place in the input, from 0.
pub type Place = u32;

/// Two or more names with one key in common, in input order.
pub type Group = Box<[Place]>;

#[derive(Default)]
pub struct Names {
    /// All the names, end to end.
    text: String,
    /// Where each ends in `text`.
    ends: Vec<usize>,
    /// The place and the line of each name that is not on the line after the one before.
    jumps: Vec<(Place, u64)>,
    /// The keys that were pushed.
    keys: Vec<Filed>,
    /// Those that were appended, by their hashes, so that each bucket can be sorted by itself.
    buckets: Vec<Vec<Filed>>,
    hasher: RandomState,
}

/// One key of one name: 32 bits of its hash, above the name's place.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Filed(u64);

impl Filed {
    fn hash(self) -> u32 {
        (self.0 >> Place::BITS) as u32
    }

    fn place(self) -> Place {
        self.0 as Place
    }
}

impl Names {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// An empty list with the same hashes, which another thread can fill and this one then append.
    pub fn share(&self) -> Self {
        Self { hasher: self.hasher, ..Self::default() }
    }

    pub fn push(&mut self, (line, text): (u64, &str), keys: &[Skeleton]) {
        let place = self.len() as Place;
        for key in keys {
            self.keys.push(Filed(u64::from(self.hash(key)) << Place::BITS | u64::from(place)));
        }
        self.note_line(place, line);
        self.text.push_str(text);
        self.ends.push(self.text.len());
    }

    pub fn append(&mut self, later: Self) {
        let (first, start) = (self.len() as Place, self.text.len());
        later.jumps.iter().for_each(|&(place, line)| self.note_line(first + place, line));
        self.buckets.resize_with(BUCKETS, Vec::new);
        for filed in later.keys {
            self.buckets[filed.hash() as usize % BUCKETS].push(Filed(filed.0 + u64::from(first)));
        }
        self.ends.extend(later.ends.iter().map(|end| start + end));
        self.text.push_str(&later.text);
    }

    fn note_line(&mut self, place: Place, line: u64) {
        if self.jumps.last().is_none_or(|&(last, its_line)| {
            its_line.checked_add((place - last).into()) != Some(line)
        }) {
            self.jumps.push((place, line));
        }
    }

    /// The groups of the appended names, by their first lines. A name may be in several, but no group is within another.
    pub fn groups(&self, keys_of: impl Fn(&str) -> Vec<Skeleton> + Sync) -> Vec<Group> {
        let meetings = self.buckets.par_iter().flat_map_iter(|bucket| {
            let mut bucket = bucket.clone();
            bucket.sort_unstable();
            bucket.dedup();
            let meetings =
                bucket.chunk_by(|a, b| a.hash() == b.hash()).filter(|filed| filed.len() > 1);
            Vec::from_iter(meetings.map(|filed| filed.iter().map(|filed| filed.place()).collect()))
        });
        // Equal names meet once for each of their keys.
        let meetings = distinct(meetings.collect()).into_par_iter();
        widest(distinct(
            meetings.flat_map_iter(|places| self.sharing_a_key(places, &keys_of)).collect(),
        ))
    }

    /// The groups among some names. One may be part of a group that is found elsewhere.
    fn sharing_a_key(&self, places: Group, keys_of: impl Fn(&str) -> Vec<Skeleton>) -> Vec<Group> {
        if places[1..].iter().all(|&place| self.text(place) == self.text(places[0])) {
            return vec![places];
        }
        let mut by_key = BTreeMap::<Skeleton, Vec<Place>>::new();
        for equals in places.chunk_by(|&a, &b| self.text(a) == self.text(b)) {
            for key in keys_of(self.text(equals[0])) {
                by_key.entry(key).or_default().extend(equals);
            }
        }
        by_key.into_values().filter(|group| group.len() > 1).map(Group::from).collect()
    }

    pub fn items(&self, group: &[Place]) -> Vec<(u64, &str)> {
        let item = |&place: &Place| {
            let (jump, line) =
                self.jumps[self.jumps.partition_point(|&(jump, _)| jump <= place) - 1];
            (line + u64::from(place - jump), self.text(place))
        };
        group.iter().map(item).collect()
    }

    fn hash(&self, key: &Skeleton) -> u32 {
        self.hasher.hash_one(key.as_bytes()) as u32
    }

    fn text(&self, place: Place) -> &str {
        let start = place.checked_sub(1).map_or(0, |previous| self.ends[previous as usize]);
        &self.text[start..self.ends[place as usize]]
    }
}

fn distinct(mut groups: Vec<Group>) -> Vec<Group> {
    groups.par_sort_unstable();
    groups.dedup();
    groups
}

/// Drops those of the sorted `groups` that are within another.
fn widest(mut groups: Vec<Group>) -> Vec<Group> {
    let firsts = Vec::from_iter(groups.iter().map(|group| group[0]));
    let starting_with = |&place: &Place| {
        let start = firsts.partition_point(|&first| first < place);
        start..start + firsts[start..].iter().take_while(|&&first| first == place).count()
    };
    let within = groups.par_iter().filter(|wide| wide.len() > 2).flat_map_iter(|wide| {
        wide.iter().flat_map(starting_with).filter(|&at| {
            groups[at].len() < wide.len()
                && groups[at].iter().all(|place| wide.binary_search(place).is_ok())
        })
    });
    within.collect::<Vec<_>>().into_iter().for_each(|at| groups[at] = Group::default());
    groups.retain(|group| !group.is_empty());
    groups
}
