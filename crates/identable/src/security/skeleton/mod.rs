//! Skeletons (section 4).

mod key;
mod mapper;
mod sink;

use alloc::vec::Vec;

pub use key::{ParseSkeletonError, Skeleton};

use self::{
    mapper::Mapper,
    sink::{Inline, Sink},
};
use crate::{Direction, Unicode, bidi::Bidi};

impl Unicode {
    #[inline(always)]
    fn mapper(self) -> Mapper {
        Mapper {
            table: self.tables().security.skeletons,
            canonical: self.tables().normalization.canonical,
        }
    }

    /// Returns the skeleton of `text`: the text with each character replaced by the one that it looks
    /// like (UTS #39, section 4). Two strings are confusable when their skeletons are equal.
    ///
    /// One skeleton cannot cover both case and looks. If you fold case first, `ADMlN` becomes `admln`,
    /// which no longer looks like `admin`. To keep usernames apart, store their
    /// [`Checker::keys`](crate::Checker::keys).
    ///
    /// From Unicode 16.0, this is the left-to-right [`bidi_skeleton`](Self::bidi_skeleton). In earlier
    /// releases it is the [`internal_skeleton`](Self::internal_skeleton).
    ///
    /// ```
    /// use identable::UNICODE_18_0;
    /// assert_eq!(UNICODE_18_0.skeleton("paypal"), UNICODE_18_0.skeleton("p\u{430}ypa1")); // CYRILLIC SMALL LETTER A
    /// ```
    #[inline(always)]
    pub fn skeleton(self, text: &str) -> Skeleton {
        match self.tables().rules.skeleton_is_bidi {
            true => self.bidi_skeleton(Direction::LeftToRight, text),
            false => self.internal_skeleton(text),
        }
    }

    /// The skeleton of `chars`, if it is simply their own skeletons in a row.
    #[inline(always)]
    pub(crate) fn joined_skeleton(
        self,
        chars: impl Iterator<Item = char> + Clone,
    ) -> Option<Skeleton> {
        let mut bytes = Inline::EMPTY;
        if !self.mapper().append_if_apart(chars.clone(), &mut bytes) {
            return None;
        }
        let len = bytes.len();
        Skeleton::inline(self.version(), bytes).or_else(|| {
            let mut bytes = Vec::with_capacity(len + size_of::<u64>());
            self.mapper().append(chars, &mut bytes);
            Some(Skeleton::new(self.version(), bytes))
        })
    }

    /// Appends the UTF-8 of the [`skeleton`](Self::skeleton) of `text` to `out`.
    ///
    /// ```
    /// let mut out = Vec::new();
    /// identable::UNICODE_18_0.skeleton_into("m1", &mut out);
    /// assert_eq!(out, b"rnl");
    /// ```
    #[inline(always)]
    pub fn skeleton_into(self, text: &str, out: &mut Vec<u8>) {
        match self.tables().rules.skeleton_is_bidi {
            true => self.bidi_skeleton_into(Direction::LeftToRight, text, out),
            false => self.internal_skeleton_into(text, out),
        }
    }

    /// Returns the skeleton of `text` without putting right-to-left text into display order. ICU and the
    /// crate unicode-security call this the skeleton. From Unicode 15.1, it drops the characters that are
    /// normally invisible (default ignorables).
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.internal_skeleton("a\u{200D}b").as_bytes(), b"ab");
    /// ```
    #[inline(always)]
    pub fn internal_skeleton(self, text: &str) -> Skeleton {
        let mapper = self.mapper();
        let append = |out: &mut _| mapper.append(text.chars(), out);
        collect(self.version(), text, append, |out| mapper.append(text.chars(), out))
    }

    /// Appends the UTF-8 of the [`internal_skeleton`](Self::internal_skeleton) of `text` to `out`.
    ///
    /// ```
    /// let mut out = Vec::new();
    /// identable::UNICODE_18_0.internal_skeleton_into("0", &mut out);
    /// assert_eq!(out, b"O");
    /// ```
    #[inline(always)]
    pub fn internal_skeleton_into(self, text: &str, out: &mut Vec<u8>) {
        self.mapper().append(text.chars(), out);
    }

    /// Returns the skeleton of `text` as it is displayed in a paragraph of the given direction.
    ///
    /// ```
    /// use identable::{Direction, UNICODE_18_0};
    /// let (a, b) = ("x1\u{5D0}", "x\u{5D0}1"); // HEBREW LETTER ALEF
    /// let look_alike = |direction| UNICODE_18_0.bidi_skeleton(direction, a) == UNICODE_18_0.bidi_skeleton(direction, b);
    /// assert!(look_alike(Direction::LeftToRight) && !look_alike(Direction::RightToLeft));
    /// ```
    #[inline(always)]
    pub fn bidi_skeleton(self, direction: Direction, text: &str) -> Skeleton {
        let (bidi, mapper) = (Bidi::of(self), self.mapper());
        let append = |out: &mut _| append_bidi(&bidi, mapper, direction, text, out);
        collect(self.version(), text, append, |out| {
            append_bidi(&bidi, mapper, direction, text, out)
        })
    }

    /// Appends the UTF-8 of the [`bidi_skeleton`](Self::bidi_skeleton) of `text` to `out`.
    ///
    /// ```
    /// let mut out = Vec::new();
    /// identable::UNICODE_18_0.bidi_skeleton_into(identable::Direction::RightToLeft, "a<", &mut out);
    /// assert_eq!(out, b">a");
    /// ```
    #[inline(always)]
    pub fn bidi_skeleton_into(self, direction: Direction, text: &str, out: &mut Vec<u8>) {
        if !self.mapper().append_if_plain(direction, text, out) {
            append_displayed(&Bidi::of(self), self.mapper(), direction, text, out);
        }
    }
}

/// Writes a skeleton inline if it fits, and otherwise on the heap.
#[inline(always)]
fn collect(
    version: (u8, u8, u8),
    text: &str,
    append_inline: impl FnOnce(&mut Inline),
    append_on_heap: impl FnOnce(&mut Vec<u8>),
) -> Skeleton {
    if text.len() <= Inline::ROOM {
        let mut bytes = Inline::EMPTY;
        append_inline(&mut bytes);
        if let Some(skeleton) = Skeleton::inline(version, bytes) {
            return skeleton;
        }
    }
    let mut bytes = Vec::with_capacity(text.len() + size_of::<u64>());
    append_on_heap(&mut bytes);
    Skeleton::new(version, bytes)
}

fn append_bidi(bidi: &Bidi, mapper: Mapper, direction: Direction, text: &str, out: &mut impl Sink) {
    if !mapper.append_if_plain(direction, text, out) {
        append_displayed(bidi, mapper, direction, text, out);
    }
}

#[inline(never)]
fn append_displayed(
    bidi: &Bidi,
    mapper: Mapper,
    direction: Direction,
    text: &str,
    out: &mut impl Sink,
) {
    bidi.display(direction, text, |cells| mapper.append(cells.iter().map(|cell| cell.c), out));
}

#[cfg(test)]
mod tests {
    use alloc::string::String;

    use super::{Direction::*, *};

    /// Letters, marks and digits of both directions, and what stands between words.
    const ALPHABET: &str = "am1 (<_-\u{301}\u{323}é\u{5D0}\u{5D5}\u{5E9}\u{5B9}\u{5BC}\u{5C2}\u{FB2C}\u{627}\u{622}\u{647}\u{64E}\u{651}\
        \u{654}\u{661}\u{6F1}\u{7CA}\u{FDFA}\u{1E900}\u{200C}\u{200F}\u{202E}\u{2067}\u{2068}\u{93F}\u{94D}\u{93C}\u{E33}\u{34F}각\u{1D41A}\n";

    fn samples() -> impl Iterator<Item = String> {
        let alphabet: Vec<char> = ALPHABET.chars().collect();
        let mut rng = fastrand::Rng::with_seed(39);
        (0..12_000).map(move |round| {
            // A narrow window gives the words of one direction that the fast paths are for.
            let start = rng.usize(..alphabet.len());
            let window = if round % 3 == 0 {
                &alphabet[..]
            } else {
                &alphabet[start..alphabet.len().min(start + 6)]
            };
            (0..rng.usize(..20)).map(|_| window[rng.usize(..window.len())]).collect()
        })
    }

    fn in_steps(u: Unicode, text: &str) -> Vec<u8> {
        let mut out = Vec::new();
        u.mapper().append_in_steps(&mut text.chars(), &mut out);
        out
    }

    fn assert_is_as_displayed(u: Unicode, direction: Direction, text: &str) {
        let expected = in_steps(u, &Bidi::of(u).displayed(direction, text));
        assert_eq!(u.bidi_skeleton(direction, text).as_bytes(), expected, "{u} {text:?}");
    }

    #[test]
    fn any_character_in_a_right_to_left_name_is_displayed_in_its_place() {
        for &u in Unicode::releases() {
            for text in crate::samples::chars(u).map(|c| alloc::format!("\u{5D0}{c}\u{5B7}1")) {
                assert_is_as_displayed(u, LeftToRight, &text);
            }
        }
    }

    #[test]
    fn the_fast_paths_equal_the_full_algorithm() {
        for &u in Unicode::releases() {
            for text in samples().chain(crate::samples::words().step_by(2)) {
                let internal = u.internal_skeleton(&text);
                assert_eq!(internal.as_bytes(), in_steps(u, &text), "{u} {text:?}");
                for direction in [LeftToRight, RightToLeft, FirstStrong] {
                    assert_is_as_displayed(u, direction, &text);
                }
            }
        }
    }
}
