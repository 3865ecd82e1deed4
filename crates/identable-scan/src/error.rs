//! Why a scan could not run.

use std::{fmt, io, path::Path};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// The reason that a scan could not run. The error is displayed as its reason followed by its remedy.
/// Both may quote a path or a setting without escaping, so escape them before you show them in a terminal
/// or in HTML.
///
/// ```
/// let error = identable_scan::Settings::read("no/such/file.toml").unwrap_err();
/// assert!(error.to_string().ends_with("check the path"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    reason: String,
    remedy: &'static str,
}

impl Error {
    pub(crate) fn new(reason: String, remedy: &'static str) -> Self {
        Self { reason, remedy }
    }

    pub(crate) fn unreadable(path: &Path, error: &io::Error) -> Self {
        Self::new(format!("cannot read {}: {error}", path.display()), "check the path")
    }

    /// What is wrong.
    ///
    /// ```
    /// let error = identable_scan::Settings::read("no/such/file.toml").unwrap_err();
    /// assert!(error.reason().starts_with("cannot read no/such/file.toml"));
    /// ```
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// What to do about it.
    ///
    /// ```
    /// let error = identable_scan::Settings::read("no/such/file.toml").unwrap_err();
    /// assert_eq!(error.remedy(), "check the path");
    /// ```
    pub fn remedy(&self) -> &str {
        self.remedy
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; {}", self.reason, self.remedy)
    }
}

impl std::error::Error for Error {}
