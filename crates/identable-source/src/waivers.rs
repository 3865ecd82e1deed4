//! Comments that waive a rule for one line.

use std::collections::HashSet;

use memchr::{memchr_iter, memmem};

use crate::{Finding, Rule, checks::File, lexer::Kind};

const MARK: &str = "identable: allow";

/// Drops what is waived from `findings`, which are in order.
pub fn apply(file: &File<'_, '_>, findings: &mut Vec<Finding<'_>>) {
    if findings.is_empty() {
        return;
    }
    let mut line_of = line_counter(file.text);
    let mut waived = HashSet::new();
    for at in memmem::find_iter(file.text.as_bytes(), MARK) {
        if matches!(file.region(at).kind, Kind::Comment | Kind::Text) {
            let rest = &file.text[at + MARK.len()..];
            let next_line = rest.strip_prefix("-next-line");
            let line = line_of(at) + usize::from(next_line.is_some());
            waived.extend(rules(next_line.unwrap_or(rest)).map(|rule| (line, rule)));
        }
    }
    let mut line_of = line_counter(file.text);
    findings.retain(|finding| !waived.contains(&(line_of(finding.range().start), finding.rule())));
}

/// Reads `(a, b)`.
fn rules(text: &str) -> impl Iterator<Item = Rule> {
    let text = text.strip_prefix('(').unwrap_or_default();
    let rest = text.trim_start_matches(|c: char| c.is_ascii_lowercase() || "-, ".contains(c));
    let list = if rest.starts_with(')') { &text[..text.len() - rest.len()] } else { "" };
    list.split(',').filter_map(|name| name.trim().parse().ok())
}

/// Gives the line of each of some rising offsets.
fn line_counter(text: &str) -> impl FnMut(usize) -> usize {
    let (mut counted, mut line) = (0, 0);
    move |at| {
        line += memchr_iter(b'\n', &text.as_bytes()[counted..at]).count();
        counted = at;
        line
    }
}
