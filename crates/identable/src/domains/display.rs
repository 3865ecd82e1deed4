//! The form of a name that is safe to show.

use alloc::{string::String, vec::Vec};

use super::{Label, Processed};
use crate::{Problem, Script, Unicode};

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
                !problems.iter().any(is_in_label) && !passes_for_latin(u, label.unicode, top);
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

/// Reports whether all the letters of `label` look like `a` to `z`, with or without accents, though
/// some are of a script that is neither Latin nor that of the `top` label.
fn passes_for_latin(u: Unicode, label: &str, top: &str) -> bool {
    let is_foreign = |c: char| {
        let script = u.script(c);
        script != Script::LATIN
            && !script.is_contextual()
            && !top.contains(|c| u.script(c) == script)
    };
    let looks_latin = |c: char| {
        let looks = u.internal_skeleton(c.encode_utf8(&mut [0; 4]));
        looks.text().chars().all(|c| c.is_ascii_alphabetic() || u.general_category(c).is_mark())
    };
    label.contains(is_foreign)
        && label.chars().all(|c| u.script(c) == Script::LATIN || c.is_ascii() || looks_latin(c))
}
