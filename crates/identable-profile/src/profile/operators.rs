//! Syntax characters and operators (UAX31-R3b and R3c), and how they keep apart from emoji.

use identable::{GeneralCategory, Unicode, policy::Syntax};

use super::sets::Sets;
use crate::UnicodeSet;

pub(crate) const TEXT_PRESENTATION: char = '\u{FE0E}';
const EMOJI_PRESENTATION: char = '\u{FE0F}';

#[derive(Clone, Debug)]
pub(crate) struct Operators {
    /// What has syntactic use.
    pub syntax: UnicodeSet,
    /// What else may continue an operator.
    pub marks: UnicodeSet,
}

impl Operators {
    pub fn new(unicode: Unicode, syntax: UnicodeSet, identifiers: &Sets) -> Self {
        // After a syntax character, the selector would otherwise make an operator of an emoji.
        let has_emoji = identifiers.start.strings().any(|text| text.contains(EMOJI_PRESENTATION));
        let selector = UnicodeSet::from_iter(has_emoji.then_some(EMOJI_PRESENTATION));
        Self { syntax, marks: &UnicodeSet::known(r"\p{Mn}", unicode) - &selector }
    }

    /// Where identifiers have taken syntax characters that are emoji, gives those back in their text
    /// form, as the emoji profile does (section 7.2). Returns the forms.
    pub fn add_text_forms(&mut self, unicode: Unicode, identifiers: &Sets) -> UnicodeSet {
        let mut forms = UnicodeSet::default();
        if !identifiers.characters().contains(TEXT_PRESENTATION) {
            // Before 9.0 there are no emoji.
            let emoji = UnicodeSet::parse(r"[\p{Pattern_Syntax}&\p{Emoji_Presentation}]", unicode)
                .unwrap_or_default();
            let taken = emoji.chars().filter(|&c| identifiers.start.contains(c));
            forms.strings.extend(taken.map(|c| String::from_iter([c, TEXT_PRESENTATION])));
        }
        self.syntax = &self.syntax | &forms;
        forms
    }

    pub fn operator_len(&self, unicode: Unicode, identifiers: &Syntax, text: &str) -> usize {
        let mut len = 0;
        while let Some(c) = text[len..].chars().next() {
            let is_assigned = unicode.general_category(c) != GeneralCategory::Unassigned;
            // The only strings with syntactic use are the text forms.
            let text_form = text.get(len..len + c.len_utf8() + TEXT_PRESENTATION.len_utf8());
            len += match text_form.filter(|form| self.syntax.strings.contains(*form)) {
                Some(form) => form.len(),
                None if identifiers.start.1.ends(&text[len..]) != 0 => break,
                None if self.syntax.contains(c) && is_assigned => c.len_utf8(),
                None if self.marks.contains(c) && len > 0 => c.len_utf8(),
                None => break,
            };
        }
        len
    }
}
