use crate::Version;

/// The result of a step of the generator.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why the generator stopped.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A line of a data file could not be read.
    #[error("{file}:{line}: {problem}")]
    Line {
        /// The file's name.
        file: String,
        /// The line, counted from 1.
        line: usize,
        /// What is wrong with it.
        problem: String,
    },

    /// A file is missing, lacks something, or contradicts another.
    #[error("{file}: {problem}")]
    File {
        /// The file's name.
        file: String,
        /// What is wrong with it.
        problem: String,
    },

    /// The data breaks a rule that Unicode guarantees or that the runtime relies on.
    #[error("Unicode {version} breaks the rule that {rule}: see {examples}")]
    Invariant {
        /// The release at fault.
        version: Version,
        /// The rule, and where it is written.
        rule: String,
        /// The first code points that break it.
        examples: String,
    },

    /// The data has outgrown a table's format.
    #[error("there are {needed} {what}, and the tables have room for {capacity}")]
    Capacity {
        /// What there is too much of.
        what: &'static str,
        /// How many the data has.
        needed: usize,
        /// How many fit.
        capacity: usize,
    },

    /// A table did not give back what was put in it.
    #[error("a table read back wrongly at U+{code_point:04X}")]
    ReadBack {
        /// The first code point with a wrong value.
        code_point: u32,
    },
}

impl Error {
    /// What to do about it.
    pub fn remedy(&self) -> &'static str {
        match self {
            Self::Line { .. } | Self::File { .. } => {
                "if the file is damaged, get it from another mirror; if Unicode has changed its \
                 format, teach the new one to the generator"
            }
            Self::Invariant { .. } => {
                "check that these are Unicode's final files for that release, and not a draft or \
                 a mixture"
            }
            Self::Capacity { .. } => {
                "widen the format in `identable-core`, then regenerate every release"
            }
            Self::ReadBack { .. } => "this is a fault in the generator's layout code: report it",
        }
    }
}

/// Fails unless `needed` of `what` fit in `capacity`.
pub(crate) fn ensure_room(what: &'static str, needed: usize, capacity: usize) -> Result<()> {
    if needed <= capacity { Ok(()) } else { Err(Error::Capacity { what, needed, capacity }) }
}

/// Fails if there are `offenders` against `rule`, and names the first few.
pub(crate) fn ensure_none(
    version: Version,
    rule: &str,
    offenders: impl IntoIterator<Item = u32>,
) -> Result<()> {
    let examples: Vec<_> = offenders.into_iter().take(5).map(|c| format!("U+{c:04X}")).collect();
    if examples.is_empty() {
        return Ok(());
    }
    Err(Error::Invariant { version, rule: rule.to_owned(), examples: examples.join(", ") })
}
