#![no_main]

use identable_profile::{Dialect, Language, Layout, Profile};

// The last line is a comment to TOML, and a name to check.
libfuzzer_sys::fuzz_target!(|text: &str| {
    let profile = match text.parse::<Profile>() {
        Ok(profile) => profile,
        Err(error) => return assert!(!error.to_string().contains('\u{1B}')),
    };
    let name = text.rsplit('#').next().unwrap_or_default();
    let verdict = profile.check(name);
    assert_eq!(verdict.is_ok(), profile.is_identifier(name));
    assert!(verdict.problems().iter().all(|problem| name.get(problem.range()).is_some()));
    _ = (
        profile.comparison_form(name),
        profile.identifiers(name).count(),
        profile.quote_literal(name),
    );
    assert!(profile.generate(Layout::Ranges).source().is_ascii());
    let generator = profile.generator().syntax_only(true).layout(Layout::Ranges);
    if let Ok(module) = generator.module(Language::ALL[text.len() % Language::ALL.len()]) {
        assert!(module.source().is_ascii());
    }
    _ = generator.pattern(Dialect::ALL[text.len() % Dialect::ALL.len()]);
    if name.len() % 16 == 0 {
        _ = (profile.generate(Layout::Tries), profile.conformance_statement());
    }
});
