//! Who is to blame in a mixture of scripts or of digits: whichever there is less of.

use alloc::{format, string::String, vec::Vec};
use core::{cmp::Reverse, ops::Range};

use crate::{
    RestrictionLevel, Rule, Script, ScriptSet, Unicode,
    report::{Report, is_at_hand},
    security::mixed_script::Augmenter,
};

impl Report<'_> {
    pub(crate) fn level(&mut self, highest: RestrictionLevel, part: Range<usize>) {
        let text = &self.text[part.clone()];
        if !text.is_ascii()
            && highest < RestrictionLevel::MinimallyRestrictive
            && self.wants(Rule::RestrictionLevel)
            && (highest == RestrictionLevel::AsciiOnly
                || !surely_has_one_script(self.unicode, text))
            && Augmenter::of(self.unicode).level(text) > highest
        {
            self.mixture(highest, part);
        }
    }

    /// Blames what puts `part` above the `highest` level.
    pub(super) fn mixture(&mut self, highest: RestrictionLevel, part: Range<usize>) {
        if !self.explains(Rule::RestrictionLevel) {
            return;
        }
        let (u, text, rule) = (self.unicode, &self.text[part.clone()], Rule::RestrictionLevel);
        if highest == RestrictionLevel::AsciiOnly {
            let ascii = |c| twin(u, c, |other| other.is_ascii());
            return self.blame_stretches(rule, part, |c| !c.is_ascii(), |_| "is not ASCII", ascii);
        }

        let augmenter = Augmenter::of(u);
        let tally = self.tally(part.clone(), |c| {
            Some(augmenter.scripts(c)).filter(|&set| set != ScriptSet::ALL)
        });
        let used = tally.iter().fold(ScriptSet::EMPTY, |used, &(set, _)| used | set);
        // Of equally cheap ways out, the one that keeps the start of the text.
        let cost = |cover: &ScriptSet| {
            let is_outside = |(set, _): &(ScriptSet, usize)| set.is_disjoint(*cover);
            let changes: usize =
                tally.iter().filter(|kind| is_outside(kind)).map(|(_, count)| count).sum();
            (changes, Reverse(tally.iter().position(is_outside)))
        };
        let covers = augmenter.covers(used).take_while(|&(level, _)| level <= highest);
        let cover = covers.map(|(_, cover)| cover).min_by_key(cost).unwrap_or_default();

        let is_outside = |c| augmenter.scripts(c).is_disjoint(cover);
        let kept = scripts_of(u, text, |c| !is_outside(c));
        let predicate = |stretch: &str| {
            let own = names(scripts_of(u, stretch, is_outside));
            format!("is {own}, which cannot be mixed with {} here", names(kept))
        };
        let replacement =
            |c| twin(u, c, |other| kept.contains(u.script(other)) && is_at_hand(u, other, text));
        self.blame_stretches(rule, part, is_outside, predicate, replacement);
    }

    pub(crate) fn numbers(&mut self) {
        if !self.wants(Rule::MixedNumbers)
            || !self.unicode.has_mixed_numbers(self.text)
            || !self.explains(Rule::MixedNumbers)
        {
            return;
        }
        let whole = 0..self.text.len();
        let zero_of = self.unicode.zero_of_digit();
        // ASCII digits win a tie, since they go with every script.
        let tally = self.tally(whole.clone(), &zero_of).into_iter();
        let kept = tally
            .min_by_key(|&(zero, count)| (Reverse(count), zero != '0'))
            .map_or('0', |(zero, _)| zero);
        self.blame_stretches(
            Rule::MixedNumbers,
            whole,
            |c| zero_of(c).is_some_and(|zero| zero != kept),
            |_| "is from another number system than the other digits",
            |c| char::from_u32(u32::from(kept) + u32::from(c) - u32::from(zero_of(c)?)),
        );
    }
}

/// An Allowed character that `fits`, and that looks like `c` and has its case.
fn twin(u: Unicode, c: char, fits: impl Fn(char) -> bool) -> Option<char> {
    let c = u16::try_from(c).ok().filter(|&c| c != 0)?;
    let twins = u.tables().security.twins;
    // A search of whole chunks is vectorized. A zero stands between two groups.
    let chunk = twins.chunks(32).position(|chunk| chunk.contains(&c))? * 32;
    let at = chunk + twins[chunk..].iter().position(|&unit| unit == c)?;
    let start = twins[..at].iter().rposition(|&unit| unit == 0).map_or(0, |end| end + 1);
    let group = twins[start..].split(|&unit| unit == 0).next()?;
    group.iter().filter_map(|&other| char::from_u32(other.into())).find(|&other| fits(other))
}

/// The scripts that a person would say the characters that `count` are in.
fn scripts_of(u: Unicode, text: &str, count: impl Fn(char) -> bool) -> ScriptSet {
    let counted = || text.chars().filter(|&c| count(c));
    match counted().map(|c| u.script(c)).filter(|script| !script.is_contextual()).collect() {
        ScriptSet::EMPTY => u.minimal_cover(&String::from_iter(counted())),
        own => own,
    }
}

pub(super) fn names(scripts: ScriptSet) -> String {
    let name = |script: Script| match script {
        Script::UNKNOWN => "an unknown script".into(),
        _ => script.name().replace('_', " "),
    };
    Vec::from_iter(scripts.iter().map(name)).join(" and ")
}

/// This is quicker than finding the level, since it leaves writing systems aside.
fn surely_has_one_script(u: Unicode, text: &str) -> bool {
    let is_own =
        |set: &ScriptSet| !set.contains(Script::COMMON) && !set.contains(Script::INHERITED);
    let own = text.chars().map(|c| u.script_extensions(c)).filter(is_own);
    !own.fold(ScriptSet::ALL, ScriptSet::intersection).is_empty()
}
