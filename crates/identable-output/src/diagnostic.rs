//! A fault as a compiler would show it.

use std::fmt;

use crate::{
    escape,
    style::{self, FAINT, STRONG, Style},
};

/// A message with the line that it is about. The format `{:#}` adds colours.
#[derive(Debug)]
pub struct Diagnostic<'a> {
    /// How grave the fault is, such as `error`, and the colour of that.
    pub label: (&'a str, Style),
    /// The name of the rule that is broken.
    pub rule: &'a str,
    /// What is wrong. It need not be escaped.
    pub message: &'a str,
    /// An escaped name, a line and a column.
    pub place: (&'a str, u64, usize),
    /// What [`escape::pointing_at`] gives.
    pub excerpt: Option<&'a (String, String)>,
    /// What to say beside the carets.
    pub remark: &'a str,
}

impl fmt::Display for Diagnostic<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { label: (label, style), rule, place: (name, line, column), remark, .. } = self;
        let [style, strong, faint] = [*style, STRONG, FAINT].map(|it| style::if_asked(f, it));
        let (gutter, message) = (" ".repeat(line.to_string().len()), escape::line(self.message));
        writeln!(f, "{style}{label}[{rule}]{style:#}{strong}: {message}{strong:#}")?;
        writeln!(f, "{gutter}{faint}-->{faint:#} {name}:{line}:{column}")?;
        let Some((excerpt, carets)) = self.excerpt else { return Ok(()) };
        writeln!(f, "{faint}{gutter} |\n{line} |{faint:#} {excerpt}")?;
        let space = if remark.is_empty() { "" } else { " " };
        writeln!(f, "{faint}{gutter} |{faint:#} {style}{carets}{style:#}{space}{remark}")
    }
}
