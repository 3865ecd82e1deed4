//! The tables of UTS #39.

use crate::{DeepTrie, Utf8Trie};

/// Everything that the restriction level needs of a character, as a mask: the level of a string
/// follows from the AND of its characters' masks.
#[derive(Clone, Copy, Debug)]
pub struct Levels<'a> {
    /// Each character's place in `masks`.
    pub classes: Utf8Trie<'a, u8>,
    /// The flags below, and a bit for each script that can make a difference.
    pub masks: &'a [u64; 256],
    /// The ideographs that are not in it have the mask 0.
    pub han: &'a [u64; Han::WORDS],
    /// Whether ZWNJ or ZWJ is Allowed, so that a level can depend on where it stands.
    pub has_joiners: bool,
}

impl Levels<'_> {
    /// The character is ASCII.
    pub const ASCII: u64 = 1 << 63;
    /// The character is Allowed.
    pub const ALLOWED: u64 = 1 << 62;
    /// The character is Allowed, or could be part of a string that is equivalent to an Allowed one.
    pub const POSSIBLE: u64 = 1 << 61;
    /// By itself, the character gives no rule of a checker anything to look into: it is a Recommended
    /// character, `-` or `.`, and not a joiner, an unlikely mark, or a digit or a sign outside ASCII.
    pub const PLAIN: u64 = 1 << 60;
    /// Its decomposition does not start with a nonspacing mark, nor with any mark of an Indic syllable.
    pub const STARTS_CLEAR: u64 = 1 << 59;
    /// Its decomposition does not end with one, and it is no independent vowel.
    pub const ENDS_CLEAR: u64 = 1 << 58;
    /// The character is Allowed and XID_Continue.
    pub const WORD: u64 = 1 << 57;
    /// The bit of Latin.
    pub const LATIN: u64 = 1;
    /// The bits of Hanb, Jpan and Kore.
    pub const EAST_ASIAN: u64 = 0b1110;
    /// The bits of the scripts that are Moderately Restrictive beside Latin.
    pub const COMPANIONS: u64 = (1 << 42) - (1 << 4);
    /// The bits of the remaining scripts.
    pub const OTHERS: u64 = Self::WORD - (1 << 42);
    /// The bits of all scripts.
    pub const SCRIPTS: u64 = Self::WORD - 1;
    /// These have no bit that `a` lacks. The other ASCII letters have its mask, and the digits and
    /// `_` all of its bits. The generator proves it for each release.
    pub const LATIN_LETTERS: core::ops::Range<u32> = 0xC0..0x280;

    /// Returns the mask of `c`.
    #[inline]
    pub fn mask(&self, c: char) -> u64 {
        self.masks[usize::from(self.classes.get(c.into()))]
            * u64::from(!Han::lacks(self.han, c.into()))
    }

    /// Returns the mask of the first character of `utf8`, and the bytes after that character.
    #[inline(always)]
    pub fn split_first<'t>(&self, utf8: &'t [u8]) -> Option<(u64, &'t [u8])> {
        match *utf8 {
            [lead @ 0xE0..0xF0, middle, last, ref rest @ ..] => {
                Some((self.of_three_bytes([lead, middle, last]), rest))
            }
            _ => self
                .classes
                .split_first(utf8)
                .map(|(class, rest)| (self.masks[usize::from(class)], rest)),
        }
    }

    /// Returns the mask of the character with these bytes of UTF-8.
    #[inline]
    pub fn of_three_bytes(&self, [lead, middle, last]: [u8; 3]) -> u64 {
        let mask = self.masks[usize::from(self.classes.of_three_bytes([lead, middle, last]))];
        let code_point =
            u32::from(lead & 0x0F) << 12 | u32::from(middle & 0x3F) << 6 | u32::from(last & 0x3F);
        // Few words have characters on both sides of this.
        if lead < 0xE3 { mask } else { mask * u64::from(!Han::lacks(self.han, code_point)) }
    }
}

/// A bitmap of the Allowed characters in the block CJK Unified Ideographs. They are so scattered
/// that they would double a trie.
#[derive(Clone, Copy, Debug)]
pub struct Han;

impl Han {
    /// The block.
    pub const RANGE: core::ops::Range<u32> = 0x4E00..0xA000;
    /// The length of the bitmap. Its last word is all ones, and stands for every other character.
    pub const WORDS: usize = (Self::RANGE.end - Self::RANGE.start) as usize / 64 + 1;

    /// Reports whether `code_point` is in the block and not in `bitmap`, without a branch.
    #[inline]
    pub const fn lacks(bitmap: &[u64; Self::WORDS], code_point: u32) -> bool {
        let word = (code_point / 64).wrapping_sub(Self::RANGE.start / 64) as usize;
        bitmap[if word < Self::WORDS { word } else { Self::WORDS - 1 }] >> (code_point % 64) & 1
            == 0
    }
}

/// Identifier_Type.
#[derive(Clone, Copy, Debug)]
pub struct IdentifierTypes<'a> {
    /// Each character's place in `values`. That of an Allowed ideograph of [`Han`] is 0, whatever this says.
    pub classes: DeepTrie<'a, u8>,
    /// A bit for each value of `numbering::IDENTIFIER_TYPES`.
    pub values: &'a [u16],
}

impl IdentifierTypes<'_> {
    /// Returns the values of `c`. `han` is that of [`Levels`].
    #[inline]
    pub const fn get(&self, han: &[u64; Han::WORDS], c: char) -> u16 {
        let c = c as u32;
        let is_allowed_han = Han::RANGE.start <= c && c < Han::RANGE.end && !Han::lacks(han, c);
        let class = if is_allowed_han { 0 } else { self.classes.get(c) as usize };
        if class < self.values.len() { self.values[class] } else { 0 }
    }
}

/// Characters with a canonical decomposition, to be found by the character that it starts with.
#[derive(Clone, Copy, Debug)]
pub struct Composites<'a> {
    /// The first character of each decomposition, sorted. A mark that decomposes is listed under each
    /// of its parts, and counts as each of them.
    pub firsts: &'a [u32],
    /// The character that decomposes so. Hangul syllables are left to arithmetic.
    pub composites: &'a [u32],
}

impl<'a> Composites<'a> {
    /// The characters whose NFD starts with `first`.
    pub fn starting_with(self, first: char) -> impl Iterator<Item = char> + 'a {
        let start = self.firsts.partition_point(|&other| other < first.into());
        let entries = self.firsts.iter().zip(self.composites).skip(start);
        entries
            .take_while(move |&(&other, _)| other == u32::from(first))
            .filter_map(|(_, &c)| char::from_u32(c))
    }
}

/// The internal skeleton of each character by itself, as ready UTF-8.
#[derive(Clone, Copy, Debug)]
pub struct Skeletons<'a> {
    /// Where each character's entry starts in `entries`.
    pub offsets: Utf8Trie<'a, u16>,
    /// An entry is a header, and then its text. Padding at the end lets any entry be read as eight
    /// bytes.
    pub entries: &'a [u8],
}

impl<'a> Skeletons<'a> {
    /// The bits of a header that hold the length of the text.
    pub const LEN: u8 = 0x07;
    /// A length that means: the true one is in the next byte. There, 0 means a Hangul syllable.
    pub const LONG: u8 = 0x07;
    /// The character is its own skeleton, and the entry has zeros in place of its text. No
    /// jamo has this, nor any character below U+0800.
    pub const COPY: u8 = 0x08;
    /// Before or after the mapping, the text starts with a mark that may have to move.
    pub const STARTS_WITH_MARK: u8 = 0x10;
    /// The same for its end. An empty text has this too, as it joins its neighbours.
    pub const ENDS_WITH_MARK: u8 = 0x20;
    /// The character can bring about reordering in a left-to-right paragraph.
    pub const REORDERS: u8 = 0x40;
    /// With [`Self::REORDERS`], the character is right-to-left, and neither a mark nor mirrored.
    /// Without, it is a nonspacing mark, which takes the direction of its letter.
    pub const RIGHT_TO_LEFT: u8 = 0x80;

    /// Returns the header of `c`, and the seven bytes after it with the first lowest.
    #[inline(always)]
    pub fn entry(&self, c: char) -> (u8, u64) {
        let start = usize::from(self.offsets.get(c.into()));
        let entry = self.entries.get(start..start + 8).and_then(<[u8]>::first_chunk);
        let entry = entry.map_or(0, |&entry| u64::from_le_bytes(entry));
        (entry as u8, entry >> 8)
    }

    /// Returns the skeleton of `c`, or `None` where that is `c` or follows from its jamo.
    #[inline]
    pub fn get(&self, c: char) -> Option<&'a [u8]> {
        match *self.entries.get(usize::from(self.offsets.get(c.into()))..)? {
            [header, ..] if header & Self::COPY != 0 => None,
            [header, len, ref text @ ..] if header & Self::LEN == Self::LONG => {
                text.get(..len.into()).filter(|_| len > 0)
            }
            [header, ref text @ ..] => text.get(..(header & Self::LEN).into()),
            [] => None,
        }
    }
}

/// A character's part in a grapheme cluster (UAX #29): Grapheme_Cluster_Break, with the values of
/// Extended_Pictographic and Indic_Conjunct_Break that the rules ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grapheme {
    /// Starts a cluster.
    Other,
    /// Stands alone.
    Control,
    /// Stays with what precedes it.
    Extend,
    /// The same, and binds a consonant that follows.
    Linker,
    /// Is bound by a linker.
    Consonant,
    /// Is bound to another of its kind by ZWJ.
    Pictographic,
    /// Stays with what follows it.
    Prepend,
    /// Half of a flag.
    RegionalIndicator,
    /// A leading jamo.
    Lead,
    /// A vowel jamo.
    Vowel,
    /// A trailing jamo.
    Trail,
    /// A Hangul syllable.
    Syllable,
}

impl Grapheme {
    /// The value whose discriminant is `number`.
    pub fn from_number(number: u8) -> Self {
        use Grapheme::*;
        const ALL: [Grapheme; 12] = [
            Other,
            Control,
            Extend,
            Linker,
            Consonant,
            Pictographic,
            Prepend,
            RegionalIndicator,
            Lead,
            Vowel,
            Trail,
            Syllable,
        ];
        ALL.get(usize::from(number)).copied().unwrap_or(Other)
    }
}

/// The flags of the rules that look at a character's neighbours (sections 3.1.1 and 5.4).
pub mod context {
    /// Joining_Type is Left_Joining or Dual_Joining.
    pub const JOINS_LEFT: u8 = 0x01;
    /// Joining_Type is Right_Joining or Dual_Joining.
    pub const JOINS_RIGHT: u8 = 0x02;
    /// Joining_Type is Transparent.
    pub const TRANSPARENT: u8 = 0x04;
    /// Canonical_Combining_Class is Virama.
    pub const VIRAMA: u8 = 0x08;
    /// Indic_Syllabic_Category is Vowel_Dependent.
    pub const DEPENDENT_VOWEL: u8 = 0x10;
    /// Canonical_Combining_Class is Above.
    pub const ABOVE: u8 = 0x20;
    /// A mark that looks like U+0307 COMBINING DOT ABOVE.
    pub const DOT: u8 = 0x40;
    /// A letter on which such a dot does not show, or shows as the letter's own.
    pub const HIDES_DOT: u8 = 0x80;
}
