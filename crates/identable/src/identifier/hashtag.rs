//! Hashtag identifiers (UAX #31, section 6).

use identable_core::{IdentifierTrie, RangeSet};

use crate::Unicode;

const KEYCAP: char = '\u{20E3}';

/// The characters that may continue a hashtag.
#[derive(Clone, Copy)]
struct Continue {
    xid: &'static IdentifierTrie<'static>,
    extras: RangeSet<'static>,
}

impl Continue {
    #[inline(always)]
    const fn of(unicode: Unicode) -> Self {
        Self { xid: unicode.tables().xid, extras: unicode.tables().hashtag_extras }
    }

    const fn contains(self, c: char) -> bool {
        self.xid.is_continue(c as u32) || self.extras.contains(c as u32)
    }
}

impl Unicode {
    /// Reports whether `text` is a hashtag identifier (UAX31-R8). From Unicode 11.0, that rule accepts a
    /// bare `#`.
    ///
    /// Two hashtags match when their `nfkc_casefold` is equal.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_hashtag("#MötleyCrüe🎸"));
    /// assert!(!identable::UNICODE_18_0.is_hashtag("#a#b"));
    /// ```
    #[inline(always)]
    pub fn is_hashtag(self, text: &str) -> bool {
        let (continuing, rules) = (Continue::of(self), self.tables().rules);
        text.strip_prefix(rules.hashtag_start()).is_some_and(|body| {
            (rules.lone_sign_is_hashtag || !body.is_empty())
                && body.chars().all(|c| continuing.contains(c))
        })
    }

    /// Reports whether `c` may continue a hashtag. Unlike XID_Continue, this set can shrink in a later
    /// release.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_hashtag_continue('+'));
    /// ```
    #[inline(always)]
    pub const fn is_hashtag_continue(self, c: char) -> bool {
        Continue::of(self).contains(c)
    }

    /// Finds the hashtags in running text, and returns each hashtag with its byte offset.
    ///
    /// A `#` does not start a hashtag if it directly follows a character that may continue a hashtag, if
    /// nothing visible follows it, or if it is part of the keycap emoji.
    ///
    /// ```
    /// let found: Vec<_> = identable::UNICODE_18_0.hashtags("abc#def, abc.#def # #\u{FE0F}\u{20E3}").collect();
    /// assert_eq!(found, [(13, "#def")]);
    /// ```
    #[inline(always)]
    pub fn hashtags(self, text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
        let (continuing, ignorables) = (Continue::of(self), self.tables().default_ignorable);
        text.match_indices(self.tables().rules.hashtag_start()).filter_map(move |(start, sign)| {
            let after = &text[start + sign.len()..];
            let body = &after[..after.find(|c| !continuing.contains(c)).unwrap_or(after.len())];
            let is_visible = is_visible(ignorables, body);
            let is_apart = !text[..start].ends_with(|c| continuing.contains(c));
            (is_visible && is_apart).then(|| (start, &text[start..start + sign.len() + body.len()]))
        })
    }
}

/// Reports whether `hashtag` has something to see after its sign, as one in flowing text must.
#[cfg(feature = "security")]
pub fn has_visible_body(unicode: Unicode, hashtag: &str) -> bool {
    is_visible(unicode.tables().default_ignorable, hashtag.strip_prefix(|_| true).unwrap_or(""))
}

fn is_visible(ignorables: RangeSet<'_>, body: &str) -> bool {
    body.chars().find(|&c| !ignorables.contains(c.into())).is_some_and(|first| first != KEYCAP)
}
