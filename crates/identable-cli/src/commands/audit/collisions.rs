//! Finding the names that share a key, in little memory.
//!
//! Only a hash of each key is kept. Names whose hashes meet have their keys computed again, so the
//! result is exact.

use std::hash::{BuildHasher, RandomState};

use identable::Skeleton;

use crate::input::Item;

#[derive(Default)]
pub struct Names {
    /// All the names, end to end.
    text: String,
    entries: Vec<Entry>,
    hasher: RandomState,
}

struct Entry {
    hash: u64,
    line: u64,
    start: usize,
    len: usize,
}

impl Names {
    pub fn push(&mut self, item: Item<'_>, key: &Skeleton) {
        self.entries.push(Entry {
            hash: self.hasher.hash_one(key),
            line: item.line,
            start: self.text.len(),
            len: item.text.len(),
        });
        self.text.push_str(item.text);
    }

    /// The groups of two or more names with one key, each in input order, by their first line.
    pub fn groups(&mut self, key_of: impl Fn(&str) -> Skeleton) -> Vec<Vec<Item<'_>>> {
        self.entries.sort_unstable_by_key(|entry| (entry.hash, entry.line));
        let item = |entry: &Entry| Item {
            text: &self.text[entry.start..entry.start + entry.len],
            line: entry.line,
        };
        let mut groups = Vec::new();
        for entries in
            self.entries.chunk_by(|a, b| a.hash == b.hash).filter(|entries| entries.len() > 1)
        {
            let mut rest: Vec<Item<'_>> = entries.iter().map(item).collect();
            while let [first, _, ..] = rest[..] {
                let key = key_of(first.text);
                let group: Vec<_> = rest
                    .extract_if(.., |item| item.text == first.text || key_of(item.text) == key)
                    .collect();
                groups.extend((group.len() > 1).then_some(group));
            }
        }
        groups.sort_unstable_by_key(|group| group[0].line);
        groups
    }
}
