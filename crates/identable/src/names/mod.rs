//! Names from strangers: whether one is well formed, and whether it looks like another.

mod characters;
mod checker;
mod constraints;
mod glance;
mod index;
mod keys;
mod letters;
mod misspellings;
mod mixing;
mod rulebook;
mod selectors;
mod sign_up;
mod spellings;
mod syntax;
mod usual;
mod words;

pub(crate) use self::misspellings::OddSpellings;
pub use self::{
    checker::Checker,
    constraints::{Constraints, Joiners},
    glance::Glance,
    index::NameIndex,
    keys::{Change, Comparison, KeyFilter, Step},
    letters::Letters,
    rulebook::{Edition, Rulebook},
    sign_up::SignUp,
    spellings::{NATIVE_SPELLINGS, NativeSpelling, Side},
    syntax::{Members, Syntax},
};
