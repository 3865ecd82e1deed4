//! `cargo xtask outputs`: holds what `generate` and `pattern` write equal to the profiles, with each
//! language's own tools.
//!
//! The programs that call the generated code are in `tests/outputs`. Each prints lines of answers.

mod answers;
mod cases;
mod grammars;
mod jobs;
mod modules;
mod patterns;
mod race;
mod samples;
mod workbench;

use std::{env, process::ExitCode, time::Instant};

use identable_profile::{Dialect, Language};
use rayon::prelude::*;

use crate::{cases::Case, samples::Sample, workbench::Workbench};

/// What is wrong, for a person.
type Result<T = ()> = std::result::Result<T, String>;

#[derive(Clone, Copy)]
enum Output {
    Module(Language),
    Pattern(Dialect),
}

impl Output {
    fn name(self) -> String {
        match self {
            Self::Module(language) => language.name().into(),
            Self::Pattern(dialect) => format!("pattern-{dialect}"),
        }
    }

    fn prove(self, cases: &[Case], samples: &[Sample]) -> Result {
        let is_variant = matches!(self, Self::Module(Language::CSource | Language::CommonJs));
        let cases = if is_variant { cases::with_tables(cases) } else { cases };
        let bench = &Workbench::new(&self.name(), cases, samples);
        match self {
            Self::Module(Language::Rust) => modules::rust(bench),
            Self::Module(Language::C) => modules::c(bench),
            Self::Module(Language::CSource) => modules::c_source(bench),
            Self::Module(language @ Language::JavaScript) => {
                modules::javascript(bench, language, "mjs")
            }
            Self::Module(language @ Language::CommonJs) => {
                modules::javascript(bench, language, "cjs")
            }
            Self::Module(Language::TypeScript) => modules::typescript(bench),
            Self::Module(Language::Python) => modules::python(bench),
            Self::Module(Language::Go) => modules::go(bench),
            Self::Module(Language::Java) => modules::java(bench),
            Self::Module(Language::Json) => grammars::json(bench),
            Self::Module(Language::Antlr) => grammars::antlr(bench),
            Self::Module(Language::Re2c) => grammars::re2c(bench),
            Self::Module(_) => Err("there is no proof for it yet".into()),
            Self::Pattern(dialect) => patterns::prove(bench, dialect),
        }
    }
}

fn main() -> ExitCode {
    let (flags, only): (Vec<_>, Vec<_>) =
        env::args().skip(1).partition(|word| word.starts_with("--"));
    let has = |flag: &str| flags.iter().any(|given| given == flag);
    let modules = Language::ALL.iter().copied().map(Output::Module);
    let mut outputs =
        Vec::from_iter(modules.chain(Dialect::ALL.iter().copied().map(Output::Pattern)));
    let names = Vec::from_iter(outputs.iter().map(|output| output.name()));
    if let Some(unknown) = only.iter().find(|name| !names.contains(name)) {
        eprintln!("error: there is no output {unknown:?}; choose from {}", names.join(", "));
        return ExitCode::from(2);
    }
    outputs.retain(|output| only.is_empty() || only.contains(&output.name()));
    let failures = if has("--race") {
        race::run(&outputs)
    } else {
        prove(&outputs, &cases::all(has("--quick")))
    };
    ExitCode::from(u8::from(failures > 0))
}

/// Returns how many failed.
fn prove(outputs: &[Output], cases: &[Case]) -> usize {
    let samples = samples::all(cases);
    println!("{} profiles, every code point, and {} texts", cases.len(), samples.len());
    let fails = |output: &&Output| {
        let started = Instant::now();
        let outcome = output.prove(cases, &samples);
        match &outcome {
            Ok(()) => println!("{:<20} agrees ({:.0?})", output.name(), started.elapsed()),
            Err(fault) => eprintln!("{:<20} FAILED: {fault}", output.name()),
        }
        outcome.is_err()
    };
    outputs.iter().par_bridge().filter(fails).count()
}
