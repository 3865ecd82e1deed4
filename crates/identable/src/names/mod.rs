//! Names from strangers: whether one is well formed, and whether it looks like another.

mod characters;
mod checker;
mod constraints;
mod index;
mod keys;
mod letters;
mod mixing;
mod rulebook;
mod spellings;
mod syntax;
mod words;

pub use self::{
    checker::Checker,
    constraints::{Constraints, Glance, Joiners},
    index::NameIndex,
    keys::{Change, Comparison, Step},
    letters::Letters,
    rulebook::{Edition, Rulebook},
    spellings::{NATIVE_SPELLINGS, NativeSpelling, Side},
    syntax::{Members, Syntax},
};
