//! Checks domain names from strangers (UTS #39, section 3.2). A name is first validated by UTS #46, and
//! then checked for the spoofs that UTS #46 lets through.

mod browsers;
mod display;
mod key;
mod label;
mod looks;
mod mistaken;
mod owned;
mod spelled_like;

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use identable_core::idna::DOTS;

use self::looks::Looks;
pub use self::{
    looks::host_in_log,
    owned::{OwnedDomains, Resemblance, ResemblanceKind},
};
use crate::{
    Checker, Idna, Problem, Rule, Skeleton, Unicode,
    idna::{Fault, Form, Place},
    report::in_order,
};

/// The result of checking a domain name with a [`Checker`]: the name's problems, its forms and its key.
///
/// ```
/// let checker = identable::Checker::new(identable::UNICODE_18_0);
///
/// let shop = checker.domain("Bücher.example");
/// assert!(shop.is_ok());
/// assert_eq!((shop.ascii(), shop.display()), (Some("xn--bcher-kva.example"), "bücher.example"));
///
/// let fake = checker.domain("xn--e1argc3h.com"); // “ѕсоре”, in Cyrillic
/// assert_eq!(fake.display(), "xn--e1argc3h.com");
/// assert!(fake.imitates(&checker.domain("scope.com")));
/// ```
#[derive(Clone, Debug)]
pub struct Domain {
    valid: Option<Valid>,
    display: String,
    problems: Vec<Problem>,
    looks: Looks,
}

/// The forms and the key, which only a valid name has.
#[derive(Clone, Debug)]
struct Valid {
    ascii: String,
    unicode: String,
    key: Skeleton,
}

impl Domain {
    /// Reports whether the name has no [problem](Self::problems).
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// assert!(checker.domain("col·legi.cat").is_ok() && !checker.domain("a·b.example").is_ok());
    /// ```
    pub fn is_ok(&self) -> bool {
        self.problems.is_empty()
    }

    /// Reports whether the name is valid under UTS #46 with every check enabled, or under the URL
    /// Standard if you called [`Checker::whatwg`]. A valid name can still have
    /// [problems](Self::problems).
    ///
    /// ```
    /// let domain = identable::Checker::new(identable::UNICODE_18_0).domain("☃.example");
    /// assert!(domain.is_valid() && !domain.is_ok());
    /// ```
    pub fn is_valid(&self) -> bool {
        self.valid.is_some()
    }

    /// Everything that is wrong with the name, in the order of the text. A problem within an `xn--`
    /// label has the range of the whole label.
    ///
    /// ```
    /// let domain = identable::Checker::new(identable::UNICODE_18_0).domain("a_b.example");
    /// assert_eq!(domain.problems()[0].message(), "“_” (U+005F) cannot be in a domain");
    /// ```
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// The ASCII form of the name, to store and to look up in DNS. Returns `None` if the name is not
    /// valid.
    ///
    /// ```
    /// let domain = identable::Checker::new(identable::UNICODE_18_0).domain("пример.РФ");
    /// assert_eq!(domain.ascii(), Some("xn--e1afmkfd.xn--p1ai"));
    /// ```
    pub fn ascii(&self) -> Option<&str> {
        self.valid.as_ref().map(|valid| &*valid.ascii)
    }

    /// The name in lower case and with its Punycode (`xn--`) labels decoded. Returns `None` if the name
    /// is not valid. To show the name to a person, use [`display`](Self::display).
    ///
    /// ```
    /// let domain = identable::Checker::new(identable::UNICODE_18_0).domain("xn--e1afmkfd.xn--p1ai");
    /// assert_eq!(domain.unicode(), Some("пример.рф"));
    /// ```
    pub fn unicode(&self) -> Option<&str> {
        self.valid.as_ref().map(|valid| &*valid.unicode)
    }

    /// The form of the name that is safe to show. A label is shown in Punycode (`xn--`) if it has a
    /// problem, or if both Chromium and Firefox would show it that way. For example, both browsers do so
    /// for a Cyrillic label that looks Latin under `.com`, but not under `.рф`.
    ///
    /// A name that is not valid is shown in printable ASCII. That text may contain a `<` or `&`, so
    /// escape it for HTML.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// assert_eq!(checker.domain("сор.рф").display(), "сор.рф");
    /// assert_eq!(checker.domain("сор.com").display(), "xn--n1aeb.com");
    /// ```
    pub fn display(&self) -> &str {
        &self.display
    }

    /// A key for how the name looks in lower case. All spellings and look-alikes of the name have the
    /// same key, so store the key under a unique index. Returns `None` if the name is not valid.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// assert_eq!(checker.domain("G00GLE.com").key(), checker.domain("google。com").key());
    /// assert_ne!(checker.domain("mail.com").key(), checker.domain("mall.com").key());
    /// ```
    pub fn key(&self) -> Option<&Skeleton> {
        self.valid.as_ref().map(|valid| &valid.key)
    }

    /// Reports whether this name imitates `owned` by using a look-alike or a similar letter. The
    /// imitation may have another ending, such as `.org`, or be part of a longer domain. An exact copy of
    /// the owned name does not count.
    ///
    /// Both domains must come from the same checker. To test against many domains, or to learn what kind
    /// of resemblance a name has, use [`OwnedDomains`].
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// let imitates = |name| checker.domain(name).imitates(&checker.domain("paypal.com"));
    /// assert!(imitates("login.paypa1.com") && imitates("paypaI.com") && imitates("*.päypal.org"));
    /// assert!(!imitates("www.PayPal.com") && !imitates("paypal.org"));
    /// ```
    pub fn imitates(&self, owned: &Self) -> bool {
        OwnedDomains::new([owned]).resemblances(self).iter().any(Resemblance::imitates)
    }

    /// Reports whether the name is `parent` or a subdomain of `parent`, however each is spelled. Returns
    /// `false` if either name is not valid.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// let is_ours = |name| checker.domain(name).is_within(&checker.domain("bücher.example"));
    /// assert!(is_ours("www.xn--bcher-kva.example") && !is_ours("kochbücher.example"));
    /// ```
    pub fn is_within(&self, parent: &Self) -> bool {
        let [name, parent] =
            [self, parent].map(|domain| Some(domain.ascii()?.trim_end_matches('.')));
        name.zip(parent).is_some_and(|(name, parent)| {
            name.strip_suffix(parent).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
        })
    }
}

/// A name after UTS #46 processing.
struct Processed<'a> {
    written: &'a str,
    ascii: String,
    unicode: String,
    faults: Vec<(Fault, Place)>,
}

/// One label in each of its forms.
struct Label<'a> {
    number: usize,
    /// The label's byte range in the name as it was written.
    range: Range<usize>,
    written: &'a str,
    ascii: &'a str,
    unicode: &'a str,
}

impl<'a> Processed<'a> {
    fn new(idna: Idna, written: &'a str) -> Self {
        let [mut ascii, mut unicode] =
            [(); 2].map(|()| String::with_capacity(2 * written.len().min(256)));
        let mut faults = Vec::new();
        idna.process(written, Form::Ascii, &mut ascii, &mut |fault, at| faults.push((fault, at)));
        idna.process(written, Form::Unicode, &mut unicode, &mut |_, _| {});
        Self { written, ascii, unicode, faults }
    }

    /// Reports whether the name was refused without being processed, and so has no labels.
    fn is_unread(&self) -> bool {
        matches!(self.faults[..], [(Fault::LongInput | Fault::NoData, _)])
    }

    fn labels(&self) -> impl Iterator<Item = Label<'_>> {
        let mut start = 0;
        let forms =
            self.written.split(DOTS).zip(self.ascii.split(['.']).zip(self.unicode.split(['.'])));
        forms.enumerate().map(move |(number, (written, (ascii, unicode)))| {
            let range = start..start + written.len();
            start = range.end + self.written[range.end..].chars().next().map_or(0, char::len_utf8);
            Label { number, range, written, ascii, unicode }
        })
    }
}

impl Checker {
    /// Checks the domain name `text`, and returns its problems, its forms and its key.
    ///
    /// The name must pass UTS #46 with every check enabled, unless you called [`whatwg`](Self::whatwg).
    /// Each label is then mapped and decoded. The label must pass this checker's rules for names, and may
    /// have only the characters that IDNA2008 allows. If `text` is a URL or an IP address, the problem
    /// says so.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0);
    /// assert!(checker.domain("пример.example").is_ok());
    /// assert!(!checker.domain("my\u{2010}shop.example").is_ok()); // HYPHEN, not HYPHEN-MINUS
    /// ```
    #[must_use]
    pub fn domain(&self, text: &str) -> Domain {
        let u = self.unicode();
        let name = self.processed(u, text);
        let problems = self.domain_problems(&name);
        let display = name.display(u, &problems);
        let (looks, is_host) = (self.looks_of(&name), host_in_log(text) == text);
        let valid = name.faults.is_empty().then(|| Valid {
            key: if is_host { looks.key.clone() } else { self.domain_key(&name.unicode) },
            ascii: name.ascii,
            unicode: name.unicode,
        });
        Domain { valid, display, problems, looks }
    }

    /// Makes [`domain`](Self::domain) validate and convert a name as a browser does for the host of a
    /// URL, by the WHATWG URL Standard. See [`Idna::whatwg`]. A valid name can still have problems.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE_18_0).whatwg();
    /// assert_eq!(checker.domain("_dmarc.Bücher.example.").ascii(), Some("_dmarc.xn--bcher-kva.example."));
    /// ```
    #[must_use]
    pub fn whatwg(mut self) -> Self {
        self.is_for_urls = true;
        self
    }

    fn processed<'a>(&self, u: Unicode, text: &'a str) -> Processed<'a> {
        Processed::new(if self.is_for_urls { u.idna().whatwg() } else { u.idna() }, text)
    }

    /// Returns the problems that [`domain`](Self::domain) finds, except that a final dot is accepted in
    /// every release.
    #[deprecated(note = "use `domain`, which also gives the forms to store and to show, and a key")]
    #[must_use]
    pub fn check_domain(&self, domain: &str) -> Vec<Problem> {
        self.problems_below_root(domain)
    }

    /// The problems of `domain` without its final dot, if it has one.
    pub(crate) fn problems_below_root(&self, domain: &str) -> Vec<Problem> {
        let without_root = domain.strip_suffix(DOTS).filter(|name| !name.ends_with(DOTS));
        self.domain_problems(&self.processed(self.unicode(), without_root.unwrap_or(domain)))
    }

    pub(crate) fn reports(&self, rule: Rule) -> bool {
        !self.constraints.skipped.contains(rule)
    }

    /// `name` was processed with the checker's own release. Each other release of a span processes it
    /// again.
    fn domain_problems(&self, name: &Processed<'_>) -> Vec<Problem> {
        self.over_span(|u| match u == self.unicode() {
            true => self.domain_problems_in(u, name),
            false => self.domain_problems_in(u, &self.processed(u, name.written)),
        })
    }

    fn domain_problems_in(&self, u: Unicode, name: &Processed<'_>) -> Vec<Problem> {
        let text = name.written;
        let of_name = name.faults.iter().filter(|&&(_, place)| place == Place::Name);
        let mut problems = Vec::from_iter(of_name.map(|&(fault, _)| {
            let last_dot = text.rfind(DOTS).filter(|_| fault == Fault::FinalDot);
            let message = ["the domain ", fault.predicate()].concat();
            Problem::new(Rule::Domain, last_dot.unwrap_or(0)..text.len(), message)
        }));
        if name.is_unread() {
            // Reported even without `Rule::Domain`, since no other rule has been applied.
            return problems;
        }
        if let Some(message) = name.mistaken().filter(|_| self.reports(Rule::Domain)) {
            return [Problem::new(Rule::Domain, 0..text.len(), message)].into();
        }
        problems.retain(|problem| self.reports(problem.rule()));
        for label in name.labels() {
            let found = self.label_problems(u, &label, &name.faults).into_iter();
            problems.extend(found.map(|problem| problem.shifted(label.range.start)));
        }
        in_order(problems)
    }
}
