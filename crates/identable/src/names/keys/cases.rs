//! The spellings that a name is usually seen in, by the case mappings of one release.

use alloc::string::String;

use identable_core::{Case, CaseEntry};

use crate::{Unicode, lists::CharSet};

const DOT_ABOVE: char = '\u{307}';

/// Which letters are capitals.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Capitals {
    All,
    /// Those that follow no letter or mark.
    EachWord,
    First,
}

/// `text` in lower case, but for the characters of `except`.
///
/// An `i` keeps no second dot, so the Turkish `İ` becomes the `i` that it is the capital of.
pub(in crate::names) fn lower_case(u: Unicode, text: &str, except: &CharSet) -> String {
    let (mut lower, tables) = (String::with_capacity(text.len()), &u.tables().security);
    for (at, c) in text.char_indices() {
        let is_final = || {
            text[..at].ends_with(|c| is_in_word(u, c))
                && !text[at + c.len_utf8()..].starts_with(|c| is_in_word(u, c))
        };
        match c {
            _ if except.contains(c) => lower.push(c),
            'Σ' if is_final() => lower.push('ς'),
            _ => tables.cases.map(c, Case::Lower, |c| lower.push(c)),
        }
        let is_dotted = |c: char| tables.skeletons.get(c) == Some(b"i");
        if lower.strip_suffix(DOT_ABOVE).is_some_and(|before| before.ends_with(is_dotted)) {
            lower.pop();
        }
    }
    lower
}

/// `lower` with `capitals`, but for the characters of `except`.
pub(super) fn recased(u: Unicode, lower: &str, capitals: Capitals, except: &CharSet) -> String {
    let (mut recased, tables) = (String::with_capacity(lower.len()), &u.tables().security);
    let mut is_capital = true;
    for c in lower.chars() {
        let case = if capitals == Capitals::All { Case::Upper } else { Case::Title };
        match is_capital && !except.contains(c) {
            true => tables.cases.map(c, case, |c| recased.push(c)),
            false => recased.push(c),
        }
        is_capital = match capitals {
            Capitals::All => true,
            Capitals::EachWord => !is_in_word(u, c),
            Capitals::First => is_capital && !is_in_word(u, c),
        };
    }
    recased
}

fn is_in_word(u: Unicode, c: char) -> bool {
    u.tables().security.cases.entry(c).flags & CaseEntry::IN_WORD != 0
}
