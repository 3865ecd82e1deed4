//! Domain names (section 3.2).

use alloc::vec::Vec;
use core::ops::Range;

use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};

use super::{Checker, Problem, Rule};

/// The full stop, and the three characters that UTS #46 maps to it.
pub(super) const DOTS: [char; 4] = ['.', '\u{3002}', '\u{FF0E}', '\u{FF61}'];

/// No valid domain is near this long, however it is spelled, and Punycode takes quadratic time.
const LONGEST: usize = 4096;

impl Checker {
    /// Returns every problem with the domain name `domain` (UTS #39, section 3.2).
    ///
    /// The domain must pass UTS #46 with all its checks on. Each label is then checked as a name, in
    /// its mapped and decoded form, so `xn--` labels hide nothing. A problem in a label that this
    /// changed has the range of the whole label.
    ///
    /// The UTS #46 step is done by the `idna` crate, **with its own Unicode version**.
    ///
    /// ```
    /// let checker = identable::Checker::new(identable::UNICODE);
    /// assert_eq!(checker.check_domain("пример.example"), []);
    /// assert_eq!(checker.check_domain("www.xn--pypal-4ve.example")[0].range(), 4..17);
    /// ```
    #[must_use]
    pub fn check_domain(&self, domain: &str) -> Vec<Problem> {
        let invalid = |range: Range<usize>, message| Problem::new(Rule::Domain, range, message);
        let name = domain.strip_suffix(DOTS).unwrap_or(domain);
        if name.len() > LONGEST {
            // Reported even without `Rule::Domain`, since no other rule has been applied.
            return [invalid(0..domain.len(), "the domain is too long")].into();
        }

        let (mut problems, mut start) = (Vec::new(), 0);
        for label in name.split(DOTS) {
            let range = start..start + label.len();
            start = range.end + name[range.end..].chars().next().map_or(0, char::len_utf8);
            let (decoded, outcome) =
                Uts46::new().to_unicode(label.as_bytes(), AsciiDenyList::STD3, Hyphens::Check);
            let fault = match outcome {
                _ if decoded.is_empty() => Some("a part of the domain is empty"),
                Err(_) => Some(
                    "this part of the domain has a character that is not allowed or is out of place",
                ),
                _ if !passes_whole(label) => {
                    Some("this part of the domain is longer than 63 bytes when encoded")
                }
                _ => None,
            };
            match fault.filter(|_| self.reports(Rule::Domain)) {
                Some(message) => problems.push(invalid(range, message)),
                None => {
                    let place = |inner: Range<usize>| match decoded.eq_ignore_ascii_case(label) {
                        true => range.start + inner.start..range.start + inner.end,
                        false => range.clone(),
                    };
                    let found = self.check(&decoded).into_iter();
                    problems.extend(found.map(|problem| problem.moved(place)));
                }
            }
        }
        if problems.iter().all(|problem| problem.rule() != Rule::Domain) && !passes_whole(name) {
            let message =
                "the domain is too long, or its parts break the rule for right-to-left names";
            problems.insert(0, invalid(0..domain.len(), message));
        }
        self.kept(problems)
    }
}

fn passes_whole(name: &str) -> bool {
    Uts46::new()
        .to_ascii(name.as_bytes(), AsciiDenyList::STD3, Hyphens::Check, DnsLength::Verify)
        .is_ok()
}
