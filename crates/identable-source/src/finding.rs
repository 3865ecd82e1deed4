//! What a check found, and how to say it.

use std::{fmt, ops::Range};

use identable::Unicode;

use crate::{Rule, Severity, checks::payload, lexer::Kind};

/// The most characters of the file that a message quotes in one place.
const QUOTED: usize = 60;

/// Something deceptive in a text. It is displayed as its [message](Self::message).
///
/// ```
/// use identable_source::{Language, Rule, Scanner, Severity};
/// let findings = Scanner::new(identable::UNICODE).scan(Language::TEXT, "Hi\u{E0072}\u{E006D}");
/// assert_eq!((findings[0].rule(), findings[0].severity()), (Rule::InvisibleCharacter, Severity::Error));
/// assert_eq!(findings[0].range(), 2..10);
/// assert!(findings[0].message().contains("spell \"rm\""));
/// ```
#[derive(Clone, Debug)]
pub struct Finding<'t> {
    pub(crate) unicode: Unicode,
    pub(crate) offset: usize,
    pub(crate) culprit: &'t str,
    pub(crate) cause: Cause<'t>,
    pub(crate) severity: Severity,
}

/// The message is put together only if it is asked for, since most of a flood is never shown.
#[derive(Clone, Copy, Debug)]
pub enum Cause<'t> {
    ControlInCode,
    OpenAtEndOf(Kind),
    OpenAtLineEnd,
    ControlOverCode,
    ReversedLetters,
    LineBreak,
    Invisible,
    MixedWord(&'t str),
    Twin(&'t str),
    FalseSyntax,
    Restricted(&'t str),
}

impl Cause<'_> {
    pub fn rule(self) -> Rule {
        match self {
            Self::ControlInCode
            | Self::OpenAtEndOf(_)
            | Self::OpenAtLineEnd
            | Self::ControlOverCode
            | Self::ReversedLetters => Rule::BidiControl,
            Self::LineBreak => Rule::LineBreak,
            Self::Invisible => Rule::InvisibleCharacter,
            Self::MixedWord(_) => Rule::MixedScript,
            Self::Twin(_) => Rule::ConfusableIdentifiers,
            Self::FalseSyntax => Rule::FalseSyntax,
            Self::Restricted(_) => Rule::RestrictedIdentifier,
        }
    }
}

impl Finding<'_> {
    /// The rule that it breaks. [`Finding`] has an example.
    pub fn rule(&self) -> Rule {
        self.cause.rule()
    }

    /// The scanner's severity for that rule. [`Finding`] has an example.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The bytes that are to blame, all on one line. [`Finding`] has an example.
    pub fn range(&self) -> Range<usize> {
        self.offset..self.offset + self.culprit.len()
    }

    /// What is there, and what to do. It is one line, with no control or invisible character, and
    /// its wording may change. [`Finding`] has an example.
    pub fn message(&self) -> String {
        let (u, first) = (self.unicode, self.culprit.chars().next().unwrap_or_default());
        let code = code_point(first);
        let close = if ('\u{2066}'..='\u{2068}').contains(&first) { "U+2069" } else { "U+202C" };
        let left_open = |place| {
            format!(
                "{code} changes the direction of text, and is still open at the end of {place}; close it with {close}, or remove it"
            )
        };
        match self.cause {
            Cause::ControlInCode => {
                format!("{code} controls the direction of text, and stands in code; remove it")
            }
            Cause::OpenAtEndOf(Kind::Comment) => left_open("the comment"),
            Cause::OpenAtEndOf(_) => left_open("the string"),
            Cause::OpenAtLineEnd => left_open("the line"),
            Cause::ControlOverCode => format!(
                "{code} reorders what may be code, across a quote or a comment's mark; remove it, or write it as an escape"
            ),
            Cause::ReversedLetters => format!(
                "{code} shows the letters after it backwards; remove it, or write it as an escape"
            ),
            Cause::LineBreak => format!(
                "{code} ends the line for some editors and compilers, and not for others; use a line feed, or an escape"
            ),
            Cause::Invisible => self.invisible(),
            Cause::MixedWord(word) => format!(
                "{} mixes scripts, and looks as if it did not: it has the {} letter {code}; write it in one script",
                self.quoted(word),
                u.script(first).name().replace('_', " "),
            ),
            Cause::Twin(other) => self.twin(other),
            Cause::FalseSyntax => format!(
                "{code} is part of a name, but looks like {}; type the punctuation, or remove it",
                self.quoted(&String::from_utf8_lossy(u.internal_skeleton(self.culprit).as_bytes())),
            ),
            Cause::Restricted(name) => format!(
                "{} has {code}, which Unicode advises against in names ({}); prefer a common letter",
                self.quoted(name),
                u.identifier_type(first),
            ),
        }
    }

    fn invisible(&self) -> String {
        let count = self.culprit.chars().count();
        let first = code_point(self.culprit.chars().next().unwrap_or_default());
        match payload::decoded(self.culprit) {
            _ if count == 1 => format!(
                "{first} cannot be seen, and has no use here; remove it, or write it as an escape"
            ),
            Some(text) => {
                format!("{count} invisible characters spell {}; remove them", self.quoted(&text))
            }
            None => format!(
                "{count} invisible characters in a row, from {first} on, may hide data; remove them, or write them as escapes"
            ),
        }
    }

    fn twin(&self, other: &str) -> String {
        let (u, name) = (self.unicode, self.culprit);
        let how = match u.nfkc(name) == u.nfkc(other) {
            true => {
                "differ only in normalization, so some languages take them for one name and some for two"
            }
            false => "are two names that look alike",
        };
        let same = name.chars().zip(other.chars()).take_while(|(a, b)| a == b).count();
        let [here, there] =
            [name, other].map(|text| text.chars().nth(same).map_or("nothing".into(), code_point));
        format!(
            "{} and {} {how}: this has {here} where that has {there}; rename one, or spell both alike",
            self.quoted(name),
            self.quoted(other)
        )
    }

    fn quoted(&self, text: &str) -> String {
        let shown = |c: char| match c {
            '"' | '\\' => format!("\\{c}"),
            ' '..='~' => c.into(),
            _ if self.unicode.is_id_continue(c) && !self.unicode.is_default_ignorable(c) => {
                c.into()
            }
            _ => c.escape_unicode().to_string(),
        };
        let more = if text.chars().nth(QUOTED).is_some() { "..." } else { "" };
        format!("\"{}\"{more}", String::from_iter(text.chars().take(QUOTED).map(shown)))
    }
}

impl fmt::Display for Finding<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.message())
    }
}

fn code_point(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}
