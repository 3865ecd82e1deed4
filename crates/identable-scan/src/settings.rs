//! `identable-scan.toml`.

use std::{
    borrow::Cow,
    collections::BTreeMap,
    ops::RangeInclusive,
    path::{self, Path, PathBuf},
};

use identable::Unicode;
use identable_source::{Rule, Scanner, Severity};
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use serde::Deserialize;
use toml::Spanned;

use crate::{Error, decode, paths};

const NAME: &str = "identable-scan.toml";

/// The settings from a project's `identable-scan.toml`. The default value behaves as if there were no
/// such file.
///
/// ```
/// let project = tempfile::tempdir()?;
/// std::fs::write(project.path().join("identable-scan.toml"), "unicode = '16.0'")?;
/// assert_eq!(identable_scan::Settings::nearest(project.path())?.unicode().version(), (16, 0, 0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub(crate) unicode: Option<Unicode>,
    pub(crate) baseline: Option<PathBuf>,
    /// Its paths are from the folder of the settings.
    pub(crate) excluded: Option<Gitignore>,
    allowed: Vec<RangeInclusive<char>>,
    severities: Severities,
    /// The severities for some paths. A later entry wins over an earlier one.
    overrides: Vec<(Gitignore, Severities)>,
}

type Severities = Vec<(Rule, Option<Severity>)>;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Keys {
    unicode: Option<Spanned<String>>,
    baseline: Option<PathBuf>,
    exclude: Vec<Spanned<String>>,
    allow: Vec<Spanned<String>>,
    rules: Levels,
    overrides: Vec<Override>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Override {
    paths: Vec<Spanned<String>>,
    rules: Levels,
}

type Levels = BTreeMap<Spanned<String>, Level>;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Level {
    Error,
    Warning,
    Note,
    Off,
}

impl Settings {
    /// Reads `identable-scan.toml` from `folder`, or from the nearest parent folder that has one. The
    /// search stops at the root of a Git repository. If there is no such file, the default settings are
    /// returned.
    ///
    /// ```
    /// let project = tempfile::tempdir()?;
    /// std::fs::write(project.path().join("identable-scan.toml"), "exlude = []")?;
    /// assert!(identable_scan::Settings::nearest(project.path().join("src")).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails for the same reasons as [`read`](Self::read).
    pub fn nearest(folder: impl AsRef<Path>) -> Result<Self, Error> {
        let start = path::absolute(folder).unwrap_or_default();
        let ends_search =
            |folder: &&Path| folder.join(NAME).exists() || folder.join(".git").exists();
        let found = start.ancestors().find(ends_search).map(|folder| folder.join(NAME));
        found.filter(|path| path.exists()).map_or_else(|| Ok(Self::default()), Self::read)
    }

    /// Reads the settings file at `path`. Paths in the settings are relative to that file's folder.
    ///
    /// ```no_run
    /// let settings = identable_scan::Settings::read("ci/identable-scan.toml")?;
    /// # Ok::<(), identable_scan::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be read, or has an unknown key or value. The error names the line.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let text = decode::read(path)?;
        let fault = |at: usize, cause: &dyn std::fmt::Display| {
            let line = text.bytes().take(at).filter(|&byte| byte == b'\n').count() + 1;
            let remedy = r#"it takes `unicode = "18.0"`, `exclude = ["vendor/"]`, `allow = ["U+00AD"]`, `baseline = "FILE"`, `[rules]` and `[[overrides]]`"#;
            Error::new(format!("{}:{line}: {cause}", path.display()), remedy)
        };
        let keys: Keys = toml::from_str(&text)
            .map_err(|error| fault(error.span().unwrap_or_default().start, &error.message()))?;
        let bad = |value: &Spanned<String>, cause: &dyn std::fmt::Display| {
            fault(value.span().start, &format_args!("`{}`: {cause}", value.get_ref()))
        };

        let folder = path::absolute(path).unwrap_or_default().with_file_name("");
        let patterns = |lines: &[Spanned<String>]| {
            let mut patterns = GitignoreBuilder::new(paths::resolved(&folder));
            for line in lines {
                patterns
                    .add_line(None, &anchored(line.get_ref()))
                    .map_err(|error| bad(line, &error))?;
            }
            patterns.build().map_err(|error| fault(0, &error))
        };
        let range = |text: &Spanned<String>| {
            characters(text.get_ref()).ok_or_else(|| {
                bad(text, &"write a character as U+00AD, or a range as U+0391..U+03C9")
            })
        };
        let severity = |(name, level): (&Spanned<String>, &Level)| {
            Ok((name.get_ref().parse().map_err(|error| bad(name, &error))?, level.severity()))
        };
        let severities = |levels: &Levels| levels.iter().map(severity).collect::<Result<_, _>>();
        Ok(Self {
            unicode: keys
                .unicode
                .map(|text| text.get_ref().parse().map_err(|error| bad(&text, &error)))
                .transpose()?,
            baseline: keys.baseline.map(|file| folder.join(file)),
            excluded: Some(patterns(&keys.exclude)?),
            allowed: keys.allow.iter().map(range).collect::<Result<_, _>>()?,
            severities: severities(&keys.rules)?,
            overrides: keys
                .overrides
                .iter()
                .map(|entry| Ok((patterns(&entry.paths)?, severities(&entry.rules)?)))
                .collect::<Result<_, _>>()?,
        })
    }

    /// The Unicode release that the settings pin, or the newest release if they pin none.
    ///
    /// ```
    /// use identable_scan::{Settings, identable_source::identable::UNICODE_18_0};
    /// assert_eq!(Settings::default().unicode(), UNICODE_18_0);
    /// ```
    pub fn unicode(&self) -> Unicode {
        self.unicode.unwrap_or(identable::UNICODE)
    }

    pub(crate) fn scanner(&self) -> Scanner {
        let scanner =
            self.allowed.iter().cloned().fold(Scanner::new(self.unicode()), Scanner::allow);
        with_severities(scanner, &self.severities)
    }

    /// `scanner`, with the severities for `path`.
    pub(crate) fn overridden<'a>(&self, scanner: &'a Scanner, path: &Path) -> Cow<'a, Scanner> {
        let path = std::cell::LazyCell::new(|| paths::resolved(path));
        let overrides = self.overrides.iter().filter(|(patterns, _)| matches(patterns, &path));
        overrides.fold(Cow::Borrowed(scanner), |scanner, (_, severities)| {
            Cow::Owned(with_severities(scanner.into_owned(), severities))
        })
    }

    /// Whether the settings exclude `path`, or a folder above it.
    pub(crate) fn excludes(&self, path: &Path) -> bool {
        self.excluded.as_ref().is_some_and(|excluded| matches(excluded, &paths::resolved(path)))
    }
}

fn with_severities(scanner: Scanner, severities: &Severities) -> Scanner {
    severities.iter().fold(scanner, |scanner, &(rule, severity)| scanner.severity(rule, severity))
}

fn matches(patterns: &Gitignore, resolved: &Path) -> bool {
    let inner = resolved.strip_prefix(patterns.path());
    inner.is_ok_and(|inner| {
        patterns.matched_path_or_any_parents(inner, resolved.is_dir()).is_ignore()
    })
}

/// People write `./a.py` for what `.gitignore` calls `/a.py`.
fn anchored(pattern: &str) -> String {
    let (not, rest) = pattern.split_at(usize::from(pattern.starts_with('!')));
    rest.strip_prefix("./").map_or(pattern.into(), |rest| format!("{not}/{rest}"))
}

impl Level {
    fn severity(self) -> Option<Severity> {
        match self {
            Self::Error => Some(Severity::Error),
            Self::Warning => Some(Severity::Warning),
            Self::Note => Some(Severity::Note),
            Self::Off => None,
        }
    }
}

/// Reads `U+00AD`, `α`, or two of those with `..` between them.
fn characters(text: &str) -> Option<RangeInclusive<char>> {
    let one = |text: &str| match text.strip_prefix("U+") {
        Some(digits) => char::from_u32(u32::from_str_radix(digits, 16).ok()?),
        None => text.parse().ok(),
    };
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    Some(one(first)?..=one(last)?).filter(|range| !range.is_empty())
}
