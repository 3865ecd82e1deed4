//! Reading a profile file.

use std::{
    fs::File,
    io::Read,
    iter::successors,
    path::{Path, PathBuf},
};

use identable::Unicode;
use toml::Spanned;

use super::{
    Profile, ProfileError,
    decode::{decode, with_line_feeds},
    error::Source,
    keys::{Keys, Shape},
};
use crate::{EXTENDS_LIMIT, FILE_LIMIT};

macro_rules! built_in {
    ($($name:literal)*) => {
        [$(($name, include_str!(concat!("../../profiles/", $name, ".toml")))),*]
    };
}

const BUILT_IN: [(&str, &str); 18] = built_in!(
    "default" "immutable" "hashtag" "math" "emoji" "no-ignorables" "username" "handle" "display-name" "nickname"
    "rust" "python" "javascript" "c" "cpp" "go" "java" "xml"
);

/// A parsed profile file, whose sets have not yet been evaluated for a Unicode release.
///
/// ```
/// use identable::{UNICODE_15_0, UNICODE_15_1};
///
/// let file = identable_profile::ProfileFile::built_in("javascript")?;
/// let name = "あ・あ"; // KATAKANA MIDDLE DOT
/// assert!(!file.load_for(UNICODE_15_0)?.is_identifier(name));
/// assert!(file.load_for(UNICODE_15_1)?.is_identifier(name));
/// # Ok::<(), identable_profile::ProfileError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ProfileFile {
    pub(super) source: Source,
    pub(super) keys: Keys,
    pub(super) parent: Option<Box<ProfileFile>>,
    /// Where it was read, if it is from a file.
    path: Option<PathBuf>,
}

impl ProfileFile {
    /// The names of the built-in profiles.
    ///
    /// ```
    /// assert!(identable_profile::ProfileFile::built_in_names().any(|name| name == "rust"));
    /// ```
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.into_iter().map(|(name, _)| name)
    }

    /// Opens the built-in profile `name`.
    ///
    /// ```
    /// assert!(identable_profile::ProfileFile::built_in("cobol").is_err());
    /// ```
    pub fn built_in(name: &str) -> Result<Self, ProfileError> {
        match BUILT_IN.iter().find(|&&(known, _)| known == name) {
            Some((_, text)) => Self::parse(name, text),
            None => Err(ProfileError::unplaced(
                format!("there is no built-in profile {name:?}"),
                &choices(),
            )),
        }
    }

    /// Reads the profile file at `path`. The file may be UTF-8 or UTF-16, with any line endings, and up
    /// to 1 MiB long. If the profile `extends` another file, that file is read too.
    ///
    /// ```no_run
    /// let profile = identable_profile::ProfileFile::read("mylang.toml")?.load()?;
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn read(path: impl AsRef<Path>) -> Result<Self, ProfileError> {
        Self::read_for(path.as_ref(), &[])
    }

    /// `heirs` are the files that extend this one, each the next.
    fn read_for(path: &Path, heirs: &[&Path]) -> Result<Self, ProfileError> {
        let (name, mut bytes) = (path.display().to_string(), Vec::new());
        File::open(path)
            .and_then(|file| file.take(FILE_LIMIT as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| {
                ProfileError::unreadable(&name, error, &format!("check the path, or {}", choices()))
            })?;
        if bytes.len() > FILE_LIMIT {
            return Err(too_large(&name));
        }
        let text = decode(&bytes).map_err(|line| {
            ProfileError::unplaced(
                format!("{name}:{line}: the file is not UTF-8"),
                "save it as UTF-8",
            )
        })?;
        let file = Self { path: Some(path.into()), ..Self::alone(&name, &text)? };
        file.with_parent(&[heirs, &[path]].concat())
    }

    /// Parses `text` as a profile. Error messages refer to the text as `file_name`.
    ///
    /// This function never reads the disk, so `text` can extend only a built-in profile.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("ascii.toml", "start = '[a-z]'")?;
    /// assert_eq!(file.name(), "ascii");
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn parse(file_name: &str, text: &str) -> Result<Self, ProfileError> {
        Self::alone(file_name, text)?.with_parent(&[])
    }

    fn alone(file_name: &str, text: &str) -> Result<Self, ProfileError> {
        if text.len() > FILE_LIMIT {
            return Err(too_large(file_name));
        }
        let text = with_line_feeds(text.trim_start_matches('\u{FEFF}'));
        let source = Source { name: file_name.to_owned(), text };
        let keys: Keys = toml::from_str(&source.text).map_err(|error| {
            let span = error.span().unwrap_or(0..0);
            let written = source.text.get(span.start..).and_then(|rest| rest.lines().next());
            let written = written.unwrap_or_default();
            let remedy = match error.message() {
                _ if written.starts_with(['“', '”', '‘', '’', '„']) => {
                    "use straight quotes"
                }
                cause if cause.contains("unknown field") && is_misspelled(written) => {
                    "keys are in lower case, with `-` between their words"
                }
                cause if cause.contains("escape") => {
                    "put a set in single quotes, where a backslash is not TOML's"
                }
                cause if cause.contains("expected a string") => "put the value in quotes",
                _ => "",
            };
            source.error(span, error.message(), remedy)
        })?;
        Ok(Self { source, keys, parent: None, path: None })
    }

    /// Adds what the file extends. `chain` has the files that led to it, and its own path last.
    fn with_parent(mut self, chain: &[&Path]) -> Result<Self, ProfileError> {
        let parent = match &self.keys.extends {
            Some(name) if is_path(name.get_ref()) => Some(self.read_parent(name, chain)?),
            Some(name) => Some(Self::built_in(name.get_ref()).map_err(|_| {
                let remedy = format!("{}, or give a path such as ./base.toml", choices());
                self.source.error(name.span(), "there is no such built-in profile", &remedy)
            })?),
            None if self.keys.start.is_none() || self.keys.continuing.is_none() => {
                Some(Self::built_in("default")?)
            }
            None => None,
        };
        self.parent = parent.map(Box::new);
        match self.keys.first_on_identifiers().filter(|_| !self.has_identifier()) {
            Some(key) => Err(self.source.error(
                self.source.place_of(key),
                &format!("`{key}` is about identifiers, and the profile's shape is \"none\""),
                "remove one of the two",
            )),
            None => Ok(self),
        }
    }

    fn read_parent(&self, name: &Spanned<String>, chain: &[&Path]) -> Result<Self, ProfileError> {
        let refuse = |cause: &str, remedy: &str| self.source.error(name.span(), cause, remedy);
        let Some(own) = chain.last() else {
            let cause = "this profile was not read from a file, so it cannot extend one";
            return Err(refuse(cause, "save it, and load it with `ProfileFile::read`"));
        };
        let relative = name.get_ref().trim_start_matches("./");
        let path = own.with_file_name("").join(relative);
        let real = path.canonicalize().map_err(|error| {
            let remedy = "check the path, which starts from this file's folder";
            refuse(&format!("cannot read {}: {error}", path.display()), remedy)
        })?;
        let is_same = |heir: &&Path| heir.canonicalize().is_ok_and(|heir| heir == real);
        if let Some(first) = chain.iter().position(is_same) {
            let cycle = chain[first..].iter().chain([&chain[first]]);
            let cycle = Vec::from_iter(cycle.map(|path| path.display().to_string()));
            let cause = format!("the files form a cycle: {}", cycle.join(" extends "));
            return Err(refuse(&cause, "remove one `extends`"));
        }
        if chain.len() == EXTENDS_LIMIT {
            let cause = format!("more than {EXTENDS_LIMIT} files extend one another");
            return Err(refuse(&cause, "merge some of them"));
        }
        Self::read_for(&path, chain)
    }

    /// The `name` key, or else the file's name without its extension.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("lang.toml", "name = 'mylang'")?;
    /// assert_eq!(file.name(), "mylang");
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn name(&self) -> &str {
        let stem = || Path::new(&self.source.name).file_stem()?.to_str();
        self.keys.name.as_deref().or_else(stem).unwrap_or_default()
    }

    /// The `description` key.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("lang.toml", "description = 'Mine'")?;
    /// assert_eq!(file.description(), Some("Mine"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn description(&self) -> Option<&str> {
        self.keys.description.as_deref()
    }

    /// The Unicode release that the file pins. If the file pins none, it inherits the release of the file
    /// that it extends.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("lang.toml", "unicode = '16.0'")?;
    /// assert_eq!(file.unicode(), Some(identable::UNICODE_16_0));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn unicode(&self) -> Option<Unicode> {
        self.lineage().find_map(|file| file.keys.unicode).map(|unicode| unicode.0.0)
    }

    /// Reports whether the profile defines an identifier. A profile with `shape = "none"` does not, and
    /// has only sets, maps and tokens. The same is true of a file that extends such a profile and adds
    /// only tables.
    ///
    /// ```
    /// assert!(!identable_profile::ProfileFile::parse("tables.toml", "shape = 'none'")?.has_identifier());
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn has_identifier(&self) -> bool {
        let says = |keys: &&Keys| keys.shape.is_some() || keys.first_on_identifiers().is_some();
        let nearest = self.lineage().map(|file| &file.keys).find(says);
        nearest.is_none_or(|keys| keys.shape != Some(Shape::None))
    }

    /// The paths that were read: this file first, and then each file that it extends.
    ///
    /// ```no_run
    /// // build.rs
    /// let file = identable_profile::ProfileFile::read("mylang.toml")?;
    /// file.paths().for_each(|path| println!("cargo::rerun-if-changed={}", path.display()));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.lineage().filter_map(|file| file.path.as_deref())
    }

    /// This file, and then each that it extends.
    pub(super) fn lineage(&self) -> impl Iterator<Item = &Self> {
        successors(Some(self), |file| file.parent.as_deref())
    }

    /// The text of the file.
    ///
    /// ```
    /// assert!(identable_profile::ProfileFile::built_in("c")?.text().contains("NFC"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn text(&self) -> &str {
        &self.source.text
    }

    /// Evaluates the profile for the Unicode release that it pins, or for the newest release if it pins
    /// none.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("lang.toml", "unicode = '16.0'")?;
    /// assert_eq!(file.load()?.unicode(), identable::UNICODE_16_0);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn load(&self) -> Result<Profile, ProfileError> {
        self.load_for(self.unicode().unwrap_or(identable::UNICODE))
    }

    /// Evaluates the profile for the release `unicode`, even if the file pins another release.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("lang.toml", "unicode = '16.0'")?;
    /// assert_eq!(file.load_for(identable::UNICODE_9_0)?.unicode(), identable::UNICODE_9_0);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn load_for(&self, unicode: Unicode) -> Result<Profile, ProfileError> {
        Profile::evaluate(self, unicode)
    }

    /// What stands for the file on a command line: a built-in's name, or the file's without its folder.
    pub(crate) fn argument(&self) -> &str {
        Path::new(&self.source.name).file_name().and_then(|name| name.to_str()).unwrap_or_default()
    }
}

/// No built-in profile has a name like this.
fn is_path(name: &str) -> bool {
    name.contains(['/', '\\', '.'])
}

fn choices() -> String {
    format!("choose from {}", Vec::from_iter(ProfileFile::built_in_names()).join(", "))
}

fn too_large(name: &str) -> ProfileError {
    ProfileError::unplaced(
        format!("{name} is larger than the limit of {} MiB", FILE_LIMIT >> 20),
        "check that it is a profile file",
    )
}

/// Reports whether the key that `line` starts with is written in another style than ours.
fn is_misspelled(line: &str) -> bool {
    line.split('=').next().is_some_and(|key| key.contains(|c: char| c == '_' || c.is_uppercase()))
}

/// The name and the text of `file` and of each file that it extends, which is all that [`restore`] needs.
pub fn snapshot(file: &ProfileFile) -> Vec<(String, String)> {
    let own = file.lineage().enumerate().filter(|(depth, file)| *depth == 0 || file.path.is_some());
    own.map(|(_, file)| (file.source.name.clone(), file.source.text.clone())).collect()
}

/// Makes the file of a [`snapshot`] again, with no disk.
pub fn restore(snapshot: &[(String, String)]) -> Result<ProfileFile, ProfileError> {
    match snapshot {
        [(name, text), parents @ ..] if !parents.is_empty() => {
            let parent =
                ProfileFile { path: Some(parents[0].0.clone().into()), ..restore(parents)? };
            Ok(ProfileFile { parent: Some(parent.into()), ..ProfileFile::alone(name, text)? })
        }
        [(name, text)] => ProfileFile::parse(name, text),
        _ => Err(ProfileError::unplaced("there is no profile to restore", "load it again")),
    }
}
