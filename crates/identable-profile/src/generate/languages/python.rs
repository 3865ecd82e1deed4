//! A Python module. A loop in Python is slow, so `re` finds the end of an identifier.

use askama::Template;
use identable_core::PLANE;
use identable_generator::CodePointSet;

use crate::generate::{
    Dialect, Layout, Module,
    error::Result,
    model::{
        Model,
        expression::{Expression, Lookahead, Times},
        tables::Array,
    },
};

const WIDTH: usize = 79;

pub fn write(model: &Model<'_>) -> Result<Module> {
    let expression = Expression::identifier(&model.syntax, Lookahead::Available)?;
    let pattern = Dialect::Python.write(&with_planes_apart(expression));
    let flags = model.flags();
    let arrays = [
        Array::new("starts", "Where each run of code points starts.", flags.starts),
        Array::new("flags", "The flags of each run.", flags.values),
    ];
    let bytes = pattern.len() + arrays.iter().map(Array::bytes).sum::<usize>();
    Ok(Module::new(Script { model, pattern, arrays }, bytes))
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

    /// The pattern in raw strings, cut before an escape.
    fn pattern_lines(&self) -> String {
        let (mut lines, mut rest) = (Vec::new(), &self.pattern[..]);
        while !rest.is_empty() {
            let room = WIDTH - r#"    r"""#.len();
            let cut = rest.get(1..=room).map(|line| line.rfind('\\').map_or(room, |at| at + 1));
            let (line, after) = rest.split_at(cut.unwrap_or(rest.len()));
            lines.push(format!("    r\"{line}\""));
            rest = after;
        }
        lines.join("\n")
    }
}

#[derive(Template)]
#[template(
    ext = "txt",
    source = r#"
{{ header() }}

"""Says what an identifier is, whatever the interpreter's Unicode version."""

import re
{%- if model.layout == Layout::Ranges %}
from bisect import bisect_right
{%- endif %}

UNICODE_VERSION = "{{ model.version() }}"
"""The Unicode release that this module is pinned to."""
{%- for set in model.sets() %}


def is_{{ set.name }}(char: str) -> bool:
    """Report whether a character may {{ set.doc }}."""
{%- if model.layout == Layout::Ranges %}
    return _FLAGS[bisect_right(_STARTS, ord(char)) - 1] & {{ set.flag }} != 0
{%- else %}
    return _TABLE[ord(char)] & {{ set.flag }} != 0
{%- endif %}
{%- endfor %}


def is_identifier(text: str) -> bool:
    """Report whether a text is an identifier."""
    return _IDENTIFIER.fullmatch(text) is not None


def identifier_end(text: str, pos: int = 0) -> int:
    """Return the end of the identifier at `pos`, or `pos` if there is none."""
    match = _IDENTIFIER.match(text, pos)
    return match.end() if match else pos


# fmt: off
_IDENTIFIER = re.compile(
{{ pattern_lines() }}
)
{%- for array in arrays %}

# {{ array.doc }}
_{{ array.name|upper }} = (
{{ array.lines("    ") }}
)
{%- endfor %}
# fmt: on
{%- if model.layout == Layout::Tries %}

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
    pattern: String,
    arrays: [Array; 2],
}
