//! The nine controls that reorder text (UAX #9, rules X1 to X8).

use super::File;
use crate::{finding::Cause, lexer::Kind};

const OVERRIDE_RIGHT_TO_LEFT: char = '\u{202E}';
const POP_EMBEDDING: char = '\u{202C}';
const POP_ISOLATE: char = '\u{2069}';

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
    pub(super) fn check_bidi(&mut self, unseen: &[usize]) {
        let mut done = 0;
        for &at in unseen {
            match self.char_at(at).filter(|&c| at >= done && is_control(c)) {
                Some(_) if self.region(at).kind == Kind::Code => {
                    self.blame_char(at, Cause::ControlInCode)
                }
                Some(POP_EMBEDDING | POP_ISOLATE) | None => {}
                Some(_) => done = self.check_span(at),
            }
        }
    }

    /// Follows the control at `start` until it is closed, or should have been. Returns that place.
    fn check_span(&mut self, start: usize) -> usize {
        let (regions, kind) = (self.regions(), self.region(start).kind);
        let next = regions.get(regions.partition_point(|region| region.start <= start));
        let limit = next.map_or(self.text.len(), |region| region.start);
        let (mut stack, mut reversed) = (Stack::default(), None);
        for (offset, c) in self.text[start..limit].char_indices() {
            let at = start + offset;
            match stack.open.last() {
                _ if ends_paragraph(c) => return self.blame_open(&stack, Cause::OpenAtLineEnd, at),
                _ if is_control(c) => stack.apply(at, c),
                Some(&(by, OVERRIDE_RIGHT_TO_LEFT)) if c.is_ascii_alphabetic() => {
                    let is_word =
                        self.char_at(at + 1).is_some_and(|next| next.is_ascii_alphabetic());
                    reversed = reversed.or(is_word.then_some(by));
                }
                _ => {}
            }
            if stack.open.is_empty() {
                match reversed {
                    Some(by) => self.blame_char(by, Cause::ReversedLetters),
                    None if kind != Kind::Text && may_span_tokens(&self.text[start..at]) => {
                        self.blame_char(start, Cause::ControlOverCode);
                    }
                    None => {}
                }
                return at;
            }
        }
        let cause =
            if kind == Kind::Text { Cause::OpenAtLineEnd } else { Cause::OpenAtEndOf(kind) };
        self.blame_open(&stack, cause, limit)
    }

    fn blame_open(&mut self, stack: &Stack, cause: Cause<'static>, end: usize) -> usize {
        if let Some(&(at, _)) = stack.open.iter().find(|&&(_, c)| !self.scanner.allows(c)) {
            self.blame_char(at, cause);
        }
        end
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
