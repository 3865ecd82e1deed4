// @generated from Unicode 14.0.0.
// Edits here are overwritten: change the generator, then run `cargo xtask regenerate`.

//! The tables of Unicode 14.0.0. Internal: depend on `identable` instead.
#![no_std]
/// The release that these tables are from.
pub const VERSION: (u8, u8, u8) = (14, 0, 0);
/// Identifier syntax, General_Category and Identifier_Status.
#[rustfmt::skip]
pub mod base;
/// Scripts and paired brackets.
#[cfg(feature = "scripts")]
#[rustfmt::skip]
pub mod scripts;
/// Normalization and case folding.
#[cfg(feature = "normalization")]
#[rustfmt::skip]
pub mod normalization;
