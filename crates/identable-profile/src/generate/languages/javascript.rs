//! An ES module, in JavaScript or TypeScript.

use askama::Template;

use crate::generate::{
    Module,
    error::Result,
    model::{Model, automaton::Automaton, packed::Packed},
    text::title_case,
};

/// Where a module has its types.
#[derive(Clone, Copy, PartialEq)]
pub enum Types {
    Inline,
    InComments,
}

pub fn write(model: &Model<'_>, types: Types) -> Result<Module> {
    let automaton = model.automaton()?;
    let tables = &Packed::all(model, automaton.as_ref());
    Ok(Module::new(Script { model, types, tables, automaton }, Packed::bytes(tables)))
}

impl Script<'_> {
    /// The comment and the head of a function, from its `signature` in TypeScript.
    fn declare(&self, doc: &str, signature: &str) -> String {
        let mut lines = Vec::from_iter(doc.lines().map(String::from));
        let mut head = signature.to_owned();
        if self.types == Types::InComments {
            let (name, rest) = signature.split_once('(').unwrap_or_default();
            let (parameters, result) = rest.rsplit_once(')').unwrap_or_default();
            let mut names = Vec::new();
            for parameter in parameters.split(", ") {
                let (name, kind) = parameter.split_once(": ").unwrap_or((parameter, ""));
                lines.extend((!kind.is_empty()).then(|| format!("@param {{{kind}}} {name}")));
                names.push(name);
            }
            lines.extend(result.strip_prefix(": ").map(|kind| format!("@returns {{{kind}}}")));
            head = format!("{name}({})", names.join(", "));
        }
        match &lines[..] {
            [line] => format!("/** {line} */\n{head}"),
            _ => format!("/**\n * {}\n */\n{head}", lines.join("\n * ")),
        }
    }
}

#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
{{ model.header("//") }}

/** The Unicode release that this module is pinned to. */
export const UNICODE_VERSION = "{{ model.version() }}";
{% for set in model.sets() %}
const {{ set.name|upper }} = {{ set.flag }};
{%- endfor %}
{%- for table in tables %}

/** {{ table.doc }} */
// prettier-ignore
const {{ table.name }} = unpack({{ table.radix }}, {{ table.direct }}, [
{{ table.lines("  ", 80) }}
]);
{%- endfor %}
{%- for set in model.sets() %}
{%- let doc = format!("Reports whether a code point may {}.", set.doc) %}
{%- let head = format!("export function is{}(codePoint: number): boolean", self::title_case(set.name)) %}

{{ declare(doc, head) }} {
  return (flags(codePoint) & {{ set.name|upper }}) !== 0;
}
{%- endfor %}

{{ declare("Reports whether a text is an identifier.", "export function isIdentifier(text: string): boolean") }} {
  return text.length !== 0 && identifierEnd(text) === text.length;
}

{{ declare(
    "Returns the index at which the identifier that starts at `from` ends, or\n`from` if none starts there. A lone surrogate ends an identifier.",
    "export function identifierEnd(text: string, from = 0): number",
) }} {
{%- if let Some(automaton) = automaton %}
  let end = from;
  let at = from;
  let state = 1;
  while (state !== 0) {
    const c = text.codePointAt(at) ?? 0x110000;
    const next = step(state * {{ automaton.columns.len() }} + column(c));
    if (next & 1) end = at;
    state = next >> 1;
    at += c > 0xffff ? 2 : 1;
  }
  return end;
{%- else %}
  let end = from;
  let at = from;
  let wanted = START;
  while (at < text.length) {
    const unit = text.charCodeAt(at);
    const c = unit < 0xd800 ? unit : (text.codePointAt(at) ?? 0x110000);
    const found = flags(c) & wanted;
    if (found === 0) break;
    at += c > 0xffff ? 2 : 1;
{%- if model.has_medial() %}
    if (found !== MEDIAL) end = at;
    wanted = found === MEDIAL ? CONTINUE : CONTINUE | MEDIAL;
{%- else %}
    end = at;
    wanted = CONTINUE;
{%- endif %}
  }
  return end;
{%- endif %}
}

{{ declare(
    "Unpacks runs of equal values, each written as `length * radix + value`, into\na function. It has the first `size` values at hand, and searches for others.",
    "function unpack(radix: number, size: number, lines: string[])",
) }} {
  const direct = new Uint{% if Packed::are_wide(tables) %}16{% else %}8{% endif %}Array(size);
  const starts = [0];
  const values = [0];
  let start = 0;
  let number = 0;
  for (const digit of lines.join("")) {
    const code = digit.charCodeAt(0);
    if (code >= 93) {
      number = number * 32 + code - 93;
      continue;
    }
    number = number * 52 + code - 40;
    const end = start + Math.floor(number / radix);
    direct.fill(number % radix, start, end);
    starts.push(start);
    values.push(number % radix);
    start = end;
    number = 0;
  }
  starts.push(start);
  values.push(0);
  return ({% if types == Types::Inline %}key: number{% else %}/** @type {number} */ key{% endif %}) => {
    if (key < size) return direct[key] ?? 0;
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (key < (starts[middle] ?? 0)) high = middle;
      else low = middle;
    }
    return values[low] ?? 0;
  };
}
"#
)]
struct Script<'a> {
    model: &'a Model<'a>,
    types: Types,
    tables: &'a [Packed],
    automaton: Option<Automaton>,
}
