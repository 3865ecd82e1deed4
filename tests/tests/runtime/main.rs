//! The runtime as a user sees it. One program, so that it is linked once.

mod cases;
mod consumers;
mod domains;
mod floors;
mod frozen;
mod identifiers;
mod names;
mod normalization;
mod old_rules;
mod precis;
mod problems;
mod profile;
mod releases;
mod scripts;
mod security;
mod source;

/// The rule and the range of each problem.
fn summary(problems: impl AsRef<[identable::Problem]>) -> String {
    let problems = problems.as_ref().iter();
    Vec::from_iter(problems.map(|problem| format!("{}@{:?}", problem.rule(), problem.range())))
        .join(" ")
}

#[global_allocator]
static HEAP: identable_tests::heap::Counting = identable_tests::heap::Counting;
