//! Writing the repairs of a file, whole or not at all.

use std::io;

use identable_source::internal::{self, Repair};
use identable_staging::Draft;

use crate::file::File;

/// In a file of no known language, only these extensions say that the text is prose and not code.
const PROSE: [&str; 5] = ["md", "markdown", "rst", "txt", "adoc"];

/// How many repairs are held at once, which bounds their memory.
const MOST_IN_A_ROUND: usize = 100_000;

/// One repair can bring another finding to light, so the text is scanned again.
const MOST_ROUNDS: usize = 8;

impl File<'_> {
    /// Repairs the text and its file, and returns how many repairs that took.
    pub fn fix(&mut self) -> io::Result<usize> {
        let path = &self.entry.path;
        let is_prose = path.extension().is_some_and(|extension| {
            PROSE.iter().any(|known| extension.eq_ignore_ascii_case(known))
        });
        if self.text.flaw.is_some()
            || !self.entry.is_on_disk()
            || !internal::has_names(self.language) && !is_prose
        {
            return Ok(0);
        }
        let mut count = 0;
        for _ in 0..MOST_ROUNDS {
            let repairs = self.repairs();
            if repairs.is_empty() {
                break;
            }
            self.text.content = applied(&self.text.content, &repairs);
            count += repairs.len();
        }
        if count > 0 {
            self.save().map_err(|error| {
                io::Error::other(format!("its repairs cannot be written ({error})"))
            })?;
        }
        Ok(count)
    }

    /// They are in order, and do not overlap.
    fn repairs(&self) -> Vec<Repair> {
        let mut repairs = Vec::<Repair>::new();
        self.each_finding(true, |finding| {
            let done = repairs.last().map_or(0, |last| last.range.end);
            let has_room = repairs.len() < MOST_IN_A_ROUND;
            repairs.extend(
                internal::repair(finding).filter(|repair| has_room && repair.range.start >= done),
            );
        });
        repairs
    }

    fn save(&self) -> io::Result<()> {
        let path = &self.entry.path;
        // A rename would replace a file that its owner has made read-only.
        if path.metadata()?.permissions().readonly() {
            return Err(io::Error::other("it is read-only"));
        }
        let mut draft = Draft::beside(path)?;
        self.text.write(&mut draft)?;
        draft.finish()?.commit()
    }
}

fn applied(text: &str, repairs: &[Repair]) -> String {
    let (mut new, mut done) = (String::with_capacity(text.len()), 0);
    for repair in repairs {
        new.extend([&text[done..repair.range.start], &repair.text]);
        done = repair.range.end;
    }
    new + &text[done..]
}
