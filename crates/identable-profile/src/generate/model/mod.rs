//! What a generated file has to say, in no language.

pub mod array;
pub mod compiled;
pub mod expression;
pub mod filter;
pub mod functions;
pub mod grammar;
mod header;
pub mod lookup;
pub mod packed;
pub mod runs;

use self::{expression::Lookahead, filter::Filter, functions::Map};
use super::{Generator, Language, Layout};
use crate::{Profile, profile::Sets};

pub struct Model<'a> {
    pub profile: &'a Profile,
    pub has_identifier: bool,
    /// The identifier's sets, without surrogates.
    pub syntax: Sets,
    pub maps: Vec<Map<'a>>,
    /// The filter on normalization, if the file checks it from tables of its own.
    pub filter: Option<Filter>,
    pub layout: Layout,
    /// The stem of the file, as the user gave it.
    pub name: Option<&'a str>,
    /// As the user gave it.
    pub package: Option<&'a str>,
    /// As the user gave it.
    pub prefix: Option<&'a str>,
    pub syntax_only: bool,
    /// Where the file does not answer as the profile does.
    pub warnings: Vec<String>,
    pub language: Language,
}

impl<'a> Model<'a> {
    pub fn new(generator: &Generator<'a>, language: Language) -> Self {
        let &Generator { profile, layout, name, package, prefix, syntax_only, .. } = generator;
        let is_grammar = matches!(language, Language::Antlr | Language::Re2c);
        let lookahead = if is_grammar { Lookahead::Lacking } else { Lookahead::Available };
        let mut warnings = warnings(profile, syntax_only, lookahead);
        let maps = Vec::from_iter(profile.maps().map(|(name, map)| Map::new(name, map)));
        if is_grammar && !maps.is_empty() {
            let names = Vec::from_iter(maps.iter().map(|map| map.name)).join(", ");
            warnings.push(format!("A grammar cannot have maps, so these are left out: {names}."));
        }
        let filter = Filter::rule(profile).filter(|_| language.has_own_filter() && !syntax_only);
        Self {
            profile,
            has_identifier: profile.file().has_identifier(),
            syntax: profile.syntax().clone().without_surrogates(),
            maps,
            filter: filter.map(|rule| Filter::new(profile, rule)),
            layout,
            name,
            package,
            prefix,
            syntax_only,
            warnings,
            language,
        }
    }

    pub fn stem(&self) -> &'a str {
        self.name.unwrap_or("ident")
    }

    /// `17.0.0`.
    pub fn version(&self) -> String {
        self.profile.unicode().to_string()
    }

    pub fn has_medial(&self) -> bool {
        !self.syntax.medial.is_empty()
    }

    pub fn has_final(&self) -> bool {
        !self.syntax.last.is_empty()
    }
}

/// Reports whether a token is one Start character, and then all the others that fit.
fn is_plain(syntax: &Sets) -> bool {
    !syntax.has_strings() && !syntax.needs_continue
}

pub fn warnings(profile: &Profile, syntax_only: bool, lookahead: Lookahead) -> Vec<String> {
    let rules = profile.rules.on_whole_names();
    let omitted = (syntax_only && !rules.is_empty())
        .then(|| format!("These rules on a whole name are not checked: {}.", rules.join(", ")));
    let is_blind = lookahead == Lookahead::Lacking && !profile.syntax().reserved.is_empty();
    let blind = is_blind.then_some(
        "This notation cannot look ahead. Where U+FE0E turns an emoji such as U+2615 into an \
         operator, a match takes the emoji, though the identifier ends before it. Whole names are \
         not affected.",
    );
    omitted.into_iter().chain(blind.map(String::from)).collect()
}
