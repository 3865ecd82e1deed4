use std::borrow::Cow;

use clap::Args;
use identable::{IdentifierStatus, Unicode};
use identable_output::{
    escape::{self, quoted},
    style::{BAD, FAINT, GOOD, STRONG},
};
use serde::Serialize;

use super::{Release, codes, resolved, skeleton_text};
use crate::{
    error::Result,
    input::{Input, Item},
    names,
    output::Output,
    table,
};

/// Show the Unicode properties of each character in a text, and of the text as a whole
#[derive(Args)]
#[command(after_help = "What it shows:
  Category           The kind of character: Ll is a lowercase letter, Nd a digit, Mn a mark
  Identifier         Whether a character may start an identifier, or only continue one
  Security           Allowed if Unicode recommends the character for names, or else the reason why not
  NFC, NFD           The text with accents joined to their letters (NFC), or split from them (NFD)
  NFKC, NFKD         Like NFC and NFD, with variants such as ﬁ also replaced by plain letters
  NFKC_Casefold      NFKC with case differences and invisible characters removed
  Script runs        The parts of the text that are each in one script
  Resolved scripts   The scripts that fit the whole text. Jpan is Japanese, and Hntl is Han with Latin
  Restriction level  How far the text mixes scripts; `identable domain --help` lists the levels
  Mixed numbers      Whether the text has digits from two number systems, such as 1 and ١
  Skeleton           What the text looks like. Texts with the same skeleton are look-alikes
  Internal skeleton  The skeleton without the reordering of right-to-left text

Examples:
  identable inspect --unicode 18.0 größe
  identable inspect --unicode 15.0 --json --file names.txt")]
pub struct Inspect {
    #[command(flatten)]
    release: Release,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Facts<'a> {
    text: &'a str,
    line: u64,
    identifier: bool,
    nfc: Cow<'a, str>,
    nfd: Cow<'a, str>,
    nfkc: Cow<'a, str>,
    nfkd: Cow<'a, str>,
    nfkc_casefold: Cow<'a, str>,
    script_runs: Vec<Run<'a>>,
    resolved_scripts: Vec<&'static str>,
    restriction_level: String,
    mixed_numbers: bool,
    skeleton: String,
    internal_skeleton: String,
}

#[derive(Serialize)]
struct Run<'a> {
    text: &'a str,
    script: &'static str,
}

impl Inspect {
    pub fn run(self, output: &mut Output) -> Result {
        let unicode = self.release.or_newest();
        self.input.for_each(output, |item, output| {
            let facts = Facts::of(unicode, item);
            if output.is_json() { output.json(&facts) } else { facts.print(unicode, output) }
        })
    }
}

impl<'a> Facts<'a> {
    fn of(unicode: Unicode, Item { text, line }: Item<'a>) -> Self {
        Self {
            text,
            line,
            identifier: unicode.is_identifier(text),
            nfc: unicode.nfc(text),
            nfd: unicode.nfd(text),
            nfkc: unicode.nfkc(text),
            nfkd: unicode.nfkd(text),
            nfkc_casefold: unicode.nfkc_casefold(text),
            script_runs: unicode
                .script_runs(text)
                .map(|run| Run { text: run.text(), script: run.script().code() })
                .collect(),
            resolved_scripts: codes(unicode.resolved_scripts(text)),
            restriction_level: unicode.restriction_level(text).to_string(),
            mixed_numbers: unicode.has_mixed_numbers(text),
            skeleton: skeleton_text(&unicode.skeleton(text)),
            internal_skeleton: skeleton_text(&unicode.internal_skeleton(text)),
        }
    }

    fn print(&self, unicode: Unicode, output: &mut Output) -> Result {
        output
            .line(format_args!("{STRONG}{}{STRONG:#} in Unicode {unicode}\n", quoted(self.text)))?;
        let characters = self.text.chars().map(|c| character_row(unicode, c));
        let header = ["Code point", "", "Name", "Category", "Scripts", "Identifier", "Security"];
        table::print(output, Some(header), characters)?;
        output.line("")?;

        let form = |form: &str| {
            if form == self.text { format!("{FAINT}unchanged{FAINT:#}") } else { quoted(form) }
        };
        let runs = || {
            let mut runs = String::new();
            for Run { text, script } in &self.script_runs {
                runs.extend([if runs.is_empty() { "" } else { ", " }, script, " ", &quoted(text)]);
            }
            runs
        };
        let (good, bad) =
            (|word| format!("{GOOD}{word}{GOOD:#}"), |word| format!("{BAD}{word}{BAD:#}"));
        // A form can be eleven times as long as the text, so each is quoted only when its row is due.
        let facts: [(&str, &dyn Fn() -> String); _] = [
            ("Identifier", &|| if self.identifier { good("yes") } else { bad("no") }),
            ("NFC", &|| form(&self.nfc)),
            ("NFD", &|| form(&self.nfd)),
            ("NFKC", &|| form(&self.nfkc)),
            ("NFKD", &|| form(&self.nfkd)),
            ("NFKC_Casefold", &|| form(&self.nfkc_casefold)),
            ("Script runs", &runs),
            ("Resolved scripts", &|| resolved(unicode, self.text)),
            ("Restriction level", &|| self.restriction_level.clone()),
            ("Mixed numbers", &|| if self.mixed_numbers { bad("yes") } else { "no".into() }),
            ("Skeleton", &|| form(&self.skeleton)),
            ("Internal skeleton", &|| form(&self.internal_skeleton)),
        ];
        table::print(output, None, facts.iter().map(|&(name, value)| [name.to_owned(), value()]))?;
        output.line("")
    }
}

fn character_row(unicode: Unicode, c: char) -> [String; 7] {
    let category = unicode.general_category(c);
    let glyph = match c {
        _ if escape::is_hidden(c) => String::new(),
        // A mark would sit on the space before it.
        _ if category.is_mark() => format!("\u{25CC}{c}"),
        _ => c.to_string(),
    };
    let class = match c {
        _ if unicode.is_xid_start(c) => "start",
        _ if unicode.is_xid_continue(c) => "continue",
        _ if unicode.is_pattern_syntax(c) => "no: syntax",
        _ if unicode.is_pattern_white_space(c) => "no: white space",
        _ => "no",
    };
    let status = match unicode.identifier_status(c) {
        IdentifierStatus::Allowed => "Allowed".into(),
        IdentifierStatus::Restricted => unicode.identifier_type(c).to_string(),
    };
    let scripts = unicode.script_extensions(c).to_string();
    [
        names::code_point(c),
        glyph,
        names::name(unicode, c),
        category.to_string(),
        scripts,
        class.into(),
        status,
    ]
}
