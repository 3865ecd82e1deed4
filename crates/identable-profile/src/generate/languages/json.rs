//! The sets as JSON, for other people's generators.

use askama::Template;

use crate::{
    UnicodeSet,
    generate::{Module, model::Model, text::filled},
};

pub fn write(model: &Model<'_>) -> Module {
    let syntax = &model.syntax;
    let sets =
        [("start", &syntax.start), ("continue", &syntax.continuing), ("medial", &syntax.medial)];
    let omitted_rules = model.profile.rules.on_whole_names();
    Module::new(Document { model, sets, omitted_rules }, 0)
}

fn ranges(set: &UnicodeSet) -> String {
    list(6, set.ranges().map(|range| format!("[{}, {}]", range.start(), range.end())))
}

/// A list of strings in ASCII, which keeps invisible characters in sight.
fn strings(indent: usize, strings: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let escaped = |unit: u16| match u8::try_from(unit) {
        Ok(byte @ b' '..=b'~') if !b"\"\\".contains(&byte) => char::from(byte).into(),
        _ => format!("\\u{unit:04X}"),
    };
    let quoted =
        |text: &str| format!("\"{}\"", String::from_iter(text.encode_utf16().map(escaped)));
    list(indent, strings.into_iter().map(|text| quoted(text.as_ref())))
}

fn list(indent: usize, items: impl Iterator<Item = String>) -> String {
    let indent = " ".repeat(indent);
    match filled(&indent, items.map(|item| item + ",")).strip_suffix(',') {
        Some(lines) => format!("[\n{lines}\n{}]", &indent[2..]),
        None => "[]".into(),
    }
}

#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
{
  "generated_by": "{{ model.command() }}",
  "license": "Unicode-3.0",
  "profile": "{{ model.profile_name() }}",
  "unicode": "{{ model.version() }}",
  "omitted_rules": {{ self::strings(4, omitted_rules) }},
{%- for (name, set) in sets %}
  "{{ name }}": {
    "ranges": {{ self::ranges(set) }},
    "strings": {{ self::strings(6, set.strings()) }}
  },
{%- endfor %}
  "needs_continue": {{ model.syntax.needs_continue }},
  "ends_before": {{ self::strings(4, model.syntax.reserved.strings()) }}
}
"#
)]
struct Document<'a> {
    model: &'a Model<'a>,
    sets: [(&'static str, &'a UnicodeSet); 3],
    omitted_rules: Vec<String>,
}
