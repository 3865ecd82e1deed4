//! Normalization and case folding in a profile (UAX31-R4 to R7).

use std::borrow::Cow;

use identable::Unicode;

use super::keys::{Folding, Form, Mode};
use crate::UnicodeSet;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Normalization {
    pub form: Form,
    pub mode: Mode,
    /// These stay as they are, and the text between them is normalized.
    pub except: UnicodeSet,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    pub folding: Folding,
    pub mode: Mode,
    pub except: UnicodeSet,
    /// The characters that the filter refuses. Empty where there is no filter.
    pub unfolded: UnicodeSet,
    /// The part of the NFKC_Casefold filter that no single character shows: that the text is composed.
    pub composition: Option<Normalization>,
}

impl Form {
    pub fn name(self) -> &'static str {
        match self {
            Self::Nfc => "NFC",
            Self::Nfd => "NFD",
            Self::Nfkc => "NFKC",
            Self::Nfkd => "NFKD",
        }
    }

    fn apply(self, unicode: Unicode, text: &str) -> Cow<'_, str> {
        match self {
            Self::Nfc => unicode.nfc(text),
            Self::Nfd => unicode.nfd(text),
            Self::Nfkc => unicode.nfkc(text),
            Self::Nfkd => unicode.nfkd(text),
        }
    }
}

impl Normalization {
    pub fn apply<'a>(&self, unicode: Unicode, text: &'a str) -> Cow<'a, str> {
        outside(&self.except, text, |run| self.form.apply(unicode, run))
    }
}

impl Case {
    pub fn new(unicode: Unicode, folding: Folding, mode: Mode, except: UnicodeSet) -> Self {
        let changing = match (mode, folding) {
            (Mode::Equivalent, _) => UnicodeSet::default(),
            (Mode::Filtered, Folding::Full) => {
                UnicodeSet::known(r"\p{Changes_When_Casefolded}", unicode)
            }
            (Mode::Filtered, Folding::NfkcCasefold) => {
                UnicodeSet::known(r"\p{Changes_When_NFKC_Casefolded}", unicode)
            }
            (Mode::Filtered, Folding::Simple) => {
                let changes = |c: &char| {
                    matches!(unicode.simple_casefold(c.encode_utf8(&mut [0; 4])), Cow::Owned(_))
                };
                UnicodeSet::known(r"[\p{Cased}\p{Changes_When_Casefolded}]", unicode)
                    .chars()
                    .filter(changes)
                    .collect()
            }
        };
        let composition = (folding == Folding::NfkcCasefold).then(|| Normalization {
            form: Form::Nfc,
            mode,
            except: except.clone(),
        });
        Self { folding, mode, unfolded: &changing - &except, except, composition }
    }

    pub fn apply<'a>(&self, unicode: Unicode, text: &'a str) -> Cow<'a, str> {
        outside(&self.except, text, |run| match self.folding {
            Folding::Simple => unicode.simple_casefold(run),
            Folding::Full => unicode.casefold(run),
            Folding::NfkcCasefold => unicode.caseless_key(run),
        })
    }
}

/// Applies `change` to the runs of `text` between the characters of `except`.
pub(super) fn outside<'a>(
    except: &UnicodeSet,
    text: &'a str,
    change: impl Fn(&str) -> Cow<'_, str>,
) -> Cow<'a, str> {
    if except.is_empty() || !text.contains(|c| except.contains(c)) {
        return change(text);
    }
    let mut changed = String::new();
    for piece in text.split_inclusive(|c| except.contains(c)) {
        let run = piece.trim_end_matches(|c| except.contains(c));
        changed.extend([&change(run), &piece[run.len()..]]);
    }
    changed.into()
}
