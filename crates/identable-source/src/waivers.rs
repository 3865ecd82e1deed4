//! Comments that waive a rule for one line.

use std::{ops::Range, sync::LazyLock};

use memchr::{memchr, memmem::Finder, memrchr};

use crate::{
    Rule,
    checks::File,
    language::{Grammar, Role},
    lexer::Kind,
};

const MARK: &str = "identable: allow";

/// A file's later waivers are not read, which bounds their memory and waives nothing.
const MOST: usize = 10_000;

#[derive(Default)]
pub struct Waivers {
    /// In the order of their lines.
    lines: Vec<Waiver>,
    /// How many findings were waived.
    pub count: usize,
}

struct Waiver {
    line: Range<usize>,
    rules: Vec<Rule>,
    /// Where it is written.
    words: Range<usize>,
    is_used: bool,
}

impl Waivers {
    pub fn read(file: &File<'_, '_>) -> Self {
        static FINDER: LazyLock<Finder<'_>> = LazyLock::new(|| Finder::new(MARK));
        let bytes = file.text.as_bytes();
        let line_from = |start: usize| {
            start..memchr(b'\n', &bytes[start..]).map_or(bytes.len(), |len| start + len)
        };
        let (mut lines, mut here, mut next) = (Vec::new(), 0..0, 0..0);
        for at in FINDER.find_iter(bytes).filter(|&at| can_waive(file, at)).take(MOST) {
            if !here.contains(&at) {
                here = line_from(memrchr(b'\n', &bytes[..at]).map_or(0, |end| end + 1));
                next = line_from(bytes.len().min(here.end + 1));
            }
            let rest = &file.text[at + MARK.len()..];
            let after = rest.strip_prefix("-next-line");
            if let Some((rules, rest)) = rules(after.unwrap_or(rest)) {
                let line = if after.is_some() { next.clone() } else { here.clone() };
                lines.push(Waiver {
                    line,
                    rules,
                    words: at..bytes.len() - rest.len(),
                    is_used: false,
                });
            }
        }
        lines.sort_by_key(|waiver| waiver.line.start);
        Self { lines, count: 0 }
    }

    /// Reports whether a finding of `rule` at the offset `at` is waived, and counts it if so.
    pub fn waive(&mut self, at: usize, rule: Rule) -> bool {
        const MOST_FOR_A_LINE: usize = 16;
        let first = self.lines.partition_point(|waiver| waiver.line.end <= at);
        let mut candidates = self.lines[first..]
            .iter_mut()
            .take(MOST_FOR_A_LINE)
            .take_while(|waiver| waiver.line.start <= at);
        let Some(waiver) = candidates.find(|waiver| waiver.rules.contains(&rule)) else {
            return false;
        };
        waiver.is_used = true;
        self.count += 1;
        true
    }

    pub fn unused(&self) -> impl Iterator<Item = Range<usize>> {
        self.lines.iter().filter(|waiver| !waiver.is_used).map(|waiver| waiver.words.clone())
    }
}

/// In a program only a comment can. Some formats of data have no comments.
fn can_waive(file: &File<'_, '_>, at: usize) -> bool {
    match file.kind(at) {
        Kind::Comment => true,
        Kind::Text => file.syntax.grammar != Grammar::Tokens || file.syntax.role != Role::Program,
        _ => file.syntax.role != Role::Program,
    }
}

/// Reads `(a, b)`, and returns what follows it too.
fn rules(text: &str) -> Option<(Vec<Rule>, &str)> {
    let text = text.strip_prefix('(')?;
    let rest = text.trim_start_matches(|c: char| c.is_ascii_lowercase() || "-, ".contains(c));
    let names = text[..text.len() - rest.len()].split(',').take(Rule::ALL.len());
    Some((names.filter_map(|name| name.trim().parse().ok()).collect(), rest.strip_prefix(')')?))
}
