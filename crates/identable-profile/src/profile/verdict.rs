//! The answer to a check.

use identable::{Problem, Unicode};

/// The result of [`Profile::check`](crate::Profile::check).
///
/// ```
/// let verdict = identable_profile::Profile::built_in("default")?.check("1st");
/// assert!(!verdict.is_ok());
/// assert_eq!(verdict.problems()[0].message(), "“1” (U+0031) cannot start an identifier");
/// # Ok::<(), identable_profile::ProfileError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub(super) problems: Vec<Problem>,
    pub(super) suggestion: Option<String>,
    pub(super) grandfathered: Option<(Unicode, Vec<Problem>)>,
}

impl Verdict {
    /// Reports whether the text is a valid identifier.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("default")?;
    /// assert!(profile.check("größe").is_ok());
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn is_ok(&self) -> bool {
        self.problems.is_empty()
    }

    /// The problems that make the text invalid, in the order in which they occur in the text.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("default")?;
    /// assert_eq!(profile.check("1 a").problems().len(), 2);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// A valid replacement for an invalid text, if there is an obvious one. The replacement has
    /// look-alikes converted to the main script, invisible characters and outer spaces removed, and wide
    /// forms narrowed.
    ///
    /// ```
    /// let profile = identable_profile::Profile::built_in("username")?;
    /// assert_eq!(profile.check(" p\u{430}ypal").suggestion(), Some("paypal"));
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn suggestion(&self) -> Option<&str> {
        self.suggestion.as_deref()
    }

    /// Explains a text that is valid only because of the profile's `stable-since` setting. Returns the
    /// newest earlier release that accepts the text, and the problems that the text has in the profile's
    /// own release. A registry can keep such names, but refuse them at sign-up.
    ///
    /// ```
    /// let text = "extends = 'username'\nunicode = '18.0'\nstable-since = '15.0'";
    /// let verdict = text.parse::<identable_profile::Profile>()?.check("ㄅㄆㄇ");
    /// let (release, problems) = verdict.grandfathered().unwrap();
    /// assert!(verdict.is_ok() && release == identable::UNICODE_16_0 && problems.len() == 3);
    /// # Ok::<(), identable_profile::ProfileError>(())
    /// ```
    pub fn grandfathered(&self) -> Option<(Unicode, &[Problem])> {
        self.grandfathered.as_ref().map(|(release, problems)| (*release, &problems[..]))
    }
}
