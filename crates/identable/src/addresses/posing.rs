//! A display name that poses as an address. Many mail readers show only the name.

use alloc::vec::Vec;
use core::ops::Range;

use identable_core::idna::DOTS;

use crate::{
    Rule, Unicode,
    report::{Advice, Report},
};

const COMMON_ENDINGS: [&str; 8] = ["biz", "com", "edu", "example", "gov", "info", "net", "org"];

/// What a character of a name is to a reader who takes it for part of an address.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    At,
    Dot,
    /// Only a wide one: a hair space does not part two words.
    Space,
    Bracket,
    Letter,
    Invisible,
    Other,
}

impl Role {
    fn of(u: Unicode, c: char) -> Self {
        let looks = || u.internal_skeleton(&u.nfkc(c.encode_utf8(&mut [0; 4])));
        match c {
            ' ' | '\t' | '\u{A0}' | '\u{3000}' => Self::Space,
            // confusables.txt has no look-alike of `@`, but this is one.
            '\u{24D0}' => Self::At,
            _ if u.is_default_ignorable(c) => Self::Invisible,
            _ => match &*looks().text() {
                "@" => Self::At,
                "." | "\u{B7}" => Self::Dot,
                _ if DOTS.contains(&c) => Self::Dot,
                "(" | ")" | "[" | "]" | "<" | ">" | "''" | "," | ";" | ":" => Self::Bracket,
                looks if looks.contains(|c| u.is_id_continue(c)) => Self::Letter,
                _ => Self::Other,
            },
        }
    }
}

impl Report<'_> {
    /// Blames what reads as an address, and is not the `real` one.
    pub(super) fn false_addresses(&mut self, real: &str) {
        let (u, text) = (self.unicode, self.text);
        let roles = text.char_indices().map(|(at, c)| (at..at + c.len_utf8(), Role::of(u, c)));
        let chars = Vec::from_iter(roles.filter(|&(_, role)| role != Role::Invisible));
        let between = Vec::from_iter(chars.split(|&(_, role)| role == Role::At));
        let Some((real_local, real_domain)) = real.rsplit_once('@') else { return };
        let real_local =
            u.caseless_key(real_local.trim_matches(|c| Role::of(u, c) != Role::Letter));
        let real_domain = u.idna().to_ascii(real_domain).ok();

        for (number, sides) in between.windows(2).enumerate() {
            let words = Word::first(sides[0].iter().rev()).zip(Word::first(sides[1].iter()));
            let Some((local, domain)) = words else { continue };
            let is_real_local = u.caseless_key(&text[local.range.clone()]) == real_local;
            let is_real_domain = real_domain.is_some()
                && u.idna().to_ascii(&text[domain.range.clone()]).ok() == real_domain;
            let ending = text[domain.range.clone()]
                .rsplit(|c| Role::of(u, c) == Role::Dot)
                .next()
                .unwrap_or_default();
            let is_after_sign = number > 0 && starts_word(between[number - 1]);
            let is_false = match (local.is_apart, domain.is_apart) {
                // “Ann (@ann.lee)” and “@ann@social.example” are handles.
                (false, false) if starts_word(sides[0]) => false,
                (false, false)
                    if is_after_sign
                        && sides[0].iter().all(|&(_, role)| {
                            role == Role::Letter || role == Role::Dot || role == Role::Other
                        }) =>
                {
                    false
                }
                (true, false) if !is_common_ending(u, ending) => false,
                // “Dinner @ 7.30” has a time.
                (true, _) | (_, true)
                    if text[domain.range.clone()]
                        .split(['.', ':'])
                        .all(|part| part.starts_with(|c: char| c.is_ascii_digit())) =>
                {
                    false
                }
                // Right-to-left marks can make the two sides change places.
                (false, false) => {
                    (domain.has_dot || local.has_dot) && !(is_real_domain && is_real_local)
                }
                // “Ann @ shop.example” names an employer, which is true if the mail is from there.
                _ => domain.has_dot && !is_real_domain,
            };
            if is_false {
                let predicate = "looks like an email address, and is not the real one";
                let both = local.range.start..domain.range.end;
                self.blame_part(Rule::FalseAddress, both, predicate, |_| Advice::Remove);
            }
        }
    }
}

/// Whether an `@` after `chars` starts a word: there are only brackets since the last space.
fn starts_word(chars: &[(Range<usize>, Role)]) -> bool {
    chars
        .iter()
        .rfind(|&&(_, role)| role != Role::Bracket)
        .is_none_or(|&(_, role)| role == Role::Space)
}

/// Whether `ending` makes a reader take a handle for a domain.
fn is_common_ending(u: Unicode, ending: &str) -> bool {
    let looks = |text: &str| u.internal_skeleton(&u.caseless_key(text));
    ending.chars().count() == 2
        || COMMON_ENDINGS.iter().any(|common| looks(common) == looks(ending))
}

/// The words of a display name that read as domains.
pub(super) fn domains_shown(u: Unicode, name: &str) -> impl Iterator<Item = &str> {
    let words = name.split(move |c| {
        c == '/' || matches!(Role::of(u, c), Role::At | Role::Space | Role::Bracket)
    });
    let words = words.map(move |word| word.trim_matches(|c| Role::of(u, c) != Role::Letter));
    words.filter(move |word| word.contains(|c| Role::of(u, c) == Role::Dot))
}

/// The word on one side of an `@`, from its first letter to its last.
struct Word {
    range: Range<usize>,
    has_dot: bool,
    /// Whether a space stands between it and the `@`.
    is_apart: bool,
}

impl Word {
    /// `chars` lead away from the `@`.
    fn first<'a>(chars: impl Iterator<Item = &'a (Range<usize>, Role)>) -> Option<Self> {
        let mut chars = chars.peekable();
        let is_apart = chars.peek()?.1 == Role::Space;
        let mut word = chars
            .skip_while(|(_, role)| *role != Role::Letter)
            .take_while(|(_, role)| !matches!(role, Role::Space | Role::Bracket));
        let (mut range, mut has_dot, mut saw_dot) = (word.next()?.0.clone(), false, false);
        for (at, role) in word {
            saw_dot |= *role == Role::Dot;
            if *role == Role::Letter {
                (range, has_dot) = (range.start.min(at.start)..range.end.max(at.end), saw_dot);
            }
        }
        Some(Self { range, has_dot, is_apart })
    }
}
