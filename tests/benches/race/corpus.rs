//! The text that the contenders work on.

use std::{fs, ops::RangeInclusive};

use fastrand::Rng;
use unicode_normalization::UnicodeNormalization;

/// How many words a made-up corpus has: too many for a branch predictor to learn.
const WORDS: usize = 20_000;

/// What keeps a name from being an identifier, or from being Allowed.
const INTRUDERS: [char; 8] = [' ', '!', '@', '²', '×', '→', '\u{200B}', '😀'];

/// Deseret, Brahmi, mathematical letters, Adlam and CJK Extension B.
const ASTRAL_LETTERS: [RangeInclusive<char>; 5] = [
    '\u{10400}'..='\u{1044F}',
    '\u{11005}'..='\u{11037}',
    '\u{1D400}'..='\u{1D433}',
    '\u{1E900}'..='\u{1E943}',
    '\u{20000}'..='\u{2A6D6}',
];

pub struct Corpus {
    pub name: &'static str,
    /// Slices of `source`.
    pub words: Vec<&'static str>,
    /// The words with a line feed after each, as a lexer would meet them.
    pub source: &'static str,
    pub chars: Vec<char>,
}

impl Corpus {
    fn new(name: &'static str, source: String) -> Self {
        let source: &str = source.leak();
        let words: Vec<_> = source.lines().collect();
        Self { name, chars: words.iter().flat_map(|word| word.chars()).collect(), words, source }
    }

    fn made_up(name: &'static str, count: usize, mut word: impl FnMut(&mut Rng) -> String) -> Self {
        let mut rng = Rng::with_seed(7);
        Self::new(name, (0..count).map(|_| word(&mut rng) + "\n").collect())
    }
}

/// The seven corpora of real words, all valid identifiers in NFC.
pub fn standard() -> Vec<Corpus> {
    let read = |name| {
        let path = identable_tests::root().join(format!("tests/corpus/{name}.txt"));
        Corpus::new(name, fs::read_to_string(path).expect("the corpora are committed"))
    };
    identable_tests::CORPORA.map(read).into()
}

/// What the standard corpora lack, so that no fast path hides a slow one.
pub fn hard(standard: &[Corpus]) -> Vec<Corpus> {
    let any_word = |rng: &mut Rng| *pick(&pick(standard, rng).words, rng);
    let rejected = |rng: &mut Rng| with_intruder(any_word(rng), rng);
    let decomposed = |rng: &mut Rng| loop {
        let word = any_word(rng);
        if !unicode_normalization::is_nfd(word) {
            break word.nfd().collect();
        }
    };
    let mixed = |rng: &mut Rng| [any_word(rng), any_word(rng)].concat();
    let astral = |rng: &mut Rng| {
        let letters = pick(&ASTRAL_LETTERS, rng);
        (0..rng.usize(2..10)).map(|_| rng.char(letters.clone())).collect()
    };
    let long = |rng: &mut Rng| {
        let words = &pick(standard, rng).words;
        Vec::from_iter((0..200).map(|_| *pick(words, rng))).join("_")
    };
    vec![
        Corpus::made_up("rejected", WORDS, rejected),
        Corpus::made_up("decomposed", WORDS, decomposed),
        Corpus::made_up("mixed", WORDS, mixed),
        Corpus::made_up("astral", WORDS, astral),
        Corpus::made_up("long", WORDS / 200, long),
    ]
}

pub fn with_intruder(word: &str, rng: &mut Rng) -> String {
    let mut chars = Vec::from_iter(word.chars());
    chars.insert(rng.usize(..=chars.len()), *pick(&INTRUDERS, rng));
    String::from_iter(chars)
}

fn pick<'a, T>(items: &'a [T], rng: &mut Rng) -> &'a T {
    &items[rng.usize(..items.len())]
}
