//! Seeded random text.

use std::ops::RangeInclusive;

use fastrand::Rng;

/// Blocks that take each of the runtime's paths, and the characters at their edges.
pub const BLOCKS: &[RangeInclusive<char>] = &[
    'a'..='z',
    '\0'..='\u{7F}',
    '\u{80}'..='\u{FF}',
    '\u{D6}'..='\u{D8}',
    '\u{F6}'..='\u{F8}',
    '\u{C0}'..='\u{2FF}',
    '\u{300}'..='\u{36F}',
    '\u{370}'..='\u{3FF}',
    '\u{400}'..='\u{48F}',
    '\u{590}'..='\u{5FF}',
    '\u{600}'..='\u{6FF}',
    '\u{7F0}'..='\u{810}',
    '\u{900}'..='\u{DFF}',
    '\u{F00}'..='\u{FFF}',
    '\u{1100}'..='\u{11FF}',
    '\u{1E00}'..='\u{218F}',
    '\u{3000}'..='\u{33FF}',
    '\u{4E00}'..='\u{9FFF}',
    '\u{AC00}'..='\u{D7A3}',
    '\u{F900}'..='\u{FFFF}',
    '\u{11300}'..='\u{113FF}',
    '\u{16100}'..='\u{1613F}',
    '\u{1D150}'..='\u{1D7FF}',
    '\u{1F300}'..='\u{1FAFF}',
    '\u{20000}'..='\u{334FF}',
    '\0'..=char::MAX,
];

/// `count` strings of up to `longest` characters. Like real words, each is mostly from one block.
pub fn words(seed: u64, count: usize, longest: usize) -> impl Iterator<Item = String> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |_| {
        let [usual, other, rare] = [(); 3].map(|()| &BLOCKS[rng.usize(..BLOCKS.len())]);
        let mixing = rng.u8(..8);
        let character = |rng: &mut Rng| match rng.u8(..16) {
            roll if roll >= mixing => rng.char(usual.clone()),
            0 => rng.char(rare.clone()),
            _ => rng.char(other.clone()),
        };
        (0..rng.usize(..=longest)).map(|_| character(&mut rng)).collect()
    })
}

/// `count` strings of up to `longest` characters from `alphabet`.
pub fn strings(
    seed: u64,
    count: usize,
    longest: usize,
    alphabet: &str,
) -> impl Iterator<Item = String> + use<> {
    let mut rng = Rng::with_seed(seed);
    let alphabet: Vec<char> = alphabet.chars().collect();
    (0..count).map(move |_| {
        (0..rng.usize(..=longest)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect()
    })
}
