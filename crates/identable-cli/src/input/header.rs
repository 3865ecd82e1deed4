//! Finding the header of a table, below any title.

use std::cmp::Reverse;

use csv::StringRecord;
use identable_output::escape::quoted;

use super::{Visitor, lines::Lines, row::RowParser};
use crate::error::{Error, Result};

const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];

/// How many lines may stand above the header: a title, a date, a spreadsheet's `sep=;`.
const PREAMBLE_LINES: u64 = 20;

pub struct Header {
    pub rows: RowParser,
    pub width: usize,
    pub column: usize,
    line: u64,
    /// How many of its cells are not empty.
    filled: usize,
}

/// The header is the first line with a cell called `name`, unless that turns out to be a title.
pub fn find(lines: &mut Lines, name: &str, visitor: &mut impl Visitor) -> Result<Header> {
    let mut widest = (1, StringRecord::new());
    while lines.advance(visitor)? && lines.current().line <= PREAMBLE_LINES {
        if let Some(header) = read(lines, name, &mut widest)? {
            let may_be_title = header.width == 1 || header.filled < header.width;
            return if may_be_title {
                unless_outdone(header, lines, name, visitor)
            } else {
                Ok(header)
            };
        }
    }
    Err(not_found(lines, name, widest))
}

/// Looks below `header` for a fuller line with the name, and goes back if there is none.
fn unless_outdone(
    header: Header,
    lines: &mut Lines,
    name: &str,
    visitor: &mut impl Visitor,
) -> Result<Header> {
    lines.mark();
    while lines.current().line < PREAMBLE_LINES && lines.advance(visitor)? {
        let rival = read(lines, name, &mut Default::default()).ok().flatten();
        match rival.filter(|rival| rival.filled > header.filled) {
            Some(rival) if header.filled == 1 && header.column == 0 => {
                lines.unmark(false);
                return Ok(rival);
            }
            Some(rival) if rival.column != header.column => {
                let cause = format!("this line and line {} could each be the header", header.line);
                return Err(lines.error(rival.line, cause, "remove what stands above the header"));
            }
            _ => {}
        }
    }
    lines.unmark(true);
    Ok(header)
}

/// Takes the current line for the header, under the separator that cuts it finest. If it has no such
/// column, it may become the `widest` line seen.
fn read(lines: &Lines, name: &str, widest: &mut (u64, StringRecord)) -> Result<Option<Header>> {
    let (text, line) = (lines.current().text, lines.current().line);
    let reading = |separator| {
        let mut rows = RowParser::new(separator);
        let cells = rows.parse(text)?.clone();
        Some((rows, cells))
    };
    let mut readings = Vec::from_iter(SEPARATORS.into_iter().filter_map(reading));
    readings.sort_by_key(|(_, cells)| Reverse(cells.len()));
    for (rows, cells) in readings {
        match places(&cells, name)[..] {
            [] if widest.1.len() >= cells.len() || text.starts_with("sep=") => {}
            [] => *widest = (line, cells),
            [column] => {
                let filled = cells.iter().filter(|cell| !cell.trim().is_empty()).count();
                return Ok(Some(Header { rows, width: cells.len(), column, line, filled }));
            }
            _ => {
                let cause = format!("several columns are called {}", quoted(name));
                return Err(lines.error(line, cause, "rename all but one"));
            }
        }
    }
    Ok(None)
}

/// The cells that are `name`, or failing that, are `name` but for case and padding.
fn places(cells: &StringRecord, name: &str) -> Vec<usize> {
    let matching = |same: &dyn Fn(&str) -> bool| {
        (0..cells.len()).filter(|&at| same(&cells[at])).collect::<Vec<_>>()
    };
    let key = |text: &str| identable::UNICODE.caseless_key(text.trim()).into_owned();
    let (exact, wanted) = (matching(&|cell| cell == name), key(name));
    if exact.is_empty() { matching(&|cell| key(cell) == wanted) } else { exact }
}

fn not_found(lines: &Lines, name: &str, (line, cells): (u64, StringRecord)) -> Error {
    let shown = |cell: &str| quoted(&cell.chars().take(40).collect::<String>());
    let names = Vec::from_iter(cells.iter().take(30).map(shown));
    let remedy = match names.is_empty() {
        true => "give a table that has a header".to_owned(),
        false => format!(
            "give `--column` one of {}; a header has one line, with commas, semicolons or tabs",
            names.join(", ")
        ),
    };
    let cause = format!("no column is called {} in the first {PREAMBLE_LINES} lines", quoted(name));
    lines.error(line, cause, remedy)
}
