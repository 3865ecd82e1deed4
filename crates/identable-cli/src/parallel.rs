//! Work shared out among the cores, with the output in the order of the input.

use rayon::prelude::*;

use crate::{error::Result, output::Output};

/// How many items a core takes at a time. No result depends on it, or on the number of cores.
const SHARE: usize = 256;

/// How many items are worked on before their output is written, so that it is not all held at once.
pub const ROUND: usize = 64 * SHARE;

/// Each share of `items` gets a `new` tally, for `visit` to fill and `gather` to take.
pub fn in_order<I: Sync, T: Send>(
    items: &[I],
    output: &mut Output,
    new: impl Fn() -> T + Sync,
    visit: impl Fn(&I, &mut T, &mut Output) -> Result + Sync,
    mut gather: impl FnMut(T, &mut Output) -> Result,
) -> Result {
    for round in items.chunks(ROUND) {
        let work = |share: &[I]| {
            let (mut tally, mut part) = (new(), output.part());
            share.iter().try_for_each(|item| visit(item, &mut tally, &mut part))?;
            Ok((tally, part))
        };
        // A few items are not worth starting threads for.
        let shares: Vec<Result<_>> = match round.len() <= SHARE {
            true => vec![work(round)],
            false => round.par_chunks(SHARE).map(work).collect(),
        };
        for share in shares {
            let (tally, part) = share?;
            output.append(part)?;
            gather(tally, output)?;
        }
    }
    Ok(())
}
