//! A skeleton as a key that can be stored.

use alloc::{borrow::Cow, string::String, vec::Vec};
use core::{
    error::Error,
    fmt,
    str::{self, FromStr},
};

use super::sink::Inline;
use crate::unicode::parse_version;

/// A key for how a string looks: the string with each character replaced by the one that it looks like.
/// Use a skeleton only for comparing, and never show it.
///
/// A skeleton records its Unicode release, and skeletons of different releases are never equal. Unicode's
/// data changes, so compute your stored keys again when you upgrade. A skeleton does not record which
/// function made it, so compare only keys that come from the same function.
///
/// To store a skeleton, use `to_string`, and read it back with `parse`. The stored form is the release, a
/// colon and the bytes in hexadecimal, so that no database collation can confuse two keys. Later versions
/// will still parse this form, even in a build without that release. The feature `serde` uses the same
/// form.
///
/// ```
/// use identable::{Skeleton, UNICODE_18_0};
///
/// let key = UNICODE_18_0.skeleton("m1");
/// assert_eq!(key.to_string(), "18.0.0:726e6c");
/// assert_eq!("18.0.0:726e6c".parse::<Skeleton>()?, key);
/// # Ok::<(), identable::ParseSkeletonError>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Skeleton {
    version: (u8, u8, u8),
    bytes: Bytes,
}

#[derive(Clone)]
enum Bytes {
    Short(Inline),
    Long(Vec<u8>),
}

impl Bytes {
    #[inline]
    fn get(&self) -> &[u8] {
        match self {
            Self::Short(inline) => inline.get().unwrap_or_default(),
            Self::Long(bytes) => bytes,
        }
    }
}

compare_by!(Bytes, get);

impl Skeleton {
    pub(crate) fn new(version: (u8, u8, u8), bytes: Vec<u8>) -> Self {
        Self { version, bytes: Bytes::Long(bytes) }
    }

    /// `None` if the skeleton did not fit.
    #[inline]
    pub(super) fn inline(version: (u8, u8, u8), bytes: Inline) -> Option<Self> {
        bytes.get().is_some().then_some(Self { version, bytes: Bytes::Short(bytes) })
    }

    /// The skeleton's UTF-8, without its release.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.skeleton("m1").as_bytes(), b"rnl");
    /// ```
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get()
    }

    /// The version of the release that the skeleton was computed with.
    ///
    /// ```
    /// let stored: identable::Skeleton = "16.0.0:61".parse()?;
    /// let is_stale = stored.version() != identable::UNICODE_18_0.version();
    /// assert!(is_stale);
    /// # Ok::<(), identable::ParseSkeletonError>(())
    /// ```
    pub fn version(&self) -> (u8, u8, u8) {
        self.version
    }

    pub(crate) fn text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(self.as_bytes())
    }
}

impl fmt::Display for Skeleton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (major, minor, update) = self.version;
        write!(f, "{major}.{minor}.{update}:")?;
        let digit = |nibble: u8| b"0123456789abcdef"[usize::from(nibble)];
        self.as_bytes().chunks(64).try_for_each(|bytes| {
            let mut pairs = [[0; 2]; 64];
            for (pair, byte) in pairs.iter_mut().zip(bytes) {
                *pair = [digit(byte >> 4), digit(byte & 0xF)];
            }
            f.write_str(str::from_utf8(pairs[..bytes.len()].as_flattened()).unwrap_or_default())
        })
    }
}

impl fmt::Debug for Skeleton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Skeleton")
            .field("version", &self.version)
            .field("text", &self.text())
            .finish()
    }
}

impl FromStr for Skeleton {
    type Err = ParseSkeletonError;

    fn from_str(stored: &str) -> Result<Self, Self::Err> {
        let parse = || {
            let (version, hex) = stored.split_once(':')?;
            let digit = |byte: u8| char::from(byte).to_digit(16).map(|digit| digit as u8);
            let byte = |pair: &[u8]| Some(digit(pair[0])? << 4 | digit(*pair.get(1)?)?);
            let text =
                String::from_utf8(hex.as_bytes().chunks(2).map(byte).collect::<Option<_>>()?);
            Some(Self::new(parse_version(version)?, text.ok()?.into_bytes()))
        };
        parse().ok_or(ParseSkeletonError(()))
    }
}

/// The error from parsing a text that is not a stored [`Skeleton`].
///
/// ```
/// assert!("paypal".parse::<identable::Skeleton>().is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseSkeletonError(());

impl fmt::Display for ParseSkeletonError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "not a stored skeleton, which looks like 18.0.0:726e6c; compute it again from its name",
        )
    }
}

impl Error for ParseSkeletonError {}

#[cfg(feature = "serde")]
impl serde::Serialize for Skeleton {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Skeleton {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}
