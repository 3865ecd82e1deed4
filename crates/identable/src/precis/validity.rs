//! The rules that refuse a text, once it has been mapped.

use identable_core::{
    JOINERS,
    context::{JOINS_LEFT, JOINS_RIGHT, TRANSPARENT, VIRAMA},
    precis::{CONTEXTUAL, FREE_FORM, VALID},
};

use super::{Fault, Precis};
use crate::{
    bidi::Class::{self, *},
    security::placement::Context,
};

impl Precis {
    pub(super) fn fault(&self, text: &str) -> Option<Fault> {
        let allowed = if self.profile.is_for_usernames() { VALID } else { VALID | FREE_FORM };
        if !text.chars().all(|c| self.has(c, allowed)) {
            let disallowed = text.chars().find(|&c| !self.has(c, allowed | CONTEXTUAL));
            let fault = disallowed
                .map(Fault::Disallowed)
                .or_else(|| self.misplaced(text).map(Fault::Misplaced));
            if fault.is_some() {
                return fault;
            }
        }
        match text {
            "" => Some(Fault::Empty),
            _ => (self.profile.is_for_usernames() && self.breaks_bidi_rule(text))
                .then_some(Fault::Direction),
        }
    }

    /// The first character that lacks its context (RFC 5892, appendix A).
    fn misplaced(&self, text: &str) -> Option<char> {
        // These rules look at the whole text, so one look is enough.
        let digits = ['\u{660}'..='\u{669}', '\u{6F0}'..='\u{6F9}'];
        let mixes_digits = digits.iter().all(|digits| text.contains(|c| digits.contains(&c)));
        let is_japanese = Context::Japanese.holds(self.unicode, text, 0);

        let mut contextual = text.char_indices().filter(|&(_, c)| self.has(c, CONTEXTUAL));
        let lacking = contextual.find(|&(at, c)| match Context::of(c) {
            Some(Context::Japanese) => !is_japanese,
            Some(context) => !context.holds(self.unicode, text, at),
            None if JOINERS.contains(&c) => !self.joins(&text[..at], c, &text[at + c.len_utf8()..]),
            None => mixes_digits,
        });
        lacking.map(|(_, c)| c)
    }

    fn joins(&self, before: &str, joiner: char, after: &str) -> bool {
        let has = |flag: u8| {
            move |c: char| self.unicode.tables().security.contexts.get(c.into()) & flag != 0
        };
        before.ends_with(has(VIRAMA))
            || joiner == JOINERS[0]
                && before.trim_end_matches(has(TRANSPARENT)).ends_with(has(JOINS_LEFT))
                && after.trim_start_matches(has(TRANSPARENT)).starts_with(has(JOINS_RIGHT))
    }

    /// RFC 5893, section 2. It holds only for text with a right-to-left character.
    fn breaks_bidi_rule(&self, text: &str) -> bool {
        let classes =
            || text.chars().map(|c| Class::of(self.unicode.tables().security.bidi_classes, c));
        let has = |wanted: &[Class]| classes().any(|class| wanted.contains(&class));
        let is_good = || {
            matches!(classes().next(), Some(R | AL))
                && classes()
                    .all(|class| matches!(class, R | AL | AN | EN | ES | CS | ET | ON | BN | NSM))
                && matches!(classes().rfind(|&class| class != NSM), Some(R | AL | EN | AN))
                && !(has(&[EN]) && has(&[AN]))
        };
        !text.is_ascii() && has(&[R, AL, AN]) && !is_good()
    }
}
