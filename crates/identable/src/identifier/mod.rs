//! Identifier syntax (UAX #31).

mod hashtag;
mod pattern;
mod scan;

#[cfg(feature = "security")]
pub use hashtag::has_visible_body;
pub use pattern::WhiteSpaceRole;

use crate::Unicode;

impl Unicode {
    /// Reports whether `c` may start an identifier: whether it is XID_Start.
    ///
    /// ```
    /// use identable::UNICODE_18_0;
    /// assert!(UNICODE_18_0.is_xid_start('ж'));
    /// assert!(!UNICODE_18_0.is_xid_start('_'));
    /// ```
    #[inline(always)]
    pub const fn is_xid_start(self, c: char) -> bool {
        self.tables().xid.is_start(c as u32)
    }

    /// Reports whether `c` may continue an identifier: whether it is XID_Continue.
    ///
    /// ```
    /// use identable::UNICODE_18_0;
    /// assert!(UNICODE_18_0.is_xid_continue('_'));
    /// assert!(!UNICODE_18_0.is_xid_continue('-'));
    /// ```
    #[inline(always)]
    pub const fn is_xid_continue(self, c: char) -> bool {
        self.tables().xid.is_continue(c as u32)
    }

    /// Reports whether `c` is ID_Start, the older form of XID_Start that JavaScript uses. An identifier
    /// by ID_Start and ID_Continue may stop being an identifier when it is normalized to NFKC.
    ///
    /// ```
    /// let sara_am = '\u{E33}'; // THAI CHARACTER SARA AM
    /// assert!(identable::UNICODE_18_0.is_id_start(sara_am));
    /// assert!(!identable::UNICODE_18_0.is_xid_start(sara_am));
    /// ```
    #[inline(always)]
    pub const fn is_id_start(self, c: char) -> bool {
        self.tables().id.is_start(c as u32)
    }

    /// Reports whether `c` is ID_Continue, the older form of XID_Continue that JavaScript uses.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_id_continue('9'));
    /// ```
    #[inline(always)]
    pub const fn is_id_continue(self, c: char) -> bool {
        self.tables().id.is_continue(c as u32)
    }

    /// Reports whether `c` is Pattern_Syntax, which means permanently reserved for operators and
    /// punctuation.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_pattern_syntax('→'));
    /// ```
    #[inline(always)]
    pub const fn is_pattern_syntax(self, c: char) -> bool {
        self.tables().pattern_syntax.contains(c as u32)
    }

    /// Reports whether `c` is Pattern_White_Space, the fixed set of white space characters for
    /// programming languages.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_pattern_white_space('\t'));
    /// assert!(!identable::UNICODE_18_0.is_pattern_white_space('\u{A0}')); // NO-BREAK SPACE
    /// ```
    #[inline(always)]
    pub const fn is_pattern_white_space(self, c: char) -> bool {
        self.tables().pattern_white_space.contains(c as u32)
    }

    /// Reports whether `text` is a default identifier (UAX31-R1): one XID_Start character, then any
    /// number of XID_Continue.
    ///
    /// ```
    /// use identable::UNICODE_18_0;
    /// assert!(UNICODE_18_0.is_identifier("नाम_2"));
    /// assert!(!UNICODE_18_0.is_identifier("_private")); // `_` is not XID_Start
    /// assert!(!UNICODE_18_0.is_identifier(""));
    /// ```
    #[inline(always)]
    pub fn is_identifier(self, text: &str) -> bool {
        scan::is_identifier(self.tables().xid, text)
    }

    /// Returns the length in bytes of the [default identifier](Self::is_identifier) at the start of
    /// `text`, or 0 if there is none.
    ///
    /// ```
    /// let source = "länge+1";
    /// let (name, rest) = source.split_at(identable::UNICODE_18_0.identifier_len(source));
    /// assert_eq!((name, rest), ("länge", "+1"));
    /// ```
    #[inline(always)]
    pub fn identifier_len(self, text: &str) -> usize {
        scan::identifier_len(self.tables().xid, text)
    }
}
