//! The sets that say what an identifier or another token is made of (UAX #31, definition D1).

use identable::policy::{Members, Syntax};

use crate::UnicodeSet;

/// Start and Continue may have strings, each of which counts as one character.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sets {
    pub start: UnicodeSet,
    pub continuing: UnicodeSet,
    pub medial: UnicodeSet,
    /// Final. At most one of these may follow all the rest.
    pub last: UnicodeSet,
    /// Whether a member of Start alone is not enough, as in the first hashtags.
    pub needs_continue: bool,
    /// Strings with syntactic use, each an emoji and U+FE0E. An identifier ends before one.
    pub reserved: UnicodeSet,
    /// The part of Continue that is there only for native spellings.
    pub native: UnicodeSet,
    /// Whether messages speak of a name, and not of an identifier.
    pub is_for_names: bool,
}

impl Sets {
    /// The four sets, each with its key in a profile file.
    pub fn named(&self) -> [(&'static str, &UnicodeSet); 4] {
        let Self { start, continuing, medial, last, .. } = self;
        [("start", start), ("continue", continuing), ("medial", medial), ("final", last)]
    }

    /// A complement has them, and the strings of JavaScript, Java and Python can, but no token may.
    pub fn without_surrogates(mut self) -> Self {
        for set in [&mut self.start, &mut self.continuing, &mut self.medial, &mut self.last] {
            *set = set.without_surrogates();
        }
        self
    }

    /// Every character that an identifier can have.
    pub fn characters(&self) -> UnicodeSet {
        let sets = self.named().map(|(_, set)| set);
        let in_strings: UnicodeSet =
            sets.iter().flat_map(|set| set.strings()).flat_map(str::chars).collect();
        UnicodeSet::of(sets.iter().fold(in_strings.code_points, |all, set| &all | &set.code_points))
    }

    pub fn has_strings(&self) -> bool {
        [&self.start, &self.continuing, &self.reserved].iter().any(|set| !set.strings.is_empty())
    }

    /// The same sets, in the form in which the runtime matches text against them.
    pub fn to_syntax(&self) -> Syntax {
        let strings = |set: &UnicodeSet| set.strings().map(String::from).collect();
        let members = |set: &UnicodeSet| Members(set.to_char_set(), strings(set));
        Syntax {
            start: members(&self.start),
            continuing: members(&self.continuing),
            medial: self.medial.to_char_set(),
            last: self.last.to_char_set(),
            reserved: strings(&self.reserved),
            needs_continue: self.needs_continue,
            has_native_apostrophes: !self.native.strings.is_empty(),
            is_for_names: self.is_for_names,
        }
    }
}
