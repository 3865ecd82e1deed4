//! The `[security]` table.

use identable::{
    Alphabet, Cldr, IdentifierStatus, RestrictionLevel, ScriptSet, Unicode, policy::Letters,
};
use identable_rules::{Alphabets, CONFUSABLES_LIMIT, Chars, Parsed, Recipe, fault_of_confusables};
use toml::Spanned;

use super::{ProfileError, error::Source, keys::SecurityKeys};
use crate::UnicodeSet;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Security {
    /// Whether the profile has the table at all, and so is for names from strangers.
    pub is_declared: bool,
    pub allowed_only: bool,
    pub exceptions: UnicodeSet,
    /// It limits only the mixing of scripts. Characters are for `allowed_only` to decide.
    pub highest_level: RestrictionLevel,
    pub word_by_word: bool,
    pub level_by_word: bool,
    pub guard_spellings: bool,
    pub selectors_in_context: bool,
    pub forbid_mixed_numbers: bool,
    pub forbid_unlikely_marks: bool,
    pub scripts: Option<ScriptSet>,
    pub languages: Option<(Cldr, Vec<Alphabet>)>,
    /// Each is two or more texts that look alike.
    pub confusables: Vec<Vec<String>>,
    pub max_length: Option<usize>,
    pub reserved: Vec<String>,
}

impl Default for Security {
    fn default() -> Self {
        Self {
            is_declared: false,
            allowed_only: false,
            exceptions: UnicodeSet::default(),
            highest_level: RestrictionLevel::MinimallyRestrictive,
            word_by_word: false,
            level_by_word: false,
            guard_spellings: false,
            selectors_in_context: false,
            forbid_mixed_numbers: false,
            forbid_unlikely_marks: false,
            scripts: None,
            languages: None,
            confusables: Vec::new(),
            max_length: None,
            reserved: Vec::new(),
        }
    }
}

impl Security {
    /// Takes the keys that a file has, but for `except`, and keeps the others.
    pub(super) fn update(
        &mut self,
        source: &Source,
        keys: &SecurityKeys,
    ) -> Result<(), ProfileError> {
        self.is_declared = true;
        self.allowed_only = keys.allowed_only.unwrap_or(self.allowed_only);
        if let Some(level) = keys.highest_level {
            self.highest_level = level.0.min(RestrictionLevel::MinimallyRestrictive);
        }
        self.word_by_word = keys.word_by_word.unwrap_or(self.word_by_word);
        self.level_by_word = keys.level_by_word.unwrap_or(self.level_by_word);
        self.guard_spellings = keys.guard_spellings.unwrap_or(self.guard_spellings);
        self.selectors_in_context = keys.selectors_in_context.unwrap_or(self.selectors_in_context);
        self.forbid_mixed_numbers = keys.forbid_mixed_numbers.unwrap_or(self.forbid_mixed_numbers);
        self.forbid_unlikely_marks =
            keys.forbid_unlikely_marks.unwrap_or(self.forbid_unlikely_marks);
        if let Some(scripts) = &keys.scripts {
            self.scripts = Some(filled(source, scripts)?.iter().map(|script| script.0).collect());
        }
        if let Some(languages) = &keys.languages {
            let newest = Cldr::releases().last().copied();
            let cldr = keys.cldr.map(|cldr| cldr.0).or(newest).ok_or_else(|| {
                source.error(
                    languages.span(),
                    "this build has no alphabets",
                    "run `cargo xtask regenerate cldr-48`",
                )
            })?;
            let alphabet = |tag: &Spanned<String>| {
                let remedy = "write a language tag, such as `de` or `sr-Latn`";
                cldr.alphabet(tag.get_ref())
                    .map_err(|error| source.error(tag.span(), &error.to_string(), remedy))
            };
            self.languages = Some((
                cldr,
                filled(source, languages)?.iter().map(alphabet).collect::<Result<_, _>>()?,
            ));
        }
        if let Some(groups) = &keys.confusables {
            self.confusables = confusables(source, groups)?;
        }
        if let Some(length) = &keys.max_length {
            if *length.get_ref() == 0 {
                return Err(source.error(
                    length.span(),
                    "no name would be short enough",
                    "for no limit, leave the key out",
                ));
            }
            self.max_length = Some(*length.get_ref());
        }
        if let Some(reserved) = &keys.reserved {
            self.reserved.clone_from(reserved);
        }
        Ok(())
    }

    pub fn limits_scripts(&self) -> bool {
        self.highest_level < RestrictionLevel::MinimallyRestrictive
    }

    pub fn admits(&self, u: Unicode, c: char) -> bool {
        !self.allowed_only
            || self.exceptions.contains(c)
            || u.identifier_status(c) == IdentifierStatus::Allowed
    }

    /// The part of a recipe that this table decides.
    pub fn recipe(&self, u: Unicode) -> Recipe {
        let letters = |(_, alphabets): &(Cldr, Vec<Alphabet>)| {
            let Letters { chars, sequences } = Letters::of(u, alphabets);
            Alphabets {
                ranges: Chars(chars),
                strings: sequences.iter().map(String::from).collect(),
            }
        };
        Recipe {
            for_names: self.is_declared,
            confusables: self.confusables.clone(),
            guard_spellings: self.guard_spellings,
            allowed_only: self.allowed_only,
            except: Chars(self.exceptions.to_char_set()),
            highest_level: self.limits_scripts().then_some(Parsed(self.highest_level)),
            word_by_word: self.word_by_word,
            level_by_word: self.level_by_word,
            forbid_mixed_numbers: self.forbid_mixed_numbers,
            forbid_unlikely_marks: self.forbid_unlikely_marks,
            selectors_in_context: self.selectors_in_context,
            scripts: self.scripts.map(|scripts| scripts.iter().map(Parsed).collect()),
            letters: self.languages.as_ref().map(letters),
            max_length: self.max_length,
            reserved: self.reserved.clone(),
            ..Recipe::default()
        }
    }
}

fn filled<'a, T>(source: &Source, list: &'a Spanned<Vec<T>>) -> Result<&'a [T], ProfileError> {
    match &list.get_ref()[..] {
        [] => Err(source.error(
            list.span(),
            "an empty list would refuse every letter",
            "for no limit, leave the key out",
        )),
        items => Ok(items),
    }
}

fn confusables(
    source: &Source,
    groups: &Spanned<Vec<Spanned<Vec<String>>>>,
) -> Result<Vec<Vec<String>>, ProfileError> {
    if groups.get_ref().iter().map(|group| group.get_ref().len()).sum::<usize>() > CONFUSABLES_LIMIT
    {
        let cause = format!("there are more than {CONFUSABLES_LIMIT} look-alikes");
        return Err(source.error(
            groups.span(),
            &cause,
            "keep those that Unicode's data lacks: `identable compare` tells",
        ));
    }
    let checked = |group: &Spanned<Vec<String>>| match fault_of_confusables(group.get_ref()) {
        Some((cause, remedy)) => Err(source.error(group.span(), &cause, remedy)),
        None => Ok(group.get_ref().clone()),
    };
    groups.get_ref().iter().map(checked).collect()
}
