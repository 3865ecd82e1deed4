//! What an audit finds.

use identable::Problem;
use identable_output::json;
use serde::{Serialize, Serializer};

/// Something that an [`Audit`](crate::Audit) found out about one name, or about a group of names.
///
/// ```
/// # use identable_upgrade::{Audit, EventKind, identable_profile::Profile};
/// # let (old, new) = (Profile::built_in("handle")?, Profile::built_in("username")?);
/// let events = Audit::between(&old, &new).add(&[(1, "2pac")])?;
/// assert!(serde_json::to_string(&events[0])?.starts_with(r#"{"event":"now-invalid","line":1,"#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event<'a> {
    pub(super) kind: EventKind,
    pub(super) names: Vec<(u64, &'a str)>,
    pub(super) problems: Vec<Problem>,
}

/// The kind of finding that an [`Event`] reports.
///
/// ```
/// # use identable_upgrade::{Audit, EventKind, identable_profile::Profile};
/// # let (old, new) = (Profile::built_in("handle")?, Profile::built_in("username")?);
/// let events = Audit::between(&old, &new).add(&[(1, "2pac")])?;
/// assert!(events.iter().any(|event| event.kind() == EventKind::NowInvalid));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum EventKind {
    /// The old profile accepts the name, and the new one does not.
    NowInvalid,
    /// The new profile accepts the name, and the old one does not.
    NowValid,
    /// The name's keys have changed. A change to only the release number at the start of each key does
    /// not count.
    KeyChanged,
    /// The names share a key under the new profile, and did not all collide under the old one.
    NewCollision,
    /// The names share a key, in an audit of one profile.
    Collision,
}

impl<'a> Event<'a> {
    /// The kind of finding.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, EventKind, identable_profile::Profile};
    /// # let (old, new) = (Profile::built_in("handle")?, Profile::built_in("username")?);
    /// let events = Audit::between(&old, &new).add(&[(1, "2pac")])?;
    /// assert_eq!(events[0].kind(), EventKind::NowInvalid);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn kind(&self) -> EventKind {
        self.kind
    }

    /// The names, each with the number that it was added with, in the order in which they were added.
    /// Only a collision has more than one name.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, EventKind, identable_profile::Profile};
    /// # let (old, new) = (Profile::built_in("handle")?, Profile::built_in("username")?);
    /// let events = Audit::between(&old, &new).add(&[(1, "2pac")])?;
    /// assert_eq!(events[0].names(), [(1, "2pac")]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn names(&self) -> &[(u64, &'a str)] {
        &self.names
    }

    /// The problems that the new profile finds in a name that has become invalid. For any other kind of
    /// event, the list is empty.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, EventKind, identable_profile::Profile};
    /// # let (old, new) = (Profile::built_in("handle")?, Profile::built_in("username")?);
    /// let events = Audit::between(&old, &new).add(&[(1, "2pac")])?;
    /// assert_eq!(events[0].problems()[0].range(), 0..1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }
}

#[derive(Serialize)]
#[serde(untagged)]
enum Shape<'a> {
    Name {
        event: EventKind,
        line: u64,
        text: &'a str,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        problems: Vec<json::Problem<'a>>,
    },
    Group {
        event: EventKind,
        lines: Vec<u64>,
        texts: Vec<&'a str>,
    },
}

impl Serialize for Event<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (event, problems) =
            (self.kind, self.problems.iter().map(json::Problem::from).collect());
        let shape = match self.names[..] {
            [(line, text)] => Shape::Name { event, line, text, problems },
            _ => {
                let (lines, texts) = self.names.iter().copied().unzip();
                Shape::Group { event, lines, texts }
            }
        };
        shape.serialize(serializer)
    }
}
