//! The runtime as a user sees it. One program, so that it is linked once.

mod cases;
mod consumers;
mod frozen;
#[cfg(unix)]
mod guard_page;
mod identifiers;
mod normalization;
mod profile;
mod releases;
mod scripts;
mod security;
