//! How sets and named values are written.

use std::{fmt::Display, str::FromStr};

use identable::policy::CharSet;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// A set of characters. It is written as sorted ranges, each with its first and its last code point.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(try_from = "Vec<[u32; 2]>", into = "Vec<[u32; 2]>")]
pub struct Chars(pub CharSet);

impl Default for Chars {
    fn default() -> Self {
        Self(CharSet::EMPTY)
    }
}

impl TryFrom<Vec<[u32; 2]>> for Chars {
    type Error = &'static str;

    fn try_from(ranges: Vec<[u32; 2]>) -> Result<Self, Self::Error> {
        let flips = ranges.into_iter().flat_map(|[first, last]| [first, last.saturating_add(1)]);
        let flips = Vec::from_iter(flips);
        match flips.is_sorted_by(|left, right| left < right) {
            true => Ok(Self(CharSet::copied(&flips))),
            false => Err("the ranges of a set are not in order"),
        }
    }
}

impl From<Chars> for Vec<[u32; 2]> {
    fn from(Chars(set): Chars) -> Self {
        set.flips().chunks_exact(2).map(|flips| [flips[0], flips[1] - 1]).collect()
    }
}

/// A value that is written as its name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parsed<T>(pub T);

impl<'de, T: FromStr<Err: Display>> Deserialize<'de> for Parsed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Self).map_err(de::Error::custom)
    }
}

impl<T: Display> Serialize for Parsed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}
