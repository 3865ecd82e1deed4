//! A stranger's text inside a message: named so that it is safe to show, and can be told from its
//! look-alike.

use alloc::string::String;
use core::fmt::{self, Write};

use crate::{GeneralCategory::*, Script, Unicode};

/// A longer text is named by its start, and a message leaves out advice that is longer.
const LONGEST_QUOTE: usize = 8;

/// Nearly every message has fewer bytes, and so is allocated once.
const USUAL_SENTENCE: usize = 128;

/// What the writer of a text can do about a problem.
pub(crate) enum Advice {
    /// Nothing is known.
    None,
    /// Leave out what the message names.
    Remove,
    /// Put this in its place.
    Write(String),
}

impl Advice {
    /// What takes the place of the text at fault.
    pub(super) fn text(&self) -> Option<&str> {
        match self {
            Self::None => None,
            Self::Remove => Some(""),
            Self::Write(text) => Some(text),
        }
    }
}

/// Reports whether whoever typed `text` can be expected to have `c` on their keyboard. Latin, Greek and
/// Cyrillic have many letters that only a few of their languages use.
pub(crate) fn is_at_hand(unicode: Unicode, c: char, text: &str) -> bool {
    // Looking further would take quadratic time on a hostile text.
    let has = |letters: &[char]| text.chars().take(64).any(|other| letters.contains(&other));
    match c {
        '\0'..='\x7F' | 'Α'..='Ω' | 'α'..='ω' | 'А'..='я' | '\u{3001}'..='\u{30FF}' => true,
        'І' | 'і' => has(&['Є', 'І', 'Ї', 'Ў', 'Ґ', 'є', 'і', 'ї', 'ў', 'ґ']),
        'Ј' | 'ј' => has(&['Ђ', 'Ј', 'Љ', 'Њ', 'Ћ', 'Џ', 'ђ', 'ј', 'љ', 'њ', 'ћ', 'џ']),
        _ => match unicode.script(c) {
            Script::LATIN
            | Script::GREEK
            | Script::CYRILLIC
            | Script::COMMON
            | Script::INHERITED => has(&[c]),
            _ => true,
        },
    }
}

/// A message: `subject`, `predicate` and `advice`.
pub(super) fn sentence(
    unicode: Unicode,
    subject: &str,
    predicate: impl fmt::Display,
    advice: &Advice,
) -> String {
    let mut sentence = String::with_capacity(USUAL_SENTENCE);
    Named(unicode, subject).write(&mut sentence);
    _ = write!(sentence, " {predicate}");
    match advice {
        Advice::Write(text) if Named(unicode, text).is_shown_whole() => {
            sentence += "; write ";
            Named(unicode, text).write(&mut sentence);
            sentence += " instead";
        }
        Advice::Remove => sentence += "; remove it",
        Advice::Write(_) | Advice::None => {}
    }
    sentence
}

/// The NFKC of `c`, if that is another text. It takes only the mappings of that table, and so a
/// checker does not link the rest.
pub(crate) fn plain_form(unicode: Unicode, c: char) -> Option<String> {
    let mapping = unicode.tables().normalization.compatibility_mappings.get(c)?;
    let parts =
        mapping.text.chars().map(|part| plain_form(unicode, part).unwrap_or_else(|| part.into()));
    let plain = unicode.nfc(&String::from_iter(parts)).into_owned();
    (!plain.chars().eq([c])).then_some(plain)
}

struct Named<'a>(Unicode, &'a str);

impl Named<'_> {
    /// What to call `c`, if it cannot be quoted.
    fn kind(&self, c: char) -> Option<&'static str> {
        match self.0.general_category(c) {
            _ if self.0.is_default_ignorable(c) => Some("the invisible character"),
            Control | Format | LineSeparator | ParagraphSeparator => Some("the control character"),
            SpaceSeparator => Some("the space"),
            Unassigned | PrivateUse | Surrogate => Some("the character"),
            _ => None,
        }
    }

    /// As much of the start as can be quoted.
    fn quotable(&self) -> &str {
        let mut chars = self.1.char_indices().enumerate();
        let end = chars.find(|&(count, (_, c))| count == LONGEST_QUOTE || self.kind(c).is_some());
        &self.1[..end.map_or(self.1.len(), |(_, (at, _))| at)]
    }

    fn is_shown_whole(&self) -> bool {
        self.quotable() == self.1 || self.1.chars().count() == 1
    }

    fn write(&self, out: &mut String) {
        let Some(first) = self.1.chars().next() else { return *out += "nothing" };
        if first == ' ' {
            return *out += "a space";
        }
        if let Some(kind) = self.kind(first) {
            out.extend([kind, " "]);
            return write_code_point(first, out);
        }
        let quote = self.quotable();
        let rest = if quote == self.1 { "" } else { "…" };
        let is_mark = self.0.general_category(first).is_mark();
        out.extend([if is_mark { "the mark “\u{25CC}" } else { "“" }, quote, rest, "” "]);
        for (at, c) in quote.char_indices() {
            out.push(if at == 0 { '(' } else { ' ' });
            write_code_point(c, out);
        }
        out.extend([rest, ")"]);
    }
}

fn write_code_point(c: char, out: &mut String) {
    let digits = (u32::from(c) | 0xFFFF).ilog2() / 4 + 1;
    *out += "U+";
    for place in (0..digits).rev() {
        out.push(b"0123456789ABCDEF"[(u32::from(c) >> (4 * place) & 0xF) as usize].into());
    }
}
