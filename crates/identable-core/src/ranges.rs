//! Sorted range arrays, for properties that are seldom asked for.

/// A set of code points, as the sorted points at which membership flips.
///
/// ```
/// let digits = identable_core::RangeSet(&[0x30, 0x3A]);
/// assert!(digits.contains('7' as u32));
/// assert!(!digits.contains(':' as u32));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct RangeSet<'a>(pub &'a [u32]);

impl RangeSet<'_> {
    /// Reports whether the set holds `code_point`.
    #[inline]
    pub const fn contains(self, code_point: u32) -> bool {
        count_at_most(self.0, code_point) % 2 == 1
    }
}

/// A value for every key, as the sorted keys at which the value changes.
///
/// ```
/// let map = identable_core::RangeMap { first: 'a', starts: &[10, 20], values: &['b', 'c'] };
/// assert_eq!([map.get(9), map.get(10), map.get(99)], ['a', 'b', 'c']);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct RangeMap<'a, T> {
    /// The value below the first of `starts`.
    pub first: T,
    /// The key at which each later range starts.
    pub starts: &'a [u32],
    /// The value of each later range.
    pub values: &'a [T],
}

impl<T: Copy> RangeMap<'_, T> {
    /// Returns the value of `key`.
    #[inline]
    pub const fn get(self, key: u32) -> T {
        let range = count_at_most(self.starts, key).wrapping_sub(1);
        if range < self.values.len() { self.values[range] } else { self.first }
    }
}

/// `partition_point`, which is not `const`.
#[inline]
const fn count_at_most(sorted: &[u32], key: u32) -> usize {
    if sorted.is_empty() {
        return 0;
    }
    let (mut base, mut size) = (0, sorted.len());
    while size > 1 {
        let half = size / 2;
        if sorted[base + half] <= key {
            base += half;
        }
        size -= half;
    }
    base + (sorted[base] <= key) as usize
}
