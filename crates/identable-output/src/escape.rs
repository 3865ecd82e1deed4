//! Users' text stays text: nothing that a terminal would obey or hide is sent to it raw.

use std::{borrow::Cow, fmt::Write, io, ops::Range};

use identable::{GeneralCategory, UNICODE};
use unicode_width::UnicodeWidthStr;

/// Reports whether `c` is a control, changes the direction of text, or cannot be seen.
pub fn is_hidden(c: char) -> bool {
    use GeneralCategory::*;
    const BRAILLE_PATTERN_BLANK: char = '\u{2800}';
    if c.is_ascii() {
        return c.is_ascii_control();
    }
    match UNICODE.general_category(c) {
        Control | Format | Unassigned | PrivateUse | SpaceSeparator | LineSeparator
        | ParagraphSeparator => true,
        // No letter with case is invisible.
        LowercaseLetter | UppercaseLetter => false,
        _ => UNICODE.is_default_ignorable(c) || c == BRAILLE_PATTERN_BLANK,
    }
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
    escape(text, |c| c != '\n' && c != '\t' && is_hidden(c))
}

/// `text` in quotes, so that spaces at its ends show and no escape can be forged.
pub fn quoted(text: &str) -> String {
    ["\"", &escape(text, |c| c == '"' || c == '\\' || is_hidden(c)), "\""].concat()
}

/// An escaped excerpt of `text` around `range`, and a line of carets to print below it.
pub fn pointing_at(text: &str, range: Range<usize>) -> (String, String) {
    const CONTEXT: usize = 40;
    let head = |text: &str| match text.char_indices().nth(CONTEXT) {
        Some((end, _)) => format!("{}...", line(&text[..end])),
        None => line(text).into_owned(),
    };
    let before = match text[..range.start].char_indices().nth_back(CONTEXT) {
        Some((start, _)) => format!("...{}", line(&text[start..range.start])),
        None => line(&text[..range.start]).into_owned(),
    };
    let (fault, after) = (head(&text[range.clone()]), head(&text[range.end..]));
    // A mark has no column of its own: it is in that of its letter.
    let indent =
        before.width().saturating_sub(usize::from(!fault.is_empty() && fault.width() == 0));
    let carets = " ".repeat(indent) + &"^".repeat(fault.width().max(1));
    (before + &fault + &after, carets)
}

/// Compact JSON that also escapes the hidden characters, since it too may reach a terminal.
#[derive(Debug)]
pub struct JsonFormatter;

/// `object` in that JSON.
pub fn json(object: &impl serde::Serialize) -> String {
    let mut serializer = serde_json::Serializer::with_formatter(Vec::new(), JsonFormatter);
    object.serialize(&mut serializer).expect("our own types are JSON");
    String::from_utf8_lossy(&serializer.into_inner()).into_owned()
}

impl serde_json::ser::Formatter for JsonFormatter {
    fn write_string_fragment<W: io::Write + ?Sized>(
        &mut self,
        out: &mut W,
        mut rest: &str,
    ) -> io::Result<()> {
        // Most of what is written is keys, and names that hide nothing.
        if rest.bytes().fold(true, |is_plain, byte| is_plain & (byte < 0x7F))
            || UNICODE.is_allowed(rest)
        {
            return out.write_all(rest.as_bytes());
        }
        while let Some((at, c)) = rest.char_indices().find(|&(_, c)| is_hidden(c)) {
            out.write_all(&rest.as_bytes()[..at])?;
            c.encode_utf16(&mut [0; 2]).iter().try_for_each(|unit| write!(out, "\\u{unit:04x}"))?;
            rest = &rest[at + c.len_utf8()..];
        }
        out.write_all(rest.as_bytes())
    }
}
