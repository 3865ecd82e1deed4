//! A display name that poses as an address. Many mail readers show only the name.

use alloc::vec::Vec;
use core::ops::Range;

use identable_core::idna::DOTS;

use crate::{
    Rule, Unicode,
    report::{Advice, Report},
};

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

        for sides in between.windows(2) {
            let words = Word::first(sides[0].iter().rev()).zip(Word::first(sides[1].iter()));
            let Some((local, domain)) = words else { continue };
            let is_real_local = u.caseless_key(&text[local.range.clone()]) == real_local;
            let is_real_domain = real_domain.is_some()
                && u.idna().to_ascii(&text[domain.range.clone()]).ok() == real_domain;
            let is_false = match (local.is_apart, domain.is_apart) {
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
