//! The calls that set up the runtime's rules on a whole name.

use identable::{
    RestrictionLevel, ScriptSet,
    internal::Constraints,
    policy::{CharSet, Comparison, Joiners, KeyFilter, Letters, Strings},
};

/// One call in setting up [`Constraints`]. A profile makes the call, and a generated module has its text.
#[derive(Clone, Debug)]
pub enum Setting {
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
    Reserved(Strings, KeyFilter),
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
            Self::Reserved(..) => "security.reserved",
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
            Self::Reserved(keys, filter) => {
                constraints.reserved(comparison.clone(), keys).filtering(filter)
            }
        }
    }
}
