//! One file for each language, which says what the model has worked out.

mod antlr;
mod c;
mod go;
mod java;
mod javascript;
mod json;
mod python;
mod re2c;
pub(super) mod rust;

use std::{fmt, path::Path, str::FromStr};

use super::{
    Module,
    error::{GenerateError, Result},
    model::Model,
};

/// The language that a [`Module`] is written in.
///
/// ```
/// use identable_profile::Language;
/// assert_eq!("go".parse(), Ok(Language::Go));
/// assert_eq!(Language::of_path("src/ident.mjs"), Some(Language::JavaScript));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// For Rust 1.63 and later, unless the module has a [dependency](Module::dependency).
    Rust,
    /// A C99 header that is also valid C++.
    C,
    /// An ES2020 module.
    JavaScript,
    /// An ES2020 module with TypeScript types.
    TypeScript,
    /// A Python module with type hints.
    Python,
    /// One file of a Go package.
    Go,
    /// A class, for Java 8 and later.
    Java,
    /// The profile as data, for another generator or for the JavaScript library to load.
    Json,
    /// An ANTLR 4 lexer grammar.
    Antlr,
    /// Named definitions for re2c.
    Re2c,
    /// The same as [`C`](Self::C), as a file to compile and link: its functions are not `static`.
    CSource,
    /// The same as [`JavaScript`](Self::JavaScript), as a CommonJS module for `require`.
    CommonJs,
}

impl Language {
    /// Every language.
    ///
    /// ```
    /// assert!(identable_profile::Language::ALL.iter().any(|language| language.name() == "re2c"));
    /// ```
    pub const ALL: &[Self] = &[
        Self::Rust,
        Self::C,
        Self::JavaScript,
        Self::TypeScript,
        Self::Python,
        Self::Go,
        Self::Java,
        Self::Json,
        Self::Antlr,
        Self::Re2c,
        Self::CSource,
        Self::CommonJs,
    ];

    /// The language's name, as the option `--language` accepts it.
    ///
    /// ```
    /// assert_eq!(identable_profile::Language::TypeScript.name(), "typescript");
    /// ```
    pub const fn name(self) -> &'static str {
        self.name_and_extensions().0
    }

    /// The language that the extension of `path` stands for.
    ///
    /// ```
    /// use identable_profile::Language;
    /// assert_eq!(Language::of_path("ident.g4"), Some(Language::Antlr));
    /// assert_eq!(Language::of_path("ident.txt"), None);
    /// ```
    pub fn of_path(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?.to_str()?;
        Self::ALL
            .iter()
            .copied()
            .find(|language| language.name_and_extensions().1.contains(&extension))
    }

    const fn name_and_extensions(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Self::Rust => ("rust", &["rs"]),
            Self::C => ("c", &["h", "hh", "hpp", "hxx"]),
            Self::JavaScript => ("javascript", &["js", "mjs"]),
            Self::TypeScript => ("typescript", &["ts", "mts", "cts"]),
            Self::Python => ("python", &["py"]),
            Self::Go => ("go", &["go"]),
            Self::Java => ("java", &["java"]),
            Self::Json => ("json", &["json"]),
            Self::Antlr => ("antlr", &["g4"]),
            Self::Re2c => ("re2c", &["re"]),
            Self::CSource => ("c-source", &["c", "cc", "cpp", "cxx"]),
            Self::CommonJs => ("commonjs", &["cjs"]),
        }
    }

    pub(super) fn has_layouts(self) -> bool {
        !matches!(self, Self::Json | Self::Antlr | Self::Re2c)
    }

    pub(super) fn has_packages(self) -> bool {
        matches!(self, Self::Go | Self::Java)
    }

    pub(super) fn has_prefixes(self) -> bool {
        matches!(self, Self::C | Self::CSource | Self::Go | Self::Re2c)
    }

    /// Rust asks the runtime instead.
    pub(super) fn has_own_filter(self) -> bool {
        self.has_layouts() && self != Self::Rust
    }

    pub(super) fn write(self, model: &Model<'_>) -> Result<Module> {
        match self {
            Self::Rust => Ok(rust::write(model)),
            Self::C | Self::CSource => c::write(model),
            Self::JavaScript | Self::TypeScript | Self::CommonJs => javascript::write(model),
            Self::Python => python::write(model),
            Self::Go => go::write(model),
            Self::Java => java::write(model),
            Self::Json => Ok(json::write(model)),
            Self::Antlr => antlr::write(model),
            Self::Re2c => re2c::write(model),
        }
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Language {
    type Err = GenerateError;

    fn from_str(name: &str) -> Result<Self> {
        GenerateError::choose("language", Self::ALL, name)
    }
}
