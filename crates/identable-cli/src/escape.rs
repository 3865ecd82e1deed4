//! Users' text stays text: nothing that a terminal would obey or hide is sent to it raw.

use std::{borrow::Cow, fmt::Write, io};

use identable::{GeneralCategory, UNICODE};

/// Reports whether `c` is a control, changes the direction of text, or cannot be seen.
pub fn is_hidden(c: char) -> bool {
    use GeneralCategory::*;
    const BRAILLE_PATTERN_BLANK: char = '\u{2800}';
    if c.is_ascii() {
        return c.is_ascii_control();
    }
    matches!(
        UNICODE.general_category(c),
        Control
            | Format
            | Unassigned
            | PrivateUse
            | SpaceSeparator
            | LineSeparator
            | ParagraphSeparator
    ) || UNICODE.is_default_ignorable(c)
        || c == BRAILLE_PATTERN_BLANK
}

fn escape(text: &str, needs_escape: impl Fn(char) -> bool) -> Cow<'_, str> {
    if !text.contains(&needs_escape) {
        return Cow::Borrowed(text);
    }
    let mut escaped = String::new();
    for c in text.chars() {
        _ = match c {
            _ if !needs_escape(c) => escaped.write_char(c),
            '"' | '\\' => write!(escaped, "\\{c}"),
            _ => write!(escaped, "\\u{{{:X}}}", u32::from(c)),
        };
    }
    Cow::Owned(escaped)
}

/// `text` with its hidden characters written as `\u{200B}`.
pub fn line(text: &str) -> Cow<'_, str> {
    escape(text, is_hidden)
}

/// The same, for a message of several lines.
pub fn lines(text: &str) -> Cow<'_, str> {
    escape(text, |c| c != '\n' && is_hidden(c))
}

/// `text` in quotes, so that spaces at its ends show and no escape can be forged.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", escape(text, |c| c == '"' || c == '\\' || is_hidden(c)))
}

/// Compact JSON that also escapes the hidden characters, since it too may reach a terminal.
pub struct JsonFormatter;

impl serde_json::ser::Formatter for JsonFormatter {
    fn write_string_fragment<W: io::Write + ?Sized>(
        &mut self,
        out: &mut W,
        mut rest: &str,
    ) -> io::Result<()> {
        while let Some((at, c)) = rest.char_indices().find(|&(_, c)| is_hidden(c)) {
            out.write_all(&rest.as_bytes()[..at])?;
            c.encode_utf16(&mut [0; 2]).iter().try_for_each(|unit| write!(out, "\\u{unit:04x}"))?;
            rest = &rest[at + c.len_utf8()..];
        }
        out.write_all(rest.as_bytes())
    }
}
