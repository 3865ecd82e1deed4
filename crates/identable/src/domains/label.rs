//! The rules on one label.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use identable_core::idna::Status;

use super::Label;
use crate::{
    Checker, IdentifierStatus, Problem, Rule, Unicode,
    idna::{Fault, Place},
    names::{NativeSpelling, OddSpellings},
    report::{Advice, Report},
    security::{joiners::is_joiner, placement::Context},
};

impl Checker {
    /// The ranges are in the label as it was written. `faults` are those of the whole name.
    pub(super) fn label_problems(
        &self,
        u: Unicode,
        label: &Label<'_>,
        faults: &[(Fault, Place)],
    ) -> Vec<Problem> {
        let faults = if self.reports(Rule::Domain) { faults } else { &[] };
        let of_label = faults.iter().find(|&&(_, place)| place == Place::Label(label.number));
        let of_chars = Vec::from_iter(faults.iter().filter_map(|&(fault, place)| match place {
            Place::Char { label: number, offset } if number == label.number => {
                Some((fault, offset))
            }
            _ => None,
        }));
        if let (Some((fault, _)), []) = (of_label, &of_chars[..]) {
            let message = ["this part of the domain ", fault.predicate()].concat();
            return [Problem::new(Rule::Domain, 0..label.written.len(), message)].into();
        }

        if label.needless_punycode(u).is_some() && self.reports(Rule::DomainSpelling) {
            let message =
                "this part of the domain is Punycode for plain ASCII, so it poses as that name";
            return [Problem::new(Rule::DomainSpelling, 0..label.written.len(), message)].into();
        }

        let skipped = self.constraints.skipped;
        let found = Report::problems(u, label.unicode, skipped, |report| {
            for &(fault, offset) in &of_chars {
                let advice = if fault == Fault::Character { Advice::None } else { Advice::Remove };
                report.blame(Rule::Domain, offset, fault.predicate(), advice);
            }
            if of_chars.is_empty() {
                self.valid_label(report);
            }
        });
        let origins = if found.is_empty() { Vec::new() } else { label.origins(u) };
        let as_written = |problem: Problem| {
            let range = match origins.get(problem.range()) {
                Some(some @ [first, ..]) => first.start..some[some.len() - 1].end,
                _ => 0..label.written.len(),
            };
            Problem::new(problem.rule(), range, problem.message())
        };
        let dropped = match label.written.is_ascii() {
            true => Vec::new(),
            false => Report::problems(u, label.written, skipped, Report::dropped_characters),
        };
        found.into_iter().map(as_written).chain(dropped).collect()
    }

    fn valid_label(&self, report: &mut Report<'_>) {
        let (u, text) = (report.unicode, report.text);
        // In their contexts these are some language's spelling, whatever the release's profile says.
        let is_exempt = |c| {
            (is_joiner(c) || Context::of(c).is_some())
                && u.identifier_status(c) == IdentifierStatus::Restricted
        };
        self.constraints.apply(report, &|_| true, is_exempt);
        report.needless_joiners(|offset| NativeSpelling::at(text, offset).is_some());
        report.misspellings(OddSpellings::HaveNoKey);
        report.idna2008();
    }
}

impl Report<'_> {
    fn dropped_characters(&mut self) {
        let (idna, text) = (self.unicode.idna(), self.text);
        for (offset, _) in text.match_indices(|c| idna.status(c) == Status::Ignored) {
            let predicate = "is dropped from a domain, so it makes a second spelling of the name";
            self.blame(Rule::DomainSpelling, offset, predicate, Advice::Remove);
        }
    }

    fn idna2008(&mut self) {
        let (u, text) = (self.unicode, self.text);
        for (offset, c) in text.char_indices().filter(|(_, c)| !c.is_ascii()) {
            if let Some(context) = Context::of(c).filter(|context| !context.holds(u, text, offset))
            {
                let predicate = alloc::format!("can be in a domain only {}", context.description());
                self.blame(Rule::Idna2008, offset, predicate, Advice::None);
            } else if u.idna().status(c) == Status::NotIdna2008 {
                let is_dash = u.tables().security.skeletons.get(c) == Some(b"-");
                let advice = if is_dash { Advice::Write("-".into()) } else { Advice::None };
                self.blame(Rule::Idna2008, offset, "cannot be in a registered domain", advice);
            }
        }
    }
}

impl Label<'_> {
    /// The label before decoding, if that is `xn--abc-` for `abc`. Up to 15.1 such a one is valid.
    pub(super) fn needless_punycode(&self, u: Unicode) -> Option<String> {
        let mapped = (self.unicode.is_ascii() && self.unicode != self.written)
            .then(|| self.mapped(u, |_, _| {}))?;
        (mapped != self.unicode).then_some(mapped)
    }

    /// For each byte of the Unicode form, the written character that it is from. The list is empty
    /// for a label that was decoded or composed.
    fn origins(&self, u: Unicode) -> Vec<Range<usize>> {
        let mut origins = Vec::new();
        let mapped = self.mapped(u, |len, origin| origins.resize(len, origin));
        if mapped == self.unicode { origins } else { Vec::new() }
    }

    /// Maps the written label. After each character, `note` hears the length so far and its place.
    fn mapped(&self, u: Unicode, mut note: impl FnMut(usize, Range<usize>)) -> String {
        let mut mapped = String::new();
        for (at, c) in self.written.char_indices() {
            u.idna().map(c, &mut mapped);
            note(mapped.len(), at..at + c.len_utf8());
        }
        mapped
    }
}
