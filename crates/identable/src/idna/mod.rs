//! Domain names between their Unicode and their ASCII form (UTS #46).

mod ascii;
mod error;
mod map;
mod process;
mod punycode;
mod validate;
mod whatwg;

use alloc::{borrow::Cow, string::String};
use core::fmt;

use identable_core::{Mappings, RangeMap, Readings, Rules, Utf8Trie};

pub use self::error::IdnaError;
pub(crate) use self::error::{Fault, Place};
pub(crate) use self::process::Form;
use crate::{Unicode, normalization::Composer};

pub(crate) struct IdnaTables {
    pub traits: &'static Utf8Trie<'static, u8>,
    /// Those of NFKC_Casefold, apart from the rest of that table, which is then not linked.
    pub folds: &'static Mappings<'static>,
    pub exceptions: &'static [u32],
    pub joining: &'static RangeMap<'static, u8>,
    pub readings: &'static Readings<'static>,
}

/// Converts domain names to the ASCII form that DNS uses, and back, by one release of UTS #46.
///
/// Every check is enabled by default, and the setters change the standard's flags. A valid name can still
/// deceive, so check a name from a stranger with [`Checker::domain`](crate::Checker::domain).
///
/// ```
/// let idna = identable::UNICODE_18_0.idna();
/// assert_eq!(idna.to_ascii("Bücher.example")?, "xn--bcher-kva.example");
/// assert_eq!(idna.to_unicode("xn--bcher-kva.example").0, "bücher.example");
/// assert!(idna.to_ascii("a_b.example").is_err());
/// # Ok::<(), identable::IdnaError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Idna {
    traits: &'static Utf8Trie<'static, u8>,
    exceptions: &'static [u32],
    folds: &'static Mappings<'static>,
    joining: &'static RangeMap<'static, u8>,
    nfc: Composer,
    rules: &'static Rules,
    flags: Flags,
    /// Set by [`whatwg`](Self::whatwg).
    url_steps: Option<process::Steps>,
}

/// By the names that section 4 gives them.
#[derive(Clone, Copy, Debug)]
struct Flags {
    check_hyphens: bool,
    check_bidi: bool,
    check_joiners: bool,
    use_std3_ascii_rules: bool,
    verify_dns_length: bool,
    transitional_processing: bool,
    ignore_invalid_punycode: bool,
}

impl Unicode {
    /// Returns a domain name converter for this release, with every check enabled.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.idna().to_ascii("пример.рф")?, "xn--e1afmkfd.xn--p1ai");
    /// # Ok::<(), identable::IdnaError>(())
    /// ```
    #[inline(always)]
    pub fn idna(self) -> Idna {
        Idna {
            traits: self.tables().idna.traits,
            exceptions: self.tables().idna.exceptions,
            folds: self.tables().idna.folds,
            joining: self.tables().idna.joining,
            nfc: self.nfc_composer(),
            rules: self.tables().rules,
            flags: Flags {
                check_hyphens: true,
                check_bidi: true,
                check_joiners: true,
                use_std3_ascii_rules: true,
                verify_dns_length: true,
                transitional_processing: false,
                ignore_invalid_punycode: false,
            },
            url_steps: None,
        }
    }
}

impl Idna {
    /// The maximum length of an input name in bytes, whatever the flags. The limit bounds the time spent
    /// on Punycode, which is quadratic. A name that fits DNS can be longer only if it is padded with
    /// invisible characters.
    ///
    /// ```
    /// let lenient = identable::UNICODE_18_0.idna().verify_dns_length(false);
    /// assert!(lenient.to_ascii(&"a".repeat(identable::Idna::MAX_LEN + 1)).is_err());
    /// ```
    pub const MAX_LEN: usize = 4096;

    /// Sets whether to refuse a label that starts or ends with `-`, or has `-` as both its third and
    /// fourth characters. In Unicode 9.0 this check cannot be disabled.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.idna().check_hyphens(false).to_ascii("r3--cdn.example").is_ok());
    /// ```
    #[must_use]
    pub const fn check_hyphens(mut self, is_on: bool) -> Self {
        self.flags.check_hyphens = is_on || !self.rules.idna_hyphens_are_optional;
        self
    }

    /// Sets whether a name with right-to-left characters must follow the bidi rule (RFC 5893). The rule
    /// keeps labels from running into each other on the screen.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.idna().check_bidi(false).to_ascii("1\u{5D0}.example").is_ok());
    /// ```
    #[must_use]
    pub const fn check_bidi(mut self, is_on: bool) -> Self {
        self.flags.check_bidi = is_on;
        self
    }

    /// Sets whether the invisible joiners ZWNJ and ZWJ are accepted only where they can change how
    /// letters connect (RFC 5892).
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.idna().check_joiners(false).to_ascii("a\u{200D}b").is_ok());
    /// ```
    #[must_use]
    pub const fn check_joiners(mut self, is_on: bool) -> Self {
        self.flags.check_joiners = is_on;
        self
    }

    /// Sets whether letters, digits and `-` are the only ASCII characters accepted in a label. If you
    /// disable this check, the result may contain `/`, `@`, spaces and controls, even if the input had
    /// none.
    ///
    /// ```
    /// let idna = identable::UNICODE_18_0.idna().use_std3_ascii_rules(false);
    /// assert!(idna.to_ascii("_dmarc.example").is_ok());
    /// ```
    #[must_use]
    pub const fn use_std3_ascii_rules(mut self, is_on: bool) -> Self {
        self.flags.use_std3_ascii_rules = is_on;
        self
    }

    /// Sets whether the ASCII form must fit DNS. Each label must then have 1 to 63 bytes, and the name at
    /// most 253. From Unicode 16.0, a final dot is refused too.
    ///
    /// With this check, [`to_unicode`](Self::to_unicode) refuses an empty label that is not the last, as
    /// Unicode's test files require.
    ///
    /// ```
    /// let idna = identable::UNICODE_18_0.idna();
    /// assert!(idna.to_ascii("example.").is_err());
    /// assert!(idna.verify_dns_length(false).to_ascii("example.").is_ok());
    /// ```
    #[must_use]
    pub const fn verify_dns_length(mut self, is_on: bool) -> Self {
        self.flags.verify_dns_length = is_on;
        self
    }

    /// Sets whether `ß` becomes `ss`, `ς` becomes `σ` and joiners are dropped, as in IDNA2003. The result
    /// can be a different domain from the one that browsers reach, so this is disabled by default.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.idna().transitional_processing(true).to_ascii("faß.de")?, "fass.de");
    /// # Ok::<(), identable::IdnaError>(())
    /// ```
    #[must_use]
    pub const fn transitional_processing(mut self, is_on: bool) -> Self {
        self.flags.transitional_processing = is_on;
        self
    }

    /// Sets whether to keep an ASCII label unchanged if it starts with `xn--` but does not decode. This
    /// is disabled by default, and cannot be enabled before Unicode 15.1.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.idna().ignore_invalid_punycode(true).to_ascii("xn--0.pt").is_ok());
    /// ```
    #[must_use]
    pub const fn ignore_invalid_punycode(mut self, is_on: bool) -> Self {
        self.flags.ignore_invalid_punycode = is_on && self.rules.idna_punycode_is_optional;
        self
    }

    /// Returns the ASCII form of `name`, to look up in DNS (ToASCII). The result is borrowed if `name` is
    /// already in that form.
    ///
    /// ```
    /// use std::borrow::Cow;
    /// let idna = identable::UNICODE_18_0.idna();
    /// assert_eq!(idna.to_ascii("日本語。ＪＰ")?, "xn--wgv71a119e.jp");
    /// assert!(matches!(idna.to_ascii("example.com")?, Cow::Borrowed(_)));
    /// # Ok::<(), identable::IdnaError>(())
    /// ```
    #[inline]
    pub fn to_ascii<'a>(&self, name: &'a str) -> Result<Cow<'a, str>, IdnaError> {
        let (ascii, outcome) = self.convert(name, Form::Ascii);
        outcome.map(|()| ascii)
    }

    /// Appends the [ASCII form](Self::to_ascii) of `name` to `out`. On an error, `out` is left unchanged.
    ///
    /// ```
    /// let mut url = String::from("https://");
    /// identable::UNICODE_18_0.idna().to_ascii_into("Bücher.example", &mut url)?;
    /// assert_eq!(url, "https://xn--bcher-kva.example");
    /// # Ok::<(), identable::IdnaError>(())
    /// ```
    #[inline]
    pub fn to_ascii_into(&self, name: &str, out: &mut String) -> Result<(), IdnaError> {
        let start = out.len();
        if let Some(case) = self.plain_case(name) {
            out.push_str(name);
            if case == ascii::Case::Mixed {
                out[start..].make_ascii_lowercase();
            }
            return Ok(());
        }
        self.append(name, Form::Ascii, out).inspect_err(|_| out.truncate(start))
    }

    /// Returns `name` mapped and decoded as far as possible, and whether `name` is valid (ToUnicode).
    /// Even a valid name may not be safe to show, so use [`Domain::display`](crate::Domain::display) for
    /// that.
    ///
    /// ```
    /// let (name, outcome) = identable::UNICODE_18_0.idna().to_unicode("XN--0.xn--p1ai");
    /// assert_eq!((&*name, outcome.is_ok()), ("xn--0.рф", false));
    /// ```
    pub fn to_unicode<'a>(&self, name: &'a str) -> (Cow<'a, str>, Result<(), IdnaError>) {
        self.convert(name, Form::Unicode)
    }

    #[inline]
    fn convert<'a>(&self, name: &'a str, form: Form) -> (Cow<'a, str>, Result<(), IdnaError>) {
        match self.plain_case(name) {
            Some(ascii::Case::Lower) => (name.into(), Ok(())),
            Some(ascii::Case::Mixed) => (name.to_ascii_lowercase().into(), Ok(())),
            None => {
                let mut out = String::with_capacity(name.len() + 16);
                let outcome = self.append(name, form, &mut out);
                (if out == name { name.into() } else { out.into() }, outcome)
            }
        }
    }

    #[inline]
    fn plain_case(&self, name: &str) -> Option<ascii::Case> {
        ascii::plain_case(name.as_bytes()).filter(|_| self.rules.has_idna)
    }

    fn append(&self, name: &str, form: Form, out: &mut String) -> Result<(), IdnaError> {
        let mut first = None;
        self.process(name, form, out, &mut |fault, place| {
            first.get_or_insert(IdnaError { fault, place });
        });
        first.map_or(Ok(()), Err)
    }
}

impl fmt::Debug for Idna {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Idna").field("flags", &self.flags).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_names_come_out_as_the_full_steps_have_them() {
        let (mut rng, mut plain) = (fastrand::Rng::with_seed(46), 0);
        for round in 0..40_000 {
            let u = Unicode::releases()[round % Unicode::releases().len()];
            // Rare separators make the long labels, and the long names.
            let (len, rarity) = (rng.usize(..[8, 40, 300][round % 3]), rng.u8(2..80));
            let name = String::from_iter((0..len).map(|_| match rng.u8(..rarity) {
                0 if rng.u8(..8) == 0 => rng.char('\0'..'\u{100}'),
                0 => rng.choice(['.', '.', '-', 'Z']).unwrap(),
                _ => rng.choice(['a', 'z', '0', '9', 'x', 'n']).unwrap(),
            }));
            let Some(case) = u.idna().plain_case(&name) else { continue };
            let mut out = String::new();
            assert_eq!(u.idna().append(&name, Form::Ascii, &mut out), Ok(()), "{name:?}");
            assert_eq!(out, name.to_ascii_lowercase());
            assert_eq!(out == name, case == ascii::Case::Lower, "{name:?}");
            plain += 1;
        }
        assert!(plain > 10_000);
    }
}
