//! General_Category and Identifier_Status.

use core::fmt;

use identable_core::{Lookup, numbering::GENERAL_CATEGORIES};

use crate::Unicode;

macro_rules! categories {
    ($($variant:ident = $code:literal,)*) => {
        /// The kind of a character, such as an upper-case letter or a digit: a value of Unicode's
        /// General_Category. Unicode's stability policy allows no new values.
        ///
        /// ```
        /// use identable::{GeneralCategory, UNICODE_18_0};
        /// assert_eq!(UNICODE_18_0.general_category('$'), GeneralCategory::CurrencySymbol);
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum GeneralCategory {
            $(#[doc = $code] $variant,)*
        }

        const BY_NUMBER: [GeneralCategory; GENERAL_CATEGORIES.len()] = [$(GeneralCategory::$variant),*];
    };
}

// In the order of `GENERAL_CATEGORIES`.
categories! {
    UppercaseLetter = "Lu",
    LowercaseLetter = "Ll",
    TitlecaseLetter = "Lt",
    ModifierLetter = "Lm",
    OtherLetter = "Lo",
    NonspacingMark = "Mn",
    SpacingMark = "Mc",
    EnclosingMark = "Me",
    DecimalNumber = "Nd",
    LetterNumber = "Nl",
    OtherNumber = "No",
    ConnectorPunctuation = "Pc",
    DashPunctuation = "Pd",
    OpenPunctuation = "Ps",
    ClosePunctuation = "Pe",
    InitialPunctuation = "Pi",
    FinalPunctuation = "Pf",
    OtherPunctuation = "Po",
    MathSymbol = "Sm",
    CurrencySymbol = "Sc",
    ModifierSymbol = "Sk",
    OtherSymbol = "So",
    SpaceSeparator = "Zs",
    LineSeparator = "Zl",
    ParagraphSeparator = "Zp",
    Control = "Cc",
    Format = "Cf",
    Surrogate = "Cs",
    PrivateUse = "Co",
    Unassigned = "Cn",
}

impl GeneralCategory {
    #[inline]
    pub(crate) const fn of(table: &Lookup<'_, u8>, c: char) -> Self {
        let number = table.get(c as u32) as usize;
        if number < BY_NUMBER.len() { BY_NUMBER[number] } else { Self::Unassigned }
    }

    /// The two-letter code, which is also how the category is displayed.
    ///
    /// ```
    /// assert_eq!(identable::GeneralCategory::NonspacingMark.code(), "Mn");
    /// ```
    pub const fn code(self) -> &'static str {
        GENERAL_CATEGORIES[self as usize]
    }

    /// Reports whether this is a category of letters: Lu, Ll, Lt, Lm or Lo.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.general_category('ß').is_letter());
    /// ```
    pub const fn is_letter(self) -> bool {
        self as u8 <= Self::OtherLetter as u8
    }

    /// Reports whether this is a category of combining marks: Mn, Mc or Me.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.general_category('\u{301}').is_mark()); // COMBINING ACUTE ACCENT
    /// ```
    pub const fn is_mark(self) -> bool {
        matches!(self, Self::NonspacingMark | Self::SpacingMark | Self::EnclosingMark)
    }
}

impl fmt::Display for GeneralCategory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

/// Whether Unicode recommends a character for names, that is, whether the character is in the General
/// Security Profile (UTS #39, section 3.1).
///
/// ```
/// use identable::{IdentifierStatus, UNICODE_18_0};
/// assert_eq!(UNICODE_18_0.identifier_status('a'), IdentifierStatus::Allowed);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IdentifierStatus {
    /// In common modern use.
    Allowed,
    /// Everything else.
    Restricted,
}

impl Unicode {
    /// Returns the General_Category of `c`.
    ///
    /// ```
    /// use identable::{GeneralCategory, UNICODE_18_0};
    /// assert_eq!(UNICODE_18_0.general_category('7'), GeneralCategory::DecimalNumber);
    /// ```
    #[inline(always)]
    pub const fn general_category(self, c: char) -> GeneralCategory {
        GeneralCategory::of(self.tables().general_category, c)
    }

    /// Reports whether `c` is a Default_Ignorable_Code_Point: one that is normally invisible.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_default_ignorable('\u{200B}')); // ZERO WIDTH SPACE
    /// ```
    #[inline(always)]
    pub const fn is_default_ignorable(self, c: char) -> bool {
        self.tables().default_ignorable.contains(c as u32)
    }

    /// Returns whether Unicode recommends `c` for names (its Identifier_Status). Unlike XID_Continue, the
    /// set of Allowed characters can both grow and shrink between releases.
    ///
    /// ```
    /// use identable::{IdentifierStatus, UNICODE_18_0};
    /// let long_s = '\u{17F}'; // LATIN SMALL LETTER LONG S
    /// assert_eq!(UNICODE_18_0.identifier_status(long_s), IdentifierStatus::Restricted);
    /// ```
    #[inline(always)]
    pub const fn identifier_status(self, c: char) -> IdentifierStatus {
        match self.tables().allowed.contains(c as u32) {
            true => IdentifierStatus::Allowed,
            false => IdentifierStatus::Restricted,
        }
    }
}
