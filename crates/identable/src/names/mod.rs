//! Checks names from strangers: whether a name is well formed, and whether it looks like another name.
//!
//! `constraints` has the security rules, `glance` has the quick check that runs before them, and `keys`
//! compares names. `checker` is the public builder, and `rulebook` is the entry point for profiles.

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
