//! Named sets, maps and tokens, Final, and files that extend files. `cargo xtask outputs` runs the
//! code that is generated from them.

use std::fs;

use identable::{Rule, UNICODE_15_0, UNICODE_18_0};
use identable_profile::{
    CharMap, Dialect, Language, Layout, MapValue, Profile, ProfileFile, UnicodeSet,
};
use identable_tests::every_char;
use identable_upgrade::Diff;
use regex::Regex;
use tempfile::TempDir;

use super::profile;

fn map(keys: &str, property: &str) -> CharMap {
    let profile = profile(&format!("shape = 'none'\n{keys}\nmaps.it = '{property}'"));
    profile.maps().next().unwrap().1.clone()
}

#[track_caller]
fn refused(text: &str, parts: &[&str]) {
    let error = text.parse::<Profile>().map(drop).unwrap_err().to_string();
    assert!(parts.iter().all(|part| error.contains(part)), "{error}");
}

#[test]
fn a_lookalike_is_the_ascii_character_of_its_own_kind() {
    let plain = map("", "ASCII_Lookalike");
    for (from, to) in
        "\u{37E}\u{201C}\u{2212}\u{A0}\u{FF1B}\u{430}\u{2018}\u{399}\u{661}\u{2223}\u{FF3B}𝐦"
            .chars()
            .zip(";\"- ;a'I1|[m".chars())
    {
        assert_eq!(plain.get(from), MapValue::Char(to), "{from}");
    }
    assert!("1Im²é語".chars().all(|c| plain.get(c) == MapValue::Char(c)));
}

#[test]
fn maps_agree_with_icu4x() {
    use icu_properties::{CodePointMapData, PropertyNamesShort, props::*};
    macro_rules! enumerated {
        ($($property:ident)*) => {$(
            let (ours, names) = (map("unicode = '18.0'", stringify!($property)), PropertyNamesShort::<$property>::new());
            for run in CodePointMapData::<$property>::new().iter_ranges() {
                let expected = MapValue::Name(names.get(run.value).unwrap());
                let wrong = run.range.filter_map(char::from_u32).find(|&c| ours.get(c) != expected);
                assert_eq!(wrong, None, "{} is {expected}", stringify!($property));
            }
        )*};
    }
    enumerated!(EastAsianWidth GraphemeClusterBreak HangulSyllableType IndicConjunctBreak JoiningGroup NumericType SentenceBreak WordBreak);

    let (cases, mirrors) =
        (icu_casemap::CaseMapper::new(), CodePointMapData::<BidiMirroringGlyph>::new());
    let [lower, upper, title, fold, mirror] =
        ["slc", "suc", "stc", "scf", "bmg"].map(|name| map("unicode = '18.0'", name));
    for c in every_char() {
        let theirs = [
            cases.simple_lowercase(c),
            cases.simple_uppercase(c),
            cases.simple_titlecase(c),
            cases.simple_fold(c),
            mirrors.get(c).mirroring_glyph.unwrap_or(c),
        ];
        assert_eq!(
            [&lower, &upper, &title, &fold, &mirror].map(|map| map.get(c)),
            theirs.map(MapValue::Char)
        );
    }
}

#[test]
fn a_digit_is_a_decimal_one() {
    let digit = map("", "Digit_Value");
    assert_eq!(
        ['7', '٧', '𝟕', '²', 'Ⅶ', 'a'].map(|c| digit.get(c).to_string()),
        ["7", "7", "7", "", "", ""]
    );
}

#[test]
fn a_map_names_a_property_with_one_value() {
    refused("maps.it = 'scx'", &["Script_Extensions", "[sets]"]);
    refused("maps.it = 'White_Space'", &["White_Space", "[sets]"]);
    refused("maps.it = 'Simple_Case_Foldng'", &["did you mean `Simple_Case_Folding`?"]);
    refused("unicode = '15.0'\nmaps.it = 'InCB'", &["first release with it is 15.1"]);
    assert_eq!(map("", "ccc").get('\u{301}'), MapValue::Name("230"));
}

#[test]
fn advice_names_only_a_near_match() {
    for (expression, advice) in [
        (r"\p{Line_Break=AL}", None),
        (r"\p{lb=AL}", None),
        (r"\p{Numeric_Value=1}", None),
        (r"\p{Cyrillic_Letter}", None),
        (r"\p{East_Asain_Width=W}", Some("East_Asian_Width")),
        (r"\p{Gerek}", Some("Grek")),
    ] {
        let error = UnicodeSet::parse(expression, UNICODE_18_0).unwrap_err().to_string();
        assert_eq!(
            error.split_once("did you mean `").map(|(_, name)| name.trim_end_matches("`?")),
            advice
        );
    }
}

/// In ASCII they are POSIX's own, but for `punct`, which UTS #18 keeps to punctuation.
#[test]
fn posix_classes_agree_with_the_regex_crate() {
    for name in "alnum alpha blank cntrl digit graph lower print space upper word xdigit".split(' ')
    {
        let ours = UnicodeSet::parse(&format!("[:{name}:]"), UNICODE_18_0).unwrap();
        let theirs = Regex::new(&format!("[[:{name}:]]")).unwrap();
        assert!(
            ('\0'..='\x7F').all(|c| ours.contains(c) == theirs.is_match(&c.to_string())),
            "{name}"
        );
        assert!(ours.chars().any(|c| !c.is_ascii()), "{name}");
    }
    let (ours, theirs) =
        (UnicodeSet::parse("[:word:]", UNICODE_15_0).unwrap(), Regex::new(r"\w").unwrap());
    assert!(
        "é語\u{301}٧\u{203F}\u{200D}—€"
            .chars()
            .all(|c| ours.contains(c) == theirs.is_match(&c.to_string()))
    );
}

#[test]
fn a_name_that_would_clash_is_refused_at_its_line() {
    refused("\nmaps.type = 'gc'", &[":2:", "`type`", "keyword of Rust"]);
    refused("maps.lambda = 'gc'", &["keyword of Python"]);
    refused("sets.start = '[a]'", &["`is_start`"]);
    refused("sets.a = '[a]'\nmaps.is-a = 'gc'", &["the set `a`"]);
    refused("sets.a-b = '[a]'\nsets.a_b = '[b]'", &["the same name"]);
    refused("maps.kind = 'gc'\nmaps.kind-control = 'scf'", &["the map `kind`"]);
    for name in ["Space", "1st", "a--b", "\"a b\"", "\"é\"", "\"\""] {
        refused(&format!("sets.{name} = '[a]'"), &["cannot be the name of a function"]);
    }
    let alike = profile(
        "shape = 'none'\nsets.start = '[a]'\nsets.digit = '[0]'\nmaps.digit = 'Digit_Value'\ntokens.digit.start = '[0]'",
    );
    let error = alike.generator().module(Language::Antlr).unwrap_err();
    assert!(error.reason().contains("two rules of the grammar would be called DIGIT"));
}

#[test]
fn a_final_character_ends_a_name_and_stands_nowhere_else() {
    let ruby = profile("final = '[?!]'\nmedial = '[.]'");
    for (text, len, faults) in [
        ("empty?", 6, &[][..]),
        ("a??", 2, &[(Rule::Continue, 1)]),
        ("a?b", 2, &[(Rule::Continue, 1)]),
        ("a.?", 1, &[(Rule::Medial, 1)]),
        ("?", 0, &[(Rule::Start, 0)]),
        ("1a?", 0, &[(Rule::Start, 0)]),
    ] {
        let verdict = ruby.check(text);
        let found =
            verdict.problems().iter().map(|problem| (problem.rule(), problem.range().start));
        assert_eq!((ruby.identifier_len(text), &*Vec::from_iter(found)), (len, faults), "{text}");
    }
    assert!(ruby.check("a?b").problems()[0].message().contains("can only end an identifier"));
    assert!(!ruby.syntax_set().contains('?'));
    refused("final = '[_?]'", &["Final overlaps Continue", "U+005F"]);
    refused(
        "tokens.it = { start = '[a]', continue = '[b]', medial = '[b]' }",
        &["Medial overlaps"],
    );
}

#[test]
fn a_file_extends_another_from_its_own_folder() {
    let folder = TempDir::new().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::create_dir(path("lang")).unwrap();
    fs::write(
        path("root.toml"),
        "extends = 'rust'\nunicode = '15.0'\nsets = { a = '[a]', b = '[b]' }",
    )
    .unwrap();
    fs::write(path("lang/base.toml"), "extends = '../root.toml'\nsets.b = '[B]'").unwrap();
    fs::write(path("lang/mine.toml"), "extends = './base.toml'\nadd-start = '[$]'").unwrap();
    let file = ProfileFile::read(path("lang/mine.toml")).unwrap();
    let mine = file.load().unwrap();
    assert_eq!((file.name(), file.paths().count(), mine.unicode()), ("mine", 3, UNICODE_15_0));
    assert!(mine.is_identifier("$a") && mine.is_identifier("_a"));
    assert!(mine.sets().map(|(name, set)| format!("{name}{set}")).eq(["a[a]", "b[B]"]));

    let error = || ProfileFile::read(path("lang/mine.toml")).unwrap_err().to_string();
    fs::write(path("root.toml"), "extends = 'lang/../lang/base.toml'").unwrap();
    assert!(
        error().contains("the files form a cycle") && error().contains("root.toml extends "),
        "{}",
        error()
    );
    fs::remove_file(path("root.toml")).unwrap();
    assert!(error().contains("cannot read") && error().contains("base.toml:1:"), "{}", error());
    // A server may load a stranger's text.
    refused(&format!("extends = {:?}", path("lang/mine.toml")), &["not read from a file"]);
}

#[test]
fn a_file_can_have_tables_alone() {
    let tables = profile("extends = 'username'\nshape = 'none'\nsets.a = '[a]'");
    assert!(!tables.is_identifier("a"));
    for &language in Language::ALL {
        let module = tables.generator().module(language).unwrap();
        assert!(!module.source().to_lowercase().contains("identifier"), "{language}");
    }
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("base.toml"), "shape = 'none'\nsets.a = '[a]'").unwrap();
    for (keys, accepts) in
        [("sets.b = '[b]'", false), ("shape = 'identifier'", true), ("final = '[?]'", true)]
    {
        fs::write(folder.path().join("heir.toml"), format!("extends = 'base.toml'\n{keys}"))
            .unwrap();
        let heir = ProfileFile::read(folder.path().join("heir.toml")).unwrap().load().unwrap();
        assert_eq!(
            [heir.file().has_identifier(), heir.is_identifier("größe")],
            [accepts; 2],
            "{keys}"
        );
    }
    refused("shape = 'none'\nstart = '[a]'", &[":2:", "`start` is about identifiers"]);
}

/// U+0264 got a capital in 16.0, where U+1171E also stopped being a nonspacing mark.
#[test]
fn spans_and_diffs_cover_the_tables() {
    let tables =
        "shape = 'none'\nsets.mark = '\\p{Mn}'\ntokens.marks.start = '\\p{Mn}'\nmaps.upper = 'suc'";
    let at = |keys: &str| profile(&format!("{keys}\n{tables}"));
    let (old, new) = (at("unicode = '15.1'"), at("unicode = '16.0'"));
    let diff = Diff::of_profiles(&old, &new);
    let changed = |diff: &Diff, name| {
        let change = diff.changes().iter().find(|change| change.name() == name).unwrap();
        String::from_iter(change.chars().chars())
    };
    assert!(diff.loses_names());
    assert_eq!(["set-left", "token-lost"].map(|name| changed(&diff, name)), ["\u{1171E}"; 2]);
    assert_eq!(changed(&diff, "map-changed"), "\u{19B}\u{264}");

    let without_map = profile("unicode = '15.1'\nshape = 'none'\nsets.mark = '\\p{Mn}'");
    let notes = Vec::from_iter(
        Diff::of_profiles(&old, &without_map).notes().iter().map(|it| it.to_string()),
    );
    assert!(notes.iter().any(|note| note == "The map upper is gone."), "{notes:?}");

    let stable = at("unicode = '16.0'\nstable-since = '15.1'");
    let diff = Diff::of_profiles(&old, &stable);
    assert!(!diff.loses_names() && changed(&diff, "map-changed").is_empty());
    assert!(changed(&diff, "map-extended").contains('\u{10D70}')); // GARAY SMALL LETTER A
    assert!(
        stable
            .generate(Layout::Tries)
            .source()
            .contains("into the set mark from Unicode 15.1:\n//     U+1171E")
    );

    let diff = Diff::of_profiles(&old, &at("unicode = '16.0'\nportable-since = '15.1'"));
    assert!(
        ["set-entered", "map-changed", "map-extended"]
            .iter()
            .all(|name| changed(&diff, name).is_empty())
    );
    assert_eq!(
        map("unicode = '16.0'\nstable-since = '15.1'", "gc").get('\u{1171E}'),
        MapValue::Name("Mn")
    );
}

/// The first two are what QuickJS and packtab take.
#[test]
fn tables_are_as_small_as_anyones() {
    for (text, layout, most) in [
        (
            "unicode = '15.0'\nstart = '\\p{ID_Start}'\ncontinue = '\\p{ID_Continue}'",
            Layout::Smallest,
            2_028,
        ),
        ("shape = 'none'\nsets.space = '\\p{White_Space}'", Layout::Tries, 145),
        ("start = '[A-Za-z]'\ncontinue = '[A-Za-z]'", Layout::Tries, 256),
    ] {
        for language in [Language::Rust, Language::C, Language::Go] {
            let bytes =
                profile(text).generator().layout(layout).module(language).unwrap().table_bytes();
            assert!(bytes <= most, "{bytes} bytes in {language} for {text}");
        }
    }
}

#[test]
fn a_pattern_never_has_a_sign_of_a_class_by_its_number() {
    let signs = profile(r"start = '[\-\[\]\^]'");
    for dialect in [Dialect::Python, Dialect::JavaScript] {
        assert_eq!(signs.generator().pattern(dialect).unwrap().start(), r"[\-\[\]\^]");
    }
}

#[test]
fn the_header_says_how_to_normalize() {
    let python = Profile::built_in("python").unwrap();
    for (language, call) in
        [(Language::Python, "`unicodedata.normalize(\"NFKC\","), (Language::Rust, ".nfkc(name)`")]
    {
        assert!(python.generator().module(language).unwrap().source().contains(call), "{language}");
    }
    assert!(!profile("").generate(Layout::Tries).source().contains("normalize"));
}

#[test]
fn a_filter_spans_releases_only_where_they_agree() {
    let is_checked = |keys: &str| {
        let text = format!(
            "{keys}\nstable-since = '15.0'\nnormalization = {{ form = 'NFC', mode = 'filtered' }}"
        );
        profile(&text).generator().module(Language::Go).is_ok()
    };
    assert!(is_checked("extends = 'c'") && !is_checked("extends = 'immutable'"));
}
