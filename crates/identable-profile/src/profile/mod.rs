//! Profiles: what an identifier is, in one language or registry.

pub(crate) mod automaton;
mod conformance;
mod decode;
mod early;
mod error;
mod evaluate;
mod expressions;
mod file;
mod forms;
mod keys;
mod names;
mod operators;
mod rules;
mod security;
mod sets;
mod span;
mod spellings;
mod tables;
mod token;
mod verdict;

use std::{borrow::Cow, str::FromStr};

use identable::{
    NameIndex, SignUp, Skeleton, Unicode, WhiteSpaceRole,
    internal::{self, Glance},
    policy::{self, Edition, Rulebook, Syntax},
};
use identable_core::JOINERS;
use identable_rules::Flags;

pub(crate) use automaton::Automaton;
pub(crate) use early::is_early;
pub use error::ProfileError;
pub use file::{ProfileFile, restore, snapshot};
pub(crate) use forms::Normalization;
pub(crate) use keys::Mode;
pub(crate) use names::title_case;
pub(crate) use operators::TEXT_PRESENTATION;
pub(crate) use rules::Rules;
pub(crate) use sets::Sets;
pub use token::Token;
pub use verdict::Verdict;

use self::{
    evaluate::Draft,
    span::{Grandfathered, Span},
    tables::{Releases, Tables},
};
use crate::{UnicodeSet, set::Absent};

/// The rules for a valid name, evaluated for one Unicode release.
///
/// Every key in a profile file is optional. Sets of characters use the notation of [`UnicodeSet`].
///
/// ```
/// let profile: identable_profile::Profile = r#"
///     name = "mylang"
///     unicode = "17.0"
///     extends = "rust"                # a built-in; without it, "default"
///     add-start = '[$]'               # `start` and `continue` would replace the sets
///     add-continue = '[$]'
///     medial = '[\-]'
///     exclude-scripts = ["excluded"]  # table 4; also "limited-use", or a script
///     joiners = "in-context"          # or "never", or "anywhere"
///
///     [normalization]
///     form = "NFC"
///     mode = "filtered"               # or "equivalent"
///
///     [security]
///     allowed-only = true
///     except = '[$]'
///     highest-level = "highly-restrictive"
/// "#.parse()?;
///
/// assert!(profile.is_identifier("$größe"));
/// assert!(!profile.is_identifier("p\u{430}ypal")); // CYRILLIC SMALL LETTER A
/// # Ok::<(), identable_profile::ProfileError>(())
/// ```
///
/// The manual's page on profiles, `docs/profiles.md`, describes all the keys.
#[derive(Clone, Debug)]
pub struct Profile {
    pub(crate) file: ProfileFile,
    pub(crate) rules: Rules,
    pub(crate) span: Option<Span>,
    pub(crate) tables: Tables,
    /// `rules`, for the runtime.
    edition: Edition,
    /// The sets of the whole span, for the runtime.
    merged: Syntax,
    flags: Flags,
    /// Whether Continue has every character of a name that the quick check calls a word.
    continues_words: bool,
    warnings: Vec<String>,
}

impl Profile {
    fn evaluate(file: &ProfileFile, unicode: Unicode) -> Result<Self, ProfileError> {
        let absent = if file.unicode().is_none_or(|pinned| pinned == unicode) {
            Absent::IsError
        } else {
            Absent::IsEmpty
        };
        let draft = Draft::of(file, unicode, absent)?;
        let mut rules = draft.finish()?;
        let warnings = Vec::from_iter(draft.closure_warning(&rules));
        let span = Span::of(file, &rules)?;
        if let Some(Span { syntax, .. }) = &span {
            for (_, set) in syntax.named() {
                rules.operators.syntax = &rules.operators.syntax - set;
            }
        }
        let tables = Tables::of(file, &Releases { own: unicode, absent, span: span.as_ref() })?;
        let merged = span.as_ref().map_or(&rules.syntax, |span| &span.syntax).to_syntax();
        let edition = rules.to_edition();
        let words =
            || UnicodeSet::known(r"[\p{Identifier_Type=Recommended}&\p{XID_Continue}]", unicode);
        // The quick check never passes a joiner, so it does not matter whether they continue.
        let continues_words = edition.constraints.is_some()
            && !is_early(unicode)
            && (&words() - &rules.syntax.continuing).chars().all(|c| JOINERS.contains(&c));
        let flags = Flags::of(&edition.syntax);
        Ok(Self {
            file: file.clone(),
            edition,
            merged,
            flags,
            continues_words,
            rules,
            span,
            tables,
            warnings,
        })
    }

    /// Loads the built-in profile `name` for the newest Unicode release.
    ///
    /// The answers can change when an update of this crate adds a release. To pin a release, call
    /// [`ProfileFile::built_in`] and then [`ProfileFile::load_for`], or parse a profile that sets both
    /// `extends` and `unicode`.
    ///
    /// ```
    /// assert!(identable_profile::Profile::built_in("python")?.is_identifier("_größe"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn built_in(name: &str) -> Result<Self, ProfileError> {
        ProfileFile::built_in(name)?.load()
    }

    /// The file that the profile was loaded from.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("go")?;
    /// assert_eq!(profile.file().name(), "go");
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn file(&self) -> &ProfileFile {
        &self.file
    }

    /// The Unicode release that the profile was evaluated for.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "unicode = '15.1'".parse()?;
    /// assert_eq!(profile.unicode(), identable::UNICODE_15_1);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn unicode(&self) -> Unicode {
        self.rules.unicode
    }

    /// Warnings about the profile, as diagnostics that are ready to print. There is a warning if
    /// normalization can turn a valid identifier into an invalid one. The warning lists the characters
    /// that cause this.
    ///
    /// ```
    /// let text = "extends = 'math'\n[normalization]\nform = 'NFKC'\nmode = 'equivalent'";
    /// let profile: identable_profile::Profile = text.parse()?;
    /// assert!(profile.warnings().any(|warning| warning.contains("not closed under NFKC: U+207A")));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        self.warnings.iter().map(String::as_str)
    }

    pub(crate) fn syntax(&self) -> &Sets {
        self.span.as_ref().map_or(&self.rules.syntax, |span| &span.syntax)
    }

    pub(crate) fn rulebook(&self) -> Rulebook<'_> {
        let (span, earlier) = match &self.span {
            Some(span) => (span.kind, &span.editions[..]),
            None => (policy::Span::Stable, &[][..]),
        };
        Rulebook { syntax: &self.merged, own: &self.edition, span, earlier }
    }

    /// What the sets have only for the sake of earlier releases.
    pub(crate) fn grandfathered(&self) -> impl Iterator<Item = &Grandfathered> {
        self.span.iter().flat_map(|span| &span.grandfathered).chain(&self.tables.grandfathered)
    }

    /// The Start set: the characters and strings that may start an identifier.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("rust")?;
    /// assert!(profile.start_set().contains('_'));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn start_set(&self) -> &UnicodeSet {
        &self.syntax().start
    }

    /// The Continue set: the characters and strings that may follow the start of an identifier.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("rust")?;
    /// assert!(profile.continue_set().contains('7'));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn continue_set(&self) -> &UnicodeSet {
        &self.syntax().continuing
    }

    /// The Medial set: the characters and strings that may stand inside an identifier, but only directly
    /// before a member of the Continue set.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("username")?;
    /// assert!(profile.medial_set().chars().eq(['-', '.']));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn medial_set(&self) -> &UnicodeSet {
        &self.syntax().medial
    }

    /// The Final set. One member of this set may end an identifier, as `?` does in Ruby's `empty?`.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "final = '[?!]'".parse()?;
    /// assert!(profile.final_set().contains('?'));
    /// assert_eq!(profile.identifier_len("empty?!"), 6);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn final_set(&self) -> &UnicodeSet {
        &self.syntax().last
    }

    /// The characters that the language uses as syntax, such as `+` (UAX31-R3b). If the profile declares
    /// none, the set is Unicode's Pattern_Syntax without the identifier characters.
    ///
    /// If identifiers accept a syntax character that is an emoji, this set has the text form of that
    /// emoji instead: the character followed by U+FE0E. The text form is left out if identifiers accept
    /// it too.
    ///
    /// ```
    /// let javascript = identable_profile::Profile::built_in("javascript")?;
    /// assert!(javascript.syntax_set().contains('+') && !javascript.syntax_set().contains('$'));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn syntax_set(&self) -> &UnicodeSet {
        &self.rules.operators.syntax
    }

    /// Reports whether `text` is an operator (UAX31-R3c). An operator is a member of
    /// [`syntax_set`](Self::syntax_set), followed by any number of further members and nonspacing marks.
    /// An operator never contains an unassigned code point.
    ///
    /// ```
    /// let emoji = identable_profile::Profile::built_in("emoji")?;
    /// assert!(emoji.is_identifier("☕") && !emoji.is_operator("☕"));
    /// assert!(emoji.is_operator("☕\u{FE0E}")); // the text form
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn is_operator(&self, text: &str) -> bool {
        !text.is_empty() && self.operator_len(text) == text.len()
    }

    /// Returns the length in bytes of the [operator](Self::is_operator) at the start of `text`, or 0 if
    /// there is none. The operator ends before any string that starts an identifier, such as an emoji
    /// sequence.
    ///
    /// ```
    /// assert_eq!(identable_profile::Profile::built_in("javascript")?.operator_len("+=$a"), 2);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn operator_len(&self, text: &str) -> usize {
        self.rules.operators.operator_len(self.unicode(), &self.merged, text)
    }

    /// Returns the kind of white space that `c` is in this profile, if it is white space (UAX31-R3a). A
    /// character that the profile adds to Pattern_White_Space counts as a horizontal space.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("rust")?;
    /// assert_eq!(profile.white_space_role('\n'), Some(identable::WhiteSpaceRole::LineEnd));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn white_space_role(&self, c: char) -> Option<WhiteSpaceRole> {
        let role = self.unicode().white_space_role(c).unwrap_or(WhiteSpaceRole::HorizontalSpace);
        self.rules.white_space.contains(c).then_some(role)
    }

    /// Quotes `text` as [`Unicode::quote_literal`] does, with the profile's syntax and white space.
    ///
    /// ```
    /// assert_eq!(identable_profile::Profile::built_in("javascript")?.quote_literal("$a +b"), r"$a\x{20}\+b");
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn quote_literal(&self, text: &str) -> String {
        let quote = |c: char| {
            let is_hidden = c.is_control()
                || self.rules.white_space.contains(c)
                || self.unicode().is_default_ignorable(c);
            match self.syntax_set().contains(c) || c == '\\' {
                is_syntax if is_hidden || is_syntax && c.is_ascii_alphanumeric() => {
                    format!("\\x{{{:X}}}", u32::from(c))
                }
                true => format!("\\{c}"),
                false => c.into(),
            }
        };
        text.chars().map(quote).collect()
    }

    /// Reports whether `text` is an identifier, by all the rules of the profile.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("c")?;
    /// assert!(profile.is_identifier("\u{E9}") && !profile.is_identifier("e\u{301}")); // must be NFC
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn is_identifier(&self, text: &str) -> bool {
        self.surely_accepts(text) || self.fits(text) && self.rulebook().passes(text)
    }

    /// Checks `text` against all the rules of the profile, and returns the problems that it has.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("username")?;
    /// assert_eq!(profile.check("ann.").problems()[0].rule(), identable::Rule::Medial);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn check(&self, text: &str) -> Verdict {
        match self.surely_accepts(text) {
            true => Verdict { problems: Vec::new(), suggestion: None, grandfathered: None },
            false => self.check_in_full(text),
        }
    }

    fn check_in_full(&self, text: &str) -> Verdict {
        let problems = self.rulebook().problems(text, self.fits(text));
        let own = &self.edition;
        let grandfathered = (self.span.as_ref())
            .filter(|_| problems.is_empty() && !own.accepts(text))
            .and_then(|span| span.passed_by(&self.rules, text))
            .map(|release| (release, own.problems(&own.syntax, text, false)));
        Verdict { suggestion: self.rulebook().suggestion(text, &problems), problems, grandfathered }
    }

    /// Returns everything that a sign-up needs: the problems with `name`, a suggested replacement, the
    /// name's [login](Self::comparison_form) and its [keys](Self::keys).
    ///
    /// ```
    /// let answer = identable_profile::Profile::built_in("username")?.sign_up("Größe");
    /// assert!(answer.is_ok() && answer.login() == "grösse" && !answer.keys().is_empty());
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    #[must_use]
    pub fn sign_up(&self, name: &str) -> SignUp {
        self.rulebook().sign_up(&self.rules.comparison, name, self.fits(name))
    }

    /// Reports whether one pass shows that `text` is fine. If it does not, `text` still may be.
    #[inline]
    fn surely_accepts(&self, text: &str) -> bool {
        match self.edition.glance(text) {
            _ if self.span.as_ref().is_some_and(|span| span.kind != policy::Span::Stable) => false,
            Glance::Doubtful => false,
            Glance::FineWord if self.continues_words && self.flags.surely_starts(text) => true,
            Glance::Fine | Glance::FineWord => self.flags.surely_accepts(text),
        }
    }

    /// Reports whether the sets alone accept `text`.
    fn fits(&self, text: &str) -> bool {
        self.span.is_none() && self.flags.surely_accepts(text) || self.merged.accepts(text)
    }

    /// Returns the length in bytes of the identifier at the start of `text`, or 0 if there is none.
    ///
    /// This method is for lexers, and uses only the profile's sets of characters. An identifier that
    /// breaks another rule is still measured as one token. Call [`check`](Self::check) on the token to
    /// find such problems.
    ///
    /// ```
    /// assert_eq!(identable_profile::Profile::built_in("username")?.identifier_len("ann.lee."), 7);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn identifier_len(&self, text: &str) -> usize {
        self.merged.identifier_len(text)
    }

    /// Finds the identifiers in `text`, each with its byte offset. Identifiers are measured as in
    /// [`identifier_len`](Self::identifier_len). An identifier never starts directly after a Continue
    /// character.
    ///
    /// ```
    /// let rust = identable_profile::Profile::built_in("rust")?;
    /// assert!(rust.identifiers("größe = 0xFF + _n").eq([(0, "größe"), (17, "_n")]));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn identifiers<'a>(&self, text: &'a str) -> impl Iterator<Item = (usize, &'a str)> {
        let mut end = 0;
        text.char_indices().filter_map(move |(start, _)| {
            if start < end || text[..start].ends_with(|c| self.continue_set().contains(c)) {
                return None;
            }
            end = start + self.identifier_len(&text[start..]);
            (end > start).then(|| (start, &text[start..end]))
        })
    }

    /// Finds the hashtags in `text` as [`Unicode::hashtags`] does, for a profile that extends `hashtag`.
    /// A hashtag that breaks any rule of the profile is skipped.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "extends = 'hashtag'\nnative-spellings = true".parse()?;
    /// assert!(profile.hashtags("# #צה״ל!").eq([(2, "#צה״ל")]));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn hashtags<'a>(&self, text: &'a str) -> impl Iterator<Item = (usize, &'a str)> {
        let counts = |hashtag: &str| {
            internal::has_visible_body(self.unicode(), hashtag) && self.is_identifier(hashtag)
        };
        self.identifiers(text).filter(move |(_, hashtag)| counts(hashtag))
    }

    /// Returns the comparison form of `text`: the text after the profile's normalization and case
    /// folding.
    ///
    /// Two identifiers are the same if their comparison forms are equal (UAX31-R4 and R5), so use this
    /// form to look a name up. To find look-alikes, use [`keys`](Self::keys) instead.
    ///
    /// ```
    /// assert_eq!(identable_profile::Profile::built_in("python")?.comparison_form("\u{FB01}le"), "file");
    /// assert_eq!(identable_profile::Profile::built_in("username")?.comparison_form("Straße"), "strasse");
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn comparison_form<'a>(&self, text: &'a str) -> Cow<'a, str> {
        self.rules.comparison.form(text)
    }

    /// The old name of [`comparison_form`](Self::comparison_form).
    #[deprecated(note = "use `comparison_form` for logins, and `keys` to find look-alikes")]
    pub fn key<'a>(&self, text: &'a str) -> Cow<'a, str> {
        self.comparison_form(text)
    }

    /// Returns the keys of `name`. Two names that share a key could be mistaken for each other, so store
    /// all the keys under one unique index.
    ///
    /// The first key is the [skeleton](Unicode::skeleton) of the [comparison
    /// form](Self::comparison_form). A profile that folds case adds the skeletons of the name as it was
    /// typed, in upper case and in title case.
    ///
    /// ```
    /// let username = identable_profile::Profile::built_in("username")?;
    /// let clash = |a, b| username.keys(a).iter().any(|key| username.keys(b).contains(key));
    /// assert!(clash("admin", "ADMlN") && !clash("mail", "mall"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    ///
    /// Unicode 5.2 has no data on look-alikes, so under that release only different spellings of the same
    /// name share a key.
    #[must_use]
    pub fn keys(&self, name: &str) -> Vec<Skeleton> {
        self.rules.comparison.keys(name)
    }

    /// Makes an empty index in which two names clash when they share one of their [`keys`](Self::keys).
    ///
    /// ```
    /// let mut names = identable_profile::Profile::built_in("username")?.name_index();
    /// names.insert("Noel");
    /// assert_eq!(names.confusable_with("NoeI"), ["Noel"]);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn name_index(&self) -> NameIndex {
        internal::name_index(self.rules.comparison.clone())
    }

    /// Returns a conformance statement in Markdown, for the specification of a language that uses this
    /// profile. The statement says which requirements of UAX #31 the profile meets (UAX31-C1 and C2).
    ///
    /// ```
    /// let statement = identable_profile::Profile::built_in("c")?.conformance_statement();
    /// assert!(statement.contains("UAX31-R6"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn conformance_statement(&self) -> String {
        conformance::statement(self)
    }
}

impl FromStr for Profile {
    type Err = ProfileError;

    /// Loads the text of a profile file.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        ProfileFile::parse("profile.toml", text)?.load()
    }
}
