//! Script and Script_Extensions (UAX #24).

use std::collections::BTreeSet;

use super::{Enumerated, IdentifierTypes, enumerated};
use crate::{
    CODE_POINTS, CodePointMap, Result, Sources,
    error::ensure_none,
    release::{Rules, SourceFile},
    ucd::Aliases,
};

/// Scripts are numbered here as in the release's own aliases.
#[derive(Debug)]
pub(crate) struct Scripts {
    pub script: Enumerated,
    /// For each code point, its place in `sets`.
    pub extensions: CodePointMap<u16>,
    /// The distinct values of Script_Extensions. Each script by itself comes first, at its own number.
    pub sets: Vec<Vec<u16>>,
}

/// The scripts of tables 5, 7 and 4 of UAX #31.
#[derive(Debug, Default)]
pub(crate) struct ScriptUsage {
    pub recommended: BTreeSet<u16>,
    pub limited_use: BTreeSet<u16>,
    pub excluded: BTreeSet<u16>,
    /// Those that are Moderately Restrictive beside Latin (UTS #39, section 5.2).
    pub companions: BTreeSet<u16>,
}

impl Scripts {
    pub fn read(sources: &Sources, aliases: &Aliases) -> Result<Self> {
        let script = enumerated(sources, aliases, "sc", SourceFile::Scripts)?;
        let mut sets: Vec<Vec<u16>> =
            (0..script.names.all().len()).map(|number| vec![number as u16]).collect();
        let file = sources.file_if_any(SourceFile::ScriptExtensions)?;
        let default = (!SourceFile::ScriptExtensions.is_in(sources.version())).then_some(None);
        let listed = file.property(default, |value| {
            if value == "<script>" {
                return Some(None);
            }
            let names = value.split_ascii_whitespace();
            let mut set: Vec<_> =
                names.map(|name| script.names.number(name)).collect::<Option<_>>()?;
            set.sort_unstable();
            Some(Some(super::intern(&mut sets, set) as u16))
        })?;
        let extensions = CodePointMap::from_fn(|c| listed[c].unwrap_or(script.map[c]));
        let scripts = Self { script, extensions, sets };
        let offenders =
            (0..CODE_POINTS).filter(|&c| listed[c].is_some() && !scripts.is_well_formed(c));
        ensure_none(
            sources.version(),
            "Script_Extensions is well formed (UAX #24, section 3.1)",
            offenders,
        )?;
        Ok(scripts)
    }

    pub fn code(&self, script: u16) -> &str {
        self.script.names.short(script)
    }

    /// Rules A to D, and the first two rows of table 8.
    fn is_well_formed(&self, code_point: u32) -> bool {
        let is_implicit = |script: u16| matches!(self.code(script), "Zyyy" | "Zinh" | "Zzzz");
        let (script, set) =
            (self.script.map[code_point], &self.sets[usize::from(self.extensions[code_point])]);
        if set.iter().copied().any(is_implicit) || self.code(script) == "Zzzz" {
            return *set == [script];
        }
        !set.is_empty()
            && set.is_sorted_by(|a, b| a < b)
            && (is_implicit(script) || set.contains(&script))
    }

    /// Classes each script by the characters that are its alone. The first class that fits wins, as
    /// a script in use may also have excluded characters.
    pub fn usage(&self, types: &IdentifierTypes, rules: Rules) -> ScriptUsage {
        let mut types_of_own = vec![0; self.sets.len()];
        for c in 0..CODE_POINTS {
            types_of_own[usize::from(self.extensions[c])] |= types.map[c];
        }
        let mut usage = ScriptUsage::default();
        for script in 0..self.script.names.all().len() as u16 {
            let has = |name| types_of_own[usize::from(script)] & IdentifierTypes::bit(name) != 0;
            if has("Recommended") {
                usage.recommended.insert(script);
            } else if has("Limited_Use") || has("Aspirational") {
                usage.limited_use.insert(script);
            } else if has("Exclusion") {
                usage.excluded.insert(script);
            }
            let is_in_use =
                has("Recommended") || has("Aspirational") && !rules.companions_are_recommended;
            if is_in_use && !["Zyyy", "Zinh", "Latn", "Cyrl", "Grek"].contains(&self.code(script)) {
                usage.companions.insert(script);
            }
        }
        usage
    }
}
