//! A word that is all in one script, and passes for an ASCII word.

use identable::{IdentifierStatus, Script, ScriptSet};

use super::{File, Grade, names::Word, place::Place};
use crate::{
    finding::Cause,
    language::{Quirk, Role},
    lexer::Kind,
};

/// How many letters beyond ASCII its strings must have for a file to count as a translation.
const FEWEST_IN_TRANSLATION: usize = 8;

/// The scripts that a file plainly writes in: it has letters of them that look like no ASCII one.
#[derive(Default)]
pub struct Languages {
    in_comments: ScriptSet,
    elsewhere: ScriptSet,
    letters: usize,
}

impl<'t> File<'_, 't> {
    fn languages(&self) -> &Languages {
        self.languages.get_or_init(|| {
            let mut found = Languages::default();
            let is_telling = |c: char| {
                !c.is_ascii()
                    && self.unicode.is_id_start(c)
                    && !self.is_like_ascii(c)
                    && !self.is_unseen(c)
            };
            for (at, c) in self.text.char_indices().filter(|&(_, c)| is_telling(c)) {
                let is_comment = self.kind(at) == Kind::Comment;
                let scripts =
                    if is_comment { &mut found.in_comments } else { &mut found.elsewhere };
                *scripts = scripts.with(self.unicode.script(c));
                found.letters += usize::from(!is_comment);
            }
            found
        })
    }

    pub(super) fn is_translation(&self) -> bool {
        self.languages().letters >= FEWEST_IN_TRANSLATION
    }

    /// Whether the file writes in the script of `word`, so that its likeness to ASCII is chance.
    fn is_native(&self, word: Word<'t>) -> bool {
        let Languages { in_comments, elsewhere, .. } = *self.languages();
        let scripts =
            if self.kind(word.at) == Kind::Comment { in_comments | elsewhere } else { elsewhere };
        word.text.chars().any(|c| !c.is_ascii() && scripts.contains(self.unicode.script(c)))
    }

    /// Nobody takes the `œ` of French for two letters, though its skeleton is `oe`.
    pub(super) fn passes_for_ascii(&self, text: &str) -> bool {
        let u = self.unicode;
        let is_ligature = |c: char| {
            !c.is_ascii()
                && u.script(c) == Script::LATIN
                && u.identifier_status(c) == IdentifierStatus::Allowed
                && u.internal_skeleton(c.encode_utf8(&mut [0; 4])).as_bytes().len() > 1
        };
        let is_ascii = |text: &str| u.internal_skeleton(text).as_bytes().is_ascii();
        (is_ascii(text) || is_ascii(&u.nfkc(text))) && !text.contains(is_ligature)
    }

    fn is_allowed(&self, word: Word<'t>) -> bool {
        word.text.chars().all(|c| c.is_ascii() || self.scanner.allows(c))
    }

    /// A name needs no twin in sight to mislead, if every reader knows the twin.
    pub(super) fn check_lone_name(&mut self, word: Word<'t>) {
        let is_file = self.syntax.role == Role::FileName;
        let shortest = if is_file || self.is_formula(word.text) { 3 } else { 2 };
        let is_long = word.text.chars().count() >= shortest && !self.is_allowed(word);
        let Some(known) = is_long.then(|| self.scanner.well_known(word.text)).flatten() else {
            return;
        };
        // Where the language rewrites it, it is that very name, and another rule says so.
        if !self.syntax.has(Quirk::NormalizedNames) || self.unicode.nfkc(word.text) != known {
            self.blame(word.range(), Cause::PassesForAscii(Some(known)), Grade::Misleading);
        }
    }

    /// For a word that is no name of a program.
    pub(super) fn check_imitation(&mut self, word: Word<'t>, place: Place) {
        let is_exact = matches!(place, Place::Code | Place::Exact);
        let is_of_interest = place.matters() || self.syntax.role == Role::Unknown;
        if !is_of_interest || !self.passes_for_ascii(word.text) || self.is_allowed(word) {
            return;
        }
        // Turkish has many pairs such as `sınır` and `sinir`, and wide letters are plain to see.
        let is_latin =
            word.text.chars().all(|c| c.is_ascii() || self.unicode.script(c) == Script::LATIN);
        // The names of packages are ASCII, whatever language describes them.
        let is_package = is_exact && self.syntax.role == Role::Manifest;
        let is_native = !is_package && self.is_native(word);
        if is_exact && !(is_native && is_latin) || place == Place::Token && !is_native && !is_latin
        {
            self.check_twins(word);
        }
        if !is_native {
            let known = self.scanner.well_known(word.text);
            let misleads = is_exact || place == Place::Token && known.is_some() && !is_latin;
            self.blame(word.range(), Cause::PassesForAscii(known), Grade::misleading_if(misleads));
        }
    }
}
