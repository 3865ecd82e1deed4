//! Columns that line up in a terminal.

use unicode_width::UnicodeWidthStr;

use crate::{
    error::Result,
    output::{Output, STRONG},
};

/// A cell wider than this pushes its own row out, and not all the others.
const WIDEST_COLUMN: usize = 72;

/// Prints `rows`, which are already escaped, under an optional header.
pub fn print<const N: usize>(
    output: &mut Output,
    header: Option<[&str; N]>,
    rows: &[[String; N]],
) -> Result {
    let header = header.map(|header| header.map(String::from));
    let mut widths = [0; N];
    for row in header.iter().chain(rows) {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = visible_width(cell).min(WIDEST_COLUMN).max(*width);
        }
    }
    let aligned = |row: &[String; N]| {
        let mut line = String::new();
        for (cell, width) in row.iter().zip(widths) {
            line += "  ";
            line += cell;
            line += &" ".repeat(width.saturating_sub(visible_width(cell)));
        }
        line.trim_end_matches(' ').to_owned()
    };
    if let Some(header) = &header {
        output.line(format_args!("{STRONG}{}{STRONG:#}", aligned(header)))?;
    }
    rows.iter().try_for_each(|row| output.line(aligned(row)))
}

fn visible_width(cell: &str) -> usize {
    anstream::adapter::strip_str(cell).map(str::width).sum()
}
