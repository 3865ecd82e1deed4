//! The profiles that every output is made from.

use identable_profile::{Language, Layout, Module, Profile, ProfileFile, UnicodeSet};

/// What the built-in profiles lack.
const ODD: [&str; 7] = [
    // A name that would end a comment in each language, sets with surrogates, and an astral Medial.
    r#"name = "coding: rot13 */ \\u000a ??/\r\n\u2028 \"\"\" %{ /*!re2c \\"
       description = '*/ \u000a \'
       start = '[^\p{ASCII}\U0001F595]'
       continue = '[^\-\U0001F595\p{White_Space}]'
       medial = '[\-\U0001F595]'"#,
    // The longest string is not the one to take, one ends in Medial, and two overlap without end.
    r#"start = '[a{ab}{"\\}{*/}]'
       continue = '[{bc}é{c.}{.a}{xx}{xxx}{é\U00010400b}\u0000]'
       medial = '[.]'"#,
    // Joiners are not in Continue yet, so no sequence falls apart into characters.
    "extends = 'emoji'\nunicode = '15.0'\nmedial = '[.]'",
    // A sign alone is no hashtag.
    "extends = 'hashtag'\nunicode = '10.0'\nadd-start = '[{#a}{ab}]'",
    // Too many distinct leaves for an index of bytes, and a header that lists what is kept.
    "start = '\\p{Identifier_Status=Allowed}'\ncontinue = '[]'\nstable-since = '16.0'",
    "extends = 'javascript'\nportable-since = '13.0'\nmedial = '[\\-]'",
    "extends = 'hashtag'\nunicode = '9.0'",
];

/// More than an identifier: Final, named tables, and the filters on normalization that `c` lacks.
const WITH_TABLES: [&str; 7] = [
    "final = '[?.]'\nmedial = '[.]'\n[normalization]\nform = 'NFKC'\nmode = 'filtered'\nexcept = '[\\u0301\\u212B]'",
    "start = '[a{ab}]'\ncontinue = '[\\p{L}\\p{M}{.a}]'\nfinal = '[!#]'\n[normalization]\nform = 'NFD'\nmode = 'filtered'",
    "shape = 'none'\nsets.bit = '[01]'\n[tokens.operator]\nstart = '[\\p{Sm}{::}]'\ncontinue = '\\p{Sm}'\nfinal = '[!]'",
    "shape = 'none'\nsets.nothing = '[]'\nsets.anything = '\\p{Any}'",
    "shape = 'none'\nunicode = '16.0'\nstable-since = '14.0'\nmaps = { order = 'ccc', title = 'stc' }",
    "shape = 'none'",
    include_str!("../../../outputs/tables.toml"),
];

pub struct Case {
    /// A name that every language can have.
    pub name: String,
    pub profile: Profile,
    /// Whether it is one of the many that differ only in their sets.
    is_built_in: bool,
    /// Whether the default layout is enough.
    has_one_layout: bool,
}

/// The built-in profiles of a quick run. The others differ from these only in their sets.
const DISTINCT: [&str; 3] = ["c", "emoji", "username"];

pub fn all(is_quick: bool) -> Vec<Case> {
    let names = ProfileFile::built_in_names().filter(|name| !is_quick || DISTINCT.contains(name));
    let built_in = names.map(|name| (Profile::built_in(name).unwrap(), true));
    let others = ODD.iter().chain(&WITH_TABLES).map(|text| (text.parse().unwrap(), false));
    let profiles = Vec::from_iter(built_in.chain(others));
    // A quick run tries the other layouts only on `c`, and on the last case, which has every kind of table.
    let last = profiles.len() - 1;
    let case = |(at, (profile, is_built_in)): (usize, (Profile, bool))| Case {
        name: format!("case{at}"),
        has_one_layout: is_quick && at != last && profile.file().name() != "c",
        profile,
        is_built_in,
    };
    profiles.into_iter().enumerate().map(case).collect()
}

/// The last few of `all`, which are enough for a language that differs little from another.
pub fn with_tables(all: &[Case]) -> &[Case] {
    &all[all.len() - WITH_TABLES.len()..]
}

impl Case {
    pub fn layouts(&self, language: Language) -> &'static [Layout] {
        let is_compiled = matches!(language, Language::Rust | Language::C | Language::Go);
        match self.profile.file().name() {
            _ if self.has_one_layout => &[Layout::Tries],
            // Python stores named tables in one way.
            _ if language == Language::Python && self.profile.maps().count() > 0 => {
                &[Layout::Tries]
            }
            name if is_compiled && (!self.is_built_in || name == "c") => {
                &[Layout::Tries, Layout::Ranges, Layout::Smallest]
            }
            _ => &[Layout::Tries, Layout::Ranges],
        }
    }

    /// Has the rules on a whole name if `language` can check them with no dependency.
    pub fn module(&self, language: Language, layout: Layout, name: &str) -> Module {
        let generator = self.profile.generator().layout(layout).name(name);
        let whole = generator.module(language).ok().filter(|it| it.dependency().is_none());
        whole.unwrap_or_else(|| generator.syntax_only(true).module(language).unwrap())
    }

    /// The name and the Start set of the case's token, if it has just one. The identifier counts.
    pub fn sole_token(&self) -> Option<(&str, &UnicodeSet)> {
        let tokens = self.profile.tokens().map(|(name, token)| (name, token.start_set()));
        let identifier = ("identifier", self.profile.start_set());
        let all = Vec::from_iter(
            tokens.chain(self.profile.file().has_identifier().then_some(identifier)),
        );
        (all.len() == 1).then(|| all[0])
    }

    /// The length of the token `name` at the start of `text`.
    pub fn measure(&self, name: &str, text: &str) -> usize {
        match self.profile.tokens().find(|&(other, _)| other == name) {
            Some((_, token)) => token.prefix_len(text),
            None => self.profile.identifier_len(text),
        }
    }

    pub fn label(&self) -> String {
        format!("{} ({:?})", self.name, self.profile.file().name())
    }
}
