//! Why the command could not run.

use std::fmt::Display;

use crate::{
    escape,
    output::{self, BAD, STRONG},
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

impl Error {
    pub fn new(cause: impl Display, remedy: impl Display) -> Self {
        Self::Message { cause: cause.to_string(), remedy: remedy.to_string() }
    }

    pub fn print(&self) {
        match self {
            Self::ClosedPipe => {}
            Self::Diagnostic(text) => {
                output::note(format_args!(
                    "{BAD}error{BAD:#}{}",
                    escape::lines(text.trim_start_matches("error"))
                ));
            }
            Self::Message { cause, remedy } => {
                let (cause, remedy) = (escape::line(cause), escape::line(remedy));
                output::note(format_args!(
                    "{BAD}error{BAD:#}: {cause}\n {STRONG}help{STRONG:#}: {remedy}"
                ));
            }
        }
    }
}
