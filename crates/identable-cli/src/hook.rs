//! The arguments of `scan --hook`.
//!
//! pre-commit puts the names of files after a project's own options, with no `--` between them. A file
//! that is called `--help` must not switch the check off.

use std::{ffi::OsString, path::Path};

use crate::error::{Error, Result};

/// Writes `./` before each argument after `--hook` that starts with `-` and names a file.
pub fn arguments(command: impl Fn() -> clap::Command) -> Result<Vec<OsString>> {
    let mut arguments = Vec::from_iter(std::env::args_os());
    let is_scan = arguments
        .iter()
        .skip(1)
        .find(|argument| *argument != "--json")
        .is_some_and(|name| name == "scan");
    let options = arguments.iter().take_while(|argument| *argument != "--");
    let Some(hook) = options.into_iter().position(|argument| is_scan && argument == "--hook")
    else {
        return Ok(arguments);
    };
    for argument in &mut arguments[hook + 1..] {
        let text = argument.to_string_lossy();
        if text.starts_with('-') && Path::new(argument).symlink_metadata().is_ok() {
            // The file would take the place of an option that the project has asked for.
            if is_option(&command(), &text) {
                return Err(Error::new(
                    format!("the file {text} has the name of an option"),
                    "rename it",
                ));
            }
            *argument = Path::new(".").join(&argument).into();
        }
    }
    Ok(arguments)
}

fn is_option(command: &clap::Command, text: &str) -> bool {
    let name = text.strip_prefix("--").and_then(|rest| rest.split('=').next());
    let mut options =
        command.find_subcommand("scan").into_iter().flat_map(clap::Command::get_arguments);
    name.is_some() && options.any(|option| option.get_long() == name)
}
