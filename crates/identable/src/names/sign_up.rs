//! All that a form needs to know of a new name.

use alloc::{string::String, vec::Vec};

use super::{Comparison, Rulebook};
use crate::{Problem, Rule, Skeleton, Unicode, report::plain_form};

/// Mending one problem can bring another to light.
const MOST_ROUNDS: usize = 4;

/// A longer text is nobody's name.
const LONGEST_MENDED: usize = 1024;

/// The answer to a new name: the verdict, the form to log in by, and the keys to store. It comes from
/// `sign_up`, in a module that is generated from a profile or on a loaded profile.
///
/// ```
/// fn reply(answer: &identable::SignUp) -> String {
///     match (answer.problems(), answer.suggestion()) {
///         _ if answer.is_ok() => format!("store {} with {} keys", answer.login(), answer.keys().len()),
///         (_, Some(name)) => format!("Did you mean {name}?"),
///         (problems, None) => problems[0].to_string(),
///     }
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignUp {
    problems: Vec<Problem>,
    suggestion: Option<String>,
    login: String,
    keys: Vec<Skeleton>,
}

impl SignUp {
    /// Reports whether the name is well formed. It may still be taken. [`SignUp`] has an example.
    pub fn is_ok(&self) -> bool {
        self.problems.is_empty()
    }

    /// Why it is not, in the order of the text. [`SignUp`] has an example.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// A name that passes, if this one does not and there is an obvious way to mend it. Offer it to the
    /// person, and never take it without asking. [`SignUp`] has an example.
    pub fn suggestion(&self) -> Option<&str> {
        self.suggestion.as_deref()
    }

    /// The name's comparison form, to look its account up by. [`SignUp`] has an example.
    pub fn login(&self) -> &str {
        &self.login
    }

    /// The name's keys. Store them all under one unique index, since two names could be mistaken for
    /// each other if they share one. [`SignUp`] has an example.
    pub fn keys(&self) -> &[Skeleton] {
        &self.keys
    }
}

impl Rulebook<'_> {
    /// Answers for a new `name`. `fits` says whether the merged sets accept it.
    pub fn sign_up(&self, comparison: &Comparison, name: &str, fits: bool) -> SignUp {
        let problems = self.problems(name, fits);
        let suggestion = self.suggestion(name, &problems);
        SignUp {
            problems,
            suggestion,
            login: comparison.form(name).into(),
            keys: comparison.keys(name),
        }
    }

    /// A name that passes, made from `name` by mending its `problems`.
    pub fn suggestion(&self, name: &str, problems: &[Problem]) -> Option<String> {
        let mut name = mended(self.own.unicode, name, problems)?;
        for _ in 0..MOST_ROUNDS {
            match &self.problems(&name, self.syntax.accepts(&name))[..] {
                [] => return Some(name),
                problems => name = mended(self.own.unicode, &name, problems)?,
            }
        }
        None
    }
}

/// `name` with each replacement that is known, if any is. Where to cut a long name is not obvious.
fn mended(u: Unicode, name: &str, problems: &[Problem]) -> Option<String> {
    let (mut mended, mut done) = (String::new(), 0);
    for problem in problems
        .iter()
        .filter(|problem| problem.rule() != Rule::Length && name.len() <= LONGEST_MENDED)
    {
        let range = problem.range();
        let replacement =
            narrowed(u, &name[range.clone()]).or_else(|| problem.replacement().map(String::from));
        if let Some(replacement) = replacement.filter(|_| done <= range.start) {
            mended.extend([&name[done..range.start], &replacement]);
            done = range.end;
        }
    }
    (done > 0).then(|| mended + &name[done..])
}

/// A half-width kana and its voicing mark are fine only once both are in their usual width.
fn narrowed(u: Unicode, text: &str) -> Option<String> {
    let is_resized = |c| matches!(c, '\u{FF01}'..='\u{FF9F}');
    let plain = |c: char| plain_form(u, c).filter(|_| is_resized(c)).unwrap_or_else(|| c.into());
    text.contains(is_resized).then(|| u.nfc(&String::from_iter(text.chars().map(plain))).into())
}
