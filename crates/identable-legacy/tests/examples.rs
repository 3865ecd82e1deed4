//! The examples in the text of UTS #39, revision 1. `cargo xtask verify` checks every row of its data.

use identable_legacy::{Case::*, ConfusableClass::*, *};

const CYRILLIC_SCOPE: &str = "\u{455}\u{441}\u{43E}\u{440}\u{435}";
const MIXED_PAYPAL: &str = "p\u{430}yp\u{430}l";

#[test]
fn the_three_classes_of_section_4() {
    for case in [Lower, Any] {
        assert_eq!(confusable_class(case, "so\u{337}s", "søs"), Some(SingleScript));
        assert_eq!(confusable_class(case, "paypal", MIXED_PAYPAL), Some(MixedScript));
        assert_eq!(confusable_class(case, "scope", CYRILLIC_SCOPE), Some(WholeScript));
        assert_eq!(confusable_class(case, "scope", "slope"), None);
    }
}

#[test]
fn each_table_has_a_row_that_those_before_it_lack() {
    let first_to_join = |first, second| {
        let mut tables = Table::ALL.into_iter();
        tables.find(|table| table.skeleton(first) == table.skeleton(second)).unwrap().to_string()
    };
    assert_eq!(first_to_join("ø", "o\u{337}"), "SL");
    assert_eq!(first_to_join("O", "0"), "SA");
    assert_eq!(first_to_join("\u{3BD}", "v"), "ML");
    assert_eq!(first_to_join("\u{391}", "A"), "MA");
}

#[test]
fn a_table_is_applied_once_though_none_is_idempotent() {
    // The row maps ɲ to ņ, which NFKD would take apart.
    let table = Table::MixedScript(Any);
    assert_eq!(["\u{272}", "\u{146}"].map(|text| table.skeleton(text)), ["\u{146}", "n\u{321}"]);
    for table in Table::ALL {
        let mut skeletons = ('\0'..'\u{3400}').map(|c| table.skeleton(&c.to_string()));
        assert!(skeletons.any(|once| table.skeleton(&once) != once), "{table}");
    }
}

#[test]
fn the_closure_of_section_6() {
    let table = Table::MixedScript(Any);
    assert_eq!(
        ["─", "―", "—"].map(|text| table.skeleton(text)),
        ["一"; 3].map(|text| table.skeleton(text))
    );
}

#[test]
fn whole_script_confusables_of_section_4_1() {
    let is_in_cyrillic = |text| whole_script_confusables(text).unwrap().contains(Script::CYRILLIC);
    assert!(
        is_in_cyrillic("acde\u{292}") && is_in_cyrillic("scope-1") && is_in_cyrillic("ｓｃｏｐｅ")
    );
    // By the any-case table, and by the other after lowercasing.
    assert!(is_in_cyrillic("TAX") && is_in_cyrillic("D") && !is_in_cyrillic("tax"));
    assert_eq!(whole_script_confusables("123"), Some(ScriptSet::EMPTY));
    assert_eq!(whole_script_confusables(MIXED_PAYPAL), None);
}

#[test]
fn the_three_examples_of_section_4_2() {
    assert!(is_mixed_script_confusable(MIXED_PAYPAL));
    assert!(!is_mixed_script_confusable("toys-я-us"));
    assert!(is_mixed_script_confusable("1i\u{3BD}\u{435}"));
    assert!(!is_mixed_script_confusable("scope"));
}

#[test]
fn mixed_scripts_of_section_5() {
    assert!(!is_mixed_script("abc-def") && is_mixed_script("I♥NY"));
    assert!(!is_mixed_script("♥♥") && !is_mixed_script("") && is_mixed_script("漢ね"));
}

#[test]
fn the_remapped_apostrophe_is_in_no_profile() {
    assert_eq!(remap_apostrophes("'"), "\u{2019}");
    assert!(
        !IdnProfile::LenientInput.accepts("a\u{2019}")
            && !IdnProfile::LenientInput.accepts("a\u{2BC}")
    );
}

#[test]
fn a_character_of_a_later_release_is_not_decomposed() {
    // U+1F130 SQUARED LATIN CAPITAL LETTER A came in 6.0.
    assert_eq!(Table::MixedScript(Any).skeleton("\u{1F130}"), "\u{1F130}");
}

#[test]
fn a_single_script_confusable_is_found_from_either_side() {
    assert_eq!(single_script_confusable(Any, "O").as_deref(), Some("0"));
    for text in ["0", "so\u{337}s", "søs"] {
        let other = single_script_confusable(Any, text).unwrap();
        assert!(other != text && confusable_class(Any, text, &other) == Some(SingleScript));
    }
    assert_eq!(single_script_confusable(Any, MIXED_PAYPAL), None);
}
