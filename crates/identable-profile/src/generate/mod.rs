//! A profile into code.
//!
//! `model` works out what is to be said: the header, the functions, their tables and the expressions.
//! Each file of `languages` says it in one language. Nothing of the user's reaches a file but
//! numbers, escaped strings, checked names, and the profile's name as the header escapes it.

mod error;
mod languages;
mod model;
mod module;
mod pattern;
mod text;

use std::fmt;

pub use error::GenerateError;
pub use languages::Language;
pub use module::Module;
pub use pattern::{Dialect, Pattern};

use self::model::Model;
use crate::Profile;

/// How a generated module stores its sets and maps.
///
/// ```
/// use identable_profile::{Layout, Profile};
/// let size = |layout| Profile::built_in("rust").map(|rust| rust.generate(layout).table_bytes());
/// assert!(size(Layout::Ranges)? < size(Layout::Tries)?);
/// # Ok::<(), identable_profile::ProfileError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// The fastest lookups. Each table gets the layout with the best balance of size and speed. That is
    /// usually arrays indexed by code point, or plain comparisons for a set with only a few ranges.
    #[default]
    Tries,
    /// Sorted ranges, and a binary search outside ASCII.
    Ranges,
    /// The smallest tables, at the cost of slow lookups outside ASCII. JavaScript, Python and Java have
    /// no layout smaller than [`Ranges`](Self::Ranges), so they use that layout.
    Smallest,
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Tries => "tries",
            Self::Ranges => "ranges",
            Self::Smallest => "smallest",
        })
    }
}

/// Writes a profile as code in another [`Language`], or as regular expressions.
///
/// ```
/// use identable_profile::{Dialect, Language, Profile};
///
/// let profile: Profile = "unicode = '17.0'\nmedial = '[.]'".parse()?;
/// let generator = profile.generator().name("mylang");
/// assert!(generator.module(Language::C)?.source().contains("bool mylang_is_start(uint32_t c)"));
/// assert!(generator.pattern(Dialect::Python)?.identifier().starts_with("[A-Za-z"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Generator<'a> {
    profile: &'a Profile,
    layout: Layout,
    name: Option<&'a str>,
    package: Option<&'a str>,
    prefix: Option<&'a str>,
    syntax_only: bool,
    anchored: bool,
}

impl<'a> Generator<'a> {
    /// Sets how the module stores its sets. The layout does not affect grammars, JSON or patterns.
    ///
    /// ```
    /// use identable_profile::{Language, Layout, Profile};
    /// let module = Profile::built_in("go")?.generator().layout(Layout::Ranges).module(Language::Go)?;
    /// assert!(module.table_bytes() < 6_000);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Sets the module's name, which is its file name without the extension. The name is used for a Java
    /// class, a Go package or an ANTLR grammar, and as the prefix in C and re2c. The default is `ident`,
    /// or `Ident` in Java.
    ///
    /// ```
    /// use identable_profile::{Language, Profile};
    /// let module = Profile::built_in("java")?.generator().name("Names").module(Language::Java)?;
    /// assert!(module.source().contains("public final class Names"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn name(self, name: &'a str) -> Self {
        Self { name: Some(name), ..self }
    }

    /// Sets the package name for Go or Java. In Go the default is the module's [name](Self::name). In
    /// Java the default is no package.
    ///
    /// ```
    /// use identable_profile::{Language, Profile};
    /// let module = Profile::built_in("go")?.generator().package("lexer").module(Language::Go)?;
    /// assert!(module.source().contains("package lexer"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn package(self, package: &'a str) -> Self {
        Self { package: Some(package), ..self }
    }

    /// Sets the prefix of each generated name in C, Go or re2c, so that several generated files can be
    /// used together. In Go the default is no prefix. In C and re2c it is the module's
    /// [name](Self::name).
    ///
    /// ```
    /// use identable_profile::{Language, Profile};
    /// let module = Profile::built_in("xml")?.generator().prefix("tag").module(Language::Go)?;
    /// assert!(module.source().contains("func TagIsStart(r rune) bool"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn prefix(self, prefix: &'a str) -> Self {
        Self { prefix: Some(prefix), ..self }
    }

    /// Makes each expression of a [`pattern`](Self::pattern) match only the entire text. A trailing line
    /// feed does not match.
    ///
    /// ```
    /// use identable_profile::{Dialect, Profile};
    /// let profile: Profile = "start = '[a-z]'\ncontinue = '[0-9]'".parse()?;
    /// let pattern = profile.generator().anchored(true).pattern(Dialect::Python)?;
    /// assert_eq!(pattern.identifier(), r"\A[a-z][0-9]*\Z");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn anchored(self, anchored: bool) -> Self {
        Self { anchored, ..self }
    }

    /// Leaves out the rules that apply to a whole name, such as the rule against mixing scripts, and
    /// lists them in the header. Without this option, generating fails if the output cannot check one of
    /// these rules. Rust can check them all. The other programming languages can check only a
    /// normalization form.
    ///
    /// ```
    /// use identable_profile::{Language, Profile};
    /// let profile = Profile::built_in("username")?;
    /// assert!(profile.generator().module(Language::Python).is_err());
    /// assert!(profile.generator().syntax_only(true).module(Language::Python).is_ok());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn syntax_only(self, syntax_only: bool) -> Self {
        Self { syntax_only, ..self }
    }

    /// Generates one file in `language`.
    ///
    /// ```
    /// use identable_profile::{Language, Profile};
    /// let module = Profile::built_in("javascript")?.generator().module(Language::TypeScript)?;
    /// assert!(module.source().contains("export function isStart(codePoint: number): boolean"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if `language` cannot check one of the profile's rules, or if the name, package or prefix is
    /// not valid in `language`. Also fails if the profile's strings would need an automaton of more than
    /// 262,144 steps.
    pub fn module(&self, language: Language) -> Result<Module, GenerateError> {
        let model = Model::new(self, language);
        match language {
            Language::Rust => {}
            Language::Json => self.refuse_rules_of_a_span()?,
            _ => self.refuse_whole_name_rules(model.filter.is_some())?,
        }
        Ok(language.write(&model)?.warning_of(model.warnings))
    }

    /// Generates regular expressions in `dialect`.
    ///
    /// ```
    /// use identable_profile::{Dialect, Profile};
    /// let profile: Profile = "start = '[a-z]'\ncontinue = '[a-z0-9]'".parse()?;
    /// assert_eq!(profile.generator().pattern(Dialect::Re2)?.identifier(), "[a-z][0-9a-z]*");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if the profile has a rule that applies to a whole name, unless
    /// [`syntax_only`](Self::syntax_only) is set. Also fails if the profile's strings would make the
    /// expression too large.
    pub fn pattern(&self, dialect: Dialect) -> Result<Pattern, GenerateError> {
        self.refuse_whole_name_rules(false)?;
        Pattern::new(self.profile, dialect, self.anchored)
    }

    fn refuse_rules_of_a_span(&self) -> Result<(), GenerateError> {
        match self.profile.rulebook().earlier {
            [] => Ok(()),
            _ => self.refuse_whole_name_rules(false).map_err(|_| GenerateError::span_in_json()),
        }
    }

    fn refuse_whole_name_rules(&self, checks_normalization: bool) -> Result<(), GenerateError> {
        let mut rules = self.profile.rules.on_whole_names();
        rules.retain(|rule| !(checks_normalization && rule.starts_with("normalization")));
        match rules.is_empty() || self.syntax_only {
            true => Ok(()),
            false => Err(GenerateError::whole_name_rules(&rules)),
        }
    }
}

impl Profile {
    /// Generates a Rust module that gives the same answers as this profile. For other languages and
    /// more choices, use a [`generator`](Self::generator).
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("rust")?;
    /// let module = profile.generate(identable_profile::Layout::Tries);
    /// assert!(module.source().contains("pub const fn identifier_len"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn generate(&self, layout: Layout) -> Module {
        languages::rust::write(&Model::new(&self.generator().layout(layout), Language::Rust))
    }

    /// Returns a [`Generator`], which writes code or regular expressions that give the same answers as
    /// this profile.
    ///
    /// ```
    /// use identable_profile::{Language, Profile};
    /// let module = Profile::built_in("python")?.generator().module(Language::Python)?;
    /// assert!(module.source().contains("def is_identifier(text: str) -> bool:"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn generator(&self) -> Generator<'_> {
        Generator {
            profile: self,
            layout: Layout::default(),
            name: None,
            package: None,
            prefix: None,
            syntax_only: false,
            anchored: false,
        }
    }
}
