//! Named definitions for re2c, for a lexer to include.

use askama::Template;

use crate::generate::{
    Module,
    error::Result,
    model::{
        Model,
        expression::{fixed_width_escape, short_classes},
        grammar::{Grammar, Style},
    },
    text::Naming,
};

const PREFIX: Naming = Naming {
    what: "the prefix of re2c names",
    reserved: "",
    remedy: "give --prefix a name such as mylang",
};

pub fn write(model: &Model<'_>) -> Result<Module> {
    let prefix = PREFIX.prefix(model.prefix, model.stem())?;
    let style = Style {
        rule: &|name| format!("{prefix}_{name}"),
        part: &|token, set| match token {
            "identifier" => format!("{prefix}_{set}"),
            _ => format!("{prefix}_{token}_{set}"),
        },
        chars: |set| short_classes(set, fixed_width_escape),
    };
    Ok(Module::new(Definitions { model, grammar: Grammar::new(model, &style)? }, 0))
}

// The header is inside the block, since re2c copies what is outside to its output.
#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
/*!re2c
{{ model.header("//") }}
{%- for fragment in grammar.fragments %}

{{ fragment.name }} =
{{ fragment.body }};
{%- endfor %}
{%- for token in grammar.tokens %}

{{ token.name }} = {{ token.body }};
{%- endfor %}
*/
"#
)]
struct Definitions<'a> {
    model: &'a Model<'a>,
    grammar: Grammar,
}
