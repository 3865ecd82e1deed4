//! How to say what a check found.

use crate::{Finding, checks::payload, finding::Cause, lexer::Kind};

/// The most characters of the file that a message quotes in one place.
const QUOTED: usize = 60;

impl Finding<'_> {
    /// What is there, and what to do. It is one line, with no control or invisible character, and
    /// its wording may change. [`Finding`] has an example.
    pub fn message(&self) -> String {
        let (u, first) = (self.unicode, self.culprit.chars().next().unwrap_or_default());
        let code = code_point(first);
        let close = if ('\u{2066}'..='\u{2068}').contains(&first) { "U+2069" } else { "U+202C" };
        let left_open = |place| {
            format!(
                "{code} changes the direction of text, and is still open at the end of {place}; close it with {close}, or remove it"
            )
        };
        match &self.cause {
            Cause::ControlInCode => {
                format!("{code} controls the direction of text, and stands in code; remove it")
            }
            Cause::OpenAtEndOf(Kind::Comment) => left_open("the comment"),
            Cause::OpenAtEndOf(_) => left_open("the string"),
            Cause::OpenAtLineEnd => left_open("the line"),
            Cause::ControlOverCode => format!(
                "{code} reorders what may be code, across a quote or a comment's mark; remove it, or write it as an escape"
            ),
            Cause::ReversedLetters => format!(
                "{code} shows the letters after it backwards; remove it, or write it as an escape"
            ),
            Cause::LineBreak => format!(
                "{code} ends the line for some editors and compilers, and not for others; use a line feed, or an escape"
            ),
            Cause::Invisible => self.invisible(),
            Cause::Payload => self.payload(),
            Cause::MixedWord(word) => format!(
                "{} mixes scripts, and looks as if it did not: it has the {} letter {code}; write it in one script",
                self.quoted(word),
                u.script(first).name().replace('_', " "),
            ),
            Cause::Twin(other, file) => self.twin(other, file.as_deref()),
            Cause::FalseLetter => format!(
                "{code} is part of a name, but looks like {}; type the punctuation, or remove it",
                self.quoted(&String::from_utf8_lossy(u.internal_skeleton(&self.culprit).as_bytes())),
            ),
            Cause::Restricted(name) => format!(
                "{} has {code}, which Unicode advises against in names ({}); prefer a common letter",
                self.quoted(name),
                u.identifier_type(first),
            ),
            Cause::FalseSign(' ') => format!("{code} looks like a space, but is not one; type a space"),
            Cause::FalseSign(sign) => {
                format!("{code} looks like `{sign}`, but is not read as that; type `{sign}`, or remove it")
            }
            Cause::CurlyQuote => format!("{code} ends this string, as a straight quote would; escape it, or remove it"),
            Cause::TooManyNames => "this file has too many names to compare them all; split it, or exclude it in the settings".into(),
            Cause::PassesForAscii(known) => format!(
                "{} passes for {}, but has {}; type it in ASCII, or choose another word",
                self.quoted(&self.culprit),
                known.map_or("an ASCII word".into(), |known| self.quoted(known)),
                code_point(self.culprit.chars().find(|c| !c.is_ascii()).unwrap_or_default()),
            ),
            Cause::HostLikeAscii(host) => {
                format!("the host {} passes for an ASCII one, but has {code}; check the address, and type it again", self.quoted(host))
            }
            Cause::HostWithFalseSlash(host) => {
                format!("{code} looks like the end of a host, but the host is all of {}; check the address", self.quoted(host))
            }
            Cause::RefusedHost(host, reason) => {
                format!("the host {} is not a safe domain name: {}", self.quoted(host), self.escaped(reason))
            }
            Cause::Rewritten => format!(
                "the language reads {} as the name {}; write it that way",
                self.quoted(&self.culprit),
                self.quoted(&u.nfkc(&self.culprit)),
            ),
            Cause::EscapeInCode(c) => {
                format!("this escape is read as {} in the code itself; type the character", self.character(*c))
            }
            Cause::EscapedDelimiter(c) => format!(
                "this escape is read as {} before anything else, and so changes where a comment or a string ends; remove it",
                self.character(*c)
            ),
            Cause::Control => format!(
                "{code} is a command to a terminal, which can hide or overwrite text; remove it, or write it as an escape"
            ),
            Cause::PrivateUse => format!(
                "{} private-use characters in a row, from {code} on, may hide data; remove them, or write them as escapes",
                self.culprit.chars().count()
            ),
            Cause::DeclaredEncoding => format!(
                "the encoding {} can make the interpreter read other text than an editor shows; use UTF-8",
                self.quoted(&self.culprit)
            ),
            Cause::UnusedWaiver => "this waiver waives nothing; remove it, or correct the name of its rule".into(),
        }
    }

    fn invisible(&self) -> String {
        let first = code_point(self.culprit.chars().next().unwrap_or_default());
        match self.culprit.chars().count() {
            1 => format!(
                "{first} cannot be seen, and has no use here; remove it, or write it as an escape"
            ),
            count => format!(
                "{count} characters from {first} on cannot be seen, and have no use here; remove them, or write them as escapes"
            ),
        }
    }

    fn payload(&self) -> String {
        let count = self.culprit.chars().count();
        let first = code_point(self.culprit.chars().next().unwrap_or_default());
        match payload::decoded(&self.culprit) {
            _ if count == 1 => {
                format!("{first} cannot be seen, and may be one piece of hidden data; remove it")
            }
            Some(text) => {
                format!("{count} invisible characters spell {}; remove them", self.quoted(&text))
            }
            None => format!(
                "{count} invisible characters in a row, from {first} on, may hide data; remove them, or write them as escapes"
            ),
        }
    }

    fn twin(&self, other: &str, file: Option<&str>) -> String {
        let (u, name) = (self.unicode, &*self.culprit);
        let place = file.map_or(String::new(), |file| format!(" in {}", self.escaped(file)));
        let how = match u.nfkc(name) == u.nfkc(other) {
            true => {
                "differ only in normalization, so some languages take them for one name and some for two"
            }
            false => "are two names that look alike",
        };
        let same = name.chars().zip(other.chars()).take_while(|(a, b)| a == b).count();
        let [here, there] =
            [name, other].map(|text| text.chars().nth(same).map_or("nothing".into(), code_point));
        format!(
            "{} and {}{place} {how}: this has {here} where that has {there}; rename one, or spell both alike",
            self.quoted(name),
            self.quoted(other)
        )
    }

    fn character(&self, c: char) -> String {
        if c.is_ascii_graphic() { format!("`{c}`") } else { code_point(c) }
    }

    fn quoted(&self, text: &str) -> String {
        let end = text.char_indices().nth(QUOTED).map_or(text.len(), |(at, _)| at);
        let more = if end < text.len() { "..." } else { "" };
        format!(
            "\"{}\"{more}",
            self.escaped(&text[..end].replace('\\', "\\\\").replace('"', "\\\""))
        )
    }

    fn escaped(&self, text: &str) -> String {
        let is_plain = |c: char| {
            matches!(c, ' '..='~' | '\u{201C}' | '\u{201D}')
                || self.unicode.is_id_continue(c) && !self.unicode.is_default_ignorable(c)
        };
        text.chars()
            .map(|c| if is_plain(c) { c.into() } else { c.escape_unicode().to_string() })
            .collect()
    }
}

fn code_point(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}
