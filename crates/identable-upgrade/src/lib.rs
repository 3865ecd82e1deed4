//! See what a new Unicode release, or a new profile, would do before you move to it.
//!
//! An [`Audit`] checks the names that you have stored. A site can run an audit from its own migration
//! code.
//!
//! ```
//! use identable_upgrade::{Audit, EventKind, identable_profile::Profile};
//!
//! let old: Profile = "extends = 'username'\nunicode = '16.0'".parse()?;
//! let new: Profile = "extends = 'username'\nunicode = '18.0'".parse()?;
//! let mut audit = Audit::between(&old, &new);
//!
//! let events = audit.add(&[(1, "anna"), (2, "ㄅㄆㄇ"), (3, "wow"), (4, "шош")])?;
//! assert_eq!((events[0].kind(), events[0].names()), (EventKind::NowInvalid, &[(2, "ㄅㄆㄇ")][..]));
//!
//! let collision = audit.collisions().next().unwrap();
//! assert_eq!(collision.names(), [(3, "wow"), (4, "шош")]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Diff`] needs no names. It compares two releases, or two profiles, on every character.
//!
//! Events, changes and notes implement `Serialize`, and produce the same JSON as `identable audit` and
//! `identable diff`.

mod audit;
mod diff;

/// The profile crate, re-exported because its types appear in this crate's API.
pub use identable_profile;

pub use audit::{Audit, Event, EventKind, TooManyNamesError};
pub use diff::{Change, Diff, Effect, Note};
