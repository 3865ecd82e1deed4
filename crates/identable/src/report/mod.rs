//! How the jobs report what is wrong with a text: each problem in its place, and in words.

mod problem;
mod wording;

use alloc::{borrow::Cow, vec::Vec};
use core::{fmt::Display, ops::Range};

pub use self::problem::{Problem, Rule};
use self::wording::sentence;
pub(crate) use self::{
    problem::RuleSet,
    wording::{Advice, is_at_hand, plain_form},
};
use crate::{Unicode, grapheme};

/// A text gets this many problems for each rule, which bounds what a hostile one costs.
const MOST_PROBLEMS: u16 = 1000;

/// The problems of one text, as the rules add them. A rule finds a code point at fault, and the
/// report widens that to what a person sees.
///
/// The same rules give a bare verdict: a report that is not for a person only notes the first fault.
pub(crate) struct Report<'a> {
    pub unicode: Unicode,
    pub text: &'a str,
    skipped: RuleSet,
    purpose: Purpose,
    problems: Vec<Problem>,
    counts: [u16; Rule::COUNT],
    /// Empty until there is something to blame.
    clusters: Vec<Cluster>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Purpose {
    Reasons,
    Verdict { passes: bool },
}

/// A character as a person sees it.
struct Cluster {
    start: usize,
    broken: RuleSet,
}

impl Cluster {
    /// One reason is enough for a character that cannot be there at all.
    fn takes(&self, rule: Rule) -> bool {
        let is_refused = match rule {
            Rule::Idna2008 => self.broken.contains(Rule::RestrictedCharacter),
            Rule::Misspelling => self.broken != RuleSet::EMPTY,
            _ => false,
        };
        let settling = [rule, Rule::Start, Rule::Continue, Rule::Medial];
        !is_refused && !settling.iter().any(|&rule| self.broken.contains(rule))
    }
}

impl<'a> Report<'a> {
    /// The problems that `rules` find, but for those that are `skipped`, in the order of the text.
    pub fn problems(
        unicode: Unicode,
        text: &'a str,
        skipped: RuleSet,
        rules: impl FnOnce(&mut Self),
    ) -> Vec<Problem> {
        let mut report = Self::new(unicode, text, skipped, Purpose::Reasons);
        rules(&mut report);
        in_order(report.problems)
    }

    /// Reports whether `rules` find no problem, without wording any.
    pub fn passes(u: Unicode, text: &'a str, skipped: RuleSet, rules: impl Fn(&mut Self)) -> bool {
        let passing = Purpose::Verdict { passes: true };
        let mut report = Self::new(u, text, skipped, passing);
        rules(&mut report);
        report.purpose == passing
    }

    fn new(unicode: Unicode, text: &'a str, skipped: RuleSet, purpose: Purpose) -> Self {
        let (problems, clusters, counts) = (Vec::new(), Vec::new(), [0; Rule::COUNT]);
        Self { unicode, text, skipped, purpose, problems, counts, clusters }
    }

    /// Reports a fault of no character in particular: of the whole text, or of what is missing.
    pub fn state(&mut self, rule: Rule, range: Range<usize>, message: &str) {
        if self.explains(rule) {
            self.problems.push(Problem::new(rule, range, message));
        }
    }

    /// Blames the character at `offset`. The message names it, and goes on with `predicate`.
    pub fn blame(&mut self, rule: Rule, offset: usize, predicate: impl Display, advice: Advice) {
        let end = offset + self.char_at(offset).len_utf8();
        self.blame_part(rule, offset..end, predicate, |_| advice);
    }

    /// Blames a character that is not allowed. If its plain form `is_fine`, that is the advice.
    pub fn refuse(
        &mut self,
        rule: Rule,
        offset: usize,
        predicate: impl Display,
        is_fine: impl Fn(&str) -> bool,
    ) {
        let (unicode, text, c) = (self.unicode, self.text, self.char_at(offset));
        self.blame_part(rule, offset..offset + c.len_utf8(), predicate, |_| {
            match plain_form(unicode, c) {
                _ if unicode.is_default_ignorable(c) => Advice::Remove,
                Some(plain)
                    if plain.chars().all(|c| is_at_hand(unicode, c, text)) && is_fine(&plain) =>
                {
                    Advice::Write(plain)
                }
                _ => Advice::None,
            }
        });
    }

    /// Blames each character that `normalize` changes, and gives its normal form.
    pub fn normalization(&mut self, form: &str, normalize: impl Fn(&str) -> Cow<'_, str>) {
        let text = self.text;
        if normalize(text) == text || !self.explains(Rule::Normalization) {
            return;
        }
        let (mut next, count) = (0, self.cluster_count());
        while next < count && self.wants(Rule::Normalization) {
            let mut part = self.cluster(next);
            next += 1;
            // A compatibility character can turn into something that joins the one before it.
            if next < count {
                let (one, other) = (&text[part.clone()], &text[self.cluster(next)]);
                let both = part.start..part.end + other.len();
                if normalize(&text[both.clone()]) != [normalize(one), normalize(other)].concat() {
                    (part, next) = (both, next + 1);
                }
            }
            let normal = normalize(&text[part.clone()]);
            if normal != text[part.clone()] {
                let predicate = alloc::format!("is not written in its standard form ({form})");
                self.blame_part(Rule::Normalization, part, predicate, |_| {
                    Advice::Write(normal.into())
                });
            }
        }
    }

    /// Blames each stretch of adjacent characters in `part` that have a code point that `is_at_fault`. The
    /// advice is to write each such code point as its `replacement`, if all have one.
    pub fn blame_stretches<P: Display>(
        &mut self,
        rule: Rule,
        part: Range<usize>,
        is_at_fault: impl Fn(char) -> bool,
        predicate: impl Fn(&str) -> P,
        replacement: impl Fn(char) -> Option<char>,
    ) {
        let (text, Range { start: mut next, end: count }) = (self.text, self.clusters_of(part));
        while next < count && self.wants(rule) {
            let is_blamed = |&at: &usize| {
                self.clusters[at].takes(rule) && text[self.cluster(at)].contains(&is_at_fault)
            };
            let Some(first) = (next..count).find(is_blamed) else { return };
            next = (first..count).find(|at| !is_blamed(at)).unwrap_or(count);
            let stretch = self.cluster(first).start..self.cluster(next - 1).end;
            self.blame_part(rule, stretch.clone(), predicate(&text[stretch]), |written| {
                let rewritten =
                    written.chars().map(|c| if is_at_fault(c) { replacement(c) } else { Some(c) });
                rewritten.collect::<Option<_>>().map_or(Advice::None, Advice::Write)
            });
        }
    }

    /// For each `kind` that `part` has, in the order in which they come: how many characters would
    /// have to change to be rid of it, beyond those that must change anyway.
    pub fn tally<K: PartialEq>(
        &mut self,
        part: Range<usize>,
        kind: impl Fn(char) -> Option<K>,
    ) -> Vec<(K, usize)> {
        let mut tally: Vec<(K, usize)> = Vec::new();
        for at in self.clusters_of(part) {
            let (is_innocent, mut counted) = (self.clusters[at].broken == RuleSet::EMPTY, None);
            for kind in self.text[self.cluster(at)].chars().filter_map(&kind) {
                let place =
                    tally.iter().position(|(known, _)| *known == kind).unwrap_or_else(|| {
                        tally.push((kind, 0));
                        tally.len() - 1
                    });
                tally[place].1 += usize::from(counted.replace(place) != Some(place) && is_innocent);
            }
        }
        tally
    }

    /// Blames `part`, and the rest of the characters that it reaches into.
    pub fn blame_part(
        &mut self,
        rule: Rule,
        part: Range<usize>,
        predicate: impl Display,
        advice: impl FnOnce(&str) -> Advice,
    ) {
        if !self.explains(rule) {
            return;
        }
        let places = self.clusters_of(part.clone());
        let whole = self.cluster(places.start).start..self.cluster(places.end - 1).end;
        let clusters = &mut self.clusters[places];
        if !clusters.iter().any(|cluster| cluster.takes(rule)) {
            return;
        }
        clusters.iter_mut().for_each(|cluster| cluster.broken = cluster.broken.with(rule));
        self.counts[rule as usize] += 1;
        let (text, advice) = (self.text, advice(&self.text[part.clone()]));
        let message = sentence(self.unicode, &text[part.clone()], predicate, &advice);
        let in_place =
            |new: &str| [&text[whole.start..part.start], new, &text[part.end..whole.end]].concat();
        let replacement = advice.text().map(in_place);
        self.problems.push(Problem::new(rule, whole, message).with_replacement(replacement));
    }

    /// Reports whether a breach of `rule` would still matter.
    pub fn wants(&self, rule: Rule) -> bool {
        !self.skipped.contains(rule)
            && self.counts[rule as usize] < MOST_PROBLEMS
            && self.purpose != Purpose::Verdict { passes: false }
    }

    /// Notes that `rule` is broken, and reports whether to go on and say where.
    pub fn explains(&mut self, rule: Rule) -> bool {
        if self.wants(rule) && self.purpose != Purpose::Reasons {
            self.purpose = Purpose::Verdict { passes: false };
        }
        self.wants(rule)
    }

    pub fn char_at(&self, offset: usize) -> char {
        self.text[offset..].chars().next().unwrap_or_default()
    }

    fn cluster_count(&mut self) -> usize {
        if self.clusters.is_empty() {
            let starts = grapheme::starts(self.unicode.tables().security.graphemes, self.text);
            self.clusters.extend(starts.map(|start| Cluster { start, broken: RuleSet::EMPTY }));
        }
        self.clusters.len()
    }

    /// The places of the clusters that `part`, which is not empty, reaches into.
    fn clusters_of(&mut self, part: Range<usize>) -> Range<usize> {
        self.cluster_count();
        let started_before =
            |offset| self.clusters.partition_point(|cluster| cluster.start < offset);
        started_before(part.start + 1) - 1..started_before(part.end)
    }

    fn cluster(&self, at: usize) -> Range<usize> {
        self.clusters[at].start
            ..self.clusters.get(at + 1).map_or(self.text.len(), |next| next.start)
    }
}

pub(crate) fn in_order(mut problems: Vec<Problem>) -> Vec<Problem> {
    problems.sort_by_key(|problem| (problem.range().start, problem.rule()));
    problems
}
