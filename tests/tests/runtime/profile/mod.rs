//! UAX #31: set expressions, profiles and generated modules.

mod generated;
mod loading;
mod rules;
mod sets;
mod spans;
mod tables;

use identable_profile::Profile;

#[track_caller]
fn profile(text: &str) -> Profile {
    text.parse().unwrap()
}
