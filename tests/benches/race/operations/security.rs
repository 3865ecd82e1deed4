//! Allowed characters, restriction levels and skeletons.

use unicode_security::{GeneralSecurityProfile, RestrictionLevelDetection};

use super::{U, each_word, into_buffer, with_icu4c};
use crate::{
    icu4c::Icu4c,
    timing::{Race, Target},
};

fn into_bytes(append: impl Fn(&str, &mut Vec<u8>)) -> impl FnMut(&str) -> usize {
    let mut buffer = Vec::new();
    move |word| {
        buffer.clear();
        append(word, &mut buffer);
        buffer.len()
    }
}

pub fn all(icu4c: Option<Icu4c>) -> Vec<Race> {
    let theirs =
        || each_word(into_buffer(|word, out| out.extend(unicode_security::skeleton(word))));
    let level = Race::new(
        "restriction_level",
        Target { mean: 13.0, worst: 9.5 },
        each_word(|word| U.restriction_level(word) as usize),
    )
    .peer("unicode-security", each_word(|word| word.detect_restriction_level() as usize));
    let internal = each_word(into_bytes(|word, out| U.internal_skeleton_into(word, out)));
    let internal = Race::new("internal_skeleton_into", Target { mean: 10.0, worst: 7.5 }, internal)
        .peer("unicode-security", theirs());
    let with_bidi = each_word(into_bytes(|word, out| U.skeleton_into(word, out)));
    let with_bidi = Race::new("skeleton_into", Target { mean: 8.2, worst: 5.2 }, with_bidi)
        .peer("unicode-security", theirs());
    let allowed = each_word(|word| U.is_allowed(word));
    let allowed = Race::new("is_allowed", Target { mean: 1.3, worst: 0.85 }, allowed)
        .peer("unicode-security", each_word(|word| word.chars().all(char::identifier_allowed)));
    vec![
        with_icu4c(icu4c, "is_allowed", allowed),
        with_icu4c(icu4c, "restriction_level", level),
        with_icu4c(icu4c, "skeleton", internal),
        with_bidi,
    ]
}
