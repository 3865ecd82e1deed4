//! The limited contexts for joining controls (section 3.1.1.1).

use alloc::vec::Vec;

use identable_core::{
    JOINERS, Rules,
    context::{DEPENDENT_VOWEL, JOINS_LEFT, JOINS_RIGHT, TRANSPARENT, VIRAMA},
};

use super::context::Contexts;
use crate::{GeneralCategory, Unicode, script::ScriptTables};

const ZWNJ: char = JOINERS[0];

/// What a message says of a joiner that is out of context.
pub const MISPLACED: &str = "is allowed only where it changes how letters join";

pub(crate) fn is_joiner(c: char) -> bool {
    JOINERS.contains(&c)
}

impl Unicode {
    /// Returns the byte offset of each invisible joiner (ZWNJ or ZWJ) that is outside the contexts where
    /// a joiner can change how letters connect. UTS #39, section 3.1.1.1 calls these contexts A1, A2 and
    /// B. They are tested on the NFC of `text`, as this release defines them.
    ///
    /// ```
    /// use identable::UNICODE_18_0;
    /// assert_eq!(UNICODE_18_0.misplaced_joiners("نامه\u{200C}ای"), []);
    /// assert_eq!(UNICODE_18_0.misplaced_joiners("ab\u{200D}c"), [2]);
    /// ```
    #[inline(always)]
    pub fn misplaced_joiners(self, text: &str) -> Vec<usize> {
        misplaced(&Contexts::of(self), self.tables().scripts, self.tables().rules, text)
    }
}

fn misplaced(contexts: &Contexts, scripts: &ScriptTables, rules: &Rules, text: &str) -> Vec<usize> {
    if !text.contains(is_joiner) {
        return Vec::new();
    }
    // Normalization neither moves nor removes a joiner, so the two lists pair up.
    let nfc = contexts.nfc.normalize(text);
    let pairs = text.match_indices(is_joiner).zip(nfc.match_indices(is_joiner));
    let misplaced = pairs.filter(|&(_, (at, joiner))| {
        let around = Around { contexts, before: &nfc[..at], after: &nfc[at + joiner.len()..] };
        let is_zwnj = joiner.starts_with(ZWNJ);
        let conjunct = match is_zwnj {
            _ if !rules.conjuncts_have_marks => around.bare_conjunct(),
            true => around.conjunct_break(),
            false => around.conjunct_join(),
        };
        let sequences = [is_zwnj.then(|| around.cursive_break(rules)).flatten(), conjunct];
        !sequences.into_iter().flatten().any(|parts| has_one_script(scripts, parts))
    });
    misplaced.map(|((offset, _), _)| offset).collect()
}

fn has_one_script(tables: &ScriptTables, [head, tail]: [&str; 2]) -> bool {
    let chars = head.chars().chain(tail.chars());
    let mut scripts = chars.map(|c| tables.script(c)).filter(|script| !script.is_contextual());
    scripts.next().is_none_or(|first| scripts.all(|script| script == first))
}

/// The text on either side of a joiner. Each context gives the part of it that matched.
struct Around<'a> {
    contexts: &'a Contexts,
    before: &'a str,
    after: &'a str,
}

impl<'a> Around<'a> {
    /// A1: `$LJ $T* ZWNJ $T* $RJ`, and from 18.0 on without the second `$T*`.
    fn cursive_break(&self, rules: &Rules) -> Option<[&'a str; 2]> {
        let has = |flag| move |c| self.contexts.has(c, flag);
        let start =
            self.before.trim_end_matches(has(TRANSPARENT)).strip_suffix(has(JOINS_LEFT))?.len();
        let after = match rules.joins_right_after_zwnj {
            true => self.after,
            false => self.after.trim_start_matches(has(TRANSPARENT)),
        };
        Some([&self.before[start..], self.up_to(after.strip_prefix(has(JOINS_RIGHT))?)])
    }

    /// A2 and B up to 10.0: `$L $V`, and then either joiner.
    fn bare_conjunct(&self) -> Option<[&'a str; 2]> {
        let before_virama = self.before.strip_suffix(|c| self.contexts.has(c, VIRAMA))?;
        let start = before_virama.strip_suffix(|c| self.is_letter(c))?.len();
        Some([&self.before[start..], ""])
    }

    /// A2: `$L $M* $V $M1* ZWNJ $M1* $L`.
    fn conjunct_break(&self) -> Option<[&'a str; 2]> {
        let after_marks = self.after.trim_start_matches(|c| self.is_reordering_mark(c));
        let rest = after_marks.strip_prefix(|c| self.is_letter(c))?;
        Some([self.letter_and_virama()?, self.up_to(rest)])
    }

    /// B: `$L $M* $V $M1* ZWJ (?!$D)`.
    fn conjunct_join(&self) -> Option<[&'a str; 2]> {
        let is_before_vowel = self.after.starts_with(|c| self.contexts.has(c, DEPENDENT_VOWEL));
        Some([self.letter_and_virama().filter(|_| !is_before_vowel)?, ""])
    }

    /// Matches `$L $M* $V $M1*` backwards. Most viramas are also `$M1`, so both readings are followed.
    fn letter_and_virama(&self) -> Option<&'a str> {
        let (mut may_be_after_virama, mut may_be_before_virama) = (true, false);
        for (at, c) in self.before.char_indices().rev() {
            if may_be_before_virama && self.is_letter(c) {
                return Some(&self.before[at..]);
            }
            may_be_before_virama = may_be_before_virama && self.is_nonspacing(c)
                || may_be_after_virama && self.contexts.has(c, VIRAMA);
            may_be_after_virama &= self.is_reordering_mark(c);
            if !may_be_before_virama && !may_be_after_virama {
                break;
            }
        }
        None
    }

    fn up_to(&self, rest: &str) -> &'a str {
        &self.after[..self.after.len() - rest.len()]
    }

    fn is_letter(&self, c: char) -> bool {
        self.contexts.category(c).is_letter()
    }

    fn is_nonspacing(&self, c: char) -> bool {
        self.contexts.category(c) == GeneralCategory::NonspacingMark
    }

    fn is_reordering_mark(&self, c: char) -> bool {
        self.is_nonspacing(c) && self.contexts.nfc.is_non_starter(c)
    }
}
