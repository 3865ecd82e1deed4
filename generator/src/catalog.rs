use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use identable_core::numbering::SCRIPT_CAPACITY;

use crate::{
    Result, Sources, Version, cldr, error::ensure_room, model::intern, release::SourceFile,
};

/// The sets of scripts that UTS #39, section 5.1, treats as scripts. No data file names them.
const WRITING_SYSTEMS: [&str; 4] =
    ["Hanb Han_With_Bopomofo", "Hntl Traditional_Han_With_Latin", "Jpan Japanese", "Kore Korean"];

/// What a checkout has been given so far: the content of `catalog.toml`. It only grows.
///
/// ```
/// use identable_generator::{Catalog, Version};
/// let mut catalog = Catalog::default();
/// catalog.add_release(Version::new(17, 0));
/// catalog.add_release(Version::new(16, 0));
/// assert_eq!(catalog.newest(), Some(Version::new(17, 0)));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Catalog {
    /// The releases that have a table crate.
    pub releases: BTreeSet<Version>,
    /// The releases among the runtime's default features. A new release joins them and none leaves,
    /// since a program with default features may name any of their constants.
    pub default_releases: BTreeSet<Version>,
    /// The releases of CLDR that have a table crate.
    #[serde(default)]
    pub cldr_releases: BTreeSet<cldr::Release>,
    /// Whether the security data of 2006 has a table crate.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub legacy: bool,
    /// The scripts of all releases. A script's place here is its number in every table, for good.
    #[serde(default)]
    pub scripts: Vec<ScriptNames>,
}

/// A script's ISO 15924 code, its long name, and any other aliases.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct ScriptNames(pub(crate) Vec<String>);

impl TryFrom<String> for ScriptNames {
    type Error = String;

    /// The names become Rust constants, so they are held to what makes one.
    fn try_from(text: String) -> Result<Self, String> {
        let names: Vec<_> = text.split(' ').map(str::to_owned).collect();
        let is_name = |name: &String| {
            name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        match names.len() >= 2 && names[0].len() == 4 && names.iter().all(is_name) {
            true => Ok(Self(names)),
            false => Err(format!("{text:?} is not a script's code and name")),
        }
    }
}

impl From<ScriptNames> for String {
    fn from(names: ScriptNames) -> Self {
        names.0.join(" ")
    }
}

impl Catalog {
    /// Lists `version`, and makes it a default if it is the newest.
    pub fn add_release(&mut self, version: Version) {
        self.releases.insert(version);
        if self.newest() == Some(version) {
            self.default_releases.insert(version);
        }
    }

    /// Numbers the scripts that are new in `sources`, and learns new aliases of the others.
    pub fn add_scripts(&mut self, sources: &Sources) -> Result<()> {
        let aliases = sources.aliases()?;
        let listed = aliases
            .values("sc")
            .into_iter()
            .flat_map(|values| values.all())
            .map(|names| names.join(" "));
        for text in WRITING_SYSTEMS.map(String::from).into_iter().chain(listed) {
            let file = sources.file(SourceFile::PropertyValueAliases)?;
            let script = ScriptNames::try_from(text).map_err(|problem| file.error(problem))?;
            match self.scripts.iter_mut().find(|known| known.0[0] == script.0[0]) {
                Some(known) => script.0.into_iter().for_each(|name| _ = intern(&mut known.0, name)),
                None => self.scripts.push(script),
            }
        }
        ensure_room("scripts for a `ScriptSet` to hold", self.scripts.len(), SCRIPT_CAPACITY)
    }

    /// The number of the script with the ISO 15924 code `code`.
    pub fn script_number(&self, code: &str) -> Option<u8> {
        self.scripts.iter().position(|script| script.0[0] == code)?.try_into().ok()
    }

    /// The newest release.
    pub fn newest(&self) -> Option<Version> {
        self.releases.last().copied()
    }
}
