//! The rules that change a text, in their order (RFC 8264, section 5.2).

use alloc::{borrow::Cow, string::String, vec::Vec};

use identable_core::{
    Case,
    precis::{CASE_IGNORABLE, CASED},
};

use super::{Precis, PrecisProfile};
use crate::GeneralCategory;

impl Precis {
    pub(super) fn mapped(&self, text: &str, lowers: bool) -> String {
        let u = self.unicode;
        let is_space = |c| u.general_category(c) == GeneralCategory::SpaceSeparator;
        let usual_width = |c: char| {
            let widths = u.tables().precis.widths;
            let usual = widths
                .starts
                .first()
                .filter(|&&first| first <= c.into())
                .map(|_| widths.get(c.into()))?;
            char::from_u32(usual).filter(|&usual| usual != '\0')
        };
        let is_nickname = self.profile == PrecisProfile::Nickname;
        let text: Cow<'_, str> = match self.profile {
            PrecisProfile::OpaqueString => text.replace(is_space, " ").into(),
            PrecisProfile::Nickname => {
                Vec::from_iter(text.split(is_space).filter(|word| !word.is_empty()))
                    .join(" ")
                    .into()
            }
            _ if text.contains(|c| usual_width(c).is_some()) => {
                text.chars().map(|c| usual_width(c).unwrap_or(c)).collect()
            }
            _ => text.into(),
        };
        let text = if lowers { self.lower_case(&text) } else { text.into_owned() };
        match if is_nickname { u.nfkc(&text) } else { u.nfc(&text) } {
            Cow::Owned(normal) => normal,
            Cow::Borrowed(_) => text,
        }
    }

    /// toLowercase, with its condition Final_Sigma (The Unicode Standard, section 3.13).
    fn lower_case(&self, text: &str) -> String {
        if text.is_ascii() {
            return text.to_ascii_lowercase();
        }
        let (is_ignorable, is_cased) = (|c| self.has(c, CASE_IGNORABLE), |c| self.has(c, CASED));
        let mut lower = String::with_capacity(text.len());
        for (at, c) in text.char_indices() {
            let is_final_sigma = c == 'Σ'
                && text[..at].trim_end_matches(is_ignorable).ends_with(is_cased)
                && !text[at + c.len_utf8()..]
                    .trim_start_matches(is_ignorable)
                    .starts_with(is_cased);
            match is_final_sigma {
                true => lower.push('ς'),
                false => {
                    self.unicode.tables().security.cases.map(c, Case::Lower, |c| lower.push(c))
                }
            }
        }
        lower
    }
}
