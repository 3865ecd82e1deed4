//! What an audit finds, as it is printed and counted.

use std::{
    collections::BTreeMap,
    fmt::{self, Display},
};

use identable_output::{
    escape::{self, quoted},
    style::{BAD, DOUBTFUL, GOOD},
};
use identable_upgrade::{Event, EventKind};

use crate::{error::Result, output::Output, parallel};

/// A person is shown this many names of a collision.
const NAMES_SHOWN: usize = 6;

/// How many events of each kind have been printed.
#[derive(Default)]
pub struct Printed(BTreeMap<EventKind, usize>);

impl Printed {
    pub fn count(&self, kind: EventKind) -> usize {
        self.0.get(&kind).copied().unwrap_or(0)
    }

    pub fn print(&mut self, events: &[Event<'_>], output: &mut Output) -> Result {
        events.iter().for_each(|event| *self.0.entry(event.kind()).or_default() += 1);
        let print = |event: &Event<'_>, (): &mut (), part: &mut Output| {
            part.note_finding();
            if part.is_json() { part.json(event) } else { part.line(Line(event)) }
        };
        parallel::in_order(events, output, || (), print, |(), _| Ok(()))
    }
}

/// An event, for a person.
struct Line<'a>(&'a Event<'a>);

impl Display for Line<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (style, label) = match self.0.kind() {
            EventKind::NowInvalid => (BAD, "now invalid"),
            EventKind::NowValid => (GOOD, "now valid"),
            EventKind::KeyChanged => (DOUBTFUL, "key changed"),
            EventKind::NewCollision => (BAD, "new collision"),
            _ => (BAD, "collision"),
        };
        write!(f, "{style}{label:<14}{style:#}")?;
        for (place, (line, text)) in self.0.names().iter().take(NAMES_SHOWN).enumerate() {
            write!(f, "{} line {line}, {}", if place > 0 { ";" } else { "" }, quoted(text))?;
        }
        match (self.0.names().len().saturating_sub(NAMES_SHOWN), self.0.problems()) {
            (0, []) => Ok(()),
            (0, [problem, ..]) => write!(f, ": {}", escape::line(problem.message())),
            (more, _) => write!(f, "; {more} more"),
        }
    }
}
