//! Immutable identifiers, white space, syntax and operators (UAX #31, sections 3 and 4).

use core::fmt::{self, Write};

use identable_core::RangeSet;

use crate::{GeneralCategory, GeneralCategory::*, Unicode};

/// What a Pattern_White_Space character does in a program (UAX31-R3a).
///
/// ```
/// use identable::{UNICODE_18_0, WhiteSpaceRole};
/// assert_eq!(UNICODE_18_0.white_space_role('\u{2028}'), Some(WhiteSpaceRole::LineEnd));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WhiteSpaceRole {
    /// Ends a line.
    LineEnd,
    /// A left-to-right or right-to-left mark (LRM or RLM). It may stand wherever a space could be added,
    /// but it never separates two tokens by itself.
    IgnorableFormatControl,
    /// Separates tokens on a line.
    HorizontalSpace,
}

impl Unicode {
    /// Reports whether `text` is an immutable identifier (UAX31-R2). Such an identifier is not empty, and
    /// has no Pattern_White_Space, Pattern_Syntax, control or private-use characters, and no
    /// noncharacters. Every release gives the same answer.
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_immutable_identifier("1st€🦀"));
    /// assert!(!identable::UNICODE_18_0.is_immutable_identifier("a→b"));
    /// ```
    #[inline(always)]
    pub fn is_immutable_identifier(self, text: &str) -> bool {
        let is_noncharacter =
            |c: char| matches!(c, '\u{FDD0}'..='\u{FDEF}') || u32::from(c) & 0xFFFE == 0xFFFE;
        let (white_space, syntax) =
            (self.tables().pattern_white_space, self.tables().pattern_syntax);
        let categories = self.tables().general_category;
        let is_reserved = |c: char| {
            white_space.contains(c.into())
                || syntax.contains(c.into())
                || matches!(GeneralCategory::of(categories, c), PrivateUse | Control)
                || is_noncharacter(c)
        };
        !text.is_empty() && !text.contains(is_reserved)
    }

    /// Returns the role of `c`, if it is Pattern_White_Space.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.white_space_role('\u{A0}'), None); // NO-BREAK SPACE
    /// ```
    #[inline(always)]
    pub const fn white_space_role(self, c: char) -> Option<WhiteSpaceRole> {
        match c {
            _ if !self.is_pattern_white_space(c) => None,
            '\t' | ' ' => Some(WhiteSpaceRole::HorizontalSpace),
            '\u{200E}' | '\u{200F}' => Some(WhiteSpaceRole::IgnorableFormatControl),
            _ => Some(WhiteSpaceRole::LineEnd),
        }
    }

    /// Reports whether `text` is an operator (UAX31-R3c): a Pattern_Syntax character, followed by any
    /// number of Pattern_Syntax characters and nonspacing marks. Unassigned code points are refused.
    ///
    /// ```
    /// use identable::UNICODE_18_0;
    /// assert!(UNICODE_18_0.is_operator("<=>") && UNICODE_18_0.is_operator("=\u{338}")); // ≠, decomposed
    /// assert!(!UNICODE_18_0.is_operator("+1"));
    /// ```
    #[inline(always)]
    pub fn is_operator(self, text: &str) -> bool {
        !text.is_empty() && self.operator_len(text) == text.len()
    }

    /// Returns the length in bytes of the [operator](Self::is_operator) that `text` starts with, or 0.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.operator_len("⊕= 1"), "⊕=".len());
    /// ```
    #[inline(always)]
    pub fn operator_len(self, text: &str) -> usize {
        let (syntax, categories) = (self.tables().pattern_syntax, self.tables().general_category);
        let ends_it = |&(at, c): &(usize, char)| match GeneralCategory::of(categories, c) {
            NonspacingMark => at == 0,
            Unassigned => true,
            _ => !syntax.contains(c.into()),
        };
        text.char_indices().find(ends_it).map_or(text.len(), |(at, _)| at)
    }

    /// Escapes `text` so that a pattern, such as a regular expression, matches it literally (UAX #31,
    /// section 4).
    ///
    /// A Pattern_Syntax character gets a backslash. White space, controls and default ignorables
    /// become `\x{..}`, so that they can be seen.
    ///
    /// ```
    /// let quoted = identable::UNICODE_18_0.quote_literal("a b≈\u{200B}");
    /// assert_eq!(quoted.to_string(), r"a\x{20}b\≈\x{200B}");
    /// ```
    #[inline(always)]
    pub fn quote_literal(self, text: &str) -> impl fmt::Display {
        QuotedLiteral {
            invisible: [self.tables().pattern_white_space, self.tables().default_ignorable],
            syntax: self.tables().pattern_syntax,
            text,
        }
    }
}

struct QuotedLiteral<'a> {
    invisible: [RangeSet<'static>; 2],
    syntax: RangeSet<'static>,
    text: &'a str,
}

impl fmt::Display for QuotedLiteral<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.chars().try_for_each(|c| match c {
            _ if c.is_control() || self.invisible.iter().any(|set| set.contains(c.into())) => {
                write!(f, "\\x{{{:X}}}", u32::from(c))
            }
            _ if self.syntax.contains(c.into()) => write!(f, "\\{c}"),
            _ => f.write_char(c),
        })
    }
}
