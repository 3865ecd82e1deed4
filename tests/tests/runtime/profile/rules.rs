//! What profiles accept, and the same rules in the runtime.

use identable::{
    UNICODE_10_0, UNICODE_15_0, UNICODE_16_0, UNICODE_17_0, UNICODE_18_0 as U, Unicode,
    WhiteSpaceRole,
};
use identable_profile::{Profile, ProfileFile, UnicodeSet};
use identable_tests::{every_char, random};

use super::profile;

fn built_in(name: &str, u: Unicode) -> Profile {
    ProfileFile::built_in(name).unwrap().load_for(u).unwrap()
}

/// The words of `texts` with a `!` before them must fail, and the others pass.
#[track_caller]
fn assert_verdicts(profile: &Profile, texts: &str) {
    for word in texts.split(' ') {
        let text = word.strip_prefix('!').unwrap_or(word);
        assert_eq!(
            profile.is_identifier(text),
            text == word,
            "{text:?}: {:?}",
            profile.check(text)
        );
        assert_eq!(profile.check(text).is_ok(), text == word, "{text:?}");
    }
}

#[test]
fn the_languages() {
    for (name, texts) in [
        ("rust", "_x größe e\u{301} !$x !1 !🦀"),
        ("python", "ﬁle ℘ !x² !\u{37A}"),
        ("javascript", "$ a\u{200C} \u{37A} !a-b"),
        ("c", "é !e\u{301} !\u{212B}"),
        ("cpp", "é !e\u{301} !∂"),
        ("go", "_ é x१ !e\u{301} !Ⅷ"),
        ("java", "€ ‿ a\u{1} a\u{200E} !℘"),
        ("xml", "a-b.c a· 🦀 !-a !a:b !×"),
        ("math", "∂x x² ∞ !²x"),
        ("no-ignorables", "a !a\u{200D} !a\u{FE0F} !\u{3164}"),
        ("emoji", "🦀 a👩‍👩‍👧b 🇩🇪🇫🇷 ☺\u{FE0F} #\u{FE0F}\u{20E3} 👍🏽 !☺ !🇩 !🇩🇪🇫 !# !⌚\u{FE0E}"),
        (
            "username",
            "ann.lee o-o José 田中tanaka نامه\u{200C}ای !a..b !a. !p\u{430}y !a\u{200D}b !ﬁ !i\u{307} !क1१",
        ),
    ] {
        assert_verdicts(&built_in(name, U), texts);
    }
}

#[test]
fn the_optional_keys() {
    for (keys, texts) in [
        (
            "optional = ['start', 'medial', 'continue']\nunicode = '15'",
            "$a$ _ don't a-b l·l あ・あ א׳ a\u{200D} !a- !a--b !あ・",
        ),
        ("optional = ['medial']\nunicode = '15.1'", "あ・ a.b !$"),
        ("exclude-scripts = ['excluded', 'Greek']", "a Ꭰ !𐌰 !λ"),
        ("exclude-scripts = ['limited-use']", "𐌰 !Ꭰ"),
        ("joiners = 'never'", "!a\u{200C}"),
        ("joiners = 'anywhere'\nunicode = '9'", "a\u{200C}"),
        ("joiners = 'in-context'\nunicode = '9'", "\u{915}\u{94D}\u{200D} !a\u{200C}"),
        ("joiners = 'in-context'\nextends = 'emoji'", "👩‍👩‍👧 !🦀\u{200D}🦀"),
        ("allow-unassigned = true\nunicode = '9'", "\u{1F9E0} \u{A7CB} !😀 !\u{FDD0} !\u{2BF0}"),
        ("case = { folding = 'full', mode = 'filtered', except = '[X]' }", "ab ǰ aX !A !ß"),
        ("case = { folding = 'simple', mode = 'filtered' }", "ß !ẞ !ς"),
        ("normalization = { form = 'NFD', mode = 'filtered' }", "e\u{301} !é"),
        (r"normalization = { form = 'NFKC', mode = 'filtered', except = '\p{dt=Font}' }", "𝐀é !𝐀ﬁ"),
        ("security = { highest-level = 'single-script' }", "ſ Ꭰ !aб"),
        (
            "add-start = '[$@]'\nsecurity = { allowed-only = true, except = '[$]' }",
            "$aб \u{1100}\u{1161} !@a !ſ",
        ),
        ("start = '[a{ab}]'\ncontinue = '[{bc}d]'", "abc abd abbc !ac"),
    ] {
        assert_verdicts(&profile(keys), texts);
    }
}

#[test]
fn check_gives_each_reason_once() {
    let verdict = built_in("username", U).check("1a..b$б.");
    let reasons: Vec<_> = verdict
        .problems()
        .iter()
        .map(|problem| format!("{}@{}", problem.rule(), problem.range().start))
        .collect();
    assert_eq!(reasons, ["start@0", "medial@2", "continue@5", "restriction-level@6", "medial@8"]);
}

#[test]
fn keys_erase_what_the_profile_says() {
    for (keys, text, key) in [
        ("", "e\u{301}", "e\u{301}"),
        ("extends = 'rust'", "e\u{301}ﬁ", "éﬁ"),
        ("extends = 'java'", "a\u{200D}\u{1}b", "ab"),
        ("extends = 'hashtag'", "#MÖTLEYCRÜE", "#mötleycrüe"),
        ("case = { folding = 'simple', mode = 'equivalent' }", "Maẞe", "maße"),
        (
            r"normalization = { form = 'NFKC', mode = 'equivalent', except = '\p{dt=Font}' }",
            "ﬁ𝐀𝐀ﬁ",
            "fi𝐀𝐀fi",
        ),
        (
            "extends = 'python'\ncase = { folding = 'full', mode = 'equivalent' }",
            "ℍǰ\u{1FB3}\u{301}",
            "hǰάι",
        ),
    ] {
        assert_eq!(profile(keys).comparison_form(text), key, "{keys}");
    }
}

#[test]
fn the_runtime_agrees_with_the_built_in_profiles() {
    for &u in Unicode::releases() {
        let (immutable, hashtag) = (built_in("immutable", u), built_in("hashtag", u));
        assert_eq!(immutable.start_set(), built_in("immutable", U).start_set(), "{u}");
        for c in every_char() {
            assert_eq!(
                u.is_immutable_identifier(c.encode_utf8(&mut [0; 4])),
                immutable.start_set().contains(c),
                "{u} {c:?}"
            );
            assert_eq!(u.is_hashtag_continue(c), hashtag.continue_set().contains(c), "{u} {c:?}");
        }
    }
    let default = built_in("default", U);
    random::words(1, 20_000, 12)
        .for_each(|word| assert_eq!(default.identifier_len(&word), U.identifier_len(&word)));
}

#[test]
fn hashtags_are_the_expression_of_r8() {
    let expression =
        r"[\p{XID_Continue}\p{Extended_Pictographic}\p{Emoji_Component}[-+_]-[#\uFE5F\uFF03]]";
    for &u in Unicode::releases() {
        if u > UNICODE_10_0 {
            assert_eq!(
                built_in("hashtag", u).continue_set(),
                &UnicodeSet::parse(expression, u).unwrap(),
                "{u}"
            );
        }
        assert!(
            u.is_hashtag("#👩‍👩‍👧1\u{FE0F}\u{20E3}")
                && u.is_hashtag("＃a")
                && !u.is_hashtag("a")
                && !u.is_hashtag("#a＃"),
            "{u}"
        );
    }
    // U+2605 BLACK STAR left Extended_Pictographic.
    assert!(UNICODE_16_0.is_hashtag("#★") && !UNICODE_17_0.is_hashtag("#★"));
}

#[test]
fn hashtags_in_flowing_text() {
    for (text, expected) in [
        ("abc#def", ""),
        ("abc #def", "#def"),
        ("abc.#def", "#def"),
        ("#a#b ##c", "#a #c"),
        ("# #\u{FE0F}\u{20E3}x #\u{20E3} #\u{FE0F} #1", "#1"),
    ] {
        assert_eq!(
            UNICODE_15_0.hashtags(text).map(|(_, hashtag)| hashtag).collect::<Vec<_>>().join(" "),
            expected
        );
    }
}

#[test]
fn operators_are_syntax_characters_and_then_marks() {
    let default = built_in("default", U);
    for (text, operator) in [
        ("<=>a", "<=>"),
        ("=\u{338}=1", "=\u{338}="),
        ("\u{338}=", ""),
        ("+\u{2BFF}\u{2E7F}", "+\u{2BFF}"),
        ("+\u{93F}", "+"),
    ] {
        assert_eq!(
            [U.operator_len(text), default.operator_len(text)],
            [operator.len(); 2],
            "{text:?}"
        );
    }
    for text in random::words(3, 20_000, 4) {
        assert_eq!(default.is_operator(&text), U.is_operator(&text), "{text:?}");
    }
    assert!(default.is_operator("∂") && !built_in("math", U).is_operator("∂"));
    assert!(!profile("syntax = '[+]'").is_operator("+-"));
}

#[test]
fn an_emoji_is_syntax_only_in_its_text_form() {
    let emoji = built_in("emoji", U);
    assert_eq!(emoji.syntax_set().strings().count(), 60);
    assert_eq!(built_in("default", U).syntax_set().strings().count(), 0);
    for (text, identifier, operator) in [
        ("☕+", "☕", ""),
        ("☕\u{FE0E}+a", "", "☕\u{FE0E}+"),
        ("a☕\u{FE0E}b", "a", ""),
        ("+☕", "", "+"),
        ("↔a", "", "↔"),
        ("↔\u{FE0F}a", "↔\u{FE0F}a", ""),
        ("+*\u{FE0F}\u{20E3}", "", "+"),
        ("+\u{FE0F}", "", "+"),
    ] {
        assert_eq!(
            [emoji.identifier_len(text), emoji.operator_len(text)],
            [identifier.len(), operator.len()],
            "{text:?}"
        );
    }
    assert!(emoji.conformance_statement().contains(r"`\p{Mn}` minus `` [\uFE0F] ``"));
}

#[test]
fn white_space_has_three_roles() {
    let with =
        |role| every_char().filter(|&c| U.white_space_role(c) == Some(role)).collect::<String>();
    assert_eq!(with(WhiteSpaceRole::LineEnd), "\n\u{B}\u{C}\r\u{85}\u{2028}\u{2029}");
    assert_eq!(with(WhiteSpaceRole::IgnorableFormatControl), "\u{200E}\u{200F}");
    assert_eq!(with(WhiteSpaceRole::HorizontalSpace), "\t ");
    assert_eq!(
        profile(r"white-space = '[\ \u3000]'").white_space_role('\u{3000}'),
        Some(WhiteSpaceRole::HorizontalSpace)
    );
    assert!(
        !built_in("math", U).syntax_set().contains('∂')
            && built_in("default", U).syntax_set().contains('∂')
    );
}

#[test]
fn a_quoted_literal_means_itself_in_a_pattern() {
    let default = built_in("default", U);
    for text in random::words(4, 5_000, 8) {
        let quoted = U.quote_literal(&text).to_string();
        assert_eq!(
            UnicodeSet::parse(&format!("[{quoted}]"), U),
            Ok(text.chars().collect()),
            "{quoted}"
        );
        assert_eq!(default.quote_literal(&text), quoted);
    }
}

#[test]
fn a_key_does_all_that_it_says() {
    let folded = profile("case = { folding = 'nfkc-casefold', mode = 'filtered' }");
    assert_verdicts(&folded, "é 가 !e\u{301} !\u{1100}\u{1161} !É");
    let secure =
        profile("extends = 'javascript'\nunicode = '14'\nsecurity = { allowed-only = true }");
    assert_verdicts(&secure, "نامه\u{200C}ای !a\u{200D}b");
    assert_verdicts(&profile("extends = 'emoji'\njoiners = 'never'"), "👨💻 !👨\u{200D}💻");
}

#[test]
fn a_statement_claims_no_more_than_the_profile_does() {
    for (keys, clause, claim) in [
        ("", "R3,", "not observed"),
        ("syntax = '[+]'", "R3,", "white space is"),
        ("allow-unassigned = true", "R2,", "not observed"),
        ("allow-unassigned = true\nunicode = '15'", "R2,", "never change"),
        ("extends = 'immutable'", "R2,", "without a profile"),
        ("extends = 'immutable'\nsecurity = { allowed-only = true }", "R2,", "not observed"),
        ("extends = 'hashtag'\njoiners = 'in-context'", "R8,", "as its profile"),
        ("extends = 'emoji'\njoiners = 'in-context'", "R1a,", "inside the strings"),
        (
            "extends = 'javascript'\nnormalization = { form = 'NFKC', mode = 'equivalent' }",
            "R4,",
            "not closed",
        ),
    ] {
        let statement = profile(keys).conformance_statement();
        let line =
            statement.lines().find(|line| line.contains(&format!("UAX31-{clause}"))).unwrap();
        assert!(line.contains(claim), "{keys}: {line}");
    }
}
