//! Why the command could not run.

use std::fmt::{self, Display};

use identable_output::{
    escape,
    style::{BAD, STRONG},
};

pub type Result<T = (), E = Error> = std::result::Result<T, E>;

#[derive(Debug)]
pub enum Error {
    /// Whoever was reading our output has seen enough.
    ClosedPipe,
    /// Several lines that start with `error: `, and point at a place.
    Diagnostic(String),
    Message {
        cause: String,
        remedy: String,
    },
}

impl Error {
    pub fn new(cause: impl Display, remedy: impl Display) -> Self {
        Self::Message { cause: cause.to_string(), remedy: remedy.to_string() }
    }
}

impl From<identable_profile::ProfileError> for Error {
    fn from(error: identable_profile::ProfileError) -> Self {
        Self::Diagnostic(error.to_string())
    }
}

impl From<identable_profile::GenerateError> for Error {
    fn from(error: identable_profile::GenerateError) -> Self {
        Self::new(error.reason(), error.remedy())
    }
}

impl From<identable_scan::Error> for Error {
    fn from(error: identable_scan::Error) -> Self {
        Self::new(error.reason(), error.remedy())
    }
}

/// For a terminal: in colour, and with users' text escaped.
impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ClosedPipe => Ok(()),
            Self::Diagnostic(text) => {
                write!(f, "{BAD}error{BAD:#}{}", escape::lines(text.trim_start_matches("error")))
            }
            Self::Message { cause, remedy } => {
                let (cause, remedy) = (escape::line(cause), escape::line(remedy));
                write!(f, "{BAD}error{BAD:#}: {cause}\n {STRONG}help{STRONG:#}: {remedy}")
            }
        }
    }
}
