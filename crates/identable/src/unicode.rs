//! [`Unicode`], the handle through which all the tables of one release are reached.

use core::{error::Error, fmt, str::FromStr};

use identable_core::{IdentifierTrie, Lookup, RangeSet};

use crate::releases::{ENABLED, TABLES};

/// One Unicode release: its data and its rules.
///
/// Use a constant to choose the release at compile time, or parse a version to choose it at run time.
/// Either way you get the same small `Copy` type. Releases compare by version.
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

/// References to all the tables of one release.
///
/// Every method of [`Unicode`] is a small inlined wrapper that passes on only the fields that it needs.
/// If the release is a constant, the compiler optimizes this struct away and the linker drops the unused
/// tables. So never capture `self` in a closure: if the closure is not inlined, it keeps every table
/// linked.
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

/// Builds the [`Tables`] of the table crate `$tables`.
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

/// Implements equality, ordering and hashing for `$type` by the result of its method `$key`.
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

    /// If only one release is enabled, a `Unicode` holds no pointer and this function returns a constant.
    /// Then even a type that stores a `Unicode`, such as `Checker`, links only the tables that the
    /// program uses.
    #[inline(always)]
    pub(crate) const fn tables(self) -> &'static Tables {
        match self.0.as_slice() {
            [own] => own,
            _ => const { TABLES[0] },
        }
    }

    /// The releases whose features are enabled, oldest first.
    ///
    /// ```
    /// assert_eq!(identable::Unicode::releases().last(), Some(&identable::UNICODE_18_0));
    /// ```
    pub const fn releases() -> &'static [Self] {
        ENABLED
    }

    /// The release's version, as `(major, minor, update)`.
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

    /// Finds an enabled release by its version, written as `16`, `16.0` or `16.0.0`.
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

/// The error from parsing a text that does not name an enabled release. The message lists the enabled
/// releases.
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
