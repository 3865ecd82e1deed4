//! Line breaks that only some tools honour.

use memchr::memchr3_iter;

use super::File;
use crate::finding::Cause;

/// The mandatory breaks of UAX #14, but for the line feed.
pub const DISPUTED: [char; 6] = ['\u{B}', '\u{C}', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

pub fn is_disputed(c: char) -> bool {
    DISPUTED.contains(&c)
}

impl File<'_, '_> {
    /// One matters only with text on both sides: not in CRLF, nor as a form feed between pages.
    pub(super) fn check_line_breaks(&mut self, unseen: &[usize]) {
        let text = self.text;
        let is_blank = |c| c == ' ' || c == '\t' || is_disputed(c);
        let is_text = |c: char| c != '\n';
        for at in memchr3_iter(0xB, 0xC, b'\r', text.as_bytes()).chain(unseen.iter().copied()) {
            // Only the last of a run has text after it, which keeps this linear.
            let next = text[at..]
                .strip_prefix(is_disputed)
                .map(|rest| rest.trim_start_matches([' ', '\t']));
            if next.is_some_and(|next| next.starts_with(|c| is_text(c) && !is_disputed(c)))
                && text[..at].trim_end_matches(is_blank).ends_with(is_text)
            {
                self.blame_char(at, Cause::LineBreak);
            }
        }
    }
}
