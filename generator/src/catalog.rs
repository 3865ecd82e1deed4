use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
};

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
/// catalog.add_releases([Version::new(17, 0), Version::new(16, 0)]);
/// assert_eq!(catalog.newest(), Some(Version::new(17, 0)));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Catalog {
    /// The releases that have a table crate.
    pub releases: BTreeSet<Version>,
    /// The releases among the runtime's default features. None may leave, because programs name their
    /// constants, and none is added, because default builds would then grow every year.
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
    /// The version of each table crate that has changed since it was first published, by its folder.
    #[serde(default)]
    pub table_versions: BTreeMap<String, CrateVersion>,
}

/// The version of a table crate. It does not follow identable's own version, so that a crate whose
/// content is unchanged is not published again.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct CrateVersion([u32; 3]);

impl TryFrom<String> for CrateVersion {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let numbers: Option<Vec<u32>> = text.split('.').map(|part| part.parse().ok()).collect();
        let numbers = numbers.and_then(|numbers| numbers.try_into().ok());
        numbers.map(Self).ok_or_else(|| format!("{text:?} is not a version such as \"0.1.1\""))
    }
}

impl From<CrateVersion> for String {
    fn from(version: CrateVersion) -> Self {
        version.to_string()
    }
}

impl fmt::Display for CrateVersion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [major, minor, patch] = self.0;
        write!(f, "{major}.{minor}.{patch}")
    }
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
    /// Lists `versions`. If there is no default release yet, the newest one becomes the default.
    pub fn add_releases(&mut self, versions: impl IntoIterator<Item = Version>) {
        self.releases.extend(versions);
        if self.default_releases.is_empty() {
            self.default_releases.extend(self.newest());
        }
    }

    /// The version of the table crate in `folder`.
    pub fn table_version(&self, folder: &str) -> CrateVersion {
        self.table_versions.get(folder).copied().unwrap_or(CrateVersion([0, 1, 0]))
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
