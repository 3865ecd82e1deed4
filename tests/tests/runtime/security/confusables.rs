//! Section 4: skeletons, classes and look-alikes.

use std::collections::{BTreeMap, BTreeSet};

use identable::{
    ConfusableClass::*, Direction::*, LookalikeFinder, NameIndex, Script, ScriptSet,
    SecurityProfile, Skeleton, UNICODE_15_0, UNICODE_15_1, UNICODE_16_0, UNICODE_17_0,
    UNICODE_18_0 as U, Unicode,
};
use identable_tests::random;

#[test]
fn the_bidi_example() {
    let (u, s1, s2) = (UNICODE_17_0, "A1<\u{5E9}\u{5C2}", "\u{391}\u{5E9}\u{5BA}>1");
    for text in [s1, s2] {
        assert_eq!(u.bidi_skeleton(LeftToRight, text).as_bytes(), "Al<\u{5E9}\u{307}".as_bytes());
    }
    assert_ne!(u.bidi_skeleton(RightToLeft, s1), u.bidi_skeleton(RightToLeft, s2));
    assert!(
        UNICODE_16_0.confusable_class(s1, s2).is_some()
            && UNICODE_15_1.confusable_class(s1, s2).is_none()
    );
}

#[test]
fn the_other_examples() {
    let u = UNICODE_17_0;
    assert_eq!(u.confusable_class("\u{1C9}eto", "ljeto"), Some(SingleScript));
    assert_eq!(u.confusable_class("paypal", "p\u{430}ypal"), Some(MixedScript));
    assert_eq!(
        u.confusable_class("scope", "\u{455}\u{441}\u{43E}\u{440}\u{435}"),
        Some(WholeScript)
    );
    assert_eq!(u.skeleton("\u{153}\u{441}\u{2CA5}\u{3F2}").as_bytes(), b"oeccc");
    // Section 5.4 says that the two spellings of the Tamil "shri" are not related, but the data has
    // U+0BB8 -> U+0BB6.
    let (sha, sa) = ("\u{BB6}\u{BCD}\u{BB0}\u{BC0}", "\u{BB8}\u{BCD}\u{BB0}\u{BC0}");
    assert_eq!(u.confusable_class(sha, sa), Some(SingleScript));
    assert!(
        LookalikeFinder::new(u).try_find("circle").unwrap().scripts().contains(Script::CYRILLIC)
    );
}

#[test]
fn ignorables_are_dropped_from_15_1() {
    assert_eq!(UNICODE_15_0.skeleton("a\u{200D}").as_bytes(), "a\u{200D}".as_bytes());
    assert_eq!(
        UNICODE_15_1.skeleton("a\u{301}\u{34F}\u{323}").as_bytes(),
        "a\u{323}\u{301}".as_bytes()
    );
}

#[test]
fn controls_and_arabic_digits_reorder_without_any_right_to_left_letter() {
    assert_eq!(U.skeleton("\u{202E}cba"), U.skeleton("abc"));
    assert_eq!(U.skeleton("\u{662} \u{663}"), U.internal_skeleton("\u{663} \u{662}"));
}

#[test]
fn an_invisible_character_does_not_carry_a_mark_to_another_letter() {
    for invisible in ['\u{200C}', '\u{200D}', '\u{2060}', '\u{202C}'] {
        let text = format!("\u{628}{invisible}\u{64E}\u{62A}");
        assert_eq!(U.skeleton(&text), U.skeleton("\u{628}\u{64E}\u{62A}"), "{text:?}");
    }
}

#[test]
fn a_skeleton_is_stored_with_its_release() {
    let key = UNICODE_16_0.skeleton("\0é");
    assert_ne!(key, UNICODE_17_0.skeleton("\0é"));
    let json = serde_json::to_string(&key).unwrap();
    assert_eq!(json, "\"16.0.0:0065cc81\"");
    assert_eq!(serde_json::from_str::<Skeleton>(&json).unwrap(), key);
    assert_eq!("99.0.0:".parse::<Skeleton>().unwrap().version(), (99, 0, 0));
    for broken in ["", "16.0.0", "16.0.0:6", "16.0.0:+1", "16.0.0:ff", "x:61", "16.0.0:é"] {
        assert!(broken.parse::<Skeleton>().is_err(), "{broken}");
    }
}

/// Compares the finder with sections 4.1 and 4.2 as written, over all short strings of `alphabet`.
fn assert_finds_what_brute_force_does(u: Unicode, alphabet: &str) {
    const LONGEST: usize = 4;
    let mut classes: BTreeMap<Skeleton, Vec<String>> = BTreeMap::new();
    let mut strings = vec![String::new()];
    for _ in 0..LONGEST {
        strings = strings
            .iter()
            .flat_map(|text| alphabet.chars().map(move |c| format!("{text}{c}")))
            .collect();
        strings
            .iter()
            .for_each(|text| classes.entry(u.skeleton(text)).or_default().push(text.clone()));
    }
    // Each character adds at least one to a skeleton, so these classes are complete.
    classes.retain(|skeleton, _| {
        String::from_utf8_lossy(skeleton.as_bytes()).chars().count() <= LONGEST
    });

    let finder = LookalikeFinder::with_profile(SecurityProfile::empty(u).allow(alphabet.chars()));
    for members in classes.values() {
        let sets: BTreeSet<_> = members.iter().map(|text| u.resolved_scripts(text)).collect();
        let scripts = sets
            .iter()
            .filter(|&&set| set != ScriptSet::ALL)
            .fold(ScriptSet::EMPTY, |all, &set| all | set);
        for text in members.iter().step_by(3) {
            let (found, own) = (finder.try_find(text).unwrap(), u.resolved_scripts(text));
            assert_eq!(found.scripts(), scripts, "{text:?}");
            let foreign = || sets.iter().filter(|set| set.is_disjoint(own));
            assert_eq!(found.mixed_script().is_some(), foreign().next().is_some(), "{text:?}");
            assert_eq!(
                found.whole_script().is_some(),
                !own.is_empty() && foreign().any(|set| !set.is_empty()),
                "{text:?}"
            );
        }
    }
}

#[test]
fn lookalikes_equal_brute_force() {
    for u in [UNICODE_15_0, U] {
        assert_finds_what_brute_force_does(u, "mrn1l\u{433}\u{43F}\u{578}\u{11700}\u{4C0}");
        assert_finds_what_brute_force_does(
            u,
            "oe\u{153}\u{43E}\u{435}\u{3BF}\u{966}\u{665}ë\u{451}",
        );
        assert_finds_what_brute_force_does(u, "ー一力カへヘ口ロ-");
        assert_finds_what_brute_force_does(u, "lo\u{5D5}\u{5E1}\u{627}\u{647}");
    }
}

#[test]
fn every_example_is_what_it_claims() {
    let general = SecurityProfile::general(U);
    for (finder, is_limited) in
        [(LookalikeFinder::new(U), false), (LookalikeFinder::with_profile(general), true)]
    {
        for text in random::words(41, 1_500, 5) {
            let found = finder.try_find(&text).unwrap();
            for script in found.scripts() {
                let example = found.in_script(script).unwrap();
                assert!(
                    U.skeleton(example) == U.skeleton(&text)
                        && U.resolved_scripts(example).contains(script),
                    "{text:?}"
                );
                assert!(!is_limited || U.is_allowed(example), "{text:?}");
            }
            let class = |example| U.confusable_class(&text, example);
            assert!(
                found.whole_script().is_none_or(|example| class(example) == Some(WholeScript)),
                "{text:?}"
            );
            assert!(
                found.mixed_script().is_none_or(|example| matches!(
                    class(example),
                    Some(WholeScript | MixedScript)
                ))
            );
        }
    }
}

#[test]
fn prototypes_of_several_characters_work_in_both_directions() {
    let finder =
        LookalikeFinder::with_profile(SecurityProfile::empty(U).allow("mrn\u{11700}".chars()));
    for text in ["m", "rn"] {
        assert_eq!(finder.try_find(text).unwrap().in_script(Script::AHOM), Some("\u{11700}"));
    }
    assert_eq!(finder.try_find("\u{11700}").unwrap().whole_script(), Some("m"));
}

#[test]
fn the_index_finds_the_names_that_clash() {
    let names = ["Bob", "rnodem", "modern", "ǅ"];
    let (mut exact, mut caseless) = (NameIndex::new(U), NameIndex::ignoring_case(U));
    exact.extend(names);
    caseless.extend(names.iter().chain(&names));
    assert_eq!(exact.confusable_with("modem"), ["rnodem", "modern"]);
    assert!(exact.confusable_with("B0B").is_empty());
    assert_eq!(caseless.confusable_with("B0B"), ["Bob"]);
    assert_eq!(caseless.confusable_with("MODEM"), ["rnodem", "modern"]);
    assert_eq!((caseless.len(), caseless.confusable_with("alice").len()), (4, 0));
}
