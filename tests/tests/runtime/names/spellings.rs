//! Spellings that are drawn alike. HarfBuzz draws both of each pair the same in Noto Sans.

use identable::{Checker, Rule, UNICODE_15_1, UNICODE_18_0 as U, Unicode};
use identable_profile::ProfileFile;
use identable_tests::random;

use super::{assert_verdicts, clash, load, site};

/// The usual spelling, and an odd one.
const PAIRS: &[[&str; 2]] = &[
    ["ক\u{9CB}", "ক\u{9BE}\u{9C7}"],
    ["க\u{BCA}", "க\u{BBE}\u{BC6}"],
    ["ക\u{D4A}", "ക\u{D3E}\u{D46}"],
    ["ಕ\u{CCB}", "ಕ\u{CC7}\u{CC2}"],
    ["ក\u{17BB}\u{17C6}", "ក\u{17C6}\u{17BB}"],
    ["ក\u{17D2}\u{179A}\u{17B6}", "ក\u{17B6}\u{17D2}\u{179A}"],
    ["ស\u{17D2}\u{178F}\u{17D2}\u{179A}", "ស\u{17D2}\u{179A}\u{17D2}\u{178F}"],
    ["ស\u{17CA}\u{17B8}", "ស\u{17BB}\u{17B8}"],
    ["က\u{102F}\u{1036}", "က\u{1036}\u{102F}"],
    ["ก\u{E34}\u{E48}", "ก\u{E48}\u{E34}"],
    ["\u{646}\u{628}", "\u{8BD}\u{628}"],
    ["\u{9B0}", "\u{9AC}\u{9BC}"],
    ["\u{A15}\u{A40}\u{A02}", "\u{A15}\u{A40}\u{A70}"],
];

const NO_SPELLINGS: &[&str] =
    &["क\u{93F}\u{940}", "क\u{94B}\u{947}", "\u{913}\u{947}", "क\u{93E}\u{93E}", "क\u{901}\u{902}"];

#[test]
fn an_odd_spelling_keeps_its_keys_and_gains_those_of_the_usual_one() {
    let (before, checker) = (site("guard-spellings = false"), Checker::new(U).ignore_case());
    for profile in ["username", "handle", "display-name", "nickname"]
        .map(|name| load(&format!("extends = '{name}'")))
    {
        for &[usual, odd] in PAIRS {
            assert_verdicts(&profile, &[usual, odd], &[]);
            assert_eq!(profile.keys(usual), before.keys(usual), "{usual:?}");
            assert!(profile.keys(odd).starts_with(&before.keys(odd)), "{odd:?}");
            assert!(clash(&profile, usual, odd), "{odd:?}");
            assert_eq!(checker.keys(odd), profile.keys(odd));
        }
    }
    assert!(!clash(&site(""), "\u{628}\u{646}", "\u{628}\u{8BD}"));
}

#[test]
fn what_is_no_spelling_is_refused_unless_the_guard_is_off() {
    for name in NO_SPELLINGS {
        let verdict = site("").check(name);
        let [problem] = verdict.problems() else { panic!("{name:?}: {verdict:?}") };
        assert_eq!((problem.rule(), problem.range()), (Rule::Misspelling, 0..name.len()));
        assert_eq!(Checker::new(U).check(name), verdict.problems());
        assert_eq!(Checker::new(U).guard_spellings(false).check(name), []);
    }
    for profile in
        [site("guard-spellings = false"), load("extends = 'rust'"), load("extends = 'cpp'")]
    {
        assert_verdicts(&profile, NO_SPELLINGS, &[]);
    }
    assert!(!clash(&site("guard-spellings = false"), PAIRS[0][0], PAIRS[0][1]));
}

#[test]
fn no_word_of_the_corpus_is_refused() {
    let (before, after) = (site("guard-spellings = false"), site(""));
    for word in
        [include_str!("../../../corpus/indic.txt"), include_str!("../../../corpus/arabic.txt")]
            .concat()
            .lines()
    {
        assert_eq!(before.is_identifier(word), after.is_identifier(word), "{word:?}");
    }
}

#[test]
fn a_release_uses_only_its_own_files() {
    let username = |u| ProfileFile::built_in("username").unwrap().load_for(u).unwrap();
    for &u in Unicode::releases() {
        assert!(clash(&username(u), PAIRS[0][0], PAIRS[0][1]), "{u}");
    }
    // DoNotEmit.txt has this pair, and is new in 16.0.
    let (usual, odd) = ("ক\u{9CE}ক", "ক\u{9A4}\u{9CD}\u{200D}ক");
    assert!(clash(&username(U), usual, odd) && !clash(&username(UNICODE_15_1), usual, odd));
}

#[test]
fn a_domain_or_an_address_keeps_its_key() {
    let (checker, before) = (Checker::new(U), Checker::new(U).guard_spellings(false));
    for [usual, odd] in PAIRS.iter().map(|pair| pair.map(|label| format!("{label}.example"))) {
        assert_eq!(checker.domain(&odd).key(), before.domain(&odd).key());
        assert!(checker.domain(&odd).imitates(&checker.domain(&usual)), "{odd:?}");
    }
    // With no second key to share, a split vowel is refused.
    for label in [PAIRS[0][1], NO_SPELLINGS[0]] {
        assert_eq!(
            checker.domain(&format!("{label}.example")).problems()[0].rule(),
            Rule::Misspelling
        );
        assert_eq!(
            checker.check_email(&format!("{label}@example.com"))[0].rule(),
            Rule::Misspelling
        );
    }
    assert_eq!(checker.check_email("ब\u{93E}\u{945}ल@example.com"), []);
}

#[test]
fn the_quick_pass_misses_no_misspelling() {
    // A digit beyond ASCII keeps a name from the quick pass.
    let (checker, mut refused) = (Checker::new(U), 0);
    for name in random::strings(
        25,
        20_000,
        5,
        "कअआ\u{93E}\u{93F}\u{945}\u{94B}\u{901}\u{902}\u{903}\u{93C}\u{94D}",
    ) {
        let passes = checker.check(&name).is_empty();
        assert_eq!(passes, checker.check(&format!("{name}१")).is_empty(), "{name:?}");
        refused += usize::from(!passes);
    }
    assert!(refused > 1_000);
}
