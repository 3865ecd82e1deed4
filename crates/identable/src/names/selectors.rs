//! Invisible characters that pick the form of the letter before them.

use crate::{
    Rule, Script, Unicode,
    report::{Advice, Report},
};

const MONGOLIAN_VOWEL_SEPARATOR: char = '\u{180E}';
const KEYCAP: char = '\u{20E3}';

impl Report<'_> {
    pub(super) fn needless_selectors(&mut self) {
        let is_selector = |c| matches!(c, '\u{180B}'..='\u{180F}' | '\u{FE00}'..='\u{FE0F}' | '\u{E0100}'..='\u{E01EF}');
        for (at, c) in self.text.char_indices().filter(|&(_, c)| is_selector(c)) {
            let (before, after) = (&self.text[..at], &self.text[at + c.len_utf8()..]);
            if !picks_form(self.unicode, before, c, after) {
                self.blame(Rule::RestrictedCharacter, at, "changes nothing here", Advice::Remove);
            }
        }
    }
}

fn picks_form(u: Unicode, before: &str, selector: char, after: &str) -> bool {
    let base = before.chars().next_back().unwrap_or_default();
    match selector {
        // It sets off a final a or e, and may follow the selector of the letter before.
        MONGOLIAN_VOWEL_SEPARATOR => {
            u.script(base) == Script::MONGOLIAN
                && base != selector
                && after.starts_with(['\u{1820}', '\u{1821}'])
        }
        // The registry of ideographic variants is not among Unicode's data files. It uses only the first 32.
        '\u{E0100}'..='\u{E011F}' => u.script(base) == Script::HAN,
        _ => {
            u.tables().security.variants.contains(base, selector)
                && (!base.is_ascii() || after.starts_with(KEYCAP))
        }
    }
}
