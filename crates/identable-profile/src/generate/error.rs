//! Why something could not be generated.

use std::{error::Error, fmt};

/// The reason that code or a pattern could not be generated from a profile. The error is displayed as its
/// reason followed by its remedy.
///
/// ```
/// use identable_profile::{Language, Profile};
/// let error = Profile::built_in("c")?.generator().module(Language::Antlr).unwrap_err();
/// assert!(error.to_string().contains("normalization (NFC)"));
/// # Ok::<(), identable_profile::ProfileError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GenerateError {
    reason: String,
    remedy: String,
}

pub(super) type Result<T> = std::result::Result<T, GenerateError>;

impl GenerateError {
    /// What is wrong.
    ///
    /// ```
    /// let error = "cobol".parse::<identable_profile::Language>().unwrap_err();
    /// assert_eq!(error.reason(), "there is no language \"cobol\"");
    /// ```
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// What to do about it.
    ///
    /// ```
    /// let error = "cobol".parse::<identable_profile::Language>().unwrap_err();
    /// assert!(error.remedy().starts_with("choose one of rust, c, "));
    /// ```
    pub fn remedy(&self) -> &str {
        &self.remedy
    }

    pub(super) fn new(reason: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { reason: reason.into(), remedy: remedy.into() }
    }

    pub(super) fn whole_name_rules(rules: &[String]) -> Self {
        Self::new(
            format!("this output cannot check these rules on a whole name: {}", rules.join(", ")),
            "generate Rust or JSON, which can; or to go on without them, give --syntax-only, or call `syntax_only` in a program",
        )
    }

    pub(super) fn span_in_json() -> Self {
        Self::new(
            "with stable-since or portable-since, the rules on a whole name need several releases of Unicode, and JSON has those of one",
            "check names on a server in Rust or Python, or take that key out; to write only the sets, give --syntax-only",
        )
    }

    pub(super) fn too_many_strings() -> Self {
        Self::new(
            "the profile's strings are too many, or overlap in too many ways, for this output",
            "take some out, or generate Rust or JSON, which have no limit",
        )
    }

    /// Finds the one of `choices` that is displayed as `name`, for `FromStr`.
    pub(super) fn choose<T: Copy + fmt::Display>(
        what: &str,
        choices: &[T],
        name: &str,
    ) -> Result<T> {
        let names = Vec::from_iter(choices.iter().map(T::to_string));
        match names.iter().position(|known| known.eq_ignore_ascii_case(name)) {
            Some(at) => Ok(choices[at]),
            None => Err(Self::new(
                format!("there is no {what} \"{}\"", name.escape_default()),
                format!("choose one of {}", names.join(", ")),
            )),
        }
    }
}

impl fmt::Display for GenerateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; {}", self.reason, self.remedy)
    }
}

impl Error for GenerateError {}
