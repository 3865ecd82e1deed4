use std::collections::BTreeMap;

use crate::{
    Error, Result, Version,
    release::SourceFile,
    ucd::{Aliases, DataFile},
};

/// The text of one release's files.
///
/// ```
/// use identable_generator::{Sources, Version, release::SourceFile};
/// let mut sources = Sources::new(Version::new(17, 0));
/// sources.insert(SourceFile::Blocks, "0000..007F; Basic Latin".into());
/// assert_eq!(sources.file(SourceFile::Blocks)?.records().count(), 1);
/// # Ok::<(), identable_generator::Error>(())
/// ```
#[derive(Debug)]
pub struct Sources {
    version: Version,
    texts: BTreeMap<SourceFile, String>,
}

impl Sources {
    /// Starts a release with no files.
    pub fn new(version: Version) -> Self {
        Self { version, texts: BTreeMap::new() }
    }

    /// The release that the files belong to.
    pub fn version(&self) -> Version {
        self.version
    }

    /// Adds a file.
    pub fn insert(&mut self, file: SourceFile, text: String) {
        self.texts.insert(file, text);
    }

    /// Reads the release's names for properties and values.
    pub fn aliases(&self) -> Result<Aliases> {
        Aliases::read(
            &self.file(SourceFile::PropertyAliases)?,
            &self.file(SourceFile::PropertyValueAliases)?,
        )
    }

    /// Opens a file, or an empty one if the release has none. `docs/legacy.md` says what the
    /// runtime answers from a table that is made from an empty file.
    pub(crate) fn file_if_any(&self, file: SourceFile) -> Result<DataFile<'_>> {
        if file.is_in(self.version) { self.file(file) } else { Ok(DataFile::new(file.name(), "")) }
    }

    /// Opens a file for reading.
    pub fn file(&self, file: SourceFile) -> Result<DataFile<'_>> {
        supplied(format!("{}/{}", self.version, file.name()), self.texts.get(&file))
    }
}

/// Opens the file `name`, if its `text` is there.
pub(crate) fn supplied(name: String, text: Option<&String>) -> Result<DataFile<'_>> {
    match text {
        Some(text) => Ok(DataFile::new(name, text)),
        None => Err(Error::File { file: name, problem: "the file was not supplied".into() }),
    }
}
