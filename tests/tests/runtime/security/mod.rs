//! UTS #39.

mod checker;
mod confusables;
mod peer;
mod profile;
mod scripts;
