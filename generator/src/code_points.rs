//! Plain sets and maps over the code space: what a property is, before it has a layout.

use std::ops::{BitAnd, BitOr, Index, Not, Range, RangeInclusive, Sub};

/// The number of code points, surrogates included.
pub const CODE_POINTS: u32 = 0x11_0000;

/// A set of code points.
///
/// ```
/// use identable_generator::CodePointSet;
/// let letters = CodePointSet::from_iter([0x41..=0x5A, 0x61..=0x7A]);
/// let upper = &letters - &CodePointSet::from_iter([0x60..=0x7F]);
/// assert_eq!(upper.ranges().collect::<Vec<_>>(), [0x41..=0x5A]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct CodePointSet {
    /// Where membership flips: strictly rising, and even in number.
    flips: Vec<u32>,
}

impl CodePointSet {
    /// The sorted points at which membership flips.
    pub fn flips(&self) -> &[u32] {
        &self.flips
    }

    /// Reports whether the set holds `code_point`.
    pub fn contains(&self, code_point: u32) -> bool {
        self.flips.partition_point(|&flip| flip <= code_point) % 2 == 1
    }

    /// The number of code points in the set.
    pub fn len(&self) -> usize {
        self.flips.chunks_exact(2).map(|pair| (pair[1] - pair[0]) as usize).sum()
    }

    /// Reports whether the set is empty.
    pub fn is_empty(&self) -> bool {
        self.flips.is_empty()
    }

    /// The set's ranges, in order and never adjacent.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<u32>> + '_ {
        self.flips.chunks_exact(2).map(|pair| pair[0]..=pair[1] - 1)
    }

    /// The set's code points, in order.
    pub fn iter(&self) -> impl Iterator<Item = u32> + '_ {
        self.ranges().flatten()
    }

    /// The set as a map to `true` and `false`.
    pub fn to_map(&self) -> CodePointMap<bool> {
        let mut map = CodePointMap::filled(false);
        self.ranges().for_each(|range| map.fill(range, true));
        map
    }

    fn combine(&self, other: &Self, keep: impl Fn(bool, bool) -> bool) -> Self {
        let (mut left, mut right) = (0, 0);
        let mut flips = Vec::new();
        while let Some(&at) = self.flips.get(left).into_iter().chain(other.flips.get(right)).min() {
            left += usize::from(self.flips.get(left) == Some(&at));
            right += usize::from(other.flips.get(right) == Some(&at));
            if keep(left % 2 == 1, right % 2 == 1) != (flips.len() % 2 == 1) {
                flips.push(at);
            }
        }
        Self { flips }
    }
}

impl FromIterator<RangeInclusive<u32>> for CodePointSet {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<u32>>>(ranges: I) -> Self {
        let mut ranges: Vec<Range<u32>> = ranges
            .into_iter()
            .map(|range| *range.start()..(*range.end()).min(CODE_POINTS - 1) + 1)
            .filter(|range| !range.is_empty())
            .collect();
        ranges.sort_by_key(|range| range.start);
        let mut flips: Vec<u32> = Vec::new();
        for range in ranges {
            match flips.last_mut() {
                Some(end) if range.start <= *end => *end = range.end.max(*end),
                _ => flips.extend([range.start, range.end]),
            }
        }
        Self { flips }
    }
}

impl FromIterator<u32> for CodePointSet {
    fn from_iter<I: IntoIterator<Item = u32>>(code_points: I) -> Self {
        code_points.into_iter().map(|code_point| code_point..=code_point).collect()
    }
}

impl BitOr for &CodePointSet {
    type Output = CodePointSet;

    fn bitor(self, other: Self) -> CodePointSet {
        self.combine(other, |left, right| left || right)
    }
}

impl BitAnd for &CodePointSet {
    type Output = CodePointSet;

    fn bitand(self, other: Self) -> CodePointSet {
        self.combine(other, |left, right| left && right)
    }
}

impl Sub for &CodePointSet {
    type Output = CodePointSet;

    fn sub(self, other: Self) -> CodePointSet {
        self.combine(other, |left, right| left && !right)
    }
}

impl Not for &CodePointSet {
    type Output = CodePointSet;

    fn not(self) -> CodePointSet {
        &CodePointSet { flips: vec![0, CODE_POINTS] } - self
    }
}

/// A value for each code point.
///
/// ```
/// use identable_generator::CodePointMap;
/// let mut map = CodePointMap::filled(0);
/// map.fill(0x30..=0x39, 1);
/// assert_eq!(map[0x37], 1);
/// assert_eq!(map.set_where(|value| value == 1).len(), 10);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodePointMap<T>(Vec<T>);

impl<T: Copy + PartialEq> CodePointMap<T> {
    /// Gives every code point `value`.
    pub fn filled(value: T) -> Self {
        Self(vec![value; CODE_POINTS as usize])
    }

    /// Gives every code point the value that `value_of` computes.
    pub fn from_fn(value_of: impl FnMut(u32) -> T) -> Self {
        Self((0..CODE_POINTS).map(value_of).collect())
    }

    /// Gives the code points of `range` `value`.
    pub fn fill(&mut self, range: RangeInclusive<u32>, value: T) {
        self.0[*range.start() as usize..=*range.end() as usize].fill(value);
    }

    /// Gives `code_point` `value`.
    pub fn set(&mut self, code_point: u32, value: T) {
        self.0[code_point as usize] = value;
    }

    /// The values, indexed by code point.
    pub fn values(&self) -> &[T] {
        &self.0
    }

    /// The longest ranges that have one value each, in order.
    pub fn runs(&self) -> impl Iterator<Item = (RangeInclusive<u32>, T)> + '_ {
        let mut end = 0;
        self.0.chunk_by(T::eq).map(move |run| {
            let start = end;
            end += run.len() as u32;
            (start..=end - 1, run[0])
        })
    }

    /// Converts each value, calling `convert` once for each run.
    pub fn map<U: Copy + PartialEq>(&self, mut convert: impl FnMut(T) -> U) -> CodePointMap<U> {
        let mut values = Vec::with_capacity(self.0.len());
        for (range, value) in self.runs() {
            values.resize(*range.end() as usize + 1, convert(value));
        }
        CodePointMap(values)
    }

    /// The code points whose value passes `test`.
    pub fn set_where(&self, mut test: impl FnMut(T) -> bool) -> CodePointSet {
        self.runs().filter(|&(_, value)| test(value)).map(|(range, _)| range).collect()
    }
}

impl<T> Index<u32> for CodePointMap<T> {
    type Output = T;

    fn index(&self, code_point: u32) -> &T {
        &self.0[code_point as usize]
    }
}
