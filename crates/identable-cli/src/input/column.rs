//! One column of a CSV or TSV export.

use std::io::{Cursor, SeekFrom};

use csv::{Position, ReaderBuilder, StringRecord};

use super::{Item, LINE_LIMIT, lines::Lines};
use crate::{error::Result, escape::quoted, output::Output};

const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];

/// How many lines may stand above the header: a title, a date, a spreadsheet's `sep=;`.
const PREAMBLE_LINES: usize = 20;

pub fn for_each(
    mut lines: Lines,
    name: &str,
    output: &mut Output,
    mut visit: impl FnMut(Item<'_>, &mut Output) -> Result,
) -> Result {
    let Header { mut rows, width, column } = find_header(&mut lines, name, output)?;
    let mut text = String::new();
    while lines.advance(output)? {
        let line = lines.current().line;
        text.clear();
        text += lines.current().text;
        // A quoted cell may span lines. Its line breaks are read as line feeds.
        let mut is_open = rows.ends_in_quotes(&text, false);
        while is_open && lines.advance(output)? {
            is_open = rows.ends_in_quotes(lines.current().text, true);
            text.extend(["\n", lines.current().text]);
            if text.len() > LINE_LIMIT {
                return Err(lines.too_long(line, "row"));
            }
        }

        let remedy =
            "export the table again: a cell with a separator or a quote must be quoted whole";
        let Some(cells) = rows.parse(&text) else {
            return Err(lines.error(
                line,
                "a quoted cell is not closed, or has text after its quote",
                remedy,
            ));
        };
        if cells.iter().all(str::is_empty) {
            continue;
        }
        match cells.get(column) {
            Some(text) if cells.iter().skip(width).all(str::is_empty) => {
                if !text.is_empty() {
                    visit(Item { text, line }, output)?;
                }
            }
            _ => {
                let cause =
                    format!("the row has {} cell(s), and the header has {width}", cells.len());
                return Err(lines.error(line, cause, remedy));
            }
        }
    }
    Ok(())
}

struct Header {
    rows: RowParser,
    width: usize,
    column: usize,
}

/// The header is the first line with a cell called `name`, under the separator that cuts it finest.
fn find_header(lines: &mut Lines, name: &str, output: &mut Output) -> Result<Header> {
    let mut widest: Option<(u64, StringRecord)> = None;
    for _ in 0..PREAMBLE_LINES {
        if !lines.advance(output)? {
            break;
        }
        let Item { text, line } = lines.current();
        let mut readings: Vec<_> = SEPARATORS
            .iter()
            .filter_map(|&separator| {
                let mut rows = RowParser::new(separator);
                let cells = rows.parse(text)?.clone();
                Some((rows, cells))
            })
            .collect();
        readings.sort_by_key(|(_, cells)| std::cmp::Reverse(cells.len()));
        for (rows, cells) in readings {
            match places(&cells, name)[..] {
                [] if widest.as_ref().is_some_and(|(_, seen)| seen.len() >= cells.len()) => {}
                [] => widest = Some((line, cells)),
                [column] => return Ok(Header { rows, width: cells.len(), column }),
                _ => {
                    return Err(lines.error(
                        line,
                        format!("several columns are called {}", quoted(name)),
                        "rename all but one",
                    ));
                }
            }
        }
    }
    let (line, cells) = widest.unwrap_or((1, StringRecord::new()));
    let names: Vec<_> = cells
        .iter()
        .take(30)
        .map(|cell| quoted(&cell.chars().take(40).collect::<String>()))
        .collect();
    let remedy = match names.is_empty() {
        true => "give a table that has a header".to_owned(),
        false => format!("give `--column` one of {}", names.join(", ")),
    };
    Err(lines.error(
        line,
        format!("no column is called {} in the first {PREAMBLE_LINES} lines", quoted(name)),
        remedy,
    ))
}

/// The cells that are `name`, or failing that, are `name` but for case and padding.
fn places(cells: &StringRecord, name: &str) -> Vec<usize> {
    let matching = |same: &dyn Fn(&str) -> bool| {
        (0..cells.len()).filter(|&at| same(&cells[at])).collect::<Vec<_>>()
    };
    let key = |text: &str| identable::UNICODE.caseless_key(text.trim()).into_owned();
    let exact = matching(&|cell| cell == name);
    if exact.is_empty() { matching(&|cell| key(cell) == key(name)) } else { exact }
}

/// The csv crate, fed one row at a time so that lines are counted and limited in one place.
struct RowParser {
    separator: u8,
    reader: csv::Reader<Cursor<Vec<u8>>>,
    cells: StringRecord,
}

impl RowParser {
    fn new(separator: u8) -> Self {
        let reader = ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(Cursor::default());
        Self { separator, reader, cells: StringRecord::new() }
    }

    /// Reports whether a quoted cell is open at the end of `line`.
    fn ends_in_quotes(&self, line: &str, mut is_open: bool) -> bool {
        // Only a quote at the start of a cell opens one, or the second of a doubled quote.
        let mut may_open = true;
        for byte in line.bytes() {
            if byte == b'"' && (is_open || may_open) {
                (is_open, may_open) = (!is_open, true);
            } else {
                may_open = byte == self.separator;
            }
        }
        is_open
    }

    /// The cells of `row`, unless its quoting is broken.
    fn parse(&mut self, row: &str) -> Option<&StringRecord> {
        let buffer = self.reader.get_mut().get_mut();
        buffer.clear();
        // The leading empty line keeps the crate from taking a U+FEFF for a byte order mark.
        buffer.push(b'\n');
        buffer.extend_from_slice(row.as_bytes());
        self.reader.seek_raw(SeekFrom::Start(0), Position::new()).ok()?;
        self.reader.read_record(&mut self.cells).ok()?;
        // The crate mends broken quoting in silence, so check that the cells spell the row.
        (!row.contains('"') || self.spells(row)).then_some(&self.cells)
    }

    fn spells(&self, row: &str) -> bool {
        let rest = self.cells.iter().try_fold(row, |rest, cell| {
            let rest = match rest.strip_prefix('"') {
                Some(inside) => {
                    inside.strip_prefix(&cell.replace('"', "\"\""))?.strip_prefix('"')?
                }
                None => rest.strip_prefix(cell)?,
            };
            rest.strip_prefix(char::from(self.separator)).or(rest.is_empty().then_some(rest))
        });
        rest == Some("")
    }
}
