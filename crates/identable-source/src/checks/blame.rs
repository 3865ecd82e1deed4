//! From what the checks object to, to the findings that are reported.

use std::ops::Range;

use super::File;
use crate::{Finding, Severity, finding::Cause};

/// What the characters could do where they stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grade {
    /// They are untidy, and get a note at most.
    Harmless,
    /// They can make a reader misjudge the code, and get their rule's severity.
    Misleading,
}

impl Grade {
    pub fn misleading_if(misleads: bool) -> Self {
        if misleads { Self::Misleading } else { Self::Harmless }
    }
}

impl<'t> File<'_, 't> {
    pub(super) fn blame(&mut self, range: Range<usize>, cause: Cause, grade: Grade) {
        self.blame_within(range.clone(), range, cause, grade);
    }

    pub(super) fn blame_char(&mut self, at: usize, cause: Cause, grade: Grade) {
        self.blame(self.char_range(at), cause, grade);
    }

    /// Blames the bidi control at `at`. A repair must take in the other controls of its `span`.
    pub(super) fn blame_span(&mut self, at: usize, span: Range<usize>, cause: Cause, grade: Grade) {
        if let Some(mut finding) = self.finding(self.char_range(at), cause, grade) {
            finding.repair = self.repair(span, &finding);
            self.offer(self.char_range(at), finding);
        }
    }

    /// Blames `range`, and speaks for all of `claim`, which is the word or the host that it is in.
    pub(super) fn blame_within(
        &mut self,
        claim: Range<usize>,
        range: Range<usize>,
        cause: Cause,
        grade: Grade,
    ) {
        if let Some(mut finding) = self.finding(range.clone(), cause, grade) {
            finding.repair = self.repair(range, &finding);
            self.offer(claim, finding);
        }
    }

    fn finding(&self, range: Range<usize>, cause: Cause, grade: Grade) -> Option<Finding<'t>> {
        let (culprit, severity) =
            (&self.text[range.clone()], self.scanner.severity_of(cause.rule())?);
        let severity = if grade == Grade::Harmless { Severity::Note } else { severity };
        let is_excused = culprit.chars().all(|c| self.scanner.allows(c))
            || !cause.is_payload() && self.is_unread(range.start);
        (!is_excused).then(|| Finding {
            unicode: self.unicode,
            range,
            culprit: culprit.into(),
            cause,
            severity,
            repair: None,
        })
    }

    /// One piece of text gets one finding: the gravest, or else the first.
    fn offer(&mut self, claim: Range<usize>, finding: Finding<'t>) {
        match &self.pending {
            Some((held, other)) if held.start < claim.end && claim.start < held.end => {
                if finding.rank() > other.rank() {
                    self.pending = Some((claim, finding));
                }
            }
            _ => {
                self.flush();
                self.pending = Some((claim, finding));
            }
        }
    }

    fn flush(&mut self) {
        if let Some((_, finding)) = self.pending.take() {
            if !self.waivers.waive(finding.range.start, finding.rule()) {
                (self.sink)(finding);
            }
        }
    }

    pub(super) fn finish(&mut self) {
        self.flush();
        for range in Vec::from_iter(self.waivers.unused()) {
            if let Some(finding) = self.finding(range, Cause::UnusedWaiver, Grade::Misleading) {
                (self.sink)(finding);
            }
        }
    }
}
