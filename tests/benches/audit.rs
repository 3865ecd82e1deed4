//! `identable audit` against `sort | uniq -d`, by the wall clock. `docs/performance.md` has the method.

#![allow(unsafe_code)]

use std::{fs, path::Path, process::Command, time::Instant};

use fastrand::Rng;
use identable_tests::{root, succeed};

/// A word, with a number or a second word after it. About one name in forty has been taken before.
fn names(count: usize) -> String {
    let read = |name| fs::read_to_string(root().join(format!("tests/corpus/{name}.txt"))).unwrap();
    let corpora = ["ascii", "latin", "cyrillic", "arabic", "indic", "cjk"].map(read);
    let corpora = corpora.each_ref().map(|text| Vec::from_iter(text.lines()));
    let (mut rng, mut names) = (Rng::with_seed(14), String::new());
    for _ in 0..count {
        let words = rng.choice(&corpora).unwrap();
        names += rng.choice(words).unwrap();
        match rng.bool() {
            true => names += &rng.usize(..count / 10_000).to_string(),
            false => names.extend([".", rng.choice(words).unwrap()]),
        }
        names.push('\n');
    }
    names
}

/// The seconds that a shell takes over `script`, and the most megabytes that one of its programs holds.
#[cfg(target_os = "linux")]
fn measure(script: &str, folder: &Path) -> (f64, i64) {
    let start = Instant::now();
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("({script}) >output 2>&1")]).current_dir(folder).env("LC_ALL", "C");
    let id = shell.spawn().map(|child| child.id()).unwrap();
    // SAFETY: `rusage` is plain numbers, and both pointers are to live locals.
    let (status, usage) = unsafe {
        let (mut status, mut usage) = (0, std::mem::zeroed::<libc::rusage>());
        libc::wait4(id as i32, &mut status, 0, &mut usage);
        (status, usage)
    };
    assert!(libc::WIFEXITED(status) && libc::WEXITSTATUS(status) <= 1, "`{script}` failed");
    (start.elapsed().as_secs_f64(), usage.ru_maxrss / 1024)
}

#[cfg(not(target_os = "linux"))]
fn measure(_: &str, _: &Path) -> (f64, i64) {
    panic!("memory is measured only on Linux")
}

fn main() {
    // A child's peak starts from that of its parent, so the names are made by a process of their own.
    if let [_, count, path] = &Vec::from_iter(std::env::args())[..] {
        return fs::write(path, names(count.parse().unwrap())).unwrap();
    }
    let mut build = Command::new(env!("CARGO"));
    succeed(build.args(["build", "--release", "--package", "identable-cli"]).current_dir(root()));
    let command = root().join("target/release/identable");
    let ours =
        |words: &str| format!("'{}' {words} --profile site.toml --file names", command.display());
    let runs = [
        ("`sort \\| uniq -d`", "sort names | uniq -d".into()),
        ("`audit --unicode 18`", ours("audit --unicode 18")),
        ("`audit --from 16 --to 18`", ours("audit --from 16 --to 18")),
        ("`check --json`", ours("check --json")),
        ("`check`", ours("check")),
        ("`keys`", ours("keys")),
    ];
    let folder = tempfile::tempdir().unwrap();
    let site = root().join("crates/identable-profile/examples/signup/site.toml");
    fs::copy(site, folder.path().join("site.toml")).unwrap();
    println!(
        "\n| Names | Command | Seconds | MB | The time of `sort` divided by this |\n|--:|---|--:|--:|--:|"
    );
    for (count, rounds) in [(1_000_000, 5), (10_000_000, 1)] {
        let mut maker = Command::new(std::env::current_exe().unwrap());
        succeed(maker.arg(count.to_string()).arg(folder.path().join("names")));
        let round = |_| runs.each_ref().map(|(_, script)| measure(script, folder.path()));
        let rounds = Vec::from_iter((0..rounds).map(round));
        let median = |run: usize| {
            let mut figures = Vec::from_iter(rounds.iter().map(|round| round[run]));
            figures.sort_by(|left, right| left.0.total_cmp(&right.0));
            figures[figures.len() / 2]
        };
        for (run, (name, _)) in runs.iter().enumerate() {
            let (seconds, megabytes) = median(run);
            println!(
                "| {count} | {name} | {seconds:.2} | {megabytes} | {:.2} |",
                median(0).0 / seconds
            );
        }
    }
}
