// @generated from the security data of 2006.
// Edits here are overwritten: change the generator, then run `cargo xtask regenerate`.

//! The tables of the security data of 2006. Internal: depend on `identable-legacy` instead.
#![no_std]
#[rustfmt::skip]
mod tables;
pub use tables::*;
