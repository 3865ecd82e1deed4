//! Text in display order: steps 1 to 3 of `bidiSkeleton`, by the Bidirectional Algorithm (UAX #9).

use alloc::{string::String, vec::Vec};

use identable_core::{Lookup, RangeMap, RangeSet, numbering::BIDI_CLASSES};
use unicode_bidi::{
    BidiClass, BidiDataSource, Level, ParagraphBidiInfo, data_source::BidiMatchedOpeningBracket,
};

use crate::{GeneralCategory, script::Bracket};

/// The direction of the paragraph that a string is displayed in.
///
/// ```
/// use identable::{Direction, UNICODE};
/// assert_eq!(UNICODE.bidi_skeleton(Direction::FirstStrong, "a<").as_bytes(), b"a<");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// LTR.
    LeftToRight,
    /// RTL.
    RightToLeft,
    /// FS: that of the string's first strong character.
    FirstStrong,
}

/// In the order of [`BIDI_CLASSES`].
const BY_NUMBER: [BidiClass; BIDI_CLASSES.len()] = {
    use BidiClass::*;
    [
        AL, AN, B, BN, CS, EN, ES, ET, FSI, L, LRE, LRI, LRO, NSM, ON, PDF, PDI, R, RLE, RLI, RLO,
        S, WS,
    ]
};

pub(crate) struct Bidi {
    pub classes: &'static Lookup<'static, u8>,
    pub mirrors: &'static RangeMap<'static, u32>,
    pub brackets: &'static RangeMap<'static, u32>,
    pub categories: &'static Lookup<'static, u8>,
    pub ignorables: RangeSet<'static>,
}

impl BidiDataSource for Bidi {
    fn bidi_class(&self, c: char) -> BidiClass {
        BY_NUMBER.get(usize::from(self.classes.get(c.into()))).copied().unwrap_or(BidiClass::L)
    }

    fn bidi_matched_opening_bracket(&self, c: char) -> Option<BidiMatchedOpeningBracket> {
        Bracket::of(self.brackets, c)
            .map(|Bracket { opening, is_open }| BidiMatchedOpeningBracket { opening, is_open })
    }
}

impl Bidi {
    pub fn display(&self, direction: Direction, text: &str) -> String {
        let level = match direction {
            Direction::LeftToRight => Some(Level::ltr()),
            Direction::RightToLeft => Some(Level::rtl()),
            Direction::FirstStrong => None,
        };
        let mut out = String::with_capacity(text.len());
        for paragraph in text.split_inclusive(|c| self.bidi_class(c) == BidiClass::B) {
            let levels = ParagraphBidiInfo::new_with_data_source(self, paragraph, level)
                .reordered_levels(0..paragraph.len());
            self.append_reordered(paragraph, &levels, &mut out);
        }
        out
    }

    /// Rules L2 to L4. `levels` has one entry for each byte.
    fn append_reordered(&self, paragraph: &str, levels: &[Level], out: &mut String) {
        // Moving a base and its marks as one leaves the marks after it, which is what L3 asks.
        let mut starts: Vec<usize> = Vec::new();
        for (at, c) in paragraph.char_indices() {
            let stays_with_base = at > 0 && levels[at] == levels[at - 1] && self.is_no_base(c);
            starts.extend((!stays_with_base).then_some(at));
        }
        let cluster_levels: Vec<Level> = starts.iter().map(|&start| levels[start]).collect();
        for place in ParagraphBidiInfo::reorder_visual(&cluster_levels) {
            let cluster = &paragraph
                [starts[place]..starts.get(place + 1).copied().unwrap_or(paragraph.len())];
            match cluster_levels[place].is_rtl() {
                true => out.extend(cluster.chars().map(|c| self.mirrored(c))),
                false => out.push_str(cluster),
            }
        }
    }

    /// A mark, or an invisible character that rule X9 removes. If a joiner were taken for a base, it
    /// would carry the marks after it over to another letter.
    fn is_no_base(&self, c: char) -> bool {
        use BidiClass::{BN, LRE, LRO, PDF, RLE, RLO};
        GeneralCategory::of(self.categories, c).is_mark()
            || matches!(self.bidi_class(c), BN | LRE | LRO | PDF | RLE | RLO)
                && self.ignorables.contains(c.into())
    }

    fn mirrored(&self, c: char) -> char {
        char::from_u32(self.mirrors.get(c.into())).filter(|&mirror| mirror != '\0').unwrap_or(c)
    }
}
