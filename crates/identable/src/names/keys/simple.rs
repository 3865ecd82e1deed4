//! The keys of nearly every name, straight from a table and with no text in between.

use alloc::{vec, vec::Vec};

use identable_core::{CaseEntry, Cases};

use crate::{Skeleton, Unicode};

/// A longer name that has case takes the full steps.
const LONGEST: usize = 32;

/// The keys of `name` under NFKC_Casefold alone, if each of its characters is `CaseEntry::SIMPLE`.
pub(super) fn keys(u: Unicode, name: &str) -> Option<Vec<Skeleton>> {
    let cases = u.tables().security.cases;
    if name.starts_with(|c| cases.entry(c).flags & CaseEntry::CASELESS != 0) {
        let (mut rest, mut flags) = (name.as_bytes(), u8::MAX);
        while let Some((class, after)) = cases.classes.split_first(rest) {
            (rest, flags) = (after, flags & cases.flags[usize::from(class)]);
        }
        if flags & CaseEntry::CASELESS != 0 {
            return (flags & CaseEntry::SETTLED != 0 || u.is_nfc(name))
                .then(|| vec![u.skeleton(name)]);
        }
    }
    with_case(u, name)
}

/// Each character in each spelling, in the order of the keys, and its flags. The spellings are right only
/// for a simple character, which is in the first plane.
#[inline]
pub(super) fn spellings(cases: &Cases<'_>, name: &str) -> impl Iterator<Item = ([u16; 5], u8)> {
    let (mut in_last, mut in_any) = (0, 0);
    name.chars().map(
        #[inline(always)]
        move |c| {
            let entry = cases.entry(c);
            let [lower, title, upper, folded] = entry.spellings(c);
            let [in_each, in_first] = [in_last, in_any]
                .map(|flags| if flags & CaseEntry::IN_WORD == 0 { title } else { lower });
            (in_last, in_any) = (entry.flags, in_any | entry.flags);
            ([folded, c as u16, upper, in_each, in_first], entry.flags)
        },
    )
}

fn with_case(u: Unicode, name: &str) -> Option<Vec<Skeleton>> {
    let (mut spelled, mut len, mut in_all) = ([[0_u16; 5]; LONGEST], 0, u8::MAX);
    // Each is nonzero if that spelling differs from one before it.
    let (mut as_typed, mut each_word, mut first_word) = (0, 0, 0);
    for (units, flags) in spellings(u.tables().security.cases, name) {
        *spelled.get_mut(len)? = units;
        let [folded, typed, _, in_each, in_first] = units;
        as_typed |= typed ^ folded;
        each_word |= in_each ^ typed;
        first_word |= in_first ^ in_each;
        (len, in_all) = (len + 1, in_all & flags);
    }
    if in_all & CaseEntry::SETTLED == 0 {
        return None;
    }

    let mut keys = Vec::with_capacity(5);
    for (spelling, differs) in [1, as_typed, 1, each_word, first_word].into_iter().enumerate() {
        if differs == 0 {
            continue;
        }
        let chars = spelled[..len]
            .iter()
            .map(|units| char::from_u32(units[spelling].into()).unwrap_or_default());
        let key = u.joined_skeleton(chars)?;
        if !keys.contains(&key) {
            keys.push(key);
        }
    }
    Some(keys)
}

#[cfg(test)]
mod tests {
    use alloc::format;

    use super::*;
    use crate::{names::Comparison, samples};

    #[test]
    fn they_are_the_keys_of_the_full_steps() {
        for &u in Unicode::releases() {
            let (comparison, mut simple) = (Comparison::new(u).ignoring_case(), 0);
            let has_flags =
                |&c: &char| u.tables().security.cases.entry(c).flags & CaseEntry::SIMPLE != 0;
            let around =
                samples::chars(u).filter(has_flags).flat_map(|c| [c.into(), format!("a{c}b {c}")]);
            for name in samples::words().chain(around) {
                let Some(keys) = keys(u, &name) else { continue };
                assert_eq!(keys, comparison.keys_in_steps(&name), "{u} {name:?}");
                simple += 1;
            }
            assert!(simple > 50_000);
        }
    }
}
