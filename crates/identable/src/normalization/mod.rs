//! Normalization forms (UAX #15) and case folding (The Unicode Standard, section 3.13).

mod case;
mod compose;
pub(crate) mod decompose;
pub(crate) mod segment;

use alloc::{borrow::Cow, string::String};

use identable_core::{Compositions, Decompositions, Mappings};

pub(crate) use compose::Composer;
use compose::Settled;

use crate::Unicode;

pub(crate) struct NormalizationTables {
    pub canonical: &'static Decompositions<'static>,
    pub compatibility: &'static Decompositions<'static>,
    /// A copy from `compatibility`. A pointer into that would link all of it.
    #[cfg(feature = "security")]
    pub compatibility_mappings: &'static Mappings<'static>,
    pub nfkc_casefold: &'static Decompositions<'static>,
    pub compositions: &'static Compositions<'static>,
    pub simple_folds: &'static Mappings<'static>,
    pub full_folds: &'static Mappings<'static>,
}

/// Gives back `text` itself, unless what `write` makes of it differs.
fn rewritten(text: &str, write: impl FnOnce(&mut String)) -> Cow<'_, str> {
    let mut out = String::with_capacity(text.len() + text.len() / 2);
    write(&mut out);
    if out == text { Cow::Borrowed(text) } else { Cow::Owned(out) }
}

impl Unicode {
    #[inline(always)]
    pub(crate) fn nfc_composer(self) -> Composer {
        let tables = &self.tables().normalization;
        Composer { table: tables.canonical, pairs: tables.compositions, settled: Settled::InNfc }
    }

    #[inline(always)]
    fn nfkc_composer(self) -> Composer {
        let tables = &self.tables().normalization;
        Composer {
            table: tables.compatibility,
            pairs: tables.compositions,
            settled: Settled::InNfkc,
        }
    }

    /// Reports whether `text` is in Normalization Form C.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_nfc("caf\u{E9}"));
    /// assert!(!identable::UNICODE_18_0.is_nfc("cafe\u{301}")); // COMBINING ACUTE ACCENT
    /// ```
    #[inline(always)]
    pub fn is_nfc(self, text: &str) -> bool {
        self.nfc_composer().is_normalized(text)
    }

    /// Returns `text` in Normalization Form C, borrowed if it already is.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.nfc("cafe\u{301}"), "caf\u{E9}");
    /// ```
    #[inline(always)]
    pub fn nfc(self, text: &str) -> Cow<'_, str> {
        self.nfc_composer().normalize(text)
    }

    /// Appends the NFC of `text` to `out`. It does not combine with what `out` already holds.
    ///
    /// ```
    /// let mut out = String::from("caf");
    /// identable::UNICODE_18_0.nfc_into("e\u{301}", &mut out);
    /// assert_eq!(out, "caf\u{E9}");
    /// ```
    #[inline(always)]
    pub fn nfc_into(self, text: &str, out: &mut String) {
        self.nfc_composer().append(text, out);
    }

    /// Reports whether `text` is in Normalization Form KC.
    ///
    /// ```
    /// assert!(!identable::UNICODE_18_0.is_nfkc("\u{FB01}le")); // LATIN SMALL LIGATURE FI
    /// ```
    #[inline(always)]
    pub fn is_nfkc(self, text: &str) -> bool {
        self.nfkc_composer().is_normalized(text)
    }

    /// Returns `text` in Normalization Form KC, borrowed if it already is.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.nfkc("\u{FB01}le²"), "file2");
    /// ```
    #[inline(always)]
    pub fn nfkc(self, text: &str) -> Cow<'_, str> {
        self.nfkc_composer().normalize(text)
    }

    /// Appends the NFKC of `text` to `out`.
    ///
    /// ```
    /// let mut out = String::new();
    /// identable::UNICODE_18_0.nfkc_into("x²", &mut out);
    /// assert_eq!(out, "x2");
    /// ```
    #[inline(always)]
    pub fn nfkc_into(self, text: &str, out: &mut String) {
        self.nfkc_composer().append(text, out);
    }

    /// Reports whether `text` is in Normalization Form D.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_nfd("cafe\u{301}"));
    /// ```
    #[inline(always)]
    pub fn is_nfd(self, text: &str) -> bool {
        decompose::is_normalized(self.tables().normalization.canonical, text)
    }

    /// Returns `text` in Normalization Form D, borrowed if it already is.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.nfd("한"), "\u{1112}\u{1161}\u{11AB}");
    /// ```
    #[inline(always)]
    pub fn nfd(self, text: &str) -> Cow<'_, str> {
        decompose::normalize(self.tables().normalization.canonical, text)
    }

    /// Appends the NFD of `text` to `out`.
    ///
    /// ```
    /// let mut out = String::new();
    /// identable::UNICODE_18_0.nfd_into("\u{E9}", &mut out);
    /// assert_eq!(out, "e\u{301}");
    /// ```
    #[inline(always)]
    pub fn nfd_into(self, text: &str, out: &mut String) {
        decompose::append(self.tables().normalization.canonical, text, out);
    }

    /// Reports whether `text` is in Normalization Form KD.
    ///
    /// ```
    /// assert!(!identable::UNICODE_18_0.is_nfkd("x²"));
    /// ```
    #[inline(always)]
    pub fn is_nfkd(self, text: &str) -> bool {
        decompose::is_normalized(self.tables().normalization.compatibility, text)
    }

    /// Returns `text` in Normalization Form KD, borrowed if it already is.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.nfkd("\u{E9}²"), "e\u{301}2");
    /// ```
    #[inline(always)]
    pub fn nfkd(self, text: &str) -> Cow<'_, str> {
        decompose::normalize(self.tables().normalization.compatibility, text)
    }

    /// Appends the NFKD of `text` to `out`.
    ///
    /// ```
    /// let mut out = String::new();
    /// identable::UNICODE_18_0.nfkd_into("½", &mut out);
    /// assert_eq!(out, "1\u{2044}2"); // FRACTION SLASH
    /// ```
    #[inline(always)]
    pub fn nfkd_into(self, text: &str, out: &mut String) {
        decompose::append(self.tables().normalization.compatibility, text, out);
    }
}
