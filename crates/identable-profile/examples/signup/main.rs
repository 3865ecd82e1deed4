//! Signs up the names on the command line, in an SQLite database.
//!
//! ```sh
//! cargo run -p identable-profile --example signup -- users.db Noel NoeI ADMlN
//! ```
//!
//! `site.rs` is generated from `site.toml`, so the program needs only the crate `identable`, with the
//! features that the head of that file lists.

mod registry;
mod site;
#[cfg(test)]
mod tests;

use std::{env, error::Error, process::ExitCode};

use self::registry::{Refusal, Registry, Rules};

fn site_rules() -> Rules {
    let (major, minor, update) = site::UNICODE_VERSION;
    Rules {
        scheme: format!("{major}.{minor}.{update}\n{}", include_str!("site.toml")),
        sign_up: site::sign_up,
    }
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let mut arguments = env::args().skip(1);
    let path = arguments.next().ok_or("name the database's file, and then the names to sign up")?;
    let mut registry = Registry::open(path, site_rules())?;

    // A site would do this once, when it deploys another profile.
    for name in registry.upgrade()? {
        println!("{name:?} now looks like an older name. Both keep their accounts.");
    }

    let mut status = ExitCode::SUCCESS;
    for name in arguments {
        let message = match registry.sign_up(&name)? {
            Ok(id) => {
                println!("{name:?} is user {id}");
                continue;
            }
            Err(Refusal::Invalid(answer)) => match answer.suggestion() {
                Some(suggestion) => {
                    format!("{}. Did you mean {suggestion:?}?", answer.problems()[0])
                }
                None => answer.problems()[0].to_string(),
            },
            Err(Refusal::Taken) if registry.find(&name)?.is_some() => "this name is taken".into(),
            Err(Refusal::Taken) => "this name looks like one that is taken".into(),
            Err(Refusal::Outdated) => "the rules have just changed; try again".into(),
        };
        println!("{name:?}: {message}");
        status = ExitCode::FAILURE;
    }
    Ok(status)
}
