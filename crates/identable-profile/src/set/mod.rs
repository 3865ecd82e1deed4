//! Sets of characters, the notation for them, and maps from characters to a property's values.

mod directory;
mod map;
mod parser;
mod property;

use std::{
    collections::BTreeSet,
    error::Error,
    fmt::{self, Write},
    ops::{BitAnd, BitOr, Range, RangeInclusive, Sub},
};

use identable::{Unicode, policy::CharSet};
use identable_generator::CodePointSet;

pub use map::{CharMap, MapValue};
pub(crate) use map::{Class, Content};
pub(crate) use property::Absent;

/// A set of code points and strings, written in the UnicodeSet notation of Unicode's standards.
///
/// | Notation | Meaning |
/// |---|---|
/// | `[a-z_]` | characters and ranges; white space is ignored |
/// | `[^a-z]` | all other code points, and no strings |
/// | `[[a-z][0-9]]`, `[\p{L}&\p{Greek}]`, `[\p{L}-[a-z]]` | union, intersection and difference, from left to right |
/// | `[{ch}]` | a string |
/// | `\u00E9`, `\U0001F600`, `\x{E9}`, `\xE9`, `\t`, `\-` | escapes |
/// | `\p{Script=Greek}`, `[:sc=Grek:]` | a property's value, by any alias, matched loosely |
/// | `\P{Lu}`, `[:^Lu:]`, `\p{gc≠Lu}` | its complement |
/// | `\p{Lu}`, `\p{Greek}`, `\p{XID_Start}` | a category, a script, a binary property |
/// | `\p{Any}`, `\p{ASCII}`, `\p{Assigned}` | what they say |
/// | `[:alnum:]`, `[:xdigit:]`, `[:word:]` | the POSIX classes, as UTS #18 extends them to all scripts |
///
/// The Age property is cumulative, so an age also matches the characters of all earlier releases. A
/// character can have several values of Script_Extensions and Identifier_Type, and matches each of them.
/// It is an error to use a property that the release does not have. An expression may be up to 64 KiB
/// long, and nested up to 64 levels deep.
///
/// Unlike in ICU, `$` is an ordinary character, and an unknown escape such as `\d` is an error.
///
/// ```
/// use identable_profile::UnicodeSet;
///
/// let set = UnicodeSet::parse(r"[\p{Lu} & [:ASCII:] - [A-W] {ch}]", identable::UNICODE_18_0)?;
/// assert_eq!(set.to_string(), "[X-Z{ch}]");
/// # Ok::<(), identable_profile::ParseUnicodeSetError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct UnicodeSet {
    pub(crate) code_points: CodePointSet,
    /// None of them is a single character.
    pub(crate) strings: BTreeSet<String>,
}

impl UnicodeSet {
    /// Evaluates `expression` with the properties of `unicode`.
    ///
    /// ```
    /// let set = identable_profile::UnicodeSet::parse(r"[\p{ASCII}&\p{Nd}]", identable::UNICODE_18_0)?;
    /// assert_eq!(set.to_string(), "[0-9]");
    /// # Ok::<(), identable_profile::ParseUnicodeSetError>(())
    /// ```
    pub fn parse(expression: &str, unicode: Unicode) -> Result<Self, ParseUnicodeSetError> {
        parser::parse(expression, unicode, Absent::IsError)
    }

    pub(crate) fn parse_with(
        expression: &str,
        unicode: Unicode,
        absent: Absent,
    ) -> Result<Self, ParseUnicodeSetError> {
        parser::parse(expression, unicode, absent)
    }

    /// Evaluates an expression of our own.
    pub(crate) fn known(expression: &str, unicode: Unicode) -> Self {
        Self::parse_with(expression, unicode, Absent::IsEmpty)
            .expect("every release has these properties")
    }

    /// Reports whether the set has the character `c`.
    ///
    /// ```
    /// let greek = identable_profile::UnicodeSet::parse(r"\p{Greek}", identable::UNICODE_18_0)?;
    /// assert!(greek.contains('λ'));
    /// # Ok::<(), identable_profile::ParseUnicodeSetError>(())
    /// ```
    pub fn contains(&self, c: char) -> bool {
        self.code_points.contains(c.into())
    }

    /// The number of code points in the set. Strings are not counted.
    ///
    /// ```
    /// let set = identable_profile::UnicodeSet::parse(r"[a-c{ch}]", identable::UNICODE_18_0)?;
    /// assert_eq!(set.code_point_count(), 3);
    /// # Ok::<(), identable_profile::ParseUnicodeSetError>(())
    /// ```
    pub fn code_point_count(&self) -> usize {
        self.code_points.len()
    }

    /// Reports whether the set has no code point and no string.
    ///
    /// ```
    /// let set = identable_profile::UnicodeSet::parse(r"[[a]&[b]]", identable::UNICODE_18_0)?;
    /// assert!(set.is_empty());
    /// # Ok::<(), identable_profile::ParseUnicodeSetError>(())
    /// ```
    pub fn is_empty(&self) -> bool {
        self.code_points.is_empty() && self.strings.is_empty()
    }

    /// The code points, as sorted ranges. The bounds are numbers because a set may contain surrogates,
    /// which are not valid `char` values.
    ///
    /// ```
    /// let set = identable_profile::UnicodeSet::parse("[a-cb-f]", identable::UNICODE_18_0)?;
    /// assert!(set.ranges().eq([0x61..=0x66]));
    /// # Ok::<(), identable_profile::ParseUnicodeSetError>(())
    /// ```
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<u32>> {
        self.code_points.ranges()
    }

    /// The code points that are not surrogates, in order.
    ///
    /// ```
    /// let set = identable_profile::UnicodeSet::parse(r"[ba{ch}]", identable::UNICODE_18_0)?;
    /// assert!(set.chars().eq(['a', 'b']));
    /// # Ok::<(), identable_profile::ParseUnicodeSetError>(())
    /// ```
    pub fn chars(&self) -> impl Iterator<Item = char> {
        self.code_points.iter().filter_map(char::from_u32)
    }

    /// The strings, in order.
    ///
    /// ```
    /// let set = identable_profile::UnicodeSet::parse(r"[ba{ch}]", identable::UNICODE_18_0)?;
    /// assert!(set.strings().eq(["ch"]));
    /// # Ok::<(), identable_profile::ParseUnicodeSetError>(())
    /// ```
    pub fn strings(&self) -> impl Iterator<Item = &str> {
        self.strings.iter().map(String::as_str)
    }

    pub(crate) fn of(code_points: CodePointSet) -> Self {
        Self { code_points, strings: BTreeSet::new() }
    }

    pub(crate) fn to_char_set(&self) -> CharSet {
        CharSet::copied(self.code_points.flips())
    }

    pub(crate) fn without_surrogates(&self) -> Self {
        self - &Self::of(CodePointSet::from_iter([0xD800..=0xDFFF]))
    }

    fn complement(&self) -> Self {
        Self::of(!&self.code_points)
    }
}

macro_rules! operators {
    ($($name:ident $method:ident,)*) => {$(
        impl $name for &UnicodeSet {
            type Output = UnicodeSet;

            fn $method(self, other: Self) -> UnicodeSet {
                UnicodeSet { code_points: self.code_points.$method(&other.code_points), strings: self.strings.$method(&other.strings) }
            }
        }
    )*};
}

operators! {
    BitOr bitor,
    BitAnd bitand,
    Sub sub,
}

impl FromIterator<char> for UnicodeSet {
    fn from_iter<I: IntoIterator<Item = char>>(chars: I) -> Self {
        Self::of(chars.into_iter().map(u32::from).collect())
    }
}

/// Writes the set as an ASCII expression that parses back to the same set. For a set with thousands of
/// strings, such as `\p{RGI_Emoji}`, the expression is longer than [`UnicodeSet::parse`] accepts.
impl fmt::Display for UnicodeSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let literal = |f: &mut fmt::Formatter<'_>, code_point: u32| match char::from_u32(code_point)
        {
            Some(c) if c.is_ascii_alphanumeric() || c == '_' => f.write_char(c),
            Some(c) if c.is_ascii_punctuation() => write!(f, "\\{c}"),
            Some(_) if code_point <= 0xFFFF => write!(f, "\\u{code_point:04X}"),
            _ => write!(f, "\\x{{{code_point:X}}}"),
        };
        f.write_char('[')?;
        for range in self.ranges() {
            literal(f, *range.start())?;
            if range.start() != range.end() {
                f.write_char('-')?;
                literal(f, *range.end())?;
            }
        }
        for string in &self.strings {
            f.write_char('{')?;
            string.chars().try_for_each(|c| literal(f, c.into()))?;
            f.write_char('}')?;
        }
        f.write_char(']')
    }
}

/// An error in a set expression. The error is displayed as its cause followed by its remedy.
///
/// ```
/// let error = identable_profile::UnicodeSet::parse(r"[\p{XID_Strat}]", identable::UNICODE_18_0).unwrap_err();
/// assert_eq!(error.range(), 4..13);
/// assert!(error.to_string().ends_with("did you mean `XID_Start`?"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseUnicodeSetError {
    range: Range<usize>,
    pub(crate) cause: String,
    pub(crate) remedy: String,
}

impl ParseUnicodeSetError {
    fn new(range: Range<usize>, cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { range, cause: cause.into(), remedy: remedy.into() }
    }

    /// The byte range of the expression that caused the error.
    ///
    /// ```
    /// let error = identable_profile::UnicodeSet::parse(r"[a\d]", identable::UNICODE_18_0).unwrap_err();
    /// assert_eq!(error.range(), 2..4);
    /// ```
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }
}

impl fmt::Display for ParseUnicodeSetError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; {}", self.cause, self.remedy)
    }
}

impl Error for ParseUnicodeSetError {}
