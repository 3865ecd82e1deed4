//! Where every subcommand's text comes from. It streams, and it never trims or repairs an item.

mod column;
mod decode;
mod lines;

use std::{
    fs::File,
    io::{self, IsTerminal, Read},
    path::PathBuf,
};

use clap::Args;
use encoding_rs::Encoding;

use self::{decode::Decoder, lines::Lines};
use crate::{
    error::{Error, Result},
    output::{self, Output},
};

/// The most bytes of UTF-8 that a line, or a row of a table, may have.
const LINE_LIMIT: usize = 1 << 20;

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub struct Input {
    /// The items. Without any, they are read from --file or standard input, one a line
    #[arg(value_name = "TEXT", conflicts_with_all = ["file", "column", "encoding"])]
    texts: Vec<String>,

    /// Read the items from this file; `-` is standard input. A line may have 1 MiB
    #[arg(long, short, value_name = "PATH")]
    file: Option<PathBuf>,

    /// Read this column of a CSV or TSV export, separated by comma, semicolon or tab
    #[arg(long, value_name = "NAME")]
    column: Option<String>,

    /// Such as windows-1252, shift_jis or utf-16le [default: UTF-8, or what a byte order mark says]
    #[arg(long, value_name = "LABEL", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
}

/// One thing to look at.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub text: &'a str,
    /// Counted from 1, empty lines included. For an argument, its place among them.
    pub line: u64,
}

impl Input {
    /// What messages call the input.
    pub fn name(&self) -> String {
        match self.path() {
            Some(path) => path.display().to_string(),
            None if self.texts.is_empty() => "<stdin>".into(),
            None => "<arguments>".into(),
        }
    }

    pub fn path(&self) -> Option<&PathBuf> {
        self.file.as_ref().filter(|path| path.as_os_str() != "-")
    }

    /// Visits each item in order. The output is flushed before any wait for more input.
    pub fn for_each(
        &self,
        output: &mut Output,
        mut visit: impl FnMut(Item<'_>, &mut Output) -> Result,
    ) -> Result {
        if !self.texts.is_empty() {
            return self
                .texts
                .iter()
                .zip(1..)
                .try_for_each(|(text, line)| visit(Item { text, line }, output));
        }
        let mut lines = Lines::new(self.name(), Decoder::new(self.open()?, self.encoding));
        match &self.column {
            Some(column) => column::for_each(lines, column, output, visit),
            None => {
                while lines.advance(output)? {
                    if !lines.current().text.is_empty() {
                        visit(lines.current(), output)?;
                    }
                }
                Ok(())
            }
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
    let bare = || Encoding::for_label_no_replacement(label.replace(['-', '_'], "").as_bytes());
    let known = Encoding::for_label_no_replacement(label.as_bytes()).or_else(bare);
    known.ok_or("not a label of the WHATWG Encoding Standard; try utf-8, utf-16le, windows-1252 or shift_jis")
}
