//! One column of a CSV or TSV export.

use identable_output::escape::quoted;

use super::{
    Item, LINE_LIMIT, Visitor,
    header::{self, Header},
    lines::Lines,
};
use crate::{error::Result, output};

/// Returns whether there was any item.
pub fn for_each(mut lines: Lines, name: &str, visitor: &mut impl Visitor) -> Result<bool> {
    let Header { mut rows, width, column, .. } = header::find(&mut lines, name, visitor)?;
    let (mut text, mut without_a_name, mut has_items) = (String::new(), 0, false);
    while lines.advance(visitor)? {
        let line = lines.current().line;
        text.clear();
        text += lines.current().text;
        // A quoted cell may span lines. Its line breaks are read as line feeds.
        let mut is_open = rows.ends_in_quotes(&text, false);
        while is_open && lines.advance(visitor)? {
            is_open = rows.ends_in_quotes(lines.current().text, true);
            text.extend(["\n", lines.current().text]);
            if text.len() > LINE_LIMIT {
                return Err(lines.too_long(line, "row"));
            }
        }

        // Many programs write TSV with no quoting, and then a stray quote swallows rows.
        if rows.separator == b'\t'
            && text.split('\n').skip(1).any(|rest| rest.split('\t').count() == width)
        {
            let last = lines.current().line;
            output::warn(format!(
                "lines {line} to {last} are read as one row, since a quote joins them"
            ));
        }

        let remedy = "remove any footer, and quote whole each cell that has a separator or a quote";
        let Some(cells) = rows.parse(&text) else {
            return Err(lines.error(
                line,
                "a quoted cell is not closed, or has text after its quote",
                remedy,
            ));
        };
        if cells.iter().all(str::is_empty)
            || cells.len() < width && cells.as_slice().trim().is_empty()
        {
            continue;
        }
        match cells.get(column) {
            Some(text) if cells.iter().skip(width).all(str::is_empty) => match text {
                "" => without_a_name += 1,
                _ => {
                    has_items = true;
                    visitor.visit(Item { text, line })?;
                }
            },
            _ => {
                let cause =
                    format!("the row has {} cell(s), and the header has {width}", cells.len());
                return Err(lines.error(line, cause, remedy));
            }
        }
    }
    if without_a_name > 0 {
        output::warn(format!(
            "skipped {without_a_name} row(s) with nothing under {}",
            quoted(name)
        ));
    }
    Ok(has_items)
}
