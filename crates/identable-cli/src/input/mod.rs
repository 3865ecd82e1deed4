//! Where every subcommand's text comes from. It streams, and it never trims or repairs an item.

mod batches;
mod column;
mod decode;
mod header;
mod lines;
mod row;

use std::{
    fs::File,
    io::{self, IsTerminal, Read},
    path::{Path, PathBuf},
};

use clap::Args;
use encoding_rs::Encoding;
use same_file::Handle;

use self::{batches::Batches, decode::Decoder, lines::Lines};
use crate::{
    error::{Error, Result},
    output::{self, Output},
    parallel, staged,
};

/// The most bytes of UTF-8 that a line, or a row of a table, may have.
const LINE_LIMIT: usize = 1 << 20;

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub struct Input {
    /// The texts to process. If you give none, they are read from --file or standard input, one per line.
    /// Put `--` before untrusted text, which might start with `-`
    #[arg(value_name = "TEXT", conflicts_with_all = ["file", "column", "encoding"])]
    texts: Vec<String>,

    /// Read the texts from this file; `-` is standard input. A line may be up to 1 MiB long
    #[arg(long, short, value_name = "PATH")]
    file: Option<PathBuf>,

    /// Read this column of a CSV or TSV file. The separator may be a comma, a semicolon or a tab
    #[arg(long, value_name = "NAME")]
    column: Option<String>,

    /// The input's encoding, such as windows-1252, shift_jis or utf-16le
    /// [default: UTF-8, or what a byte order mark says]
    #[arg(long, value_name = "LABEL", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
}

pub fn unreadable(name: impl std::fmt::Display, error: &std::io::Error) -> Error {
    Error::new(format!("cannot read {name}: {error}"), "check the path")
}

/// One thing to look at.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub text: &'a str,
    /// Counted from 1, empty lines included. For an argument, its place among them.
    pub line: u64,
}

/// Takes the items as they are read.
trait Visitor {
    fn visit(&mut self, item: Item<'_>) -> Result;

    /// Finishes with the items so far, since the next may be long in coming.
    fn catch_up(&mut self) -> Result;
}

struct InTurn<'a, F> {
    output: &'a mut Output,
    visit: F,
}

impl<F: FnMut(Item<'_>, &mut Output) -> Result> Visitor for InTurn<'_, F> {
    fn visit(&mut self, item: Item<'_>) -> Result {
        (self.visit)(item, self.output)
    }

    fn catch_up(&mut self) -> Result {
        self.output.flush()
    }
}

impl Input {
    /// The lines of a file that an option names.
    pub fn lines_of(path: &Path) -> Self {
        Self { texts: Vec::new(), file: Some(path.into()), column: None, encoding: None }
    }

    /// What messages call the input.
    pub fn name(&self) -> String {
        match self.path() {
            Some(path) => path.display().to_string(),
            None if self.texts.is_empty() => "<stdin>".into(),
            None => "<arguments>".into(),
        }
    }

    fn path(&self) -> Option<&PathBuf> {
        self.file.as_ref().filter(|path| path.as_os_str() != "-")
    }

    /// The file that the items come from, by name or through standard input.
    pub fn handle(&self) -> Option<Handle> {
        self.path().map_or_else(|| Handle::stdin().ok(), staged::handle)
    }

    /// The two items that `command` takes.
    pub fn pair(&self, command: &str, output: &mut Output) -> Result<[String; 2]> {
        let wrong_count = || {
            Error::new(
                format!("`{command}` takes exactly two strings"),
                format!("run it as `identable {command} A B`"),
            )
        };
        let mut texts = Vec::new();
        self.for_each(output, |item, _| {
            texts.push(item.text.to_owned());
            if texts.len() > 2 { Err(wrong_count()) } else { Ok(()) }
        })?;
        texts.try_into().map_err(|_| wrong_count())
    }

    /// Visits each item in order. The output is flushed before any wait for more input.
    pub fn for_each(
        &self,
        output: &mut Output,
        visit: impl FnMut(Item<'_>, &mut Output) -> Result,
    ) -> Result {
        self.read(&mut InTurn { output, visit })
    }

    /// The same, with the items shared out among the cores. Each share starts with a `new` tally, and
    /// its output and its tally are `gather`ed in the order of the input.
    pub fn in_parallel<T: Send>(
        &self,
        output: &mut Output,
        new: impl Fn() -> T + Sync,
        visit: impl Fn(Item<'_>, &mut T, &mut Output) -> Result + Sync,
        mut gather: impl FnMut(T, &mut Output) -> Result,
    ) -> Result {
        self.in_batches(output, |items, output| {
            let visit =
                |&item: &Item<'_>, tally: &mut T, part: &mut Output| visit(item, tally, part);
            parallel::in_order(items, output, &new, visit, &mut gather)
        })
    }

    /// Visits as many items at a time as one read yields.
    pub fn in_batches(
        &self,
        output: &mut Output,
        visit: impl FnMut(&[Item<'_>], &mut Output) -> Result,
    ) -> Result {
        let mut batches = Batches::new(output, visit);
        let reading = self.read(&mut batches);
        // The items before a bad line count, as they do one by one.
        batches.catch_up().and(reading)
    }

    fn read(&self, visitor: &mut impl Visitor) -> Result {
        self.warn_of_slips();
        if !self.texts.is_empty() {
            let mut items = self.texts.iter().zip(1..);
            return items.try_for_each(|(text, line)| visitor.visit(Item { text, line }));
        }
        let mut lines = Lines::new(self.name(), Decoder::new(self.open()?, self.encoding));
        let mut has_items = false;
        match &self.column {
            Some(column) => has_items = column::for_each(lines, column, visitor)?,
            None => {
                while lines.advance(visitor)? {
                    if !lines.current().text.is_empty() {
                        has_items = true;
                        visitor.visit(lines.current())?;
                    }
                }
            }
        }
        if !has_items {
            output::warn(format!("{} has no items", self.name()));
        }
        Ok(())
    }

    /// Either slip would end in an all-clear for the wrong text.
    fn warn_of_slips(&self) {
        let is_file = |text: &str| text.contains('.') && Path::new(text).is_file();
        if let [text] = &self.texts[..]
            && is_file(text)
        {
            output::warn(format!("{text} is taken as text; to read that file, use `--file`"));
        }
        let extension = self.path().and_then(|path| path.extension()).unwrap_or_default();
        if self.column.is_none()
            && ["csv", "tsv"].iter().any(|table| extension.eq_ignore_ascii_case(table))
        {
            output::warn("each whole line is taken as an item; to read one column, use `--column`");
        }
    }

    fn open(&self) -> Result<Box<dyn Read>> {
        let Some(path) = self.path() else {
            if io::stdin().is_terminal() {
                output::note("Reading from the terminal, one item a line. Ctrl-D ends it.");
            }
            return Ok(Box::new(io::stdin().lock()));
        };
        match File::open(path) {
            Ok(file) => Ok(Box::new(file)),
            Err(error) => Err(Error::new(
                format!("cannot open {}: {error}", path.display()),
                "check the path",
            )),
        }
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    // Python and Windows have names of their own for some.
    let bare = label.replace(['-', '_'], "").to_lowercase();
    let other = match &*bare {
        "utf8sig" => "utf-8",
        "macroman" => "macintosh",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        bare => bare,
    };
    let known = [label, other]
        .iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    known.ok_or("not a label of the WHATWG Encoding Standard; try utf-8, utf-16le, windows-1252 or shift_jis")
}
