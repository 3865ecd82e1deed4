//! `cargo xtask bench`: races the runtime against its peers. `docs/performance.md` has the method.

mod corpus;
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
}

fn main() {
    let options = Options::parse();
    let corpora = corpus::standard();
    let mut races = races::all();
    let is_wanted = |name: &str| options.operations.iter().any(|part| name.contains(part));
    races.retain(|race| options.operations.is_empty() || is_wanted(race.operation));
    let outcomes: Vec<_> =
        races.iter_mut().map(|race| race.run(&corpora, options.rounds)).collect();
    report::print_speed(&corpora, &outcomes);
}
