//! Named definitions for re2c, for a lexer to include.

use askama::Template;

use crate::generate::{
    Module,
    error::Result,
    model::{
        Model,
        expression::{fixed_width_escape, short_classes},
        grammar::Grammar,
    },
    text::Naming,
};

const PREFIX: Naming =
    Naming { what: "the prefix of re2c names", reserved: "", remedy: "rename the file" };

pub fn write(model: &Model<'_>) -> Result<Module> {
    let prefix = &PREFIX.adapt(model.stem())?;
    let definition = |set: &str| format!("{prefix}_{set}");
    let grammar = Grammar::new(model, definition, |set| short_classes(set, fixed_width_escape))?;
    Ok(Module::new(Definitions { model, prefix, grammar }, 0))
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

{{ prefix }}_identifier = {{ grammar.identifier }};
*/
"#
)]
struct Definitions<'a> {
    model: &'a Model<'a>,
    prefix: &'a str,
    grammar: Grammar,
}
