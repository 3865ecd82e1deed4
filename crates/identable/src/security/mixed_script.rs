//! Mixed-script detection (section 5.1).

use alloc::{collections::BTreeSet, vec::Vec};

use identable_core::WritingSystem;

use crate::{Script, ScriptSet, ScriptUsage, Unicode, script::ScriptTables};

impl Unicode {
    /// Returns the scripts that `c` is used with (its Script_Extensions), plus the writing systems that
    /// include those scripts, such as Japanese. UTS #39, section 5.1 calls this the augmented script set.
    /// A Common or Inherited character gives [`ScriptSet::ALL`]. Unicode 9.0 adds no writing systems.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.augmented_scripts('ね').to_string(), "Hira Jpan");
    /// ```
    #[inline(always)]
    pub fn augmented_scripts(self, c: char) -> ScriptSet {
        Augmenter::of(self).scripts(c)
    }

    /// Returns the resolved script set of `text`: the scripts that can contain all its characters. The
    /// set is empty if `text` mixes scripts.
    ///
    /// ```
    /// use identable::{ScriptSet, UNICODE_18_0};
    /// assert_eq!(UNICODE_18_0.resolved_scripts("ねガ").to_string(), "Jpan");
    /// assert_eq!(UNICODE_18_0.resolved_scripts("123"), ScriptSet::ALL);
    /// ```
    #[inline(always)]
    pub fn resolved_scripts(self, text: &str) -> ScriptSet {
        Augmenter::of(self).resolved(text)
    }

    /// Reports whether one script or writing system can contain all the characters of `text`, which means
    /// that its resolved script set is not empty (UTS #39, section 5.1).
    ///
    /// ```
    /// assert!(identable::UNICODE_18_0.is_single_script("scope"));
    /// assert!(!identable::UNICODE_18_0.is_single_script("sc\u{43E}pe")); // CYRILLIC SMALL LETTER O
    /// ```
    #[inline(always)]
    pub fn is_single_script(self, text: &str) -> bool {
        !self.resolved_scripts(text).is_empty()
    }

    /// Returns a smallest set of scripts that together contain every character of `text`, called a
    /// minimal cover set. The set is empty if `text` has only Common and Inherited characters.
    ///
    /// If several sets are equally small, this prefers Recommended scripts, and scripts over writing
    /// systems.
    ///
    /// ```
    /// assert_eq!(identable::UNICODE_18_0.minimal_cover("sc\u{43E}pe").to_string(), "Cyrl Latn");
    /// assert_eq!(identable::UNICODE_18_0.minimal_cover("漢ね").to_string(), "Jpan");
    /// ```
    #[inline(always)]
    pub fn minimal_cover(self, text: &str) -> ScriptSet {
        let augmenter = Augmenter::of(self);
        let sets: BTreeSet<_> = text.chars().map(|c| augmenter.scripts(c)).collect();
        let sets: Vec<_> = sets.into_iter().filter(|&set| set != ScriptSet::ALL).collect();
        smallest_cover(&sets, self.scripts_with_usage(ScriptUsage::Recommended))
    }
}

/// Each writing system, and the scripts that it is made of.
pub(crate) const WRITING_SYSTEMS: [(Script, ScriptSet); WritingSystem::ALL.len()] = {
    let mut systems = [(Script::UNKNOWN, ScriptSet::EMPTY); WritingSystem::ALL.len()];
    let mut at = 0;
    while at < systems.len() {
        let WritingSystem { code, mut scripts } = WritingSystem::ALL[at];
        systems[at].0 = Script::with_code(code);
        while let [code, rest @ ..] = scripts {
            systems[at].1.insert(Script::with_code(code));
            scripts = rest;
        }
        at += 1;
    }
    systems
};

/// What a release needs to give a character its augmented script set.
#[derive(Clone, Copy)]
pub(crate) struct Augmenter {
    pub tables: &'static ScriptTables,
    systems: &'static [(Script, ScriptSet)],
}

impl Augmenter {
    #[inline(always)]
    pub fn of(unicode: Unicode) -> Self {
        Self {
            tables: unicode.tables().scripts,
            systems: &WRITING_SYSTEMS[..unicode.tables().rules.writing_systems()],
        }
    }

    pub fn scripts(self, c: char) -> ScriptSet {
        let scripts = self.tables.extensions(c);
        if scripts.contains(Script::COMMON) || scripts.contains(Script::INHERITED) {
            return ScriptSet::ALL;
        }
        let systems = self.systems.iter().filter(|(_, members)| !scripts.is_disjoint(*members));
        systems.fold(scripts, |scripts, &(system, _)| scripts.with(system))
    }

    fn resolved(self, text: &str) -> ScriptSet {
        text.chars().fold(ScriptSet::ALL, |resolved, c| resolved & self.scripts(c))
    }
}

/// An exact search. A release has only about a hundred sets of several scripts, and in those the
/// scripts mostly cover subsets of each other's, so few branches are left to try.
#[inline]
fn smallest_cover(sets: &[ScriptSet], preferred: ScriptSet) -> ScriptSet {
    let covers_as_much = |script: Script, other: Script| {
        sets.iter().all(|set| set.contains(script) || !set.contains(other))
    };
    let choices = |set: &ScriptSet| {
        let mut scripts = Vec::from_iter(*set);
        scripts.sort_by_key(|&script| (!preferred.contains(script), script.code()));
        let mut choices: Vec<Script> = Vec::new();
        for script in scripts {
            if !choices.iter().any(|&chosen| covers_as_much(chosen, script)) {
                choices.retain(|&chosen| !covers_as_much(script, chosen));
                choices.push(script);
            }
        }
        choices
    };
    // A set with one choice settles the step, so the search for the fewest can stop there.
    let mut fewest: Option<Vec<Script>> = None;
    for choices in sets.iter().map(choices) {
        if fewest.as_ref().is_none_or(|fewest| choices.len() < fewest.len())
            && fewest.insert(choices).len() == 1
        {
            break;
        }
    }
    let covers = fewest.into_iter().flatten().map(|script| {
        let uncovered: Vec<_> = sets.iter().copied().filter(|set| !set.contains(script)).collect();
        smallest_cover(&uncovered, preferred).with(script)
    });
    covers.min_by_key(|cover| cover.len()).unwrap_or_default()
}
