//! Items that are gathered as they are read, to be shared out among the cores.

use std::ops::Range;

use super::{Item, Visitor};
use crate::{error::Result, output::Output, parallel};

/// A batch is what one read of the input yields.
pub struct Batches<'a, New, Visit, Gather> {
    output: &'a mut Output,
    new: New,
    visit: Visit,
    gather: Gather,
    text: String,
    /// The place of each item in `text`, and its line.
    items: Vec<(Range<usize>, u64)>,
}

impl<'a, New, Visit, Gather> Batches<'a, New, Visit, Gather> {
    pub fn new(output: &'a mut Output, new: New, visit: Visit, gather: Gather) -> Self {
        Self { output, new, visit, gather, text: String::new(), items: Vec::new() }
    }
}

impl<T: Send, New, Visit, Gather> Visitor for Batches<'_, New, Visit, Gather>
where
    New: Fn() -> T + Sync,
    Visit: Fn(Item<'_>, &mut T, &mut Output) -> Result + Sync,
    Gather: FnMut(T, &mut Output) -> Result,
{
    fn visit(&mut self, Item { text, line }: Item<'_>) -> Result {
        self.items.push((self.text.len()..self.text.len() + text.len(), line));
        self.text.push_str(text);
        Ok(())
    }

    fn catch_up(&mut self) -> Result {
        let Self { output, new, visit, gather, text, items } = self;
        let visit = |(range, line): &(Range<usize>, u64), tally: &mut T, part: &mut Output| {
            visit(Item { text: &text[range.clone()], line: *line }, tally, part)
        };
        let outcome = parallel::in_order(items, output, &*new, visit, gather);
        items.clear();
        text.clear();
        outcome.and_then(|()| output.flush())
    }
}
