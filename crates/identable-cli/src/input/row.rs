//! One row of a table into its cells.

use std::io::{Cursor, SeekFrom};

use csv::{Position, ReaderBuilder, StringRecord};

/// The csv crate, fed one row at a time so that lines are counted and limited in one place.
pub struct RowParser {
    pub separator: u8,
    reader: csv::Reader<Cursor<Vec<u8>>>,
    cells: StringRecord,
}

impl RowParser {
    pub fn new(separator: u8) -> Self {
        let reader = ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(Cursor::default());
        Self { separator, reader, cells: StringRecord::new() }
    }

    /// Reports whether a quoted cell is open at the end of `line`.
    pub fn ends_in_quotes(&self, line: &str, mut is_open: bool) -> bool {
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
    pub fn parse(&mut self, row: &str) -> Option<&StringRecord> {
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
