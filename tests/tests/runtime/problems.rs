//! Where a problem points, and what it advises.

use identable::{Checker, Problem, RestrictionLevel, Rule, UNICODE_18_0 as U};
use identable_profile::{Profile, ProfileFile};
use identable_tests::random;
use unicode_segmentation::UnicodeSegmentation;

fn built_in(name: &str) -> Profile {
    ProfileFile::built_in(name).unwrap().load_for(U).unwrap()
}

/// What `problem` says to write in place of what it names.
fn advice(problem: &Problem) -> Option<&str> {
    let written =
        problem.message().split_once("; write “").and_then(|(_, rest)| rest.split_once('”'));
    written.map(|(text, _)| text).or(problem.message().ends_with("; remove it").then_some(""))
}

/// Each problem as `rule[text]`, with `>advice` if it has any.
fn summary(text: &str, problems: &[Problem]) -> String {
    let one = |problem: &Problem| {
        let advice = advice(problem).map(|advice| format!(">{advice}")).unwrap_or_default();
        format!("{}[{}]{advice}", problem.rule(), &text[problem.range()])
    };
    Vec::from_iter(problems.iter().map(one)).join(" ")
}

#[test]
fn a_mixture_blames_the_smaller_part() {
    for (text, expected) in [
        ("\u{440}\u{430}ypal", "restriction-level[\u{440}\u{430}]>pa"),
        ("p\u{430}yp\u{430}l", "restriction-level[\u{430}]>a restriction-level[\u{430}]>a"),
        ("Cергей", "restriction-level[C]>\u{421}"),
        ("\u{406}van", "restriction-level[\u{406}]>I"),
        ("яblock", "restriction-level[я]"),
        ("aж", "restriction-level[ж]"),
        ("жa", "restriction-level[a]>\u{430}"),
        ("жж漢ねa", "restriction-level[жж]"),
        ("aᏣᏣ", "restricted-character[Ꮳ] restriction-level[ᏣᏣ] restricted-character[Ꮳ]"),
        ("ب\u{661}23", "mixed-numbers[\u{661}]>1"),
        ("ب1\u{662}\u{663}", "mixed-numbers[1]>\u{661}"),
        ("ب\u{661}2", "mixed-numbers[\u{661}]>1"),
    ] {
        assert_eq!(summary(text, &Checker::new(U).check(text)), expected);
    }
    let (ascii, text) =
        (Checker::new(U).highest_level(RestrictionLevel::AsciiOnly), "grü\u{DF}e_\u{43E}k");
    assert_eq!(
        summary(text, &ascii.check(text)),
        "restriction-level[üß] restriction-level[\u{43E}]>o"
    );
}

#[test]
fn each_rule_of_a_profile_covers_whole_characters() {
    let folded: Profile = "case = { folding = 'full', mode = 'filtered' }".parse().unwrap();
    let nfkc: Profile = "normalization = { form = 'NFKC', mode = 'filtered' }".parse().unwrap();
    let [cpp, default, username] = ["cpp", "default", "username"].map(built_in);
    for (profile, text, expected) in [
        (&cpp, "gru\u{308}ne\u{301}", "normalization[u\u{308}]>ü normalization[e\u{301}]>é"),
        (&cpp, "a\u{1100}\u{1161}\u{11A8}b", "normalization[\u{1100}\u{1161}\u{11A8}]>각"),
        (&nfkc, "ﬁ_가ㄳ", "normalization[ﬁ]>fi normalization[가ㄳ]>갃"),
        (&folded, "aE\u{301}ß", "case[E\u{301}]>e case[ß]>ss"),
        (&default, "1\u{301}a", "start[1\u{301}]"),
        (&default, "a👩\u{200D}👩\u{200D}👧🇩🇪b", "continue[👩\u{200D}👩\u{200D}👧] continue[🇩🇪]"),
        (&default, "x²\u{200B}", "continue[²]>2 continue[\u{200B}]>"),
        (&username, "a-$b", "continue[$]"),
        (&username, "ａnna", "restricted-character[ａ]>a"),
        (&username, "ab\u{200D}c", "joiner-context[b\u{200D}]>"),
        (&username, "xe\u{301}\u{301}", "repeated-mark[e\u{301}\u{301}]>"),
        (&username, "i\u{307}x", "hidden-overlay[i\u{307}]>"),
    ] {
        assert_eq!(summary(text, profile.check(text).problems()), expected);
    }
}

#[test]
fn a_domain_is_blamed_where_it_was_written() {
    for (text, expected) in [
        ("a_b.-c.example", "domain[_] domain[-]>"),
        ("ПРИВEТ.example", "restriction-level[E]>\u{435}"),
    ] {
        assert_eq!(summary(text, Checker::new(U).domain(text).problems()), expected);
    }
}

#[test]
fn ranges_are_the_clusters_of_unicode_segmentation() {
    let refusing: Profile = "unicode = '16'\nstart = '[]'\ncontinue = '[]'".parse().unwrap();
    let alphabet = "a\r\n\u{301}\u{200C}\u{200D}\u{200B}\u{600}\u{915}\u{94D}\u{93F}\u{E33}\u{1100}\u{1161}\u{11A8}가각👩🏽🇩";
    for text in random::strings(29, 20_000, 8, alphabet).filter(|text| !text.is_empty()) {
        let ours = Vec::from_iter(
            refusing.check(&text).problems().iter().map(|problem| &text[problem.range()]),
        );
        // A linker binds the consonant after it here even with none before it, as it does in 18.0.
        let is_stray_linker =
            |cluster: &&str| cluster.contains('\u{94D}') && !cluster.starts_with('\u{915}');
        let theirs = Vec::from_iter(text.graphemes(true));
        let has_vowel_before_linker =
            text.contains('\u{94D}') && text.contains(['\u{93F}', '\u{E33}', '\u{200C}']);
        if !theirs.iter().any(is_stray_linker) && !has_vowel_before_linker {
            assert_eq!(ours, theirs, "{text:?}");
        }
    }
}

/// Taking out what is blamed is enough, and no other script or system could have kept more.
#[test]
fn what_is_left_of_a_mixture_passes() {
    let checker = Checker::new(U);
    for text in random::strings(52, 5_000, 9, "abжяλ語ね한ب") {
        let mut rest = text.clone();
        checker
            .check(&text)
            .iter()
            .rev()
            .for_each(|problem| rest.replace_range(problem.range(), ""));
        let chars = Vec::from_iter(text.chars());
        let subset = |bits: u32| {
            String::from_iter((0..chars.len()).filter(|at| bits >> at & 1 != 0).map(|at| chars[at]))
        };
        let passes = |text: &str| U.restriction_level(text) <= RestrictionLevel::HighlyRestrictive;
        let most = (0..1_u32 << chars.len())
            .filter(|&bits| passes(&subset(bits)))
            .map(u32::count_ones)
            .max();
        assert!(passes(&rest) && Some(rest.chars().count() as u32) == most, "{text:?} {rest:?}");
    }
}

#[test]
fn a_rule_reports_a_thousand_problems_at_most() {
    let problems = Checker::new(U).check(&("!".repeat(5000) + "1\u{661}"));
    let count = |rule| problems.iter().filter(|problem| problem.rule() == rule).count();
    assert_eq!([Rule::RestrictedCharacter, Rule::MixedNumbers].map(count), [1000, 1]);
}
