//! The handle on one release.

use core::{error::Error, fmt, str::FromStr};

use identable_core::{IdentifierTrie, Lookup, RangeSet};

use crate::releases::{ENABLED, TABLES};

/// One Unicode release: its data and its rules.
///
/// It is the same small `Copy` type whether it is chosen at compile time or at run time. Releases
/// compare by version.
///
/// ```
/// use identable::{UNICODE_18_0, Unicode};
///
/// const PINNED: Unicode = UNICODE_18_0;
/// let chosen: Unicode = "18.0".parse()?; // or "18", or "18.0.0"
/// assert_eq!(chosen, PINNED);
/// assert_eq!(chosen.to_string(), "18.0.0");
/// # Ok::<(), identable::ParseUnicodeError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Unicode([&'static Tables; (TABLES.len() > 1) as usize]);

/// Every method of [`Unicode`] is an inlined shim that hands on only the fields it needs. With a
/// constant release the compiler folds this struct away, and the linker drops the other tables.
/// So no closure may capture `self`: one that is not inlined would keep them all.
#[allow(missing_debug_implementations)]
pub struct Tables {
    pub version: (u8, u8, u8),
    pub rules: &'static identable_core::Rules,
    pub xid: &'static IdentifierTrie<'static>,
    pub id: &'static IdentifierTrie<'static>,
    pub pattern_syntax: RangeSet<'static>,
    pub pattern_white_space: RangeSet<'static>,
    pub general_category: &'static Lookup<'static, u8>,
    pub hashtag_extras: RangeSet<'static>,
    pub default_ignorable: RangeSet<'static>,
    pub allowed: RangeSet<'static>,
    #[cfg(feature = "scripts")]
    pub(crate) scripts: &'static crate::script::ScriptTables,
    #[cfg(feature = "normalization")]
    pub(crate) normalization: crate::normalization::NormalizationTables,
    #[cfg(feature = "security")]
    pub(crate) security: crate::security::SecurityTables,
    #[cfg(feature = "idna")]
    pub(crate) idna: crate::idna::IdnaTables,
    #[cfg(feature = "precis")]
    pub(crate) precis: crate::precis::PrecisTables,
    #[cfg(feature = "_source")]
    pub source: &'static identable_core::SourceTables<'static>,
}

/// The [`Tables`] of the crate `$tables`.
macro_rules! tables {
    ($tables:ident) => {
        &crate::unicode::Tables {
            version: $tables::VERSION,
            rules: &$tables::RULES,
            xid: &$tables::base::XID,
            id: &$tables::base::ID,
            pattern_syntax: $tables::base::PATTERN_SYNTAX,
            pattern_white_space: $tables::base::PATTERN_WHITE_SPACE,
            general_category: &$tables::base::GENERAL_CATEGORY,
            hashtag_extras: $tables::base::HASHTAG_EXTRAS,
            default_ignorable: $tables::base::DEFAULT_IGNORABLE,
            allowed: $tables::base::ALLOWED,
            #[cfg(feature = "scripts")]
            scripts: &crate::script::ScriptTables {
                classes: &$tables::scripts::SCRIPTS,
                usage: $tables::scripts::USAGE,
                brackets: &$tables::scripts::BRACKETS,
            },
            #[cfg(feature = "normalization")]
            normalization: crate::normalization::NormalizationTables {
                canonical: &$tables::normalization::CANONICAL,
                compatibility: &$tables::normalization::COMPATIBILITY,
                #[cfg(feature = "security")]
                compatibility_mappings: &{ $tables::normalization::COMPATIBILITY.mappings },
                nfkc_casefold: &$tables::normalization::NFKC_CASEFOLD,
                compositions: &$tables::normalization::COMPOSITIONS,
                simple_folds: &$tables::normalization::SIMPLE_FOLDS,
                full_folds: &$tables::normalization::FULL_FOLDS,
            },
            #[cfg(feature = "security")]
            security: crate::security::SecurityTables {
                identifier_types: &$tables::security::IDENTIFIER_TYPES,
                composites: &$tables::security::COMPOSITES,
                allowed_composites: &$tables::security::ALLOWED_COMPOSITES,
                levels: &$tables::security::LEVELS,
                bidi_classes: &$tables::security::BIDI_CLASSES,
                mirrors: &$tables::security::MIRRORS,
                skeletons: &$tables::security::SKELETONS,
                contexts: &$tables::security::CONTEXTS,
                cases: &$tables::security::CASES,
                twins: $tables::security::TWINS,
                graphemes: &$tables::security::GRAPHEMES,
                spellings: &$tables::security::SPELLINGS,
                variants: &$tables::security::VARIANTS,
                zeros: $tables::security::ZEROS,
                intentional: $tables::security::INTENTIONAL,
            },
            #[cfg(feature = "idna")]
            idna: crate::idna::IdnaTables {
                traits: &$tables::idna::TRAITS,
                folds: &{ $tables::normalization::NFKC_CASEFOLD.mappings },
                joining: &$tables::idna::JOINING,
                exceptions: $tables::idna::EXCEPTIONS,
                readings: &$tables::idna::READINGS,
            },
            #[cfg(feature = "precis")]
            precis: crate::precis::PrecisTables {
                flags: &$tables::precis::PRECIS,
                widths: &$tables::precis::WIDTHS,
            },
            #[cfg(feature = "_source")]
            source: &$tables::source::SOURCE,
        }
    };
}

/// Makes the values of `$type` compare and hash as the result of their method `$key` does.
macro_rules! compare_by {
    ($type:ty, $key:ident) => {
        impl PartialEq for $type {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.$key() == other.$key()
            }
        }

        impl Eq for $type {}

        impl PartialOrd for $type {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl Ord for $type {
            #[inline]
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                self.$key().cmp(&other.$key())
            }
        }

        impl core::hash::Hash for $type {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                self.$key().hash(state);
            }
        }
    };
}

impl Unicode {
    pub(crate) const NEWEST: Self = Self::new(TABLES[TABLES.len() - 1]);

    pub(crate) const fn new(tables: &'static Tables) -> Self {
        Self([tables; (TABLES.len() > 1) as usize])
    }

    /// Where only one release is on, a `Unicode` holds no pointer and this is a constant. So even a
    /// type that stores one, such as `Checker`, links only the tables that its callers reach.
    #[inline(always)]
    pub(crate) const fn tables(self) -> &'static Tables {
        match self.0.as_slice() {
            [own] => own,
            _ => const { TABLES[0] },
        }
    }

    /// The releases whose features are on, oldest first.
    ///
    /// ```
    /// assert_eq!(identable::Unicode::releases().last(), Some(&identable::UNICODE_18_0));
    /// ```
    pub const fn releases() -> &'static [Self] {
        ENABLED
    }

    /// The release's number.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.version(), (18, 0, 0));
    /// ```
    #[inline(always)]
    pub const fn version(self) -> (u8, u8, u8) {
        self.tables().version
    }
}

compare_by!(Unicode, version);

impl fmt::Display for Unicode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (major, minor, update) = self.version();
        write!(f, "{major}.{minor}.{update}")
    }
}

impl fmt::Debug for Unicode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Unicode({self})")
    }
}

impl FromStr for Unicode {
    type Err = ParseUnicodeError;

    /// Finds the release `16`, `16.0` or `16.0.0` among those that are on.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let version = parse_version(text);
        let release = ENABLED.iter().find(|release| Some(release.version()) == version);
        release.copied().ok_or(ParseUnicodeError { version })
    }
}

pub(crate) fn parse_version(text: &str) -> Option<(u8, u8, u8)> {
    let mut parts = text.split('.');
    let mut next = || parts.next().map_or(Some(0), |part| part.parse().ok());
    let version = (next()?, next()?, next()?);
    (parts.next().is_none() && !text.contains('+')).then_some(version)
}

/// A text that names no release that is on. Its message lists those that are.
///
/// ```
/// let error = "4.1".parse::<identable::Unicode>().unwrap_err();
/// assert!(error.to_string().starts_with("Unicode 4.1.0 is not in this build"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseUnicodeError {
    version: Option<(u8, u8, u8)>,
}

impl fmt::Display for ParseUnicodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.version {
            #[cfg(feature = "_early")]
            Some(version) if crate::early::is_on(version) => f.write_str(crate::early::LACKS)?,
            Some((major, minor, update)) => {
                write!(f, "Unicode {major}.{minor}.{update} is not in this build")?
            }
            None => f.write_str("not a Unicode version")?,
        }
        let mut separator = "; choose from ";
        for release in ENABLED {
            let (major, minor, _) = release.version();
            write!(f, "{separator}{major}.{minor}")?;
            separator = ", ";
        }
        Ok(())
    }
}

impl Error for ParseUnicodeError {}
