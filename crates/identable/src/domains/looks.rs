//! What a name looks like, for the search for imitators. A name that is not valid is searched too.

use alloc::{string::String, vec::Vec};

use identable_core::idna::DOTS;

use super::{Label, Processed};
use crate::{Checker, Skeleton, Unicode};

#[derive(Clone, Debug)]
pub(super) struct Looks {
    pub unicode: Unicode,
    /// The name as DNS has it.
    pub identity: String,
    /// Its Unicode form.
    pub text: String,
    /// The same with `1` for each capital `I` among small letters, if it was written with one.
    pub text_as_written: Option<String>,
    pub key: Skeleton,
    /// The key of its usual spelling, if that is another.
    pub usual_key: Option<Skeleton>,
    /// The key of what it looks like before its case is folded, if it has capitals or variant forms.
    pub key_as_written: Option<Skeleton>,
}

/// `text` without what logs and certificates put around a host: `*.`, labels such as `_dmarc.`, a
/// final dot and a port.
pub fn host_in_log(text: &str) -> &str {
    let is_port = |port: &str| !port.is_empty() && port.bytes().all(|byte| byte.is_ascii_digit());
    if !text.starts_with(['*', '_']) && text.ends_with(|c: char| c.is_ascii_alphabetic()) {
        return text;
    }
    let host =
        text.rsplit_once(':').filter(|(_, port)| is_port(port)).map_or(text, |(host, _)| host);
    let mut host = host.strip_suffix(DOTS).unwrap_or(host);
    while let Some((_, rest)) =
        host.split_once('.').filter(|(label, _)| *label == "*" || label.starts_with('_'))
    {
        host = rest;
    }
    host
}

impl Checker {
    pub(super) fn looks_of(&self, name: &Processed<'_>) -> Looks {
        let u = self.unicode();
        // A service label may itself be what imitates, and is no obstacle.
        let host = host_in_log(name.written);
        let end = host.as_ptr().addr() - name.written.as_ptr().addr() + host.len();
        let written = if name.is_unread() { "" } else { &name.written[..end] };
        let shortened = (written != name.written).then(|| self.processed(u, written));
        let name = shortened.as_ref().unwrap_or(name);

        let spelled =
            |label: Label<'_>| label.needless_punycode(u).unwrap_or_else(|| label.ascii.into());
        let with_ones = |label: Label<'_>| match label.has_small_letters(u) {
            true => label.written.replace('I', "1"),
            false => label.written.into(),
        };
        let as_written =
            || self.processed(u, &Vec::from_iter(name.labels().map(with_ones)).join(".")).unicode;
        Looks {
            unicode: u,
            identity: match written == name.ascii {
                true => written.into(),
                false => Vec::from_iter(name.labels().map(spelled)).join("."),
            },
            text: name.unicode.clone(),
            text_as_written: written.contains('I').then(as_written),
            key: self.domain_key(&name.unicode),
            usual_key: self
                .constraints
                .comparison
                .usual(&name.unicode)
                .map(|usual| self.domain_key(&usual)),
            key_as_written: (written != name.unicode).then(|| self.domain_key_as_written(name)),
        }
    }
}

impl Label<'_> {
    /// A label in capitals alone is taken as its lower case, or `MAIL` would pose as `mall`.
    pub(super) fn has_small_letters(&self, u: Unicode) -> bool {
        let is_small = |c| u.general_category(c) == crate::GeneralCategory::LowercaseLetter;
        let is_encoded = self.written.is_ascii() && !self.unicode.is_ascii();
        self.written.contains(is_small) && !is_encoded
    }
}
