//! Faults in a profile file, shown at their line.

use std::{error::Error, fmt, io, ops::Range, sync::Arc};

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

/// The text of a profile file, with line feeds for line ends.
#[derive(Clone, Debug)]
pub(super) struct Source {
    /// What messages call it.
    pub name: String,
    pub text: String,
}

/// The reason that a profile could not be loaded. The error is displayed like a compiler's diagnostic,
/// and quotes the line of the file.
///
/// ```
/// let error = "name = 'x'\nstrat = '[a-z]'".parse::<identable_profile::Profile>().unwrap_err();
/// assert_eq!(error.line(), Some(2));
/// assert!(error.to_string().contains("2 | strat = '[a-z]'"));
/// ```
#[derive(Clone)]
pub struct ProfileError {
    io: Option<Arc<io::Error>>,
    line: Option<usize>,
    rendered: String,
}

impl ProfileError {
    pub(super) fn unplaced(cause: impl fmt::Display, remedy: &str) -> Self {
        let report =
            Level::ERROR.primary_title(cause.to_string()).element(Level::HELP.message(remedy));
        Self { io: None, line: None, rendered: render(report) }
    }

    pub(super) fn unreadable(name: &str, error: io::Error, remedy: &str) -> Self {
        let worded = Self::unplaced(format!("cannot read {name}: {error}"), remedy);
        Self { io: Some(Arc::new(error)), ..worded }
    }

    /// The line of the profile file that caused the error, counted from 1, if the error is about one
    /// line.
    ///
    /// ```
    /// let error = "\nunicode = '3'".parse::<identable_profile::Profile>().unwrap_err();
    /// assert_eq!(error.line(), Some(2));
    /// ```
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl Source {
    /// Where `word` first stands outside a comment.
    pub fn place_of(&self, word: &str) -> Range<usize> {
        let is_in_comment =
            |at: usize| self.text[..at].rsplit('\n').next().is_some_and(|line| line.contains('#'));
        let mut places = self.text.match_indices(word).map(|(at, _)| at);
        places.find(|&at| !is_in_comment(at)).map_or(0..0, |at| at..at + word.len())
    }

    pub fn error(&self, range: Range<usize>, cause: &str, remedy: &str) -> ProfileError {
        let line = self.text.bytes().take(range.start).filter(|&byte| byte == b'\n').count() + 1;
        ProfileError {
            io: None,
            line: Some(line),
            rendered: self.diagnostic(Level::ERROR, range, cause, remedy),
        }
    }

    pub fn diagnostic(
        &self,
        level: Level<'_>,
        range: Range<usize>,
        cause: &str,
        remedy: &str,
    ) -> String {
        let range = if self.text.get(range.clone()).is_some() { range } else { 0..0 };
        let snippet = Snippet::source(&self.text)
            .path(&self.name)
            .annotation(AnnotationKind::Primary.span(range));
        let help = (!remedy.is_empty()).then(|| Level::HELP.message(remedy));
        render(level.primary_title(cause).element(snippet).elements(help))
    }
}

/// The file is a user's text, so what a terminal would obey or hide is replaced, column for column.
fn render(report: annotate_snippets::Group<'_>) -> String {
    let is_hidden =
        |c: char| c.is_control() && c != '\n' || identable::UNICODE.is_default_ignorable(c);
    Renderer::plain().render(&[report]).replace(is_hidden, "\u{FFFD}")
}

impl fmt::Display for ProfileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

/// Like `Display`, since this is what `unwrap` shows in a build script.
impl fmt::Debug for ProfileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl Error for ProfileError {
    /// The [`io::Error`], if the file could not be read.
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.io.as_deref().map(|error| error as _)
    }
}
