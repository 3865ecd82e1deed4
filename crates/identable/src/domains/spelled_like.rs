//! Finding the texts of a sorted list that a name can be read as, one letter at a time.

use alloc::{borrow::Cow, string::String, vec, vec::Vec};
use core::ops::Range;

use crate::{GeneralCategory, Script, Unicode};

/// Texts, each with a value, in the order of what they look like without their accents.
#[derive(Clone, Debug)]
pub(super) struct Shapes<T> {
    unicode: Unicode,
    /// The shape of each ASCII character.
    ascii: Vec<String>,
    entries: Vec<(String, T)>,
}

/// The entries that a stretch of a name can be the start of, and how many bytes of them it has covered.
#[derive(Clone, PartialEq)]
struct Candidates(Range<usize>, usize);

/// What `c` looks like in lower case, without its accents.
fn shape(u: Unicode, c: char) -> String {
    let skeleton = u.internal_skeleton(&u.caseless_key(c.encode_utf8(&mut [0; 4])));
    let is_accent = |c| {
        u.general_category(c) == GeneralCategory::NonspacingMark && u.script(c) == Script::INHERITED
    };
    u.internal_skeleton(&u.casefold(&skeleton.text())).text().replace(is_accent, "")
}

impl<T> Shapes<T> {
    pub fn new<'a>(unicode: Unicode, texts: impl IntoIterator<Item = (&'a str, T)>) -> Self {
        let ascii = ('\0'..='\x7F').map(|c| shape(unicode, c)).collect();
        let mut shapes = Self { unicode, ascii, entries: Vec::new() };
        shapes.entries = texts.into_iter().map(|(text, value)| (shapes.of(text), value)).collect();
        shapes.entries.sort_by(|(one, _), (other, _)| one.cmp(other));
        shapes
    }

    fn of(&self, text: &str) -> String {
        text.chars().map(|c| self.of_char(c)).collect()
    }

    fn of_char(&self, c: char) -> Cow<'_, str> {
        self.ascii.get(c as usize).map_or_else(|| shape(self.unicode, c).into(), Cow::from)
    }

    /// Hands `found` each entry that some words of `name` can be read as, with the place of those words.
    /// Words are parted by what looks like punctuation, such as dots and hyphens.
    pub fn search(&self, name: &str, mut found: impl FnMut(Range<usize>, &T)) {
        let (mut open, mut is_at_start) = (Vec::<(usize, Candidates)>::new(), true);
        let mut close = |open: &[(usize, Candidates)], end: usize| {
            for (start, Candidates(places, len)) in open {
                let whole = self.entries[places.clone()]
                    .iter()
                    .take_while(|(shape, _)| shape.len() == *len);
                whole.for_each(|(_, value)| found(*start..end, value));
            }
        };
        for (at, c) in name.char_indices() {
            let own = self.of_char(c);
            let is_punctuation = matches!(own.as_bytes(), [byte] if !byte.is_ascii_alphanumeric());
            if is_punctuation {
                close(&open, at);
            } else if is_at_start {
                open.push((at, Candidates(0..self.entries.len(), 0)));
            }
            is_at_start = is_punctuation;
            if c.is_ascii() {
                open.retain_mut(|(_, candidates)| self.narrow(candidates, &own));
            } else if !open.is_empty() {
                let mut readings = vec![own];
                readings.extend(
                    self.unicode.tables().idna.readings.of(c).map(|text| self.of(text).into()),
                );
                open = self.branched(&open, &readings);
            }
        }
        close(&open, name.len());
    }

    fn branched(
        &self,
        open: &[(usize, Candidates)],
        readings: &[Cow<'_, str>],
    ) -> Vec<(usize, Candidates)> {
        let mut next = Vec::new();
        for (state, reading) in
            open.iter().flat_map(|state| readings.iter().map(move |reading| (state, reading)))
        {
            let mut state = state.clone();
            if self.narrow(&mut state.1, reading) && !next.contains(&state) {
                next.push(state);
            }
        }
        next
    }

    /// Keeps the candidates that go on with `text`, and reports whether there are any.
    fn narrow(&self, Candidates(places, len): &mut Candidates, text: &str) -> bool {
        let (entries, text) = (&self.entries[places.clone()], text.as_bytes());
        let before = entries.partition_point(|(shape, _)| &shape.as_bytes()[*len..] < text);
        let count = entries[before..]
            .partition_point(|(shape, _)| shape.as_bytes()[*len..].starts_with(text));
        (*places, *len) = (places.start + before..places.start + before + count, *len + text.len());
        count > 0
    }
}
