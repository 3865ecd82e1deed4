//! That no method of `Unicode` links the tables of the others.
//!
//! A method that fails to hand on just its own tables keeps the whole release. Only `is_id_start`
//! and `is_id_continue` read the ID table, so it must be missing from a program that calls the rest.
//!
//! The program calls each method on two releases, and is built for size. That is where the compiler
//! would neither inline a method nor specialize it, but for its `#[inline(always)]`.

use std::fs;

use identable_tests::{consumer::runtime_dependency, root};

use crate::{prelude, program::gains};

/// Well under what the ID table weighs, and well over the noise of a build.
const ID_TABLE_AT_LEAST: u64 = 4096;

const FOR_SIZE: &str = "[profile.release.package.size]\nopt-level = \"z\"\n";

/// Prints the verdict, and reports whether it is good.
pub fn report() -> bool {
    let listing = fs::read_to_string(root().join("tests/frozen/api/identable.txt")).unwrap();
    let calls = Vec::from_iter(listing.lines().filter_map(call));
    let [without_id, all] = [false, true].map(|with_id| {
        let calls = calls.iter().filter(|call| with_id || !call.starts_with("U.is_id_"));
        let calls =
            String::from_iter(calls.map(|call| format!("std::hint::black_box(&{call});\n")));
        format!("{calls} {{ use identable::UNICODE_17_0 as U; {calls} }}")
    });
    let dependency = runtime_dependency(&["all-releases", "idna"]) + FOR_SIZE;
    let sizes = gains(&dependency, &prelude(), &[&without_id, &all]);
    let is_kept = sizes[0] + ID_TABLE_AT_LEAST <= sizes[1];
    match is_kept {
        true => {
            println!("\nNone of the {} methods of `Unicode` links a whole release.", calls.len())
        }
        false => println!(
            "\nA method of `Unicode` links a whole release: **missed**. \
             Look for a closure that captures `self`, or a missing `#[inline(always)]`."
        ),
    }
    is_kept
}

/// A call of the method that a line of the API listing declares, if it declares one.
fn call(line: &str) -> Option<String> {
    let (name, rest) = line.split_once("fn identable::Unicode::")?.1.split_once("(self")?;
    let (parameters, result) = rest.split_once(')')?;
    let arguments = Vec::from_iter(parameters.split(", ").skip(1).map(argument)).join(", ");
    // These do no work until they are used.
    let usage = match result {
        _ if result.contains("Iterator") || result.contains("ScriptRuns") => ".count()",
        _ if result.contains("Display") => ".to_string()",
        _ => "",
    };
    Some(format!("U.{name}({arguments}){usage}"))
}

fn argument(type_name: &str) -> &'static str {
    match type_name {
        "char" => "c",
        "&str" => "text",
        "&mut alloc::String" => "&mut String::new()",
        "&mut alloc::Vec<u8>" => "bytes",
        "identable::Direction" => "identable::Direction::FirstStrong",
        "identable::Script" => "U.script(c)",
        "identable::ScriptUsage" => "identable::ScriptUsage::Recommended",
        _ if type_name.starts_with("impl core::Fn(char") => "|other| other > c",
        _ => panic!("add an argument of the type `{type_name}` here"),
    }
}
