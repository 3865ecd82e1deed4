//! The table of UTS #46.

/// The full stop, and the three characters that are mapped to it (section 2.3). The generator
/// proves that no other mapping has one, so a name can be split before it is mapped.
pub const DOTS: [char; 4] = ['.', '\u{3002}', '\u{FF0E}', '\u{FF61}'];

/// What IdnaMappingTable.txt says of a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// `valid`, and in IDNA2008 too.
    Valid,
    /// `valid`, with NV8 or XV8: IDNA2008 refuses it.
    NotIdna2008,
    /// `deviation`: mapped in transitional processing, and otherwise valid.
    Deviation,
    /// `disallowed_STD3_valid`, up to 15.1.
    Std3Valid,
    /// `mapped`.
    Mapped,
    /// `disallowed_STD3_mapped`, up to 15.1.
    Std3Mapped,
    /// `ignored`.
    Ignored,
    /// `disallowed`.
    Disallowed,
}

impl Status {
    /// All of them, by discriminant.
    pub const ALL: [Self; 8] = [
        Self::Valid,
        Self::NotIdna2008,
        Self::Deviation,
        Self::Std3Valid,
        Self::Mapped,
        Self::Std3Mapped,
        Self::Ignored,
        Self::Disallowed,
    ];

    /// The word that the file has for it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Valid | Self::NotIdna2008 => "valid",
            Self::Deviation => "deviation",
            Self::Std3Valid => "disallowed_STD3_valid",
            Self::Mapped => "mapped",
            Self::Std3Mapped => "disallowed_STD3_mapped",
            Self::Ignored => "ignored",
            Self::Disallowed => "disallowed",
        }
    }

    /// Reports whether a valid label can have a character with this status, under some flags.
    pub const fn may_stay(self) -> bool {
        matches!(self, Self::Valid | Self::NotIdna2008 | Self::Deviation | Self::Std3Valid)
    }

    /// Reports whether a character with this status has a mapping.
    pub const fn has_mapping(self) -> bool {
        matches!(self, Self::Deviation | Self::Mapped | Self::Std3Mapped)
    }
}

/// The values of Bidi_Class that RFC 5893, section 2, tells apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// L.
    Left,
    /// R and AL.
    Right,
    /// AN.
    ArabicNumber,
    /// EN.
    EuropeanNumber,
    /// ES, CS, ET, ON and BN.
    Neutral,
    /// NSM.
    Mark,
    /// Those that no label of a right-to-left name may have.
    Other,
}

/// All that processing needs to know of a character, in a byte: three bits of [`Status`], three of
/// [`Direction`], and two flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Traits(pub u8);

impl Traits {
    /// Its General_Category is Mark.
    pub const MARK: u8 = 0x40;
    /// NFC may change it, move it, or join it to what precedes it.
    pub const UNSETTLED: u8 = 0x80;

    /// The traits without a flag.
    #[inline]
    pub const fn new(status: Status, direction: Direction) -> Self {
        Self(status as u8 | (direction as u8) << 3)
    }

    /// The character's status.
    #[inline]
    pub const fn status(self) -> Status {
        Status::ALL[self.0 as usize % 8]
    }

    /// The flags of [`context`](crate::context) that most such characters have. A table of its own
    /// lists where they differ.
    #[inline]
    pub const fn usual_joining(self) -> u8 {
        if self.kind().meets(Kinds::with_direction(Direction::Mark)) {
            crate::context::TRANSPARENT
        } else {
            0
        }
    }

    /// The character's status and direction.
    #[inline]
    pub const fn kind(self) -> Kinds {
        Kinds(1 << (self.0 % 64))
    }
}

/// A set of pairs of a status and a direction. One OR for each character sums up a label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kinds(u64);

impl Kinds {
    /// The empty set.
    pub const NONE: Self = Self(0);

    /// The pairs with `status`.
    #[inline]
    pub const fn with_status(status: Status) -> Self {
        Self(0x0101_0101_0101_0101 << status as u8)
    }

    /// The pairs with `direction`.
    #[inline]
    pub const fn with_direction(direction: Direction) -> Self {
        Self(0xFF << (8 * direction as u8))
    }

    /// The pairs in either set.
    #[inline]
    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Reports whether the sets share a pair.
    #[inline]
    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Reports whether `other` has every pair of this set.
    #[inline]
    pub const fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }
}

/// What a letter of a domain name can be taken for, beyond what its skeleton says.
#[derive(Clone, Copy, Debug)]
pub struct Readings<'a> {
    /// The sorted characters that have such readings.
    pub chars: &'a [u32],
    /// For each of them, a bit for each of its readings among [`Self::ALL`].
    pub masks: &'a [u64],
}

impl Readings<'_> {
    /// Every reading.
    #[rustfmt::skip]
    pub const ALL: [&'static str; 40] = [
        "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p", "q", "r", "s", "t",
        "u", "v", "w", "x", "y", "z", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "-", "ae", "oe", "ss",
    ];

    /// Returns the readings of `c`.
    pub fn of(&self, c: char) -> impl Iterator<Item = &'static str> + use<> {
        let place = self.chars.binary_search(&c.into()).ok();
        let mask = place.and_then(|place| self.masks.get(place)).copied().unwrap_or(0);
        Self::ALL
            .into_iter()
            .enumerate()
            .filter(move |(bit, _)| mask >> bit & 1 != 0)
            .map(|(_, text)| text)
    }
}
