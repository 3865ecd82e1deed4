//! Changes to the text that remove a finding, and leave what the program does as it is.

use std::{fmt::Write, ops::Range};

use crate::{
    Finding, Rule, Severity,
    checks::File,
    finding::Cause,
    language::{Escape, Role},
    lexer::Kind,
};

/// A longer piece of text is not repaired.
const LONGEST: usize = 4 << 10;

/// How many bytes of a line are looked at.
const REACH: usize = 200;

/// Text to put in the place of `range`.
#[derive(Clone, Debug)]
pub struct Repair {
    /// The bytes to replace.
    pub range: Range<usize>,
    /// What takes their place.
    pub text: String,
}

impl File<'_, '_> {
    /// Only what cannot be seen is repaired. A person must look at a payload, and choose between two letters.
    pub fn repair(&self, range: Range<usize>, finding: &Finding<'_>) -> Option<Repair> {
        let is_unseen = matches!(
            finding.rule(),
            Rule::InvisibleCharacter | Rule::BidiControl | Rule::LineBreak | Rule::ControlCharacter
        );
        if !self.wants_repairs
            || !is_unseen
            || finding.cause.is_payload()
            || range.len() > LONGEST
            || !self.is_read_rightly()
        {
            return None;
        }
        let is_stray = finding.cause == Cause::Invisible && finding.severity == Severity::Note;
        let text = match self.kind(range.start) {
            Kind::String => self.escaped(&range, self.syntax.escape?)?,
            Kind::Comment if is_stray && self.is_idle(&range) => String::new(),
            Kind::Text if is_stray && self.syntax.role == Role::Unknown && self.is_idle(&range) => {
                String::new()
            }
            _ => return None,
        };
        Some(Repair { range, text })
    }

    fn is_read_rightly(&self) -> bool {
        let is_utf8 = |name: &str| name.to_ascii_lowercase().replace(['-', '_'], "") == "utf8";
        self.is_lexer_sure() && self.declared_encoding().is_none_or(|(_, name)| is_utf8(name))
    }

    fn escaped(&self, range: &Range<usize>, escape: Escape) -> Option<String> {
        // The preprocessor of C reads no escapes.
        if self.line_before(range.start, REACH).trim_ascii_start().starts_with('#')
            && matches!(escape, Escape::Universal | Escape::Utf16)
        {
            return None;
        }
        let mut text = String::new();
        for (offset, c) in self.text[range.clone()].char_indices() {
            if !self.is_unseen(c)
                && !matches!(
                    c,
                    '\u{8}'
                        | '\u{B}'
                        | '\u{C}'
                        | '\u{1B}'
                        | '\u{85}'
                        | '\u{9B}'
                        | '\u{2028}'
                        | '\u{2029}'
                )
            {
                text.push(c);
                continue;
            }
            // After a backslash it is part of an escape, and after `$a` it may be part of a variable's name.
            let before = self.line_before(range.start + offset, REACH);
            let name_start = before
                .trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '_' || !c.is_ascii());
            if before.ends_with('\\')
                || name_start.ends_with(['$', '@'])
                || name_start.ends_with("->")
                || !self.can_escape(c, escape)
            {
                return None;
            }
            write_escape(&mut text, c, escape).ok()?;
        }
        Some(text).filter(|text| *text != self.text[range.clone()])
    }

    fn can_escape(&self, c: char, escape: Escape) -> bool {
        match escape {
            Escape::Universal => c >= '\u{A0}',
            // YAML folds these into a space.
            _ => {
                self.syntax.role == Role::Program
                    || !matches!(c, '\u{85}' | '\u{2028}' | '\u{2029}')
                    || matches!(escape, Escape::Utf16)
            }
        }
    }

    /// Whether the stray at `range` is in plain words. Beside a sign it may be there on purpose, as in
    /// `*`, U+200B, `/`. And in a comment for a tool, such as `coding:`, each letter counts.
    fn is_idle(&self, range: &Range<usize>) -> bool {
        let atom = self.atom(range.start);
        let before = self.line_before(range.start, REACH.min(range.start - atom.start));
        let after = self.line_after(range.end, REACH.min(atom.end.saturating_sub(range.end)));
        let word = [before.rsplit([' ', '\t']).next(), after.split([' ', '\t', '\r']).next()]
            .map(Option::unwrap_or_default);
        let is_plain = |text: &str| !text.contains(|c: char| c.is_ascii_punctuation());
        let is_in_words =
            is_plain(word[0].trim_start_matches('(').trim_end_matches(['.', ',', '!', '?']))
                && is_plain(word[1].trim_end_matches(['.', ',', '!', '?', ')']));
        if self.kind(range.start) == Kind::Text {
            // At the start of a line, Markdown takes blanks and numbers for syntax.
            return is_in_words
                && (!before.trim_ascii().is_empty() || after.starts_with(char::is_alphabetic));
        }
        let line = [before, after].concat();
        let first = line
            .trim_start_matches(['/', '*', '#'])
            .split_ascii_whitespace()
            .next()
            .unwrap_or_default();
        let is_directive =
            !is_plain(first.trim_end_matches(['.', ','])) && !first.starts_with(char::is_uppercase);
        let touches_mark = range.start - before.len() == atom.start
            && !line.starts_with([' ', '\t', '/', '*', '#'])
            && !line.is_empty();
        is_in_words
            && !is_directive
            && !touches_mark
            && !line.contains(['"', '=', ';'])
            && !line.contains("coding")
    }
}

fn write_escape(text: &mut String, c: char, escape: Escape) -> std::fmt::Result {
    match (escape, u32::from(c)) {
        (Escape::Braced, number) => write!(text, "\\u{{{number:X}}}"),
        (Escape::DecimalBytes, _) => {
            c.to_string().bytes().try_for_each(|byte| write!(text, "\\{byte:03}"))
        }
        (Escape::ShortOrLong | Escape::Universal, number @ 0x10000..) => {
            write!(text, "\\U{number:08X}")
        }
        _ => c.encode_utf16(&mut [0; 2]).iter().try_for_each(|unit| write!(text, "\\u{unit:04X}")),
    }
}
