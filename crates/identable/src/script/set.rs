use core::{
    fmt,
    iter::FusedIterator,
    ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub, SubAssign},
};

use identable_core::numbering::ScriptBits;

use super::Script;

const WORDS: usize = size_of::<ScriptBits>() / size_of::<u64>();

/// A set of scripts. It is `Copy`, and needs no allocator.
///
/// Common and Inherited get no special treatment: they are members like any other script. A set is
/// displayed as its sorted script codes.
///
/// ```
/// use identable::{Script, ScriptSet};
///
/// let european = ScriptSet::from([Script::LATIN, Script::GREEK, Script::CYRILLIC]);
/// let others = european - Script::LATIN.into();
/// assert_eq!(others.to_string(), "Cyrl Grek");
/// assert_eq!(others & european, others);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ScriptSet(ScriptBits);

/// A `for` loop over the words of a set, which a `const fn` cannot have.
macro_rules! for_each_word {
    ($at:ident => $body:expr) => {{
        let mut $at = 0;
        while $at < WORDS {
            $body;
            $at += 1;
        }
    }};
}

impl ScriptSet {
    /// The empty set.
    ///
    /// ```
    /// assert_eq!(identable::ScriptSet::EMPTY.len(), 0);
    /// ```
    pub const EMPTY: Self = Self([0; WORDS]);

    /// Every script of every release, which is what UTS #39 calls ALL.
    ///
    /// This set grows when identable adds new scripts. Compare other sets with it, but do not store its
    /// members.
    ///
    /// ```
    /// assert!(identable::ScriptSet::ALL.contains(identable::Script::JAPANESE));
    /// ```
    pub const ALL: Self = {
        let (mut all, mut number) = (Self::EMPTY, 0);
        while number < Script::COUNT {
            all = all.with(Script(number as u8));
            number += 1;
        }
        all
    };

    pub(crate) fn from_bits(bits: ScriptBits) -> Self {
        Self(bits)
    }

    /// Returns this set with `script` added.
    ///
    /// ```
    /// use identable::{Script, ScriptSet};
    /// const KANA: ScriptSet = ScriptSet::EMPTY.with(Script::HIRAGANA).with(Script::KATAKANA);
    /// assert_eq!(KANA.len(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn with(mut self, script: Script) -> Self {
        // Indexing by the script would put the set in memory, and stall whoever reads it next.
        for_each_word!(at => self.0[at] |= ((script.0 as usize / 64 == at) as u64) << (script.0 % 64));
        self
    }

    /// Adds `script`, and returns `true` if it was not already in the set.
    ///
    /// ```
    /// let mut seen = identable::ScriptSet::EMPTY;
    /// assert!(seen.insert(identable::Script::THAI));
    /// assert!(!seen.insert(identable::Script::THAI));
    /// ```
    pub const fn insert(&mut self, script: Script) -> bool {
        let is_new = !self.contains(script);
        *self = self.with(script);
        is_new
    }

    /// Removes `script`, and returns `true` if it was in the set.
    ///
    /// ```
    /// let mut others = identable::ScriptSet::ALL;
    /// assert!(others.remove(identable::Script::LATIN));
    /// ```
    pub const fn remove(&mut self, script: Script) -> bool {
        let was_there = self.contains(script);
        *self = self.difference(Self::EMPTY.with(script));
        was_there
    }

    /// Reports whether `script` is in the set.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.script_extensions('،').contains(identable::Script::ARABIC));
    /// ```
    #[inline]
    pub const fn contains(self, script: Script) -> bool {
        self.0[script.0 as usize / 64] >> (script.0 % 64) & 1 != 0
    }

    /// The number of scripts in the set.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.script_extensions('a').len(), 1);
    /// ```
    #[inline]
    pub const fn len(self) -> usize {
        let mut len = 0;
        for_each_word!(at => len += self.0[at].count_ones() as usize);
        len
    }

    /// Reports whether the set has no script.
    ///
    /// ```
    /// assert!(identable::ScriptSet::default().is_empty());
    /// ```
    #[inline]
    pub fn is_empty(self) -> bool {
        self.0.into_iter().fold(0, BitOr::bitor) == 0
    }

    /// The scripts in either set; also `|`.
    ///
    /// ```
    /// use identable::ScriptSet;
    /// assert_eq!(ScriptSet::EMPTY.union(ScriptSet::ALL), ScriptSet::ALL);
    /// ```
    #[inline]
    #[must_use]
    pub const fn union(mut self, other: Self) -> Self {
        for_each_word!(at => self.0[at] |= other.0[at]);
        self
    }

    /// The scripts in both sets; also `&`.
    ///
    /// ```
    /// use identable::ScriptSet;
    /// assert_eq!(ScriptSet::EMPTY.intersection(ScriptSet::ALL), ScriptSet::EMPTY);
    /// ```
    #[inline]
    #[must_use]
    pub const fn intersection(mut self, other: Self) -> Self {
        for_each_word!(at => self.0[at] &= other.0[at]);
        self
    }

    /// The scripts in this set and not in `other`; also `-`.
    ///
    /// ```
    /// use identable::ScriptSet;
    /// assert!(ScriptSet::ALL.difference(ScriptSet::ALL).is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub const fn difference(mut self, other: Self) -> Self {
        for_each_word!(at => self.0[at] &= !other.0[at]);
        self
    }

    /// Reports whether `other` has every script of this set.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.script_extensions('a').is_subset(identable::ScriptSet::ALL));
    /// ```
    #[inline]
    pub fn is_subset(self, other: Self) -> bool {
        (self - other).is_empty()
    }

    /// Reports whether the sets share no script.
    ///
    /// ```
    /// let scripts = |c| identable::UNICODE_18_0.script_extensions(c);
    /// assert!(scripts('a').is_disjoint(scripts('ж')));
    /// ```
    #[inline]
    pub fn is_disjoint(self, other: Self) -> bool {
        (self & other).is_empty()
    }

    /// Iterates over the scripts, in the sort order of [`Script`].
    ///
    /// ```
    /// let codes: Vec<_> = identable::UNICODE_18_0.script_extensions('ー').iter().map(|s| s.code()).collect();
    /// assert_eq!(codes, ["Hira", "Kana"]);
    /// ```
    #[inline]
    pub fn iter(self) -> ScriptSetIter {
        ScriptSetIter(self)
    }

    /// The script whose code sorts first.
    pub(crate) fn first_by_code(self) -> Option<Script> {
        self.iter().min_by_key(|script| script.code())
    }
}

macro_rules! operators {
    ($($name:ident $method:ident, $assign_name:ident $assign_method:ident: $operation:ident;)*) => {$(
        impl $name for ScriptSet {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                self.$operation(other)
            }
        }

        impl $assign_name for ScriptSet {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = self.$operation(other);
            }
        }
    )*};
}

operators! {
    BitOr bitor, BitOrAssign bitor_assign: union;
    BitAnd bitand, BitAndAssign bitand_assign: intersection;
    Sub sub, SubAssign sub_assign: difference;
}

impl From<Script> for ScriptSet {
    #[inline]
    fn from(script: Script) -> Self {
        Self::EMPTY.with(script)
    }
}

impl<const N: usize> From<[Script; N]> for ScriptSet {
    fn from(scripts: [Script; N]) -> Self {
        Self::from_iter(scripts)
    }
}

impl FromIterator<Script> for ScriptSet {
    fn from_iter<I: IntoIterator<Item = Script>>(scripts: I) -> Self {
        scripts.into_iter().fold(Self::EMPTY, Self::with)
    }
}

impl Extend<Script> for ScriptSet {
    fn extend<I: IntoIterator<Item = Script>>(&mut self, scripts: I) {
        *self |= Self::from_iter(scripts);
    }
}

impl IntoIterator for ScriptSet {
    type Item = Script;
    type IntoIter = ScriptSetIter;

    fn into_iter(self) -> ScriptSetIter {
        self.iter()
    }
}

impl fmt::Display for ScriptSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self == Self::ALL {
            return f.write_str("ALL");
        }
        let (mut rest, mut separator) = (*self, "");
        while let Some(script) = rest.first_by_code() {
            write!(f, "{separator}{script}")?;
            rest.remove(script);
            separator = " ";
        }
        Ok(())
    }
}

impl fmt::Debug for ScriptSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{{{self}}}")
    }
}

/// The iterator of [`ScriptSet::iter`].
///
/// ```
/// assert_eq!(identable::ScriptSet::from(identable::Script::THAI).iter().len(), 1);
/// ```
#[derive(Clone, Debug)]
pub struct ScriptSetIter(ScriptSet);

impl Iterator for ScriptSetIter {
    type Item = Script;

    #[inline]
    fn next(&mut self) -> Option<Script> {
        let (at, word) = self.0.0.iter_mut().enumerate().find(|(_, word)| **word != 0)?;
        let script = Script((at * 64) as u8 + word.trailing_zeros() as u8);
        *word &= *word - 1;
        Some(script)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len(), Some(self.0.len()))
    }
}

impl ExactSizeIterator for ScriptSetIter {}

impl FusedIterator for ScriptSetIter {}
