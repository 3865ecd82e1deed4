//! A profile's tokens as the rules of a lexer generator, which finds the longest match by itself.

use identable_generator::CodePointSet;

use super::{
    Model,
    expression::{Expression, Notation},
};
use crate::{
    UnicodeSet,
    generate::{
        error::{GenerateError, Result},
        text::filled,
    },
    profile::Sets,
};

pub struct Rule {
    pub name: String,
    pub body: String,
}

#[derive(Default)]
pub struct Grammar {
    /// The identifier and the other tokens, in terms of the fragments.
    pub tokens: Vec<Rule>,
    /// Each is one character or string of a set, in filled lines. An empty set has none, since neither
    /// ANTLR nor re2c can write one.
    pub fragments: Vec<Rule>,
}

/// How a grammar names its rules and writes its classes.
pub struct Style<'a> {
    /// From the name of a token or a named set.
    pub rule: &'a dyn Fn(&str) -> String,
    /// From the name of a token and that of one of its sets.
    pub part: &'a dyn Fn(&str, &str) -> String,
    pub chars: fn(&CodePointSet) -> String,
}

impl Grammar {
    pub fn new(model: &Model<'_>, style: &Style<'_>) -> Result<Self> {
        let mut grammar = Self::default();
        let identifier = model.has_identifier.then_some(("identifier", &model.syntax));
        let tokens = model.profile.tokens().map(|(name, token)| (name, &token.sets));
        for (name, sets) in identifier.into_iter().chain(tokens) {
            grammar.add_token(name, sets, style)?;
        }
        for (name, set) in model.profile.sets() {
            let set = Some(set.without_surrogates()).filter(|set| !set.is_empty());
            grammar.add_fragment(
                (style.rule)(name),
                &set.ok_or_else(|| matches_nothing(name))?,
                style,
            )?;
        }
        let mut names = Vec::from_iter(grammar.names());
        names.sort_unstable();
        match names.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => Err(GenerateError::new(
                format!("two rules of the grammar would be called {}", pair[0]),
                "rename a set or a token",
            )),
            None => Ok(grammar),
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.tokens.iter().chain(&self.fragments).map(|rule| rule.name.as_str())
    }

    fn add_token(&mut self, name: &str, sets: &Sets, style: &Style<'_>) -> Result<()> {
        if sets.start.is_empty() || sets.needs_continue && sets.continuing.is_empty() {
            return Err(matches_nothing(name));
        }
        for (part, set) in sets.named().into_iter().filter(|(_, set)| !set.is_empty()) {
            self.add_fragment((style.part)(name, part), set, style)?;
        }
        let [start, continuing, medial, last] =
            sets.named().map(|(part, _)| (style.part)(name, part));
        let times = if sets.needs_continue { '+' } else { '*' };
        let body = match (sets.continuing.is_empty(), sets.medial.is_empty()) {
            (true, _) => start,
            (false, true) => format!("{start} {continuing}{times}"),
            (false, false) => format!("{start} ({medial}? {continuing}){times}"),
        };
        let body = if sets.last.is_empty() { body } else { format!("{body} {last}?") };
        self.tokens.push(Rule { name: (style.rule)(name), body });
        Ok(())
    }

    fn add_fragment(&mut self, name: String, set: &UnicodeSet, style: &Style<'_>) -> Result<()> {
        let notation = Notation { chars: style.chars, open_group: "(", space: " " };
        let body = filled("    ", Expression::member(set)?.written(&notation).split(' '));
        self.fragments.push(Rule { name, body });
        Ok(())
    }
}

fn matches_nothing(name: &str) -> GenerateError {
    let cause =
        format!("the profile has no {name}, and a grammar cannot have a rule that matches nothing");
    GenerateError::new(cause, "add characters to it")
}
