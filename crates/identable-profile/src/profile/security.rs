//! The `[security]` table, and the constraints that a profile's keys come to.

use identable::{
    Alphabet, Cldr, IdentifierStatus, RestrictionLevel, ScriptSet, Unicode,
    internal::Constraints,
    policy::{CharSet, Comparison, Joiners, Letters, Strings},
};
use toml::Spanned;

use super::{ProfileError, error::Source, keys::SecurityKeys};
use crate::{CONFUSABLE_LIMIT, CONFUSABLES_LIMIT, UnicodeSet};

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

/// One call in setting up [`Constraints`]. A profile makes the call, and a generated module has its text.
#[derive(Clone, Debug)]
pub(crate) enum Setting {
    AllowedOnly(CharSet),
    NativeSpellings(CharSet),
    JoinersInContext,
    HighestLevel(RestrictionLevel),
    WordByWord,
    LevelByWord,
    ForbidMisspellings,
    SelectorsInContext,
    ForbidMixedNumbers,
    ForbidUnlikelyMarks,
    Scripts(ScriptSet),
    Letters(Letters),
    MaxLength(usize),
    Reserved(Strings),
}

impl Setting {
    /// The key of a profile file that asks for it.
    pub fn key(&self) -> &'static str {
        match self {
            Self::AllowedOnly(_) => "security.allowed-only",
            Self::NativeSpellings(_) => "native-spellings",
            Self::JoinersInContext => "joiners",
            Self::HighestLevel(_) => "security.highest-level",
            Self::WordByWord => "security.word-by-word",
            Self::LevelByWord => "security.level-by-word",
            Self::ForbidMisspellings => "security.guard-spellings",
            Self::SelectorsInContext => "security.selectors-in-context",
            Self::ForbidMixedNumbers => "security.forbid-mixed-numbers",
            Self::ForbidUnlikelyMarks => "security.forbid-unlikely-marks",
            Self::Scripts(_) => "security.scripts",
            Self::Letters(_) => "security.languages",
            Self::MaxLength(_) => "security.max-length",
            Self::Reserved(_) => "security.reserved",
        }
    }

    pub fn apply(self, constraints: Constraints, comparison: &Comparison) -> Constraints {
        match self {
            Self::AllowedOnly(exceptions) => constraints.allowed_only(exceptions),
            Self::NativeSpellings(confined) => constraints.native_spellings(confined),
            Self::JoinersInContext => constraints.joiners(Joiners::InContext),
            Self::HighestLevel(level) => constraints.highest_level(level),
            Self::WordByWord => constraints.word_by_word(),
            Self::LevelByWord => constraints.level_by_word(),
            Self::ForbidMisspellings => constraints.forbid_misspellings(),
            Self::SelectorsInContext => constraints.selectors_in_context(),
            Self::ForbidMixedNumbers => constraints.forbid_mixed_numbers(),
            Self::ForbidUnlikelyMarks => constraints.forbid_unlikely_marks(),
            Self::Scripts(scripts) => constraints.scripts(scripts),
            Self::Letters(letters) => constraints.letters(letters),
            Self::MaxLength(code_points) => constraints.max_length(code_points),
            Self::Reserved(keys) => constraints.reserved(comparison.clone(), keys),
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

    /// Each text of a group with the one after it.
    pub fn confusable_pairs(&self) -> impl Iterator<Item = [&str; 2]> {
        self.confusables
            .iter()
            .flat_map(|group| group.windows(2).map(|pair| [&*pair[0], &*pair[1]]))
    }

    pub fn settings(&self, u: Unicode, comparison: &Comparison) -> impl Iterator<Item = Setting> {
        let settings = [
            self.allowed_only.then(|| Setting::AllowedOnly(self.exceptions.to_char_set())),
            self.limits_scripts().then_some(Setting::HighestLevel(self.highest_level)),
            self.word_by_word.then_some(Setting::WordByWord),
            (self.level_by_word && !self.word_by_word).then_some(Setting::LevelByWord),
            self.forbid_mixed_numbers.then_some(Setting::ForbidMixedNumbers),
            self.forbid_unlikely_marks.then_some(Setting::ForbidUnlikelyMarks),
            self.guard_spellings.then_some(Setting::ForbidMisspellings),
            self.selectors_in_context.then_some(Setting::SelectorsInContext),
            self.scripts.map(Setting::Scripts),
            self.languages
                .as_ref()
                .map(|(_, alphabets)| Setting::Letters(Letters::of(u, alphabets))),
            self.max_length.map(Setting::MaxLength),
            (!self.reserved.is_empty())
                .then(|| Setting::Reserved(comparison.keys_of_all(&self.reserved))),
        ];
        settings.into_iter().flatten()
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
    let checked = |group: &Spanned<Vec<String>>| {
        let (cause, remedy) = match group.get_ref() {
            texts if texts.len() < 2 => (
                "a look-alike needs something to look like".into(),
                r#"list both, as in ["vv", "w"]"#,
            ),
            texts if texts.iter().any(|text| text.is_empty() || text.len() > CONFUSABLE_LIMIT) => (
                format!("a look-alike must have 1 to {CONFUSABLE_LIMIT} bytes"),
                "list only the parts that differ",
            ),
            texts => return Ok(texts.clone()),
        };
        Err(source.error(group.span(), &cause, remedy))
    };
    groups.get_ref().iter().map(checked).collect()
}
