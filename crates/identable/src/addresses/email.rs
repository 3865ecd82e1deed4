//! All the answers about an address, in one call.

use alloc::{format, string::String, vec::Vec};

use identable_core::idna::DOTS;

use super::{posing::domains_shown, whole::Parts};
use crate::{Checker, Domain, Problem, Rule, Skeleton, report::in_order};

/// A display name with more domains than this is searched only for its first.
const MOST_SHOWN: usize = 16;

/// The result of checking an email address with a [`Checker`]: its problems, its key and the form to
/// store.
///
/// ```
/// let checker = identable::Checker::new(identable::UNICODE_18_0).allow_native_spellings();
/// let address = checker.email("Zoë <Zoë@Bücher.example>");
/// assert!(address.is_ok() && address.problems().is_empty());
/// assert_eq!(address.normalized(), Some("Zoë@xn--bcher-kva.example"));
/// assert_eq!(address.key(), checker.email("z0ë@bücher.example").key());
/// ```
#[derive(Clone, Debug)]
pub struct Email {
    problems: Vec<Problem>,
    key: Option<Skeleton>,
    normalized: Option<String>,
    pub(crate) domain: Option<Domain>,
    /// The domains that its display name shows.
    pub(crate) shown: Vec<Domain>,
}

impl Email {
    /// Reports whether the address has no problem. [`Email`] has an example.
    pub fn is_ok(&self) -> bool {
        self.problems.is_empty()
    }

    /// The problems with the address, in the order of the text. [`Email`] has an example.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The [key](Checker::email_key) of the address, or `None` if its domain is not valid.
    /// [`Email`] has an example.
    pub fn key(&self) -> Option<&Skeleton> {
        self.key.as_ref()
    }

    /// The address to store and to send mail to, or `None` if the address has a problem. The domain is in
    /// ASCII. The part before the `@` stays as it was typed, because a mail server may be case-sensitive.
    /// [`Email`] has an example.
    pub fn normalized(&self) -> Option<&str> {
        self.normalized.as_deref().filter(|_| self.is_ok())
    }
}

impl Checker {
    /// Checks an address as [`check_email`](Self::check_email) does, and gives its key and the form to
    /// store. [`Email`] has an example.
    #[must_use]
    pub fn email(&self, text: &str) -> Email {
        let Parts { name, address, .. } = Parts::of(text);
        let (local, domain) =
            address.rsplit_once('@').map(|(local, domain)| (local, self.domain(domain))).unzip();
        let ascii = domain.as_ref().and_then(Domain::ascii);
        let shown = domains_shown(self.unicode(), name.unwrap_or_default());
        Email {
            problems: self.check_email(text),
            key: local
                .zip(domain.as_ref().and_then(Domain::key))
                .map(|(local, key)| self.address_key(local, key.clone())),
            normalized: local.zip(ascii).map(|(local, ascii)| format!("{local}@{ascii}")),
            shown: shown.take(MOST_SHOWN).map(|name| self.domain(name)).collect(),
            domain,
        }
    }

    /// Checks an email address that was typed into a form. In addition to the checks of
    /// [`email`](Self::email), the address must have no display name, and must have a dot in its domain.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).allow_native_spellings();
    /// let passes = |text| checker.sign_up_email(text).is_ok();
    /// assert!(passes("ann@example.com") && !passes("ann@example") && !passes("Ann <ann@example.com>"));
    /// ```
    #[must_use]
    pub fn sign_up_email(&self, text: &str) -> Email {
        let (mut email, Parts { name, address, start }) = (self.email(text), Parts::of(text));
        let mut refuse =
            |range, message| email.problems.push(Problem::new(Rule::EmailSyntax, range, message));
        if name.is_some() {
            refuse(0..text.len(), "enter only the address, with no name and no “<” or “>”");
        }
        if let Some((local, domain)) = address
            .rsplit_once('@')
            .filter(|(_, domain)| !domain.is_empty() && !domain.contains(DOTS))
        {
            let start = start + local.len() + 1;
            refuse(
                start..start + domain.len(),
                "the domain has no dot; enter all of it, such as “example.com”",
            );
        }
        Email { problems: in_order(email.problems), ..email }
    }
}
