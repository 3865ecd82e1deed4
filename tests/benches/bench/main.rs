//! `cargo xtask bench`: races the runtime against its peers. `docs/performance.md` has the method.

mod corpus;
mod icu4c;
mod race;
mod races;
mod report;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench --")]
struct Options {
    /// Run only the operations whose name contains one of these
    operations: Vec<String>,
    /// How often each contender goes through each corpus
    #[arg(long, default_value_t = 101, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
    /// What `cargo bench` passes to every benchmark
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() {
    let options = Options::parse();
    let corpora = corpus::standard();
    let icu4c = icu4c::Icu4c::load();
    match icu4c {
        Some(icu4c) => println!("With ICU4C {}.\n", icu4c.version()),
        None => println!("Without ICU4C: it needs a C++ compiler and libicu-dev.\n"),
    }
    let mut races = races::all(icu4c);
    let is_wanted = |name: &str| options.operations.iter().any(|part| name.contains(part));
    races.retain(|race| options.operations.is_empty() || is_wanted(race.operation));
    let outcomes: Vec<_> =
        races.iter_mut().map(|race| race.run(&corpora, options.rounds)).collect();
    report::print_speed(&corpora, &outcomes);
}
