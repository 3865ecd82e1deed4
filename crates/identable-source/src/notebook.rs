//! Jupyter notebooks. A notebook is JSON, whose escapes hide from a scan what the editor shows.

use std::{borrow::Cow, cell, ops::Range};

use serde::Deserialize;
use serde_json::value::RawValue;

use crate::{
    Language,
    language::Grammar,
    lexer::{self, Kind},
};

/// How many bytes of text there are between two places whose origin is stored.
const STRIDE: usize = 256;

/// JSON with more cells is read as prose, which bounds its memory.
const MOST_CELLS: usize = 100_000;

#[derive(Deserialize)]
struct Json<'a> {
    #[serde(borrow)]
    cells: Vec<Cell<'a>>,
    #[serde(default)]
    metadata: Metadata,
}

#[derive(Deserialize)]
struct Cell<'a> {
    #[serde(borrow)]
    cell_type: Cow<'a, str>,
    #[serde(borrow)]
    source: &'a RawValue,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Metadata {
    language_info: LanguageInfo,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct LanguageInfo {
    file_extension: String,
}

/// A notebook as its reader sees it.
pub struct Notebook<'a> {
    json: &'a str,
    pub language: Language,
    pub text: String,
    /// Some offsets in `text`, in order, each with the offset in `json` that it comes from.
    origins: Vec<Origin>,
    /// The origin that was last asked for.
    last: cell::Cell<Origin>,
}

#[derive(Clone, Copy, Default)]
struct Origin {
    in_text: usize,
    in_json: usize,
    is_source: bool,
}

impl<'a> Notebook<'a> {
    /// Also returns the kind of each byte of the text. What is not a notebook is all read as prose.
    pub fn read(json: &'a str) -> (Self, Vec<Kind>) {
        let parsed = serde_json::from_str::<Json<'_>>(json)
            .ok()
            .filter(|json| json.cells.len() <= MOST_CELLS);
        let extension =
            parsed.as_ref().map_or("", |parsed| &parsed.metadata.language_info.file_extension);
        let language = Some(Language::of_path(format!("a{extension}")))
            .filter(|language| language.syntax().grammar == Grammar::Tokens);
        let language = language.unwrap_or_else(|| Language::of_path("a.py"));
        let mut notebook = Self {
            json,
            language,
            text: String::new(),
            origins: Vec::new(),
            last: cell::Cell::default(),
        };
        let (mut kinds, mut done) = (Vec::new(), 0);
        let rest = if parsed.is_some() { Kind::Output } else { Kind::Text };
        for cell in parsed.iter().flat_map(|parsed| &parsed.cells) {
            let source = cell.source.get();
            let start = source.as_ptr().addr() - json.as_ptr().addr();
            let (Some(first), Some(last)) = (source.find('"'), source.rfind('"')) else { continue };
            notebook.decode(done..start + first + 1, false);
            kinds.resize(notebook.text.len(), rest);
            notebook.decode(start + first + 1..start + last, true);
            let (cell_start, is_code) = (kinds.len(), cell.cell_type == "code");
            kinds.resize(notebook.text.len(), if is_code { Kind::Code } else { Kind::Text });
            if is_code {
                lexer::lex(
                    language.syntax(),
                    &notebook.text[cell_start..],
                    &mut kinds[cell_start..],
                );
            }
            done = start + last;
        }
        notebook.decode(done..json.len(), false);
        kinds.resize(notebook.text.len(), rest);
        (notebook, kinds)
    }

    fn decode(&mut self, range: Range<usize>, is_source: bool) {
        let (json, mut at, mut due) = (&self.json[..range.end], range.start, 0);
        while let Some((place, c)) = chars(json, at, is_source).next() {
            if self.text.len() >= due {
                self.origins.push(Origin {
                    in_text: self.text.len(),
                    in_json: place.start,
                    is_source,
                });
                due = self.text.len() + STRIDE;
            }
            self.text.push(c);
            // Most of a notebook is pictures, which have no escapes.
            let rest = &json[place.end..];
            let is_plain = |byte: &u8| byte.is_ascii() && !matches!(byte, b'"' | b'\\');
            let plain = rest.bytes().take(STRIDE).take_while(is_plain).count();
            self.text.push_str(&rest[..plain]);
            at = place.end + plain;
        }
    }

    /// Where `range` of the text is written in the JSON, as far as that is on one line.
    pub fn origin(&self, range: Range<usize>) -> Range<usize> {
        let start = self.place_of(range.start).start;
        let written = &self.json[start..self.place_of(range.end - 1).end];
        start..start + written.find('\n').unwrap_or(written.len())
    }

    fn place_of(&self, at: usize) -> Range<usize> {
        let origin = self.origins[self.origins.partition_point(|origin| origin.in_text <= at) - 1];
        let is_nearer = |last: &Origin| origin.in_text < last.in_text && last.in_text <= at;
        let mut origin = Some(self.last.get()).filter(is_nearer).unwrap_or(origin);
        for (place, c) in chars(self.json, origin.in_json, origin.is_source) {
            if origin.in_text + c.len_utf8() > at {
                self.last.set(origin);
                return place;
            }
            (origin.in_text, origin.in_json) = (origin.in_text + c.len_utf8(), place.end);
        }
        origin.in_json..origin.in_json
    }
}

/// The characters of `json` from `at` on, with its escapes read, and where each is written. The strings
/// of a cell's source are joined. Anywhere else, a quote ends a line.
fn chars(json: &str, mut at: usize, is_source: bool) -> impl Iterator<Item = (Range<usize>, char)> {
    std::iter::from_fn(move || {
        while is_source && json[at..].starts_with('"') {
            at += 2 + json[at + 1..].find('"')?;
        }
        let (c, len) = match json[at..].chars().next()? {
            '\\' => escape(&json[at..]).unwrap_or(('\\', 1)),
            '"' => ('\n', 1),
            c => (c, c.len_utf8()),
        };
        at += len;
        Some((at - len..at, c))
    })
}

fn escape(text: &str) -> Option<(char, usize)> {
    let unit = |at: usize| u16::from_str_radix(text.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    match *text.as_bytes().get(1)? {
        b'u' => {
            let c = char::decode_utf16([unit(0)?].into_iter().chain(unit(6))).next()?.ok()?;
            Some((c, 6 * c.len_utf16()))
        }
        letter => Some((
            char::from(
                b"\"\\/\x08\x0C\n\r\t"[b"\"\\/bfnrt".iter().position(|&known| known == letter)?],
            ),
            2,
        )),
    }
}
