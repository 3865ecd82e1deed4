// The timing half of tables.py, which writes `races.rs`. The arguments are the corpora.
#![allow(warnings)]

use std::{env, fs, hint::black_box, time::Instant};

include!("races.rs");

const ROUNDS: usize = 31;

/// Each character is hidden from the compiler, or it would look up several at once.
fn sum(text: &[char], lookup: impl Fn(char) -> u32) -> u32 {
    text.iter().fold(0, |sum, &c| sum.wrapping_add(lookup(black_box(c))))
}

/// Prints `sizes`, and for each peer the mean and the worst of its time divided by ours, which is first.
fn race(sizes: &str, contenders: &[&dyn Fn(&[char]) -> u32]) {
    let medians = Vec::from_iter(env::args().skip(1).map(|path| {
        let text = Vec::from_iter(fs::read_to_string(path).unwrap().chars().filter(|&c| c != '\n'));
        let mut times = vec![Vec::new(); contenders.len()];
        for (at, contender) in contenders.iter().enumerate().cycle().take(ROUNDS * contenders.len()) {
            let started = Instant::now();
            black_box(contender(&text));
            times[at].push(started.elapsed());
        }
        Vec::from_iter(times.iter_mut().map(|it| it.select_nth_unstable(ROUNDS / 2).1.as_secs_f64()))
    }));
    let ratios = [1, 2].map(|peer| {
        let ratios = Vec::from_iter(medians.iter().filter_map(|times| Some(times.get(peer)? / times[0])));
        let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
        ratios.into_iter().reduce(f64::min).map_or(String::new(), |worst| format!("{mean:.2} / {worst:.2}"))
    });
    println!("| {sizes} | {} |", ratios.join(" | "));
}

fn main() {
    println!("| Property | Ours | packtab | ucd-generate | Our smallest | packtab's | Against packtab | Against ucd-generate |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    races();
}
