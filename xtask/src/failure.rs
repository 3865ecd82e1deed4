//! The one shape of every error: what, why, and what to do.

use std::{fmt, io, path::Path};

use identable_generator::Version;

pub type Result<T, E = Failure> = std::result::Result<T, E>;

#[derive(Debug)]
pub struct Failure {
    subject: String,
    cause: String,
    remedy: String,
}

impl Failure {
    /// `subject` is the URL or the file at fault.
    pub fn new(subject: impl ToString, cause: impl ToString, remedy: impl ToString) -> Self {
        Self { subject: subject.to_string(), cause: cause.to_string(), remedy: remedy.to_string() }
    }

    pub fn io(path: &Path, error: &io::Error) -> Self {
        Self::new(path.display(), error, "check the path, its permissions and the free disk space")
    }

    pub fn generator(version: Version, error: &identable_generator::Error) -> Self {
        Self::new(format!("the files of Unicode {version}"), error, error.remedy())
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A server or an archive may have chosen some of these words.
        let harmless = |text: &str| {
            redacted(text.trim_end()).replace(|c: char| c.is_control() && c != '\n', "\u{FFFD}")
        };
        let [subject, cause, remedy] =
            [&self.subject, &self.cause, &self.remedy].map(|s| harmless(s));
        write!(f, "error: {subject}\n  cause: {cause}\n  remedy: {remedy}")
    }
}

/// Hides the user and the password of each URL in `text`.
pub fn redacted(text: &str) -> String {
    let hide = |rest: &str| {
        let authority = rest.split(['/', ' ']).next().unwrap_or_default();
        authority.rfind('@').map_or(rest.to_owned(), |at| format!("***{}", &rest[at..]))
    };
    let mut parts = text.split("://");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, rest| text + "://" + &hide(rest))
}
