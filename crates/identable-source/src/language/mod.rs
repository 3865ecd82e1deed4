//! Which language a file is in.

mod syntax;
mod table;

use std::{collections::HashMap, fmt, path::Path, sync::LazyLock};

pub use syntax::{Escape, Grammar, Quirk, Quote, Role, Syntax};
pub use table::{CSS, FILE_NAME, JAVASCRIPT, PHP, SHELL};

use table::LANGUAGES;

/// The language that a file is written in, in as much detail as a scan needs.
///
/// ```
/// use identable_source::Language;
/// assert_eq!(Language::of_path("src/main.rs").to_string(), "Rust");
/// assert_eq!(Language::of_path("README.md"), Language::TEXT);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Language(usize);

/// Each word of one column of the table, with its language.
fn column(words: fn(&Syntax) -> &'static str) -> impl Iterator<Item = (&'static str, Language)> {
    LANGUAGES.iter().enumerate().flat_map(move |(row, syntax)| {
        words(syntax).split_whitespace().map(move |word| (word, Language(row)))
    })
}

static BY_EXTENSION: LazyLock<HashMap<&str, Language>> =
    LazyLock::new(|| column(|syntax| syntax.extensions).collect());
static BY_NAME: LazyLock<Vec<(&str, Language)>> =
    LazyLock::new(|| column(|syntax| syntax.file_names).collect());

impl Language {
    /// Text that is not in a known language. In such text, a scan cannot tell names from prose.
    ///
    /// ```
    /// assert_eq!(identable_source::Language::TEXT.to_string(), "text");
    /// ```
    pub const TEXT: Self = Self(0);

    /// Chooses the language from the file name in `path`, such as `Makefile`, or from its extension. The
    /// match ignores case.
    ///
    /// ```
    /// assert_eq!(identable_source::Language::of_path("A.CPP").to_string(), "C and C++");
    /// ```
    pub fn of_path(path: impl AsRef<Path>) -> Self {
        let name = path.as_ref().file_name().unwrap_or_default();
        let name = name.to_string_lossy().to_ascii_lowercase();
        let named = BY_NAME.iter().find(|(pattern, _)| *pattern == name);
        let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
        let variant =
            || BY_NAME.iter().find(|(pattern, _)| pattern.strip_suffix(".*") == Some(stem));
        let is_requirements = matches!(extension, "txt" | "in")
            && (stem.contains("requirements")
                || path.as_ref().parent().is_some_and(|folder| folder.ends_with("requirements")));
        if is_requirements {
            return Self::of_path("constraints.txt");
        }
        let by_extension = BY_EXTENSION.get(extension);
        let found = named.map(|row| &row.1).or(by_extension).or_else(|| Some(&variant()?.1));
        found.copied().unwrap_or(Self::TEXT)
    }

    /// Chooses the language from `path`, and from a `#!` line or an XML declaration at the start of
    /// `text`. A `#!` line is used only if `path` does not already name a programming language.
    ///
    /// ```
    /// use identable_source::Language;
    /// assert_eq!(Language::of_file("bin/run", "#!/usr/bin/env python3.12\n").to_string(), "Python");
    /// ```
    pub fn of_file(path: impl AsRef<Path>, text: &str) -> Self {
        let (by_path, xml) = (Self::of_path(path), BY_EXTENSION["xml"]);
        match by_path.syntax().grammar {
            // Qt's translations have the extension of TypeScript.
            _ if text.starts_with("<?xml")
                && [Self::TEXT, BY_EXTENSION["ts"]].contains(&by_path) =>
            {
                xml
            }
            Grammar::SourceMap if !is_source_map(text) => Self::TEXT,
            // A system obeys the `#!` line, whatever the file is called.
            _ if by_path.syntax().role == Role::Program => by_path,
            _ => Self::of_interpreter(text).unwrap_or(by_path),
        }
    }

    fn of_interpreter(text: &str) -> Option<Self> {
        let command = text.strip_prefix("#!")?.lines().next()?;
        command.split(['/', ' ']).find_map(|word| {
            let word = word.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
            Some(column(|syntax| syntax.programs).find(|&(program, _)| program == word)?.1)
        })
    }

    pub(crate) fn syntax(self) -> &'static Syntax {
        &LANGUAGES[self.0]
    }
}

fn is_source_map(text: &str) -> bool {
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
        && text.contains("\"mappings\"")
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.syntax().name)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Language({self})")
    }
}
