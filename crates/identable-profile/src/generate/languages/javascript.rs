//! A module in JavaScript or TypeScript.

use askama::Template;

use crate::generate::{
    Language, Module,
    error::Result,
    model::{
        Model,
        filter::Filter,
        functions::{Map, Reading, Scanner},
        packed::Packed,
    },
    text::{camel_case, filled, title_case},
};

pub fn write(model: &Model<'_>) -> Result<Module> {
    let scanners = model.scanners()?;
    let tables = &Packed::all(model, &scanners);
    let export = if model.language == Language::CommonJs { "" } else { "export " };
    let has_types = model.language == Language::TypeScript;
    Ok(Module::new(Script { model, export, has_types, tables, scanners }, Packed::bytes(tables)))
}

impl Script<'_> {
    /// The same as [`declare`](Self::declare) for a public function, given what follows `function`.
    fn public(&self, doc: &str, signature: &str) -> String {
        self.declare(doc, &format!("{}function {signature}", self.export))
    }

    fn of_map(&self, map: &Map<'_>) -> String {
        let result = match map.reading {
            Reading::Enumerated(_) if self.has_types => title_case(map.name),
            Reading::Enumerated(_) => "string".into(),
            _ => "number".into(),
        };
        let doc = format!("Returns {}.", map.doc("`c`", "-1"));
        self.public(&doc, &format!("{}(c: number): {result}", camel_case(map.name)))
    }

    fn of_token(&self, name: &str) -> String {
        let doc = format!(
            "Returns the index at which the {name} that starts at `from` ends, or\n\
             `from` if none starts there. A lone surrogate ends {}.",
            if name == "identifier" { "an identifier" } else { "one" },
        );
        self.public(&doc, &format!("{}End(text: string, from = 0): number", camel_case(name)))
    }

    /// Every public name, in filled lines.
    fn exports(&self) -> String {
        let model = self.model;
        let tests = model.roles().into_iter().map(|role| role.name).chain(model.sets());
        let identifier = model.has_identifier.then_some("identifier");
        let tokens = identifier.into_iter().chain(model.profile.tokens().map(|(name, _)| name));
        let functions = (tests.chain(identifier).map(|name| format!("is_{name}")))
            .chain(model.maps.iter().map(|map| map.name.into()))
            .chain(tokens.map(|name| format!("{name}_end")));
        let names =
            ["UNICODE_VERSION".into()].into_iter().chain(functions.map(|it| camel_case(&it)));
        filled("  ", names.map(|name| name + ","))
    }

    /// The comment and the head of a function, from its `signature` in TypeScript.
    fn declare(&self, doc: &str, signature: &str) -> String {
        let mut lines = Vec::from_iter(doc.lines().map(String::from));
        let mut head = signature.to_owned();
        if !self.has_types {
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
{%- if export.is_empty() %}

"use strict";
{%- endif %}

/** The Unicode release that this module is pinned to. */
{{ export }}const UNICODE_VERSION = "{{ model.version() }}";
{%- for role in model.roles() %}
{%- if loop.first %}
{% endif %}
const {{ role.name|upper }} = {{ role.flag }};
{%- endfor %}
{%- for table in tables %}

/** {{ table.doc }}. */
// prettier-ignore
const {{ self::camel_case(table.name) }} = unpack({{ table.radix }}, {{ table.direct }}, [
{{ table.lines("  ", 80) }}
]);
{%- endfor %}
{%- for role in model.roles() %}
{%- let doc = format!("Reports whether a code point may {}.", role.doc) %}
{%- let head = format!("is{}(codePoint: number): boolean", self::title_case(role.name)) %}

{{ public(doc, head) }} {
  return (flags(codePoint) & {{ role.name|upper }}) !== 0;
}
{%- endfor %}
{%- if let Some(filter) = model.filter %}
{%- let doc = format!("Reports whether a text is an identifier, and in {}.", filter.form) %}

{{ public(doc, "isIdentifier(text: string): boolean") }} {
  if (text.length === 0 || identifierEnd(text) !== text.length) return false;
{%- if filter.maybes > 0 %}
  let starter = 0;
{%- endif %}
  let last = 0;
  for (let at = 0; at < text.length; at++) {
    const c = text.codePointAt(at) ?? 0;
    if (c > 0xffff) at++;
    const kind = c < {{ "{:#x}"|format(filter.first) }} ? 0 : filterKind(c);
    const order = kind === 0 ? 0 : filterOrder(kind);
    if (order === {{ Filter::NEVER }} || (order !== 0 && order < last)) return false;
{%- if filter.maybes > 0 %}
    const isFree = kind !== 0 && kind <= {{ filter.maybes }} && (last === 0 || last < order);
    if (isFree && filterJoin(filterBase(starter) * {{ filter.maybes }} + kind)) return false;
    if (order === 0) starter = c;
{%- endif %}
    last = order;
  }
  return true;
}
{%- else if model.has_identifier %}

{{ public("Reports whether a text is an identifier.", "isIdentifier(text: string): boolean") }} {
  return text.length !== 0 && identifierEnd(text) === text.length;
}
{%- endif %}
{%- if model.has_plain_identifier() %}

{{ of_token("identifier") }} {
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
{%- if model.has_final() %}
  const after = text.codePointAt(end) ?? 0x110000;
  if (end !== from && isFinal(after)) end += after > 0xffff ? 2 : 1;
{%- endif %}
  return end;
}
{%- endif %}
{%- for scanner in scanners %}
{%- let name = self::camel_case(scanner.name) %}

{{ of_token(scanner.name) }} {
  let end = from;
  let at = from;
  let state = 1;
  while (state !== 0) {
    const c = text.codePointAt(at) ?? 0x110000;
    const column = {{ name }}Column(c);
    const next = {{ name }}Step(state * {{ scanner.columns }} + column);
    if (next & 1) end = at;
    state = next >> 1;
    at += c > 0xffff ? 2 : 1;
  }
  return end;
}
{%- endfor %}
{%- for name in model.sets() %}
{%- let doc = format!("Reports whether a code point is in the set {name}.") %}
{%- let head = format!("is{}(codePoint: number): boolean", self::title_case(name)) %}

{{ public(doc, head) }} {
  return {{ self::camel_case(name) }}Set(codePoint) !== 0;
}
{%- endfor %}
{%- for map in model.maps %}
{%- let name = self::camel_case(map.name) %}
{%- match map.reading %}
{%- when Reading::Offset(_) %}

// prettier-ignore
const {{ map.name|upper }}_OFFSETS = [
{{ map.offsets("  ", 80) }}
];

{{ of_map(map) }} {
  return c + ({{ map.name|upper }}_OFFSETS[{{ name }}Map(c)] ?? 0);
}
{%- when Reading::Ascii %}

{{ of_map(map) }} {
  return {{ name }}Map(c) || c;
}
{%- when Reading::Digit %}

{{ of_map(map) }} {
  return {{ name }}Map(c) - 1;
}
{%- when Reading::Enumerated(classes) %}

// prettier-ignore
const {{ map.name|upper }}_NAMES = [
{{ map.short_names("  ") }}
]{% if has_types %} as const{% endif %};
{%- if has_types %}

/** The short name of a value of {{ map.property }}. */
export type {{ self::title_case(map.name) }} = (typeof {{ map.name|upper }}_NAMES)[number];
{%- endif %}

{{ of_map(map) }} {
  return {{ map.name|upper }}_NAMES[{{ name }}Map(c)] ?? "{{ classes[0].short }}";
}
{%- endmatch %}
{%- endfor %}
{%- if !tables.is_empty() %}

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
  return ({% if has_types %}key: number{% else %}/** @type {number} */ key{% endif %}) => {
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
{%- endif %}
{%- if export.is_empty() %}

// prettier-ignore
module.exports = {
{{ exports() }}
};
{%- endif %}
"#
)]
struct Script<'a> {
    model: &'a Model<'a>,
    /// What stands before a public declaration.
    export: &'static str,
    has_types: bool,
    tables: &'a [Packed],
    scanners: Vec<Scanner<'a>>,
}
