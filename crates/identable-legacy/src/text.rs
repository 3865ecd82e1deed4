//! NFKD and lowercase, as Unicode 5.0 has them.

use alloc::{string::String, vec::Vec};

use identable_core::hangul;
use identable_uts39_2006::{CASE_IGNORABLE, CASED, COMBINING_CLASS, LOWERCASE, NFKD};

pub fn nfkd(text: &str) -> String {
    let mut chars = Vec::with_capacity(text.len());
    for c in text.chars() {
        match (hangul::decompose(c), NFKD.get(c)) {
            (Some((lead, vowel, trail)), _) => chars.extend([lead, vowel].into_iter().chain(trail)),
            (None, Some(mapping)) => chars.extend(mapping.text.chars()),
            (None, None) => chars.push(c),
        }
    }
    let class = |c: &char| COMBINING_CLASS.get(u32::from(*c));
    chars.split_mut(|c| class(c) == 0).for_each(|marks| marks.sort_by_key(class));
    chars.into_iter().collect()
}

/// For text in NFKD, which has no İ: only the final sigma is then a special case.
pub fn lowercase(text: &str) -> String {
    let mut lower = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        let (before, after) = (text[..at].chars().rev(), text[at + c.len_utf8()..].chars());
        match LOWERCASE.get(c) {
            _ if c == 'Σ' && leads_to_cased(before) && !leads_to_cased(after) => lower.push('ς'),
            Some(mapping) => lower.push_str(mapping.text),
            None => lower.push(c),
        }
    }
    lower
}

fn leads_to_cased(chars: impl Iterator<Item = char>) -> bool {
    let mut code_points = chars.map(u32::from);
    let next = code_points.find(|&c| CASED.contains(c) || !CASE_IGNORABLE.contains(c));
    next.is_some_and(|c| CASED.contains(c))
}
