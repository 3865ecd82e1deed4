//! Bidi_Class.

use identable_core::{
    Lookup,
    numbering::{BIDI_CLASSES, BIDI_MARK},
};

macro_rules! classes {
    ($($class:ident)*) => {
        /// A value of Bidi_Class, by the name that the rules use.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(clippy::upper_case_acronyms)]
        pub(crate) enum Class {
            $($class,)*
        }

        const BY_NUMBER: [Class; BIDI_CLASSES.len()] = [$(Class::$class),*];
    };
}

// In the order of `BIDI_CLASSES`.
classes!(AL AN B BN CS EN ES ET FSI L LRE LRI LRO NSM ON PDF PDI R RLE RLI RLO S WS);

use Class::*;

impl Class {
    pub fn of(table: &Lookup<'_, u8>, c: char) -> Self {
        BY_NUMBER.get(usize::from(table.get(c.into()) & !BIDI_MARK)).copied().unwrap_or(L)
    }

    /// Reports whether rule X9 takes such a character out of the later rules' sight.
    pub(super) fn is_removed(self) -> bool {
        matches!(self, BN | LRE | LRO | PDF | RLE | RLO)
    }

    pub(super) fn opens_isolate(self) -> bool {
        matches!(self, FSI | LRI | RLI)
    }

    /// L or R, as the class bears on neutrals and brackets beside it. Numbers count as R.
    pub(super) fn influence(self) -> Option<Self> {
        match self {
            L => Some(L),
            R | AN | EN => Some(R),
            _ => None,
        }
    }
}

/// An embedding level (BD2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Level(pub u8);

impl Level {
    pub(super) const LEFT_TO_RIGHT: Self = Self(0);
    pub(super) const RIGHT_TO_LEFT: Self = Self(1);
    /// The highest that controls can reach.
    pub(super) const DEEPEST: Self = Self(125);

    pub(super) fn is_right_to_left(self) -> bool {
        self.0 % 2 == 1
    }

    /// L or R.
    pub(super) fn direction(self) -> Class {
        if self.is_right_to_left() { R } else { L }
    }

    /// The next higher level with `direction`, which is L or R.
    pub(super) fn next(self, direction: Class) -> Self {
        Self(self.0 + if self.direction() == direction { 2 } else { 1 })
    }
}
