//! Columns that line up in a terminal.

use std::borrow::Borrow;

use identable_output::style::STRONG;
use unicode_width::UnicodeWidthStr;

use crate::{error::Result, output::Output};

/// A cell wider than this pushes its own row out, and not all the others.
const WIDEST_COLUMN: usize = 72;

/// Prints `rows`, which are already escaped, under an optional header. They are gone through twice,
/// and not kept.
pub fn print<const N: usize>(
    output: &mut Output,
    header: Option<[&str; N]>,
    rows: impl IntoIterator<Item: Borrow<[String; N]>> + Clone,
) -> Result {
    let header = header.map(|header| header.map(String::from));
    let mut widths = [0; N];
    let mut widen = |row: &[String; N]| {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = visible_width(cell).min(WIDEST_COLUMN).max(*width);
        }
    };
    header.iter().for_each(&mut widen);
    rows.clone().into_iter().for_each(|row| widen(row.borrow()));
    let aligned = |row: &[String; N]| {
        let mut line = String::new();
        for (cell, width) in row.iter().zip(widths) {
            line += "  ";
            line += cell;
            line += &" ".repeat(width.saturating_sub(visible_width(cell)));
        }
        line.truncate(line.trim_end_matches(' ').len());
        line
    };
    if let Some(header) = &header {
        output.line(format_args!("{STRONG}{}{STRONG:#}", aligned(header)))?;
    }
    rows.into_iter().try_for_each(|row| output.line(aligned(row.borrow())))
}

fn visible_width(cell: &str) -> usize {
    anstream::adapter::strip_str(cell).map(str::width).sum()
}
