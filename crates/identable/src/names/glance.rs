//! The quick check. Nearly every name is fine, so one pass over a table of flags first tries to prove
//! that the name is accepted. Each optional rule adds its own condition to the quick check. The full
//! rules run only on the names that the quick check cannot accept.

use identable_core::Levels;

use super::{Constraints, constraints::Optional, misspellings};
use crate::{
    RestrictionLevel, Unicode,
    security::{level::level_by_masks, marks::has_plain_marks, masks},
};

/// The result of the [quick check](Constraints::glance).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glance {
    /// The quick check cannot decide, so the full rules must run.
    Doubtful,
    /// The name is accepted.
    Fine,
    /// The name is accepted, and each of its characters is Recommended and XID_Continue.
    FineWord,
}

/// What the remaining rules need to know about a name whose characters all passed the quick check.
#[derive(Clone, Copy)]
pub(crate) struct Plain {
    pub level: RestrictionLevel,
    /// The AND of the characters' masks.
    pub common: u64,
}

impl Constraints {
    /// Runs the quick check on `text`.
    #[inline]
    pub fn glance(&self, text: &str) -> Glance {
        let (unicode, Optional { words, scripts, letters, reserved, .. }) =
            (self.repertoire.unicode(), &self.optional);
        let is_too_long = text.len() > self.max_length && text.chars().count() > self.max_length;
        if is_too_long || !self.exemplars.is_empty() || self.repertoire.has_portable_span() {
            return Glance::Doubtful;
        }
        let plain = match self.plain(unicode, text) {
            None if words.is_some() => self.plain_words(unicode, text),
            plain => plain,
        };
        let Some(plain) = plain.filter(|plain| plain.level <= self.highest_level) else {
            return Glance::Doubtful;
        };
        let mut extras = [words, scripts, letters, reserved].into_iter().flatten();
        match extras.all(|rule| (rule.is_surely_met)(self, text, plain)) {
            true if plain.common & Levels::WORD != 0 => Glance::FineWord,
            true => Glance::Fine,
            false => Glance::Doubtful,
        }
    }

    /// Returns `Some` if `text` is certain to meet the rules on characters, joiners, marks and numbers.
    pub(super) fn plain(&self, unicode: Unicode, text: &str) -> Option<Plain> {
        let levels = unicode.tables().security.levels;
        // Most Indic words have a mark, so skip the faster pass, which would seldom be enough.
        let is_indic = text.as_bytes().first() == Some(&0xE0);
        let mut common = if is_indic { 0 } else { masks::common(levels, text) };
        if common & Levels::STARTS_CLEAR == 0 {
            let (pass, canonical) =
                (masks::in_order(levels, text), unicode.tables().normalization.canonical);
            if pass.marks_meet
                && pass.common & Levels::PLAIN != 0
                && (!has_plain_marks(levels, canonical, text)
                    || misspellings::fault(unicode.tables().security.spellings, text).is_some())
            {
                return None;
            }
            common = pass.common;
        }
        (common & Levels::PLAIN != 0 && self.repertoire.only_adds()).then(|| Plain {
            level: level_by_masks(levels, text, common & unicode.level_bits()),
            common,
        })
    }

    /// Like `plain`, but for words separated by spaces. The level is the loosest level of any word.
    fn plain_words(&self, unicode: Unicode, text: &str) -> Option<Plain> {
        let takes_spaces = !self.is_allowed_only || self.exceptions.contains(' ');
        let none = Plain { level: RestrictionLevel::AsciiOnly, common: !Levels::WORD };
        (takes_spaces && text.contains(' ')).then_some(())?;
        text.split(' ').try_fold(none, |so_far, word| {
            let Plain { level, common } = self.plain(unicode, word)?;
            Some(Plain { level: so_far.level.max(level), common: so_far.common & common })
        })
    }
}

#[cfg(test)]
mod tests {
    use alloc::{format, string::String};

    use super::*;
    use crate::{
        Script,
        lists::{CharSet, Strings},
        names::Letters,
        report::Report,
        samples,
    };

    #[test]
    fn a_name_that_passes_the_quick_check_breaks_no_optional_rule() {
        for &u in Unicode::releases().iter().rev().step_by(4) {
            let base = || Constraints::new(u).highest_level(RestrictionLevel::HighlyRestrictive);
            let letters = CharSet::from_iter("abeiéßая\u{301}\u{915}\u{93F}\u{627}漢".chars());
            let sequences = Strings::from_iter([String::from("z\u{307}")]);
            for constraints in [
                base().word_by_word(),
                base().level_by_word(),
                base().scripts([Script::LATIN, Script::HIRAGANA, Script::DEVANAGARI].into()),
                base().word_by_word().scripts([Script::ARABIC, Script::HAN, Script::GREEK].into()),
                base().letters(Letters::new(letters, sequences)),
            ] {
                let is_plain = |&c: &char| u.tables().security.levels.mask(c) & Levels::PLAIN != 0;
                let around = samples::chars(u).filter(is_plain);
                let around = around.flat_map(|c| {
                    [format!("{c}a"), format!("a{c}{c}"), format!("あ{c}"), format!("α {c}")]
                });
                let is_fine = |name: &String| constraints.glance(name) != Glance::Doubtful;
                let mut passed = 0;
                for name in samples::words().chain(around).filter(is_fine) {
                    let apply =
                        |report: &mut Report<'_>| constraints.apply(report, &|_| false, |_| false);
                    assert!(Report::passes(u, &name, constraints.skipped, apply), "{u} {name:?}");
                    passed += 1;
                }
                assert!(passed > 1000);
            }
        }
    }
}
