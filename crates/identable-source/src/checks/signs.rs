//! Blanks, dashes, quotes and other signs that are not the syntax that they look like.

use std::ops::Range;

use identable::GeneralCategory::*;

use super::{
    File, Grade,
    place::{Place, is_capitalized},
    text::is_in_ascii_word,
};
use crate::{
    finding::Cause,
    language::{Grammar, Quirk, Role},
    lexer::Kind,
};

const BRAILLE_PATTERN_BLANK: char = '\u{2800}';

/// The dashes that are about as short as a hyphen.
const HYPHENS: [char; 5] = ['\u{2010}', '\u{2011}', '\u{2012}', '\u{2013}', '\u{2212}'];

/// The quotes that PowerShell takes for `'` and `"` (its specification, section 2.3.5.2).
const CURLY_SINGLE: std::ops::RangeInclusive<char> = '\u{2018}'..='\u{201B}';
const CURLY_DOUBLE: std::ops::RangeInclusive<char> = '\u{201C}'..='\u{201E}';

/// How many bytes of a line are looked at.
const REACH: usize = 120;

impl File<'_, '_> {
    /// Checks the character `c` at `at`, which is no letter, and returns the end of its run.
    pub(super) fn check_sign(&mut self, at: usize, c: char) -> usize {
        let range = self.run(at, |other| other == c);
        let objection = match self.kind(at) {
            Kind::Code => self.sign_in_code(&range, c),
            Kind::Bare => self.sign_in_value(&range, c),
            Kind::Comment => self.sign_in_comment(&range, c),
            Kind::String | Kind::Verbatim => self.sign_in_string(&range, c),
            _ => None,
        };
        if let Some((cause, grade)) = objection.or_else(|| self.hyphen_in_name(&range, c)) {
            self.blame(range.clone(), cause, grade);
        }
        range.end
    }

    /// The ASCII blank or punctuation that `c` looks like.
    pub(super) fn ascii_sign(&self, c: char) -> Option<char> {
        let (u, mut buffer) = (self.unicode, [0; 4]);
        let text = c.encode_utf8(&mut buffer);
        let sign = |form: &[u8]| match *form {
            [sign] if sign.is_ascii_punctuation() => Some(char::from(sign)),
            [b'\'', b'\''] => Some('"'),
            _ => None,
        };
        match u.general_category(c) {
            _ if c == BRAILLE_PATTERN_BLANK => Some(' '),
            _ if CURLY_DOUBLE.contains(&c) => Some('"'),
            SpaceSeparator => Some(' '),
            DashPunctuation => Some('-'),
            _ => {
                sign(u.nfkc(text).as_bytes()).or_else(|| sign(u.internal_skeleton(text).as_bytes()))
            }
        }
    }

    fn sign_in_code(&self, range: &Range<usize>, c: char) -> Option<(Cause, Grade)> {
        let (syntax, sign) = (self.syntax, self.ascii_sign(c)?);
        let sides @ [before, after] = self.sides(range);
        // Beside a letter of another language it is that language's punctuation, as in `echo 是，否`.
        let is_in_prose = sides.iter().any(|side| !side.is_ascii() && side.is_alphabetic());
        let is_between = |class: fn(&char) -> bool| sides.iter().all(class);
        let has_words = syntax.has(Quirk::Words) || syntax.role != Role::Program;
        let works_as_it_looks = match sign {
            ' ' => syntax.has(Quirk::WideBlanks) && c != BRAILLE_PATTERN_BLANK,
            '-' | '"' | '\'' => syntax.has(Quirk::CurlyQuotes),
            _ => false,
        };
        let is_false = match sign {
            ' ' if syntax.role == Role::FileName => sides.contains(&'\n'),
            _ if syntax.role == Role::FileName => {
                "./\\".contains(sign) && is_between(char::is_ascii_alphanumeric)
            }
            ' ' => !is_in_prose || after == '#' || before == '\n',
            _ if is_in_prose || syntax.has(Quirk::Operators) && !CURLY_DOUBLE.contains(&c) => false,
            '-' if has_words => after.is_ascii_alphabetic() || after == '-' || before == '-',
            '\'' | '"' => !is_between(char::is_ascii_alphabetic),
            _ => !has_words || ";#|&=/$".contains(sign),
        };
        is_false.then(|| (Cause::FalseSign(sign), Grade::misleading_if(!works_as_it_looks)))
    }

    /// A value without quotes may be prose, so a sign is false only where the format has one of its own.
    fn sign_in_value(&self, range: &Range<usize>, c: char) -> Option<(Cause, Grade)> {
        let (atom, sign) = (self.atom(range.start), self.ascii_sign(c)?);
        let (before, after) =
            (self.line_before(range.start, REACH), self.line_after(range.end, REACH));
        let value = self.text.get(atom.clone()).filter(|value| value.len() <= REACH).unwrap_or(" ");
        let is_one_word =
            value.trim_matches(|c: char| !c.is_ascii()).chars().all(|c| c.is_ascii_graphic());
        let (lead, is_yaml) = (before.trim_ascii(), self.syntax.grammar == Grammar::Yaml);
        let is_false = match sign {
            ' ' if is_yaml && (lead.is_empty() || lead == "-" || after.starts_with('#')) => true,
            ' ' if is_yaml
                && lead.strip_suffix(':').is_some_and(is_key)
                && before.ends_with(':') =>
            {
                true
            }
            ' ' => {
                (range.start == atom.start || range.end == atom.end)
                    && is_one_word
                    && value.contains(is_in_ascii_word)
                    && !(is_capitalized(value) && self.is_translation())
            }
            '-' => is_yaml && lead.is_empty() && after.starts_with(' '),
            ':' => is_yaml && is_key(lead) && after.starts_with(' '),
            '\'' | '"' => {
                let last = value.chars().next_back().filter(|last| !last.is_ascii());
                range.start == atom.start
                    && is_one_word
                    && last.and_then(|last| self.ascii_sign(last)) == Some(sign)
                    && !value.contains(['%', '{'])
            }
            _ => false,
        };
        is_false.then_some((Cause::FalseSign(sign), Grade::Misleading))
    }

    /// The names of packages and actions have hyphens.
    fn hyphen_in_name(&self, range: &Range<usize>, c: char) -> Option<(Cause, Grade)> {
        let is_false = HYPHENS.contains(&c)
            && self.sides(range).iter().all(char::is_ascii_lowercase)
            && self.place(range) == Place::Exact
            && !self.text[self.atom(range.start)]
                .bytes()
                .take(REACH)
                .any(|byte| byte == b' ' || byte.is_ascii_uppercase());
        is_false.then_some((Cause::FalseSign('-'), Grade::Misleading))
    }

    /// A false `*/` makes what follows look like code, though it is still in the comment.
    fn sign_in_comment(&self, range: &Range<usize>, c: char) -> Option<(Cause, Grade)> {
        let ([before, after], end) = (self.sides(range), self.atom(range.start).end);
        let (wanted, rest) = match (before, after) {
            ('*', _) => ('/', range.end),
            (_, '/') => ('*', range.end + 1),
            _ => return None,
        };
        // A glob such as `**/*.js` in documentation has one on purpose, and goes on with no blank.
        let seems_closed = self.char_at(rest).is_some_and(|next| next.is_ascii_whitespace());
        (self.text[end..].starts_with("*/") && seems_closed && self.ascii_sign(c)? == wanted)
            .then_some((Cause::FalseSign(wanted), Grade::Misleading))
    }

    fn sign_in_string(&self, range: &Range<usize>, c: char) -> Option<(Cause, Grade)> {
        let atom = self.atom(range.start);
        let (quote, after) =
            (self.char_at(atom.end)?, self.line_after(range.end, REACH.min(atom.end - range.end)));
        let ends_string = match quote {
            '\'' => CURLY_SINGLE.contains(&c),
            _ => CURLY_DOUBLE.contains(&c),
        };
        if self.syntax.has(Quirk::CurlyQuotes)
            && ends_string
            && range.len() == c.len_utf8()
            && self.sides(range)[0] != '`'
        {
            return Some((Cause::CurlyQuote, Grade::Misleading));
        }
        // A false quote before an operator makes one string look like two.
        let is_before_operator =
            ["&&", "||", "==", "!="].iter().any(|sign| after.trim_ascii_start().starts_with(sign))
                || quote == '"'
                    && after.starts_with(';')
                    && self.line_before(range.start, REACH).is_ascii();
        // A list of arguments has an option in a string of its own.
        let is_option = range.start == atom.start
            && after.starts_with(|c: char| c.is_ascii_lowercase() || c == '-')
            && after.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
        let wanted = if is_before_operator { quote } else { is_option.then_some('-')? };
        (self.syntax.role == Role::Program && self.ascii_sign(c)? == wanted)
            .then_some((Cause::FalseSign(wanted), Grade::Misleading))
    }
}

fn is_key(text: &str) -> bool {
    let text = text.trim_start_matches("- ");
    !text.is_empty()
        && text.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "_-".contains(c))
}
