//! A profile's rules on a whole name, and on how names are compared.

use identable::{
    RestrictionLevel, Script, Unicode,
    internal::Constraints,
    policy::{Comparison, Edition, KeyFilter, Letters, Step, Syntax},
};
use serde::{Deserialize, Serialize};

use crate::{Chars, Folding, Form, Parsed, Setting};

/// The names of the fields are the keys under `rules` in generated JSON, which `docs/libraries.md` explains.
/// An unknown key is an error, since a reader that skipped a rule would accept what the profile refuses.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub struct Recipe {
    /// These two choose the wording of messages.
    pub for_names: bool,
    pub native_apostrophes: bool,

    pub require_normalized: Vec<Normalized>,
    pub require_folded: Option<Folded>,

    pub ignore_in_comparison: Chars,
    pub compare_normalized: Option<Normalized>,
    pub compare_folded: Option<Caseless>,
    pub confusables: Vec<Vec<String>>,
    pub guard_spellings: bool,

    pub allowed_only: bool,
    pub except: Chars,
    pub native_spellings: Chars,
    pub joiners_in_context: bool,
    pub highest_level: Option<Parsed<RestrictionLevel>>,
    pub word_by_word: bool,
    pub level_by_word: bool,
    pub forbid_mixed_numbers: bool,
    pub forbid_unlikely_marks: bool,
    pub selectors_in_context: bool,
    pub scripts: Option<Vec<Parsed<Script>>>,
    pub letters: Option<Alphabets>,
    pub max_length: Option<usize>,
    pub reserved: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub struct Normalized {
    pub form: Form,
    pub except: Chars,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub struct Caseless {
    pub folding: Folding,
    pub except: Chars,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub struct Folded {
    pub case: Caseless,
    pub refused: Chars,
}

/// The letters of the profile's languages.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub struct Alphabets {
    pub ranges: Chars,
    pub strings: Vec<String>,
}

impl Normalized {
    fn step(&self) -> Step {
        Step::new(self.form.change(), self.except.0.clone())
    }
}

impl Caseless {
    fn step(&self) -> Step {
        Step::new(self.folding.change(), self.except.0.clone())
    }
}

impl Recipe {
    pub fn comparison(&self, unicode: Unicode) -> Comparison {
        let mut comparison = Comparison::new(unicode).ignoring(self.ignore_in_comparison.0.clone());
        if let Some(normalized) = &self.compare_normalized {
            comparison = comparison.normalizing(normalized.step());
        }
        if let Some(caseless) = &self.compare_folded {
            comparison = comparison.folding(caseless.step());
        }
        if self.guard_spellings {
            comparison = comparison.guarding_spellings();
        }
        let pairs = self.confusables.iter().flat_map(|group| group.windows(2));
        let rewrites = comparison.rewrites_for(pairs.map(|pair| [&*pair[0], &*pair[1]]));
        comparison.rewriting(rewrites)
    }

    pub fn settings(&self, comparison: &Comparison) -> Vec<Setting> {
        let level = self.highest_level.map(|Parsed(level)| level);
        let scripts = |scripts: &Vec<Parsed<Script>>| scripts.iter().map(|it| it.0).collect();
        let letters = |Alphabets { ranges, strings }: &Alphabets| {
            Letters::new(ranges.0.clone(), strings.iter().cloned().collect())
        };
        let Chars(confined) = &self.native_spellings;
        let settings = [
            self.allowed_only.then(|| Setting::AllowedOnly(self.except.0.clone())),
            level
                .filter(|&level| level < RestrictionLevel::MinimallyRestrictive)
                .map(Setting::HighestLevel),
            self.word_by_word.then_some(Setting::WordByWord),
            (self.level_by_word && !self.word_by_word).then_some(Setting::LevelByWord),
            self.forbid_mixed_numbers.then_some(Setting::ForbidMixedNumbers),
            self.forbid_unlikely_marks.then_some(Setting::ForbidUnlikelyMarks),
            self.guard_spellings.then_some(Setting::ForbidMisspellings),
            self.selectors_in_context.then_some(Setting::SelectorsInContext),
            self.scripts.as_ref().map(scripts).map(Setting::Scripts),
            self.letters.as_ref().map(letters).map(Setting::Letters),
            self.max_length.map(Setting::MaxLength),
            (!self.reserved.is_empty()).then(|| {
                let keys = comparison.keys_of_all(&self.reserved);
                let filter = KeyFilter::of(comparison, &keys);
                Setting::Reserved(keys, filter)
            }),
            self.joiners_in_context.then_some(Setting::JoinersInContext),
            (!confined.flips().is_empty()).then(|| Setting::NativeSpellings(confined.clone())),
        ];
        settings.into_iter().flatten().collect()
    }

    pub fn edition(&self, unicode: Unicode, syntax: Syntax) -> Edition {
        let comparison = self.comparison(unicode);
        let settings = self.settings(&comparison);
        let set_up = |constraints, setting: Setting| setting.apply(constraints, &comparison);
        let mut normal_forms = self.require_normalized.iter().map(Normalized::step);
        Edition {
            unicode,
            syntax,
            normal_forms: [normal_forms.next(), normal_forms.next()],
            folding: self.require_folded.as_ref().map(|it| (it.case.step(), it.refused.0.clone())),
            constraints: (!settings.is_empty())
                .then(|| settings.into_iter().fold(Constraints::new(unicode), set_up)),
            ..Edition::EMPTY
        }
    }
}
