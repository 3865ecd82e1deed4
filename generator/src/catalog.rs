use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::Version;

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
}

impl Catalog {
    /// Lists `version`, and makes it a default if it is the newest.
    pub fn add_release(&mut self, version: Version) {
        self.releases.insert(version);
        if self.newest() == Some(version) {
            self.default_releases.insert(version);
        }
    }

    /// The newest release.
    pub fn newest(&self) -> Option<Version> {
        self.releases.last().copied()
    }
}
