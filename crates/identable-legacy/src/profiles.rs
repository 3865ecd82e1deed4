//! The identifier profiles (section 3).

use alloc::borrow::Cow;

use identable_uts39_2006 as tables;

/// The status of a character in the General Security Profile, the list of characters recommended for
/// names.
///
/// ```
/// use identable_legacy::{Status, status};
/// assert_eq!(status('-'), Status::Addition);
/// assert_eq!(status('ᚠ'), Status::Restricted("archaic script"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// An identifier character that is not restricted.
    Allowed,
    /// Punctuation that the profile adds.
    Addition,
    /// A character that should not be used. The string is the reason, as free text from the data file.
    Restricted(&'static str),
    /// A character that is not an identifier character, and that the profile does not list.
    Unlisted,
}

/// Looks `c` up in the General Security Profile (section 3.1).
///
/// ```
/// assert_eq!(identable_legacy::status('é'), identable_legacy::Status::Allowed);
/// ```
pub fn status(c: char) -> Status {
    let line = usize::from(tables::RESTRICTIONS.get(c.into())).checked_sub(1);
    match line.and_then(|line| tables::REASONS.lines().nth(line)) {
        Some(reason) => Status::Restricted(reason),
        None if tables::ADDITIONS.contains(c.into()) => Status::Addition,
        None if tables::XID_CONTINUE.contains(c.into()) => Status::Allowed,
        None => Status::Unlisted,
    }
}

pub(crate) fn is_in_general_profile(c: char) -> bool {
    matches!(status(c), Status::Allowed | Status::Addition)
}

/// Reports whether `text` is an identifier of the General Security Profile (clause C0).
///
/// The text must start with an XID_Start character, so it cannot start with a [`Status::Addition`]. The
/// text is checked as it is written, without normalization.
///
/// ```
/// assert!(identable_legacy::is_general_identifier("abc-def"));
/// assert!(!identable_legacy::is_general_identifier("ﬁle"));
/// ```
pub fn is_general_identifier(text: &str) -> bool {
    text.starts_with(|c: char| tables::XID_START.contains(c.into()))
        && text.chars().all(is_in_general_profile)
}

/// The characters that a label of a domain name may have (section 3.2, clause C1).
///
/// ```
/// use identable_legacy::IdnProfile;
/// assert!(IdnProfile::LenientInput.accepts("ａ") && !IdnProfile::StrictInput.accepts("ａ"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IdnProfile {
    /// The characters that may be stored. They are the same in the strict profile and the lenient
    /// profile.
    Output,
    /// The characters that may be typed in the strict profile: the output characters, and characters that
    /// case-fold to them.
    StrictInput,
    /// The characters that may be typed in the lenient profile: the strict input characters, and
    /// characters that normalize to them.
    LenientInput,
}

impl IdnProfile {
    /// Reports whether `label` has only the profile's characters, and starts with a character that may
    /// start a label.
    ///
    /// ```
    /// use identable_legacy::IdnProfile;
    /// assert!(IdnProfile::Output.accepts("a\u{301}") && !IdnProfile::Output.accepts("\u{301}a"));
    /// ```
    pub fn accepts(self, label: &str) -> bool {
        let types: &[_] = match self {
            Self::Output => &[tables::IDN_OUTPUT],
            Self::StrictInput => &[tables::IDN_OUTPUT, tables::IDN_INPUT],
            Self::LenientInput => {
                &[tables::IDN_OUTPUT, tables::IDN_INPUT, tables::IDN_INPUT_LENIENT]
            }
        };
        label.starts_with(|c: char| !tables::IDN_NONSTARTING.contains(c.into()))
            && label.chars().all(|c| types.iter().any(|set| set.contains(c.into())))
    }
}

/// Turns `'` into U+2019, as section 3.2 recommends for what is typed into an address bar.
///
/// This mapping is not part of any profile, and the data does not list U+2019 in any profile.
///
/// ```
/// assert_eq!(identable_legacy::remap_apostrophes("l'été"), "l\u{2019}été");
/// ```
pub fn remap_apostrophes(text: &str) -> Cow<'_, str> {
    if text.contains('\'') { text.replace('\'', "\u{2019}").into() } else { text.into() }
}
