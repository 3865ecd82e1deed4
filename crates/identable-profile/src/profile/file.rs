//! Reading a profile file.

use std::{fs::File, io::Read, path::Path};

use identable::Unicode;

use super::{Profile, ProfileError, error::Source, keys::Keys};
use crate::FILE_LIMIT;

macro_rules! built_in {
    ($($name:literal)*) => {
        [$(($name, include_str!(concat!("../../profiles/", $name, ".toml")))),*]
    };
}

const BUILT_IN: [(&str, &str); 17] = built_in!(
    "default" "immutable" "hashtag" "math" "emoji" "no-ignorables" "username" "handle" "display-name"
    "rust" "python" "javascript" "c" "cpp" "go" "java" "xml"
);

/// A profile as it is written, before its sets are evaluated for a release.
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

    /// Reads the file at `path`: UTF-8 or UTF-16, with any line ends, and of at most 1 MiB.
    ///
    /// ```no_run
    /// let profile = identable_profile::ProfileFile::read("mylang.toml")?.load()?;
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn read(path: impl AsRef<Path>) -> Result<Self, ProfileError> {
        let (path, mut bytes) = (path.as_ref(), Vec::new());
        let name = path.display().to_string();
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
        Self::parse(&name, &text)
    }

    /// Reads `text`. Messages call it `file_name`.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("ascii.toml", "start = '[a-z]'")?;
    /// assert_eq!(file.name(), "ascii");
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn parse(file_name: &str, text: &str) -> Result<Self, ProfileError> {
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
        let parent = match &keys.extends {
            Some(name) => Some(Self::built_in(name.get_ref()).map_err(|_| {
                source.error(name.span(), "there is no such built-in profile", &choices())
            })?),
            None if keys.start.is_none() || keys.continuing.is_none() => {
                Some(Self::built_in("default")?)
            }
            None => None,
        };
        Ok(Self { source, keys, parent: parent.map(Box::new) })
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

    /// The release that the file pins, if it does.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("lang.toml", "unicode = '16.0'")?;
    /// assert_eq!(file.unicode(), Some(identable::UNICODE_16_0));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn unicode(&self) -> Option<Unicode> {
        self.keys.unicode.map(|unicode| unicode.0.0)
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

    /// Evaluates the profile for the release that it pins, or else for the newest.
    ///
    /// ```
    /// let file = identable_profile::ProfileFile::parse("lang.toml", "unicode = '16.0'")?;
    /// assert_eq!(file.load()?.unicode(), identable::UNICODE_16_0);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn load(&self) -> Result<Profile, ProfileError> {
        self.load_for(self.unicode().unwrap_or(identable::UNICODE))
    }

    /// Evaluates the profile for `unicode`, whatever it pins.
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

fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Fails with the number of the first line that cannot be decoded.
fn decode(bytes: &[u8]) -> Result<String, usize> {
    let line_after = |text: &str| with_line_feeds(text).matches('\n').count() + 1;
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        // Without a byte order mark: TOML starts with ASCII, and has no NUL.
        [_, 0, ..] => u16::from_le_bytes,
        [0, ..] => u16::from_be_bytes,
        _ => {
            let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            return if valid.len() == bytes.len() {
                Ok(valid.to_owned())
            } else {
                Err(line_after(valid))
            };
        }
    };
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let mut text = String::new();
    for c in char::decode_utf16(units) {
        text.push(c.ok().filter(|&c| c != '\0').ok_or_else(|| line_after(&text))?);
    }
    if bytes.len() % 2 == 0 { Ok(text) } else { Err(line_after(&text)) }
}
