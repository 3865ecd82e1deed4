use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// The number of a Unicode release. Every release since 4.1 has had 0 as its third part.
///
/// ```
/// use identable_generator::Version;
/// let version: Version = "15.1".parse()?;
/// assert_eq!(version.to_string(), "15.1.0");
/// assert_eq!(version.feature(), "unicode-15-1");
/// # Ok::<(), identable_generator::ParseVersionError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Version {
    /// The 15 of 15.1.
    pub major: u8,
    /// The 1 of 15.1.
    pub minor: u8,
}

impl Version {
    /// Makes the version `major.minor.0`.
    pub const fn new(major: u8, minor: u8) -> Self {
        Self { major, minor }
    }

    /// The two-part form, `15.1`.
    pub fn short(self) -> String {
        format!("{}.{}", self.major, self.minor)
    }

    /// The runtime's feature, which also names the table crate's folder: `unicode-15-1`.
    pub fn feature(self) -> String {
        format!("unicode-{}-{}", self.major, self.minor)
    }

    /// The table crate's package, `identable-unicode-15-1`.
    pub fn package(self) -> String {
        format!("identable-{}", self.feature())
    }

    /// The runtime's constant, `UNICODE_15_1`.
    pub fn constant(self) -> String {
        format!("UNICODE_{}_{}", self.major, self.minor)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}.0", self.major, self.minor)
    }
}

/// A text that is not the number of a Unicode release.
#[derive(Debug, thiserror::Error)]
#[error("{0:?} is not a Unicode version; write one as 17, 17.0 or 17.0.0")]
pub struct ParseVersionError(String);

impl FromStr for Version {
    type Err = ParseVersionError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = |part: &str| part.parse().ok().filter(|_| !part.starts_with('+'));
        match text.split('.').map(number).collect::<Option<Vec<u8>>>().as_deref() {
            Some(&[major]) => Ok(Self::new(major, 0)),
            Some(&[major, minor] | &[major, minor, 0]) => Ok(Self::new(major, minor)),
            _ => Err(ParseVersionError(text.to_owned())),
        }
    }
}

impl TryFrom<String> for Version {
    type Error = ParseVersionError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

impl From<Version> for String {
    fn from(version: Version) -> Self {
        version.to_string()
    }
}
