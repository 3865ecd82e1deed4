//! Stored names, under one profile or under an old one and a new one.

mod collisions;
mod event;

use std::{collections::BTreeSet, error::Error, fmt};

use identable::Skeleton;
use identable_profile::Profile;
use rayon::prelude::*;

use self::collisions::{Names, Place};
pub use self::event::{Event, EventKind};

/// How many names a core takes at a time. No result depends on it, or on the number of cores.
const SHARE: usize = 256;

/// Finds the stored names that an upgrade would affect, or the stored names that look alike today.
///
/// [Add](Self::add) all the names, and then ask for the [collisions](Self::collisions). The work runs on
/// all cores. An audit uses about 45 bytes of memory for each name.
///
/// ```
/// # use identable_upgrade::{Audit, identable_profile::Profile};
/// let username = Profile::built_in("username")?;
/// let mut audit = Audit::new(&username);
/// audit.add(&[(1, "admin"), (2, "anna"), (3, "ADMlN")])?;
/// assert_eq!(audit.collisions().count(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Audit<'a> {
    old: Option<&'a Profile>,
    new: &'a Profile,
    names: Names,
    never_valid: usize,
}

impl<'a> Audit<'a> {
    /// Starts an audit that finds the names which share a key under `profile`.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, identable_profile::Profile};
    /// assert_eq!(Audit::new(&Profile::built_in("username")?).name_count(), 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(profile: &'a Profile) -> Self {
        Self { old: None, new: profile, names: Names::default(), never_valid: 0 }
    }

    /// Starts an audit of an upgrade from the profile that the names were stored under to a new profile.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, EventKind, identable_profile::Profile};
    /// let (old, new) = (Profile::built_in("username")?, Profile::built_in("handle")?);
    /// assert_eq!(Audit::between(&old, &new).add(&[(1, "2pac")])?[0].kind(), EventKind::NowValid);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn between(old: &'a Profile, new: &'a Profile) -> Self {
        Self { old: Some(old), ..Self::new(new) }
    }

    /// Adds names, and returns the events that concern a single name, in the order of `names`. Give each
    /// name a number that identifies it, such as its line number or row id. Add a few thousand names at a
    /// time to keep every core busy.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, identable_profile::Profile};
    /// let (old, new) = (Profile::built_in("handle")?, Profile::built_in("username")?);
    /// let rows = [(7, String::from("anna")), (9, String::from("2pac"))];
    /// assert_eq!(Audit::between(&old, &new).add(&rows)?[0].names(), [(9, "2pac")]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if the audit would hold more than 4,294,967,295 names. In that case, none of `names` is
    /// added.
    pub fn add<'n, S: AsRef<str> + Sync>(
        &mut self,
        names: &'n [(u64, S)],
    ) -> Result<Vec<Event<'n>>, TooManyNamesError> {
        Place::try_from(self.names.len() + names.len()).map_err(|_| TooManyNamesError(()))?;
        let audit_share = |names: &'n [(u64, S)]| {
            let (mut share, mut events) =
                (Self { names: self.names.share(), never_valid: 0, ..*self }, Vec::new());
            names
                .iter()
                .for_each(|(number, name)| share.add_one((*number, name.as_ref()), &mut events));
            (share, events)
        };
        // A few names are not worth starting threads for.
        let shares: Vec<_> = match names.len() <= SHARE {
            true => vec![audit_share(names)],
            false => names.par_chunks(SHARE).map(audit_share).collect(),
        };
        let mut all_events = Vec::new();
        for (share, events) in shares {
            self.names.append(share.names);
            self.never_valid += share.never_valid;
            all_events.extend(events);
        }
        Ok(all_events)
    }

    fn add_one<'n>(&mut self, name @ (_, text): (u64, &'n str), events: &mut Vec<Event<'n>>) {
        let (keys, is_valid) = (self.new.keys(text), self.new.is_identifier(text));
        self.names.push(name, &keys);
        let event = |kind, problems| Event { kind, names: vec![name], problems };
        match (self.old.map_or(is_valid, |old| old.is_identifier(text)), is_valid) {
            (true, false) => {
                events.push(event(EventKind::NowInvalid, self.new.check(text).problems().into()))
            }
            (false, true) => events.push(event(EventKind::NowValid, Vec::new())),
            (false, false) => self.never_valid += 1,
            (true, true) => {}
        }
        let has_same_keys = |old: &Profile| {
            old.keys(text).iter().map(Skeleton::as_bytes).eq(keys.iter().map(Skeleton::as_bytes))
        };
        if !self.old.is_none_or(has_same_keys) {
            events.push(event(EventKind::KeyChanged, Vec::new()));
        }
    }

    /// Returns each group of added names that share a key, in the order in which the names were added. An
    /// audit of an upgrade leaves out the groups that already collided under the old profile. A name may
    /// be in several groups.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, identable_profile::Profile};
    /// let (old, new) = (Profile::built_in("default")?, Profile::built_in("username")?);
    /// let mut audit = Audit::between(&old, &new);
    /// audit.add(&[(1, "modem"), (2, "modern"), (3, "Anna"), (4, "anna")])?;
    /// assert_eq!(audit.collisions().next().unwrap().names(), [(3, "Anna"), (4, "anna")]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn collisions(&self) -> impl Iterator<Item = Event<'_>> {
        let (mut groups, mut kind) =
            (self.names.groups(|name| self.new.keys(name)), EventKind::Collision);
        if let Some(old) = self.old {
            let is_new = |group: &collisions::Group| !all_collide(old, &self.names.items(group));
            (groups, kind) =
                (groups.into_par_iter().filter(is_new).collect(), EventKind::NewCollision);
        }
        groups.into_iter().map(move |group| Event {
            kind,
            names: self.names.items(&group),
            problems: Vec::new(),
        })
    }

    /// How many names have been added.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, identable_profile::Profile};
    /// let username = Profile::built_in("username")?;
    /// let mut audit = Audit::new(&username);
    /// audit.add(&[(1, "anna"), (2, "anna")])?;
    /// assert_eq!(audit.name_count(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn name_count(&self) -> usize {
        self.names.len()
    }

    /// The number of names that none of the audit's profiles accepts. A high count suggests that you
    /// chose the wrong column or the wrong profile.
    ///
    /// ```
    /// # use identable_upgrade::{Audit, identable_profile::Profile};
    /// let username = Profile::built_in("username")?;
    /// let mut audit = Audit::new(&username);
    /// audit.add(&[(1, "anna"), (2, "anna@example.com")])?;
    /// assert_eq!(audit.never_valid_count(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn never_valid_count(&self) -> usize {
        self.never_valid
    }
}

impl fmt::Debug for Audit<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Audit").field("name_count", &self.name_count()).finish_non_exhaustive()
    }
}

/// Reports whether each two of `names` share a key under `profile`.
fn all_collide(profile: &Profile, names: &[(u64, &str)]) -> bool {
    let distinct = BTreeSet::from_iter(names.iter().map(|&(_, text)| text));
    if distinct.len() == 1 {
        return true;
    }
    let keys = Vec::from_iter(distinct.into_iter().map(|name| profile.keys(name)));
    // Usually one key is common to all, which spares trying every pair.
    let collide =
        |one: &Vec<Skeleton>, other: &Vec<Skeleton>| one.iter().any(|key| other.contains(key));
    keys[0].iter().any(|key| keys.iter().all(|other| other.contains(key)))
        || keys.iter().all(|one| keys.iter().all(|other| collide(one, other)))
}

/// An [`Audit`] was given more names than it can hold.
///
/// ```
/// # use identable_upgrade::{Audit, TooManyNamesError, identable_profile::Profile};
/// let username = Profile::built_in("username")?;
/// let outcome: Result<_, TooManyNamesError> = Audit::new(&username).add(&[(1, "anna")]);
/// assert!(outcome.is_ok());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TooManyNamesError(());

impl fmt::Display for TooManyNamesError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("there are more than 4,294,967,295 names")
    }
}

impl Error for TooManyNamesError {}
