//! Profiles over several releases.

use identable::{
    Checker, SecurityProfile, UNICODE_12_0, UNICODE_14_0, UNICODE_16_0, UNICODE_18_0, Unicode,
};
use identable_profile::{Layout, Profile, ProfileFile};
use identable_tests::random;

use super::{generated::assert_modules_agree, profile};

/// Characters that changed status, category, script or joining type in some release, or are recent.
const CHANGING: &str = "aAя漢丂ㄅか\u{3099}・·-#★\u{2BD2}ɔ\u{2BB}\u{375}\u{301}\u{307}\u{1AC1}\u{1AD0}\u{628}\u{627}\u{64E}\u{200C}\u{200D}\u{10D0}\
    \u{A7CB}\u{1885}1\u{11F50}\u{113C2}\u{1138B}🦀🫠🏳\u{FE0F}⚧";

fn samples() -> Vec<String> {
    let hashtags = random::strings(2, 200, 2, CHANGING).map(|body| format!("#{body}"));
    let fixed =
        ["\u{628}\u{200C}\u{64E}\u{627}", "a漢", "🏳\u{FE0F}\u{200D}⚧\u{FE0F}", "a\u{1AD0}\u{316}"]
            .map(String::from);
    random::strings(1, 900, 3, CHANGING)
        .chain(random::words(1, 200, 3))
        .chain(hashtags)
        .chain(fixed)
        .collect()
}

const KINDS: [&str; 5] = [
    "extends = 'hashtag'",
    "extends = 'username'",
    "extends = 'emoji'\noptional = ['medial']\njoiners = 'in-context'",
    "start = '\\p{Lo}'\ncontinue = '[\\p{L}\\p{M}\\p{Nd}]'\nnormalization = { form = 'NFC', mode = 'filtered' }",
    "security = { highest-level = 'single-script', forbid-mixed-numbers = true }",
];

#[test]
fn a_span_accepts_what_any_release_does_or_only_what_all_do() {
    let samples = samples();
    for keys in KINDS {
        let releases: Vec<_> = Unicode::releases()
            .iter()
            .copied()
            .filter(|&u| !keys.contains("emoji") || u >= UNICODE_12_0)
            .collect();
        let load = |key: &str, u| {
            ProfileFile::parse("span", &format!("{key}\n{keys}")).unwrap().load_for(u).unwrap()
        };
        let verdicts = |profile: Profile| {
            samples.iter().map(|text| profile.is_identifier(text)).collect::<Vec<_>>()
        };
        let plain: Vec<_> = releases.iter().map(|&u| verdicts(load("", u))).collect();
        let mut grandfathered = 0;
        for (first, last) in
            (0..releases.len()).flat_map(|last| (0..=last).map(move |first| (first, last)))
        {
            let [stable, portable] = ["stable", "portable"]
                .map(|kind| load(&format!("{kind}-since = '{}'", releases[first]), releases[last]));
            for (at, text) in samples.iter().enumerate() {
                let by_release = || plain[first..=last].iter().map(|verdicts| verdicts[at]);
                let why = (keys, releases[first], releases[last], text);
                assert!(
                    stable.is_identifier(text) || !by_release().any(|is_valid| is_valid),
                    "{why:?}"
                );
                assert_eq!(
                    portable.is_identifier(text),
                    by_release().all(|is_valid| is_valid),
                    "{why:?}"
                );
                if first == 0 {
                    let verdict = stable.check(text);
                    assert_eq!(
                        (verdict.is_ok(), portable.check(text).is_ok()),
                        (stable.is_identifier(text), portable.is_identifier(text)),
                        "{why:?}"
                    );
                    assert_eq!(
                        verdict.grandfathered().is_some(),
                        verdict.is_ok() && !plain[last][at],
                        "{why:?}"
                    );
                    grandfathered += usize::from(verdict.grandfathered().is_some());
                }
            }
        }
        assert!(grandfathered > 0, "nothing tested {keys}");
    }
}

#[test]
fn an_old_release_does_not_vouch_for_characters_that_it_lacks() {
    let stable = profile("extends = 'c'\nunicode = '18'\nstable-since = '9'");
    // The two compose, from 16.0 on, into U+1138E.
    assert!(!stable.is_identifier("\u{1138B}\u{113C2}") && stable.is_identifier("\u{1138E}"));
}

#[test]
fn modules_do_the_same_and_list_what_they_keep() {
    let spans = ["unicode = '18'\nstable-since = '14'", "unicode = '17'\nportable-since = '15'"];
    let profiles: Vec<_> = KINDS
        .iter()
        .flat_map(|keys| spans.map(|span| (profile(&format!("{span}\n{keys}")), Layout::Tries)))
        .collect();
    assert_modules_agree("spans", &profiles, samples());
    let source = profiles[0].0.generate(Layout::Ranges).source().to_owned();
    assert!(
        source.contains("// Grandfathered into Continue from Unicode 16.0:\n//     U+2388 U+2605 "),
        "{source:.2000}"
    );
}

#[test]
fn a_span_must_make_sense() {
    for (text, part) in [
        ("unicode = '15'\nstable-since = '16'", "later than the profile's own"),
        ("stable-since = '16'\nportable-since = '16'", "contradicts"),
        ("extends = 'math'\nstable-since = '15'", "the first release with it is 15.1"),
    ] {
        assert!(text.parse::<Profile>().unwrap_err().to_string().contains(part), "{text}");
    }
    // A script that an earlier release lacks has no characters there.
    assert!(profile("stable-since = '15'\nexclude = '\\p{Garay}'").is_identifier("a"));
}

#[test]
fn the_runtime_spans_the_general_security_profile() {
    let (samples, releases) = (samples(), Unicode::releases());
    for (first, last) in
        (0..releases.len()).flat_map(|last| (0..=last).map(move |first| (first, last)))
    {
        let general = || SecurityProfile::general(releases[last]);
        let (stable, portable) = (
            general().try_stable_since(releases[first]).unwrap(),
            general().try_portable_since(releases[first]).unwrap(),
        );
        for text in &samples {
            let levels = || releases[first..=last].iter().map(|u| u.restriction_level(text));
            assert_eq!(
                (Some(stable.restriction_level(text)), Some(portable.restriction_level(text))),
                (levels().min(), levels().max()),
                "{text:?}"
            );
            assert_eq!(
                stable.allows(text),
                releases[first..=last].iter().any(|u| u.is_allowed(text)),
                "{text:?}"
            );
        }
    }
    let checker = |oldest| {
        Checker::with_profile(
            SecurityProfile::general(UNICODE_18_0).try_stable_since(oldest).unwrap(),
        )
    };
    let persian = "نامه\u{200C}ای";
    assert!(
        checker(UNICODE_14_0).check(persian).is_empty()
            && !checker(UNICODE_16_0).check(persian).is_empty()
    );
}
