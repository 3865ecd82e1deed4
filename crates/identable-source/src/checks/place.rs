//! Where a character stands, which decides whether it can mislead.

use std::ops::Range;

use super::{File, text::is_in_ascii_word};
use crate::{language::Role, lexer::Kind};

/// How many bytes on each side are looked at.
const REACH: usize = 120;

/// A string that is longer than this is no key, and no single word.
const LONGEST_KEY: usize = 300;

/// A string after one of these is compared, looked up or loaded.
const EXACT_AFTER: &str = "case when in eq ne like LIKE IN equals equalsIgnoreCase Equals EqualFold strcmp strncmp \
    startswith endswith startsWith endsWith starts_with ends_with HasPrefix HasSuffix includes contains Contains has get \
    getenv getattr require import from gem uses image";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    /// Code, or a key without quotes.
    Code,
    /// A key, a string that is compared, or the name of a dependency.
    Exact,
    /// Something that reads as a name: a string of one word, an address, or code in a comment.
    Token,
    /// A string that is just the special character, or a class in a regular expression.
    Table,
    Prose,
}

impl Place {
    /// Whether a program is likely to depend on each character here.
    pub fn matters(self) -> bool {
        matches!(self, Self::Code | Self::Exact | Self::Token)
    }
}

impl File<'_, '_> {
    /// `culprit` is a word, or some characters that cannot be seen.
    pub(super) fn place(&self, culprit: &Range<usize>) -> Place {
        let (kind, atom) = (self.kind(culprit.start), self.atom(culprit.start));
        let culprit = &(culprit.start..culprit.end.min(atom.end));
        let is_manifest = self.syntax.role == Role::Manifest;
        match kind {
            Kind::Code | Kind::Mark => Place::Code,
            Kind::Output => Place::Prose,
            Kind::Text if is_manifest && self.is_one_word(&atom, culprit) => Place::Exact,
            Kind::Comment | Kind::Text
                if self.is_in_address(culprit) || self.reads_as_code(culprit) =>
            {
                Place::Token
            }
            Kind::Comment | Kind::Text => Place::Prose,
            _ if self.is_in_class(&atom, culprit) => Place::Table,
            _ if self.is_alone(&atom, kind) => {
                // To a reader, this compares with the empty string.
                if self.is_tested_for_equality(&atom) { Place::Exact } else { Place::Table }
            }
            _ if self.is_key(&atom) || self.is_compared(&atom) => Place::Exact,
            _ if self.is_one_word(&atom, culprit) => self.place_of_one_word(&atom),
            _ if self.is_in_address(culprit) || self.reads_as_code(culprit) => Place::Token,
            _ if self.is_inside_word(culprit) && !self.is_sentence(&atom, culprit) => Place::Token,
            _ => Place::Prose,
        }
    }

    fn place_of_one_word(&self, atom: &Range<usize>) -> Place {
        let text = &self.text[atom.clone()];
        let is_label = is_capitalized(text)
            && !text.trim_end_matches(['.', ':']).contains(['.', '/', '_', ':', '@']);
        match self.syntax.role {
            Role::Manifest if !is_label => Place::Exact,
            _ if is_label && self.is_entry(atom) && self.is_translation() => Place::Prose,
            _ => Place::Token,
        }
    }

    /// Whether the string `atom` is a value in a table.
    fn is_entry(&self, atom: &Range<usize>) -> bool {
        self.syntax.role == Role::Data || self.around(atom)[0].ends_with([':', '>'])
    }

    /// What is on the line before and after the string `atom`, without its quotes and the blanks beside them.
    fn around(&self, atom: &Range<usize>) -> [&str; 2] {
        let is_quote = |c| matches!(c, '"' | '\'' | '`');
        let (before, after) =
            (self.line_before(atom.start, REACH), self.line_after(atom.end, REACH));
        [
            before.trim_end_matches(is_quote).trim_ascii_end(),
            after.trim_start_matches(is_quote).trim_ascii_start(),
        ]
    }

    fn is_alone(&self, atom: &Range<usize>, kind: Kind) -> bool {
        let is_filler =
            |c: char| self.is_unseen(c) || c.is_control() || c.is_whitespace() && !c.is_ascii();
        atom.len() <= LONGEST_KEY
            && self.text[atom.clone()]
                .chars()
                .all(|c| is_filler(c) || kind == Kind::Pattern && c.is_ascii_punctuation())
    }

    fn is_in_class(&self, atom: &Range<usize>, culprit: &Range<usize>) -> bool {
        let before = self.line_before(culprit.start, LONGEST_KEY.min(culprit.start - atom.start));
        let after = self.line_after(culprit.end, LONGEST_KEY.min(atom.end - culprit.end));
        let is_between_ranges =
            before.chars().nth_back(1) == Some('-') || after.chars().nth(1) == Some('-');
        let is_in_brackets = before.matches(['[', ']']).next_back() == Some("[")
            && after.matches(['[', ']']).next() == Some("]");
        // A table of ranges may get its brackets later.
        let text = &self.text[culprit.clone()];
        let is_range = |first: &str, last: &str| {
            let (first, last) = (first.chars().next_back(), last.chars().next());
            Some('\u{80}') <= first && first < last
        };
        is_in_brackets && (!self.is_inside_word(culprit) || is_between_ranges)
            || text.starts_with(|c| self.is_unseen(c))
                && (before.strip_suffix('-').is_some_and(|before| is_range(before, text))
                    || after.strip_prefix('-').is_some_and(|after| is_range(text, after)))
    }

    /// Whether `culprit` is a word, or hides in one. A Hangul filler is a word by itself.
    fn is_inside_word(&self, culprit: &Range<usize>) -> bool {
        self.splits_word(culprit)
            || self.text[culprit.clone()].contains(|c| self.unicode.is_id_start(c))
    }

    /// Whether all of `atom` but `culprit` is ASCII, or looks it, with no blank.
    fn is_one_word(&self, atom: &Range<usize>, culprit: &Range<usize>) -> bool {
        let is_plain = |c: char| {
            c.is_ascii_graphic() || self.is_unseen(c) || !c.is_ascii() && self.is_like_ascii(c)
        };
        atom.len() <= LONGEST_KEY
            && self.text[atom.start..culprit.start].trim_ascii_start().chars().all(is_plain)
            && self.text[culprit.end..atom.end].trim_ascii_end().chars().all(is_plain)
    }

    fn is_key(&self, atom: &Range<usize>) -> bool {
        let [before, after] = self.around(atom);
        let is_item = before.is_empty() || before.ends_with(['{', ',', '[', '(', '-']);
        let is_index =
            before.strip_suffix('[').is_some_and(|rest| rest.ends_with(is_in_ascii_word))
                && after.starts_with(']');
        atom.len() <= LONGEST_KEY
            && (is_item && after.starts_with([':', '=']) && !after.starts_with("::") || is_index)
    }

    fn is_tested_for_equality(&self, atom: &Range<usize>) -> bool {
        let [before, after] = self.around(atom);
        self.syntax.role == Role::Program
            && ["==", "!="].iter().any(|sign| before.ends_with(sign) || after.starts_with(sign))
    }

    fn is_compared(&self, atom: &Range<usize>) -> bool {
        let [before, after] = self.around(atom);
        let called = before.trim_end_matches(['(', '[', ':', ' ']);
        let word = &called[called.trim_end_matches(is_in_ascii_word).len()..];
        // In data, only `uses: …` and `image: …` load something. Any other key may be a translation's.
        let is_listed = match self.syntax.role {
            Role::Program => {
                !before.ends_with(':') && EXACT_AFTER.split(' ').any(|known| known == word)
            }
            _ => matches!(word, "uses" | "image") && self.text[atom.clone()].contains(['/', ':']),
        };
        let is_subject = self.syntax.role == Role::Program
            && (after.starts_with(".equals") || after.starts_with("in "));
        atom.len() <= LONGEST_KEY && (is_listed || is_subject || self.is_tested_for_equality(atom))
    }

    fn is_in_address(&self, culprit: &Range<usize>) -> bool {
        let is_edge = |c: char| c.is_whitespace() || "\"'`<>()[]".contains(c);
        let before =
            self.line_before(culprit.start, 2 * REACH).rsplit(is_edge).next().unwrap_or_default();
        let after = self.line_after(culprit.end, REACH).split(is_edge).next().unwrap_or_default();
        let is_email =
            after.split_once('@').is_some_and(|(_, host)| host.trim_end_matches('.').contains('.'));
        let goes_on = after
            .trim_end_matches(['.', ',', ';', ':'])
            .starts_with(|c: char| c.is_ascii_graphic());
        (before.contains("://") || is_email && !before.is_empty()) && before.is_ascii() && goes_on
            || (before.contains("://") || is_email) && self.is_inside_word(culprit)
    }

    /// Whether the word with `culprit` is called, assigned or tested. That catches code in a language
    /// that is not known, and code that the lexer was made to take for a comment.
    pub(super) fn reads_as_code(&self, culprit: &Range<usize>) -> bool {
        let word = self.ascii_word_around(culprit);
        let (before, after) =
            (self.line_before(word.start, REACH), self.line_after(word.end, REACH));
        let is_compared = |text: &str| text.ends_with("==") || text.ends_with("!=");
        let (left, right) =
            (before.trim_end_matches([' ', '"', '\'']), after.trim_start_matches([' ', '"', '\'']));
        let is_assigned =
            right.starts_with('=') || right.starts_with("!=") || right.starts_with(":=");
        if !self.is_inside_word(culprit) {
            let is_name = self.text[word].contains(|c: char| c.is_ascii_alphabetic());
            return is_name && (is_assigned || is_compared(left));
        }
        // A translation in a file of settings also follows `=`, but has more words after it.
        let is_value = left.ends_with('=') && !right.starts_with(|c: char| c.is_alphanumeric());
        let is_argument = left
            .strip_suffix('(')
            .is_some_and(|call| call.ends_with(is_in_ascii_word) || call.ends_with("if "));
        let is_statement = after.trim_ascii_end().ends_with([';', '{'])
            && [before, after].iter().any(|text| text.contains(['(', '=']));
        is_assigned
            || is_value
            || is_argument
            || is_statement
            || is_compared(left)
            || after.starts_with('(')
    }

    /// Commands and queries start otherwise than sentences do, and are in ASCII.
    fn is_sentence(&self, atom: &Range<usize>, culprit: &Range<usize>) -> bool {
        let before = self.line_before(culprit.start, REACH.min(culprit.start - atom.start));
        let after = self.line_after(culprit.end, REACH.min(atom.end - culprit.end));
        let is_foreign =
            |c: char| c.is_alphabetic() && !self.is_like_ascii(c) && !self.is_unseen(c);
        let start = self.text[atom.clone()].chars().take(REACH).skip_while(|c| !c.is_alphabetic());
        is_capitalized(&String::from_iter(start.take(8)))
            || before.contains(is_foreign)
            || after.contains(is_foreign)
            || self.is_entry(atom) && self.is_translation()
    }
}

pub fn is_capitalized(text: &str) -> bool {
    let mut letters = text.chars().filter(|c| c.is_alphabetic());
    letters.next().is_some_and(char::is_uppercase) && letters.next().is_some_and(char::is_lowercase)
}
