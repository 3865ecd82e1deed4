//! One pass over a file, which hands each suspect character to the checks for its kind.

mod bidi;
mod blame;
mod controls;
mod hosts;
mod imitation;
mod invisible;
mod minified;
mod mixing;
mod names;
pub mod payload;
mod place;
mod rereading;
mod signs;
mod text;
pub mod twins;

use std::{
    cell::{Cell, OnceCell},
    collections::HashSet,
    ops::Range,
};

use identable::{GeneralCategory, ScriptSet, Unicode, internal};
use identable_core::SourceTables;

use self::{blame::Grade, place::Place};
use crate::{
    Finding, Scanner,
    language::{Quirk, Syntax},
    lexer::Kind,
    waivers::Waivers,
};

/// A file under scan. What it keeps is bounded, but for one byte of kind for each byte of text.
pub struct File<'s, 't> {
    scanner: &'s Scanner,
    unicode: Unicode,
    tables: &'static SourceTables<'static>,
    pub syntax: &'static Syntax,
    pub text: &'t str,
    /// The kind of each byte, and whether the lexer is sure of them. Most files are ASCII, and need none.
    pub kinds: OnceCell<(Vec<Kind>, bool)>,
    /// The run of one kind that was last asked for.
    last_atom: Cell<(usize, usize)>,
    last_line: Cell<minified::Line>,
    languages: OnceCell<imitation::Languages>,

    done: Done,
    capacity: payload::Capacity,
    seen: HashSet<(&'t str, Place)>,
    restricted: ScriptSet,
    pub twins: twins::Twins<'s, 't>,

    pub waivers: Waivers,
    pub wants_repairs: bool,
    /// The last finding, and the text that it speaks for. A graver one can still take its place.
    pending: Option<(Range<usize>, Finding<'t>)>,
    sink: &'s mut dyn FnMut(Finding<'t>),
}

/// How far the checks have got that look ahead of the pass.
#[derive(Default)]
struct Done {
    bidi: usize,
    host: usize,
    word: usize,
}

impl<'s, 't> File<'s, 't> {
    pub fn new(
        scanner: &'s Scanner,
        syntax: &'static Syntax,
        text: &'t str,
        sink: &'s mut dyn FnMut(Finding<'t>),
    ) -> Self {
        Self {
            scanner,
            unicode: scanner.unicode,
            tables: internal::tables(scanner.unicode).source,
            syntax,
            text,
            kinds: OnceCell::new(),
            last_atom: Cell::default(),
            last_line: Cell::default(),
            languages: OnceCell::new(),
            done: Done::default(),
            capacity: payload::Capacity::default(),
            seen: HashSet::new(),
            restricted: ScriptSet::EMPTY,
            twins: twins::Twins::default(),
            waivers: Waivers::default(),
            wants_repairs: false,
            pending: None,
            sink,
        }
    }

    pub fn check(&mut self) {
        self.check_coding_line();
        let (mut done, has_escapes) = (0, self.syntax.has(Quirk::EscapedNames));
        while let Some(at) = next_suspect(self.text.as_bytes(), done, has_escapes) {
            let Some(c) = self.char_at(at) else { break };
            let end = match c {
                '\\' => self.check_escape(at),
                _ if controls::DISPUTED.contains(&c) => self.check_line_break(at),
                _ if c.is_control() => self.check_control(at),
                _ if self.is_unseen(c) => self.check_invisible(at),
                _ if self.is_in_word(c) => self.check_word(at),
                _ if self.unicode.general_category(c) == GeneralCategory::PrivateUse => {
                    self.check_private_use(at)
                }
                _ => self.check_sign(at, c),
            };
            if !c.is_ascii() {
                self.check_host(at);
            }
            done = end.max(at + c.len_utf8());
        }
        self.finish();
    }
}

/// The offset of the next character that is not plain ASCII, or of the next `\u`.
fn next_suspect(text: &[u8], mut at: usize, has_escapes: bool) -> Option<usize> {
    const BLOCK: usize = 32;
    // This has no branch, so that a block takes a few vector instructions.
    let is_suspect = |byte: u8, next: u8| {
        !byte.is_ascii()
            | matches!(byte, 0x8 | 0xB | 0xC | 0x1B)
            | (byte == b'\r') & (next != b'\n')
            | has_escapes & (byte == b'\\') & (next == b'u')
    };
    let is_at = |at: usize| is_suspect(text[at], text.get(at + 1).copied().unwrap_or_default());
    // In text that is not ASCII, the next one is near.
    if let Some(near) = (at..text.len()).take(4).find(|&at| is_at(at)) {
        return Some(near);
    }
    while let Some(block) = text[at..].first_chunk::<{ BLOCK + 1 }>() {
        if (0..BLOCK)
            .fold(0, |any, index| any | u8::from(is_suspect(block[index], block[index + 1])))
            != 0
        {
            break;
        }
        at += BLOCK;
    }
    (at..text.len()).find(|&at| is_at(at))
}
