//! Layouts and set algebra on seeded random input.

use std::collections::BTreeSet;

use fastrand::Rng;
use identable_generator::{
    CODE_POINTS, CodePointMap, CodePointSet, Error,
    layout::{CharTrie, IdentifierTrie, RangeMap},
};

fn random_set(rng: &mut Rng, ranges: usize, end: u32, longest: u32) -> CodePointSet {
    (0..ranges)
        .map(|_| rng.u32(..end))
        .collect::<Vec<_>>()
        .into_iter()
        .map(|first| first..=first + rng.u32(..longest))
        .collect()
}

#[test]
fn set_operations_agree_with_a_plain_set() {
    let mut rng = Rng::with_seed(1);
    for round in 0..500 {
        let [left, right] = [(); 2].map(|()| random_set(&mut rng, round % 9, 60, 9));
        let [plain_left, plain_right] =
            [&left, &right].map(|set| set.iter().collect::<BTreeSet<_>>());
        assert_eq!(&left | &right, (&plain_left | &plain_right).into_iter().collect());
        assert_eq!(&left & &right, (&plain_left & &plain_right).into_iter().collect());
        assert_eq!(&left - &right, (&plain_left - &plain_right).into_iter().collect());
        assert_eq!((!&left).len(), CODE_POINTS as usize - plain_left.len());
    }
}

#[test]
fn maps_come_back_whole_from_each_layout() {
    let mut rng = Rng::with_seed(2);
    for ranges in [0, 1, 300] {
        let mut map = CodePointMap::filled(7_u16);
        random_set(&mut rng, ranges, CODE_POINTS, 900)
            .ranges()
            .for_each(|range| map.fill(range, rng.u16(..)));
        map.set(CODE_POINTS - 1, 1);
        let (trie, sorted) = (CharTrie::new(&map).unwrap(), RangeMap::new(&map).unwrap());
        let (trie, sorted) = (trie.reader(), sorted.reader());
        assert!((0..CODE_POINTS).all(|c| trie.get(c) == map[c] && sorted.get(c) == map[c]));
    }
}

#[test]
fn two_sets_may_have_more_leaves_together_than_one_index_reaches() {
    let mut rng = Rng::with_seed(3);
    let [start, continuing] = [(); 2].map(|()| random_set(&mut rng, 200, 0x1_0000, 20));
    assert!(IdentifierTrie::new(&start, &continuing).unwrap().leaves.len() > 256);

    let crowded = random_set(&mut rng, 3000, 0x1_0000, 5);
    assert!(matches!(
        IdentifierTrie::new(&crowded, &start),
        Err(Error::Capacity { capacity: 256, .. })
    ));
}
