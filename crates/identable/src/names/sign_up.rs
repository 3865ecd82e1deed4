//! Everything that a sign-up form needs to know about a new name.

use alloc::{string::String, vec::Vec};

use super::{Comparison, Rulebook};
use crate::{Problem, Rule, Skeleton, Unicode, report::plain_form};

/// How many times a suggestion is corrected again, because fixing one problem can reveal another.
const MOST_ROUNDS: usize = 4;

/// A text with more bytes than this is not a real name, and gets no suggestion.
const LONGEST_MENDED: usize = 1024;

/// The result of checking a new name: its problems, its login, and the keys to store.
///
/// To get a `SignUp`, call `sign_up` in a module that was generated from a profile, or on a loaded
/// profile.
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
    /// Reports whether the name is well formed. The name may still be taken by another user.
    /// [`SignUp`] has an example.
    pub fn is_ok(&self) -> bool {
        self.problems.is_empty()
    }

    /// The problems with the name, in the order of the text. [`SignUp`] has an example.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// A corrected name that the profile accepts, if the name was refused and there is an obvious fix.
    /// Offer the suggestion to the person, and never use it without asking. [`SignUp`] has an example.
    pub fn suggestion(&self) -> Option<&str> {
        self.suggestion.as_deref()
    }

    /// The name after the profile's normalization and case folding, also called its comparison form. Use
    /// the login to find the account. [`SignUp`] has an example.
    pub fn login(&self) -> &str {
        &self.login
    }

    /// The name's keys, which stand for how the name looks. Two names are look-alikes if they share a
    /// key, so store all the keys under one unique index. [`SignUp`] has an example.
    pub fn keys(&self) -> &[Skeleton] {
        &self.keys
    }
}

impl Rulebook<'_> {
    /// Checks a new `name`, and computes its login and keys. `fits` says whether the merged `syntax`
    /// accepts `name`.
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

    /// Tries to make an accepted name from `name` by fixing its `problems`.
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

/// Applies each known replacement to `name`, or returns `None` if none is known. A name that is too long
/// is not shortened, because there is no obvious place to cut it.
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

/// Converts the full-width and half-width characters of `text` to their usual width, all at once. A
/// half-width kana and its voicing mark are accepted only after both have been converted.
fn narrowed(u: Unicode, text: &str) -> Option<String> {
    let is_resized = |c| matches!(c, '\u{FF01}'..='\u{FF9F}');
    let plain = |c: char| plain_form(u, c).filter(|_| is_resized(c)).unwrap_or_else(|| c.into());
    text.contains(is_resized).then(|| u.nfc(&String::from_iter(text.chars().map(plain))).into())
}
