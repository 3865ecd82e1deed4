use clap::Args;
use identable::{ConfusableClass, Unicode};
use identable_output::{
    escape::quoted,
    style::{BAD, GOOD},
};
use serde::Serialize;

use super::{Release, class_name, codes, skeleton_text};
use crate::{error::Result, input::Input, names, output::Output, table};

/// Say whether two strings could be mistaken for each other
///
/// Two strings are confusable if they have the same skeleton. A skeleton is the text with each character
/// replaced by the one that it looks like, so `m1` becomes `rnl`. The comparison is case-sensitive. The
/// exit status is 1 if the strings are confusable.
///
/// A confusable pair is single-script if both strings are in the same script, and whole-script if each
/// string is entirely in a different script. Any other confusable pair is mixed-script.
#[derive(Args)]
#[command(after_help = "Examples:
  identable compare --unicode 18.0 modern modem
  identable compare --unicode 16.0 --json paypal pаypal")]
pub struct Compare {
    #[command(flatten)]
    release: Release,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Comparison<'a> {
    class: String,
    texts: [&'a str; 2],
    skeletons: [String; 2],
    resolved_scripts: [Vec<&'static str>; 2],
}

impl Compare {
    pub fn run(self, output: &mut Output) -> Result {
        let unicode = self.release.or_newest();
        let [first, second] = &self.input.pair("compare", output)?;
        let texts = [first, second].map(String::as_str);

        let class = unicode.confusable_class(first, second);
        if class.is_some() {
            output.note_finding();
        }
        if !output.is_json() {
            return print(unicode, texts, class, output);
        }
        output.json(&Comparison {
            class: class_name(class),
            texts,
            skeletons: texts.map(|text| skeleton_text(&unicode.skeleton(text))),
            resolved_scripts: texts.map(|text| codes(unicode.resolved_scripts(text))),
        })
    }
}

fn print(
    unicode: Unicode,
    texts: [&str; 2],
    class: Option<ConfusableClass>,
    output: &mut Output,
) -> Result {
    match class {
        Some(class) => {
            output.line(format_args!("{BAD}{class}{BAD:#} confusables in Unicode {unicode}\n"))?
        }
        None => output.line(format_args!("{GOOD}not confusable{GOOD:#} in Unicode {unicode}\n"))?,
    }
    let rows = texts.map(|text| {
        [
            quoted(text),
            super::resolved(unicode, text),
            quoted(&skeleton_text(&unicode.skeleton(text))),
        ]
    });
    table::print(output, Some(["Text", "Scripts", "Skeleton"]), &rows)?;

    let same = texts[0].chars().zip(texts[1].chars()).take_while(|(a, b)| a == b).count();
    if class.is_none() || texts[0] == texts[1] {
        return Ok(());
    }
    let describe = |c: char| format!("{} {}", names::code_point(c), names::name(unicode, c));
    let [first, second] =
        texts.map(|text| text.chars().nth(same).map_or("the end".into(), describe));
    output
        .line(format_args!("\nThey first differ at character {}: {first}, and {second}.", same + 1))
}
