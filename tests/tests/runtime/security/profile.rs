//! Section 3.1: the General Security Profile, and joining controls.

use std::collections::BTreeSet;

use identable::{
    IdentifierType, Script, SecurityProfile, UNICODE_14_0, UNICODE_17_0, UNICODE_18_0 as U, Unicode,
};
use identable_tests::{every_char, random};
use unicode_normalization::UnicodeNormalization;

#[test]
fn either_spelling_of_the_example_is_enough() {
    for members in ["u\u{308}", "ü"] {
        let profile = SecurityProfile::empty(U).allow(members.chars());
        assert!(profile.allows("u\u{308}") && profile.allows("ü") && !profile.allows("ö"));
    }
}

#[test]
fn every_allowed_character_passes_decomposed() {
    for &u in Unicode::releases() {
        for c in every_char().filter(|&c| !u.is_nfd(c.encode_utf8(&mut [0; 4]))) {
            let text = c.to_string();
            let verdict = u.is_allowed(&text);
            assert_eq!(u.is_allowed(&u.nfd(&text)), verdict, "{u} {c:?}");
            assert!(
                verdict || u.identifier_status(c) != identable::IdentifierStatus::Allowed,
                "{u} {c:?}"
            );
        }
    }
}

/// For random sets over characters that combine in many ways, a text passes just when some string of
/// members has the same NFD.
#[test]
fn the_verdict_is_that_of_the_best_equivalent_spelling() {
    let mut rng = fastrand::Rng::with_seed(31);
    for alphabet in [
        "a\u{302}\u{323}\u{301}\u{341}âạậấá",
        "A\u{30A}\u{301}\u{327}ÅǺ\u{212B}",
        "\u{1100}\u{1161}\u{11A8}가각",
        "\u{CC6}\u{CC2}\u{CD5}\u{CCA}\u{CCB}\u{CC7}",
        "\u{915}\u{93C}\u{94D}\u{958}\u{F42}\u{FB7}\u{F43}",
        "\u{5E9}\u{5BC}\u{5C1}\u{FB49}\u{FB2A}\u{FB2C}",
        "\u{1611E}\u{1611F}\u{16121}\u{16123}\u{16126}",
    ] {
        for round in 0..40 {
            let members: Vec<char> = alphabet.chars().filter(|_| rng.bool()).collect();
            let profile = SecurityProfile::empty(U).allow(members.iter().copied());
            let mut spellable = BTreeSet::from([String::new()]);
            for _ in 0..5 {
                let longer = spellable.iter().flat_map(|text| {
                    members.iter().map(move |&c| text.chars().chain([c]).nfd().collect::<String>())
                });
                spellable
                    .extend(longer.filter(|text| text.chars().count() <= 5).collect::<Vec<_>>());
            }
            for text in
                random::strings(round, 150, 4, alphabet).filter(|text| text.nfd().count() <= 5)
            {
                assert_eq!(
                    profile.allows(&text),
                    spellable.contains(&text.nfd().collect::<String>()),
                    "{text:?} in {members:?}"
                );
            }
        }
    }
}

#[test]
fn a_character_of_several_marks_brings_its_parts() {
    let profile = SecurityProfile::empty(U).allow(['\u{F40}', '\u{F73}']);
    assert!(profile.allows("\u{F40}\u{F73}") && profile.allows("\u{F40}\u{F72}\u{F71}"));
}

#[test]
fn callers_add_and_remove() {
    let general = || SecurityProfile::general(UNICODE_17_0);
    // U+A4D0 is a letter of Lisu and U+A4FF its full stop, which is also Not_XID.
    let lisu = general().allow_script(Script::LISU);
    assert!(
        lisu.allows("\u{A4D0}")
            && !lisu.allows("\u{A4FF}")
            && !lisu.allows("Ꭰ")
            && !general().allows("\u{A4D0}")
    );
    assert!(general().allow_type(IdentifierType::Technical).allows("\u{18D}"));
    assert!(
        !general().allow(['$']).forbid(['$']).allows("$")
            && general().forbid(['$']).allow(['$']).allows("$")
    );
}

const PERSIAN: &str = "\u{646}\u{627}\u{645}\u{647}\u{200C}\u{627}\u{6CC}";
const MALAYALAM: &str =
    "\u{D26}\u{D43}\u{D15}\u{D4D}\u{200C}\u{D38}\u{D3E}\u{D15}\u{D4D}\u{D37}\u{D3F}";
const SINHALA: &str = "\u{DC1}\u{DCA}\u{200D}\u{DBB}\u{DD3}\u{DBD}\u{D82}\u{D9A}\u{DCF}";

#[test]
fn the_words_of_figures_1_to_3_pass_in_every_release() {
    for &u in Unicode::releases() {
        let profile = SecurityProfile::general(u).allow_joiners();
        assert!([PERSIAN, MALAYALAM, SINHALA].iter().all(|word| profile.allows(word)), "{u}");
    }
    assert!(UNICODE_14_0.is_allowed(PERSIAN) && !U.is_allowed(PERSIAN));
}

#[test]
fn a_joiner_anywhere_else_in_them_fails() {
    // After NOON, MEEM and HEH a ZWNJ breaks a connection, and after a virama either joiner tells.
    for (word, places) in [(PERSIAN, "1n 3n 4n"), (MALAYALAM, "4n 4j 8n 8j"), (SINHALA, "2n 2j")] {
        let letters: Vec<char> =
            word.chars().filter(|c| !('\u{200C}'..='\u{200D}').contains(c)).collect();
        let mut passing = Vec::new();
        for (at, (joiner, name)) in
            (0..=letters.len()).flat_map(|at| [(at, ('\u{200C}', 'n')), (at, ('\u{200D}', 'j'))])
        {
            let text: String =
                letters[..at].iter().chain([&joiner]).chain(&letters[at..]).collect();
            passing.extend(U.misplaced_joiners(&text).is_empty().then(|| format!("{at}{name}")));
        }
        assert_eq!(passing.join(" "), places);
    }
}

#[test]
fn the_finer_points_of_the_contexts() {
    let passes = |u: Unicode, text| u.misplaced_joiners(text).is_empty();
    let mark_after = "\u{628}\u{200C}\u{64E}\u{627}";
    assert!(passes(UNICODE_17_0, mark_after) && !passes(U, mark_after));
    for (text, expected, why) in [
        ("\u{628}\u{64E}\u{200C}\u{627}", true, "a transparent mark before"),
        ("\u{628}\u{200C}\u{710}", false, "Arabic and Syriac"),
        ("\u{915}\u{94D}\u{200C}\u{995}", false, "Devanagari and Bengali"),
        ("a\u{94D}\u{200D}", false, "Latin and Devanagari"),
        ("\u{915}\u{94D}\u{200D}", true, "B needs nothing after"),
        ("\u{915}\u{94D}\u{200D}\u{93F}", false, "a dependent vowel"),
        ("\u{915}\u{94D}\u{200C}", false, "A2 needs a letter after"),
        ("\u{915}\u{941}\u{94D}\u{951}\u{200C}\u{951}\u{915}", true, "marks all round"),
        ("\u{915}\u{94D}\u{941}\u{200D}", false, "a mark of class 0 after the virama"),
        ("\u{915}\u{94D}\u{200D}\u{200D}", false, "twice"),
        ("\u{D9A}\u{DD9}\u{DCA}\u{200D}", false, "NFC takes the virama into the vowel"),
    ] {
        assert_eq!(passes(U, text), expected, "{why}");
    }
    assert_eq!(U.misplaced_joiners("e\u{301}\u{200D}"), [3]);
}
