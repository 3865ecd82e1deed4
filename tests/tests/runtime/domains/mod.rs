//! Domain names and email addresses.

mod addresses;
mod checks;
mod imitators;
mod uts46;
