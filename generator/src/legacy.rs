//! The files of UTS #39, revision 1: the security data of 2006, and the UCD that it goes with.

use std::collections::BTreeMap;

use crate::{Result, Version, release::Location, sources, ucd::DataFile};

/// What the xtask calls this data, and its folder among the table crates and in the cache.
pub const NAME: &str = "uts39-2006";

/// No header says so, but the confusables have characters of 5.0, and the profile clashes with 5.1.
pub const UCD: Version = Version::new(5, 0);

/// What the headers of the security files say.
const SECURITY: Version = Version::new(2, 0);

/// One of the files.
///
/// ```
/// use identable_generator::legacy::File;
/// assert!(File::ALL.iter().any(|file| file.name() == "confusablesWholeScript.txt"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum File {
    /// One of the UCD, at this path in its archive.
    Ucd(&'static str),
    /// One of `security/revision-02`.
    Security(&'static str),
    /// The `idnchars.txt` of July 2005. The text needs two types that the file of 2006 dropped.
    IdnInput,
}

impl File {
    pub(crate) const CORE_PROPERTIES: Self = Self::Ucd("DerivedCoreProperties.txt");
    pub(crate) const PROPERTY_ALIASES: Self = Self::Ucd("PropertyAliases.txt");
    pub(crate) const VALUE_ALIASES: Self = Self::Ucd("PropertyValueAliases.txt");
    pub(crate) const SCRIPTS: Self = Self::Ucd("Scripts.txt");
    pub(crate) const UNICODE_DATA: Self = Self::Ucd("UnicodeData.txt");
    pub(crate) const WORD_BREAK: Self = Self::Ucd("auxiliary/WordBreakProperty.txt");
    pub(crate) const CONFUSABLES: Self = Self::Security("confusables.txt");
    pub(crate) const WHOLE_SCRIPT: Self = Self::Security("confusablesWholeScript.txt");
    pub(crate) const IDN_CHARS: Self = Self::Security("idnchars.txt");
    pub(crate) const MODIFICATIONS: Self = Self::Security("xidmodifications.txt");

    /// The files that are read, to generate the tables or to verify them.
    pub const ALL: [Self; 12] = [
        Self::CORE_PROPERTIES,
        Self::Ucd("NormalizationTest.txt"),
        Self::PROPERTY_ALIASES,
        Self::VALUE_ALIASES,
        Self::SCRIPTS,
        Self::UNICODE_DATA,
        Self::WORD_BREAK,
        Self::CONFUSABLES,
        Self::WHOLE_SCRIPT,
        Self::IDN_CHARS,
        Self::MODIFICATIONS,
        Self::IdnInput,
    ];

    /// The file's name, as the cache and the lock know it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ucd(path) => path.rsplit_once('/').map_or(path, |(_, name)| name),
            Self::Security(name) => name,
            Self::IdnInput => "idnchars-2005.txt",
        }
    }

    /// Where the file is published.
    pub fn location(self) -> Location {
        match self {
            Self::Ucd(path) => Location::Archive(path),
            Self::Security(name) => Location::Loose(format!("security/revision-02/{name}")),
            Self::IdnInput => Location::BesidePublic("reports/tr36/data/idnchars.txt"),
        }
    }

    /// The version that the file's own header states, if it has one.
    pub fn header_version(self) -> Option<Version> {
        match self {
            Self::UNICODE_DATA | Self::IdnInput => None,
            Self::Ucd(_) => Some(UCD),
            Self::Security(_) => Some(SECURITY),
        }
    }
}

/// The text of the files.
#[derive(Debug, Default)]
pub struct Sources(pub BTreeMap<File, String>);

impl Sources {
    pub(crate) fn file(&self, file: File) -> Result<DataFile<'_>> {
        sources::supplied(format!("{NAME}/{}", file.name()), self.0.get(&file))
    }
}
