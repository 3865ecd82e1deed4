//! A profile's syntax as the rules of a lexer generator, which finds the longest match by itself.

use identable_generator::CodePointSet;

use super::{
    Model,
    expression::{Expression, Notation},
};
use crate::generate::{
    error::{GenerateError, Result},
    text::filled,
};

/// One character or string of a set.
pub struct Fragment {
    pub name: String,
    /// In filled lines.
    pub body: String,
}

pub struct Grammar {
    /// An identifier, in terms of the fragments.
    pub identifier: String,
    /// An empty set has none, since neither ANTLR nor re2c can write one.
    pub fragments: Vec<Fragment>,
}

impl Grammar {
    /// `name` makes a fragment's name from its set's, and `chars` writes a class.
    pub fn new(
        model: &Model<'_>,
        name: impl Fn(&str) -> String,
        chars: fn(&CodePointSet) -> String,
    ) -> Result<Self> {
        let syntax = &model.syntax;
        if syntax.start.is_empty() || syntax.needs_continue && syntax.continuing.is_empty() {
            let cause = "the profile has no identifiers, which a grammar cannot say";
            return Err(GenerateError::new(cause, "add to `start` or `continue`"));
        }
        let sets = [
            ("start", &syntax.start),
            ("continue", &syntax.continuing),
            ("medial", &syntax.medial),
        ];
        let mut fragments = Vec::new();
        for (set_name, set) in sets.into_iter().filter(|(_, set)| !set.is_empty()) {
            let body =
                Expression::member(set)?.written(&Notation { chars, open_group: "(", space: " " });
            fragments
                .push(Fragment { name: name(set_name), body: filled("    ", body.split(' ')) });
        }
        let [start, continuing, medial] = sets.map(|(set_name, _)| name(set_name));
        let times = if syntax.needs_continue { '+' } else { '*' };
        let identifier = match (syntax.continuing.is_empty(), syntax.medial.is_empty()) {
            (true, _) => start,
            (false, true) => format!("{start} {continuing}{times}"),
            (false, false) => format!("{start} ({medial}? {continuing}){times}"),
        };
        Ok(Self { identifier, fragments })
    }
}
