//! Unicode 18.0 against unicode-security, with each place where that crate departs from the standard.

use identable::{
    IdentifierStatus, RestrictionLevel::*, Script, ScriptSet, ScriptUsage, UNICODE_18_0 as U,
};
use identable_tests::{every_char, random};
use unicode_security::{
    GeneralSecurityProfile, MixedScript, RestrictionLevel as Theirs, RestrictionLevelDetection,
};

fn their_level(text: &str) -> identable::RestrictionLevel {
    match text.detect_restriction_level() {
        Theirs::ASCIIOnly => AsciiOnly,
        Theirs::SingleScript => SingleScript,
        Theirs::HighlyRestrictive => HighlyRestrictive,
        Theirs::ModeratelyRestrictive => ModeratelyRestrictive,
        Theirs::MinimallyRestrictive => MinimallyRestrictive,
        Theirs::Unrestricted => Unrestricted,
    }
}

#[test]
fn its_skeleton_is_our_internal_one() {
    assert_eq!(unicode_security::UNICODE_VERSION, (18, 0, 0));
    for text in every_char().map(String::from).chain(random::words(4, 50_000, 12)) {
        let theirs: String = unicode_security::skeleton(&text).collect();
        assert_eq!(U.internal_skeleton(&text).as_bytes(), theirs.as_bytes(), "{text:?}");
    }
    let (s1, s2) = ("A1<\u{5E9}\u{5C2}", "\u{391}\u{5E9}\u{5BA}>1");
    assert!(
        U.skeleton(s1) == U.skeleton(s2)
            && unicode_security::skeleton(s1).ne(unicode_security::skeleton(s2))
    );
}

#[test]
fn its_identifier_type_is_ours_where_there_is_one_value() {
    let mut with_several = 0;
    for c in every_char() {
        let theirs = c.identifier_type().map(|value| format!("{value:?}"));
        match &Vec::from_iter(U.identifier_type(c).iter().map(|value| value.name()))[..] {
            ["Not_Character"] => {
                assert!(theirs.is_none_or(|name| name == "Not_Character"), "{c:?}")
            }
            [only] => assert_eq!(theirs.as_deref(), Some(*only), "{c:?}"),
            _ => {
                assert_eq!(theirs, None, "{c:?}");
                with_several += 1;
            }
        }
    }
    assert_eq!(with_several, 2_869);
}

#[test]
fn its_levels_are_ours_but_for_three_known_faults() {
    let allowed = every_char().filter(|&c| U.identifier_status(c) == IdentifierStatus::Allowed);
    let kinds: std::collections::BTreeMap<_, _> =
        allowed.map(|c| (U.script_extensions(c), c)).collect();
    let alphabet: String =
        kinds.values().chain(&['a'; 20]).chain(&['\u{1100}', '\u{1161}']).collect();
    let (mut no_equivalence, mut no_hntl, mut shared_companion) = (0, 0, 0);
    for text in random::strings(5, 60_000, 3, &alphabet).chain(random::words(5, 20_000, 6)) {
        let only_hntl = U.resolved_scripts(&text) == Script::TRADITIONAL_HAN_WITH_LATIN.into();
        let others =
            text.chars().map(|c| U.augmented_scripts(c)).filter(|set| !set.contains(Script::LATIN));
        let beside_latin = others.fold(ScriptSet::ALL, |common, set| common & set);
        match (U.restriction_level(&text), their_level(&text)) {
            (ours, theirs) if ours == theirs => {}
            (_, Unrestricted) if !text.chars().all(|c| c.identifier_allowed()) => {
                no_equivalence += 1
            }
            (SingleScript, HighlyRestrictive) if only_hntl => no_hntl += 1,
            (ModeratelyRestrictive, MinimallyRestrictive) if beside_latin.len() > 1 => {
                shared_companion += 1
            }
            levels => panic!("{text:?}: {levels:?}"),
        }
        if U.is_allowed(&text) {
            assert_eq!(
                U.is_single_script(&text) && !only_hntl,
                text.is_single_script(),
                "{text:?}"
            );
        }
    }
    assert!(no_equivalence > 0 && no_hntl > 0 && shared_companion > 0);

    for (text, ours, theirs) in [
        ("\u{1100}\u{1161}", SingleScript, Unrestricted),
        ("a漢", SingleScript, HighlyRestrictive),
        ("a\u{660}", ModeratelyRestrictive, MinimallyRestrictive),
    ] {
        assert_eq!((U.restriction_level(text), their_level(text)), (ours, theirs));
    }
    // A fourth cannot show in a level, since no Bopomofo letter is Allowed.
    assert!(unicode_script::Script::Bopomofo.is_recommended());
    assert_eq!(U.script_usage(Script::BOPOMOFO), Some(ScriptUsage::LimitedUse));
}
