//! Names of every language, under `username`, `handle` and `display-name`.

use identable::{Checker, SecurityProfile, UNICODE_18_0 as U, Unicode};
use identable_profile::ProfileFile;
use identable_tests::{every_char, heap, random};
use rayon::prelude::*;

use super::{assert_verdicts, load};

/// Words from CLDR, from spelling dictionaries and from the Unicode Standard's chapters on these scripts.
const NATIVE: &[&str] = &[
    "น้ำ",
    "คำ",
    "ກຳປູເຈຍ",
    "ຂະເໝນ",
    "ໜອງ",
    "Արևիկ",
    "և",
    "կ՚ուզեմ",
    "ג׳ורג׳",
    "ג'ורג'",
    "צה״ל",
    "בת־אל",
    "Мар'яна",
    "Дем’ян",
    "сям'я",
    "ক’লা",
    "बर’",
    "བཀྲ་ཤིས་",
    "ジョン・スミス",
    "coŀlegi",
    "ameggʷaru",
    "র\u{200D}্যাব",
    "ರ\u{200D}್ಯಾಂಕ್",
    "ଅରାଲ୍\u{200C}",
    "अ\u{200D}ॅप",
    "نامه\u{200C}ای",
    "ශ්\u{200D}රී",
];

#[test]
fn native_spellings_pass_in_every_release_and_only_in_their_place() {
    let misplaced = [
        "ａnna",
        "ﬁn",
        "aำ",
        "ก1ำ",
        "aև",
        "a׳",
        "׳א",
        "א׳׳",
        "א״",
        "א־",
        "o'brien",
        "o’brien",
        "п'р",
        "я'",
        "'я",
        "a་b",
        "ཀ་་",
        "a゠b",
        "aʷ",
        "ŀa",
        "a\u{200C}",
        "क\u{200C}",
        "র\u{200D}য",
        "অ\u{200C}",
    ];
    for &u in Unicode::releases() {
        let username = ProfileFile::built_in("username").unwrap().load_for(u).unwrap();
        assert_verdicts(&username, NATIVE, &misplaced);
        let checker = Checker::new(u).allow_native_spellings();
        assert!(NATIVE.iter().all(|name| checker.check(name).is_empty()), "{u}");
        assert!(
            ["ａnna", "ก1ำ", "aʷ", "א־", "a\u{200C}"]
                .iter()
                .all(|name| !checker.check(name).is_empty()),
            "{u}"
        );
        assert!(!u.is_allowed("น้ำ") && !Checker::new(u).check("Արևիկ").is_empty(), "{u}");
        assert_eq!(username.identifier_len("ann's"), 3);
    }
    let username = load("extends = 'username'");
    assert!(
        username.check("o'brien").problems()[0]
            .message()
            .ends_with("cannot be in a name; remove it")
    );
    assert!(username.conformance_statement().contains(r"- `` [\u0E33] ``: Thai sara am"));
}

#[test]
fn a_profile_that_narrows_username_gains_no_spelling_that_it_left_out() {
    let own_sets = load("extends = 'username'\nstart = '[a-zа-я]'\ncontinue = '[a-zа-я]'");
    assert_verdicts(&own_sets, &["мяч"], &["м'яч", "և", "gʷa"]);
    assert_verdicts(
        &load("extends = 'username'\nexclude-scripts = ['Hebrew']"),
        &["м'яч"],
        &["ג'", "ג׳"],
    );
    assert_verdicts(&load("extends = 'username'\nexclude = \"[']\""), &["м’яч"], &["м'яч", "ג'"]);
    assert_verdicts(
        &load("extends = 'username'\nnative-spellings = false"),
        &["نامه\u{200C}ای"],
        &["น้ำ", "র\u{200D}্যাব"],
    );
    assert_verdicts(&load("extends = 'username'\njoiners = 'never'"), &["น้ำ"], &["র\u{200D}্যাব"]);
}

#[test]
fn a_handle_may_start_with_a_digit_or_a_low_line() {
    assert_verdicts(
        &load("extends = 'handle'"),
        &["_ann", "2pac", "007", "น้ำ"],
        &[".ann", "-1", "1\u{661}", "１st", "2p\u{430}c"],
    );
}

#[test]
fn a_display_name_is_words_between_single_spaces() {
    let passing = [
        "Olga Петрова",
        "J. R. R. Tolkien",
        "Martin Luther King Jr.",
        "J.-P. O’Brien",
        "van 't Hof",
        "Niccolo'",
        "Mª José",
        "Nguyễn Văn A",
        "山田\u{3000}太郎",
        "買買提·艾力",
        "ジャン＝ポール・サルトル",
        "𠮷田",
        "\u{FA19}崎",
        "淿瑶",
        "ᏣᎳᎩ",
        "ሆንግ፡ኮንግ",
        "डॉ॰ राम",
        "علی\u{200C}رضا محمدی",
    ];
    let failing = [
        "",
        " Ann",
        "Ann ",
        "Ann  Lee",
        "Ann\u{A0}Lee",
        "Ann\tLee",
        "Ann\nLee",
        "\u{41E}lga Petrova",
        "Ann\u{200B}",
        "A\u{200D}nn",
        "Ann\u{202E}",
        "Ann\u{200F}",
        "\u{3164}",
        "Ann \u{13441}",
        "Ann\u{FE0F}",
        "𝐀nn",
        "Ａnn",
        "Ann - Lee",
        "Ann-",
        "Ann...",
        "Ann .",
        "Ann .Lee",
        "'",
        "O'’Brien",
        "Ann \u{301}Lee",
        "Ann \u{640}",
        "A\u{301}\u{301}nn",
        "Ann2",
        "a@b",
        "Ann 🦀",
    ];
    let profile = load("extends = 'display-name'");
    assert_verdicts(&profile, &passing, &failing);
    assert_verdicts(&profile, NATIVE, &[]);
    let name = "Ольга P\u{435}trova";
    assert_eq!(&name[profile.check(name).problems()[0].range()], "\u{435}");
    assert!(
        Unicode::releases().iter().all(|&u| profile
            .file()
            .load_for(u)
            .unwrap()
            .is_identifier("Olga 山田たろう"))
    );
}

/// A profile that forbids anything, even nothing, gives up the quick pass.
#[test]
fn the_quick_pass_equals_the_rules_one_by_one() {
    Unicode::releases().par_iter().for_each(|&u| {
        let general = SecurityProfile::general(u);
        let [quick, slow] = [general.clone(), general.forbid([])].map(Checker::with_profile);
        let allowed = every_char().filter(|&c| u.is_allowed(c.encode_utf8(&mut [0; 4])));
        let around = allowed.flat_map(|c| [format!("{c}{c}"), format!("i{c}"), format!("{c}1")]);
        let marks = random::strings(
            14,
            2_000,
            7,
            "aiéệż.1\u{301}\u{307}\u{323}\u{200D}कि\u{902}\u{947}\u{967}漢ね",
        );
        for text in around.chain(marks).chain(random::words(14, 1_000, 5)) {
            assert_eq!(quick.check(&text).is_empty(), slow.check(&text).is_empty(), "{u} {text:?}");
        }
    });
}

/// So does one with a filter, though this one lets all such text through.
#[test]
fn the_quick_pass_of_a_profile_equals_its_rules() {
    let filter = "[normalization]\nform = 'NFC'\nmode = 'filtered'\nexcept = '[\\p{Any}]'";
    Unicode::releases().par_iter().for_each(|&u| {
        for (changes, end) in [("", char::MAX), ("exclude = '[bб]'\nstart = '[a-zа-я]'", '\u{500}')]
        {
            let [quick, slow] = ["", filter].map(|filter| {
                let text = format!("extends = 'username'\n{changes}\n{filter}");
                ProfileFile::parse("", &text).unwrap().load_for(u).unwrap()
            });
            let allowed = ('\0'..end).filter(|&c| u.is_allowed(c.encode_utf8(&mut [0; 4])));
            let around = allowed.flat_map(|c| [c.to_string(), format!("a{c}")]);
            for text in around.chain(random::strings(15, 3_000, 6, "ab1_.-бяि\u{301}")) {
                assert_eq!(quick.is_identifier(&text), slow.is_identifier(&text), "{u} {text:?}");
            }
        }
    });
}

#[test]
fn an_ordinary_name_is_checked_without_allocating() {
    let (username, checker) = (load("extends = 'username'"), Checker::new(U));
    assert!(username.is_identifier("warm_up"));
    for name in ["ann.lee_7", "Größe", "İpek", "Ольга", "محمد", "राहुल", "山田たろう", "민준"]
    {
        let check = || assert!(username.check(name).is_ok() && checker.check(name).is_empty());
        assert_eq!(heap::peak(check), 0, "{name}");
    }
}

#[test]
fn the_verdict_is_that_of_the_reasons() {
    let security = "scripts = ['Latn', 'Hebr', 'Thai']\nlanguages = ['de', 'he', 'th']\nmax-length = 5\nreserved = ['al']";
    for profile in
        [load("extends = 'display-name'"), load("extends = 'handle'"), super::site(security)]
    {
        for text in random::strings(5, 10_000, 6, "aaAlIé.-' 1я\u{5D2}\u{5F3}กำ\u{301}\u{200C}")
        {
            assert_eq!(profile.is_identifier(&text), profile.check(&text).is_ok(), "{text:?}");
        }
    }
}
