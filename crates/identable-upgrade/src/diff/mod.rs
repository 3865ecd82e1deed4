//! Two releases or two profiles, compared on every character.

mod change;
mod note;
mod profiles;
mod releases;
mod tables;

use identable::Unicode;
use identable_profile::Profile;

pub use self::{
    change::{Change, Effect},
    note::Note,
};

/// The differences between two Unicode releases, or between two profiles. Computing them can take several
/// seconds.
///
/// ```
/// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
/// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
/// let diff = Diff::of_profiles(&old?, &new?);
/// assert!(diff.loses_names());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Diff {
    changes: Vec<Change>,
    notes: Vec<Note>,
    loses_names: bool,
}

impl Diff {
    /// Compares two Unicode releases: their identifier characters, the characters that they recommend for
    /// names, their scripts, skeletons and IDNA tables, and their rules.
    ///
    /// ```
    /// use identable_upgrade::{Diff, identable_profile::identable::{UNICODE_15_0, UNICODE_15_1}};
    ///
    /// let diff = Diff::of_releases(UNICODE_15_0, UNICODE_15_1);
    /// let entered = diff.changes().iter().find(|change| change.name() == "xid-continue-entered");
    /// assert!(entered.unwrap().chars().contains('・')); // KATAKANA MIDDLE DOT
    /// ```
    pub fn of_releases(from: Unicode, to: Unicode) -> Self {
        releases::compare(from, to)
    }

    /// Compares the names that two profiles accept. The comparison tries each character in each position
    /// of a name, and then tries the combinations of characters that the rules restrict. Every loss that
    /// it reports is real, but it is not proven to find every loss. The profiles' sets, maps and tokens
    /// are compared on every character.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(diff.changes()[0].example(), Some("b"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn of_profiles(old: &Profile, new: &Profile) -> Self {
        profiles::compare(old, new)
    }

    /// Each kind of change that the comparison looked for, including kinds that affect no character.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert_eq!(diff.changes().iter().filter(|change| !change.chars().is_empty()).count(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The changes that are not about single characters.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert!(diff.notes().is_empty());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// Reports whether the comparison found a name that only the old profile accepts, or a set or token
    /// that lost a member. A comparison of two releases tries no names, so the result for releases is
    /// always false.
    ///
    /// ```
    /// # use identable_upgrade::{Diff, Effect, identable_profile::Profile};
    /// let [old, new] = ["ab", "a"].map(|set| format!("start = '[{set}]'\ncontinue = '[0]'").parse::<Profile>());
    /// let diff = Diff::of_profiles(&old?, &new?);
    /// assert!(diff.loses_names());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn loses_names(&self) -> bool {
        self.loses_names
    }
}
