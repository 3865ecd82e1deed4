//! Compares names. Two names are the same if their comparison forms are equal, and they are look-alikes
//! if they share a key.

mod cases;
mod confusables;
mod filter;
mod simple;

use alloc::{borrow::Cow, string::String, vec, vec::Vec};

pub(super) use self::cases::lower_case;
use self::cases::{Capitals, recased};
pub use self::filter::KeyFilter;
use super::{NativeSpelling, usual::usual_spelling};
use crate::{
    Skeleton, Unicode,
    lists::{CharSet, Strings, fill},
};

/// A text with more bytes than this is not a real name, and gets only its first key. Each key can be
/// eleven times as long as the text.
const LONGEST_NAME: usize = 4096;

/// A normalization form, or a case folding.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Change {
    Nfc,
    Nfd,
    Nfkc,
    Nfkd,
    SimpleFold,
    FullFold,
    NfkcCasefold,
}

impl Change {
    /// The name of this change in messages.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Nfc => "NFC",
            Self::Nfd => "NFD",
            Self::Nfkc => "NFKC",
            Self::Nfkd => "NFKD",
            Self::SimpleFold | Self::FullFold | Self::NfkcCasefold => "case folding",
        }
    }
}

/// A normalization or case folding, together with the characters that it must leave unchanged.
#[derive(Clone, Debug)]
pub struct Step {
    pub(super) change: Change,
    /// Chosen when the step is made, so that a program links only the tables of its own steps.
    make_change: fn(Unicode, &str) -> Cow<'_, str>,
    except: CharSet,
}

impl Step {
    /// Makes a step that applies `change` to the text between the characters of `except`.
    #[inline(always)]
    pub const fn new(change: Change, except: CharSet) -> Self {
        let make_change = match change {
            Change::Nfc => Unicode::nfc,
            Change::Nfd => Unicode::nfd,
            Change::Nfkc => Unicode::nfkc,
            Change::Nfkd => Unicode::nfkd,
            Change::SimpleFold => Unicode::simple_casefold,
            Change::FullFold => Unicode::casefold,
            Change::NfkcCasefold => Unicode::caseless_key,
        };
        Self { change, make_change, except }
    }

    /// Applies the step to `text`.
    pub fn apply<'a>(&self, u: Unicode, text: &'a str) -> Cow<'a, str> {
        self.outside_exceptions(text, |run| (self.make_change)(u, run))
    }

    fn outside_exceptions<'a>(
        &self,
        text: &'a str,
        change: impl Fn(&str) -> Cow<'_, str>,
    ) -> Cow<'a, str> {
        if !self.except.is_in(text) {
            return change(text);
        }
        let mut changed = String::new();
        for piece in text.split_inclusive(|c| self.except.contains(c)) {
            let run = piece.trim_end_matches(|c| self.except.contains(c));
            changed.extend([&change(run), &piece[run.len()..]]);
        }
        changed.into()
    }
}

/// The settings for comparing names. All parts of identable compute the keys of names with this type.
#[derive(Clone, Debug)]
pub struct Comparison {
    unicode: Unicode,
    ignored: CharSet,
    normalization: Option<Step>,
    case: Option<Step>,
    pub(super) rewrites: Strings,
    /// Whether an odd spelling also has the keys of the usual one.
    pub(super) guards_spellings: bool,
}

impl Comparison {
    /// Compares names as they are written.
    pub const fn new(unicode: Unicode) -> Self {
        Self {
            unicode,
            ignored: CharSet::EMPTY,
            normalization: None,
            case: None,
            rewrites: Strings::EMPTY,
            guards_spellings: false,
        }
    }

    /// Removes the characters of `ignored` before any other step.
    pub const fn ignoring(mut self, ignored: CharSet) -> Self {
        fill(&mut self.ignored, ignored);
        self
    }

    /// Sets the normalization step.
    pub const fn normalizing(mut self, step: Step) -> Self {
        fill(&mut self.normalization, Some(step));
        self
    }

    /// Sets the case folding step.
    pub const fn folding(mut self, step: Step) -> Self {
        fill(&mut self.case, Some(step));
        self
    }

    /// Sets the rules that rewrite each skeleton. They come from [`rewrites_for`](Self::rewrites_for).
    pub const fn rewriting(mut self, rewrites: Strings) -> Self {
        fill(&mut self.rewrites, rewrites);
        self
    }

    /// Also gives an odd spelling the keys of the usual spelling.
    pub const fn guarding_spellings(mut self) -> Self {
        self.guards_spellings = true;
        self
    }

    /// The rules that [`rewriting`](Self::rewriting) was given.
    pub fn rewrites(&self) -> &Strings {
        &self.rewrites
    }

    pub(super) const fn ignoring_case(self) -> Self {
        self.folding(Step::new(Change::NfkcCasefold, CharSet::EMPTY))
    }

    /// Returns the comparison form. Two names are the same if their forms are equal (UAX31-R4 and R5).
    pub fn form<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let (u, mut form) = (self.unicode, self.without_ignored(text));
        let mut take = |change: &dyn Fn(&str) -> Cow<'_, str>| {
            if let Cow::Owned(changed) = change(&form) {
                form = changed.into();
            }
        };
        match (&self.normalization, &self.case) {
            (None, None) => {}
            (Some(step), None) | (None, Some(step)) => take(&|text| step.apply(u, text)),
            // Folding can undo normalization, and the reverse (The Unicode Standard, D145 and D146).
            (Some(normalization), Some(case)) => {
                take(&|text| normalization.outside_exceptions(text, |run| u.nfd(run)));
                for step in [case, normalization, case, normalization] {
                    take(&|text| step.apply(u, text));
                }
            }
        }
        if form == text { Cow::Borrowed(text) } else { form }
    }

    /// Returns the keys of `name`. The first is the skeleton of the comparison form. If case is ignored,
    /// the skeletons of the name as typed and in its likely capitalizations follow. The keys of the
    /// name's usual spelling come last. Users store keys, so the result must never change.
    pub fn keys(&self, name: &str) -> Vec<Skeleton> {
        match self.usual(name) {
            Some(usual) => with_new(self.own_keys(name), self.own_keys(&usual)),
            None => self.own_keys(name),
        }
    }

    /// Returns the usual spelling of `name`, if spellings are guarded and `name` has an odd spelling.
    pub(crate) fn usual(&self, name: &str) -> Option<String> {
        let counts = self.guards_spellings && !name.is_ascii() && name.len() <= LONGEST_NAME;
        counts.then(|| usual_spelling(self.unicode, &self.without_ignored(name))).flatten()
    }

    /// Reports whether the comparison form is NFKC_Casefold alone, with no other step or exception.
    fn only_folds(&self) -> bool {
        self.ignored.flips().is_empty()
            && self.normalization.is_none()
            && self.case.as_ref().is_some_and(|case| {
                case.change == Change::NfkcCasefold && case.except.flips().is_empty()
            })
    }

    fn own_keys(&self, name: &str) -> Vec<Skeleton> {
        let from_table = if self.only_folds() { simple::keys(self.unicode, name) } else { None };
        match from_table {
            Some(keys) if self.may_rewrite(&keys) => {
                with_new(Vec::new(), keys.into_iter().map(|key| self.rewritten(key)))
            }
            Some(keys) => keys,
            None => self.keys_in_steps(name),
        }
    }

    /// Returns `false` only if the site's own look-alikes change none of `skeletons`.
    fn may_rewrite(&self, skeletons: &[Skeleton]) -> bool {
        let bit = |byte: u8| 1_u128 << byte.min(127);
        let ends = self.rewrites.iter().step_by(2).filter_map(|from| from.bytes().last());
        let ends = ends.fold(0, |ends, byte| ends | bit(byte));
        ends != 0
            && skeletons.iter().flat_map(Skeleton::as_bytes).any(|&byte| ends & bit(byte) != 0)
    }

    fn keys_in_steps(&self, name: &str) -> Vec<Skeleton> {
        let (u, form) = (self.unicode, self.form(name));
        let mut keys = vec![self.key(&form)];
        let Some(case) = self.case.as_ref().filter(|_| name.len() <= LONGEST_NAME) else {
            return keys;
        };
        let mut add = |spelling: &str| {
            let key = (spelling != form).then(|| self.key(spelling));
            keys.extend(key.filter(|key| !keys.contains(key)));
        };

        let typed = self.without_ignored(name);
        add(&typed);
        // Before Unicode 15.1, a skeleton keeps invisible characters.
        let is_dropped = |c: char| {
            !c.is_ascii() && case.change == Change::NfkcCasefold && u.is_default_ignorable(c)
        };
        let visible = typed.char_indices().filter(|&(_, c)| !is_dropped(c));
        let unified =
            String::from_iter(visible.map(|(at, c)| NativeSpelling::unified(&typed, at, c)));
        let lower = lower_case(u, &u.nfc(&unified), &case.except);
        for capitals in [Capitals::All, Capitals::EachWord, Capitals::First] {
            add(&recased(u, &lower, capitals, &case.except));
        }
        keys
    }

    /// Returns the sorted keys of all `names`, in the form that `Constraints::reserved` expects.
    pub fn keys_of_all(&self, names: impl IntoIterator<Item: AsRef<str>>) -> Strings {
        let keys = names.into_iter().flat_map(|name| self.keys(name.as_ref()));
        Strings::sorted(keys.map(|key| key.text().into()))
    }

    fn key(&self, spelling: &str) -> Skeleton {
        self.rewritten(self.unicode.skeleton(spelling))
    }

    /// Rewrites `skeleton` so that the site's own look-alikes become equal.
    pub(crate) fn rewritten(&self, skeleton: Skeleton) -> Skeleton {
        if !self.may_rewrite(core::slice::from_ref(&skeleton)) {
            return skeleton;
        }
        let text = confusables::rewrite(&self.rewrites, &skeleton.text());
        Skeleton::new(skeleton.version(), text.into())
    }

    fn without_ignored<'a>(&self, text: &'a str) -> Cow<'a, str> {
        match self.ignored.is_in(text) {
            true => text.replace(|c| self.ignored.contains(c), "").into(),
            false => text.into(),
        }
    }
}

fn with_new(mut keys: Vec<Skeleton>, more: impl IntoIterator<Item = Skeleton>) -> Vec<Skeleton> {
    for key in more {
        if !keys.contains(&key) {
            keys.push(key);
        }
    }
    keys
}
