//! Character sets and string lists. They own their data when they are built at run time, and borrow
//! `static` data in a generated module.

use alloc::{borrow::Cow, string::String, vec::Vec};

use identable_core::RangeSet;

/// A set of characters, stored as the sorted code points at which a range of members starts or ends.
#[derive(Clone, Debug, PartialEq)]
pub struct CharSet(Cow<'static, [u32]>);

impl CharSet {
    /// The empty set.
    pub const EMPTY: Self = Self(Cow::Borrowed(&[]));

    /// Makes a set that borrows the range boundaries `flips`.
    pub const fn new(flips: &'static [u32]) -> Self {
        Self(Cow::Borrowed(flips))
    }

    /// Makes a set from a copy of the range boundaries `flips`.
    pub fn copied(flips: &[u32]) -> Self {
        Self(flips.to_vec().into())
    }

    /// The range boundaries: the first code point of each range, then the first code point after that
    /// range.
    pub fn flips(&self) -> &[u32] {
        &self.0
    }

    pub(crate) fn contains(&self, c: char) -> bool {
        RangeSet(&self.0).contains(c.into())
    }

    pub(crate) fn is_in(&self, text: &str) -> bool {
        !self.0.is_empty() && text.contains(|c| self.contains(c))
    }
}

impl FromIterator<char> for CharSet {
    fn from_iter<I: IntoIterator<Item = char>>(chars: I) -> Self {
        let mut sorted = Vec::from_iter(chars.into_iter().map(u32::from));
        sorted.sort_unstable();
        let runs = sorted.chunk_by(|left, right| right - left <= 1);
        Self(runs.flat_map(|run| [run[0], run[run.len() - 1] + 1]).collect())
    }
}

/// A list of strings.
#[derive(Clone, Debug, PartialEq)]
pub struct Strings {
    store: Store,
    /// The union of every string's [`second_bit`]. It rules out most texts without a search.
    seconds: u128,
}

#[derive(Clone, Debug, PartialEq)]
enum Store {
    Static(&'static [&'static str]),
    Owned(Vec<String>),
}

impl Strings {
    /// The empty list.
    // Only a literal shows the compiler that `..EMPTY` in a generated `static` has nothing to drop.
    pub const EMPTY: Self = Self { store: Store::Static(&[]), seconds: 0 };

    /// Makes a list that borrows `strings`.
    pub const fn new(strings: &'static [&'static str]) -> Self {
        let (mut seconds, mut rest) = (0, strings);
        while let [string, after @ ..] = rest {
            (seconds, rest) = (seconds | second_bit(string), after);
        }
        Self { store: Store::Static(strings), seconds }
    }

    /// The strings, in order.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..).map_while(|at| self.get(at))
    }

    /// Reports whether the list is empty.
    pub fn is_empty(&self) -> bool {
        self.get(0).is_none()
    }

    pub(crate) fn sorted(strings: impl IntoIterator<Item = String>) -> Self {
        let mut strings = Vec::from_iter(strings);
        strings.sort_unstable();
        strings.dedup();
        Self::from_iter(strings)
    }

    /// Finds the strings that `text` starts with. Bit `n` of the result is set if such a string has `n`
    /// bytes. The list must be sorted, and no string may have more than 63 bytes.
    pub fn ends(&self, text: &str) -> u64 {
        if self.seconds == 0 || self.seconds & second_bit(text) == 0 {
            return 0;
        }
        // Single code points are stored in a `CharSet`, so start with the prefix of two characters.
        let prefixes = text.char_indices().skip(1).map(|(at, c)| &text[..at + c.len_utf8()]);
        let matches = prefixes.map_while(|prefix| {
            let rest = self.first_from(prefix)?.strip_prefix(prefix)?;
            Some(u64::from(rest.is_empty()) << prefix.len())
        });
        matches.sum()
    }

    #[inline]
    fn get(&self, at: usize) -> Option<&str> {
        match &self.store {
            Store::Static(all) => all.get(at).copied(),
            Store::Owned(all) => Some(all.get(at)?),
        }
    }

    /// Reports whether the list has the string with these bytes. The list must be sorted.
    pub(crate) fn has(&self, utf8: &[u8]) -> bool {
        match &self.store {
            Store::Static(all) => all.binary_search_by(|other| other.as_bytes().cmp(utf8)).is_ok(),
            Store::Owned(all) => all.binary_search_by(|other| other.as_bytes().cmp(utf8)).is_ok(),
        }
    }

    /// Returns the first string that does not sort before `text`. The list must be sorted.
    fn first_from(&self, text: &str) -> Option<&str> {
        // The first bytes nearly always differ, so this loop is faster than a call to `memcmp`.
        let is_before = |other: &str| other.bytes().lt(text.bytes());
        match &self.store {
            Store::Static(all) => all.get(all.partition_point(|other| is_before(other))).copied(),
            Store::Owned(all) => Some(all.get(all.partition_point(|other| is_before(other)))?),
        }
    }
}

impl FromIterator<String> for Strings {
    fn from_iter<I: IntoIterator<Item = String>>(strings: I) -> Self {
        let strings = Vec::from_iter(strings);
        let seconds = strings.iter().fold(0, |seconds, string| seconds | second_bit(string));
        Self { store: Store::Owned(strings), seconds }
    }
}

/// Hashes the second character of `text` to one bit. Returns 0 if `text` has no second character.
const fn second_bit(text: &str) -> u128 {
    const fn len_at(bytes: &[u8], at: usize) -> usize {
        if at < bytes.len() && bytes[at] > 0x7F { bytes[at].leading_ones() as usize } else { 1 }
    }
    let bytes = text.as_bytes();
    let second = len_at(bytes, 0);
    let last = second + len_at(bytes, second) - 1;
    if last < bytes.len() { 1 << (bytes[last] & 0x7F) } else { 0 }
}

/// Sets a field in a `const fn`. A `const fn` cannot drop the old value, so any memory that it owns is
/// leaked.
pub(crate) const fn fill<T>(field: &mut T, value: T) {
    core::mem::forget(core::mem::replace(field, value));
}
