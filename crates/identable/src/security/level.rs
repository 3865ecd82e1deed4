//! Restriction levels (section 5.2).

use core::{error::Error, fmt, str::FromStr};

use identable_core::{Composites, Decompositions, Levels};

use super::{equivalence::Speller, mixed_script::Augmenter};
use crate::{Script, ScriptSet, ScriptUsage, Unicode, block::Block};

/// How freely a string mixes scripts, from the strictest to the loosest. The levels compare in that
/// order, and are displayed and parsed as `ascii-only`, `single-script` and so on.
///
/// ```
/// use identable::{RestrictionLevel, UNICODE};
/// assert!(UNICODE.restriction_level("größe") <= RestrictionLevel::HighlyRestrictive);
/// assert_eq!("highly-restrictive".parse(), Ok(RestrictionLevel::HighlyRestrictive));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RestrictionLevel {
    /// Only ASCII.
    AsciiOnly,
    /// One script, or one writing system such as Japanese.
    SingleScript,
    /// Latin with Japanese, with Korean, or with Han and Bopomofo.
    HighlyRestrictive,
    /// Latin with one other Recommended script, which is not Cyrillic or Greek.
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

/// A text that names no restriction level.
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
    /// Returns the restriction level of `text` under the General Security Profile (UTS #39, section
    /// 5.2). It does not check that `text` is an identifier.
    ///
    /// ```
    /// use identable::{RestrictionLevel, UNICODE};
    /// assert_eq!(UNICODE.restriction_level("scope"), RestrictionLevel::AsciiOnly);
    /// // U+043E CYRILLIC SMALL LETTER O
    /// assert_eq!(UNICODE.restriction_level("sc\u{43E}pe"), RestrictionLevel::MinimallyRestrictive);
    /// ```
    #[inline(always)]
    pub fn restriction_level(self, text: &str) -> RestrictionLevel {
        let levels = self.0.security.levels;
        match common_mask(levels, text) {
            mask if mask & Levels::ALLOWED != 0 && mask & Levels::SCRIPTS != 0 => {
                unmixed_level(mask)
            }
            mask => doubtful_level(
                levels,
                self.0.normalization.canonical,
                self.0.security.allowed_composites,
                text,
                mask,
            ),
        }
    }

    /// Returns the restriction level of `text` with the characters that pass `is_in_profile` as the
    /// identifier profile. Canonical equivalence applies, as in [`SecurityProfile`](crate::SecurityProfile).
    ///
    /// ```
    /// use identable::{RestrictionLevel, UNICODE};
    /// assert_eq!(UNICODE.restriction_level_with("a b", |_| true), RestrictionLevel::AsciiOnly);
    /// ```
    #[inline(always)]
    pub fn restriction_level_with(
        self,
        text: &str,
        is_in_profile: impl Fn(char) -> bool,
    ) -> RestrictionLevel {
        if !Speller::for_any_set(self, &is_in_profile).faults(text).is_empty() {
            return Unrestricted;
        }
        let mut mixture = Mixture::new(self);
        text.chars().for_each(|c| mixture.add(c));
        mixture.level()
    }

    /// Reports whether the General Security Profile allows `text`: whether some canonically
    /// equivalent spelling has only Allowed characters (UTS #39, section 3.1).
    ///
    /// ```
    /// assert!(identable::UNICODE.is_allowed("か\u{3099}")); // が, decomposed
    /// assert!(!identable::UNICODE.is_allowed("a\u{3099}"));
    /// ```
    #[inline(always)]
    pub fn is_allowed(self, text: &str) -> bool {
        self.restriction_level(text) != Unrestricted
    }
}

/// What all the characters of `text` have in common.
#[inline]
fn common_mask(levels: &Levels<'_>, text: &str) -> u64 {
    if is_ascii_word(text.as_bytes()) {
        return Levels::ASCII_WORD;
    }
    let mut common = u64::MAX;
    for c in text.chars() {
        common &= levels.mask(c);
        if common == 0 {
            break;
        }
    }
    common
}

/// Reports whether `bytes` are all ASCII letters, digits and `_`.
#[inline(always)]
fn is_ascii_word(bytes: &[u8]) -> bool {
    bytes.first().is_some_and(u8::is_ascii)
        && bytes.chunks(Block::LEN).all(|chunk| {
            let block = Block::load_unordered(chunk);
            (block.letters() | block.digits_and_underscores()).mask() == u16::MAX
        })
}

#[inline(always)]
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
    if mask & Levels::SCRIPTS != 0 {
        return unmixed_level(mask);
    }
    let masks = text.chars().map(|c| levels.mask(c)).filter(|mask| mask & Levels::LATIN == 0);
    match masks.fold(u64::MAX, |common, mask| common & mask) {
        beside_latin if beside_latin & Levels::EAST_ASIAN != 0 => HighlyRestrictive,
        beside_latin if beside_latin & Levels::COMPANIONS != 0 => ModeratelyRestrictive,
        _ => MinimallyRestrictive,
    }
}

/// Steps 2 to 8 of section 5.2, for any characters, fed one at a time.
pub(super) struct Mixture {
    augmenter: Augmenter,
    is_ascii: bool,
    resolved: ScriptSet,
    beside_latin: ScriptSet,
}

impl Mixture {
    #[inline(always)]
    pub fn new(unicode: Unicode) -> Self {
        Self {
            augmenter: Augmenter::of(unicode),
            is_ascii: true,
            resolved: ScriptSet::ALL,
            beside_latin: ScriptSet::ALL,
        }
    }

    pub fn add(&mut self, c: char) {
        let scripts = self.augmenter.scripts(c);
        self.is_ascii &= c.is_ascii();
        self.resolved &= scripts;
        if !scripts.contains(Script::LATIN) {
            self.beside_latin &= scripts;
        }
    }

    pub fn level(&self) -> RestrictionLevel {
        let east_asian =
            ScriptSet::from([Script::HAN_WITH_BOPOMOFO, Script::JAPANESE, Script::KOREAN]);
        let companions = self.augmenter.tables.with_usage(ScriptUsage::Recommended)
            - [Script::CYRILLIC, Script::GREEK].into();
        match self {
            _ if self.is_ascii => AsciiOnly,
            _ if !self.resolved.is_empty() => SingleScript,
            _ if !self.beside_latin.is_disjoint(east_asian) => HighlyRestrictive,
            _ if !self.beside_latin.is_disjoint(companions) => ModeratelyRestrictive,
            _ => MinimallyRestrictive,
        }
    }
}
