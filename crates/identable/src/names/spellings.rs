//! What ordinary words need and the General Security Profile refuses: letters with a compatibility
//! decomposition, punctuation inside a word, and joiners in standard spellings (section 3.1.1).
//!
//! No data file lists these. They are what CLDR's alphabets and words, and spelling dictionaries,
//! turned out to have, each with the neighbours that it has there.

use core::ops::RangeInclusive;

use Side::*;

type Ranges = &'static [RangeInclusive<char>];

/// Characters that are allowed beside certain others.
#[derive(Debug)]
pub struct NativeSpelling {
    /// What it is, and where it may stand.
    pub description: &'static str,
    /// The characters.
    pub chars: &'static [char],
    /// What must stand before the character.
    pub before: Side,
    /// What must stand after it.
    pub after: Side,
    /// What others write for the same thing, where no skeleton says so.
    also_written: Option<char>,
}

/// What must stand on one side.
#[derive(Debug)]
#[allow(missing_docs)]
pub enum Side {
    Anything,
    OneOf(Ranges),
    EndOfWord,
}

const APOSTROPHES: &[char] = &['\'', '’'];
const ZWNJ: &[char] = &['\u{200C}'];
const ZWJ: &[char] = &['\u{200D}'];

const ARMENIAN: Ranges = &['\u{531}'..='\u{556}', '\u{561}'..='\u{587}'];
const HEBREW: Ranges = &['\u{5D0}'..='\u{5EA}'];
/// With points, and the geresh.
const HEBREW_WORD: Ranges =
    &['\u{5B0}'..='\u{5BC}', '\u{5BF}'..='\u{5C2}', '\u{5D0}'..='\u{5F3}', '\''..='\''];
const BENGALI: Ranges = &['\u{985}'..='\u{985}', '\u{995}'..='\u{9B9}', '\u{9F0}'..='\u{9F1}'];
const DEVANAGARI: Ranges = &['\u{905}'..='\u{905}', '\u{915}'..='\u{939}'];
const JAPANESE: Ranges = &[
    '\u{3041}'..='\u{309F}',
    '\u{30A1}'..='\u{30FA}',
    '\u{30FC}'..='\u{30FF}',
    '\u{4E00}'..='\u{9FFF}',
];
/// Bengali, Odia, Telugu, Kannada and Malayalam.
const VIRAMAS: Ranges = &[
    '\u{9CD}'..='\u{9CD}',
    '\u{B4D}'..='\u{B4D}',
    '\u{C4D}'..='\u{C4D}',
    '\u{CCD}'..='\u{CCD}',
    '\u{D4D}'..='\u{D4D}',
];

const fn spelling(
    description: &'static str,
    before: Side,
    chars: &'static [char],
    after: Side,
) -> NativeSpelling {
    NativeSpelling { description, chars, before, after, also_written: None }
}

/// All of them.
#[rustfmt::skip]
pub static NATIVE_SPELLINGS: &[NativeSpelling] = &[
    spelling("Thai sara am, after a consonant or a tone mark",
        OneOf(&['\u{E01}'..='\u{E2E}', '\u{E48}'..='\u{E4B}']), &['\u{E33}'], Anything),
    spelling("Lao am, after a consonant or a tone mark",
        OneOf(&['\u{E81}'..='\u{EAE}', '\u{EBC}'..='\u{EBC}', '\u{EC8}'..='\u{ECB}', '\u{EDC}'..='\u{EDD}']), &['\u{EB3}'], Anything),
    spelling("the Lao letters ho no and ho mo", Anything, &['\u{EDC}', '\u{EDD}'], Anything),
    spelling("the Armenian letter yev", Anything, &['\u{587}'], Anything),
    spelling("Catalan l with a middle dot, before l", Anything, &['Ŀ', 'ŀ'], OneOf(&['L'..='L', 'l'..='l'])),
    spelling("the raised w of Berber, after g, k, q, x or ɣ",
        OneOf(&['G'..='G', 'K'..='K', 'Q'..='Q', 'X'..='X', 'Ɣ'..='Ɣ', 'g'..='g', 'k'..='k', 'q'..='q', 'x'..='x', 'ɣ'..='ɣ']), &['ʷ'], Anything),

    spelling("the Armenian apostrophe, between Armenian letters", OneOf(ARMENIAN), &['\u{55A}'], OneOf(ARMENIAN)),
    spelling("the Armenian hyphen, between Armenian letters", OneOf(ARMENIAN), &['\u{58A}'], OneOf(ARMENIAN)).or('-'),
    spelling("geresh, after a Hebrew letter", OneOf(&['\u{5B0}'..='\u{5BC}', '\u{5D0}'..='\u{5EA}']), &['\u{5F3}'], Anything),
    spelling("an apostrophe for geresh, after a Hebrew letter", OneOf(HEBREW), APOSTROPHES, Anything).or('\u{5F3}'),
    spelling("gershayim, between Hebrew letters", OneOf(HEBREW_WORD), &['\u{5F4}'], OneOf(HEBREW)),
    spelling("maqaf, between Hebrew letters", OneOf(HEBREW_WORD), &['\u{5BE}'], OneOf(HEBREW)).or('-'),
    spelling("the apostrophe of Ukrainian and Belarusian, before е, ё, є, і, ї, ю or я",
        Anything, APOSTROPHES, OneOf(&['Ё'..='Ё', 'Є'..='Є', 'І'..='Ї', 'Е'..='Е', 'Ю'..='Я', 'е'..='е', 'ю'..='я', 'ё'..='ё', 'є'..='є', 'і'..='ї'])),
    spelling("the apostrophe of Assamese, after a consonant or অ", OneOf(BENGALI), APOSTROPHES, Anything),
    spelling("the apostrophe of Bodo and Dogri, after a consonant or अ", OneOf(DEVANAGARI), APOSTROPHES, Anything),
    spelling("the Tibetan tsheg, after a Tibetan letter or mark", OneOf(&['\u{F40}'..='\u{F84}', '\u{F90}'..='\u{FBC}']), &['\u{F0B}', '\u{F0C}'], Anything),
    spelling("the four Burmese particles that are written as signs, after a Myanmar letter or mark",
        OneOf(&['\u{1000}'..='\u{103F}']), &['\u{104C}', '\u{104D}', '\u{104E}', '\u{104F}'], Anything),
    spelling("the Japanese middle dot and double hyphen, between kana or kanji", OneOf(JAPANESE), &['\u{30A0}', '\u{30FB}'], OneOf(JAPANESE)),

    spelling("a joiner between a Bengali letter and a virama, for ya-phalaa",
        OneOf(BENGALI), &['\u{200C}', '\u{200D}'], OneOf(&['\u{9CD}'..='\u{9CD}'])),
    spelling("ZWJ between a consonant and a virama in Odia, Telugu, Kannada, Malayalam and Sinhala",
        OneOf(&['\u{B15}'..='\u{B39}', '\u{C15}'..='\u{C39}', '\u{C95}'..='\u{CB9}', '\u{D15}'..='\u{D3A}', '\u{D9A}'..='\u{DC6}']),
        ZWJ, OneOf(&['\u{B4D}'..='\u{B4D}', '\u{C4D}'..='\u{C4D}', '\u{CCD}'..='\u{CCD}', '\u{D4D}'..='\u{D4D}', '\u{DCA}'..='\u{DCA}'])),
    spelling("ZWJ between अ and candra e, in Marathi", OneOf(&['\u{905}'..='\u{905}']), ZWJ, OneOf(&['\u{945}'..='\u{945}'])),
    spelling("ZWNJ after a virama that ends a word, in Bengali, Odia, Telugu, Kannada and Malayalam", OneOf(VIRAMAS), ZWNJ, EndOfWord),
];

impl NativeSpelling {
    const fn or(self, other: char) -> Self {
        Self { also_written: Some(other), ..self }
    }

    /// The spelling that the character at `offset` is a case of.
    pub(crate) fn at(text: &str, offset: usize) -> Option<&'static Self> {
        let mut rest = text[offset..].chars();
        let (before, c, after) = (text[..offset].chars().next_back(), rest.next()?, rest.next());
        Self::of(c).find(|spelling| spelling.before.takes(before) && spelling.after.takes(after))
    }

    pub(super) fn of(c: char) -> impl Iterator<Item = &'static Self> {
        NATIVE_SPELLINGS.iter().filter(move |spelling| spelling.chars.contains(&c))
    }

    /// `c`, which is at `offset`, as keys have it: the same for all who write that word.
    pub(super) fn unified(text: &str, offset: usize, c: char) -> char {
        let spelling = if c.is_ascii_alphanumeric() { None } else { Self::at(text, offset) };
        spelling.and_then(|spelling| spelling.also_written).unwrap_or(c)
    }
}

impl Side {
    fn takes(&self, neighbour: Option<char>) -> bool {
        match self {
            Anything => true,
            OneOf(ranges) => {
                neighbour.is_some_and(|c| ranges.iter().any(|range| range.contains(&c)))
            }
            EndOfWord => neighbour.is_none_or(|c| c.is_ascii()),
        }
    }
}
