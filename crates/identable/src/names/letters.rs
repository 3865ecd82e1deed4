//! The rules that keep a name to some scripts or languages (section 5.4). They are about letters and
//! their marks, and leave digits and punctuation alone.

use alloc::{format, string::String, vec::Vec};

use identable_core::{Case, CaseEntry, Levels};

use super::{Constraints, NativeSpelling, glance::Plain, keys::lower_case, mixing::names};
use crate::{
    Alphabet, GeneralCategory, Rule, Script, ScriptSet, Unicode, grapheme,
    lists::{CharSet, Strings},
    report::{Advice, Report},
    security::mixed_script::WRITING_SYSTEMS,
};

/// The letters of some alphabets, taken together.
#[derive(Clone, Debug, PartialEq)]
pub struct Letters {
    /// Letters and marks.
    pub chars: CharSet,
    /// Letters with marks that have no character of their own, in NFC. Such a mark goes on no other.
    pub sequences: Strings,
}

impl Letters {
    /// Takes lists that [`of`](Self::of) gave.
    pub const fn new(chars: CharSet, sequences: Strings) -> Self {
        Self { chars, sequences }
    }

    /// Gathers the letters of `alphabets`.
    pub fn of(u: Unicode, alphabets: &[Alphabet]) -> Self {
        let (mut chars, mut sequences) = (Vec::new(), Vec::new());
        let is_mark = |c: &char| u.general_category(*c).is_mark();
        for alphabet in alphabets {
            chars.extend(alphabet.chars.chars());
            let singles = alphabet.chars.split_inclusive(|_| true);
            for member in singles.chain(alphabet.strings.split(' ')) {
                for unit in Vec::from_iter(u.nfc(member).chars()).chunk_by(|_, next| is_mark(next))
                {
                    match unit {
                        [letter, _, ..] if !is_mark(letter) => {
                            sequences.push(String::from_iter(unit))
                        }
                        _ => chars.extend(unit),
                    }
                }
            }
        }
        Self { chars: CharSet::from_iter(chars), sequences: Strings::sorted(sequences) }
    }

    fn spell(&self, u: Unicode, mut text: &str) -> bool {
        while let Some(c) = text.chars().next() {
            let sequences = self.sequences.iter().filter(|sequence| text.starts_with(sequence));
            match sequences.map(str::len).max() {
                Some(len) => text = &text[len..],
                None if self.chars.contains(c) || !is_lettering(u, c) => {
                    text = &text[c.len_utf8()..]
                }
                None => return false,
            }
        }
        true
    }

    /// Reports whether they have `cluster` in either case, however it is composed. An alphabet may
    /// list a native spelling by its parts.
    fn have(&self, u: Unicode, cluster: &str) -> bool {
        if self.spell(u, &u.nfc(cluster)) {
            return true;
        }
        let lower = lower_case(u, cluster, &CharSet::EMPTY);
        // Lower case drops the dot of `İ`, which only some alphabets have.
        let has_lost_mark = u.nfd(&lower).chars().count() < u.nfd(cluster).chars().count();
        let is_native = lower.contains(|c| NativeSpelling::of(c).next().is_some());
        !has_lost_mark && self.spell(u, &if is_native { u.nfkc(&lower) } else { u.nfc(&lower) })
    }
}

fn is_lettering(u: Unicode, c: char) -> bool {
    let category = u.general_category(c);
    category.is_letter() || category.is_mark() || category == GeneralCategory::LetterNumber
}

fn is_foreign(u: Unicode, listed: ScriptSet, c: char) -> bool {
    let scripts = u.script_extensions(c);
    // The mathematical alphabets are Common too.
    let is_shared = || {
        u.script(c) == Script::INHERITED
            || scripts.contains(Script::COMMON)
                && u.general_category(c) == GeneralCategory::ModifierLetter
    };
    scripts.is_disjoint(listed) && !is_shared() && is_lettering(u, c)
}

impl Constraints {
    pub(super) fn has_listed_letters(&self, text: &str, _: Plain) -> bool {
        let (u, Some(letters)) = (self.repertoire.unicode(), &self.letters) else { return true };
        let is_listed_when_small = |c: char| {
            let entry = u.tables().security.cases.entry(c);
            let lower = char::from_u32(entry.spellings(c)[Case::Lower as usize].into());
            entry.flags & CaseEntry::SETTLED != 0
                && lower
                    .is_some_and(|lower| letters.chars.contains(lower) || !is_lettering(u, lower))
        };
        text.chars().all(is_listed_when_small) || letters.spell(u, text)
    }

    pub(super) fn alphabets(&self, report: &mut Report<'_>) {
        let (u, text) = (report.unicode, report.text);
        if let Some(letters) = self.letters.as_ref().filter(|letters| !letters.spell(u, text)) {
            let mut starts = grapheme::starts(u.tables().security.graphemes, text).peekable();
            while let Some(start) = starts.next().filter(|_| report.wants(Rule::Exemplars)) {
                let cluster = start..starts.peek().copied().unwrap_or(text.len());
                if !letters.have(u, &text[cluster.clone()]) {
                    let predicate = "is not a letter of the languages that are allowed here";
                    report.blame_part(Rule::Exemplars, cluster, predicate, |_| Advice::None);
                }
            }
        }
    }

    pub(super) fn one_language(&self, report: &mut Report<'_>) {
        let (u, text) = (report.unicode, report.text);
        // What is missing from the language that comes closest.
        let faults = self.exemplars.iter().map(|language| language.faults(u, text, |_| false));
        for offset in faults.min_by_key(Vec::len).unwrap_or_default() {
            let predicate = "is not used in the same language as the rest";
            report.blame(Rule::Exemplars, offset, predicate, Advice::None);
        }
    }

    /// Where all of a name is of the scripts of its first character, that character speaks for it. The masks
    /// do not tell the scripts of one East Asian writing system apart.
    pub(super) fn has_listed_scripts(&self, text: &str, plain: Plain) -> bool {
        let (u, Some(first)) = (self.repertoire.unicode(), text.chars().next()) else {
            return true;
        };
        let own = u.tables().security.levels.mask(first) & Levels::SCRIPTS;
        let speaks_for_all = own & Levels::EAST_ASIAN == 0 && plain.common & Levels::SCRIPTS == own;
        speaks_for_all && (u.script_extensions(first) - self.scripts).is_empty() || {
            let listed = self.members_of_scripts();
            !text.contains(|c| is_foreign(u, listed, c))
        }
    }

    /// The listed scripts, with each writing system replaced by its members.
    fn members_of_scripts(&self) -> ScriptSet {
        let systems = WRITING_SYSTEMS.iter().filter(|&&(system, _)| self.scripts.contains(system));
        systems.fold(self.scripts, |listed, &(system, scripts)| (listed - system.into()) | scripts)
    }

    pub(super) fn listed_scripts(&self, report: &mut Report<'_>) {
        let (u, text) = (report.unicode, report.text);
        let listed = self.members_of_scripts();
        let is_foreign = |c| is_foreign(u, listed, c);
        if text.contains(is_foreign) && report.explains(Rule::Script) {
            let phrase = format!("is not in a script that is allowed here: {}", names(listed));
            report.blame_stretches(Rule::Script, 0..text.len(), is_foreign, |_| &phrase, |_| None);
        }
    }
}
