//! Testing text against a set of characters, under canonical equivalence (section 3.1).
//!
//! Neither NFC nor NFD alone will do: a set may have a composite without its parts, the parts
//! without the composite, or a half-composed form only. So this searches all ways to group the NFD.

use alloc::{vec, vec::Vec};

use identable_core::{Class, Composites, Decompositions, hangul};

use super::marks::MOST_MARKS;
use crate::normalization::{
    decompose::{Part, for_each_part, traced},
    segment::class_of,
};

#[derive(Clone, Copy)]
pub(super) struct Speller<'a> {
    pub canonical: &'a Decompositions<'a>,
    /// The composites that could help.
    pub composites: &'a Composites<'a>,
    pub is_member: &'a dyn Fn(char) -> bool,
}

/// One way to spell a starter, perhaps those after it, and the marks that follow.
struct Grouping {
    /// Where the next starter is.
    end: usize,
    /// The places of the parts that this leaves outside the set.
    faults: Vec<usize>,
}

impl Speller<'_> {
    /// The offsets of the characters that keep every spelling of `text` out of the set, in order.
    pub fn faults(self, text: &str) -> Vec<usize> {
        let outside = text.char_indices().filter(|&(_, c)| !(self.is_member)(c));
        let outside = Vec::from_iter(outside.map(|(at, _)| at));
        match outside.iter().all(|&at| self.has_one_spelling(text, at)) {
            true => outside,
            false => self.faults_by_search(text),
        }
    }

    /// Reports whether the character at `at` surely is neither a composite nor part of one in the set.
    fn has_one_spelling(self, text: &str, at: usize) -> bool {
        let class = |c| class_of(self.canonical, c);
        let Some(c) = text[at..].chars().next() else { return true };
        let is_jamo = hangul::compose(c, '\u{1161}').is_some();
        if class(c).kind() != Class::PLAIN
            || is_jamo
            || self.composites.starting_with(c).any(self.is_member)
        {
            return false;
        }
        // NFC never joins `c` to its letter, so only a composite that NFC avoids could have both.
        let is_avoided = |&composite: &char| class(composite).kind() == Class::REPLACED;
        let (mut first, mut before) = (None, text[..at].chars().rev().take(MOST_MARKS + 1));
        if let Some(letter) = before.find(|&c| class(c).rank() == 0) {
            for_each_part(self.canonical, letter, |part| first = first.or(Some(part)));
        }
        first.map_or(at == 0, |first| {
            !self.composites.starting_with(first).filter(is_avoided).any(self.is_member)
        })
    }

    fn faults_by_search(self, text: &str) -> Vec<usize> {
        let parts = traced(self.canonical, text);
        // A character that is in the set as written is never the one to blame.
        let is_blameless = |at: usize| text[parts[at].origin..].starts_with(self.is_member);
        let blame = |&at: &usize| if is_blameless(at) { 1 << 32 } else { 1 };
        let best_step = |start: usize, costs: &[u64]| {
            let cost = |step: &Grouping| {
                step.faults.iter().map(blame).fold(costs[step.end], u64::saturating_add)
            };
            let mut best =
                self.step(&parts, start, &parts[start..=start], (self.is_member)(parts[start].c));
            // Nothing composes with an ASCII character after it.
            let stands_alone = parts.get(start + 1).is_none_or(|next| next.c.is_ascii());
            if stands_alone && best.as_ref().is_some_and(|step| step.faults.is_empty()) {
                return best.map(|step| (cost(&step), step));
            }
            for composite in self.composites_at(&parts[start..]) {
                let spelling = traced(self.canonical, composite.encode_utf8(&mut [0; 4]));
                let step = self.step(&parts, start, &spelling, true);
                best = best.into_iter().chain(step).min_by_key(cost);
            }
            best.map(|step| (cost(&step), step))
        };

        let mut costs = vec![0; parts.len() + 1];
        for start in (0..parts.len()).rev().filter(|&at| at == 0 || parts[at].rank == 0) {
            costs[start] = best_step(start, &costs).map_or(0, |(cost, _)| cost);
        }
        let (mut start, mut faults) = (0, Vec::new());
        while costs[start] > 0 {
            let Some((_, step)) = best_step(start, &costs) else { break };
            faults.extend(step.faults.iter().map(|&at| parts[at].origin));
            start = step.end;
        }
        faults.sort_unstable();
        faults.dedup();
        faults
    }

    /// The members whose decomposition may be what `parts` starts with.
    fn composites_at(self, parts: &[Part]) -> impl Iterator<Item = char> {
        let joined =
            |syllable: Option<char>, at: usize| hangul::compose(syllable?, parts.get(at)?.c);
        let open_syllable = joined(Some(parts[0].c), 1);
        let syllables = open_syllable.into_iter().chain(joined(open_syllable, 2));
        let listed = self.composites.starting_with(parts[0].c).filter(|_| parts[0].rank == 0);
        listed.chain(syllables).filter(move |&c| (self.is_member)(c))
    }

    /// Takes `spelling` out of the parts from `start` on, if it can be had by moving marks alone.
    fn step(
        self,
        parts: &[Part],
        start: usize,
        spelling: &[Part],
        is_member: bool,
    ) -> Option<Grouping> {
        let head = 1 + spelling[1..].iter().take_while(|part| part.rank == 0).count();
        let found = parts.get(start..start + head)?;
        if !found.iter().zip(spelling).all(|(found, wanted)| found.c == wanted.c) {
            return None;
        }
        let is_fault = !is_member && (parts[start].rank == 0 || !self.has_mark(parts[start].c));
        let mut step =
            Grouping { end: start + head, faults: Vec::from_iter(is_fault.then_some(start)) };

        // Marks of one class cannot pass each other, so the composite must take the first of each.
        let mut wanted = spelling[head..].iter().peekable();
        for mark in parts[step.end..].iter().take_while(|part| part.rank != 0) {
            match wanted.next_if(|wanted| wanted.rank <= mark.rank) {
                Some(wanted) if wanted.c != mark.c => return None,
                None if !self.has_mark(mark.c) => step.faults.push(step.end),
                _ => {}
            }
            step.end += 1;
        }
        wanted.next().is_none().then_some(step)
    }

    /// Reports whether the set has `mark`, or a mark that it is a part of.
    fn has_mark(self, mark: char) -> bool {
        (self.is_member)(mark) || self.composites.starting_with(mark).any(self.is_member)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_way_finds_the_faults_that_the_search_does() {
        let u = crate::UNICODE;
        let (canonical, composites) =
            (u.tables().normalization.canonical, u.tables().security.composites);
        let around = crate::samples::chars(u)
            .map(|c| alloc::format!("{c}\u{5D1}\u{5BC}{c}\u{F42}{c}\u{F72}"));
        for (text, seed) in crate::samples::words().chain(around).zip(0..) {
            let is_member = &|c| (u32::from(c) ^ seed).wrapping_mul(0x9E37_79B1) >> 30 != 0;
            let speller = Speller { canonical, composites, is_member };
            assert_eq!(speller.faults(&text), speller.faults_by_search(&text), "{text:?}");
        }
    }
}
