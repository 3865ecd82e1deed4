//! The text that the contenders work on.

use std::fs;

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
}

/// The six corpora of real words, all valid identifiers in NFC.
pub fn standard() -> Vec<Corpus> {
    let read = |name| {
        let path = identable_tests::root().join(format!("tests/corpus/{name}.txt"));
        Corpus::new(name, fs::read_to_string(path).expect("the corpora are committed"))
    };
    ["ascii", "latin", "cyrillic", "arabic", "indic", "cjk"].map(read).into()
}
