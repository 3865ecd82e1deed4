//! The runtime's two floors, as `docs/architecture.md` describes them.

use std::{fs, path::Path};

use identable_tests::root;
use proc_macro2::{TokenStream, TokenTree};

/// The modules of the upper floor. Every other module is on the lower one.
const UPPER: [&str; 6] = ["addresses", "domains", "internal", "names", "policy", "report"];

/// The names and the punctuation of `source`, in order. Comments and literals do not count.
fn words(source: TokenStream) -> Vec<String> {
    let of_tree = |tree| match tree {
        TokenTree::Group(group) => words(group.stream()),
        TokenTree::Literal(_) => Vec::new(),
        word => vec![word.to_string()],
    };
    source.into_iter().flat_map(of_tree).collect()
}

/// The words of each file at or below `path`.
fn files(path: &Path) -> Vec<(String, Vec<String>)> {
    match fs::read_dir(path) {
        Ok(folder) => folder.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => {
            let source = fs::read_to_string(path).unwrap().parse().unwrap();
            vec![(path.display().to_string(), words(source))]
        }
    }
}

/// The names by which `words` reach the upper floor: a module's path, or a type that the root exports.
fn uses_of_upper_floor(words: &[String], types: &[&str]) -> Vec<String> {
    let is_path = |at: usize| {
        let colons = |pair: Option<&[String]>| pair.is_some_and(|pair| pair == [":", ":"]);
        colons(words.get(at + 1..at + 3)) || colons(words.get(at.saturating_sub(2)..at))
    };
    let is_upper =
        |at: usize| types.contains(&&*words[at]) || UPPER.contains(&&*words[at]) && is_path(at);
    (0..words.len()).filter(|&at| is_upper(at)).map(|at| words[at].clone()).collect()
}

#[test]
fn nothing_on_the_lower_floor_uses_the_upper_one() {
    let (mut upper, mut lower) = (Vec::new(), Vec::new());
    for entry in fs::read_dir(root().join("crates/identable/src")).unwrap() {
        let path = entry.unwrap().path();
        match path.file_stem().unwrap().to_str().unwrap() {
            "lib" => {}
            module if UPPER.contains(&module) => upper.extend(files(&path)),
            _ => lower.extend(files(&path)),
        }
    }
    let declared = upper.iter().flat_map(|(_, words)| words.windows(3));
    let is_public_type =
        |words: &&[String]| words[0] == "pub" && (words[1] == "struct" || words[1] == "enum");
    let types = Vec::from_iter(declared.filter(is_public_type).map(|words| &*words[2]));

    let example = words("use crate::{Checker, report::Advice, script::Bracket};".parse().unwrap());
    assert_eq!(uses_of_upper_floor(&example, &types), ["Checker", "report"]);
    assert!(lower.len() > 40);
    for (path, words) in &lower {
        assert_eq!(uses_of_upper_floor(words, &types), [""; 0], "{path}");
    }
    // A method needs no import, so the upper floor may add none to the lower floor's main type.
    for (path, words) in &upper {
        assert!(!words.windows(2).any(|pair| pair == ["impl", "Unicode"]), "{path}");
    }
}
