//! The nine controls that reorder text (UAX #9, rules X1 to X8).

use std::ops::Range;

use super::{File, Grade, place::Place};
use crate::{
    finding::Cause,
    language::{Grammar, Role},
    lexer::Kind,
};

const OVERRIDE_RIGHT_TO_LEFT: char = '\u{202E}';
const POP_EMBEDDING: char = '\u{202C}';
const POP_ISOLATE: char = '\u{2069}';

/// The most controls that can be open at once (UAX #9, BD2).
const DEEPEST: usize = 125;

/// How many bytes after a comment or a string are looked at.
const TAIL: usize = 400;

pub fn is_control(c: char) -> bool {
    matches!(c, '\u{202A}'..='\u{202E}') || is_isolate(c) || c == POP_ISOLATE
}

fn is_isolate(c: char) -> bool {
    matches!(c, '\u{2066}'..='\u{2068}')
}

/// Bidi_Class B, which closes everything. A tab closes nothing.
fn ends_paragraph(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{1C}'..='\u{1E}' | '\u{85}' | '\u{2029}')
}

/// The controls that are open, with their offsets.
#[derive(Default)]
struct Stack {
    open: Vec<(usize, char)>,
    isolates: usize,
}

impl Stack {
    fn apply(&mut self, at: usize, c: char) {
        match c {
            POP_EMBEDDING if self.open.last().is_some_and(|&(_, top)| is_isolate(top)) => {}
            POP_EMBEDDING => _ = self.open.pop(),
            POP_ISOLATE if self.isolates == 0 => {}
            POP_ISOLATE => {
                while self.open.pop().is_some_and(|(_, top)| !is_isolate(top)) {}
                self.isolates -= 1;
            }
            _ => {
                self.open.push((at, c));
                self.isolates += usize::from(is_isolate(c));
            }
        }
    }
}

impl File<'_, '_> {
    pub(super) fn check_bidi(&mut self, run: Range<usize>) {
        for (offset, c) in self.text[run.clone()].char_indices() {
            let at = run.start + offset;
            match c {
                _ if at < self.done.bidi || !is_control(c) => {}
                _ if self.kind(at) == Kind::Code => {
                    self.blame_char(at, Cause::ControlInCode, Grade::Misleading)
                }
                POP_EMBEDDING | POP_ISOLATE => {}
                _ => self.done.bidi = self.check_span(at),
            }
        }
    }

    /// Follows the control at `start` until it is closed, or should have been. Returns that place.
    fn check_span(&mut self, start: usize) -> usize {
        let (kind, limit) = (self.kind(start), self.atom(start).end);
        let (mut stack, mut reversed) = (Stack::default(), None);
        for (offset, c) in self.text[start..limit].char_indices() {
            let at = start + offset;
            match stack.open.last() {
                _ if ends_paragraph(c) || stack.open.len() > DEEPEST => {
                    return self.blame_open(&stack, Cause::OpenAtLineEnd, at, reversed.is_some());
                }
                _ if is_control(c) => stack.apply(at, c),
                Some(&(by, OVERRIDE_RIGHT_TO_LEFT)) if c.is_ascii_alphabetic() => {
                    let is_word =
                        self.char_at(at + 1).is_some_and(|next| next.is_ascii_alphabetic());
                    reversed = reversed.or(is_word.then_some(by));
                }
                _ => {}
            }
            if stack.open.is_empty() {
                let end = at + c.len_utf8();
                let blamed = match reversed {
                    Some(by) => Some((by, Cause::ReversedLetters)),
                    None if self.may_be_program(kind) && may_span_tokens(&self.text[start..at]) => {
                        Some((start, Cause::ControlOverCode))
                    }
                    None => None,
                };
                if let Some((by, cause)) = blamed {
                    self.blame_span(by, start..end, cause, Grade::Misleading);
                }
                return end;
            }
        }
        let cause =
            if kind == Kind::Text { Cause::OpenAtLineEnd } else { Cause::OpenAtEndOf(kind) };
        self.blame_open(&stack, cause, limit, reversed.is_some())
    }

    /// Whether `kind` may be code that the lexer took for something else.
    fn may_be_program(&self, kind: Kind) -> bool {
        self.syntax.role == Role::Program
            && (kind != Kind::Text || self.syntax.grammar == Grammar::Tokens)
    }

    fn blame_open(&mut self, stack: &Stack, cause: Cause, end: usize, reverses: bool) -> usize {
        if let Some(&(at, _)) = stack.open.iter().find(|&&(_, c)| !self.scanner.allows(c)) {
            let grade = Grade::misleading_if(reverses || self.could_move_code(stack, at..end));
            self.blame_span(at, at..end, cause, grade);
        }
        end
    }

    /// Translators often open a control and leave it to the end of the message. That reorders the
    /// rest of the line, which matters only if there is code in it.
    fn could_move_code(&self, stack: &Stack, span: Range<usize>) -> bool {
        let (kind, text) = (self.kind(span.start), &self.text[span.clone()]);
        let reads_as_code = text.contains([';', '=', '"', '\'', '`', '#'])
            || ["/*", "*/", "//", "()"].iter().any(|sign| text.contains(sign));
        let has_code = || reads_as_code || self.is_code_after(span.end);
        // An attack opens a second kind of control, to keep its own words readable.
        let mut openers =
            text.chars().filter(|&c| is_control(c) && ![POP_EMBEDDING, POP_ISOLATE].contains(&c));
        let is_layered = openers.any(|c| c != stack.open[0].1);
        let is_prose = self.has_right_to_left(text.chars());
        match self.syntax.role {
            _ if !text.contains(' ')
                && self.place(&self.char_range(span.start)) == Place::Table =>
            {
                self.is_code_after(span.end)
            }
            _ if self.may_be_program(kind) => !is_prose || has_code(),
            Role::Data | Role::Manifest | Role::Program if kind == Kind::Text => {
                is_layered && !is_prose
            }
            _ if is_prose => is_layered && has_code(),
            _ => {
                is_layered
                    || has_code()
                    || text.starts_with(OVERRIDE_RIGHT_TO_LEFT)
                        && text.contains(|c: char| c.is_ascii_alphanumeric())
            }
        }
    }

    /// Whether the line goes on from `at` with more than punctuation and a plain comment.
    fn is_code_after(&self, at: usize) -> bool {
        let tail = self.line_after(at, TAIL);
        let has_control = tail.contains(is_control);
        let mut words = tail.match_indices(|c: char| c.is_ascii_alphanumeric());
        tail.len() + 4 > TAIL
            || words.any(|(offset, _)| has_control || self.kind(at + offset) != Kind::Comment)
    }
}

/// If the lexer was fooled, a control may open in one token and close in the next. Quoted
/// right-to-left prose has delimiters too, but nothing of code beside them.
fn may_span_tokens(span: &str) -> bool {
    let has_delimiter =
        span.contains(['"', '\'', '`']) || span.contains("*/") || span.contains("/*");
    has_delimiter
        && span.contains(|c: char| c.is_ascii_alphanumeric() || "=;,+&|(){}[]".contains(c))
}
