//! The notation of sets.

use icu_properties::unicodeset_parse;
use identable::{UNICODE_9_0, UNICODE_15_0, UNICODE_18_0 as U, Unicode};
use identable_profile::UnicodeSet;
use identable_tests::random;

#[track_caller]
fn set(expression: &str) -> UnicodeSet {
    UnicodeSet::parse(expression, U).unwrap()
}

#[test]
fn results_are_those_of_icu4x() {
    for expression in [
        r"[a-z A-Z _]",
        r"[^a-z]",
        r"[[a-z]-[aeiou]&[a-m][0-9]]",
        r"[\p{L}\p{Nl}-\p{Pattern_Syntax}-\p{Pattern_White_Space}]",
        r"[\p{XID_Continue}\p{Extended_Pictographic}\p{Emoji_Component}[-+_]-[#﹟＃]]",
        r"[[:^Lu:]&[:Greek:]]",
        r"[\P{gc=Mark}&\p{scx=Deva}]",
        r"\p{sc≠Latn}",
        r"[\p{General_Category=Mn}&\p{ccc≠0}]",
        r"\p{ccc=Virama}",
        r"[\p{LC}\p{C}]",
        r"[\p{Extender}\p{CWKCF}\p{CWCF}\p{CWL}\p{DI}]",
        r"\p{Alphabetic=No}",
        r"[\u0041-\U00000043\x{1F600}\x45\t\-\\]",
        r"[a{bc}{d}{e f}]",
        r"[[a{bc}{de}]-[{bc}]]",
        r"[a-]",
        r"[]",
    ] {
        let (theirs, _) = unicodeset_parse::parse(expression)
            .unwrap_or_else(|error| panic!("{expression}: {error:?}"));
        let ours = set(expression);
        assert!(ours.ranges().eq(theirs.code_points().iter_ranges()), "{expression}");
        assert!(ours.strings().eq(theirs.strings().iter()), "{expression}");
    }
}

#[test]
fn spellings_of_one_set() {
    for spellings in [
        &[
            r"\p{Lu}",
            r"[:Lu:]",
            r"\p{ uppercase-letter }",
            r"\p{isLu}",
            r"\P{gc≠Lu}",
            r"[:^General Category!=Lu:]",
            r"[^\P{Lu}]",
        ][..],
        &[r"\p{Zinh}", r"\p{script=Qaai}"],
        &[r"\p{Any}", r"[^]", r"[\p{Assigned}\p{Cn}]"],
        &[r"\p{ASCII}", r"\p{Block=Basic Latin}", r"\p{blk=ascii}"],
        &[r"\p{age=5.2}", r"\p{Age=V5_2}", r"\p{age=5.2.0}", r"[\p{age=5.2}\p{age=1.1}]"],
        &[r"\p{ccc=9}", r"\p{ccc=09}", r"\p{Canonical_Combining_Class=VR}"],
        &[r"\p{ccc=99}", r"[]"],
        &[
            r"\p{ID_Status=Allowed}",
            r"[\p{Identifier_Type=Recommended}\p{IdentifierType=Inclusion}]",
        ],
        &[r"\p{isNFKC}", r"\P{NFKC_QuickCheck=No}"],
        &[r"[😀]", r"[\uD83D\uDE00]", r"[\u{1F600}]", r"[{😀}]"],
        &[r"[_$]", r"[\$_]"],
        &[r"[[a-c]-[b]]", r"[a-c-[b]]", r"[ac]"],
    ] {
        spellings.iter().for_each(|other| assert_eq!(set(other), set(spellings[0]), "{other}"));
    }
    assert!(
        set(r"\p{Identifier_Type=Obsolete}").contains('\u{18D}')
            && set(r"\p{Identifier_Type=Technical}").contains('\u{18D}')
    );
    assert_eq!(
        set(r"\p{age=9}"),
        UnicodeSet::parse(r"[\p{Assigned}\p{NChar}]", UNICODE_9_0).unwrap()
    );
}

#[test]
fn every_release_has_the_properties_of_the_specs() {
    let names = "L Mn sc=Latn scx=Hira Age=3.2 Block=Musical_Symbols ccc=Virama Decomposition_Type=Font Joining_Type=Transparent \
        Bidi_Class=AL Indic_Syllabic_Category=Vowel_Dependent NFC_QC=M NFD_QC=N NFKC_QC=N NFKD_QC=N CWL CWU CWT CWCF CWCM CWKCF \
        Extender DI Other_ID_Start Other_ID_Continue Emoji EPres Emoji_Modifier Identifier_Status=Allowed \
        Identifier_Type=Recommended Identifier_Type=Not_Character bidicontrol Join_Control Deprecated NChar Math Uppercase isCaseFolded";
    for &u in Unicode::releases() {
        for name in names.split_whitespace() {
            assert!(
                !UnicodeSet::parse(&format!("[:{name}:]"), u).unwrap().is_empty(),
                "{u} {name}"
            );
        }
    }
}

#[test]
fn an_error_has_its_place_and_a_remedy() {
    let deep = format!("{}a{}", "[".repeat(65), "]".repeat(65));
    assert_eq!(set(&deep[1..deep.len() - 1]), set("[a]"));
    for (expression, range, part) in [
        (r"[a\p{XID_Strat}]", 5..14, "did you mean `XID_Start`?"),
        (r"\p{Scrpt=Latn}", 3..8, "did you mean `Script`?"),
        (r"[:sc = Latni:]", 7..12, "did you mean `Latn`?"),
        (r"\p{Script}", 3..9, "needs a value"),
        (r"\p{Emoji=Maybe}", 9..14, "binary property"),
        (r"\p{ID_Compat_Math_Start}", 3..23, "the first release with it is 15.1"),
        (r"\p{sc=Garay}", 6..11, "the first release with it is 16.0"),
        (r"\p{age=17}", 7..9, "the first release with it is 17.0"),
        (r"a-z", 0..1, "starts with `[`"),
        (r"[a][b]", 3..4, "more after the set"),
        (r"[a[b]", 0..1, "not closed"),
        (r"[{ab]", 1..2, "not closed"),
        (r"[\p{L]", 1..4, "not closed"),
        (r"[z-a]", 1..4, "runs backwards"),
        (r"[\p{L}-a]", 6..7, "between two sets"),
        (r"[a^]", 2..3, "`\\^`"),
        (r"[\d]", 1..3, "not an escape"),
        (r"[\u12]", 1..3, "not a code point"),
        (r"[\x{110000}]", 1..11, "not a code point"),
        (&deep, 64..65, "limit of 64"),
        (&format!("[{}]", "a".repeat(70_000)), 0..0, "limit of 64 KiB"),
    ] {
        let error = UnicodeSet::parse(expression, UNICODE_15_0).unwrap_err();
        assert!(
            error.range() == range && error.to_string().contains(part),
            "{expression:.40}: {:?} {error}",
            error.range()
        );
    }
}

#[test]
fn any_text_parses_or_fails_in_place_and_a_set_prints_as_itself() {
    for text in random::strings(35, 30_000, 10, "[[]]^-&{}\\\\pPux:=≠ aL0é") {
        match UnicodeSet::parse(&format!("[{text}]"), U) {
            Ok(parsed) => assert_eq!(set(&parsed.to_string()), parsed, "{text}"),
            Err(error) => assert!(format!("[{text}]").get(error.range()).is_some(), "{text}"),
        }
    }
}

#[test]
fn a_set_too_long_to_read_back_is_refused_by_the_limit() {
    let error = UnicodeSet::parse(&set("[:RGI_Emoji:]").to_string(), U).unwrap_err();
    assert!(error.to_string().contains("limit of 64 KiB"), "{error}");
}

#[test]
fn operators_apply_to_strings_from_left_to_right() {
    for (expression, expected) in [
        ("[{ab}[{cd}x]]", "[x{ab}{cd}]"),
        ("[x{ab}{cd}-[x{ab}{ef}]]", "[{cd}]"),
        ("[x{ab}{cd}&[x{ab}{ef}]]", "[x{ab}]"),
        ("[[{ab}]-[{ab}][{ab}]]", "[{ab}]"),
        ("[[{ab}]&[{cd}]{ef}]", "[{ef}]"),
    ] {
        assert_eq!(set(expression).to_string(), expected, "{expression}");
    }
}
