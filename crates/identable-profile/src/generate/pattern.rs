//! Regular expressions, in the dialects of seven engines.

use std::{fmt, ops::RangeInclusive, str::FromStr};

use identable_generator::CodePointSet;

use super::{
    error::{GenerateError, Result},
    model::{
        self,
        expression::{Expression, Lookahead, Notation, braced_escape, class, fixed_width_escape},
    },
};
use crate::{Profile, UnicodeSet, profile::Sets};

/// The notation of a regular expression engine.
///
/// ```
/// use identable_profile::Dialect;
/// assert_eq!("pcre2".parse(), Ok(Dialect::Pcre2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// JavaScript with the `u` flag. JSON Schema uses this dialect too.
    JavaScript,
    /// Python's `re` module. Lark and PostgreSQL use this dialect too.
    Python,
    /// PCRE2 in UTF mode, as in PHP with the `u` flag.
    Pcre2,
    /// RE2, and Go's `regexp`.
    Re2,
    /// The crate `regex`, tree-sitter and logos.
    Rust,
    /// `java.util.regex`.
    Java,
    /// Oniguruma, which TextMate grammars use.
    Oniguruma,
}

impl Dialect {
    /// Every dialect.
    ///
    /// ```
    /// assert!(identable_profile::Dialect::ALL.iter().any(|dialect| dialect.name() == "java"));
    /// ```
    pub const ALL: &[Self] = &[
        Self::JavaScript,
        Self::Python,
        Self::Pcre2,
        Self::Re2,
        Self::Rust,
        Self::Java,
        Self::Oniguruma,
    ];

    /// The dialect's name, as the option `--dialect` accepts it.
    ///
    /// ```
    /// assert_eq!(identable_profile::Dialect::JavaScript.name(), "javascript");
    /// ```
    pub const fn name(self) -> &'static str {
        match self {
            Self::JavaScript => "javascript",
            Self::Python => "python",
            Self::Pcre2 => "pcre2",
            Self::Re2 => "re2",
            Self::Rust => "rust",
            Self::Java => "java",
            Self::Oniguruma => "oniguruma",
        }
    }

    fn lookahead(self) -> Lookahead {
        match self {
            Self::Re2 | Self::Rust => Lookahead::Lacking,
            _ => Lookahead::Available,
        }
    }

    fn write(self, expression: &Expression) -> String {
        let chars: fn(&_) -> _ = match self {
            Self::JavaScript => {
                |set: &CodePointSet| class(set.ranges(), |c| escape(c, braced_escape))
            }
            Self::Python => |set| class(set.ranges(), |c| escape(c, fixed_width_escape)),
            Self::Java => nested_class,
            _ => |set| class(set.ranges(), hex_escape),
        };
        let text = expression.written(&Notation { chars, open_group: "(?:", space: "" });
        // These two would run out of stack on a long name, by keeping every place to go back to.
        let is_possessive = matches!(self, Self::Java | Self::Pcre2) && text.ends_with(")*");
        if is_possessive { text + "+" } else { text }
    }

    /// The start and the very end of a text. Outside JavaScript, `$` also matches before a last line feed.
    fn anchors(self) -> [&'static str; 2] {
        match self {
            Self::JavaScript => ["^", "$"],
            Self::Python => [r"\A", r"\Z"],
            _ => [r"\A", r"\z"],
        }
    }
}

/// Lark, JSON and string literals turn `\u002D` into `-` before the engine sees it. So a character
/// that has a meaning in a class gets a backslash, and only the harmless ones go by their `number`.
fn escape(c: u32, number: fn(u32) -> String) -> String {
    match char::from_u32(c) {
        Some(c @ ('-' | '[' | '\\' | ']' | '^')) => format!("\\{c}"),
        _ => number(c),
    }
}

fn hex_escape(c: u32) -> String {
    format!("\\x{{{c:02X}}}")
}

/// Java tries the ranges of a class one by one. With `[span&&[ranges]]` it passes over many at once.
fn nested_class(set: &CodePointSet) -> String {
    const GROUP: usize = 24;
    let ranges = Vec::from_iter(set.ranges());
    if ranges.len() <= GROUP {
        return class(ranges, hex_escape);
    }
    let guarded = |group: &[RangeInclusive<u32>]| {
        let span = [*group[0].start(), *group[group.len() - 1].end()].map(hex_escape).join("-");
        format!("[{span}&&{}]", class(group.iter().cloned(), hex_escape))
    };
    format!("[{}]", String::from_iter(ranges.chunks(GROUP).map(guarded)))
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Dialect {
    type Err = GenerateError;

    fn from_str(name: &str) -> Result<Self> {
        GenerateError::choose("dialect", Self::ALL, name)
    }
}

/// A profile's regular expressions, without delimiters or flags. They have anchors only if you call
/// [`anchored`](super::Generator::anchored).
///
/// The expressions are ASCII and list their character ranges in full, so the engine's own Unicode version
/// does not matter.
///
/// ```
/// use identable_profile::{Dialect, Profile};
///
/// let profile: Profile = "start = '[a-z]'\ncontinue = '[a-z0-9]'\nmedial = '[.]'".parse()?;
/// let pattern = profile.generator().pattern(Dialect::JavaScript)?;
/// assert_eq!(pattern.identifier(), r"[a-z][0-9a-z]*(?:[\u002E][0-9a-z]+)*");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    start: String,
    continuing: String,
    identifier: String,
    sets: Vec<(String, String)>,
    tokens: Vec<(String, String)>,
    warnings: Vec<String>,
}

impl Pattern {
    pub(super) fn new(profile: &Profile, dialect: Dialect, is_anchored: bool) -> Result<Self> {
        let [open, close] = if is_anchored { dialect.anchors() } else { [""; 2] };
        let written = |parts: &[Expression]| {
            format!(
                "{open}{}{close}",
                String::from_iter(parts.iter().map(|part| dialect.write(part)))
            )
        };
        let member =
            |set: &UnicodeSet| Ok(written(&[Expression::member(&set.without_surrogates())?]));
        let token = |sets: &Sets| {
            Ok(written(&Expression::token(
                &sets.clone().without_surrogates(),
                dialect.lookahead(),
            )?))
        };
        let sets = profile.sets().map(|(name, set)| Ok((name.into(), member(set)?)));
        let tokens = profile.tokens().map(|(name, it)| Ok((name.into(), token(&it.sets)?)));
        Ok(Self {
            start: member(profile.start_set())?,
            continuing: member(profile.continue_set())?,
            identifier: token(profile.syntax())?,
            sets: sets.collect::<Result<_>>()?,
            tokens: tokens.collect::<Result<_>>()?,
            warnings: model::warnings(profile, true, dialect.lookahead()),
        })
    }

    /// Matches one character or string that may start an identifier.
    ///
    /// ```
    /// # use identable_profile::{Dialect, Profile};
    /// let profile: Profile = "start = '[a-z_]'".parse()?;
    /// assert_eq!(profile.generator().pattern(Dialect::Java)?.start(), "[_a-z]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn start(&self) -> &str {
        &self.start
    }

    /// Matches one character or string that may continue an identifier.
    ///
    /// ```
    /// # use identable_profile::{Dialect, Profile};
    /// let profile: Profile = "continue = '[a{ab}]'".parse()?;
    /// assert_eq!(profile.generator().pattern(Dialect::Java)?.continuing(), "[a][b]?");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "continue")]
    pub fn continuing(&self) -> &str {
        &self.continuing
    }

    /// Matches an identifier: the same text that [`Profile::identifier_len`] measures.
    ///
    /// ```
    /// # use identable_profile::{Dialect, Profile};
    /// let profile: Profile = "start = '[#]'\ncontinue = '[0-9]'".parse()?;
    /// assert_eq!(profile.generator().pattern(Dialect::Rust)?.identifier(), r"[\x{23}][0-9]*");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn identifier(&self) -> &str {
        &self.identifier
    }

    /// The name of each of the profile's [sets](Profile::sets), with an expression that matches one
    /// character of the set.
    ///
    /// ```
    /// # use identable_profile::{Dialect, Profile};
    /// let profile: Profile = "sets.bit = '[01]'".parse()?;
    /// assert!(profile.generator().pattern(Dialect::Re2)?.sets().eq([("bit", "[01]")]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sets(&self) -> impl Iterator<Item = (&str, &str)> {
        self.sets.iter().map(|(name, expression)| (&**name, &**expression))
    }

    /// The name of each of the profile's [tokens](Profile::tokens), with an expression that matches the
    /// token.
    ///
    /// ```
    /// # use identable_profile::{Dialect, Profile};
    /// let profile: Profile = "tokens.bits = { start = '[b]', continue = '[01]' }".parse()?;
    /// assert!(profile.generator().pattern(Dialect::Re2)?.tokens().eq([("bits", "[b][01]*")]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn tokens(&self) -> impl Iterator<Item = (&str, &str)> {
        self.tokens.iter().map(|(name, expression)| (&**name, &**expression))
    }

    /// Warnings about where the expressions' answers differ from the profile's.
    ///
    /// ```
    /// # use identable_profile::{Dialect, Profile};
    /// let pattern = Profile::built_in("c")?.generator().syntax_only(true).pattern(Dialect::Re2)?;
    /// assert!(pattern.warnings().any(|warning| warning.contains("NFC")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        self.warnings.iter().map(String::as_str)
    }
}
