//! What a check reports.

use alloc::string::String;
use core::{error::Error, fmt, ops::Range};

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
            /// Every rule, for a site that writes its own message for each rule. Later versions may add
            /// rules.
            ///
            /// ```
            /// assert!(identable::Rule::ALL.iter().any(|rule| rule.name() == "reserved"));
            /// ```
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub(crate) const COUNT: usize = Self::ALL.len();

            /// The rule's name, for programs to match on. The name will not change.
            ///
            /// ```
            /// assert_eq!(identable::Rule::JoinerContext.name(), "joiner-context");
            /// ```
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// The standard and section that define the rule, or "the site's own rule" if no standard
            /// does.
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
    /// An identifier must have at least one character.
    Empty = "empty", "UAX #31, D1";
    /// The first character must be one that may start an identifier (the set Start).
    Start = "start", "UAX #31, D1";
    /// Each later character must be one that may continue an identifier (the set Continue or Medial).
    Continue = "continue", "UAX #31, D1";
    /// A character that may stand only inside an identifier (Medial) must be followed by a Continue
    /// character.
    Medial = "medial", "UAX #31, D1";
    /// The text must be in the required normalization form.
    Normalization = "normalization", "UAX #31, R6; UTS #39, section 3.3";
    /// The text must already be case-folded.
    Case = "case", "UAX #31, R7";
    /// Each character must be in the security profile.
    RestrictedCharacter = "restricted-character", "UTS #39, section 3.1";
    /// The invisible joiners ZWNJ and ZWJ may stand only where they make a visible difference.
    JoinerContext = "joiner-context", "UTS #39, section 3.1.1";
    /// Scripts must not be mixed more than the chosen restriction level allows.
    RestrictionLevel = "restriction-level", "UTS #39, section 5.2";
    /// All digits must be from one decimal system.
    MixedNumbers = "mixed-numbers", "UTS #39, section 5.3";
    /// The same nonspacing mark, such as an accent, must not appear twice in a row.
    RepeatedMark = "repeated-mark", "UTS #39, section 5.4";
    /// At most four nonspacing marks may stand in a row.
    TooManyMarks = "too-many-marks", "UTS #39, section 5.4";
    /// A mark must not be hidden by its letter, as a dot above `i` is.
    HiddenOverlay = "hidden-overlay", "UTS #39, section 5.4";
    /// The letters must belong to the given languages.
    Exemplars = "exemplars", "UTS #39, section 5.4";
    /// The text must be a domain name that is valid under UTS #46.
    Domain = "domain", "UTS #39, section 3.2";
    /// An email address must have all its parts, and the part before the `@` must be dot-atom-text.
    EmailSyntax = "email-syntax", "UTS #39, section 3.3";
    /// The display name of an address must not have a stateful bidi control, which reorders the text
    /// after it.
    BidiControl = "bidi-control", "UTS #39, section 3.3";
    /// Each letter must belong to one of the given scripts.
    Script = "script", "the site's own rule";
    /// Each word of a person's name must have a letter, and must not have misplaced punctuation.
    Word = "word", "the site's own rule";
    /// The text must not be longer than the given limit.
    Length = "length", "the site's own rule";
    /// The text must not share a key with a reserved name.
    Reserved = "reserved", "the site's own rule";
    /// A domain may have only the characters that IDNA2008 lets a registry accept, each in its required
    /// context.
    Idna2008 = "idna2008", "RFC 5892";
    /// A domain must not have characters that UTS #46 drops, or Punycode that encodes plain ASCII. The
    /// domain of an email address must not have variant forms of characters either.
    DomainSpelling = "domain-spelling", "UTS #46, section 5";
    /// The display name of an email address must not show a different address.
    FalseAddress = "false-address", "the site's own rule";
    /// A syllable must not have marks that cannot go together, such as two vowel signs on one letter.
    Misspelling = "misspelling", "UTS #39, section 5.4";
    /// The text must meet the chosen PRECIS profile.
    Precis = "precis", "RFC 8264";
}

/// A set of rules.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RuleSet(u32);

impl RuleSet {
    pub const EMPTY: Self = Self(0);

    pub const fn with(self, rule: Rule) -> Self {
        const { assert!(Rule::COUNT <= u32::BITS as usize) };
        Self(self.0 | 1 << rule as u32)
    }

    pub const fn without(self, rules: Self) -> Self {
        Self(self.0 & !rules.0)
    }

    pub const fn contains(self, rule: Rule) -> bool {
        self.0 >> rule as u32 & 1 != 0
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One way in which a text breaks a rule. It is displayed as its message.
///
/// ```
/// use identable::{Checker, Rule, UNICODE_18_0};
///
/// let problems = Checker::new(UNICODE_18_0).check("p\u{430}ypal");
/// assert_eq!((problems[0].rule(), problems[0].range()), (Rule::RestrictionLevel, 1..3));
/// assert_eq!(problems[0].message(), "“а” (U+0430) is Cyrillic, which cannot be mixed with Latin here; write “a” (U+0061) instead");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Problem {
    rule: Rule,
    range: Range<usize>,
    message: String,
    replacement: Option<String>,
}

impl Problem {
    pub(crate) fn new(rule: Rule, range: Range<usize>, message: impl Into<String>) -> Self {
        Self { rule, range, message: message.into(), replacement: None }
    }

    pub(super) fn with_replacement(self, replacement: Option<String>) -> Self {
        Self { replacement, ..self }
    }

    pub(crate) fn with_remark(self, remark: &str) -> Self {
        Self { message: self.message + remark, ..self }
    }

    /// The rule that is broken.
    ///
    /// ```
    /// let problem = &identable::Checker::new(identable::UNICODE_18_0).check("a!")[0];
    /// assert_eq!(problem.rule(), identable::Rule::RestrictedCharacter);
    /// ```
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// The byte range of the problem in the checked text. The range is the smallest part that must
    /// change, widened to whole characters as a person sees them, so a mark comes with its letter. The
    /// range is empty if the problem is that something is missing.
    ///
    /// ```
    /// let problem = &identable::Checker::new(identable::UNICODE_18_0).check("a!")[0];
    /// assert_eq!(&"a!"[problem.range()], "!");
    /// ```
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// An English message for the person who typed the text. It says what to write instead, if that is
    /// known.
    ///
    /// The message has no control or invisible characters, but it may quote a `<` or `&`, so escape it
    /// for HTML. The wording may change in later versions.
    ///
    /// ```
    /// let problem = &identable::Checker::new(identable::UNICODE_18_0).check("a!")[0];
    /// assert_eq!(problem.message(), "“!” (U+0021) is not allowed");
    /// ```
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The text to put in place of the [`range`](Self::range), if a fix is known. An empty string means
    /// that the range should be deleted. The text may still have other problems after the replacement.
    ///
    /// ```
    /// let problem = &identable::Checker::new(identable::UNICODE_18_0).check("p\u{430}ypal")[0];
    /// assert_eq!(problem.replacement(), Some("a"));
    /// ```
    pub fn replacement(&self) -> Option<&str> {
        self.replacement.as_deref()
    }

    /// The same problem, in a text that has `by` more bytes before it.
    #[cfg(feature = "idna")]
    pub(crate) fn shifted(self, by: usize) -> Self {
        Self { range: self.range.start + by..self.range.end + by, ..self }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl Error for Problem {}

#[cfg(feature = "precis")]
impl From<crate::PrecisError> for Problem {
    fn from(error: crate::PrecisError) -> Self {
        Self::new(Rule::Precis, error.range(), alloc::string::ToString::to_string(&error))
    }
}
