//! Spellings that are drawn alike (UTS #39, section 5.4), and variation sequences.

use crate::Lookup;

/// What a character is in a syllable. The marks are in the order in which they are usually typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Part {
    /// Anything that starts a syllable, or is of another script.
    Base,
    IndependentVowel,
    Nukta,
    Robat,
    /// A consonant that is drawn below another.
    Subscript,
    /// Khmer ro, which is drawn on the left whichever subscript it is.
    LastSubscript,
    Medial,
    RegisterShifter,
    LeftVowel,
    TopVowel,
    BottomVowel,
    RightVowel,
    LastVowel,
    Virama,
    Bindu,
    OtherMark,
    Visarga,
    /// A mark that puts the next consonant below this one.
    Stacker,
}

impl Part {
    /// Reports whether it belongs to the letter before it.
    pub fn is_mark(self) -> bool {
        self > Self::IndependentVowel
    }

    /// Reports whether it is a mark for a vowel.
    pub fn is_vowel_sign(self) -> bool {
        (Self::LeftVowel..=Self::LastVowel).contains(&self)
    }
}

/// The parts of syllables, and the sequences that have a usual spelling.
#[derive(Clone, Copy, Debug)]
pub struct Spellings<'a> {
    /// The number of each character's [`Part`], with the flags below.
    pub kinds: Lookup<'a, u8>,
    /// Where each line of `lines` starts.
    pub starts: &'a [u16],
    /// Sorted lines, each with an odd sequence, a space and the usual one, both in NFD.
    pub lines: &'a &'a str,
}

impl<'a> Spellings<'a> {
    /// The first character of an odd sequence has this flag.
    pub const FIRST: u8 = 0x80;
    /// The second one has this.
    pub const SECOND: u8 = 0x40;
    /// A vowel sign has this if its script puts several on one letter.
    pub const COMBINES: u8 = 0x20;
    /// An Arabic letter has the same bit if it joins the letter before it.
    pub const JOINS: u8 = Self::COMBINES;

    /// Returns the part that `c` is, and its flags.
    #[inline]
    pub fn kind(&self, c: char) -> (Part, u8) {
        use Part::*;
        #[rustfmt::skip]
        const ALL: [Part; 18] = [
            Base, IndependentVowel, Nukta, Robat, Subscript, LastSubscript, Medial, RegisterShifter, LeftVowel,
            TopVowel, BottomVowel, RightVowel, LastVowel, Virama, Bindu, OtherMark, Visarga, Stacker,
        ];
        let kind = self.kinds.get(c.into());
        (ALL.get(usize::from(kind % Self::COMBINES)).copied().unwrap_or(Base), kind)
    }

    /// Returns the longest odd sequence that `text` starts with, and its usual spelling.
    pub fn odd_prefix(&self, text: &str) -> Option<(&'a str, &'a str)> {
        text.chars().next().filter(|&c| self.kind(c).1 & Self::FIRST != 0)?;
        let from = |&start: &u16| self.lines.get(start.into()..).unwrap_or_default();
        let in_common =
            |line: &str| line.bytes().zip(text.bytes()).take_while(|(a, b)| a == b).count();
        let is_before = |line: &str| line.bytes().take_while(|&byte| byte != b' ').le(text.bytes());
        // Each sequence has two characters or more, so the search goes back only while a line shares as many.
        let least = text.char_indices().nth(1).map(|(at, c)| at + c.len_utf8())?;
        let before = &self.starts[..self.starts.partition_point(|start| is_before(from(start)))];
        let near = before.iter().rev().map(from).take_while(|line| in_common(line) >= least);
        near.filter_map(|line| line.split_once(' '))
            .find(|(odd, _)| text.starts_with(odd))
            .map(|(odd, rest)| (odd, rest.lines().next().unwrap_or_default()))
    }
}

/// The variation sequences that Unicode lists, as sorted [keys](Self::key).
#[derive(Clone, Copy, Debug)]
pub struct Variants<'a> {
    /// The keys.
    pub keys: &'a [u64],
}

impl Variants<'_> {
    /// One number for a variation sequence.
    pub const fn key(base: char, selector: char) -> u64 {
        (base as u64) << 21 | selector as u64
    }

    /// Reports whether `selector` picks a variant of `base`.
    pub fn contains(&self, base: char, selector: char) -> bool {
        self.keys.binary_search(&Self::key(base, selector)).is_ok()
    }
}
