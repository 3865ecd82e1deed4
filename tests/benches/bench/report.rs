//! The results as Markdown tables.

use crate::{corpus::Corpus, race::Outcome};

pub fn print_speed(corpora: &[Corpus], outcomes: &[Outcome]) {
    let names: Vec<_> = corpora.iter().map(|corpus| corpus.name).collect();
    let (names, rules) = (names.join(" | "), "--:|".repeat(corpora.len()));

    println!("Nanoseconds a word:\n\n| Operation | Contender | {names} |\n|---|---|{rules}");
    for Outcome { operation, heats, .. } in outcomes {
        println!(
            "| `{operation}` | identable | {} |",
            cells(heats.iter().map(|heat| heat.ours), 1)
        );
        for (place, (peer, _)) in heats[0].peers.iter().enumerate() {
            println!("| | {peer} | {} |", cells(heats.iter().map(|heat| heat.peers[place].1), 1));
        }
    }

    println!("\nThe fastest peer's time divided by ours:\n");
    println!("| Operation | {names} | Mean | Worst | Target |\n|---|{rules}--:|--:|---|");
    for outcome in outcomes {
        let (mean, worst, target) = (outcome.mean(), outcome.worst(), outcome.target);
        if mean.is_infinite() {
            continue; // No peer has this operation.
        }
        let verdict =
            if mean >= target.mean && worst >= target.worst { "met" } else { "**missed**" };
        println!(
            "| `{}` | {} | {mean:.2} | {worst:.2} | {} / {}: {verdict} |",
            outcome.operation,
            cells(outcome.heats.iter().map(|heat| heat.speed_up()), 2),
            target.mean,
            target.worst,
        );
    }
}

fn cells(figures: impl Iterator<Item = f64>, decimals: usize) -> String {
    figures.map(|figure| format!("{figure:.decimals$}")).collect::<Vec<_>>().join(" | ")
}
