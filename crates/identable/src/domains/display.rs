//! The form of a name that is safe to show.

use alloc::{string::String, vec::Vec};

use super::{Label, Processed, browsers::is_hidden_by_browsers};
use crate::{Problem, Unicode};

impl Processed<'_> {
    pub(super) fn display(&self, u: Unicode, problems: &[Problem]) -> String {
        if !self.faults.is_empty() {
            return self.printable(u);
        }
        let top = self.unicode.rsplit('.').find(|label| !label.is_empty()).unwrap_or_default();
        let shown = |label: Label<'_>| {
            let is_in_label = |problem: &Problem| {
                problem.range().start < label.range.end && label.range.start < problem.range().end
            };
            let is_safe =
                !problems.iter().any(is_in_label) && !is_hidden_by_browsers(u, label.unicode, top);
            let form = if is_safe { label.unicode } else { label.ascii };
            label.needless_punycode(u).unwrap_or_else(|| form.into())
        };
        Vec::from_iter(self.labels().map(shown)).join(".")
    }

    fn printable(&self, u: Unicode) -> String {
        let shown =
            |label: Label<'_>| label.needless_punycode(u).unwrap_or_else(|| label.ascii.into());
        let text = match self.is_unread() {
            true => self.written.into(),
            false => Vec::from_iter(self.labels().map(shown)).join("."),
        };
        text.chars().fold(String::new(), |mut printable, c| {
            match c {
                ' '..='~' => printable.push(c),
                _ => printable.extend(c.escape_unicode()),
            }
            printable
        })
    }
}
