//! Normalization and case folding in a profile (UAX31-R4 to R7).

use std::borrow::Cow;

use identable::{Unicode, policy::Step};

use identable_rules::{Caseless, Chars, Folding, Form, Normalized};

use super::keys::Mode;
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
    /// The characters that the filter refuses. Empty where there is no filter.
    pub unfolded: UnicodeSet,
    /// The part of the NFKC_Casefold filter that no single character shows: that the text is composed.
    pub composition: Option<Normalization>,
}

impl Normalization {
    pub fn new(form: Form, mode: Mode, except: UnicodeSet) -> Self {
        Self { form, mode, step: Step::new(form.change(), except.to_char_set()), except }
    }

    pub fn data(&self) -> Normalized {
        Normalized { form: self.form, except: Chars(self.except.to_char_set()) }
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
        Self { folding, mode, unfolded: &changing - &except, except, composition }
    }

    pub fn data(&self) -> Caseless {
        Caseless { folding: self.folding, except: Chars(self.except.to_char_set()) }
    }
}

/// The normalization forms that a name must be in.
pub(super) fn filters<'a>(
    normalization: Option<&'a Normalization>,
    case: Option<&'a Case>,
) -> impl Iterator<Item = &'a Normalization> {
    let of_case = case.and_then(|case| case.composition.as_ref());
    normalization.into_iter().chain(of_case).filter(|filter| filter.mode == Mode::Filtered)
}
