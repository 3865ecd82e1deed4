//! The generators, beside ucd-generate if that is installed. `docs/performance.md` has the method.

use std::{fs, process::Command, time::Instant};

use identable_tests::{root, succeed};

const RELEASE: &str = "16.0.0";

const PROFILE: &str =
    "unicode = '16.0'\n[maps]\ncategory = 'General_Category'\nfold = 'Simple_Case_Folding'";

fn print_median(task: &str, commands: &mut [Command]) {
    let mut seconds = [(); 5].map(|()| {
        let start = Instant::now();
        commands.iter_mut().for_each(|command| _ = succeed(command.current_dir(root())));
        start.elapsed().as_secs_f64()
    });
    seconds.sort_by(f64::total_cmp);
    println!("| {task} | {:.2} |", seconds[seconds.len() / 2]);
}

fn command(program: &str, words: &str) -> Command {
    let mut command = Command::new(program);
    command.args(words.split(' '));
    command
}

fn main() {
    succeed(command("cargo", "build --release --package identable-cli").current_dir(root()));
    fs::write(root().join("target/lexer.toml"), PROFILE).unwrap();
    println!("\n| Task | Seconds |\n|---|--:|");
    let regenerate = format!("xtask regenerate --check {RELEASE}");
    print_median("`cargo xtask regenerate`", &mut [command("cargo", &regenerate)]);
    let ours = root().join("target/release/identable").display().to_string();
    print_median(
        "`identable generate`",
        &mut [command(&ours, "generate target/lexer.toml -o target/lexer.rs")],
    );

    if Command::new("ucd-generate").arg("--version").output().is_ok() {
        let tasks = [
            "property-bool --include XID_Start,XID_Continue",
            "general-category",
            "case-folding-simple",
        ];
        let mut theirs =
            tasks.map(|task| command("ucd-generate", &format!("{task} data-cache/{RELEASE}")));
        print_median("ucd-generate", &mut theirs);
    }
}
