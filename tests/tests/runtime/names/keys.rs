//! Keys that cover both case and looks.

use icu_casemap::CaseMapper;
use identable::{
    Checker, NameIndex, UNICODE_9_0, UNICODE_15_0, UNICODE_16_0, UNICODE_18_0 as U, Unicode,
};
use identable_profile::ProfileFile;
use identable_tests::{every_char, random};

use super::{clash, load, site};

#[test]
fn look_alikes_clash_in_every_release() {
    for &u in Unicode::releases() {
        let username = ProfileFile::built_in("username").unwrap().load_for(u).unwrap();
        for (one, other) in [
            ("admin", "ADMlN"),
            ("bill.smith", "BiII.smith"),
            ("bill.smith", "BiII.Smith"),
            ("kloß", "KIoß"),
            ("ian", "lan"),
            ("İpek", "ipek"),
            ("İPEK", "ipek"),
            ("I\u{307}pek", "ıpek"),
            ("İpek", "\u{406}\u{307}\u{420}\u{415}\u{41A}"),
            ("anna", "\u{3B1}\u{3BD}\u{3BD}\u{3B1}"), // both ANNA in capitals
            ("น้ำ", "น\u{E49}\u{E4D}\u{E32}"),
            ("น้ำ", "น\u{E4D}\u{E49}\u{E32}"),
            ("Արևիկ", "Արեւիկ"),
            ("ໝາ", "ຫມາ"),
            ("র\u{200D}্যাব", "র্যাব"),
            ("ג׳ורג׳", "ג'ורג'"),
            ("בת־אל", "בת-אל"),
            ("Мар'яна", "Марʼяна"),
            ("Мар’яна", "МАР'ЯНА"),
            ("coŀlegi", "col·legi"),
        ] {
            assert!(clash(&username, one, other), "{u} {one} {other}");
        }
        for (one, other) in [("mail", "mall"), ("Mail", "Mall"), ("MAIL", "MALL"), ("rene", "rené")]
        {
            assert!(!clash(&username, one, other), "{u} {one} {other}");
        }
    }
}

#[test]
fn every_way_to_keys_gives_the_same() {
    let (username, checker) = (site(""), Checker::new(U).ignore_case());
    let names = Vec::from_iter(random::strings(12, 400, 3, "iIl1İ.mrnоOßς"));
    for name in names.iter().cloned().chain(random::words(12, 5_000, 8)) {
        let keys = username.keys(&name);
        assert_eq!(keys, checker.keys(&name), "{name:?}");
        assert_eq!(keys[0], U.skeleton(&username.comparison_form(&name)), "{name:?}");
        assert!(keys.contains(&U.skeleton(&name)) && keys.len() <= 5, "{name:?}");
        assert_eq!(keys, username.keys(&U.nfd(&name)), "{name:?}");
    }
    for mut index in
        [username.name_index(), NameIndex::ignoring_case(U), NameIndex::with_checker(&checker)]
    {
        index.extend(&names);
        for name in &names[..40] {
            let found = index.confusable_with(name);
            assert!(
                names
                    .iter()
                    .all(|other| found.contains(&&**other) == clash(&username, name, other)),
                "{name:?}"
            );
        }
    }
}

#[test]
fn composing_does_not_change_the_keys_of_an_odd_spelling() {
    let username = site("");
    for alphabet in [
        "\u{E01}\u{E34}\u{E38}\u{E48}\u{E4D}\u{303}\u{331}\u{301}õ\u{FB2}",
        "\u{985}\u{9AC}\u{9DC}\u{9BC}\u{9BE}\u{9C7}\u{9CB}\u{9CD}\u{981}",
        "\u{C12}\u{C18}\u{C41}\u{C46}\u{C48}\u{C55}\u{C56}",
        "\u{627}\u{622}\u{62D}\u{6CC}\u{651}\u{653}\u{654}\u{65F}",
    ] {
        for name in random::strings(25, 3000, 5, alphabet) {
            assert_eq!(username.keys(&name), username.keys(&U.nfd(&name)), "{name:?}");
        }
    }
}

#[test]
fn where_case_counts_there_is_one_key() {
    assert_eq!(load("extends = 'rust'").keys("Ｎoel"), [U.skeleton("Ｎoel")]);
    assert_eq!(Checker::new(U).keys("Noel"), [U.skeleton("Noel")]);
    let but_for_k = load("case = { folding = 'full', mode = 'equivalent', except = '[kK]' }");
    assert!(clash(&but_for_k, "kim", "kIM") && !clash(&but_for_k, "kim", "Kim"));
}

#[test]
fn the_spellings_are_the_case_mappings_of_icu4x() {
    let (checker, icu, root) =
        (Checker::new(U).ignore_case(), CaseMapper::new(), "und".parse().unwrap());
    for c in every_char().filter(|&c| U.general_category(c).code() == "Ll") {
        let name = U.nfc(&format!("{c}a")).into_owned();
        let title =
            icu.titlecase_segment_with_only_case_data_to_string(&name, &root, Default::default());
        let (upper, keys) = (icu.uppercase_to_string(&name, &root), checker.keys(&name));
        assert!(keys.contains(&U.skeleton(&upper)), "{c:?}");
        // ICU4X passes over a letter that it takes for uncased, and we do not.
        assert!(keys.contains(&U.skeleton(&title)) || title.ends_with('A'), "{c:?}");
    }
}

/// U+0264 got its capital, U+A7CB, in 16.0, and Georgian got capitals in 11.0.
#[test]
fn case_mappings_are_the_releases_own() {
    let has_key = |u: Unicode, name, spelling| {
        Checker::new(u).ignore_case().keys(name).contains(&u.skeleton(spelling))
    };
    assert!(has_key(UNICODE_16_0, "ɤ", "\u{A7CB}") && !has_key(UNICODE_15_0, "ɤ", "\u{A7CB}"));
    assert!(has_key(UNICODE_15_0, "ჯ", "\u{1CAF}") && !has_key(UNICODE_9_0, "ჯ", "\u{1CAF}"));
}

#[test]
fn a_sites_look_alikes_hold_for_every_key_and_case() {
    let profile = site(
        "confusables = [['vv', 'w'], ['cl', 'd'], ['5', 'S', '$'], ['ab', 'ba'], ['וו', 'װ', 'ן']]",
    );
    for (one, other) in [
        ("walter", "vvalter"),
        ("walter", "VVaIter"),
        ("wv", "vw"),
        ("W\u{301}", "vv\u{301}"),
        ("dan", "cIan"),
        ("sam", "5am"),
        ("אבן", "אבוו"),
        ("crab", "crba"),
    ] {
        assert!(clash(&profile, one, other) && !clash(&site(""), one, other), "{one} {other}");
    }
    assert!(!clash(&profile, "valter", "walter"));
    assert!(profile.conformance_statement().contains("(UTS-39-C2-2):\n  - `vv`, `w`"));

    let sensitive = Checker::new(U).confusables([["5", "S"], ["vv", "w"]]);
    assert_eq!(sensitive.keys("5VV"), sensitive.keys("SW"));
    assert_ne!(sensitive.keys("sam"), sensitive.keys("Sam"));
}

#[test]
fn any_pairs_join_their_two_sides_in_any_order() {
    let texts =
        Vec::from_iter(random::strings(2, 4_000, 3, "abcdefgh").filter(|text| !text.is_empty()));
    for pairs in texts.as_chunks::<2>().0.chunks(2) {
        let checker = Checker::new(U).confusables(pairs.iter().map(|pair| pair.each_ref()));
        let reversed =
            Checker::new(U).confusables(pairs.iter().rev().map(|[one, other]| [other, one]));
        for [one, other] in pairs {
            assert_eq!(checker.keys(one), checker.keys(other), "{pairs:?}");
            assert_eq!(checker.keys(one), reversed.keys(one), "{pairs:?}");
        }
    }
}
