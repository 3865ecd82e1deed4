//! PRECIS, the IETF's rules for usernames, passwords and nicknames (RFC 8264, 8265 and 8266).

mod mapping;
mod validity;

use alloc::string::String;
use core::{error::Error, fmt, ops::Range, str::FromStr};

use identable_core::{Lookup, RangeMap};

use crate::Unicode;

/// The rules are applied again until nothing changes, at most this often (RFC 8264, section 7).
const MOST_REPEATS: usize = 3;

pub(crate) struct PrecisTables {
    pub flags: &'static Lookup<'static, u8>,
    pub widths: &'static RangeMap<'static, u32>,
}

/// One of the PRECIS profiles that the IETF has registered. It is displayed as its name.
///
/// ```
/// assert_eq!("opaque-string".parse(), Ok(identable::PrecisProfile::OpaqueString));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PrecisProfile {
    /// Usernames that are mapped to lower case. Spaces and non-ASCII symbols are refused (RFC 8265,
    /// section 3.3).
    UsernameCaseMapped,
    /// Usernames that keep their case, and are compared case-sensitively (RFC 8265, section 3.4).
    UsernameCasePreserved,
    /// Passwords (RFC 8265, section 4.2).
    OpaqueString,
    /// Nicknames, which keep their case but are compared case-insensitively (RFC 8266).
    Nickname,
}

impl PrecisProfile {
    const ALL: [Self; 4] =
        [Self::UsernameCaseMapped, Self::UsernameCasePreserved, Self::OpaqueString, Self::Nickname];

    const fn name(self) -> &'static str {
        match self {
            Self::UsernameCaseMapped => "username-case-mapped",
            Self::UsernameCasePreserved => "username-case-preserved",
            Self::OpaqueString => "opaque-string",
            Self::Nickname => "nickname",
        }
    }

    const fn is_for_usernames(self) -> bool {
        matches!(self, Self::UsernameCaseMapped | Self::UsernameCasePreserved)
    }
}

/// Prepares and compares usernames, passwords or nicknames by the IETF's PRECIS rules, in one Unicode
/// release. PRECIS does nothing about look-alikes.
///
/// ```
/// use identable::{Precis, PrecisProfile, UNICODE_18_0};
///
/// let usernames = Precis::new(UNICODE_18_0, PrecisProfile::UsernameCaseMapped);
/// assert_eq!(usernames.enforce("Ｊüliet")?, "jüliet");
/// assert!(usernames.enforce("henry Ⅳ").is_err());
/// # Ok::<(), identable::PrecisError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Precis {
    unicode: Unicode,
    profile: PrecisProfile,
}

impl Precis {
    /// Combines the rules of `profile` with the data of `unicode`. [`Precis`] has an example.
    pub const fn new(unicode: Unicode, profile: PrecisProfile) -> Self {
        Self { unicode, profile }
    }

    /// Returns the form of `text` to store and to send. The code points are checked after all the
    /// mappings, as RFC 8264 specifies.
    ///
    /// ```
    /// use identable::{Precis, PrecisProfile, UNICODE_18_0};
    /// let nicknames = Precis::new(UNICODE_18_0, PrecisProfile::Nickname);
    /// assert_eq!(nicknames.enforce(" Richard  Ⅳ ")?, "Richard IV");
    /// # Ok::<(), identable::PrecisError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the profile refuses `text`.
    pub fn enforce(&self, text: &str) -> Result<String, PrecisError> {
        self.apply(text, self.profile == PrecisProfile::UsernameCaseMapped)
    }

    /// Returns the form of `text` to compare. It differs from the result of [`enforce`](Self::enforce)
    /// only for nicknames.
    ///
    /// ```
    /// use identable::{Precis, PrecisProfile, UNICODE_18_0};
    /// let nicknames = Precis::new(UNICODE_18_0, PrecisProfile::Nickname);
    /// assert_eq!(nicknames.comparison_form("Richard Ⅳ")?, "richard iv");
    /// # Ok::<(), identable::PrecisError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the profile refuses `text`.
    pub fn comparison_form(&self, text: &str) -> Result<String, PrecisError> {
        self.apply(
            text,
            matches!(self.profile, PrecisProfile::UsernameCaseMapped | PrecisProfile::Nickname),
        )
    }

    /// Reports whether two texts have the same comparison form. This does not run in constant time, so
    /// for passwords compare hashes instead.
    ///
    /// ```
    /// use identable::{Precis, PrecisProfile, UNICODE_18_0};
    /// let usernames = Precis::new(UNICODE_18_0, PrecisProfile::UsernameCaseMapped);
    /// assert!(usernames.compare("Juliet", "JULIET")? && !usernames.compare("fuß", "fuss")?);
    /// # Ok::<(), identable::PrecisError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the profile refuses either text.
    pub fn compare(&self, one: &str, other: &str) -> Result<bool, PrecisError> {
        Ok(self.comparison_form(one)? == self.comparison_form(other)?)
    }

    fn apply(&self, text: &str, lowers: bool) -> Result<String, PrecisError> {
        let mut result = self.mapped(text, lowers);
        let is_stable = result == text
            || (0..MOST_REPEATS).any(|_| {
                let again = self.mapped(&result, lowers);
                core::mem::replace(&mut result, again) == result
            });
        match if is_stable { self.fault(&result) } else { Some(Fault::Unstable) } {
            None => Ok(result),
            Some(fault) => Err(PrecisError {
                fault,
                range: self.origin(text, fault, lowers).unwrap_or(0..text.len()),
            }),
        }
    }

    /// The character of `text` that `fault` comes from, if only one can be.
    fn origin(&self, text: &str, fault: Fault, lowers: bool) -> Option<Range<usize>> {
        let (Fault::Disallowed(culprit) | Fault::Misplaced(culprit)) = fault else { return None };
        let mut places = text.match_indices(|c: char| {
            c == culprit || self.mapped(c.encode_utf8(&mut [0; 4]), lowers).contains(culprit)
        });
        let (at, first) = places.next()?;
        (fault == Fault::Disallowed(culprit) || places.next().is_none())
            .then(|| at..at + first.len())
    }

    fn has(&self, c: char, flags: u8) -> bool {
        self.unicode.tables().precis.flags.get(c.into()) & flags != 0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    Empty,
    Disallowed(char),
    Misplaced(char),
    Direction,
    Unstable,
}

/// The reason why a PRECIS profile refuses a text. The error converts into a [`Problem`](crate::Problem).
///
/// ```
/// use identable::{Precis, PrecisProfile, UNICODE_18_0};
/// let error = Precis::new(UNICODE_18_0, PrecisProfile::UsernameCaseMapped).enforce("a b").unwrap_err();
/// assert_eq!((error.to_string(), error.range()), ("the character U+0020 is not allowed".into(), 1..2));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrecisError {
    fault: Fault,
    range: Range<usize>,
}

impl PrecisError {
    /// The byte range of the character at fault in the original text. The range is the whole text if no
    /// single character is at fault. [`PrecisError`] has an example.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }
}

impl fmt::Display for PrecisError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.fault {
            Fault::Empty => f.write_str("the text cannot be empty"),
            Fault::Disallowed(c) => write!(f, "the character U+{:04X} is not allowed", u32::from(c)),
            Fault::Misplaced(c) => write!(f, "the character U+{:04X} is not allowed beside these others", u32::from(c)),
            Fault::Direction => f.write_str(
                "a name with right-to-left letters must start with one, end with one or a digit, and have no left-to-right letter",
            ),
            Fault::Unstable => f.write_str("the text has no stable form"),
        }
    }
}

impl Error for PrecisError {}

impl fmt::Display for PrecisProfile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for PrecisProfile {
    type Err = ParsePrecisProfileError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::ALL
            .into_iter()
            .find(|profile| profile.name() == name)
            .ok_or(ParsePrecisProfileError(()))
    }
}

/// The error from parsing a text that is not the name of a PRECIS profile. The message lists the
/// profiles.
///
/// ```
/// assert!("password".parse::<identable::PrecisProfile>().unwrap_err().to_string().contains("opaque-string"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParsePrecisProfileError(());

impl fmt::Display for ParsePrecisProfileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "not a profile of PRECIS; choose from {}",
            PrecisProfile::ALL.map(PrecisProfile::name).join(", ")
        )
    }
}

impl Error for ParsePrecisProfileError {}
