//! Sections 5.1 to 5.3: scripts, levels and numbers.

use identable::{
    RestrictionLevel::*, Script, ScriptSet, SecurityProfile, UNICODE_16_0, UNICODE_17_0,
    UNICODE_18_0, Unicode,
};
use identable_tests::{every_char, random};

#[test]
fn table_1a() {
    for (text, resolved) in [
        ("Circle", "Latn"),
        ("\u{421}\u{456}\u{433}\u{441}\u{4C0}\u{435}", "Cyrl"),
        ("\u{421}ir\u{441}l\u{435}", ""),
        ("Circ1e", "Latn"),
        ("C\u{1D5C2}\u{1D5CB}\u{1D5BC}\u{1D5C5}\u{1D5BE}", "Latn"),
        ("\u{1D5A2}\u{1D5C2}\u{1D5CB}\u{1D5BC}\u{1D5C5}\u{1D5BE}", "ALL"),
        ("\u{3006}\u{5207}", "Hanb Hani Jpan Kore"),
        ("\u{306D}\u{30AC}", "Jpan"),
    ] {
        assert_eq!(UNICODE_17_0.resolved_scripts(text).to_string(), resolved);
    }
    assert_eq!(UNICODE_17_0.minimal_cover("\u{421}ir\u{441}l\u{435}").to_string(), "Cyrl Latn");
    assert_eq!(UNICODE_17_0.minimal_cover("\u{3006}\u{5207}").to_string(), "Hani");
    assert_eq!(UNICODE_18_0.resolved_scripts("a漢").to_string(), "Hntl");
    assert_eq!(UNICODE_18_0.minimal_cover("a").to_string(), "Latn");
}

fn shared_characters(u: Unicode) -> String {
    let by_set: std::collections::BTreeMap<_, _> =
        every_char().map(|c| (u.script_extensions(c), c)).collect();
    by_set.iter().filter(|(set, _)| set.len() > 1).map(|(_, c)| c).collect()
}

#[test]
fn a_minimal_cover_covers_and_no_smaller_set_does() {
    fn can_cover(sets: &[ScriptSet], budget: usize) -> bool {
        let without = |script: Script| {
            sets.iter().copied().filter(|set| !set.contains(script)).collect::<Vec<_>>()
        };
        sets.first().is_none_or(|first| {
            budget > 0 && first.iter().any(|script| can_cover(&without(script), budget - 1))
        })
    }
    let (u, shared) = (UNICODE_18_0, shared_characters(UNICODE_18_0));
    for text in random::strings(51, 600, 7, &format!("{shared}aб語ねक")) {
        let sets: Vec<_> = text.chars().map(|c| u.augmented_scripts(c)).collect();
        let cover = u.minimal_cover(&text);
        assert!(sets.iter().all(|set| !set.is_disjoint(cover)), "{text:?}");
        assert!(text.is_empty() || !can_cover(&sets, cover.len() - 1), "{text:?}");
    }
    let cover = u.minimal_cover(&shared);
    assert!(shared.chars().all(|c| !u.augmented_scripts(c).is_disjoint(cover)));
}

#[test]
fn each_level() {
    for (text, level) in [
        ("", AsciiOnly),
        ("a_1", AsciiOnly),
        ("é", SingleScript),
        ("漢ねガ", SingleScript),
        ("\u{212A}", SingleScript),
        ("aね漢", HighlyRestrictive),
        ("a한漢", HighlyRestrictive),
        ("aक", ModeratelyRestrictive),
        ("a\u{966}", ModeratelyRestrictive),
        ("aकก", MinimallyRestrictive),
        ("ね한", MinimallyRestrictive),
        ("\u{3A9}mega", MinimallyRestrictive),
        ("Te\u{3C7}", MinimallyRestrictive),
        ("H\u{3BB}LF-LIFE", MinimallyRestrictive),
        ("Toys-\u{42F}-Us", MinimallyRestrictive),
        ("a b", Unrestricted),
        ("a\u{7CA}", Unrestricted),
    ] {
        assert_eq!(UNICODE_17_0.restriction_level(text), level, "{text}");
    }
    assert_eq!(UNICODE_16_0.restriction_level("aㄅ漢"), HighlyRestrictive);
    // N'Ko is not Recommended, even where the caller allows it.
    assert_eq!(
        SecurityProfile::general(UNICODE_17_0)
            .allow_script(Script::NKO)
            .restriction_level("a\u{7CA}"),
        MinimallyRestrictive
    );
}

/// A profile with any change takes the plain path: script sets, and the full table of composites.
#[test]
fn the_table_of_masks_equals_the_plain_algorithm() {
    for &u in Unicode::releases() {
        let plain = SecurityProfile::general(u).allow([]);
        let by_kind: std::collections::BTreeMap<_, _> = every_char()
            .filter(|&c| u.is_allowed(c.encode_utf8(&mut [0; 4])))
            .map(|c| (u.script_extensions(c), c))
            .collect();
        let alphabet: String = by_kind
            .values()
            .chain(&['a', '\u{3099}', 'か', '\u{1100}', '\u{1161}', '\u{F900}', '$'])
            .collect();
        let pairs =
            alphabet.chars().flat_map(|a| alphabet.chars().map(move |b| String::from_iter([a, b])));
        let words = random::words(52, 3_000, 20).flat_map(|word| [u.nfd(&word).into_owned(), word]);
        for text in pairs.chain(random::strings(52, 3_000, 3, &alphabet)).chain(words) {
            assert_eq!(u.restriction_level(&text), plain.restriction_level(&text), "{u} {text:?}");
        }
    }
}

#[test]
fn number_systems() {
    let u = UNICODE_18_0;
    assert_eq!(u.number_systems("\u{6F0}x\u{660}\u{669}"), ['\u{660}', '\u{6F0}']);
    assert!(u.has_mixed_numbers("\u{9EA}8") && !u.has_mixed_numbers("09²:/"));
    // MATHEMATICAL BOLD DIGIT NINE, and the DOUBLE-STRUCK DIGIT ZERO right after it.
    assert_eq!(u.number_systems("\u{1D7D7}\u{1D7D8}"), ['\u{1D7CE}', '\u{1D7D8}']);
}
