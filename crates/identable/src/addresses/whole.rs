//! A whole address: its parts, and its key.

use alloc::vec::Vec;

use identable_core::idna::{DOTS, Status};

use crate::{
    Checker, Problem, Rule, Skeleton,
    names::NativeSpelling,
    report::{Advice, Report, in_order},
};

/// The most bytes of an address that every server must take (RFC 5321, section 4.5.3.1).
const LONGEST_ADDRESS: usize = 254;

/// `Name <local@domain>`, taken apart.
pub(super) struct Parts<'a> {
    /// With its quotes.
    pub name: Option<&'a str>,
    pub address: &'a str,
    /// The offset of the address.
    pub start: usize,
}

impl<'a> Parts<'a> {
    pub fn of(text: &'a str) -> Self {
        match text.strip_suffix('>').and_then(|rest| rest.rsplit_once('<')) {
            Some((phrase, address)) => Self {
                name: Some(phrase.trim_end_matches([' ', '\t'])),
                address,
                start: phrase.len() + 1,
            },
            None => Self { name: None, address: text, start: 0 },
        }
    }
}

impl Checker {
    /// Returns every problem with an email address (UTS #39, section 3.3), written as `local@domain`,
    /// `Name <local@domain>` or `"Name" <local@domain>`.
    ///
    /// The domain must pass the checks of [`domain`](Self::domain), and must be written without variant
    /// forms such as full-width letters. The display name may repeat the address, but must not show a
    /// different address.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// assert_eq!(checker.check_email("\"Joey\" <joe31834@example.com>"), []);
    /// assert_eq!(checker.check_email("joe..x@example.com")[0].range(), 4..5);
    /// assert_eq!(checker.check_email("\"help@bank.example\" <x@other.example>")[0].range(), 1..18);
    /// ```
    #[must_use]
    pub fn check_email(&self, text: &str) -> Vec<Problem> {
        let syntax = |range, message| Problem::new(Rule::EmailSyntax, range, message);
        let (Parts { name, address, start }, mut problems) = (Parts::of(text), Vec::new());
        if let Some(name) = name {
            problems.extend(self.report(name, |report| match stray_in_phrase(name) {
                Some(at) if report.wants(Rule::EmailSyntax) => {
                    let predicate = "is out of place: put the display name in one pair of quotes";
                    report.blame(Rule::EmailSyntax, at, predicate, Advice::None);
                }
                _ => report.false_addresses(address),
            }));
            problems.extend(self.check_display_name(name));
        }
        let end = start + address.len();
        match address.rsplit_once('@') {
            Some((local, domain)) => {
                let of_local = self.check_local_part(local).into_iter();
                problems.extend(of_local.map(|problem| problem.shifted(start)));
                let mut of_domain = self.problems_below_root(domain);
                if of_domain.iter().all(|problem| problem.rule() != Rule::Domain) {
                    of_domain.extend(self.report(domain, |report| report.variant_forms()));
                }
                problems.extend(
                    of_domain.into_iter().map(|problem| problem.shifted(end - domain.len())),
                );
                if let Some(rest) = domain.strip_suffix(DOTS) {
                    let dot = end - (domain.len() - rest.len())..end;
                    problems.push(syntax(dot, "the address cannot end with a dot; remove it"));
                }
            }
            None => problems.push(syntax(end..end, "the address has no “@”")),
        }
        let too_long =
            self.report(address, |report| report.bytes_past(LONGEST_ADDRESS, "the address"));
        problems.extend(too_long.into_iter().map(|problem| problem.shifted(start)));
        // The domain's own problems are already sifted.
        problems.retain(|problem| problem.rule() == Rule::Domain || self.reports(problem.rule()));
        in_order(problems)
    }

    /// Returns a key for how an email address looks in lower case. All spellings and look-alikes of the
    /// address have the same key. A display name is ignored. Returns `None` if the address has no `@` or
    /// its domain is not valid.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// assert_eq!(checker.email_key("Ann <Ann@xn--e1argc3h.com>"), checker.email_key("ann@scope.com"));
    /// assert_eq!(checker.email_key("ann"), None);
    /// ```
    #[must_use]
    pub fn email_key(&self, text: &str) -> Option<Skeleton> {
        let (local, domain) = Parts::of(text).address.rsplit_once('@')?;
        Some(self.address_key(local, self.key_of_valid(domain)?))
    }

    pub(super) fn address_key(&self, local: &str, domain: Skeleton) -> Skeleton {
        self.joined([self.caseless_looks(local), domain].into_iter(), b'@')
    }
}

/// The offset of a character that would end the display name early, or let it pass for an address.
fn stray_in_phrase(phrase: &str) -> Option<usize> {
    let Some(inside) = phrase.strip_prefix('"') else {
        return phrase.find(['"', '<', '>', '@', ',', ';', ':']);
    };
    let mut is_escaped = false;
    let closing = inside.find(|c| {
        let closes = c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        closes
    });
    match closing {
        Some(at) if at + 1 == inside.len() => None,
        Some(at) => Some(at + 1),
        None => Some(0),
    }
}

impl Report<'_> {
    /// Mail software compares domains without mapping them, so only case may differ.
    fn variant_forms(&mut self) {
        let (u, text) = (self.unicode, self.text);
        for (offset, c) in text.char_indices().filter(|(_, c)| !c.is_ascii()) {
            let (status, mapping) = u.idna().entry(c);
            let is_variant = DOTS.contains(&c) || !u.is_nfkc(c.encode_utf8(&mut [0; 4]));
            if status == Status::Mapped && is_variant && NativeSpelling::at(text, offset).is_none()
            {
                let predicate = "is a variant form, so it makes a second spelling of the address";
                self.blame(Rule::DomainSpelling, offset, predicate, Advice::Write(mapping));
            }
        }
        self.normalization("NFC", |text| u.nfc(text));
    }
}
