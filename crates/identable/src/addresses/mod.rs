//! Email addresses (UTS #39, section 3.3). This file checks the local part and the display name.

#[cfg(feature = "idna")]
mod posing;
#[cfg(feature = "idna")]
mod whole;

use alloc::vec::Vec;

use crate::{
    Checker, Problem, Rule,
    names::OddSpellings,
    report::{Advice, Report},
};

/// RFC 5322, section 3.2.3.
fn is_ascii_atext(c: char) -> bool {
    c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c)
}

impl Checker {
    /// Returns every problem with the part of an email address before its `@` (UTS #39, section 3.3).
    /// Every ASCII atext character is fine there, whatever the profile has.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE);
    /// assert_eq!(checker.check_local_part("grün+tag"), []);
    /// assert_eq!(checker.check_local_part("gru\u{308}n")[0].rule(), identable::Rule::Normalization);
    /// ```
    #[must_use]
    pub fn check_local_part(&self, text: &str) -> Vec<Problem> {
        self.report(text, |report| {
            let unicode = report.unicode;
            report.normalization("NFKC", |text| unicode.nfkc(text));
            report.dot_atom();
            self.constraints.characters(report, |c| c.is_ascii());
            self.constraints.joiner_contexts(report, &|_| false);
            report.level(self.constraints.highest_level, 0..text.len());
            report.numbers();
            report.misspellings(OddSpellings::HaveNoKey);
        })
    }

    /// Returns every problem with the name that is shown beside an email address, without its quotes
    /// (UTS #39, section 3.3). It may mix scripts and have symbols.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE);
    /// assert_eq!(checker.check_display_name("Zoë ☃ Иванова"), []);
    /// assert_eq!(checker.check_display_name("Zoë\u{202E}")[0].rule(), identable::Rule::BidiControl);
    /// ```
    #[must_use]
    pub fn check_display_name(&self, text: &str) -> Vec<Problem> {
        self.report(text, |report| {
            let unicode = report.unicode;
            report.normalization("NFC", |text| unicode.nfc(text));
            for (offset, c) in text.char_indices() {
                let (rule, predicate) = match c {
                    // The Bidi_Control characters other than LRM, RLM and ALM.
                    '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
                        (Rule::BidiControl, "could reorder the text around the name")
                    }
                    '\t' => continue,
                    '\0'..' ' | '\x7F' => (Rule::EmailSyntax, "cannot be in a display name"),
                    _ => continue,
                };
                report.blame(rule, offset, predicate, Advice::Remove);
            }
            report.marks(|rule| rule != Rule::HiddenOverlay);
        })
    }
}

impl Report<'_> {
    fn dot_atom(&mut self) {
        if self.text.is_empty() {
            self.state(Rule::EmailSyntax, 0..0, "the part before the “@” is empty");
        }
        for (offset, c) in self.text.char_indices() {
            let (before, after) = (&self.text[..offset], &self.text[offset + c.len_utf8()..]);
            let fault = match c {
                '.' if before.is_empty() || before.ends_with('.') || after.is_empty() => {
                    "must stand between other characters"
                }
                '.' => continue,
                _ if c.is_ascii() && !is_ascii_atext(c) => "cannot be in an email address",
                _ if !c.is_ascii() && before.is_empty() && !self.unicode.is_xid_start(c) => {
                    "cannot start an email address"
                }
                _ => continue,
            };
            let advice = if c == '.' { Advice::Remove } else { Advice::None };
            self.blame(Rule::EmailSyntax, offset, fault, advice);
        }
    }
}
