//! Each language's generated code against what its users have now.
//!
//! A program in `tests/outputs/race` takes the corpora, times its contenders in turns, and prints a
//! line for each round: the corpus, the operation, the contender and the nanoseconds, between tabs.

use std::collections::BTreeMap;

use identable_profile::{Language, Profile};
use identable_tests::{CORPORA, root};

use crate::{Output, Result, workbench::Workbench};

const US: &str = "identable";

struct Race {
    language: Language,
    profile: &'static str,
    module: &'static str,
    program: &'static str,
    /// Builds the program and starts it.
    script: &'static str,
    /// For a character, and for a word.
    targets: [f64; 2],
}

const RACES: [Race; 5] = [
    Race {
        language: Language::C,
        profile: "default",
        module: "ident.h",
        program: "race/race.c",
        script: "gcc -O2 race.c -o race -licuuc; ./race",
        targets: [3.0, 1.25],
    },
    Race {
        language: Language::JavaScript,
        profile: "javascript",
        module: "ident.mjs",
        program: "race/race.mjs",
        script: "node race.mjs",
        targets: [6.0, 4.0],
    },
    Race {
        language: Language::Go,
        profile: "go",
        module: "ident/ident.go",
        program: "race/race.go",
        script: "printf 'module race\\ngo 1.18\\n' > go.mod; go run -buildvcs=false .",
        targets: [6.0, 3.5],
    },
    Race {
        language: Language::Java,
        profile: "default",
        module: "Ident.java",
        program: "race/Race.java",
        script: "export CLASSPATH=.:/usr/share/java/icu4j.jar; javac Race.java; java Race",
        targets: [3.0, 1.4],
    },
    Race {
        language: Language::Python,
        profile: "default",
        module: "ident.py",
        program: "race/race.py",
        script: "python race.py",
        targets: [2.0, 1.5],
    },
];

/// Returns how many could not run.
pub fn run(outputs: &[Output]) -> usize {
    println!("The fastest peer's time divided by ours.\n");
    println!("| Language | Operation | {} | Mean | Target | Fastest peers |", CORPORA.join(" | "));
    println!("|---|---|{}--:|---|---|", "--:|".repeat(CORPORA.len()));
    let is_wanted =
        |race: &&Race| outputs.iter().any(|output| output.name() == race.language.name());
    let (sizes, faults): (Vec<_>, Vec<_>) =
        RACES.iter().filter(is_wanted).map(Race::run).partition(Result::is_ok);
    println!("\n{}", Vec::from_iter(sizes.into_iter().flatten()).join("\n"));
    faults.into_iter().filter_map(Result::err).inspect(|fault| eprintln!("{fault}")).count()
}

impl Race {
    /// Prints its rows, and returns a line on the module's size.
    fn run(&self) -> Result<String> {
        let bench = Workbench::new(&format!("race-{}", self.language), &[], &[]);
        let module =
            Profile::built_in(self.profile).unwrap().generator().module(self.language).unwrap();
        bench.write(self.module, module.source());
        bench.fetch(&[self.program]);
        let paths = CORPORA
            .map(|name| format!("'{}'", root().join(format!("tests/corpus/{name}.txt")).display()));
        let printed = bench.run(&format!("{} {}", self.script, paths.join(" ")))?;

        let mut rounds: BTreeMap<(usize, &str, &str), Vec<f64>> = BTreeMap::new();
        for line in printed.lines() {
            let [corpus, operation, contender, time] = Vec::from_iter(line.split('\t'))[..] else {
                return Err(format!("cannot read {line:?}"));
            };
            rounds
                .entry((corpus.parse().unwrap(), operation, contender))
                .or_default()
                .push(time.parse().unwrap());
        }
        rounds.values_mut().for_each(|times| times.sort_by(f64::total_cmp));
        for (operation, target) in ["character", "word"].into_iter().zip(self.targets) {
            let heats = Vec::from_iter((0..CORPORA.len()).map(|corpus| {
                let medians =
                    rounds.iter().filter(|(key, _)| (key.0, key.1) == (corpus, operation));
                let medians = medians.map(|(key, times)| (key.2, times[times.len() / 2]));
                let (ours, peers): (Vec<_>, Vec<_>) = medians.partition(|&(name, _)| name == US);
                let (peer, time) = peers.into_iter().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
                (peer, time / ours[0].1)
            }));
            self.print_row(operation, target, &heats);
        }

        let mut size = format!("{}: {} bytes of tables", self.language, module.table_bytes());
        if self.language == Language::JavaScript {
            let sizes = bench.run("terser --module -c -m -- ident.mjs > min.mjs; wc -c < min.mjs; gzip -9 < min.mjs | wc -c")?;
            size += &format!("; minified, then gzipped: {}", sizes.trim().replace('\n', ", "));
        }
        Ok(size)
    }

    fn print_row(&self, operation: &str, target: f64, heats: &[(&str, f64)]) {
        let ratios = Vec::from_iter(heats.iter().map(|(_, ratio)| format!("{ratio:.2}")));
        let mean =
            heats.iter().map(|(_, ratio)| ratio).product::<f64>().powf(1.0 / heats.len() as f64);
        let verdict = if mean >= target { "met" } else { "**missed**" };
        let mut peers = Vec::from_iter(heats.iter().map(|&(peer, _)| peer));
        peers.sort_unstable();
        peers.dedup();
        let (language, ratios, peers) = (self.language, ratios.join(" | "), peers.join(", "));
        println!(
            "| {language} | a {operation} | {ratios} | {mean:.2} | {target}: {verdict} | {peers} |"
        );
    }
}
