//! The results as Markdown tables.

use crate::{corpus::Corpus, timing::Outcome};

pub fn print_times(corpora: &[Corpus], outcomes: &[Outcome]) {
    let (names, rules) = columns(corpora);
    println!("\nNanoseconds a word:\n\n| Operation | Contender | {names} |\n|---|---|{rules}");
    for Outcome { operation, heats, .. } in outcomes {
        let ours = cells(heats.iter().map(|heat| heat.ours), 1);
        println!("| `{operation}` | identable | {ours} |");
        for (place, (peer, _)) in heats[0].peers.iter().enumerate() {
            println!("| | {peer} | {} |", cells(heats.iter().map(|heat| heat.peers[place].1), 1));
        }
    }
}

pub fn print_against_targets(corpora: &[Corpus], outcomes: &[Outcome]) {
    let (names, rules) = columns(corpora);
    println!("\nThe fastest peer's time divided by ours:\n");
    println!("| Operation | {names} | Mean | Worst | Target |\n|---|{rules}--:|--:|---|");
    for outcome in outcomes {
        let Some(mean) = outcome.mean() else { continue };
        let (worst, target) = (outcome.speed_ups().fold(mean, f64::min), outcome.target);
        let is_met = mean >= target.mean && worst >= target.worst;
        println!(
            "| `{}` | {} | {mean:.2} | {worst:.2} | {} / {}: {} |",
            outcome.operation,
            cells(outcome.speed_ups(), 2),
            target.mean,
            target.worst,
            if is_met { "met" } else { "**missed**" },
        );
    }
}

pub fn print_against_rust(corpora: &[Corpus], outcomes: &[Outcome]) {
    let (names, rules) = columns(corpora);
    println!("\nThe fastest Rust peer's time divided by ours:\n");
    println!("| Operation | {names} |\n|---|{rules}");
    for Outcome { operation, heats, .. } in outcomes {
        let speed_ups = cells(heats.iter().filter_map(|heat| heat.speed_up_over_rust()), 2);
        if !speed_ups.is_empty() {
            println!("| `{operation}` | {speed_ups} |");
        }
    }
}

fn columns(corpora: &[Corpus]) -> (String, String) {
    let names = Vec::from_iter(corpora.iter().map(|corpus| corpus.name));
    (names.join(" | "), "--:|".repeat(corpora.len()))
}

fn cells(figures: impl Iterator<Item = f64>, decimals: usize) -> String {
    figures.map(|figure| format!("{figure:.decimals$}")).collect::<Vec<_>>().join(" | ")
}
