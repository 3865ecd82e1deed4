//! A generated file.

use std::{fmt, fs, io, path::Path};

use identable_staging::Draft;

/// One generated file, in any [`Language`](super::Language).
///
/// A Rust module has the functions `is_start`, `is_continue`, `is_identifier` and `identifier_len`. The
/// module uses only `core` and safe code, and can be loaded with `mod` or `include!`. These functions are
/// `const`, except for `is_identifier` when it needs a [dependency](Self::dependency).
///
/// The module also has a function for each of the profile's sets, maps and tokens. The function for a map
/// whose values are characters is not `const`.
///
/// If the profile has a `[security]` table, the module also has `check`, `keys` and `comparison_form`.
/// They give the same answers as the profile's own methods, and need only the crate `identable`.
///
/// ```no_run
/// // build.rs
/// use identable_profile::{Layout, ProfileFile};
///
/// println!("cargo::rerun-if-changed=mylang.toml");
/// let module = ProfileFile::read("mylang.toml")?.load()?.generate(Layout::Tries);
/// module.write(format!("{}/ident.rs", std::env::var("OUT_DIR")?))?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Module {
    source: String,
    dependency: Option<String>,
    table_bytes: usize,
    warnings: Vec<String>,
}

impl Module {
    pub(super) fn new(source: impl fmt::Display, table_bytes: usize) -> Self {
        let source = format!("{}\n", source.to_string().trim());
        Self { source, dependency: None, table_bytes, warnings: Vec::new() }
    }

    pub(super) fn depending_on(self, dependency: Option<String>) -> Self {
        Self { dependency, ..self }
    }

    pub(super) fn warning_of(self, warnings: Vec<String>) -> Self {
        Self { warnings, ..self }
    }

    /// The module's text.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("rust")?;
    /// let module = profile.generate(identable_profile::Layout::Tries);
    /// assert!(module.source().starts_with("// @generated"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The line to add to `[dependencies]`, if the profile has a rule that tables cannot express. Only a
    /// Rust module ever needs a dependency.
    ///
    /// ```
    /// use identable_profile::{Layout, Profile};
    /// assert_eq!(Profile::built_in("rust")?.generate(Layout::Tries).dependency(), None);
    /// assert!(Profile::built_in("c")?.generate(Layout::Tries).dependency().is_some()); // must be NFC
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn dependency(&self) -> Option<&str> {
        self.dependency.as_deref()
    }

    /// The size in bytes of the module's own tables. Grammars and JSON have no tables.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("rust")?;
    /// let module = profile.generate(identable_profile::Layout::Tries);
    /// assert!(module.table_bytes() < 16_000);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn table_bytes(&self) -> usize {
        self.table_bytes
    }

    /// Warnings about where the module's answers differ from the profile's. The module's header repeats
    /// them.
    ///
    /// ```
    /// use identable_profile::{Language, Profile};
    /// let module = Profile::built_in("c")?.generator().syntax_only(true).module(Language::C)?;
    /// assert!(module.warnings().any(|warning| warning.contains("NFC")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        self.warnings.iter().map(String::as_str)
    }

    /// Writes the module to `path` atomically. A file that is already up to date is not touched.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("rust")?;
    /// let module = profile.generate(identable_profile::Layout::Tries);
    /// let path = std::env::temp_dir().join(format!("ident-{}.rs", std::process::id()));
    /// module.write(&path)?;
    /// assert_eq!(std::fs::read_to_string(&path)?, module.source());
    /// # std::fs::remove_file(path)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let path = path.as_ref();
        match fs::metadata(path) {
            // A pipe or a device cannot be replaced.
            Ok(metadata) if !metadata.is_file() => fs::write(path, &self.source),
            Ok(_) if fs::read(path)? == self.source.as_bytes() => Ok(()),
            _ => Draft::beside(path)?.finish_with(&self.source)?.commit(),
        }
    }
}
