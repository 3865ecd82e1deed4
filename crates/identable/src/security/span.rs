//! Rules that hold over several releases (UAX31-R1b; UTS #39, "Migrating Persistent Data").

use alloc::vec::Vec;
use core::{error::Error, fmt};

use crate::{Unicode, releases::KNOWN};

/// How the verdicts of several releases make one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Span {
    /// The mildest verdict counts, so what any release accepts is accepted.
    Stable,
    /// The harshest verdict counts, so only what every release accepts is accepted.
    Portable,
}

impl Span {
    /// Picks the verdict that counts, and of equal ones the newest. `severity` is 0 for a pass.
    pub(crate) fn decide<T>(
        self,
        own: T,
        mut earlier: impl Iterator<Item = T>,
        severity: impl Fn(&T) -> u8,
    ) -> T {
        let mut verdict = own;
        while self == Self::Portable || severity(&verdict) > 0 {
            let Some(other) = earlier.next() else { break };
            let (old, new) = (severity(&verdict), severity(&other));
            if new != old && (new < old) == (self == Self::Stable) {
                verdict = other;
            }
        }
        verdict
    }
}

/// The error for a range of releases in which some releases are not enabled. The message names the
/// features to enable.
///
/// ```
/// let general = identable::SecurityProfile::general(identable::UNICODE_18_0);
/// if let Err(error) = general.try_stable_since(identable::Unicode::releases()[0]) {
///     assert!(error.to_string().contains("unicode-"));
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MissingReleasesError(Vec<&'static str>);

/// Fails unless every release from `oldest` to `newest` is on.
pub(super) fn ensure_whole(oldest: Unicode, newest: Unicode) -> Result<(), MissingReleasesError> {
    let is_off = |version| Unicode::releases().iter().all(|release| release.version() != version);
    let within =
        KNOWN.iter().filter(|known| (oldest.version()..newest.version()).contains(&known.0));
    let missing = Vec::from_iter(within.filter(|known| is_off(known.0)).map(|known| known.1));
    if missing.is_empty() { Ok(()) } else { Err(MissingReleasesError(missing)) }
}

impl fmt::Display for MissingReleasesError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let features = self.0.join(", ");
        write!(
            f,
            "the span has releases that are not enabled; enable identable's features {features}"
        )
    }
}

impl Error for MissingReleasesError {}
