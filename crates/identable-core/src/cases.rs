//! The case mappings that depend on no language and no context (The Unicode Standard, section 3.13).

use crate::{PLANE, Utf8Trie};

/// A spelling of a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// Lowercase_Mapping.
    Lower,
    /// Titlecase_Mapping.
    Title,
    /// Uppercase_Mapping.
    Upper,
}

/// Characters in classes whose mappings are equally far away.
#[derive(Clone, Copy, Debug)]
pub struct Cases<'a> {
    /// Each character's class.
    pub classes: Utf8Trie<'a, u8>,
    /// For each class, the distances of a [`CaseEntry`].
    pub distances: &'a [u64; 256],
    /// For each class, the flags of a [`CaseEntry`].
    pub flags: &'a [u8; 256],
    /// The sorted characters with [`CaseEntry::LISTED`].
    pub listed: &'a [u32],
    /// A line for each of those, with its mapping in each [`Case`], separated by spaces.
    pub text: &'a &'a str,
}

/// The mappings of a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CaseEntry {
    /// Sixteen bits for each [`Case`] and then for NFKC_Casefold, which wrap around within the plane.
    pub distances: u64,
    /// The flags below.
    pub flags: u8,
}

impl CaseEntry {
    /// A mapping is not one character of the same plane, so the distances mean nothing.
    pub const LISTED: u8 = 0x01;
    /// In text of such characters that is in NFC, each spelling that a name's keys are made of
    /// follows from the distances, one character at a time. Only these have the next two flags, and a
    /// distance for NFKC_Casefold.
    pub const SIMPLE: u8 = 0x02;
    /// All its spellings are itself.
    pub const CASELESS: u8 = 0x04;
    /// NFC leaves all its spellings alone wherever they stand.
    pub const SETTLED: u8 = 0x08;
    /// It is a letter or a mark.
    pub const IN_WORD: u8 = 0x10;

    /// Returns the low sixteen bits of `c`, whose entry this is, in each [`Case`] and then folded.
    #[inline]
    pub fn spellings(self, c: char) -> [u16; 4] {
        [0, 16, 32, 48].map(|shift| (c as u16).wrapping_add((self.distances >> shift) as u16))
    }

    #[inline]
    fn mapped(self, c: char, case: Case) -> char {
        let plane = u32::from(c) & !(PLANE - 1);
        char::from_u32(plane | u32::from(self.spellings(c)[case as usize])).unwrap_or(c)
    }
}

impl<'a> Cases<'a> {
    /// Returns the entry of `c`.
    #[inline]
    pub const fn entry(&self, c: char) -> CaseEntry {
        let class = self.classes.get(c as u32) as usize;
        CaseEntry { distances: self.distances[class], flags: self.flags[class] }
    }

    /// Feeds `sink` the mapping of `c` to `case`.
    #[inline]
    pub fn map(&self, c: char, case: Case, mut sink: impl FnMut(char)) {
        match self.entry(c) {
            entry if entry.flags & CaseEntry::LISTED == 0 => sink(entry.mapped(c, case)),
            _ => self.listed(c, case).unwrap_or_default().chars().for_each(sink),
        }
    }

    fn listed(&self, c: char, case: Case) -> Option<&'a str> {
        let line = self.text.split('\n').nth(self.listed.binary_search(&c.into()).ok()?)?;
        line.split(' ').nth(case as usize)
    }
}
