//! A token other than the identifier.

use identable::policy::Syntax;

use super::{Automaton, Sets};
use crate::UnicodeSet;

/// An entry of a profile's `[tokens]`, such as an operator or a label. A token is defined like an
/// identifier, but has its own sets of characters. The rules on a whole name do not apply to it.
///
/// ```
/// let profile: identable_profile::Profile = r#"
///     [tokens.operator]
///     start = '\p{Sm}'
///     continue = '[\p{Sm}\p{Mn}]'
/// "#.parse()?;
///
/// let (name, operator) = profile.tokens().next().unwrap();
/// assert_eq!((name, operator.prefix_len("<=> b")), ("operator", 3));
/// # Ok::<(), identable_profile::ProfileError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Token {
    pub(crate) sets: Sets,
    pub(crate) automaton: Automaton,
    syntax: Syntax,
}

impl Token {
    /// Returns `None` if the automaton would be too large.
    pub(super) fn new(sets: Sets) -> Option<Self> {
        let sets = sets.without_surrogates();
        Some(Self { automaton: Automaton::new(&sets)?, syntax: sets.to_syntax(), sets })
    }

    /// Returns the length in bytes of the token at the start of `text`, or 0 if there is none.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "[tokens.sigil]\nstart = '[@$]'".parse()?;
    /// assert_eq!(profile.tokens().next().unwrap().1.prefix_len("@@a"), 1);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn prefix_len(&self, text: &str) -> usize {
        self.syntax.identifier_len(text)
    }

    /// The Start set: the characters and strings that may start the token.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "[tokens.label]\nstart = '[@]'".parse()?;
    /// assert!(profile.tokens().next().unwrap().1.start_set().contains('@'));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn start_set(&self) -> &UnicodeSet {
        &self.sets.start
    }

    /// The Continue set: the characters and strings that may follow the start of the token.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "[tokens.label]\nstart = '[@]'\ncontinue = '[a-z]'".parse()?;
    /// assert!(profile.tokens().next().unwrap().1.continue_set().contains('a'));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn continue_set(&self) -> &UnicodeSet {
        &self.sets.continuing
    }

    /// The Medial set: the characters and strings that may stand inside the token, but only directly
    /// before a member of the Continue set.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "[tokens.label]\nstart = '[@]'\nmedial = '[.]'".parse()?;
    /// assert!(profile.tokens().next().unwrap().1.medial_set().contains('.'));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn medial_set(&self) -> &UnicodeSet {
        &self.sets.medial
    }

    /// The Final set. One member of this set may end the token.
    ///
    /// ```
    /// let profile: identable_profile::Profile = "[tokens.label]\nstart = '[@]'\nfinal = '[!]'".parse()?;
    /// assert!(profile.tokens().next().unwrap().1.final_set().contains('!'));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn final_set(&self) -> &UnicodeSet {
        &self.sets.last
    }
}
