//! Collects the problems that the rules find in a text, and gives each problem a range and a message.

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

/// The most problems that one rule reports for a text. This limits the cost of a hostile text.
const MOST_PROBLEMS: u16 = 1000;

/// Collects the problems of one text. A rule blames a code point, and the report widens the range to the
/// whole character that a person sees (the grapheme cluster).
///
/// The same rules also give a plain yes or no. In that mode the report only notes that a rule was broken,
/// and builds no messages.
pub(crate) struct Report<'a> {
    pub unicode: Unicode,
    pub text: &'a str,
    skipped: RuleSet,
    purpose: Purpose,
    problems: Vec<Problem>,
    counts: [u16; Rule::COUNT],
    /// The grapheme clusters of the text. They are computed only when a rule first needs them.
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
    /// Reports whether `rule` may still blame this cluster. A character that is refused outright needs
    /// only one reason.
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
    /// Returns the problems that `rules` find, in the order of the text, except for the `skipped` rules.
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

    /// Reports whether `rules` find no problem. It builds no messages.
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

    /// Reports a problem that no single character causes: the whole text is at fault, or something is
    /// missing.
    pub fn state(&mut self, rule: Rule, range: Range<usize>, message: &str) {
        if self.explains(rule) {
            self.problems.push(Problem::new(rule, range, message));
        }
    }

    /// Blames the character at `offset`. The message names the character and continues with `predicate`.
    pub fn blame(&mut self, rule: Rule, offset: usize, predicate: impl Display, advice: Advice) {
        let end = offset + self.char_at(offset).len_utf8();
        self.blame_part(rule, offset..end, predicate, |_| advice);
    }

    /// Blames a character that is not allowed, and suggests its plain form if `is_fine` accepts that
    /// form.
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
            // A compatibility character can normalize to a character that combines with the previous one.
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

    /// Blames each run of adjacent clusters in `part` that contain a code point for which `is_at_fault`
    /// is true. If every such code point has a `replacement`, the problem suggests the replacements.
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

    /// For each `kind` in `part`, counts the clusters that would have to change to remove that kind.
    /// Clusters that are already blamed do not count. The kinds are in order of first appearance.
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

    /// Blames `part`, widened to whole clusters.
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

    /// Reports whether the report still needs to know about violations of `rule`.
    pub fn wants(&self, rule: Rule) -> bool {
        !self.skipped.contains(rule)
            && self.counts[rule as usize] < MOST_PROBLEMS
            && self.purpose != Purpose::Verdict { passes: false }
    }

    /// Notes that `rule` is broken, and reports whether the caller should go on to describe the problem.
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

    /// Returns the indices of the clusters that `part` overlaps. `part` must not be empty.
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
