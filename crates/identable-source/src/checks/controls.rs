//! Line breaks that only some tools honour, commands to a terminal, and private-use characters.

use identable::GeneralCategory;

use super::{File, Grade, place::Place};
use crate::{finding::Cause, language::Role, lexer::Kind};

/// The mandatory breaks of UAX #14, but for the line feed.
pub const DISPUTED: [char; 6] = ['\u{B}', '\u{C}', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

const BACKSPACE: char = '\u{8}';
const ESCAPE: char = '\u{1B}';
const CONTROL_SEQUENCE_INTRODUCER: char = '\u{9B}';

/// Icon fonts have short runs of private-use characters, such as the frames of a spinner.
const LONGEST_PRIVATE_RUN: usize = 15;

/// How many bytes of a line are looked at.
const REACH: usize = 120;

impl File<'_, '_> {
    /// A break matters only with text on both sides: not in CRLF, nor as a form feed between pages.
    pub(super) fn check_line_break(&mut self, start: usize) -> usize {
        let is_blank = |c| c == ' ' || c == '\t' || DISPUTED.contains(&c);
        let run = self.run(start, is_blank);
        let before = self.text[..start].trim_end_matches([' ', '\t']);
        if before.ends_with(|c| c != '\n') && self.char_at(run.end).is_some_and(|c| c != '\n') {
            let last = start + self.text[run.clone()].rfind(DISPUTED).unwrap_or_default();
            self.blame_char(
                last,
                Cause::LineBreak,
                Grade::misleading_if(self.break_misleads(start, run.end)),
            );
        }
        run.end
    }

    fn break_misleads(&self, start: usize, end: usize) -> bool {
        let (before, after) = (self.line_before(start, REACH), self.line_after(end, REACH));
        let first_word = after.split(' ').next().unwrap_or_default();
        let is_code = after.contains(['=', ';']) || first_word.contains(['(', ':']);
        let is_after_comment = before.contains('#') || before.contains("//");
        match self.kind(start) {
            Kind::Text => {
                is_after_comment && self.syntax.role != Role::Data
                    || is_code && before.is_ascii() && self.syntax.role == Role::Unknown
            }
            Kind::String | Kind::Verbatim | Kind::Pattern => match self.place(&(start..end)) {
                Place::Table => false,
                place => place.matters() || is_code && self.syntax.role == Role::Program,
            },
            Kind::Bare => is_code,
            _ => true,
        }
    }

    pub(super) fn check_control(&mut self, at: usize) -> usize {
        let range = self.char_range(at);
        let (end, after) = (range.end, self.line_after(range.end, REACH));
        let hides = match self.char_at(at) {
            Some(BACKSPACE) => {
                // Manual pages print a letter over itself, or over an underscore.
                let [under, over] = self.sides(&range);
                under != over && under != '_' || over == BACKSPACE
            }
            Some(ESCAPE) => !is_harmless_sequence(after),
            // This is far more often the debris of a wrong encoding.
            Some(CONTROL_SEQUENCE_INTRODUCER) if self.sides(&range)[0].is_ascii() => true,
            _ => return end,
        };
        let run = if self.char_at(at) == Some(BACKSPACE) {
            self.run(at, |c| c == BACKSPACE)
        } else {
            range
        };
        let misleads = hides && (self.place(&run) != Place::Table || run.len() > 1);
        self.blame(run.clone(), Cause::Control, Grade::misleading_if(misleads));
        run.end
    }

    pub(super) fn check_private_use(&mut self, start: usize) -> usize {
        let run =
            self.run(start, |c| self.unicode.general_category(c) == GeneralCategory::PrivateUse);
        let chars = self.text[run.clone()].chars();
        // A list of a font's icons is in order, and data is not.
        if chars.clone().nth(LONGEST_PRIVATE_RUN).is_some() && !chars.is_sorted_by(|a, b| a < b) {
            self.blame(run.clone(), Cause::PrivateUse, Grade::Misleading);
        }
        run.end
    }
}

/// Whether what follows an escape only sets a colour that can be read, or a character set of ISO 2022.
fn is_harmless_sequence(rest: &str) -> bool {
    const CONCEAL: &str = "8";
    let Some(rest) = rest.strip_prefix('[') else {
        return ["(B", "(J", "$B", "$@"].iter().any(|set| rest.starts_with(set));
    };
    let command = rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
    let numbers =
        rest[..rest.len() - command.len()].split(';').map(|number| number.trim_start_matches('0'));
    // The numbers after 38 and 48 say which colour.
    let is_colour = |number: &str| number == "38" || number == "48";
    let is_filled_in = numbers.clone().any(is_colour) && command.starts_with(['$', '%', '{']);
    let mut modes = numbers.take_while(|number| !is_colour(number));
    (command.starts_with('m') || is_filled_in) && !modes.any(|number| number == CONCEAL)
}
