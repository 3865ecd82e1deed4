//! The rules, and how much each matters.

use std::{error::Error, fmt, str::FromStr};

/// How much a finding matters. Anything above a note should fail a build.
///
/// ```
/// use identable_source::Severity;
/// assert!(Severity::Warning > Severity::Note);
/// assert_eq!(Severity::Error.to_string(), "error");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// The text is unusual, but probably harmless.
    Note,
    /// The text can mislead a reader, but may be an accident.
    Warning,
    /// The text makes the code look different from what it does.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

macro_rules! rules {
    ($($rule:ident = $name:literal, $severity:ident, $description:literal;)*) => {
        /// A kind of finding. A rule is displayed as its name, which never changes.
        ///
        /// A [`Scanner`](crate::Scanner) sees only decoded text, so it never reports `Encoding` or
        /// `StaleBaseline`. Those two rules are for the code that reads the files, such as the crate
        /// `identable-scan`.
        ///
        /// ```
        /// use identable_source::Rule;
        /// assert_eq!("mixed-script".parse(), Ok(Rule::MixedScript));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $(#[doc = $description] $rule,)*
        }

        impl Rule {
            /// Every rule.
            ///
            /// ```
            /// assert!(identable_source::Rule::ALL.iter().any(|rule| rule.name() == "line-break"));
            /// ```
            pub const ALL: &[Self] = &[$(Self::$rule),*];

            const fn facts(self) -> (&'static str, Severity, &'static str) {
                match self {
                    $(Self::$rule => ($name, Severity::$severity, $description),)*
                }
            }
        }
    };
}

rules! {
    BidiControl = "bidi-control", Error, "A control character that shows code in another order than it runs.";
    LineBreak = "line-break", Error, "A line break that editors and compilers disagree on.";
    InvisibleCharacter = "invisible-character", Error, "Characters that cannot be seen, and that the text around them has no use for.";
    MixedScript = "mixed-script", Warning, "A word that mixes scripts, and looks as if it did not.";
    ConfusableIdentifiers = "confusable-identifiers", Warning, "Two names that look alike.";
    FalseSyntax = "false-syntax", Error, "A character that is not the blank or the punctuation that it looks like.";
    RestrictedIdentifier = "restricted-identifier", Note, "A name with a character that is rare, obsolete or technical.";
    Encoding = "encoding", Note, "A file that is not in UTF-8 or UTF-16, and was scanned only as far as it could be.";
    UnscannedFile = "unscanned-file", Warning, "A file that could not be scanned in full.";
    LookalikeName = "lookalike-name", Warning, "A word in one script that passes for an ASCII word, such as a keyword.";
    DeceptiveHost = "deceptive-host", Warning, "A host in an address that passes for another, or that no honest site has.";
    RewrittenName = "rewritten-name", Warning, "A name that the language reads as another name.";
    UnicodeEscape = "unicode-escape", Error, "An escape that hides a name, or that ends a comment or a string.";
    ControlCharacter = "control-character", Error, "A terminal escape or a backspace, which can hide text when the file is printed.";
    PrivateUse = "private-use", Warning, "A long run of private-use characters, which may hide data.";
    DeclaredEncoding = "declared-encoding", Error, "A coding line that makes the interpreter read other text than an editor shows.";
    UnusedWaiver = "unused-waiver", Note, "A waiver that waives nothing.";
    StaleBaseline = "stale-baseline", Note, "An entry of the baseline whose finding is gone.";
}

impl Rule {
    /// The name that settings and waivers use.
    ///
    /// ```
    /// assert_eq!(identable_source::Rule::BidiControl.name(), "bidi-control");
    /// ```
    pub const fn name(self) -> &'static str {
        self.facts().0
    }

    /// The rule's severity, unless you set another severity on the [`Scanner`](crate::Scanner). Where the
    /// characters cannot mislead anyone, as in a comment, a finding is only a note.
    ///
    /// ```
    /// use identable_source::{Rule, Severity};
    /// assert_eq!(Rule::RestrictedIdentifier.default_severity(), Severity::Note);
    /// ```
    pub const fn default_severity(self) -> Severity {
        self.facts().1
    }

    /// One sentence that says what the rule finds.
    ///
    /// ```
    /// assert!(identable_source::Rule::FalseSyntax.description().contains("punctuation"));
    /// ```
    pub const fn description(self) -> &'static str {
        self.facts().2
    }

    /// A few paragraphs of Markdown that say what the rule finds, why that matters and how to fix it.
    ///
    /// ```
    /// assert!(identable_source::Rule::RewrittenName.explanation().contains("Python"));
    /// ```
    pub fn explanation(self) -> &'static str {
        let mut sections = include_str!("../rules.md").split("\n## ");
        let section = sections.find_map(|section| section.strip_prefix(self.name()));
        section.map_or(self.description(), str::trim)
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Rule {
    type Err = ParseRuleError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::ALL.iter().copied().find(|rule| rule.name() == name).ok_or(ParseRuleError(()))
    }
}

/// The error from parsing a text that is not the name of a rule. The message lists the valid names.
///
/// ```
/// let error = "bidi".parse::<identable_source::Rule>().unwrap_err();
/// assert!(error.to_string().contains("bidi-control"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseRuleError(());

impl fmt::Display for ParseRuleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = Vec::from_iter(Rule::ALL.iter().map(|rule| rule.name()));
        write!(f, "not a rule; choose from {}", names.join(", "))
    }
}

impl Error for ParseRuleError {}
