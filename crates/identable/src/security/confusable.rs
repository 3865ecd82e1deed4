//! Pairs of confusable strings (section 4).

use core::fmt;

use crate::Unicode;

/// How two strings that look alike differ in script. It is displayed as `single-script`,
/// `mixed-script` or `whole-script`.
///
/// ```
/// use identable::{ConfusableClass, UNICODE_18_0};
/// assert_eq!(UNICODE_18_0.confusable_class("modem", "modern"), Some(ConfusableClass::SingleScript));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConfusableClass {
    /// The strings can be read as being in the same script: their resolved script sets overlap.
    SingleScript,
    /// The resolved script sets do not overlap, and at least one of the strings mixes scripts.
    MixedScript,
    /// The resolved script sets do not overlap, and each string is single-script. The standard counts
    /// such a pair as mixed-script confusables too.
    WholeScript,
}

impl fmt::Display for ConfusableClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::SingleScript => "single-script",
            Self::MixedScript => "mixed-script",
            Self::WholeScript => "whole-script",
        })
    }
}

impl Unicode {
    /// Returns the most specific way in which two strings are confusable, or `None` if their
    /// [skeletons](Self::skeleton) differ (UTS #39, section 4). A string is confusable with itself.
    ///
    /// ```
    /// use identable::{ConfusableClass, UNICODE_18_0};
    /// let cyrillic = "\u{455}\u{441}\u{43E}\u{440}\u{435}";
    /// assert_eq!(UNICODE_18_0.confusable_class("scope", cyrillic), Some(ConfusableClass::WholeScript));
    /// assert_eq!(UNICODE_18_0.confusable_class("scope", "slope"), None);
    /// ```
    #[inline(always)]
    pub fn confusable_class(self, first: &str, second: &str) -> Option<ConfusableClass> {
        if self.skeleton(first) != self.skeleton(second) {
            return None;
        }
        Some(match (self.resolved_scripts(first), self.resolved_scripts(second)) {
            (first, second) if !first.is_disjoint(second) => ConfusableClass::SingleScript,
            (first, second) if first.is_empty() || second.is_empty() => {
                ConfusableClass::MixedScript
            }
            _ => ConfusableClass::WholeScript,
        })
    }

    /// Returns the pairs of characters that a typeface would draw identically, from Unicode's
    /// `intentional.txt`.
    ///
    /// ```
    /// let greek_alpha = '\u{391}';
    /// assert!(identable::UNICODE_18_0.intentional_confusables().any(|pair| pair == ('A', greek_alpha)));
    /// ```
    #[inline(always)]
    pub fn intentional_confusables(self) -> impl Iterator<Item = (char, char)> + Clone {
        let pairs = self.tables().security.intentional.chunks_exact(2);
        pairs.filter_map(|pair| char::from_u32(pair[0]).zip(char::from_u32(pair[1])))
    }
}
