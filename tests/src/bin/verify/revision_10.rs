//! Unicode 5.2 against its own text: UAX #31, revision 10.

use std::collections::HashMap;

use identable::{
    Checker, IdentifierStatus, RestrictionLevel, Script, ScriptSet, ScriptUsage, Unicode,
};
use identable_profile::{Profile, ProfileError, UnicodeSet};
use identable_tests::{
    consumer::{Consumer, runtime_dependency},
    every_char, random,
};

use crate::{
    Check, Verdict, agree,
    files::{Files, string},
};

pub const CHECKS: &[(&str, Check)] = &[
    ("joiner contexts", joiner_contexts),
    ("tables 3, 4 and 5", tables),
    ("grandfathered characters", grandfathered),
    ("alternative identifiers", alternative_identifiers),
    ("the claims of section 5.1", closure),
    ("what the release lacks", lacks),
    ("the answers that stand in for what it lacks", stand_ins),
    ("a program with only this release", program),
];

fn profile(keys: &str) -> Result<Profile, String> {
    format!("unicode = '5.2'\n{keys}").parse().map_err(|error: ProfileError| error.to_string())
}

fn set(u: Unicode, expression: &str) -> UnicodeSet {
    UnicodeSet::parse(expression, u).unwrap()
}

/// The words of figures 2, 3 and 4.
fn joiner_contexts(u: Unicode, _: &Files) -> Verdict {
    let profile = profile("joiners = 'in-context'")?;
    for (word, is_fine) in [
        ("نامه\u{200C}ای", true),
        ("ദൃക്\u{200C}സാക്ഷി", true),
        ("ශ්\u{200D}රීලංකා", true),
        // Only the earlier form takes a final ZWNJ, and only the later one a nukta before the virama.
        ("क्\u{200C}", true),
        ("क\u{93C}्\u{200D}ष", false),
        ("a्\u{200D}", false),
        ("a\u{200C}b", false),
    ] {
        agree(word, u.misplaced_joiners(word).is_empty(), is_fine)?;
        agree(
            word,
            (profile.is_identifier(word), profile.check(word).is_ok()),
            (is_fine, is_fine),
        )?;
    }
    Ok(())
}

fn tables(u: Unicode, files: &Files) -> Verdict {
    let (default, widened) = (profile("")?, profile("optional = ['continue']")?);
    let added = String::from_iter((widened.continue_set() - default.continue_set()).chars());
    // The middle dot was in already.
    agree("table 3", &*added, "'-.:֊׳״་\u{200C}\u{200D}‐’‧゠・")?;

    let [recommended, excluded] =
        [ScriptUsage::Recommended, ScriptUsage::Excluded].map(|usage| u.scripts_with_usage(usage));
    agree("the rows of tables 5 and 4", [recommended.len(), excluded.len()], [50, 41])?;
    let in_use = files.rows("Scripts.txt").into_iter().map(|row| row[1].parse::<Script>().unwrap());
    let unlisted = ScriptSet::from_iter(in_use.filter(|&script| u.script_usage(script).is_none()));
    agree("scripts in neither table", unlisted, Script::BRAILLE.into())?;
    for (script, usage) in [
        (Script::CHEROKEE, ScriptUsage::Recommended),
        (Script::VAI, ScriptUsage::Recommended),
        (Script::SYRIAC, ScriptUsage::Excluded),
        (Script::BAMUM, ScriptUsage::Excluded),
    ] {
        agree(script, u.script_usage(script), Some(usage))?;
    }

    let narrowed = profile("exclude-scripts = ['excluded']")?;
    let lost = default.continue_set() - narrowed.continue_set();
    let extras = lost.chars().filter(|&c| !excluded.contains(u.script(c)));
    let printed = r"[\u0640\u07FA\p{DI}\u20D0-\u20FF\U0001D100-\U0001D24F\U000101D0-\U000101FF]";
    agree(
        "the rest of table 4",
        UnicodeSet::from_iter(extras),
        &set(u, printed) & default.continue_set(),
    )
}

/// Section 2.5.
fn grandfathered(u: Unicode, _: &Files) -> Verdict {
    agree("Other_ID_Start", set(u, r"\p{OIDS}"), set(u, r"[\u2118\u212E\u309B\u309C]"))?;
    agree("Other_ID_Continue", set(u, r"\p{OIDC}"), set(u, r"[\u1369-\u1371\u00B7\u0387]"))
}

/// R2.
fn alternative_identifiers(u: Unicode, files: &Files) -> Verdict {
    let barred = ["Pattern_White_Space", "Pattern_Syntax", "Noncharacter_Code_Point"]
        .map(|name| files.flags("PropList.txt", name));
    let (categories, profile) = (files.unicode_data(2, "Cn"), profile("extends = 'immutable'")?);
    every_char().try_for_each(|c| {
        let (at, text) = (c as usize, c.to_string());
        let is_allowed =
            !barred.iter().any(|set| set[at]) && !["Co", "Cc"].contains(&categories[at]);
        agree(c, [u.is_immutable_identifier(&text), profile.is_identifier(&text)], [is_allowed; 2])
    })
}

/// Figure 5 and the folded case of figure 6 are checked for every release.
fn closure(u: Unicode, files: &Files) -> Verdict {
    let starts_only_by_id = set(u, r"[\p{ID_Start}&\p{XID_Continue}-\p{XID_Start}]");
    agree("the four like marks", starts_only_by_id, set(u, r"[\u0E33\u0EB3\uFF9E\uFF9F]"))?;
    agree("U+037A", [u.is_id_start('ͺ'), u.is_xid_continue('ͺ')], [true, false])?;

    // Figure 6, and its one exception, which is to the reverse.
    for (simple, special) in [(13, 1), (12, 3)] {
        let rows = files.rows("UnicodeData.txt").into_iter().map(|row| (row[0], row[simple]));
        let unconditional =
            files.rows("SpecialCasing.txt").into_iter().filter(|row| row[4].is_empty());
        let mappings: HashMap<_, _> =
            rows.chain(unconditional.map(|row| (row[0], row[special]))).collect();
        for (from, to) in mappings.into_iter().filter(|(_, to)| !to.is_empty()) {
            for before in ["", "a"] {
                let [from, to] = [from, to].map(|field| before.to_owned() + &string(field));
                agree(&from, u.is_identifier(&to), u.is_identifier(&from) || from == "\u{345}")?;
            }
        }
    }
    agree(
        "U+0345",
        ["\u{345}", &u.casefold("\u{345}")].map(|text| u.is_identifier(text)),
        [false, true],
    )?;

    // Table 6 gives ranges, of which these are the samples.
    for text in "⁰₨№℠™①⑳㌀㎦".chars().map(|c| format!("a{c}")) {
        agree(&text, [&text, &*u.nfkc(&text)].map(|text| u.is_identifier(text)), [false, true])?;
    }
    // The exceptions of table 7 had been mended.
    agree(
        "table 7",
        ["\u{2B9}", "\u{374}", "a\u{B7}", "a\u{387}"].map(|text| u.is_identifier(text)),
        [true; 4],
    )
}

fn lacks(u: Unicode, _: &Files) -> Verdict {
    for keys in [
        "extends = 'username'",
        "extends = 'hashtag'",
        "security = { allowed-only = true }",
        "optional = ['medial']",
        "exclude-scripts = ['limited-use']",
        r"start = '\p{scx=Latn}'",
    ] {
        let error = profile(keys).err().unwrap_or_default();
        agree((keys, &error), error.contains("Unicode 5.2 "), true)?;
    }
    agree("among the releases", Unicode::releases().contains(&u), false)?;
    let error = "5.2".parse::<Unicode>().err().map(|error| error.to_string()).unwrap_or_default();
    agree(&error, error.contains("has no Script_Extensions"), true)
}

/// Only a profile hands out this `Unicode`. `docs/legacy.md` says what it answers.
fn stand_ins(u: Unicode, _: &Files) -> Verdict {
    let (profile, checker) =
        (profile("case = { folding = 'full', mode = 'equivalent' }")?, Checker::new(u));
    every_char().try_for_each(|c| {
        let text = c.to_string();
        agree(c, u.script_extensions(c), u.script(c).into())?;
        agree(
            c,
            (u.identifier_status(c), u.is_allowed(&text)),
            (IdentifierStatus::Restricted, false),
        )?;
        agree(c, u.identifier_type(c).iter().count(), 0)?;
        agree(c, u.skeleton(&text).as_bytes(), u.nfd(&text).as_bytes())?;
        let form = profile.comparison_form(&text);
        agree(c, profile.keys(&text)[0].as_bytes(), u.nfd(&form).as_bytes())
    })?;
    for name in random::words(52, 20_000, 8).filter(|name| !name.is_empty()) {
        agree(&name, u.restriction_level(&name), RestrictionLevel::Unrestricted)?;
        agree(&name, checker.check(&name).is_empty() || checker.domain(&name).is_valid(), false)?;
        agree(&name, checker.check_email(&format!("{name} <{name}@{name}>")).is_empty(), false)?;
        agree(
            &name,
            (u.has_mixed_numbers(&name), u.intentional_confusables().count()),
            (false, 0),
        )?;
    }
    let mut names = profile.name_index();
    names.extend(["Größe", "modem"]);
    agree("a spelling of one name", names.confusable_with("GRO\u{308}SSE"), vec!["Größe"])?;
    agree("a look-alike", names.confusable_with("modern"), vec![])
}

fn program(_: Unicode, _: &Files) -> Verdict {
    let program = Consumer::new("early", &runtime_dependency(&["unicode-5-2", "security"]));
    let main = |body: &str| format!("use identable::UNICODE_5_2 as U; fn main() {{ {body} }}");
    let answers = r#"print!("{U} {:?}", (U.is_identifier("größe"), U.is_xid_start('\u{526}'), U.script('я'),
        U.nfkc("ﬁ"), U.is_inclusion_candidate('-'), U.is_exclusion_candidate('\u{640}'), identable::UNICODE_VERSION))"#;
    let printed = program.write("src/main.rs", &main(answers)).succeed(&["run"]);
    agree("the answers", &*printed, r#"5.2.0 (true, false, Cyrl, "fi", true, true, (5, 2, 0))"#)?;
    let errors = program
        .write("src/main.rs", &main("U.skeleton(\"a\"); U.script_extensions('a');"))
        .cargo(&["check"]);
    let errors = String::from_utf8_lossy(&errors.stderr);
    agree(&errors, errors.matches("no method named").count(), 2)
}
