//! Why a name is not valid.

use core::{error::Error, fmt};

use crate::security::joiners;

/// A breach of UTS #46.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    NoData,
    LongInput,
    Character,
    OuterHyphen,
    ReservedHyphens,
    LeadingMark,
    Joiner,
    Punycode,
    Bidi,
    EmptyLabel,
    LongLabel,
    LongName,
    FinalDot,
    ForbiddenInUrl,
}

/// Hears of each fault in a label, with the offset of the character if one is to blame.
pub(super) type Blame<'a> = &'a mut dyn FnMut(Fault, Option<usize>);

/// Where a fault is. Labels are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Name,
    Label(usize),
    /// The offset is in the label's Unicode form.
    Char {
        label: usize,
        offset: usize,
    },
}

impl Fault {
    /// What is said of the name, label or character that is at fault.
    pub fn predicate(self) -> &'static str {
        match self {
            Self::NoData => "cannot be checked in this release of Unicode; use 9.0 or later",
            Self::LongInput => "is far too long; DNS takes 253 bytes",
            Self::Character => "cannot be in a domain",
            Self::OuterHyphen => "cannot start or end a part of a domain",
            Self::ReservedHyphens => {
                "has “--” after two characters, which is reserved; use one hyphen"
            }
            Self::LeadingMark => "cannot start a part of a domain",
            Self::Joiner => joiners::MISPLACED,
            Self::Punycode => {
                "starts with “xn--”, but is not the Punycode of a valid name; check its spelling"
            }
            Self::Bidi => {
                "has right-to-left characters, so each part must start with a letter, keep to its \
                 direction and to one kind of digit, and end with a letter or a digit"
            }
            Self::EmptyLabel => "is empty; check the dots",
            Self::LongLabel => "is longer than 63 bytes when encoded; shorten it",
            Self::LongName => "is longer than 253 bytes when encoded; shorten it",
            Self::ForbiddenInUrl => {
                "has a space, a control or a sign that a URL keeps for itself; remove it"
            }
            Self::FinalDot => "ends with a dot, which is refused from Unicode 16.0 on; remove it",
        }
    }
}

/// The first reason why a domain name is not valid under UTS #46. To get every reason and its position,
/// use [`Checker::domain`](crate::Checker::domain).
///
/// ```
/// let error = identable::UNICODE_18_0.idna().to_ascii("www..example").unwrap_err();
/// assert_eq!(error.to_string(), "part 2 of the domain is empty; check the dots");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdnaError {
    pub(super) fault: Fault,
    pub(super) place: Place,
}

impl fmt::Display for IdnaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let predicate = self.fault.predicate();
        match self.place {
            Place::Name => write!(f, "the domain {predicate}"),
            Place::Label(label) => write!(f, "part {} of the domain {predicate}", label + 1),
            Place::Char { label, .. } => {
                write!(f, "part {} has a character that {predicate}; remove it", label + 1)
            }
        }
    }
}

impl Error for IdnaError {}
