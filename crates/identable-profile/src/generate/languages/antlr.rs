//! An ANTLR 4 lexer grammar, for another to import.

use askama::Template;

use crate::generate::{
    Module,
    error::Result,
    model::{
        Model,
        expression::{braced_escape, short_classes},
        grammar::{Grammar, Style},
    },
    text::Naming,
};

const NAME: Naming = Naming {
    what: "an ANTLR grammar",
    reserved: "catch finally fragment grammar import lexer locals mode parser private protected \
               public returns throws",
    remedy: "rename the file",
};

const RULE: Naming = Naming {
    what: "an ANTLR rule",
    reserved: "DEFAULT_MODE DEFAULT_TOKEN_CHANNEL EOF HIDDEN MAX_CHAR_VALUE MIN_CHAR_VALUE MORE SKIP",
    remedy: "rename the set or the token",
};

pub fn write(model: &Model<'_>) -> Result<Module> {
    let style = Style {
        rule: &str::to_uppercase,
        part: &|token, set| format!("{token}_{set}").to_uppercase(),
        chars: |set| short_classes(set, braced_escape),
    };
    let grammar = Grammar::new(model, &style)?;
    grammar.names().try_for_each(|name| RULE.check(name).map(drop))?;
    Ok(Module::new(Lexer { model, name: NAME.check(model.stem())?, grammar }, 0))
}

#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
{{ model.header("//") }}

lexer grammar {{ name }};
{%- for token in grammar.tokens %}

{{ token.name }}: {{ token.body }};
{%- endfor %}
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
