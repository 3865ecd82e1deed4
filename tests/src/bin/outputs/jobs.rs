//! The calls that a program makes on each module, and the line that each must print.

use identable_profile::{Language, MapValue, Module};

use crate::{
    answers::Line,
    cases::Case,
    samples::{Encoding, Sample},
};

/// What a job prints. [`Line`] describes each.
#[derive(Clone, Copy)]
pub enum Kind {
    Set,
    /// The flips of `is_identifier` for `a` and each character.
    AfterLetter,
    CharMap,
    DigitMap,
    NameMap,
    Token,
    /// The same, with `is_identifier` for its signs.
    Identifier,
}

#[derive(Clone)]
pub struct Job {
    pub kind: Kind,
    /// In snake case, as Rust has it.
    function: String,
    pub expected: Line,
}

impl Job {
    /// The jobs of any `module` of `case`.
    pub fn all(case: &Case, module: &Module, samples: &[Sample], encoding: Encoding) -> Vec<Self> {
        let (profile, mut jobs) = (&case.profile, Vec::new());
        let label = |function: &str| format!("{function} of {}", case.label());
        let mut add =
            |kind, function: String, expected| jobs.push(Self { kind, function, expected });
        let mut sets = Vec::from_iter(profile.sets());
        if profile.file().has_identifier() {
            sets.extend([("start", profile.start_set()), ("continue", profile.continue_set())]);
            sets.extend(Some(("final", profile.final_set())).filter(|(_, set)| !set.is_empty()));
            let mut lengths = Line::tokens(case, "identifier", samples, encoding);
            // A grammar can check no rule on a whole name.
            let has_rules = profile.generator().module(Language::Antlr).is_err();
            if has_rules && module.warnings().count() == 0 {
                lengths = lengths.if_accepted(|text| profile.is_identifier(text));
                let flips = Line::flips(label("is_identifier"), |c| {
                    profile.is_identifier(&format!("a{c}"))
                });
                add(Kind::AfterLetter, "is_identifier".into(), flips);
            }
            add(Kind::Identifier, "identifier_len".into(), lengths);
        }
        for (name, set) in sets {
            add(Kind::Set, format!("is_{name}"), Line::of_set(label(name), set));
        }
        for (name, map) in profile.maps() {
            let kind = match map.get('a') {
                MapValue::Char(_) => Kind::CharMap,
                MapValue::Digit(_) => Kind::DigitMap,
                _ => Kind::NameMap,
            };
            add(kind, name.into(), Line::of_map(label(name), map));
        }
        for (name, _) in profile.tokens() {
            add(Kind::Token, format!("{name}_len"), Line::tokens(case, name, samples, encoding));
        }
        jobs
    }

    /// The name of the function in `language`.
    pub fn function(&self, language: Language) -> String {
        let with_end = self.function.replace("_len", "_end");
        let joined = |name: &str, lower_words| {
            let word = |(at, word): (usize, &str)| match at < lower_words {
                true => word.into(),
                false => word[..1].to_uppercase() + &word[1..],
            };
            name.split('_').enumerate().map(word).collect()
        };
        match language {
            Language::Rust | Language::C | Language::CSource => self.function.clone(),
            Language::Python => with_end,
            Language::Go => joined(&self.function, 0),
            _ => joined(&with_end, 1),
        }
    }
}
