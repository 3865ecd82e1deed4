//! Whole-script and mixed-script confusables of one string (sections 4.1 and 4.2).
//!
//! The strings that are confusable with a text are the ways to spell its skeleton from the skeletons
//! of single characters. Only a spelling's resolved script set matters, so one pass along the skeleton
//! keeps the best spelling for each set.
//!
//! The functions are `#[inline]` so that only a crate that calls them compiles their B-trees.

use alloc::{
    collections::{BTreeMap, VecDeque},
    string::String,
    vec::Vec,
};
use core::{error::Error, fmt};

use identable_core::hangul;

use super::{SecurityProfile, Skeleton};
use crate::{Direction, IdentifierStatus, Script, ScriptSet, Unicode, bidi::Bidi};

/// Finds strings in other scripts that look like a given string. Making a finder takes some milliseconds,
/// so make it once and reuse it.
///
/// Every example that a finder gives is confusable with the text. A finder can miss some strings that are
/// confusable by the standard's definition, for these reasons:
///
/// - It adds no invisible (default ignorable) characters. Otherwise almost any string would have a
///   look-alike in every script that has such a character.
/// - It does not move marks. A character that stands for a letter and a mark is not tried if another mark
///   comes between that letter and mark in the skeleton.
/// - It tries one spelling for each resolved script set, in logical and in reversed order. Where
///   left-to-right and right-to-left characters meet, a spelling that it did not try might be the
///   look-alike.
///
/// ```
/// use identable::{LookalikeFinder, Script, SecurityProfile, UNICODE_18_0};
///
/// let finder = LookalikeFinder::with_profile(SecurityProfile::general(UNICODE_18_0));
/// let found = finder.try_find("scope")?;
/// assert_eq!(found.in_script(Script::CYRILLIC), Some("\u{455}\u{441}\u{43E}\u{440}\u{435}"));
/// assert!(found.whole_script().is_some());
/// # Ok::<(), identable::TextTooLongError>(())
/// ```
#[derive(Clone)]
pub struct LookalikeFinder {
    unicode: Unicode,
    profile: Option<SecurityProfile>,
    /// By skeleton, the characters that have another than themselves: the best for each script set.
    pieces: BTreeMap<Vec<u8>, Vec<Piece>>,
    /// The most bytes that one piece spells.
    longest: usize,
}

#[derive(Clone, Copy)]
struct Piece {
    c: char,
    scripts: ScriptSet,
    /// Lower for a character that makes a more telling example.
    cost: u64,
}

/// What a [`LookalikeFinder`] found for one text.
///
/// ```
/// let found = identable::LookalikeFinder::new(identable::UNICODE_18_0).try_find("paypal").unwrap();
/// let example = found.mixed_script().unwrap();
/// assert_eq!(identable::UNICODE_18_0.skeleton(example), identable::UNICODE_18_0.skeleton("paypal"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lookalikes {
    own_scripts: ScriptSet,
    /// With their resolved script sets, the best first.
    examples: Vec<(ScriptSet, String)>,
}

impl Lookalikes {
    /// Returns each script in which a look-alike of the whole text can be written (the second algorithm
    /// of UTS #39, section 4.1). As in the standard, the result includes the text's own scripts.
    ///
    /// ```
    /// let finder = identable::LookalikeFinder::new(identable::UNICODE_18_0);
    /// assert!(finder.try_find("scope").unwrap().scripts().contains(identable::Script::CYRILLIC));
    /// ```
    pub fn scripts(&self) -> ScriptSet {
        self.specific().fold(ScriptSet::EMPTY, |all, (scripts, _)| all | scripts)
    }

    /// A single-script string in `script` that is confusable with the text.
    ///
    /// ```
    /// let finder = identable::LookalikeFinder::new(identable::UNICODE_18_0);
    /// assert_eq!(finder.try_find("o").unwrap().in_script(identable::Script::GREEK), Some("\u{3BF}"));
    /// ```
    pub fn in_script(&self, script: Script) -> Option<&str> {
        self.specific().find(|(scripts, _)| scripts.contains(script)).map(|(_, example)| example)
    }

    /// Returns a look-alike that is written entirely in another script (UTS #39, section 4.1). Returns
    /// `None` if there is no such string, or if the text itself mixes scripts.
    ///
    /// ```
    /// let finder = identable::LookalikeFinder::new(identable::UNICODE_18_0);
    /// assert!(finder.try_find("scope").unwrap().whole_script().is_some_and(|example| !example.is_ascii()));
    /// ```
    pub fn whole_script(&self) -> Option<&str> {
        let is_foreign = |scripts: ScriptSet| {
            !self.own_scripts.is_empty() && scripts.is_disjoint(self.own_scripts)
        };
        self.specific().find(|&(scripts, _)| is_foreign(scripts)).map(|(_, example)| example)
    }

    /// Returns a mixed-script confusable of the text, if there is one (UTS #39, section 4.2). By the
    /// standard's definition, whole-script confusables count too. A text that mixes scripts counts as its
    /// own mixed-script confusable, and is returned if no other example is found and the finder's profile
    /// allows it.
    ///
    /// ```
    /// let finder = identable::LookalikeFinder::new(identable::UNICODE_18_0);
    /// assert!(finder.try_find("größe").unwrap().mixed_script().is_some());
    /// ```
    pub fn mixed_script(&self) -> Option<&str> {
        let foreign =
            self.examples.iter().find(|(scripts, _)| scripts.is_disjoint(self.own_scripts));
        foreign.map(|(_, example)| &**example)
    }

    fn specific(&self) -> impl Iterator<Item = (ScriptSet, &str)> {
        let examples = self.examples.iter().map(|(scripts, example)| (*scripts, &**example));
        examples.filter(|&(scripts, _)| !scripts.is_empty() && scripts != ScriptSet::ALL)
    }
}

/// The error for a text that is longer than [`LookalikeFinder::MAX_LEN`].
///
/// ```
/// let finder = identable::LookalikeFinder::new(identable::UNICODE_18_0);
/// let error = finder.try_find(&"o".repeat(5000)).unwrap_err();
/// assert_eq!(error.to_string(), "the text has 5000 bytes, and the limit is 4096");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextTooLongError {
    len: usize,
}

impl fmt::Display for TextTooLongError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the text has {} bytes, and the limit is {}", self.len, LookalikeFinder::MAX_LEN)
    }
}

impl Error for TextTooLongError {}

impl LookalikeFinder {
    /// The maximum length of a text, in bytes. The search keeps a spelling for each script at each
    /// position, so one byte of text can need over a thousand bytes of memory.
    ///
    /// ```
    /// use identable::{LookalikeFinder, UNICODE_18_0};
    /// assert!(LookalikeFinder::new(UNICODE_18_0).try_find(&"x".repeat(LookalikeFinder::MAX_LEN)).is_ok());
    /// ```
    pub const MAX_LEN: usize = 4096;

    /// Makes a finder that builds look-alikes from all characters, as the standard's definition does.
    ///
    /// ```
    /// let finder = identable::LookalikeFinder::new(identable::UNICODE_18_0);
    /// assert!(finder.try_find("A").unwrap().scripts().contains(identable::Script::CHEROKEE));
    /// ```
    #[inline]
    pub fn new(unicode: Unicode) -> Self {
        Self::build(unicode, None)
    }

    /// Makes a finder that uses only the characters of `profile`. It finds the look-alikes that someone
    /// could register under that profile.
    ///
    /// ```
    /// use identable::{LookalikeFinder, Script, SecurityProfile, UNICODE_18_0};
    /// let finder = LookalikeFinder::with_profile(SecurityProfile::general(UNICODE_18_0));
    /// assert!(!finder.try_find("A").unwrap().scripts().contains(Script::CHEROKEE));
    /// ```
    #[inline]
    pub fn with_profile(profile: SecurityProfile) -> Self {
        Self::build(profile.unicode(), Some(profile))
    }

    #[inline]
    fn build(unicode: Unicode, profile: Option<SecurityProfile>) -> Self {
        let mut finder = Self { unicode, profile, pieces: BTreeMap::new(), longest: 4 };
        let may_change = |&c: &char| {
            unicode.tables().security.skeletons.get(c).is_some()
                || hangul::SYLLABLES.contains(&c.into())
        };
        for c in ('\0'..=char::MAX).filter(may_change) {
            let (Some(piece), skeleton) = (finder.piece(c), finder.skeleton_of(c)) else {
                continue;
            };
            if skeleton.as_bytes().is_empty() || skeleton.text().chars().eq([c]) {
                continue;
            }
            finder.longest = finder.longest.max(skeleton.as_bytes().len());
            let pieces = finder.pieces.entry(skeleton.as_bytes().into()).or_default();
            match pieces.iter_mut().find(|rival| rival.scripts == piece.scripts) {
                Some(rival) if piece.cost < rival.cost => *rival = piece,
                Some(_) => {}
                None => pieces.push(piece),
            }
        }
        finder
    }

    #[inline]
    fn skeleton_of(&self, c: char) -> Skeleton {
        self.unicode.internal_skeleton(c.encode_utf8(&mut [0; 4]))
    }

    #[inline]
    fn piece(&self, c: char) -> Option<Piece> {
        let scripts = self.unicode.augmented_scripts(c);
        let is_restricted = self.unicode.identifier_status(c) == IdentifierStatus::Restricted;
        let is_not_letter = !self.unicode.general_category(c).is_letter();
        let cost = 1
            + 8 * u64::from(is_restricted)
            + 4 * u64::from(scripts == ScriptSet::ALL)
            + 2 * u64::from(is_not_letter);
        let is_usable = self.profile.as_ref().is_none_or(|profile| profile.contains(c));
        is_usable.then_some(Piece { c, scripts, cost })
    }

    /// Like [`try_find`](Self::try_find), but returns an empty result if `text` is too long.
    #[deprecated(note = "use `try_find`, which says so when a text is too long to search")]
    #[inline]
    pub fn find(&self, text: &str) -> Lookalikes {
        self.try_find(text)
            .unwrap_or(Lookalikes { own_scripts: ScriptSet::EMPTY, examples: Vec::new() })
    }

    /// Finds look-alikes of `text`. Returns an error if `text` is longer than [`MAX_LEN`](Self::MAX_LEN).
    ///
    /// ```
    /// let finder = identable::LookalikeFinder::new(identable::UNICODE_18_0);
    /// assert!(finder.try_find("paypal")?.mixed_script().is_some());
    /// # Ok::<(), identable::TextTooLongError>(())
    /// ```
    #[inline]
    pub fn try_find(&self, text: &str) -> Result<Lookalikes, TextTooLongError> {
        if text.len() > Self::MAX_LEN {
            return Err(TextTooLongError { len: text.len() });
        }
        let (u, skeleton) = (self.unicode, self.unicode.skeleton(text));
        let confusable = |spelling: String| {
            if u.skeleton(&spelling) == skeleton {
                return Some(spelling);
            }
            // A skeleton is in display order, and for plain text reordering undoes itself.
            let logical = Bidi::of(u).displayed(Direction::LeftToRight, &spelling);
            (u.skeleton(&logical) == skeleton).then_some(logical)
        };
        let is_candidate =
            |example: &String| self.profile.as_ref().is_none_or(|profile| profile.allows(example));
        let mut examples: Vec<_> =
            self.spellings(&skeleton.text()).into_iter().filter_map(confusable).collect();
        // The text comes last, so that another example is given where there is one.
        examples.retain(|example| example != text);
        examples.push(text.into());
        examples.retain(is_candidate);
        let examples = examples.into_iter().map(|example| (u.resolved_scripts(&example), example));
        Ok(Lookalikes { own_scripts: u.resolved_scripts(text), examples: examples.collect() })
    }

    /// The cheapest spelling of `skeleton` for each resolved script set, the cheapest first.
    #[inline]
    fn spellings(&self, skeleton: &str) -> Vec<String> {
        // The spellings that reach each of the next few offsets.
        let mut ahead: VecDeque<Vec<Spelling>> = (0..=self.longest).map(|_| Vec::new()).collect();
        ahead[0].push(Spelling { scripts: ScriptSet::ALL, cost: 0, last: None });
        let mut links: Vec<Link> = Vec::new();
        for at in 0..skeleton.len() {
            let here = ahead.pop_front().unwrap_or_default();
            ahead.push_back(Vec::new());
            if here.is_empty() {
                continue;
            }
            let first_link = links.len();
            links.extend(here.iter().filter_map(|spelling| spelling.last));
            for (len, piece) in self.pieces_at(&skeleton[at..]) {
                for (spelling, link) in here.iter().zip(first_link..) {
                    let last = Some(Link { before: spelling.last.map(|_| link), c: piece.c });
                    let longer = Spelling {
                        scripts: spelling.scripts & piece.scripts,
                        cost: spelling.cost + piece.cost,
                        last,
                    };
                    match ahead[len - 1].iter_mut().find(|rival| rival.scripts == longer.scripts) {
                        Some(rival) if longer.cost < rival.cost => *rival = longer,
                        Some(_) => {}
                        None => ahead[len - 1].push(longer),
                    }
                }
            }
        }

        let mut complete = ahead.pop_front().unwrap_or_default();
        complete.sort_by_key(|spelling| (spelling.cost, spelling.scripts));
        let spell = |spelling: Spelling| {
            let backwards = core::iter::successors(spelling.last, |link| {
                link.before.map(|before| links[before])
            });
            backwards.map(|link| link.c).collect::<Vec<_>>().into_iter().rev().collect()
        };
        complete.into_iter().map(spell).collect()
    }

    /// The characters whose skeleton `rest` starts with, and the length of that.
    #[inline]
    fn pieces_at<'a>(&'a self, rest: &'a str) -> impl Iterator<Item = (usize, Piece)> + 'a {
        let first = rest.chars().next().filter(|&c| self.skeleton_of(c).text().chars().eq([c]));
        let itself = first.and_then(|c| Some((c.len_utf8(), self.piece(c)?)));
        let lengths = (1..=self.longest).filter(|&len| rest.is_char_boundary(len));
        let others = lengths.flat_map(|len| {
            let pieces = self.pieces.get(&rest.as_bytes()[..len]);
            pieces.into_iter().flatten().map(move |&piece| (len, piece))
        });
        itself.into_iter().chain(others)
    }
}

/// One way to spell the start of a skeleton.
#[derive(Clone, Copy)]
struct Spelling {
    scripts: ScriptSet,
    cost: u64,
    last: Option<Link>,
}

/// A character, and the place of the link before it.
#[derive(Clone, Copy)]
struct Link {
    before: Option<usize>,
    c: char,
}

impl fmt::Debug for LookalikeFinder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LookalikeFinder")
            .field("unicode", &self.unicode)
            .field("profile", &self.profile)
            .finish_non_exhaustive()
    }
}
