//! A site's own look-alikes (UTS-39-C2-2), as rules that rewrite a skeleton.
//!
//! Where one side of a pair is a single character, it is written as the other, as Unicode writes `m`
//! as `rn`. That is exact: `vvv`, `wv` and `vw` all end the same. Any other pair is rewritten towards
//! its shorter side, from the left, which can miss where two such sequences overlap.

use alloc::{string::String, vec::Vec};
use core::{iter, mem};

use super::{
    Comparison,
    cases::{Capitals, lower_case, recased},
};
use crate::lists::{CharSet, Strings};

/// No character is written as more bytes than this, however pairs build on each other.
const LONGEST_EXPANSION: usize = 32;

/// Two sequences that trade places can take a quadratic number of steps, so they get this many a byte.
const STEPS_PER_BYTE: usize = 64;

impl Comparison {
    /// The rules that make the two texts of each of `pairs` share their keys: what is replaced and its
    /// replacement, by turns. The order of the pairs, and within them, does not matter.
    pub fn rewrites_for<'a>(&self, pairs: impl IntoIterator<Item = [&'a str; 2]>) -> Strings {
        let skeleton = |text: String| String::from(self.unicode.skeleton(&text).text());
        let cases = pairs.into_iter().flat_map(|pair| self.in_each_case(pair));
        let mut pending = Vec::from_iter(cases.map(|pair| longer_first(pair.map(skeleton))));
        pending.sort_by(|left, right| (size(&right[0]), right).cmp(&(size(&left[0]), left)));
        pending.dedup();

        let (mut expansions, mut others) = (Vec::<[String; 2]>::new(), Vec::new());
        while let Some([long, short]) = pending.pop().map(longer_first) {
            let [from, to] = if size(&long) == 1 { [&long, &short] } else { [&short, &long] };
            let expanded = |text: &String| text.replace(&**from, to);
            let fits = |[_, earlier]: &[String; 2]| expanded(earlier).len() <= LONGEST_EXPANSION;
            if size(from) != 1 || to.contains(&**from) || !expansions.iter().all(fits) {
                others.push([long, short]);
                continue;
            }
            let texts = pending.iter_mut().chain(&mut others).flatten();
            texts
                .chain(expansions.iter_mut().map(|[_, earlier]| earlier))
                .for_each(|text| *text = expanded(text));
            expansions.push([from.clone(), to.clone()]);
        }

        // A rule may change a side of another pair, so each pair is joined by where its sides end up.
        let (mut rules, mut settled) = (expansions, usize::MAX);
        while mem::replace(&mut settled, rules.len()) != rules.len() {
            for pair in &others {
                let so_far = || rules.iter().map(|[from, to]| (&**from, &**to));
                let [long, short] = longer_first(pair.each_ref().map(|text| apply(so_far, text)));
                rules.extend((long != short).then_some([long, short]));
            }
        }
        rules.into_iter().flatten().collect()
    }

    /// Where case counts, a pair such as `5` and `S` must not make `s` a look-alike of `S`.
    fn in_each_case(&self, pair: [&str; 2]) -> impl Iterator<Item = [String; 2]> {
        let (u, none) = (self.unicode, &CharSet::EMPTY);
        let lower = pair.map(|text| lower_case(u, text, none));
        let upper = lower.each_ref().map(|text| recased(u, text, Capitals::All, none));
        let has_cases =
            self.case.is_some() || lower.iter().zip(&upper).all(|(lower, upper)| lower != upper);
        let written = [pair.map(String::from), pair.map(|text| self.form(text).into())];
        written.into_iter().chain([lower, upper].into_iter().filter(move |_| has_cases))
    }
}

fn size(text: &str) -> usize {
    text.chars().count()
}

/// Of two that are as long, the later in code point order comes first.
fn longer_first([left, right]: [String; 2]) -> [String; 2] {
    if (size(&left), &left) < (size(&right), &right) { [right, left] } else { [left, right] }
}

pub(super) fn rewrite(rules: &Strings, skeleton: &str) -> String {
    let in_pairs = || {
        let mut texts = rules.iter();
        iter::from_fn(move || texts.next().zip(texts.next()))
    };
    apply(in_pairs, skeleton)
}

/// Applies `rules` from the left, and again to what they give.
fn apply<'a, R: Iterator<Item = (&'a str, &'a str)>>(
    rules: impl Fn() -> R,
    skeleton: &str,
) -> String {
    let (mut done, mut given_back, mut chars) =
        (String::with_capacity(skeleton.len()), String::new(), skeleton.chars());
    let mut steps_left = skeleton.len().saturating_mul(STEPS_PER_BYTE);
    while let Some(c) = given_back.pop().or_else(|| chars.next()) {
        done.push(c);
        if let Some((from, to)) = rules().find(|(from, _)| steps_left > 0 && done.ends_with(from)) {
            done.truncate(done.len() - from.len());
            given_back.extend(to.chars().rev());
            steps_left -= 1;
        }
    }
    done
}
