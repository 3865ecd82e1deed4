//! Restriction levels (section 5.2).

use core::{error::Error, fmt, str::FromStr};

use identable_core::{Composites, Decompositions, Levels, WritingSystem};

use super::{
    SecurityTables,
    equivalence::Speller,
    masks,
    mixed_script::{Augmenter, WRITING_SYSTEMS},
};
use crate::{Script, ScriptSet, Unicode};

/// How far a string mixes scripts (UTS #39, section 5.2). The levels are ordered from the strictest to
/// the loosest, and are displayed and parsed as `ascii-only`, `single-script` and so on.
///
/// ```
/// use identable::{RestrictionLevel, UNICODE_18_0};
/// assert!(UNICODE_18_0.restriction_level("größe") <= RestrictionLevel::HighlyRestrictive);
/// assert_eq!("highly-restrictive".parse(), Ok(RestrictionLevel::HighlyRestrictive));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RestrictionLevel {
    /// Only ASCII.
    AsciiOnly,
    /// One script or, from Unicode 10.0 on, one writing system such as Japanese.
    SingleScript,
    /// Latin with Japanese, with Korean, or with Han and Bopomofo.
    HighlyRestrictive,
    /// Latin with one other Recommended script, except Cyrillic and Greek. In Unicode 9.0, the other
    /// script may also be an Aspirational script.
    ModeratelyRestrictive,
    /// Any mixture of scripts.
    MinimallyRestrictive,
    /// Some character is outside the identifier profile.
    Unrestricted,
}

use RestrictionLevel::*;

const NAMES: [(RestrictionLevel, &str); 6] = [
    (AsciiOnly, "ascii-only"),
    (SingleScript, "single-script"),
    (HighlyRestrictive, "highly-restrictive"),
    (ModeratelyRestrictive, "moderately-restrictive"),
    (MinimallyRestrictive, "minimally-restrictive"),
    (Unrestricted, "unrestricted"),
];

impl fmt::Display for RestrictionLevel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(NAMES[*self as usize].1)
    }
}

impl FromStr for RestrictionLevel {
    type Err = ParseRestrictionLevelError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let entry = NAMES.iter().find(|(_, name)| crate::loose::matches(text, name));
        entry.map(|&(level, _)| level).ok_or(ParseRestrictionLevelError(()))
    }
}

/// The error from parsing a text that is not the name of a restriction level.
///
/// ```
/// assert!("strict".parse::<identable::RestrictionLevel>().is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseRestrictionLevelError(());

impl fmt::Display for ParseRestrictionLevelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "not a restriction level; choose from {}", NAMES.map(|(_, name)| name).join(", "))
    }
}

impl Error for ParseRestrictionLevelError {}

impl Unicode {
    /// Returns how far `text` mixes scripts, as its restriction level under the General Security Profile
    /// (UTS #39, section 5.2). This does not check that `text` is an identifier. For a name from a
    /// stranger, use a [`Checker`](crate::Checker), which also checks digits and marks, and says what is
    /// wrong.
    ///
    /// ```
    /// use identable::{RestrictionLevel, UNICODE_18_0};
    /// assert_eq!(UNICODE_18_0.restriction_level("scope"), RestrictionLevel::AsciiOnly);
    /// // U+043E CYRILLIC SMALL LETTER O
    /// assert_eq!(UNICODE_18_0.restriction_level("sc\u{43E}pe"), RestrictionLevel::MinimallyRestrictive);
    /// ```
    #[inline(always)]
    pub fn restriction_level(self, text: &str) -> RestrictionLevel {
        let SecurityTables { levels, allowed_composites: composites, .. } = self.tables().security;
        let canonical = self.tables().normalization.canonical;
        if self.has_joiners_in_context() && !self.misplaced_joiners(text).is_empty() {
            return Unrestricted;
        }
        match masks::common(levels, text) & self.level_bits() {
            mask if mask & Levels::ALLOWED != 0 && mask & Levels::SCRIPTS != 0 => {
                unmixed_level(mask)
            }
            mask => doubtful_level(levels, canonical, composites, text, mask),
        }
    }

    /// The bits of a mask that count. Those of the writing systems do not, in a release that has none.
    #[inline(always)]
    pub(crate) fn level_bits(self) -> u64 {
        if self.tables().rules.augments_scripts { u64::MAX } else { !Levels::EAST_ASIAN }
    }

    /// Whether the General Security Profile has ZWNJ and ZWJ, and only in their contexts.
    #[inline(always)]
    pub(crate) fn has_joiners_in_context(self) -> bool {
        self.tables().rules.joiners_need_context && self.tables().security.levels.has_joiners
    }

    /// Returns the restriction level of `text` under your own identifier profile: the characters for
    /// which `is_in_profile` is true. Canonically equivalent spellings count, as in
    /// [`SecurityProfile`](crate::SecurityProfile).
    ///
    /// ```
    /// use identable::{RestrictionLevel, UNICODE_18_0};
    /// assert_eq!(UNICODE_18_0.restriction_level_with("a b", |_| true), RestrictionLevel::AsciiOnly);
    /// ```
    #[inline(always)]
    pub fn restriction_level_with(
        self,
        text: &str,
        is_in_profile: impl Fn(char) -> bool,
    ) -> RestrictionLevel {
        let canonical = self.tables().normalization.canonical;
        let composites = self.tables().security.composites;
        if !(Speller { canonical, composites, is_member: &is_in_profile }).faults(text).is_empty() {
            return Unrestricted;
        }
        Augmenter::of(self).level(text)
    }

    /// Reports whether `text` uses only the characters that Unicode recommends for names, which are
    /// called Allowed (UTS #39, section 3.1). Any canonically equivalent spelling counts. The joiners
    /// ZWNJ and ZWJ are accepted anywhere in Unicode 9.0 and 10.0, only
    /// [in their contexts](Self::misplaced_joiners) from 11.0 to 14.0, and nowhere in later releases.
    ///
    /// Allowed characters can still deceive, as a Cyrillic `а` does in `paypal`, and some ordinary words
    /// need characters that are not Allowed. For a name from a stranger, use a
    /// [`Checker`](crate::Checker).
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_allowed("か\u{3099}")); // が, decomposed
    /// assert!(!identable::UNICODE_18_0.is_allowed("a\u{3099}"));
    /// ```
    #[inline(always)]
    pub fn is_allowed(self, text: &str) -> bool {
        let mask = masks::common(self.tables().security.levels, text);
        mask & Levels::ALLOWED != 0 && !self.has_joiners_in_context()
            || mask & Levels::POSSIBLE != 0 && self.restriction_level(text) != Unrestricted
    }
}

fn unmixed_level(mask: u64) -> RestrictionLevel {
    if mask & Levels::ASCII != 0 { AsciiOnly } else { SingleScript }
}

fn doubtful_level(
    levels: &Levels<'_>,
    canonical: &Decompositions<'_>,
    composites: &Composites<'_>,
    text: &str,
    mask: u64,
) -> RestrictionLevel {
    let is_member = &|c| levels.mask(c) & Levels::ALLOWED != 0;
    if mask & Levels::POSSIBLE == 0
        || mask & Levels::ALLOWED == 0
            && !(Speller { canonical, composites, is_member }).faults(text).is_empty()
    {
        return Unrestricted;
    }
    level_by_masks(levels, text, mask)
}

/// The level that the scripts of `text` give it. `mask` is what its characters have in common, and
/// has `Levels::POSSIBLE`.
#[inline]
pub(crate) fn level_by_masks(levels: &Levels<'_>, text: &str, mask: u64) -> RestrictionLevel {
    if mask & Levels::SCRIPTS != 0 { unmixed_level(mask) } else { mixed_level(levels, text) }
}

fn mixed_level(levels: &Levels<'_>, text: &str) -> RestrictionLevel {
    let masks = text.chars().map(|c| levels.mask(c)).filter(|mask| mask & Levels::LATIN == 0);
    match masks.fold(u64::MAX, |common, mask| common & mask) {
        beside_latin if beside_latin & Levels::EAST_ASIAN != 0 => HighlyRestrictive,
        beside_latin if beside_latin & Levels::COMPANIONS != 0 => ModeratelyRestrictive,
        _ => MinimallyRestrictive,
    }
}

/// Steps 2 to 8 of section 5.2, for any characters.
impl Augmenter {
    pub fn level(self, text: &str) -> RestrictionLevel {
        let sets = || text.chars().map(|c| self.scripts(c)).filter(|&set| set != ScriptSet::ALL);
        let used = sets().fold(ScriptSet::EMPTY, ScriptSet::union);
        let mut covers = self.covers(used);
        match covers.find(|&(_, cover)| sets().all(|set| !set.is_disjoint(cover))) {
            _ if text.is_ascii() => AsciiOnly,
            Some((level, _)) => level,
            None => MinimallyRestrictive,
        }
    }

    /// The mixtures that each level allows, strictest first, for a text of the scripts in `used`. A
    /// text has a level if each of its characters has a script in one such set.
    pub fn covers(self, used: ScriptSet) -> impl Iterator<Item = (RestrictionLevel, ScriptSet)> {
        let used = if used.is_empty() { Script::COMMON.into() } else { used };
        let single = used.iter().map(|script| (SingleScript, script.into()));
        let east_asian = WRITING_SYSTEMS[..WritingSystem::EAST_ASIAN].iter();
        let highly =
            east_asian.map(|(_, scripts)| (HighlyRestrictive, scripts.with(Script::LATIN)));
        let companions = (used & self.tables.companions()).iter();
        let moderately =
            companions.map(|script| (ModeratelyRestrictive, [Script::LATIN, script].into()));
        single.chain(highly).chain(moderately)
    }
}
