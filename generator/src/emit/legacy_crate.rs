//! The files of the table crate of UTS #39, revision 1.

use quote::quote;

use super::{Module, Output, header, rust_file, table_crate::package};
use crate::{
    Catalog, Result,
    legacy::{NAME, Sources, UCD},
    tables,
};

const ORIGIN: &str = "the security data of 2006";

/// Generates the table crate that `identable-legacy` reads.
pub fn legacy_crate(sources: &Sources, catalog: &Catalog) -> Result<Vec<Output>> {
    let mut module = Module::new(UCD);
    tables::legacy::build(sources, &mut module)?;
    let name = format!("identable-{NAME}");
    let doc = format!(" The tables of {ORIGIN}. Internal: depend on `identable-legacy` instead.");
    let root = quote! {
        #![doc = #doc]
        #![no_std]
        #[rustfmt::skip]
        mod tables;
        pub use tables::*;
    };
    let rows =
        module.tables.iter().map(|table| format!("| `{}` | {} |\n", table.name, table.bytes));
    let readme = format!(
        "<!-- @generated from {ORIGIN} by `cargo xtask regenerate`. -->\n\n\
         # {name}\n\n\
         The tables of {ORIGIN}, on Unicode {UCD}. This crate is internal: depend on `identable-legacy`.\n\n\
         | Table | Bytes |\n|---|--:|\n{}",
        String::from_iter(rows),
    );
    let files = vec![
        ("src/lib.rs".into(), rust_file(&header("//", ORIGIN), root)),
        ("src/tables.rs".into(), module.source_from(ORIGIN)),
        ("README.md".into(), readme),
    ];
    Ok(package(catalog, NAME, ORIGIN, "", files))
}
