//! Normalization and case folding against peers.

use std::borrow::Cow;

use icu_casemap::CaseMapper;
use icu_normalizer::{
    ComposingNormalizerBorrowed as Composing, DecomposingNormalizerBorrowed as Decomposing,
};
use icu_properties::{CodePointSetData, props};
use identable::{UNICODE_18_0 as U, Unicode};
use identable_tests::{every_char, random};
use unicode_normalization::UnicodeNormalization;

/// Characters that compose, block, reorder, vanish or expand in unusual ways.
const AWKWARD: &str = "aAeosSé\u{130}ßαΑᾳ\u{300}\u{301}\u{307}\u{316}\u{323}\u{327}\u{334}\u{344}\u{345}\u{AD}\u{34F}\u{1E9B}\u{212B}\
    \u{1100}\u{1161}\u{11A7}\u{11A8}\u{3131}\u{314F}가각か\u{3099}\u{FF76}\u{FF9E}\u{9C7}\u{9BE}\u{CC6}\u{CC2}\u{CD5}\u{915}\u{93C}\u{958}\
    \u{F71}\u{F73}\u{FDFA}\u{1138B}\u{113C2}\u{113C5}\u{1611E}\u{16121}\u{16D63}\u{16D67}\u{16D68}";

fn samples(count: usize) -> impl Iterator<Item = String> {
    random::words(15, count, 20)
        .chain(random::strings(15, count, 8, AWKWARD))
        .chain(random::strings(16, count / 20, 60, AWKWARD))
}

type Form =
    (fn(Unicode, &str) -> Cow<'_, str>, fn(Unicode, &str) -> bool, fn(Unicode, &str, &mut String));

const FORMS: [Form; 4] = [
    (Unicode::nfc, Unicode::is_nfc, Unicode::nfc_into),
    (Unicode::nfd, Unicode::is_nfd, Unicode::nfd_into),
    (Unicode::nfkc, Unicode::is_nfkc, Unicode::nfkc_into),
    (Unicode::nfkd, Unicode::is_nfkd, Unicode::nfkd_into),
];

fn assert_forms(u: Unicode, text: &str, expected: [Cow<'_, str>; 4]) {
    for ((normalize, is_normalized, append), expected) in FORMS.into_iter().zip(expected) {
        let ours = normalize(u, text);
        assert_eq!(ours, expected, "{u} {text:?}");
        assert_eq!(is_normalized(u, text), expected == text, "{u} {text:?}");
        assert_eq!(matches!(ours, Cow::Borrowed(_)), expected == text, "{u} {text:?}");
        let mut out = String::from("e");
        append(u, text, &mut out);
        assert_eq!(out.strip_prefix('e'), Some(&*expected), "{u} {text:?}");
    }
}

fn by_unicode_normalization(text: &str) -> [Cow<'_, str>; 4] {
    [text.nfc().collect(), text.nfd().collect(), text.nfkc().collect(), text.nfkd().collect()]
        .map(Cow::Owned)
}

#[test]
fn the_forms_of_18_are_unicode_normalization() {
    assert_eq!(unicode_normalization::UNICODE_VERSION, U.version());
    for text in every_char().map(String::from).chain(samples(60_000)) {
        assert_forms(U, &text, by_unicode_normalization(&text));
    }
}

#[test]
fn the_forms_of_18_are_icu4x() {
    let (nfc, nfd, nfkc, nfkd) = (
        Composing::new_nfc(),
        Decomposing::new_nfd(),
        Composing::new_nfkc(),
        Decomposing::new_nfkd(),
    );
    for text in every_char().map(String::from).chain(samples(20_000)) {
        assert_forms(
            U,
            &text,
            [
                nfc.normalize(&text),
                nfd.normalize(&text),
                nfkc.normalize(&text),
                nfkd.normalize(&text),
            ],
        );
    }
}

/// Normalization is stable, so the peer is an oracle for any text that an older release has assigned.
#[test]
fn older_releases_agree_on_their_own_characters() {
    for &u in Unicode::releases().iter().filter(|&&u| u < U) {
        for mut text in samples(3_000) {
            text.retain(|c| u.general_category(c) != identable::GeneralCategory::Unassigned);
            assert_forms(u, &text, by_unicode_normalization(&text));
        }
    }
}

#[test]
fn the_settled_path_sees_an_intruder_at_every_offset() {
    for &u in Unicode::releases() {
        for letter in ["a", "é", "и"] {
            for intruder in
                ["\u{306}", "\u{2FF}", "\u{374}", "ª", "ĳ", "\u{483}\u{316}", "\u{212B}"]
            {
                for (padding, before, after) in
                    (0..2 * 35 * 4).map(|n| (n % 2, n / 2 % 35, n / 70 * 5))
                {
                    let text = [
                        "x".repeat(padding),
                        letter.repeat(before),
                        intruder.into(),
                        letter.repeat(after),
                    ]
                    .concat();
                    assert_forms(u, &text, by_unicode_normalization(&text));
                }
            }
        }
    }
}

#[test]
fn a_long_run_of_marks_is_sorted_and_composed() {
    let text = format!("a{}", "\u{301}\u{316}".repeat(100_000));
    assert_forms(U, &text, by_unicode_normalization(&text));
}

#[test]
fn case_folding_of_18_is_icu4x() {
    let icu = CaseMapper::new();
    for text in every_char().map(String::from).chain(samples(10_000)) {
        assert_eq!(U.casefold(&text), icu.fold_string(&text), "{text:?}");
        assert_eq!(
            U.simple_casefold(&text),
            text.chars().map(|c| icu.simple_fold(c)).collect::<String>(),
            "{text:?}"
        );
    }
}

/// No peer has the function, so it is built from their parts as DerivedNormalizationProps.txt says.
#[test]
fn nfkc_casefold_of_18_is_its_definition() {
    let (icu, ignorable) =
        (CaseMapper::new(), CodePointSetData::new::<props::DefaultIgnorableCodePoint>());
    let fold_char = |c: char| {
        let mut text = String::from(c);
        loop {
            let next: String = icu
                .fold_string(&text.nfkc().collect::<String>())
                .chars()
                .filter(|&c| !ignorable.contains(c))
                .nfkc()
                .collect();
            if next == text {
                return text;
            }
            text = next;
        }
    };
    let fold =
        |text: &str| text.chars().map(fold_char).collect::<String>().nfc().collect::<String>();
    let changed = CodePointSetData::new::<props::ChangesWhenNfkcCasefolded>();
    for c in every_char() {
        assert_eq!(U.nfkc_casefold(&c.to_string()) != c.to_string(), changed.contains(c), "{c:?}");
    }
    for text in
        every_char().filter(|&c| changed.contains(c)).map(String::from).chain(samples(15_000))
    {
        let ours = U.nfkc_casefold(&text);
        assert_eq!(ours, fold(&text), "{text:?}");
        assert_eq!(matches!(ours, Cow::Borrowed(_)), ours == text);
        assert_eq!(U.caseless_key(&text), fold(&text.nfd().collect::<String>()), "{text:?}");
    }
}
