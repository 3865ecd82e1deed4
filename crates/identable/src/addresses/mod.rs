//! Email addresses (UTS #39, section 3.3). This file checks the local part and the display name.

#[cfg(feature = "idna")]
mod email;
#[cfg(feature = "idna")]
mod posing;
#[cfg(feature = "idna")]
mod whole;

use alloc::vec::Vec;

#[cfg(feature = "idna")]
pub use self::email::Email;
use crate::{
    Checker, Problem, Rule,
    names::{Change, NativeSpelling, OddSpellings, Step},
    report::{Advice, Report},
    security::joiners::is_joiner,
};

/// The most bytes before the `@` that every server must take (RFC 5321, section 4.5.3.1).
const LONGEST_LOCAL_PART: usize = 64;

/// RFC 5322, section 3.2.3.
fn is_ascii_atext(c: char) -> bool {
    c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c)
}

impl Checker {
    /// Returns the problems with the part of an email address before its `@` (UTS #39, section 3.3).
    ///
    /// The ASCII characters that RFC 5322 allows there (atext) are accepted, whatever the security
    /// profile says. Other characters must follow the rules for usernames, including
    /// [native spellings](Self::allow_native_spellings) if you allowed them.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// assert_eq!(checker.check_local_part("grün+tag"), []);
    /// assert_eq!(checker.check_local_part("gru\u{308}n")[0].rule(), identable::Rule::Normalization);
    /// ```
    #[must_use]
    pub fn check_local_part(&self, text: &str) -> Vec<Problem> {
        self.report(text, |report| {
            let unicode = report.unicode;
            let nfkc = Step::new(Change::Nfkc, self.constraints.confined.clone());
            report.normalization("NFKC", |text| nfkc.apply(unicode, text));
            report.dot_atom();
            self.constraints.characters(report, |c| c.is_ascii());
            self.constraints.joiner_contexts(report, &|_| false);
            report.signs_beyond_ascii();
            report.marks(|_| true);
            report.accents_on_dotless_letters();
            report.level(self.constraints.highest_level, 0..text.len());
            report.numbers();
            report.misspellings(OddSpellings::HaveNoKey);
            report.bytes_past(LONGEST_LOCAL_PART, "the part before the “@”");
        })
    }

    /// Returns the problems with a display name, the name that is shown beside an email address (UTS #39,
    /// section 3.3). Pass the name without its quotes. A display name may mix scripts and contain
    /// symbols.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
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
    /// Blames what is past the first `most` bytes of the text, which is called `whole`.
    fn bytes_past(&mut self, most: usize, whole: &str) {
        let text = self.text;
        if let Some((at, _)) = text.char_indices().find(|&(at, c)| at + c.len_utf8() > most) {
            let predicate = alloc::format!("makes {whole} longer than {most} bytes");
            self.blame_part(Rule::Length, at..text.len(), predicate, |_| Advice::None);
        }
    }

    /// The General Security Profile has punctuation, such as U+2010 HYPHEN, that passes for ASCII.
    fn signs_beyond_ascii(&mut self) {
        let (u, text) = (self.unicode, self.text);
        let is_sign = |c: char| {
            !c.is_ascii()
                && !is_joiner(c)
                && !u.is_xid_continue(c)
                && u.is_allowed(c.encode_utf8(&mut [0; 4]))
        };
        for (at, c) in text
            .char_indices()
            .skip(1)
            .filter(|&(at, c)| is_sign(c) && NativeSpelling::at(text, at).is_none())
        {
            let advice = match u.tables().security.skeletons.get(c) {
                Some(&[sign @ (b'-' | b'\'')]) => Advice::Write(char::from(sign).into()),
                _ => Advice::None,
            };
            self.blame(Rule::RestrictedCharacter, at, "cannot be in an email address", advice);
        }
    }

    /// An accent takes the place of the dot of `i`, so on `ı` it looks the same.
    fn accents_on_dotless_letters(&mut self) {
        let (u, text) = (self.unicode, self.text);
        let is_above = |c: char| {
            u.tables().security.contexts.get(c.into()) & identable_core::context::ABOVE != 0
        };
        for (at, letter) in text.match_indices(['ı', 'ȷ']) {
            let mut marks =
                text[at + letter.len()..].chars().take_while(|&c| u.general_category(c).is_mark());
            if marks.any(is_above) {
                self.blame(
                    Rule::HiddenOverlay,
                    at,
                    "looks like a letter with a dot, once it has an accent",
                    Advice::None,
                );
            }
        }
    }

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
