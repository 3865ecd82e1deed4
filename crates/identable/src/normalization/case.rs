//! Case folding, alone and together with NFKC.

use alloc::{borrow::Cow, string::String};

use identable_core::Mappings;

use super::{Composer, Settled, rewritten};
use crate::{Unicode, block::Block};

impl Unicode {
    #[inline(always)]
    pub(super) fn folding_composer(self) -> Composer {
        let tables = &self.tables().normalization;
        Composer {
            table: tables.nfkc_casefold,
            pairs: tables.compositions,
            settled: Settled::Never,
        }
    }

    /// Removes differences of case from `text` by full case folding, so `Maß` becomes `mass`. The result
    /// is borrowed if nothing changes. This does not normalize.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.casefold("Maße"), "masse");
    /// ```
    #[inline(always)]
    pub fn casefold(self, text: &str) -> Cow<'_, str> {
        fold(self.tables().normalization.full_folds, text)
    }

    /// Appends the full case folding of `text` to `out`.
    ///
    /// ```
    /// let mut out = String::new();
    /// identable::UNICODE_18_0.casefold_into("ΟΔΟΣ", &mut out);
    /// assert_eq!(out, "οδοσ");
    /// ```
    #[inline(always)]
    pub fn casefold_into(self, text: &str, out: &mut String) {
        append_folded(self.tables().normalization.full_folds, text, out);
    }

    /// Returns the simple case folding of `text`, which maps each character to exactly one.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.simple_casefold("Maße"), "maße");
    /// ```
    #[inline(always)]
    pub fn simple_casefold(self, text: &str) -> Cow<'_, str> {
        fold(self.tables().normalization.simple_folds, text)
    }

    /// Appends the simple case folding of `text` to `out`.
    ///
    /// ```
    /// let mut out = String::new();
    /// identable::UNICODE_18_0.simple_casefold_into("ẞ", &mut out);
    /// assert_eq!(out, "ß");
    /// ```
    #[inline(always)]
    pub fn simple_casefold_into(self, text: &str, out: &mut String) {
        append_folded(self.tables().normalization.simple_folds, text, out);
    }

    /// Returns `text` case-folded, in NFKC, and without invisible (default ignorable) characters. Unicode
    /// calls this toNFKC_Casefold. The result is borrowed if nothing changes. To compare identifiers, use
    /// [`caseless_key`](Self::caseless_key).
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.nfkc_casefold("Ｓtra\u{AD}ße"), "strasse"); // SOFT HYPHEN
    /// ```
    #[inline(always)]
    pub fn nfkc_casefold(self, text: &str) -> Cow<'_, str> {
        fold_and_compose(self.folding_composer(), text)
    }

    /// Appends toNFKC_Casefold of `text` to `out`.
    ///
    /// ```
    /// let mut out = String::new();
    /// identable::UNICODE_18_0.nfkc_casefold_into("Ⅷ", &mut out);
    /// assert_eq!(out, "viii");
    /// ```
    #[inline(always)]
    pub fn nfkc_casefold_into(self, text: &str, out: &mut String) {
        self.folding_composer().append(text, out);
    }

    /// Returns a key for comparing identifiers without regard to case: toNFKC_Casefold of the NFD of
    /// `text`. Two identifiers match when their keys are equal (The Unicode Standard, D147).
    ///
    /// Without the NFD step, canonically equivalent strings could get different keys, because folding
    /// turns the mark U+0345 into a letter before the marks are put in order.
    ///
    /// ```
    /// use identable::UNICODE_18_0;
    /// let (a, b) = ("\u{1FB3}\u{301}", "\u{1FB4}"); // α with U+0345 and an acute, spelled two ways
    /// assert_ne!(UNICODE_18_0.nfkc_casefold(a), UNICODE_18_0.nfkc_casefold(b));
    /// assert_eq!(UNICODE_18_0.caseless_key(a), UNICODE_18_0.caseless_key(b));
    /// ```
    #[inline(always)]
    pub fn caseless_key(self, text: &str) -> Cow<'_, str> {
        let folding = self.folding_composer();
        match folding.first_doubt(text) {
            None => Cow::Borrowed(text),
            Some(_) => {
                let nfd = self.nfd(text);
                rewritten(text, |out| folding.append(&nfd, out))
            }
        }
    }

    /// Appends the [`caseless_key`](Self::caseless_key) of `text` to `out`.
    ///
    /// ```
    /// let mut out = String::new();
    /// identable::UNICODE_18_0.caseless_key_into("MÖTLEY", &mut out);
    /// assert_eq!(out, "mötley");
    /// ```
    #[inline(always)]
    pub fn caseless_key_into(self, text: &str, out: &mut String) {
        self.nfkc_casefold_into(&self.nfd(text), out);
    }

    /// Reports whether `text` is a variable rather than an atom, in a language such as Prolog where case
    /// decides this. By the stable test of UAX #31, section 5.2, `text` is a variable if it starts with
    /// `_`, or if NFKC and case folding change its first character.
    ///
    /// ```
    /// use identable::UNICODE_18_0;
    /// assert!(UNICODE_18_0.is_variable("Ärger") && UNICODE_18_0.is_variable("_変数"));
    /// assert!(!UNICODE_18_0.is_variable("ärger") && !UNICODE_18_0.is_variable("変数"));
    /// ```
    #[inline(always)]
    pub fn is_variable(self, text: &str) -> bool {
        text.starts_with('_')
            || text.chars().next() != self.casefold(&self.nfkc(text)).chars().next()
    }
}

#[inline]
fn fold_and_compose(folding: Composer, text: &str) -> Cow<'_, str> {
    let bytes = text.as_bytes();
    if bytes.first().is_some_and(u8::is_ascii) && bytes.len() <= Block::LEN {
        let block = Block::load_unordered(bytes);
        match (block.between(0x80, 0xFF).mask(), block.between(b'A', b'Z').mask()) {
            (0, 0) => return text.into(),
            (0, _) => return text.to_ascii_lowercase().into(),
            _ => {}
        }
    }
    let Some([first, rest]) = folding.split_capital(text) else { return folding.normalize(text) };
    let mut folded = String::with_capacity(first.len() + rest.len());
    first.chars().for_each(|c| folded.push(c));
    folded.push_str(rest);
    folded.into()
}

fn fold<'a>(folds: &Mappings<'_>, text: &'a str) -> Cow<'a, str> {
    match text.contains(|c| folds.get(c).is_some()) {
        true => rewritten(text, |out| append_folded(folds, text, out)),
        false => Cow::Borrowed(text),
    }
}

fn append_folded(folds: &Mappings<'_>, text: &str, out: &mut String) {
    for c in text.chars() {
        match folds.get(c) {
            Some(folded) => out.push_str(folded.text),
            None => out.push(c),
        }
    }
}
