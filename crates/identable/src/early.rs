//! A release from before Unicode had security data.

#[cfg(feature = "normalization")]
use alloc::borrow::Cow;
use core::fmt;

use identable_core::RangeSet;

use crate::{GeneralCategory, Unicode};

/// Why `Unicode::from_str` refuses an early release.
pub(crate) const LACKS: &str = "Unicode 5.2 has no Script_Extensions, hashtags or security data";

/// Reports whether a `version` that is not among [`Unicode::releases`] is on all the same.
pub(crate) fn is_on(version: (u8, u8, u8)) -> bool {
    crate::releases::TABLES.iter().any(|tables| tables.version == version)
}

/// Unicode 5.2, as revision 10 of UAX #31 describes it. `cargo xtask regenerate 5.2.0` adds the
/// feature `unicode-5-2` and the constant `UNICODE_5_2`.
///
/// Unicode 5.2 has no Script_Extensions, no Indic categories and no security data. So this type is
/// separate from [`Unicode`], and has only the methods that the release has data for.
///
/// ```
/// fn is_name(release: identable::EarlyUnicode, text: &str) -> bool {
///     release.is_identifier(text) && !text.contains(|c| release.is_exclusion_candidate(c))
/// }
/// ```
///
/// ```compile_fail
/// fn key(release: identable::EarlyUnicode, text: &str) -> identable::Skeleton {
///     release.skeleton(text)
/// }
/// ```
#[derive(Clone, Copy)]
pub struct EarlyUnicode {
    pub(crate) unicode: Unicode,
    pub(crate) inclusion_candidates: RangeSet<'static>,
    pub(crate) exclusion_candidates: RangeSet<'static>,
}

macro_rules! forward {
    ($($(#[$gate:meta])* [$($qualifier:tt)*] $name:ident($($argument:ident: $kind:ty)?) -> $answer:ty;)*) => {$(
        #[doc = concat!("As [`Unicode::", stringify!($name), "`], which has an example.")]
        $(#[$gate])*
        #[inline(always)]
        pub $($qualifier)* $name(self $(, $argument: $kind)?) -> $answer {
            self.unicode.$name($($argument)?)
        }
    )*};
}

impl EarlyUnicode {
    /// Reports whether `c` is punctuation or a joiner that the words of some languages need (UAX #31,
    /// table 3).
    ///
    /// ```
    /// # fn demo(release: identable::EarlyUnicode) {
    /// assert!(release.is_inclusion_candidate('-'));
    /// # }
    /// ```
    pub const fn is_inclusion_candidate(self, c: char) -> bool {
        self.inclusion_candidates.contains(c as u32)
    }

    /// Reports whether `c` is a candidate for exclusion from identifiers (UAX #31, table 4). The table
    /// has scripts that are out of modern use, invisible characters, the tatweels, and four blocks of
    /// symbols.
    ///
    /// ```
    /// # fn demo(release: identable::EarlyUnicode) {
    /// assert!(release.is_exclusion_candidate('ᚠ')); // RUNIC LETTER FEHU FEOH FE F
    /// # }
    /// ```
    pub const fn is_exclusion_candidate(self, c: char) -> bool {
        self.exclusion_candidates.contains(c as u32)
    }

    forward! {
        [const fn] version() -> (u8, u8, u8);
        [const fn] general_category(c: char) -> GeneralCategory;
        [const fn] is_xid_start(c: char) -> bool;
        [const fn] is_xid_continue(c: char) -> bool;
        [const fn] is_id_start(c: char) -> bool;
        [const fn] is_id_continue(c: char) -> bool;
        [const fn] is_pattern_syntax(c: char) -> bool;
        [const fn] is_pattern_white_space(c: char) -> bool;
        [const fn] is_default_ignorable(c: char) -> bool;
        [fn] is_identifier(text: &str) -> bool;
        [fn] identifier_len(text: &str) -> usize;
        #[doc(alias = "is_alternative_identifier")]
        [fn] is_immutable_identifier(text: &str) -> bool;
        [fn] quote_literal(text: &str) -> impl fmt::Display;
        #[cfg(feature = "security")]
        [fn] misplaced_joiners(text: &str) -> alloc::vec::Vec<usize>;
    }
}

#[cfg(feature = "scripts")]
impl EarlyUnicode {
    forward! {
        [fn] script(c: char) -> crate::Script;
        [fn] script_usage(script: crate::Script) -> Option<crate::ScriptUsage>;
    }
}

#[cfg(feature = "normalization")]
impl EarlyUnicode {
    forward! {
        [fn] is_nfc(text: &str) -> bool;
        [fn] is_nfd(text: &str) -> bool;
        [fn] is_nfkc(text: &str) -> bool;
        [fn] is_nfkd(text: &str) -> bool;
        [fn] nfc(text: &str) -> Cow<'_, str>;
        [fn] nfd(text: &str) -> Cow<'_, str>;
        [fn] nfkc(text: &str) -> Cow<'_, str>;
        [fn] nfkd(text: &str) -> Cow<'_, str>;
        [fn] casefold(text: &str) -> Cow<'_, str>;
        [fn] simple_casefold(text: &str) -> Cow<'_, str>;
        [fn] nfkc_casefold(text: &str) -> Cow<'_, str>;
        [fn] caseless_key(text: &str) -> Cow<'_, str>;
    }
}

impl fmt::Display for EarlyUnicode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.unicode.fmt(f)
    }
}

impl fmt::Debug for EarlyUnicode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "EarlyUnicode({self})")
    }
}
