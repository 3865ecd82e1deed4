//! The files of one release's table crate.

use std::fmt::Write;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Module, Output, header, rust_file};
use crate::{
    Catalog, Model, Result, Version,
    layout::Word,
    release::{self, Rules},
    tables::{self, Context, GROUPS, Group, User},
};

/// The folder that holds the table crates, and nothing else.
pub const TABLES_FOLDER: &str = "crates/tables";

/// Generates the table crate of `model`'s release.
pub fn table_crate(model: &Model<'_>, catalog: &Catalog) -> Result<Vec<Output>> {
    let context = Context::new(model, catalog)?;
    let version = model.version();
    let folder = format!("{TABLES_FOLDER}/{}", version.feature());
    let mut files = Vec::new();
    let mut modules = Vec::new();
    for group in GROUPS {
        let mut module = Module::new(model.version());
        (group.build)(&context, &mut module)?;
        files.push((format!("src/{}.rs", group.name), module.source()));
        modules.push((group, module));
    }
    files.push(("src/lib.rs".into(), crate_root(version)));
    files.push(("Cargo.toml".into(), manifest(version)));
    files.push(("README.md".into(), readme(version, &modules)));
    Ok(files
        .into_iter()
        .map(|(name, text)| Output::whole(format!("{folder}/{name}"), text))
        .collect())
}

/// Generates the command's table of character names, from the newest release.
pub fn character_names(model: &Model<'_>) -> Result<Output> {
    let mut module = Module::new(model.version());
    tables::names::build(model, &mut module)?;
    Ok(Output::whole("crates/identable-cli/src/generated/names.rs", module.source()))
}

fn crate_root(version: Version) -> String {
    let doc = format!(" The tables of Unicode {version}. Internal: depend on `identable` instead.");
    let (major, minor) = (version.major.literal(), version.minor.literal());
    let Rules {
        skeleton_drops_ignorables,
        skeleton_is_bidi,
        has_hntl,
        joins_right_after_zwnj,
        hashtags_are_pictographic,
    } = release::rules(version);
    let modules = GROUPS.iter().map(|group| -> TokenStream {
        let (name, feature) = (format_ident!("{}", group.name), group.name);
        let doc = format!(" {}", group.doc);
        let gate = (group.user != User::EveryBuild).then(|| quote!(#[cfg(feature = #feature)]));
        quote!(#[doc = #doc] #gate #[rustfmt::skip] pub mod #name;)
    });
    let tokens = quote! {
        #![doc = #doc]
        #![no_std]
        #[doc = " The release that these tables are from."]
        pub const VERSION: (u8, u8, u8) = (#major, #minor, 0);
        #[doc = " The algorithms that the release follows."]
        #[rustfmt::skip]
        pub const RULES: identable_core::Rules = identable_core::Rules {
            skeleton_drops_ignorables: #skeleton_drops_ignorables,
            skeleton_is_bidi: #skeleton_is_bidi,
            has_hntl: #has_hntl,
            joins_right_after_zwnj: #joins_right_after_zwnj,
            hashtags_are_pictographic: #hashtags_are_pictographic,
        };
        #(#modules)*
    };
    rust_file(&header("//", &format!("Unicode {version}")), tokens)
}

fn manifest(version: Version) -> String {
    let header = header("#", &format!("Unicode {version}"));
    let optional = GROUPS.iter().filter(|group| group.user != User::EveryBuild);
    let features: String = optional.map(|group| format!("{} = []\n", group.name)).collect();
    let package = version.package();
    format!(
        r#"{header}
[package]
name = "{package}"
description = "The tables of Unicode {version} for identable. Internal: depend on `identable` instead."
version.workspace = true
edition.workspace = true
rust-version.workspace = true
license = "(MIT OR Apache-2.0) AND Unicode-3.0"

[lib]
test = false
doctest = false

[features]
{features}
[dependencies]
identable-core.workspace = true
"#
    )
}

fn readme(version: Version, modules: &[(&Group, Module)]) -> String {
    let mut text = format!(
        "<!-- @generated from Unicode {version} by `cargo xtask regenerate`. -->\n\n\
         # {}\n\n\
         The tables of Unicode {version}. This crate is internal: depend on `identable` with the\n\
         feature `{}`. A program links only the tables that it calls.\n\n\
         | Table | Bytes | Made from |\n|---|--:|---|\n",
        version.package(),
        version.feature(),
    );
    for (group, module) in modules {
        for table in &module.tables {
            let sources: Vec<_> = table.sources.iter().map(|file| file.name()).collect();
            let (group, name, bytes) = (group.name, table.name, table.bytes);
            _ = writeln!(text, "| `{group}::{name}` | {bytes} | {} |", sources.join(", "));
        }
    }
    text
}
