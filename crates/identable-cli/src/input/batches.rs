//! Items that are gathered as they are read, to be shared out among the cores.

use std::ops::Range;

use super::{Item, Visitor};
use crate::{error::Result, output::Output};

/// A batch is what one read of the input yields.
pub struct Batches<'a, Visit> {
    output: &'a mut Output,
    visit: Visit,
    text: String,
    /// The place of each item in `text`, and its line.
    items: Vec<(Range<usize>, u64)>,
}

impl<'a, Visit> Batches<'a, Visit> {
    pub fn new(output: &'a mut Output, visit: Visit) -> Self {
        Self { output, visit, text: String::new(), items: Vec::new() }
    }
}

impl<Visit: FnMut(&[Item<'_>], &mut Output) -> Result> Visitor for Batches<'_, Visit> {
    fn visit(&mut self, Item { text, line }: Item<'_>) -> Result {
        self.items.push((self.text.len()..self.text.len() + text.len(), line));
        self.text.push_str(text);
        Ok(())
    }

    fn catch_up(&mut self) -> Result {
        let items =
            self.items.drain(..).map(|(range, line)| Item { text: &self.text[range], line });
        let outcome = (self.visit)(&Vec::from_iter(items), self.output);
        self.text.clear();
        outcome.and_then(|()| self.output.flush())
    }
}
