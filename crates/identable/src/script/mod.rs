//! Script and Script_Extensions (UAX #24).

#[rustfmt::skip]
#[path = "../generated/scripts.rs"]
mod catalog;
mod runs;
mod set;

use core::{error::Error, fmt, str::FromStr};

use identable_core::{RangeMap, Scripts, numbering::SCRIPT_CAPACITY};

pub use runs::{ScriptRun, ScriptRuns};
pub use set::{ScriptSet, ScriptSetIter};

use crate::Unicode;

pub(crate) struct ScriptTables {
    pub classes: &'static Scripts<'static>,
    pub usage: &'static [u64],
    pub brackets: &'static RangeMap<'static, u32>,
}

/// A script, such as Latin or Han. It is a value of Unicode's Script property in any release, or one of
/// the writing systems Hanb, Hntl, Jpan and Kore.
///
/// Scripts are ordered by when they were added to identable, so that a new release does not change their
/// order. To show a list to people, sort it by [`code`](Self::code).
///
/// ```
/// use identable::{Script, UNICODE_18_0};
///
/// assert_eq!(UNICODE_18_0.script('ж'), Script::CYRILLIC);
/// assert_eq!("old-italic".parse(), Ok(Script::OLD_ITALIC));
/// assert_eq!("Qaai".parse(), Ok(Script::INHERITED));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Script(u8);

impl Script {
    const COUNT: usize = catalog::STARTS.len() - 1;

    /// The four-letter ISO 15924 code, which is also how the script is displayed.
    ///
    /// ```
    /// assert_eq!(identable::Script::GREEK.code(), "Grek");
    /// ```
    pub fn code(self) -> &'static str {
        self.aliases().get(..4).unwrap_or_default()
    }

    /// The long name, as Unicode spells it.
    ///
    /// ```
    /// assert_eq!(identable::Script::NEW_TAI_LUE.name(), "New_Tai_Lue");
    /// ```
    pub fn name(self) -> &'static str {
        self.aliases().split(' ').nth(1).unwrap_or_default()
    }

    fn aliases(self) -> &'static str {
        let Some(&[start, end]) =
            catalog::STARTS.get(self.0.into()..).and_then(<[u16]>::first_chunk)
        else {
            return "";
        };
        catalog::NAMES.get(start.into()..end.into()).unwrap_or_default()
    }

    /// The script whose code is `code`, for constants. Any other code does not compile.
    #[cfg(feature = "security")]
    pub(crate) const fn with_code(code: &str) -> Self {
        const fn first_four(text: &str, start: usize) -> u32 {
            u32::from_le_bytes(*text.as_bytes().split_at(start).1.first_chunk().unwrap())
        }
        let mut number = 0;
        while first_four(catalog::NAMES, catalog::STARTS[number] as usize) != first_four(code, 0) {
            number += 1;
        }
        Self(number as u8)
    }

    /// Whether the script takes its value from its context.
    pub(crate) fn is_contextual(self) -> bool {
        self == Self::COMMON || self == Self::INHERITED
    }
}

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

impl fmt::Debug for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

impl FromStr for Script {
    type Err = ParseScriptError;

    /// Finds a script by any of its names, matched loosely.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let has_name = |script: &Self| {
            script.aliases().split(' ').any(|name| crate::loose::matches(text, name))
        };
        ScriptSet::ALL.iter().find(has_name).ok_or(ParseScriptError(()))
    }
}

/// The error from parsing a text that is not the name or code of a script.
///
/// ```
/// assert!("Klingon".parse::<identable::Script>().is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseScriptError(());

impl fmt::Display for ParseScriptError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("not a script; write a code such as Latn or a name such as Latin")
    }
}

impl Error for ParseScriptError {}

/// How widely a script is used, and so how suitable it is for identifiers (UAX #31, section 2.4).
///
/// ```
/// use identable::{Script, ScriptUsage, UNICODE_18_0};
/// assert_eq!(UNICODE_18_0.script_usage(Script::GOTHIC), Some(ScriptUsage::Excluded));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ScriptUsage {
    /// In widespread modern use (UAX #31, table 5).
    Recommended,
    /// In modern use by smaller communities (UAX #31, table 7 and the former table 6).
    LimitedUse,
    /// Historic, liturgical or in very little use (UAX #31, table 4).
    Excluded,
}

/// One of a pair of brackets.
#[derive(Clone, Copy)]
pub(crate) struct Bracket {
    /// The pair's opening bracket, in NFD.
    pub opening: char,
    pub is_open: bool,
}

impl Bracket {
    pub fn of(table: &RangeMap<'_, u32>, c: char) -> Option<Self> {
        let entry = Some(table.get(c.into())).filter(|&entry| entry != 0)?;
        Some(Self { opening: char::from_u32(entry >> 1)?, is_open: entry & 1 != 0 })
    }
}

impl ScriptTables {
    #[inline(always)]
    pub fn script(&self, c: char) -> Script {
        Script(self.classes.script(c.into()))
    }

    #[inline(always)]
    pub fn extensions(&self, c: char) -> ScriptSet {
        ScriptSet::from_bits(self.classes.extensions(c.into()))
    }

    pub fn with_usage(&self, usage: ScriptUsage) -> ScriptSet {
        self.listed(usage as usize)
    }

    /// The scripts that are Moderately Restrictive beside Latin (UTS #39, section 5.2).
    #[cfg(feature = "security")]
    pub fn companions(&self) -> ScriptSet {
        self.listed(ScriptUsage::Excluded as usize + 1)
    }

    #[inline]
    fn listed(&self, place: usize) -> ScriptSet {
        let bits = self.usage.get(place * SCRIPT_CAPACITY / 64..).and_then(<[u64]>::first_chunk);
        bits.copied().map_or(ScriptSet::EMPTY, ScriptSet::from_bits)
    }
}

impl Unicode {
    /// Returns the Script of `c`.
    ///
    /// ```
    /// use identable::{Script, UNICODE_18_0};
    /// assert_eq!(UNICODE_18_0.script('a'), Script::LATIN);
    /// assert_eq!(UNICODE_18_0.script('1'), Script::COMMON);
    /// ```
    #[inline(always)]
    pub fn script(self, c: char) -> Script {
        self.tables().scripts.script(c)
    }

    /// Returns the Script_Extensions of `c`: the scripts that `c` is used with. For a character that can
    /// be used with any script, the set has only Common or only Inherited.
    ///
    /// ```
    /// use identable::{Script, ScriptSet, UNICODE_18_0};
    /// let prolonged_sound_mark = '\u{30FC}';
    /// assert_eq!(
    ///     UNICODE_18_0.script_extensions(prolonged_sound_mark),
    ///     ScriptSet::from([Script::HIRAGANA, Script::KATAKANA]),
    /// );
    /// ```
    #[inline(always)]
    pub fn script_extensions(self, c: char) -> ScriptSet {
        self.tables().scripts.extensions(c)
    }

    /// Returns how widely `script` is used, by the tables of UAX #31. Returns `None` for Braille,
    /// Unknown, a writing system such as Jpan, and a script that this release lacks.
    ///
    /// Unicode publishes no data file for these tables, so the answer is derived from the Identifier_Type
    /// of the characters whose Script_Extensions is `script` alone. That data has twice lagged behind the
    /// standard's text. This method returns Limited Use for Mongolian in 11.0 to 12.1 and for Gunjala
    /// Gondi in 11.0 to 16.0, where UAX #31 lists them as Excluded.
    ///
    /// ```
    /// use identable::{Script, ScriptUsage, UNICODE_18_0};
    /// assert_eq!(UNICODE_18_0.script_usage(Script::BOPOMOFO), Some(ScriptUsage::LimitedUse));
    /// assert_eq!(UNICODE_18_0.script_usage(Script::BRAILLE), None);
    /// ```
    #[inline(always)]
    pub fn script_usage(self, script: Script) -> Option<ScriptUsage> {
        let usages = [ScriptUsage::Recommended, ScriptUsage::LimitedUse, ScriptUsage::Excluded];
        let tables = self.tables().scripts;
        usages.into_iter().find(|&usage| tables.with_usage(usage).contains(script))
    }

    /// Returns the scripts whose [`script_usage`](Self::script_usage) is `usage`.
    ///
    /// ```
    /// use identable::{ScriptUsage, UNICODE_18_0};
    /// assert_eq!(UNICODE_18_0.scripts_with_usage(ScriptUsage::Recommended).len(), 30);
    /// ```
    #[inline(always)]
    pub fn scripts_with_usage(self, usage: ScriptUsage) -> ScriptSet {
        self.tables().scripts.with_usage(usage)
    }
}
