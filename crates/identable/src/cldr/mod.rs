//! The alphabets of languages, from Unicode's Common Locale Data Repository (CLDR).

#[rustfmt::skip]
#[path = "../generated/cldr.rs"]
mod releases;

use alloc::{format, string::String, vec::Vec};
use core::{error::Error, fmt, str::FromStr};

use identable_core::{Alphabets, Language};

#[allow(unused_imports, reason = "no release of CLDR may be on")]
pub use self::releases::*;

/// One release of CLDR, Unicode's locale data, which has the alphabets of about three hundred languages.
/// Each release has a feature and a constant: the feature `cldr-48` adds `CLDR_48`.
///
/// ```
/// # #[cfg(feature = "cldr-48")] {
/// use identable::{CLDR_48, Checker, UNICODE_18_0};
///
/// let checker = Checker::new(UNICODE_18_0).languages([CLDR_48.alphabet("de")?, CLDR_48.alphabet("sr-Latn")?]);
/// assert!(checker.check("Müller-Petrović").is_empty() && !checker.check("Muñoz").is_empty());
/// # }
/// # Ok::<(), identable::UnknownLanguageError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Cldr(pub(crate) &'static Alphabets<'static>);

/// The letters that a language needs for its own words: CLDR's main exemplar set.
///
/// ```
/// # #[cfg(feature = "cldr-48")]
/// assert_eq!(identable::CLDR_48.alphabet("iw_IL")?.tag(), "he-IL");
/// # Ok::<(), identable::UnknownLanguageError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Alphabet {
    tag: &'static str,
    pub(crate) chars: &'static str,
    /// Between spaces.
    pub(crate) strings: &'static str,
}

impl Alphabet {
    /// The language tag under which CLDR lists this alphabet.
    ///
    /// ```
    /// # #[cfg(feature = "cldr-48")]
    /// assert_eq!(identable::CLDR_48.alphabet("DE-jp")?.tag(), "de");
    /// # Ok::<(), identable::UnknownLanguageError>(())
    /// ```
    pub fn tag(&self) -> &'static str {
        self.tag
    }
}

impl Cldr {
    /// The CLDR releases whose features are enabled, oldest first.
    ///
    /// ```
    /// assert!(identable::Cldr::releases().iter().map(|release| release.version()).is_sorted());
    /// ```
    pub const fn releases() -> &'static [Self] {
        ENABLED_CLDR
    }

    /// The release's number.
    ///
    /// ```
    /// # #[cfg(feature = "cldr-48")]
    /// assert_eq!(identable::CLDR_48.version(), 48);
    /// ```
    pub const fn version(self) -> u8 {
        self.0.version
    }

    /// Finds the alphabet of a language tag, such as `de`, `sr-Latn` or `zh_TW`, ignoring case.
    /// Deprecated tags such as `iw` are accepted. A region is ignored if CLDR has no separate entry for
    /// it.
    ///
    /// ```
    /// # #[cfg(feature = "cldr-48")] {
    /// let error = identable::CLDR_48.alphabet("germna").unwrap_err();
    /// assert!(error.to_string().contains("the nearest are `de` (German)"));
    /// # }
    /// ```
    pub fn alphabet(self, tag: &str) -> Result<Alphabet, UnknownLanguageError> {
        let current = self.current(&tag.replace('_', "-"));
        let find =
            |tag: &str| self.0.languages().find(|language| language.tag.eq_ignore_ascii_case(tag));
        let without_region =
            current.rsplit_once('-').filter(|(_, last)| is_region(last)).map(|(rest, _)| rest);
        match find(&current).or_else(|| find(without_region?)) {
            Some(Language { tag, alphabet: Some(place), .. }) => {
                let (chars, strings) = self.0.alphabet(place);
                Ok(Alphabet { tag, chars, strings })
            }
            found => Err(UnknownLanguageError {
                cldr: self,
                tag: tag.chars().take(40).collect(),
                is_listed: found.is_some(),
            }),
        }
    }

    /// `tag` with its alias resolved. A script or a region of its own outweighs the alias's.
    fn current(self, tag: &str) -> String {
        let replacement = |old: &str| {
            self.0.aliases().find(|alias| alias.0.eq_ignore_ascii_case(old)).map(|alias| alias.1)
        };
        if let Some(new) = replacement(tag) {
            return new.into();
        }
        let Some((new, rest)) =
            tag.split_once('-').and_then(|(language, rest)| Some((replacement(language)?, rest)))
        else {
            return tag.into();
        };
        let mut subtags = new.split('-');
        match (subtags.next().unwrap_or(new), subtags.next()) {
            (language, Some(script)) if !is_region(script) && is_region(rest) => {
                format!("{language}-{script}-{rest}")
            }
            (language, _) => format!("{language}-{rest}"),
        }
    }
}

fn is_region(subtag: &str) -> bool {
    let (letters, digits) = (u8::is_ascii_alphabetic, u8::is_ascii_digit);
    subtag.len() == 2 && subtag.as_bytes().iter().all(letters)
        || subtag.len() == 3 && subtag.as_bytes().iter().all(digits)
}

compare_by!(Cldr, version);

impl fmt::Display for Cldr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.version().fmt(f)
    }
}

impl fmt::Debug for Cldr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Cldr({self})")
    }
}

impl fmt::Debug for Alphabet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Alphabet({})", self.tag)
    }
}

impl FromStr for Cldr {
    type Err = ParseCldrError;

    /// Finds an enabled CLDR release by its number, such as `48`.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let version = crate::unicode::parse_version(text);
        let release = ENABLED_CLDR.iter().find(|cldr| Some((cldr.version(), 0, 0)) == version);
        release.copied().ok_or(ParseCldrError(()))
    }
}

/// The error from parsing a text that does not name an enabled CLDR release. The message lists the
/// enabled releases.
///
/// ```
/// assert!("1".parse::<identable::Cldr>().is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCldrError(());

impl fmt::Display for ParseCldrError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let choices = Vec::from_iter(ENABLED_CLDR.iter().map(|release| format!("{release}")));
        write!(f, "not a release of CLDR that is in this build; choose from {}", choices.join(", "))
    }
}

impl Error for ParseCldrError {}

/// The error for a language that has no alphabet in CLDR. The message suggests the most similar language
/// tags.
///
/// ```
/// # #[cfg(feature = "cldr-48")]
/// assert!(identable::CLDR_48.alphabet("sr-Latin").unwrap_err().to_string().contains("`sr-Latn`"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownLanguageError {
    cldr: Cldr,
    tag: String,
    is_listed: bool,
}

impl fmt::Display for UnknownLanguageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { cldr, tag, is_listed } = self;
        let what = if *is_listed { "confirmed alphabet for" } else { "language" };
        write!(f, "CLDR {cldr} has no {what} `{}`", tag.escape_default())?;

        let mut known =
            Vec::from_iter(cldr.0.languages().filter(|language| language.alphabet.is_some()));
        known.sort_by_cached_key(|language| {
            let by_name =
                Some(language.name).filter(|name| !name.is_empty()).map(|name| distance(tag, name));
            let shares_no_start = !language.tag.as_bytes()[..1]
                .eq_ignore_ascii_case(tag.as_bytes().get(..1).unwrap_or_default());
            let least = distance(tag, language.tag).min(by_name.unwrap_or(usize::MAX));
            (least, shares_no_start, language.tag.len())
        });
        let mut separator = "; the nearest are ";
        for Language { tag, name, .. } in known.iter().take(3) {
            write!(f, "{}`{tag}`", core::mem::replace(&mut separator, ", "))?;
            if !name.is_empty() {
                write!(f, " ({name})")?;
            }
        }
        Ok(())
    }
}

impl Error for UnknownLanguageError {}

/// How many bytes must be put in, taken out or changed to turn one text into the other, case aside.
fn distance(from: &str, to: &str) -> usize {
    let mut row = Vec::from_iter(0..=to.len());
    for (done, byte) in from.bytes().enumerate() {
        let mut diagonal = core::mem::replace(&mut row[0], done + 1);
        for (at, other) in to.bytes().enumerate() {
            let changed = diagonal + usize::from(!byte.eq_ignore_ascii_case(&other));
            diagonal = row[at + 1];
            row[at + 1] = changed.min(diagonal + 1).min(row[at] + 1);
        }
    }
    row[to.len()]
}
