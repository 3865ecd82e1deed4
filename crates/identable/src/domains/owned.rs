//! The domains that someone owns, and how other names resemble them.

use alloc::{
    collections::{BTreeMap, BTreeSet},
    string::String,
    vec::Vec,
};
use core::{fmt, iter, ops::Range};

use super::{Domain, Looks, spelled_like::Shapes};
use crate::{Email, Skeleton, UNICODE};

/// Before a label of two letters, one of these is part of the ending, as in `co.uk`. That agrees with
/// the Public Suffix List nearly always, and does not change.
const SECOND_LEVELS: [&str; 11] =
    ["ac", "co", "com", "edu", "go", "gob", "gov", "ne", "net", "or", "org"];

/// A shorter name is a common word inside other domains, and counts there only with its ending.
const SHORTEST_EMBEDDED: usize = 6;

/// How a name resembles an owned domain. The variants are ordered from the closest resemblance to the
/// weakest, and are displayed in lower case.
///
/// ```
/// assert_eq!(identable::ResemblanceKind::Lookalike.to_string(), "lookalike");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ResemblanceKind {
    /// The name has the same key as the owned domain, such as `paypa1.com` for `paypal.com`.
    Lookalike,
    /// The name differs by accents or by letters that are only similar, such as `päypal.com`.
    Similar,
    /// The name is the owned name with another ending, such as `paypal.org`.
    Ending,
    /// The name contains the owned name as a label or between hyphens, such as `paypal-login.example`.
    Embedded,
}

impl fmt::Display for ResemblanceKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Lookalike => "lookalike",
            Self::Similar => "similar",
            Self::Ending => "ending",
            Self::Embedded => "embedded",
        })
    }
}

/// A match between a name and one owned domain. [`OwnedDomains`] has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Resemblance {
    owned: usize,
    kind: ResemblanceKind,
    imitates: bool,
}

impl Resemblance {
    /// The index of the owned domain in the list given to [`OwnedDomains::new`], counted from 0.
    /// [`OwnedDomains`] has an example.
    pub fn owned(&self) -> usize {
        self.owned
    }

    /// How the name resembles the owned domain. [`OwnedDomains`] has an example.
    pub fn kind(&self) -> ResemblanceKind {
        self.kind
    }

    /// Reports whether the match relies on a look-alike or a similar letter. A name with the exact
    /// spelling, such as `paypal.org`, often belongs to the same owner. [`OwnedDomains`] has an example.
    pub fn imitates(&self) -> bool {
        self.imitates
    }
}

/// An index of the domains that you own, which finds the names that resemble them. A search takes about
/// as long with ten thousand owned domains as with one. All the domains must come from the same checker.
///
/// ```
/// use identable::{Checker, OwnedDomains, ResemblanceKind, UNICODE_18_0};
///
/// let checker = Checker::new(UNICODE_18_0);
/// let owned = OwnedDomains::new(&["scope.com", "paypal.com"].map(|name| checker.domain(name)));
///
/// let found = owned.resemblances(&checker.domain("*.päypal.com"));
/// assert_eq!((found[0].owned(), found[0].kind(), found[0].imitates()), (1, ResemblanceKind::Similar, true));
/// let found = owned.resemblances(&checker.domain("paypal.org"));
/// assert_eq!((found[0].kind(), found[0].imitates()), (ResemblanceKind::Ending, false));
/// assert!(owned.resemblances(&checker.domain("www.paypal.com")).is_empty());
/// ```
#[derive(Clone, Debug)]
pub struct OwnedDomains {
    identities: BTreeMap<String, usize>,
    by_key: BTreeMap<Vec<u8>, BTreeSet<usize>>,
    shapes: Shapes<Part>,
}

/// What of an owned domain is searched for.
#[derive(Clone, Debug)]
struct Part {
    owned: usize,
    text: String,
    /// Whether `text` is the whole domain, and not just its name.
    is_whole: bool,
}

/// Where the label before the ending is, which is the one that was registered.
fn registered(text: &str) -> Option<Range<usize>> {
    let (rest, top) = text.rsplit_once('.')?;
    let is_ending = |&(_, second): &(&str, &str)| top.len() == 2 && SECOND_LEVELS.contains(&second);
    let rest = rest.rsplit_once('.').filter(is_ending).map_or(rest, |(rest, _)| rest);
    Some(rest.rfind('.').map_or(0, |dot| dot + 1)..rest.len())
}

/// `name`, and then each domain that it is under.
fn with_parents(name: &[u8]) -> impl Iterator<Item = &[u8]> {
    iter::successors(Some(name), |name| {
        Some(&name[name.iter().position(|&byte| byte == b'.')? + 1..])
    })
}

impl OwnedDomains {
    /// Makes an index of `domains`, skipping any domain that is not valid.
    /// [`OwnedDomains`] has an example.
    pub fn new<'a>(domains: impl IntoIterator<Item = &'a Domain>) -> Self {
        let (mut identities, mut by_key, mut parts) =
            (BTreeMap::new(), BTreeMap::<_, BTreeSet<_>>::new(), Vec::new());
        let mut unicode = UNICODE;
        for (owned, Domain { looks, .. }) in
            domains.into_iter().enumerate().filter(|(_, domain)| domain.is_valid())
        {
            unicode = looks.unicode;
            identities.entry(looks.identity.clone()).or_insert(owned);
            for key in looks.usual_key.iter().chain([&looks.key]) {
                by_key.entry(key.as_bytes().into()).or_default().insert(owned);
            }
            // The first label of a subdomain, such as `mail`, is nobody's name.
            let name = registered(&looks.text)
                .filter(|name| name.start == 0)
                .map(|name| (&looks.text[name], false));
            for (text, is_whole) in name.into_iter().chain([(&*looks.text, true)]) {
                parts.push((text, Part { owned, text: text.into(), is_whole }));
            }
        }
        Self { identities, by_key, shapes: Shapes::new(unicode, parts) }
    }

    /// Returns one match for each owned domain that `name` resembles, in the order of the owned domains.
    ///
    /// `name` need not be valid, so it may have `*.`, `_dmarc.` or a final dot. An owned domain and its
    /// subdomains never match, because owners register look-alikes of their own domains.
    /// [`OwnedDomains`] has an example.
    #[must_use]
    pub fn resemblances(&self, name: &Domain) -> Vec<Resemblance> {
        closest(self.matches(&name.looks))
    }

    /// Returns the [resemblances](Self::resemblances) of the domain of `address`, and of the domains in
    /// its display name (the first 16). If the address is not at an owned domain but its display name
    /// shows an owned domain, the match counts as embedded.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// let owned = identable::OwnedDomains::new([&checker.domain("paypal.com")]);
    /// assert!(owned.resemblances_of_email(&checker.email("\"paypa1.com\" <a@example.org>"))[0].imitates());
    /// ```
    #[must_use]
    pub fn resemblances_of_email(&self, address: &Email) -> Vec<Resemblance> {
        let Email { domain, shown, .. } = address;
        let mut found =
            Vec::from_iter(domain.iter().chain(shown).flat_map(|name| self.matches(&name.looks)));
        if domain.as_ref().is_none_or(|domain| self.owner(&domain.looks).is_none()) {
            let borrowed = shown.iter().filter_map(|name| self.owner(&name.looks));
            found.extend(borrowed.map(|owned| Resemblance {
                owned,
                kind: ResemblanceKind::Embedded,
                imitates: false,
            }));
        }
        closest(found)
    }

    /// The owned domain that `name` is, or is under.
    fn owner(&self, name: &Looks) -> Option<usize> {
        let mut parents = with_parents(name.identity.as_bytes())
            .filter_map(|parent| core::str::from_utf8(parent).ok());
        parents.find_map(|parent| self.identities.get(parent)).copied()
    }

    fn matches(&self, name: &Looks) -> Vec<Resemblance> {
        let mut found = Vec::new();
        if self.owner(name).is_some() {
            return found;
        }
        let keys = [&name.usual_key, &name.key_as_written].into_iter().flatten().chain([&name.key]);
        let alike = keys
            .map(Skeleton::as_bytes)
            .flat_map(with_parents)
            .filter_map(|key| self.by_key.get(key));
        found.extend(alike.flatten().map(|&owned| Resemblance {
            owned,
            kind: ResemblanceKind::Lookalike,
            imitates: true,
        }));
        for text in name.text_as_written.iter().chain([&name.text]) {
            self.shapes.search(text, |place, part| {
                let imitates = text[place.clone()] != part.text;
                found.extend(part.kind(text, place).map(|kind| Resemblance {
                    owned: part.owned,
                    kind,
                    imitates,
                }));
            });
        }
        found
    }
}

impl Part {
    /// What it means that this part is at `place` in `name`.
    fn kind(&self, name: &str, place: Range<usize>) -> Option<ResemblanceKind> {
        let registered = registered(name).filter(|registered| place.start < registered.end)?;
        let starts_label = place.start == 0 || name[..place.start].ends_with('.');
        match self.is_whole {
            true if starts_label && place.end == name.len() => Some(ResemblanceKind::Similar),
            false if place == registered => Some(ResemblanceKind::Ending),
            true => Some(ResemblanceKind::Embedded),
            false => (self.text.chars().count() >= SHORTEST_EMBEDDED)
                .then_some(ResemblanceKind::Embedded),
        }
    }
}

/// One for each owned domain: the closest of those that imitate it, or else of the rest.
fn closest(mut found: Vec<Resemblance>) -> Vec<Resemblance> {
    found.sort_by_key(|found| (found.owned, !found.imitates, found.kind));
    found.dedup_by_key(|found| found.owned);
    found
}
