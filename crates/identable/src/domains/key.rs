//! The keys of domains and addresses. Users store them, so they must never change.

use alloc::vec::Vec;

use super::Processed;
use crate::{Checker, Skeleton};

impl Checker {
    /// `name` is in its Unicode form. Folding joins the two readings of `ß`, `ς` and the joiners.
    pub(super) fn domain_key(&self, name: &str) -> Skeleton {
        let labels = name.trim_end_matches('.').split('.');
        self.joined(labels.map(|label| self.caseless_looks(label)), b'.')
    }

    pub(super) fn domain_key_as_written(&self, name: &Processed<'_>) -> Skeleton {
        let u = self.unicode();
        let labels =
            name.labels().filter(|label| !label.unicode.is_empty()).map(|label| {
                match label.has_small_letters(u) {
                    true => self.looks(&u.nfkc(label.written)),
                    false => self.caseless_looks(label.unicode),
                }
            });
        self.joined(labels, b'.')
    }

    /// The key of `domain`, if it is valid.
    pub(crate) fn key_of_valid(&self, domain: &str) -> Option<Skeleton> {
        let name = self.processed(self.unicode(), domain);
        name.faults.is_empty().then(|| self.domain_key(&name.unicode))
    }

    pub(crate) fn caseless_looks(&self, text: &str) -> Skeleton {
        self.looks(&self.unicode().caseless_key(text))
    }

    /// The skeleton of `0` is a capital `O`, so a skeleton is folded and taken again.
    fn looks(&self, text: &str) -> Skeleton {
        let u = self.unicode();
        let folded = u.internal_skeleton(&u.casefold(&u.skeleton(text).text()));
        self.constraints.comparison.rewritten(folded)
    }

    pub(crate) fn joined(&self, parts: impl Iterator<Item = Skeleton>, separator: u8) -> Skeleton {
        let mut bytes = Vec::with_capacity(64);
        for part in parts {
            bytes.extend(part.as_bytes());
            bytes.push(separator);
        }
        bytes.pop();
        Skeleton::new(self.unicode().version(), bytes)
    }
}
