//! What a generated file has to say, in no language.

pub mod automaton;
pub mod expression;
pub mod grammar;
mod header;
pub mod packed;
pub mod runs;
pub mod tables;

use identable_generator::CodePointSet;

use self::{automaton::Automaton, expression::Lookahead};
use super::{Generator, Language, Layout, error::Result};
use crate::{Profile, profile::Sets};

pub struct Model<'a> {
    pub profile: &'a Profile,
    /// The profile's, without surrogates.
    pub syntax: Sets,
    pub layout: Layout,
    /// The stem of the file, as the user gave it.
    pub name: Option<&'a str>,
    /// As the user gave it.
    pub package: Option<&'a str>,
    pub syntax_only: bool,
    /// Where the file does not answer as the profile does.
    pub warnings: Vec<String>,
    language: Language,
}

impl<'a> Model<'a> {
    pub fn new(generator: &Generator<'a>, language: Language) -> Self {
        let &Generator { profile, layout, name, package, syntax_only } = generator;
        let lookahead = match language {
            Language::Antlr | Language::Re2c => Lookahead::Lacking,
            _ => Lookahead::Available,
        };
        let warnings = warnings(profile, syntax_only, lookahead);
        let syntax = without_surrogates(profile.syntax());
        Self { profile, syntax, layout, name, package, syntax_only, warnings, language }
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

    /// What finds the end of an identifier, unless the sets' characters alone do.
    pub fn automaton(&self) -> Result<Option<Automaton>> {
        (!is_plain(&self.syntax)).then(|| Automaton::new(&self.syntax)).transpose()
    }
}

/// Reports whether an identifier is one Start character, and then all the others that fit.
fn is_plain(syntax: &Sets) -> bool {
    !syntax.has_strings() && !syntax.needs_continue
}

/// A complement has them, and the strings of JavaScript, Java and Python can, but no identifier may.
pub fn without_surrogates(syntax: &Sets) -> Sets {
    let (mut syntax, surrogates) = (syntax.clone(), CodePointSet::from_iter([0xD800..=0xDFFF]));
    for set in [&mut syntax.start, &mut syntax.continuing, &mut syntax.medial] {
        set.code_points = &set.code_points - &surrogates;
    }
    syntax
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
