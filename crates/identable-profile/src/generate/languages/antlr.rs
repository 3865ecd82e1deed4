//! An ANTLR 4 lexer grammar, for another to import.

use askama::Template;

use crate::generate::{
    Module,
    error::Result,
    model::{
        Model,
        expression::{braced_escape, short_classes},
        grammar::Grammar,
    },
    text::Naming,
};

const NAME: Naming = Naming {
    what: "an ANTLR grammar",
    reserved: "catch finally fragment grammar import lexer locals mode parser private protected \
               public returns throws",
    remedy: "rename the file",
};

pub fn write(model: &Model<'_>) -> Result<Module> {
    let fragment = |set: &str| format!("IDENTIFIER_{}", set.to_uppercase());
    let grammar = Grammar::new(model, fragment, |set| short_classes(set, braced_escape))?;
    Ok(Module::new(Lexer { model, name: NAME.check(model.stem())?, grammar }, 0))
}

#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
{{ model.header("//") }}

lexer grammar {{ name }};

IDENTIFIER: {{ grammar.identifier }};
{%- for fragment in grammar.fragments %}

fragment {{ fragment.name }}:
{{ fragment.body }};
{%- endfor %}
"#
)]
struct Lexer<'a> {
    model: &'a Model<'a>,
    name: &'a str,
    grammar: Grammar,
}
