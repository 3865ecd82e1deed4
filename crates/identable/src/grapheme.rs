//! Characters as a person sees them: the extended grapheme clusters of UAX #29.
//!
//! They only shape the range of a problem, and no verdict. So every release has the same rules here,
//! on its own data.

use identable_core::{Grapheme, Grapheme::*, JOINERS, RangeMap, hangul};

/// The offset at which each cluster of `text` starts.
pub(crate) fn starts(table: &RangeMap<'_, u8>, text: &str) -> impl Iterator<Item = usize> {
    let [zwnj, zwj] = JOINERS;
    let (mut last, mut last_part) = ('\0', Control);
    // The last part of the cluster that does not merely extend it, and whether a linker follows that.
    let (mut base, mut is_linked) = (Other, false);
    text.char_indices().filter_map(move |(at, c)| {
        let part =
            if c.is_ascii_graphic() { Other } else { Grapheme::from_number(table.get(c.into())) };
        let is_open_syllable = || matches!(hangul::decompose(last), Some((_, _, None)));
        let is_joined = match (last_part, part) {
            (Control, _) | (_, Control) => (last, c) == ('\r', '\n'),
            (Lead, Lead | Vowel | Syllable)
            | (Vowel, Vowel)
            | (Vowel | Syllable | Trail, Trail) => true,
            (Syllable, Vowel) => is_open_syllable(),
            (_, Extend | Linker) | (Prepend, _) => true,
            (_, Consonant) => is_linked,
            (_, Pictographic) => last == zwj && base == Pictographic,
            (RegionalIndicator, RegionalIndicator) => base == RegionalIndicator,
            _ => false,
        };
        (base, is_linked) = match part {
            Linker => (base, true),
            Extend => (base, is_linked && c != zwnj),
            // A flag is complete with its second half.
            RegionalIndicator if last_part == part && is_joined => (Other, false),
            _ => (part, false),
        };
        (last, last_part) = (c, part);
        (!is_joined).then_some(at)
    })
}
