//! Normalization and case folding in a profile (UAX31-R4 to R7).

use std::borrow::Cow;

use identable::{
    Unicode,
    policy::{Change, Step},
};

use super::keys::{Folding, Form, Mode};
use crate::UnicodeSet;

#[derive(Clone, Debug)]
pub(crate) struct Normalization {
    pub form: Form,
    pub mode: Mode,
    /// These stay as they are, and the text between them is normalized.
    pub except: UnicodeSet,
    pub step: Step,
}

#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub folding: Folding,
    pub mode: Mode,
    pub except: UnicodeSet,
    pub step: Step,
    /// The characters that the filter refuses. Empty where there is no filter.
    pub unfolded: UnicodeSet,
    /// The part of the NFKC_Casefold filter that no single character shows: that the text is composed.
    pub composition: Option<Normalization>,
}

impl Form {
    pub fn change(self) -> Change {
        match self {
            Self::Nfc => Change::Nfc,
            Self::Nfd => Change::Nfd,
            Self::Nfkc => Change::Nfkc,
            Self::Nfkd => Change::Nfkd,
        }
    }
}

impl Folding {
    pub fn description(self) -> &'static str {
        match self {
            Self::Simple => "simple case folding",
            Self::Full => "full case folding",
            Self::NfkcCasefold => "full case folding, as toNFKC_Casefold after NFD",
        }
    }

    pub fn change(self) -> Change {
        match self {
            Self::Simple => Change::SimpleFold,
            Self::Full => Change::FullFold,
            Self::NfkcCasefold => Change::NfkcCasefold,
        }
    }
}

impl Normalization {
    pub fn new(form: Form, mode: Mode, except: UnicodeSet) -> Self {
        Self { form, mode, step: Step::new(form.change(), except.to_char_set()), except }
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
        let composition = (folding == Folding::NfkcCasefold)
            .then(|| Normalization::new(Form::Nfc, mode, except.clone()));
        let step = Step::new(folding.change(), except.to_char_set());
        Self { folding, mode, step, unfolded: &changing - &except, except, composition }
    }
}
