//! A quick yes for the syntax of an ordinary name, from a byte for each character of the first plane.

use std::{fmt, sync::OnceLock};

use identable::Unicode;
use identable_core::{JOINERS, PLANE};

use super::Sets;
use crate::UnicodeSet;

const START: u8 = 1;
const CONTINUE: u8 = 2;
const MEDIAL: u8 = 4;

/// Made on first use. It is no part of what its [`Sets`] is, and a copy, which may be changed, starts empty.
#[derive(Default)]
pub(crate) struct Flags {
    table: OnceLock<Box<[u8]>>,
    /// Whether Continue has every character that is Recommended and XID_Continue.
    continues_words: OnceLock<bool>,
}

impl Sets {
    #[inline]
    fn table(&self) -> &[u8] {
        self.flags.table.get_or_init(|| {
            let mut table = vec![0; PLANE as usize];
            for (flag, set) in
                [(START, &self.start), (CONTINUE, &self.continuing), (MEDIAL, &self.medial)]
            {
                set.code_points
                    .iter()
                    .take_while(|&c| c < PLANE)
                    .for_each(|c| table[c as usize] |= flag);
            }
            table.into()
        })
    }

    /// The same as [`surely_accepts`](Self::surely_accepts), by the first character alone, for a
    /// `word` that is all Recommended and XID_Continue in `unicode`, which is the sets' release.
    #[inline]
    pub(super) fn surely_accepts_word(&self, unicode: Unicode, word: &str) -> bool {
        let continues_words = *self.flags.continues_words.get_or_init(|| {
            let words =
                UnicodeSet::known(r"[\p{Identifier_Type=Recommended}&\p{XID_Continue}]", unicode);
            // A glance never passes a joiner, so it does not matter whether they continue.
            (&words - &self.continuing).chars().all(|c| JOINERS.contains(&c))
                && !self.needs_continue
        });
        continues_words
            && word.starts_with(|c| {
                self.table().get(c as usize).is_some_and(|flags| flags & START != 0)
            })
    }

    /// Reports whether single characters make `text` an identifier. If not, strings still may.
    pub(super) fn surely_accepts(&self, text: &str) -> bool {
        let table = self.table();
        let mut flags = text.chars().map(|c| table.get(c as usize).copied().unwrap_or(0));
        let (Some(first), mut wanted) = (flags.next(), CONTINUE | MEDIAL) else { return false };
        let is_in_order = flags.all(|flags| {
            let fits = flags & wanted != 0;
            wanted = if flags & CONTINUE == 0 { CONTINUE } else { CONTINUE | MEDIAL };
            fits
        });
        first & START != 0 && is_in_order && wanted != CONTINUE && !self.needs_continue
    }
}

impl Clone for Flags {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl PartialEq for Flags {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Flags")
    }
}
