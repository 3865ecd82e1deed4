//! The keys of a profile file, as they are written. `docs/profiles.md` explains them.

use std::{collections::BTreeMap, str::FromStr};

use identable::{
    Cldr, ParseUnicodeError, RestrictionLevel, Script, ScriptUsage, Unicode, internal,
};
pub(super) use identable_rules::{Folding, Form, Parsed};
use serde::Deserialize;
use toml::Spanned;

pub(super) type Expression = Spanned<String>;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Keys {
    pub name: Option<String>,
    pub description: Option<String>,
    pub extends: Option<Spanned<String>>,
    pub unicode: Option<Parsed<Release>>,
    pub stable_since: Option<Spanned<Parsed<Release>>>,
    pub portable_since: Option<Spanned<Parsed<Release>>>,

    pub shape: Option<Shape>,
    pub start: Option<Expression>,
    #[serde(rename = "continue")]
    pub continuing: Option<Expression>,
    pub medial: Option<Expression>,
    #[serde(rename = "final")]
    pub last: Option<Expression>,
    pub add_start: Option<Expression>,
    pub add_continue: Option<Expression>,
    #[serde(default)]
    pub optional: Vec<OptionalTable>,
    pub joiners: Option<Joiners>,
    pub native_spellings: Option<bool>,
    #[serde(default)]
    pub allow_unassigned: bool,
    pub exclude: Option<Expression>,
    #[serde(default)]
    pub exclude_scripts: Vec<Parsed<Scripts>>,

    pub syntax: Option<Expression>,
    pub white_space: Option<Expression>,
    pub ignore_in_comparison: Option<Expression>,
    pub normalization: Option<NormalizationKeys>,
    pub case: Option<CaseKeys>,
    pub security: Option<SecurityKeys>,

    #[serde(default)]
    pub sets: Named<Expression>,
    #[serde(default)]
    pub maps: Named<Spanned<String>>,
    #[serde(default)]
    pub tokens: Named<TokenKeys>,
}

impl Keys {
    /// The first key of the file that has no meaning without an identifier.
    pub fn first_on_identifiers(&self) -> Option<&'static str> {
        let keys = [
            ("start", self.start.is_some()),
            ("continue", self.continuing.is_some()),
            ("medial", self.medial.is_some()),
            ("final", self.last.is_some()),
            ("add-start", self.add_start.is_some()),
            ("add-continue", self.add_continue.is_some()),
            ("optional", !self.optional.is_empty()),
            ("joiners", self.joiners.is_some()),
            ("native-spellings", self.native_spellings.is_some()),
            ("allow-unassigned", self.allow_unassigned),
            ("exclude", self.exclude.is_some()),
            ("exclude-scripts", !self.exclude_scripts.is_empty()),
            ("ignore-in-comparison", self.ignore_in_comparison.is_some()),
            ("normalization", self.normalization.is_some()),
            ("case", self.case.is_some()),
            ("security", self.security.is_some()),
        ];
        keys.into_iter().find_map(|(key, is_there)| is_there.then_some(key))
    }
}

/// A table whose keys are names of the user's choosing.
pub(super) type Named<T> = BTreeMap<Spanned<String>, T>;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TokenKeys {
    pub start: Expression,
    #[serde(rename = "continue")]
    pub continuing: Option<Expression>,
    pub medial: Option<Expression>,
    #[serde(rename = "final")]
    pub last: Option<Expression>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NormalizationKeys {
    pub form: Spanned<Form>,
    pub mode: Mode,
    pub except: Option<Expression>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct CaseKeys {
    pub folding: Folding,
    pub mode: Mode,
    pub except: Option<Expression>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct SecurityKeys {
    pub allowed_only: Option<bool>,
    pub except: Option<Expression>,
    pub highest_level: Option<Parsed<RestrictionLevel>>,
    pub forbid_mixed_numbers: Option<bool>,
    pub forbid_unlikely_marks: Option<bool>,
    pub guard_spellings: Option<bool>,
    pub selectors_in_context: Option<bool>,
    pub word_by_word: Option<bool>,
    pub level_by_word: Option<bool>,
    pub scripts: Option<Spanned<Vec<Parsed<Script>>>>,
    pub languages: Option<Spanned<Vec<Spanned<String>>>>,
    pub cldr: Option<Parsed<Cldr>>,
    pub confusables: Option<Spanned<Vec<Spanned<Vec<String>>>>>,
    pub max_length: Option<Spanned<usize>>,
    pub reserved: Option<Vec<String>>,
}

/// How the sets make up a name.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Shape {
    /// Definition D1 of UAX #31.
    Identifier,
    /// Definition D2, as the release has it.
    Hashtag,
    /// The profile has only named sets, maps and tokens.
    None,
}

/// Tables 3, 3a and 3b of UAX #31.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum OptionalTable {
    Start,
    Medial,
    Continue,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Joiners {
    Never,
    InContext,
    Anywhere,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Mode {
    /// Variants are the same identifier: R4 and R5.
    Equivalent,
    /// Variants are refused: R6 and R7.
    Filtered,
}

/// Any release, early ones too.
#[derive(Clone, Copy, Debug)]
pub(super) struct Release(pub Unicode);

impl FromStr for Release {
    type Err = ParseUnicodeError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        internal::parse_release(text).map(Self)
    }
}

/// An entry of `exclude-scripts`.
#[derive(Clone, Copy, Debug)]
pub(super) enum Scripts {
    Table(ScriptUsage),
    One(Script),
}

impl FromStr for Scripts {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "excluded" => Ok(Self::Table(ScriptUsage::Excluded)),
            "limited-use" => Ok(Self::Table(ScriptUsage::LimitedUse)),
            _ => match text.parse() {
                Ok(
                    Script::HAN_WITH_BOPOMOFO
                    | Script::TRADITIONAL_HAN_WITH_LATIN
                    | Script::JAPANESE
                    | Script::KOREAN,
                ) => Err(
                    "no character has this writing system as its Script; list its scripts, such as `Han`",
                ),
                Ok(script) => Ok(Self::One(script)),
                Err(_) => {
                    Err("expected `excluded`, `limited-use`, or the code or name of a script")
                }
            },
        }
    }
}
