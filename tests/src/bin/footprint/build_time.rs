//! How long a clean debug build of a dependency takes.

use std::{fs, time::Instant};

use identable_tests::consumer::{Consumer, runtime_dependency};

use crate::RELEASE;

const ROUNDS: usize = 5;

pub fn report() {
    println!("\nSeconds for a clean debug build of an empty library with one dependency:\n");
    println!("| Features | identable | Peer | Ours divided by the peer's | Target |");
    println!("|---|--:|--:|--:|--:|");
    for (features, peer, version, target) in
        [(RELEASE, "unicode-ident", "=1.0.27", 3.0), ("default", "icu_properties", "*", 1.0 / 3.0)]
    {
        let dependencies = [runtime_dependency(&[features]), format!("{peer} = \"{version}\"")];
        let rounds = [(); ROUNDS].map(|()| dependencies.each_ref().map(|line| seconds(line)));
        let [ours, theirs] = [0, 1].map(|side| median(rounds.map(|round| round[side])));
        let ratio = ours / theirs;
        let verdict = if ratio <= target { "" } else { " **missed**" };
        println!(
            "| `{features}` | {ours:.2} | {theirs:.2} ({peer}) | {ratio:.2} | {target:.2}{verdict} |"
        );
    }
}

fn seconds(dependency: &str) -> f64 {
    let project = Consumer::new("build-time", dependency);
    // Resolving the dependencies is not building them.
    project.write("src/lib.rs", "").succeed(&["tree"]);
    let target = Consumer::target().join("clean");
    _ = fs::remove_dir_all(&target);
    let start = Instant::now();
    // Cargo builds a path dependency incrementally, which costs time that one from a registry does not.
    let as_from_a_registry = "--config=build.incremental=false";
    project.succeed(&["build", as_from_a_registry, "--target-dir", &target.to_string_lossy()]);
    start.elapsed().as_secs_f64()
}

fn median(mut times: [f64; ROUNDS]) -> f64 {
    times.sort_by(f64::total_cmp);
    times[ROUNDS / 2]
}
