//! What `native-spellings` adds to a profile's sets. The runtime has the spellings, and holds each to
//! its place.

use identable::{
    Unicode,
    internal::{NATIVE_SPELLINGS, NativeSpelling, Side},
};
use identable_core::JOINERS;

use super::{Sets, security::Security};
use crate::UnicodeSet;

/// The characters of all the spellings. Whether a profile has joiners at all is for its own key to say.
pub(super) fn characters() -> UnicodeSet {
    NATIVE_SPELLINGS
        .iter()
        .flat_map(|spelling| spelling.chars)
        .copied()
        .filter(|c| !JOINERS.contains(c))
        .collect()
}

/// Adds the characters of `wanted` to `syntax`, and returns those that the profile would not have
/// had otherwise.
///
/// An apostrophe joins Continue only together with a letter that takes it, so that a lexer still
/// finds the end of `ann's` where it was.
pub(super) fn add(
    wanted: &UnicodeSet,
    syntax: &mut Sets,
    security: &Security,
    u: Unicode,
) -> UnicodeSet {
    let lacking = &(wanted - &syntax.continuing) - &syntax.medial;
    let (mut starting, mut added) = (UnicodeSet::default(), lacking.clone());
    for spelling in NATIVE_SPELLINGS.iter().filter(|spelling| spelling.chars.contains(&'\'')) {
        added = &added - &spelling.chars.iter().copied().collect();
        for pair in with_neighbours(spelling) {
            let [letter, apostrophe] =
                if spelling.chars.contains(&pair[1]) { pair } else { [pair[1], pair[0]] };
            if wanted.contains(apostrophe)
                && !syntax.continuing.contains(apostrophe)
                && syntax.continuing.contains(letter)
            {
                added.strings.insert(String::from_iter(pair));
                starting
                    .strings
                    .extend(syntax.start.contains(pair[0]).then(|| String::from_iter(pair)));
            }
        }
    }
    // A letter that is a variant form may be missing from Start for that reason alone.
    let is_letter_like_its_parts = |&c: &char| {
        u.is_xid_start(c)
            && u.nfkd(c.encode_utf8(&mut [0; 4])).starts_with(|first| syntax.start.contains(first))
    };
    starting = &starting | &lacking.chars().filter(is_letter_like_its_parts).collect();

    syntax.start = &syntax.start | &starting;
    syntax.continuing = &syntax.continuing | &added;
    syntax.native = added;
    wanted.chars().filter(|&c| lacking.contains(c) || !security.admits(u, c)).collect()
}

/// Each character of `spelling` with each neighbour that it needs, in their order. For an apostrophe,
/// which needs one on one side only, that is the whole condition.
fn with_neighbours(spelling: &NativeSpelling) -> impl Iterator<Item = [char; 2]> {
    let letters = |side: &Side| {
        let ranges = if let Side::OneOf(ranges) = side { *ranges } else { &[] };
        ranges.iter().cloned().flatten()
    };
    spelling.chars.iter().flat_map(move |&c| {
        let after_letter = letters(&spelling.before).map(move |letter| [letter, c]);
        after_letter.chain(letters(&spelling.after).map(move |letter| [c, letter]))
    })
}
