//! What a check reports.

use alloc::string::String;
use core::{error::Error, fmt, ops::Range};

use crate::{GeneralCategory, Unicode};

macro_rules! rules {
    ($($(#[$doc:meta])* $variant:ident = $name:literal, $source:literal;)*) => {
        /// A rule that a text can break. It is displayed as its [`name`](Self::name).
        ///
        /// ```
        /// let rule = identable::Rule::MixedNumbers;
        /// assert_eq!((rule.name(), rule.citation()), ("mixed-numbers", "UTS #39, section 5.3"));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $($(#[$doc])* $variant,)*
        }

        impl Rule {
            /// A name for programs to match on. It will not change.
            ///
            /// ```
            /// assert_eq!(identable::Rule::JoinerContext.name(), "joiner-context");
            /// ```
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// Where the rule is written.
            ///
            /// ```
            /// assert_eq!(identable::Rule::Start.citation(), "UAX #31, D1");
            /// ```
            pub const fn citation(self) -> &'static str {
                match self {
                    $(Self::$variant => $source,)*
                }
            }
        }
    };
}

rules! {
    /// An identifier has at least one character.
    Empty = "empty", "UAX #31, D1";
    /// The first character is in Start.
    Start = "start", "UAX #31, D1";
    /// Each later character is in Continue or Medial.
    Continue = "continue", "UAX #31, D1";
    /// A Medial character is followed by one in Continue.
    Medial = "medial", "UAX #31, D1";
    /// The text is in the required normalization form.
    Normalization = "normalization", "UAX #31, R6; UTS #39, section 3.3";
    /// The text is case-folded.
    Case = "case", "UAX #31, R7";
    /// Each character is in the security profile.
    RestrictedCharacter = "restricted-character", "UTS #39, section 3.1";
    /// ZWNJ and ZWJ stand only where they make a visible difference.
    JoinerContext = "joiner-context", "UTS #39, section 3.1.1";
    /// Scripts are mixed no more than the chosen level allows.
    RestrictionLevel = "restriction-level", "UTS #39, section 5.2";
    /// All digits are of one decimal system.
    MixedNumbers = "mixed-numbers", "UTS #39, section 5.3";
    /// No nonspacing mark follows itself.
    RepeatedMark = "repeated-mark", "UTS #39, section 5.4";
    /// At most four nonspacing marks stand in a row.
    TooManyMarks = "too-many-marks", "UTS #39, section 5.4";
    /// No mark is hidden by its letter, as a dot above `i` is.
    HiddenOverlay = "hidden-overlay", "UTS #39, section 5.4";
    /// One of the given languages has all the characters.
    Exemplars = "exemplars", "UTS #39, section 5.4";
    /// The domain is valid under UTS #46.
    Domain = "domain", "UTS #39, section 3.2";
    /// The address has the parts of one, and its local part is dot-atom-text.
    EmailSyntax = "email-syntax", "UTS #39, section 3.3";
    /// A display name has no stateful bidirectional control.
    BidiControl = "bidi-control", "UTS #39, section 3.3";
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One way in which a text breaks a rule. It is displayed as its message.
///
/// ```
/// use identable::{Checker, Rule, UNICODE};
///
/// let problems = Checker::new(UNICODE).check("p\u{430}ypal");
/// assert_eq!((problems[0].rule(), problems[0].range()), (Rule::RestrictionLevel, 1..3));
/// assert_eq!(problems[0].message(), "“а” (U+0430) is Cyrillic, which cannot be mixed with Latin here");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Problem {
    rule: Rule,
    range: Range<usize>,
    message: String,
}

impl Problem {
    /// Internal: for `identable-profile`.
    #[doc(hidden)]
    pub fn new(rule: Rule, range: Range<usize>, message: impl Into<String>) -> Self {
        Self { rule, range, message: message.into() }
    }

    /// Makes a problem with the character at `offset` in `text`. The message names the character in
    /// a way that is safe to show, and goes on with `predicate`. Internal: for `identable-profile`.
    #[doc(hidden)]
    pub fn with_character(
        unicode: Unicode,
        rule: Rule,
        text: &str,
        offset: usize,
        predicate: impl fmt::Display,
    ) -> Self {
        match text.get(offset..).and_then(|rest| rest.chars().next()) {
            Some(c) => Self::new(
                rule,
                offset..offset + c.len_utf8(),
                alloc::format!("{} {predicate}", Named(unicode, c)),
            ),
            None => Self::new(rule, text.len()..text.len(), alloc::format!("the end {predicate}")),
        }
    }

    /// The rule that is broken.
    ///
    /// ```
    /// let problem = &identable::Checker::new(identable::UNICODE).check("a!")[0];
    /// assert_eq!(problem.rule(), identable::Rule::RestrictedCharacter);
    /// ```
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// The bytes at fault in the checked text. It is empty where something is missing.
    ///
    /// ```
    /// let problem = &identable::Checker::new(identable::UNICODE).check("a!")[0];
    /// assert_eq!(&"a!"[problem.range()], "!");
    /// ```
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// An English phrase for the person who typed the text. It has no control or invisible character,
    /// but may quote a `<` or `&`, so escape it for HTML. Its wording may change.
    ///
    /// ```
    /// let problem = &identable::Checker::new(identable::UNICODE).check("a!")[0];
    /// assert_eq!(problem.message(), "“!” (U+0021) is not allowed");
    /// ```
    pub fn message(&self) -> &str {
        &self.message
    }

    #[cfg(feature = "idna")]
    pub(super) fn moved(self, place: impl FnOnce(Range<usize>) -> Range<usize>) -> Self {
        Self { range: place(self.range), ..self }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl Error for Problem {}

struct Named(Unicode, char);

impl fmt::Display for Named {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use GeneralCategory::*;
        let Self(unicode, c) = *self;
        let code_point = u32::from(c);
        match unicode.general_category(c) {
            _ if unicode.is_default_ignorable(c) => {
                write!(f, "the invisible character U+{code_point:04X}")
            }
            Control | Format | LineSeparator | ParagraphSeparator => {
                write!(f, "the control character U+{code_point:04X}")
            }
            SpaceSeparator => write!(f, "the space U+{code_point:04X}"),
            Unassigned | PrivateUse | Surrogate => write!(f, "the character U+{code_point:04X}"),
            NonspacingMark | SpacingMark | EnclosingMark => {
                write!(f, "the mark “\u{25CC}{c}” (U+{code_point:04X})")
            }
            _ => write!(f, "“{c}” (U+{code_point:04X})"),
        }
    }
}
