//! How the time and the memory of each string function grow with the worst input for it.
//!
//! Every function meets every input at two sizes. In proportion, ten times the text costs ten times
//! as much; a quadratic step would cost a hundred times, and fails the run.

use std::{
    hint::black_box,
    process::ExitCode,
    time::{Duration, Instant},
};

use identable::{Checker, Direction, NameIndex, UNICODE_18_0 as U};
use identable_profile::Profile;
use identable_source::{Language, Scanner};
use identable_tests::heap;

const REPEATS: [usize; 2] = [2_000, 20_000];

/// The most that the time and the memory may grow. Caches make the time of linear work grow by more
/// than ten, and a buffer that doubles does so for memory.
const MOST_GROWTH: [f64; 2] = [50.0, 25.0];

/// Shorter times are mostly noise.
const MEASURABLE: Duration = Duration::from_micros(100);

/// A name, and text in four parts: the second and the fourth are repeated.
const INPUTS: [(&str, [&str; 4]); 25] = [
    ("marks", ["a", "\u{301}\u{323}\u{5B0}", "", ""]),
    ("marks on Hebrew", ["\u{5D0}", "\u{5B9}\u{5B0}", "", ""]),
    ("marks alone", ["", "\u{344}", "", ""]),
    ("joiners", ["\u{628}", "\u{200C}", "\u{627}", ""]),
    ("joiners among marks", ["\u{628}", "\u{64E}\u{200C}", "\u{627}", ""]),
    ("viramas and joiners", ["\u{915}", "\u{94D}\u{200D}", "\u{915}", "\u{93C}"]),
    ("nested brackets", ["\u{5D0}", "(", "a", ")"]),
    ("paired brackets", ["\u{5D0}", "(.)", "", ""]),
    ("unpaired brackets", ["a", "(", "\u{5D0}", "]"]),
    ("isolates", ["\u{5D0}", "\u{2067}a\u{2069}(1)", "", ""]),
    ("nested isolates", ["", "\u{2068}", "\u{5D0}", "\u{2069}"]),
    ("digits", ["a", "1\u{661}\u{967}", "", ""]),
    ("numbers between letters", ["\u{627}", "1,\u{AD}$", "", ""]),
    ("look-alike letters", ["", "rnlo\u{430}", "", ""]),
    ("jamo", ["", "\u{1100}\u{1161}\u{11A8}", "", ""]),
    ("expanding ligatures", ["", "\u{FDFA}", "", ""]),
    ("number signs", ["", "#", "", "#\u{FE0F}\u{20E3}"]),
    ("emoji", ["", "👩\u{200D}👩\u{200D}", "🇩", "🇪"]),
    ("holes in strings", ["é", "`${", "\u{202E}", "}`"]),
    ("open comments", ["é", "/* \u{2067}'", "", " /"]),
    ("line breaks", ["a", "\u{2028} ", "b", "\u{C}c"]),
    ("mixed words", ["", "js\u{43E}n c\u{443}мма json ", "", ""]),
    ("words of one name", ["", "\u{41D}eм", "", "\u{1C3}"]),
    ("waivers", ["\u{200B}//", "identable: allow(", "", "a,"]),
    ("separators", ["a", ".\"<@", "", "-"]),
];

type Function = (&'static str, Box<dyn Fn(&str)>);

fn function<T>(name: &'static str, call: impl Fn(&str) -> T + 'static) -> Function {
    (name, Box::new(move |text| drop(black_box(call(black_box(text))))))
}

fn functions() -> Vec<Function> {
    let [checker, emails] = [(); 2].map(|()| Checker::new(U).exemplars('a'..='z'));
    let profile = |name| Profile::built_in(name).expect("it is built in");
    let [username, emoji, keyed] = ["username", "emoji", "username"].map(profile);
    let (scanner, language) = (Scanner::new(U), Language::of_path("a.js"));
    vec![
        function("Scanner::scan", move |text| scanner.scan(language, text).len()),
        function("identifier_len", |text| U.identifier_len(text)),
        function("hashtags", |text| U.hashtags(text).count()),
        function("script_runs", |text| U.script_runs(text).count()),
        function("nfc", |text| (U.is_nfc(text), U.nfc(text).len())),
        function("nfkd", |text| U.nfkd(text).len()),
        function("caseless_key", |text| U.caseless_key(text).len()),
        function("restriction_level", |text| U.restriction_level(text)),
        function("minimal_cover", |text| U.minimal_cover(text)),
        function("misplaced_joiners", |text| U.misplaced_joiners(text)),
        function("skeleton", |text| U.skeleton(text)),
        function("bidi_skeleton", |text| U.bidi_skeleton(Direction::FirstStrong, text)),
        function("NameIndex::insert", |text| NameIndex::ignoring_case(U).insert(text)),
        function("Checker::check", move |text| checker.check(text)),
        function("Checker::check_email", move |text| {
            emails.check_email(&format!("{text} <{text}@{text}>"))
        }),
        function("Profile::check", move |text| username.check(text)),
        function("Profile::identifiers", move |text| emoji.identifiers(text).count()),
        function("Profile::comparison_form", move |text| keyed.comparison_form(text).len()),
    ]
}

fn main() -> ExitCode {
    println!("\nWhat ten times the text costs, on the input that is worst for each column:\n");
    println!("| Function | Time | Memory | Nanoseconds a byte |\n|---|--:|--:|--:|");
    let mut status = ExitCode::SUCCESS;
    for (name, call) in functions() {
        let mut worst = [(0.0, ""); 3];
        for (input, [start, first, middle, second]) in INPUTS {
            let texts =
                REPEATS.map(|n| [start, &first.repeat(n), middle, &second.repeat(n)].concat());
            let [(short_time, short_peak), (time, peak)] =
                texts.each_ref().map(|text| cost(&call, text));
            let figures = [
                if time < MEASURABLE { 0.0 } else { time.div_duration_f64(short_time) },
                peak as f64 / short_peak.max(1) as f64,
                time.as_nanos() as f64 / texts[1].len() as f64,
            ];
            for (worst, figure) in worst.iter_mut().zip(figures) {
                *worst = if figure > worst.0 { (figure, input) } else { *worst };
            }
        }
        let [time, memory, speed] = worst.map(|(figure, input)| match input {
            "" => "too little to measure".to_owned(),
            _ => format!("{figure:.0} ({input})"),
        });
        let is_kept = worst.iter().zip(MOST_GROWTH).all(|(&(growth, _), most)| growth <= most);
        println!(
            "| `{name}`{} | {time} | {memory} | {speed} |",
            if is_kept { "" } else { " **missed**" }
        );
        status = if is_kept { status } else { ExitCode::FAILURE };
    }
    status
}

/// The least time of a few calls, and the most bytes that one holds.
fn cost(call: &dyn Fn(&str), text: &str) -> (Duration, usize) {
    let times = [(); 5].map(|()| {
        let start = Instant::now();
        call(text);
        start.elapsed()
    });
    (times.into_iter().min().unwrap_or_default(), heap::peak(|| call(text)))
}

#[global_allocator]
static HEAP: heap::Counting = heap::Counting;
