use clap::Args;
use identable_output::{
    escape::{self, quoted},
    style::STRONG,
};
use identable_profile::UnicodeSet;
use serde::Serialize;

use super::AnyRelease;
use crate::{
    error::{Error, Result},
    input::Input,
    names,
    output::Output,
    table,
};

/// List the characters of a set, written in the notation that profiles use
///
/// A set is like a character class in a regular expression: `[a-z_]`, or a property such as `\p{Greek}`.
/// Inside brackets, `&` is the intersection of two sets, and `-` is their difference.
///
/// `\p{XID_Start}` is the set of characters that may start an identifier. `\p{Identifier_Status=Allowed}`
/// is the set that Unicode recommends for names.
#[derive(Args)]
#[command(after_help = r"Examples:
  identable set --unicode 18.0 '[\p{XID_Start}-\p{L}]'
  identable set --unicode 15.1 --json '[\p{Greek}&\p{Identifier_Status=Allowed}]'")]
#[command(mut_arg("texts", |argument| argument.value_name("EXPRESSION")))]
#[command(mut_arg("unicode", |argument| argument.help("The Unicode release, such as 16.0 [default: the newest]")))]
pub struct Set {
    #[command(flatten)]
    release: AnyRelease,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Members<'a> {
    /// Of code points.
    count: usize,
    ranges: Vec<[u32; 2]>,
    strings: Vec<&'a str>,
}

impl Set {
    pub fn run(self, output: &mut Output) -> Result {
        let unicode = self.release.unicode.unwrap_or(identable::UNICODE);
        self.input.for_each(output, |item, output| {
            let set = UnicodeSet::parse(item.text, unicode).map_err(|error| {
                let (excerpt, carets) = escape::pointing_at(item.text, error.range());
                Error::Diagnostic(format!("error: {error}\n  {excerpt}\n  {carets}"))
            })?;
            let (count, strings) = (set.code_point_count(), Vec::from_iter(set.strings()));
            if output.is_json() {
                let ranges = set.ranges().map(|range| [*range.start(), *range.end()]).collect();
                return output.json(&Members { count, ranges, strings });
            }

            let ranges = set.ranges().map(|range| {
                [
                    names::range(&range),
                    (range.end() - range.start() + 1).to_string(),
                    names::range_names(unicode, &range),
                ]
            });
            let rows: Vec<_> = ranges
                .chain(
                    strings.iter().map(|string| ["string".into(), String::new(), quoted(string)]),
                )
                .collect();
            table::print(output, None, &rows)?;
            let and_strings = if strings.is_empty() {
                String::new()
            } else {
                format!(" and {} string(s)", strings.len())
            };
            output.line(format_args!(
                "{STRONG}{count} code point(s){and_strings}{STRONG:#} in Unicode {unicode}"
            ))
        })
    }
}
