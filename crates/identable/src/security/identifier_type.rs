//! Identifier_Type (section 3.1).

use core::fmt;

use identable_core::numbering::IDENTIFIER_TYPES;

use crate::Unicode;

macro_rules! identifier_types {
    ($($(#[$doc:meta])* $variant:ident,)*) => {
        /// A reason why Unicode does or does not recommend a character for names (UTS #39, table 1).
        ///
        /// ```
        /// use identable::{IdentifierType, UNICODE_18_0};
        /// assert!(UNICODE_18_0.identifier_type('²').contains(IdentifierType::NotNfkc));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum IdentifierType {
            $($(#[$doc])* $variant,)*
        }

        const BY_BIT: [IdentifierType; IDENTIFIER_TYPES.len()] = [$(IdentifierType::$variant),*];
    };
}

// In the order of `IDENTIFIER_TYPES`.
identifier_types! {
    /// Unassigned, private use, or a control that is not white space.
    NotCharacter,
    /// Deprecated by Unicode.
    Deprecated,
    /// Normally invisible.
    DefaultIgnorable,
    /// Cannot occur in NFKC.
    NotNfkc,
    /// Not XID_Continue.
    NotXid,
    /// Belongs to an Excluded script, such as Runic.
    Exclusion,
    /// No longer in use.
    Obsolete,
    /// In specialized use, such as phonetics or liturgy.
    Technical,
    /// In little or uncertain use.
    UncommonUse,
    /// Belongs to a Limited Use script, such as Cherokee.
    LimitedUse,
    /// Belongs to an Aspirational script. Unicode 10.0 merged this class into Limited Use.
    Aspirational,
    /// Allowed by exception, as some punctuation inside words is.
    Inclusion,
    /// Allowed, and in everyday use.
    Recommended,
}

impl IdentifierType {
    /// The value's name as Unicode spells it, which is also how it is displayed.
    ///
    /// ```
    /// assert_eq!(identable::IdentifierType::UncommonUse.name(), "Uncommon_Use");
    /// ```
    pub const fn name(self) -> &'static str {
        IDENTIFIER_TYPES[self as usize]
    }
}

impl fmt::Display for IdentifierType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The Identifier_Type of a character: one value or more.
///
/// ```
/// let types = identable::UNICODE_18_0.identifier_type('\u{18D}'); // LATIN SMALL LETTER TURNED DELTA
/// assert_eq!(types.to_string(), "Obsolete Technical");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct IdentifierTypes(u16);

impl IdentifierTypes {
    /// Reports whether `value` is one of the character's types.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.identifier_type('-').contains(identable::IdentifierType::Inclusion));
    /// ```
    pub const fn contains(self, value: IdentifierType) -> bool {
        self.0 >> value as u16 & 1 != 0
    }

    /// Iterates over the types, in the order of UTS #39, table 1.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.identifier_type('a').iter().eq([identable::IdentifierType::Recommended]));
    /// ```
    pub fn iter(self) -> impl Iterator<Item = IdentifierType> + Clone {
        BY_BIT.into_iter().filter(move |&value| self.contains(value))
    }
}

impl fmt::Display for IdentifierTypes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter()
            .enumerate()
            .try_for_each(|(at, value)| write!(f, "{}{value}", if at > 0 { " " } else { "" }))
    }
}

impl fmt::Debug for IdentifierTypes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

impl Unicode {
    /// Returns the Identifier_Type of `c`: the reasons why Unicode does or does not recommend `c` for
    /// names.
    ///
    /// ```
    /// use identable::{IdentifierType, UNICODE_18_0};
    /// assert!(UNICODE_18_0.identifier_type('a').contains(IdentifierType::Recommended));
    /// ```
    #[inline(always)]
    pub const fn identifier_type(self, c: char) -> IdentifierTypes {
        let tables = &self.tables().security;
        IdentifierTypes(tables.identifier_types.get(tables.levels.han, c))
    }
}
