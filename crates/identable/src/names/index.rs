//! Finding the names that a new one could be mistaken for.
//!
//! The functions are `#[inline]` so that only a crate that calls them compiles their B-trees.

use alloc::{
    boxed::Box,
    collections::{BTreeMap, btree_map::Entry},
    vec::Vec,
};

use super::{Checker, Comparison};
use crate::{Skeleton, Unicode};

/// An in-memory index of names, which finds the names that look like a given name.
///
/// ```
/// let mut names = identable::NameIndex::new(identable::UNICODE_18_0);
/// names.extend(["paypal", "modern"]);
/// assert_eq!(names.confusable_with("p\u{430}ypa1"), ["paypal"]); // CYRILLIC SMALL LETTER A
/// assert!(names.confusable_with("PayPal").is_empty());
/// ```
#[derive(Clone, Debug)]
pub struct NameIndex {
    comparison: Comparison,
    /// The names under each key, with the order in which they came.
    names: BTreeMap<Skeleton, BTreeMap<Box<str>, usize>>,
    len: usize,
    /// How many names have ever come.
    arrivals: usize,
}

impl NameIndex {
    /// Makes an index in which two names clash when their [skeletons](Unicode::skeleton) are equal. This
    /// index treats `admin` and `Admin` as different, so for usernames use
    /// [`with_checker`](Self::with_checker) with a checker that ignores case.
    ///
    /// ```
    /// let mut names = identable::NameIndex::new(identable::UNICODE_18_0);
    /// names.insert("modem");
    /// assert_eq!(names.confusable_with("modern"), ["modem"]);
    /// ```
    #[inline]
    pub fn new(unicode: Unicode) -> Self {
        Self::comparing(Comparison::new(unicode))
    }

    #[inline]
    pub(crate) fn comparing(comparison: Comparison) -> Self {
        Self { comparison, names: BTreeMap::new(), len: 0, arrivals: 0 }
    }

    /// Makes an index in which two names clash when they share one of their [keys](Checker::keys).
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).ignore_case().confusables([["vv", "w"]]);
    /// let mut names = identable::NameIndex::with_checker(&checker);
    /// names.insert("walter");
    /// assert_eq!(names.confusable_with("VVaIter"), ["walter"]);
    /// ```
    #[inline]
    pub fn with_checker(checker: &Checker) -> Self {
        Self::comparing(checker.constraints.comparison.clone())
    }

    /// Makes an index in which names also clash when they differ only in case, or look alike in one of
    /// their usual spellings. The index uses the same [keys](Checker::keys) as a checker that ignores
    /// case.
    ///
    /// ```
    /// let mut names = identable::NameIndex::ignoring_case(identable::UNICODE_18_0);
    /// names.extend(["admin", "paypal"]);
    /// assert_eq!(names.confusable_with("ADMIN"), ["admin"]);
    /// assert_eq!(names.confusable_with("PaypaI"), ["paypal"]);
    /// ```
    #[inline]
    pub fn ignoring_case(unicode: Unicode) -> Self {
        Self::comparing(Comparison::new(unicode).ignoring_case().guarding_spellings())
    }

    /// Adds `name`, even if it clashes with another name. Returns `false` if exactly this name was
    /// already in the index.
    ///
    /// ```
    /// let mut names = identable::NameIndex::new(identable::UNICODE_18_0);
    /// assert!(names.insert("m") && names.insert("rn") && !names.insert("m"));
    /// assert_eq!(names.len(), 2);
    /// ```
    #[inline]
    pub fn insert(&mut self, name: &str) -> bool {
        let mut is_new = false;
        for key in self.comparison.keys(name) {
            self.names.entry(key).or_default().entry(name.into()).or_insert_with(|| {
                is_new = true;
                self.arrivals
            });
        }
        self.len += usize::from(is_new);
        self.arrivals += 1;
        is_new
    }

    /// Removes exactly `name`, and reports whether it was in the index. Its look-alikes stay.
    ///
    /// ```
    /// let mut names = identable::NameIndex::ignoring_case(identable::UNICODE_18_0);
    /// names.extend(["m", "rn"]);
    /// assert!(names.remove("m") && !names.remove("m"));
    /// assert_eq!((names.confusable_with("M"), names.len()), (vec!["rn"], 1));
    /// ```
    #[inline]
    pub fn remove(&mut self, name: &str) -> bool {
        let mut was_there = false;
        for key in self.comparison.keys(name) {
            if let Entry::Occupied(mut filed) = self.names.entry(key) {
                was_there |= filed.get_mut().remove(name).is_some();
                if filed.get().is_empty() {
                    filed.remove();
                }
            }
        }
        self.len -= usize::from(was_there);
        was_there
    }

    /// Returns the names that `name` could be mistaken for, in the order in which they were inserted. The
    /// result includes `name` itself if it is in the index.
    ///
    /// ```
    /// let mut names = identable::NameIndex::new(identable::UNICODE_18_0);
    /// names.extend(["l1", "ok", "Il"]);
    /// assert_eq!(names.confusable_with("ll"), ["l1", "Il"]);
    /// ```
    #[inline]
    pub fn confusable_with(&self, name: &str) -> Vec<&str> {
        let clashing =
            self.comparison.keys(name).into_iter().filter_map(|key| self.names.get(&key)).flatten();
        BTreeMap::from_iter(clashing.map(|(name, order)| (order, &**name))).into_values().collect()
    }

    /// The number of names.
    ///
    /// ```
    /// let mut names = identable::NameIndex::new(identable::UNICODE_18_0);
    /// names.extend(["m", "rn", "m"]);
    /// assert_eq!(names.len(), 2);
    /// ```
    pub fn len(&self) -> usize {
        self.len
    }

    /// Reports whether the index is empty.
    ///
    /// ```
    /// assert!(identable::NameIndex::new(identable::UNICODE_18_0).is_empty());
    /// ```
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }
}

impl<S: AsRef<str>> Extend<S> for NameIndex {
    fn extend<I: IntoIterator<Item = S>>(&mut self, names: I) {
        names.into_iter().for_each(|name| _ = self.insert(name.as_ref()));
    }
}
