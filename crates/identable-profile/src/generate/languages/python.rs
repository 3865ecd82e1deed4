//! A Python module. A loop in Python is slow, so `re` finds the end of an identifier.

use askama::Template;
use identable_core::PLANE;
use identable_generator::CodePointSet;

use crate::{
    generate::{
        Layout, Module,
        error::Result,
        model::{
            Model,
            array::Array,
            expression::{Expression, Lookahead, Notation, Times, class, fixed_width_escape},
            filter::Filter,
            functions::Reading,
            runs::Table,
        },
    },
    profile::Sets,
};

const WIDTH: usize = 79;

pub fn write(model: &Model<'_>) -> Result<Module> {
    let identifier = model.has_identifier.then_some(("identifier", &model.syntax));
    let tokens = model.profile.tokens().map(|(name, token)| (name, &token.sets));
    let patterns =
        identifier.into_iter().chain(tokens).map(|(name, sets)| Ok((name, pattern(sets)?)));
    let patterns: Vec<_> = patterns.collect::<Result<_>>()?;
    let flags = model.has_identifier.then(|| model.flags().runs).into_iter().flat_map(|flags| {
        [
            Array::new("starts", "Where each run of code points starts.", flags.starts),
            Array::new("flags", "The flags of each run.", flags.values),
        ]
    });
    let arrays = |Table { name, doc, runs, .. }| {
        [runs.starts, runs.values].map(|values| Array::new(&name, &doc, values))
    };
    let (flags, tables) =
        (Vec::from_iter(flags), Vec::from_iter(model.tables(&[]).into_iter().map(arrays)));
    let bytes = patterns.iter().map(|(_, pattern)| pattern.len()).sum::<usize>()
        + flags.iter().chain(tables.iter().flatten()).map(Array::bytes).sum::<usize>();
    Ok(Module::new(Script { model, patterns, flags, tables }, bytes))
}

fn pattern(sets: &Sets) -> Result<String> {
    let chars = |set: &CodePointSet| class(set.ranges(), fixed_width_escape);
    let expression = Expression::sequence(Expression::token(sets, Lookahead::Available)?);
    Ok(with_planes_apart(expression).written(&Notation { chars, open_group: "(?:", space: "" }))
}

/// `re` looks a character up in the first plane of a class, and then tries each later range in turn.
/// So each identifier would end with hundreds of comparisons.
fn with_planes_apart(expression: Expression) -> Expression {
    let first_plane = CodePointSet::from_iter([0..=PLANE - 1]);
    let halves = |set: &CodePointSet| {
        let guard = Expression::Chars(CodePointSet::from_iter([PLANE..=char::MAX.into()]));
        let later = Expression::sequence([guard.required(), Expression::Chars(set - &first_plane)]);
        (Expression::Chars(set & &first_plane), later)
    };
    let each = |items: Vec<_>| items.into_iter().map(with_planes_apart);
    match expression {
        Expression::Chars(set) if (&set - &first_plane).ranges().count() > 8 => {
            Expression::choice(<[_; 2]>::from(halves(&set)))
        }
        Expression::Sequence(items) => Expression::sequence(each(items)),
        Expression::Choice(items) => Expression::choice(each(items)),
        Expression::Repeat(item, times) => match (*item, times) {
            (Expression::Chars(set), Times::Any) => {
                let (first, later) = halves(&set);
                let run = first.repeated(Times::Any);
                let after = Expression::sequence([later, run.clone()]).repeated(Times::Any);
                // It costs time even to enter the loop, and most words have ended by now.
                let after = match after == Expression::EMPTY {
                    true => after,
                    false => Expression::choice([Expression::End, after]),
                };
                Expression::sequence([run, after])
            }
            (item @ Expression::Chars(_), Times::AtLeastOnce) => {
                with_planes_apart(Expression::sequence([item.clone(), item.repeated(Times::Any)]))
            }
            (item, _) => with_planes_apart(item).repeated(times),
        },
        other => other,
    }
}

impl Script<'_> {
    fn header(&self) -> String {
        let excused = |line: &str| match line.len() {
            ..=WIDTH => line.into(),
            _ => format!("{line}  # noqa: E501"),
        };
        Vec::from_iter(self.model.header("#").lines().map(excused)).join("\n")
    }

    fn bisects(&self) -> bool {
        !self.tables.is_empty() || self.model.has_identifier && self.model.layout != Layout::Tries
    }
}

/// The name of the compiled pattern of a token.
fn constant(token: &str) -> String {
    if token == "identifier" {
        "_IDENTIFIER".into()
    } else {
        format!("_{}_TOKEN", token.to_uppercase())
    }
}

/// A pattern in raw strings, cut before an escape.
fn pattern_lines(mut rest: &str) -> String {
    let mut lines = Vec::new();
    while !rest.is_empty() {
        let room = WIDTH - r#"    r"""#.len();
        let cut = rest.get(1..=room).map(|line| line.rfind('\\').map_or(room, |at| at + 1));
        let (line, after) = rest.split_at(cut.unwrap_or(rest.len()));
        lines.push(format!("    r\"{line}\""));
        rest = after;
    }
    lines.join("\n")
}

#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
{{ header() }}

"""Says what {% if model.has_identifier %}an identifier{% else %}a character{% endif %} is, whatever the interpreter's Unicode version."""
{%- if !patterns.is_empty() %}

import re
{%- endif %}
{%- if bisects() %}
{%- if patterns.is_empty() %}
{% endif %}
from bisect import bisect_right
{%- endif %}

UNICODE_VERSION = "{{ model.version() }}"
"""The Unicode release that this module is pinned to."""
{%- for role in model.roles() %}


def is_{{ role.name }}(char: str) -> bool:
    """Report whether a character may {{ role.doc }}."""
{%- if model.layout == Layout::Tries %}
    return _TABLE[ord(char)] & {{ role.flag }} != 0
{%- else %}
    return _FLAGS[bisect_right(_STARTS, ord(char)) - 1] & {{ role.flag }} != 0
{%- endif %}
{%- endfor %}
{%- if let Some(filter) = model.filter %}


def is_identifier(text: str) -> bool:
    """Report whether a text is an identifier, and in {{ filter.form }}."""
    if _IDENTIFIER.fullmatch(text) is None:
        return False
    if text.isascii():
        return True
    {% if filter.maybes > 0 %}starter = {% endif %}last = 0
    for char in text:
        c = ord(char)
        kind = 0 if c < {{ "{:#X}"|format(filter.first) }} else _find(_FILTER_KIND, c)
        order = kind and _find(_FILTER_ORDER, kind)
        if order == {{ Filter::NEVER }} or 0 < order < last:
            return False
{%- if filter.maybes > 0 %}
        if 0 < kind <= {{ filter.maybes }} and (last == 0 or last < order):
            base = _find(_FILTER_BASE, starter)
            if _find(_FILTER_JOIN, base * {{ filter.maybes }} + kind):
                return False
        if order == 0:
            starter = c
{%- endif %}
        last = order
    return True
{%- else if model.has_identifier %}


def is_identifier(text: str) -> bool:
    """Report whether a text is an identifier."""
    return _IDENTIFIER.fullmatch(text) is not None
{%- endif %}
{%- for (name, _) in patterns %}


def {{ name }}_end(text: str, pos: int = 0) -> int:
{%- if name.len() > 10 %}
    """Return the end of this token at `pos`, or `pos` if there is none."""
{%- else %}
    """Return the end of the {{ name }} at `pos`, or `pos` if there is none."""
{%- endif %}
    match = {{ self::constant(name) }}.match(text, pos)
    return match.end() if match else pos
{%- endfor %}
{%- for name in model.sets() %}


def is_{{ name }}(char: str) -> bool:
    """Report whether a character is in the set {{ name }}."""
    return _find(_{{ name|upper }}_SET, ord(char)) != 0
{%- endfor %}
{%- for map in model.maps %}


def {{ map.name }}(char: str) -> {% if let Reading::Digit = map.reading %}"int | None"{% else %}str{% endif %}:
    """Return {{ map.doc("`char`", "None") }}."""
    number = _find(_{{ map.name|upper }}_MAP, ord(char))
{%- match map.reading %}
{%- when Reading::Offset(_) %}
    return chr(ord(char) + _{{ map.name|upper }}_OFFSETS[number])
{%- when Reading::Ascii %}
    return chr(number) if number else char
{%- when Reading::Digit %}
    return number - 1 if number else None
{%- when Reading::Enumerated(_) %}
    return _{{ map.name|upper }}_NAMES[number]
{%- endmatch %}
{%- endfor %}
{%- if !tables.is_empty() %}


def _find(table: "tuple[tuple[int, ...], ...]", key: int) -> int:
    """Look in a table, which has where each run starts and then its value."""
    return table[1][bisect_right(table[0], key) - 1]
{%- endif %}


# fmt: off
{%- for (name, pattern) in patterns %}
{{ self::constant(name) }} = re.compile(
{{ self::pattern_lines(pattern) }}
)
{%- endfor %}
{%- for array in flags %}

# {{ array.doc }}
_{{ array.name|upper }} = (
{{ array.lines("    ") }}
)
{%- endfor %}
{%- for [starts, values] in tables %}

# {{ starts.doc }}.
_{{ starts.name|upper }} = ((
{{ starts.lines("    ") }}
), (
{{ values.lines("    ") }}
))
{%- endfor %}
{%- for map in model.maps %}
{%- match map.reading %}
{%- when Reading::Offset(_) %}

_{{ map.name|upper }}_OFFSETS = (
{{ map.offsets("    ", 79) }}
)
{%- when Reading::Enumerated(_) %}

_{{ map.name|upper }}_NAMES = (
{{ map.short_names("    ") }}
)
{%- else %}
{%- endmatch %}
{%- endfor %}
# fmt: on
{%- if model.has_identifier && model.layout == Layout::Tries %}

# The flags of each code point.
_TABLE = b"".join(
    bytes([_FLAGS[run]]) * (_STARTS[run + 1] - _STARTS[run])
    for run in range(len(_STARTS) - 1)
)
{%- endif %}
"#
)]
struct Script<'a> {
    model: &'a Model<'a>,
    /// The name and the pattern of each token, the identifier first.
    patterns: Vec<(&'a str, String)>,
    flags: Vec<Array>,
    /// The starts and the values of each other table's runs.
    tables: Vec<[Array; 2]>,
}
