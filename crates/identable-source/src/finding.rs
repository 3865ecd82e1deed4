//! What a check found.

use std::{borrow::Cow, fmt, ops::Range};

use identable::Unicode;

use crate::{Rule, Severity, lexer::Kind, repair::Repair};

/// Something deceptive in a text. A finding is displayed as its [message](Self::message).
///
/// ```
/// use identable_source::{Language, Rule, Scanner, Severity};
/// let findings = Scanner::new(identable::UNICODE_18_0).scan(Language::TEXT, "Hi\u{E0072}\u{E006D}");
/// assert_eq!((findings[0].rule(), findings[0].severity()), (Rule::InvisibleCharacter, Severity::Error));
/// assert_eq!(findings[0].range(), 2..10);
/// assert!(findings[0].message().contains("spell \"rm\""));
/// ```
#[derive(Clone, Debug)]
pub struct Finding<'t> {
    pub(crate) unicode: Unicode,
    pub(crate) range: Range<usize>,
    /// The text of `range`. In a notebook, that is with its escapes read.
    pub(crate) culprit: Cow<'t, str>,
    pub(crate) cause: Cause,
    pub(crate) severity: Severity,
    pub(crate) repair: Option<Repair>,
}

/// The message is put together only if it is asked for, since most of a flood is never shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cause {
    ControlInCode,
    OpenAtEndOf(Kind),
    OpenAtLineEnd,
    ControlOverCode,
    ReversedLetters,
    LineBreak,
    Invisible,
    /// Invisible characters that could hold data, with those before them.
    Payload,
    MixedWord(Box<str>),
    /// The other name, and its file if that is another one.
    Twin(Box<str>, Option<Box<str>>),
    FalseLetter,
    /// The ASCII that it looks like.
    FalseSign(char),
    CurlyQuote,
    Restricted(Box<str>),
    TooManyNames,
    /// The well-known name that it looks like, if there is one.
    PassesForAscii(Option<&'static str>),
    HostLikeAscii(Box<str>),
    HostWithFalseSlash(Box<str>),
    /// The host, and why it is refused.
    RefusedHost(Box<str>, Box<str>),
    Rewritten,
    EscapeInCode(char),
    EscapedDelimiter(char),
    Control,
    PrivateUse,
    DeclaredEncoding,
    UnusedWaiver,
}

impl Cause {
    pub fn rule(&self) -> Rule {
        match self {
            Self::ControlInCode
            | Self::OpenAtEndOf(_)
            | Self::OpenAtLineEnd
            | Self::ControlOverCode
            | Self::ReversedLetters => Rule::BidiControl,
            Self::LineBreak => Rule::LineBreak,
            Self::Invisible | Self::Payload => Rule::InvisibleCharacter,
            Self::MixedWord(_) => Rule::MixedScript,
            Self::Twin(..) => Rule::ConfusableIdentifiers,
            Self::FalseLetter | Self::FalseSign(_) | Self::CurlyQuote => Rule::FalseSyntax,
            Self::Restricted(_) => Rule::RestrictedIdentifier,
            Self::TooManyNames => Rule::UnscannedFile,
            Self::PassesForAscii(_) => Rule::LookalikeName,
            Self::HostLikeAscii(_) | Self::HostWithFalseSlash(_) | Self::RefusedHost(..) => {
                Rule::DeceptiveHost
            }
            Self::Rewritten => Rule::RewrittenName,
            Self::EscapeInCode(_) | Self::EscapedDelimiter(_) => Rule::UnicodeEscape,
            Self::Control => Rule::ControlCharacter,
            Self::PrivateUse => Rule::PrivateUse,
            Self::DeclaredEncoding => Rule::DeclaredEncoding,
            Self::UnusedWaiver => Rule::UnusedWaiver,
        }
    }

    pub fn is_payload(&self) -> bool {
        matches!(self, Self::Payload | Self::PrivateUse)
    }
}

impl Finding<'_> {
    /// The rule that the text breaks. [`Finding`] has an example.
    pub fn rule(&self) -> Rule {
        self.cause.rule()
    }

    /// The scanner's severity for the rule, or a note if the text cannot mislead anyone where it stands.
    /// [`Finding`] has an example.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The byte range of the deceptive text, which is always within one line. [`Finding`] has an example.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    pub(crate) fn rank(&self) -> (Severity, bool) {
        (self.severity, self.cause.is_payload())
    }
}

impl fmt::Display for Finding<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.message())
    }
}
