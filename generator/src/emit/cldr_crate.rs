//! The files of the table crate of one CLDR release.

use quote::quote;

use super::{Arrays, Output, header, rust_file, table_crate::package};
use crate::{
    Catalog, Result,
    cldr::{Sources, Tables},
    layout::Word,
};

/// Generates the table crate of the alphabets in `sources`.
pub fn cldr_crate(sources: &Sources, catalog: &Catalog) -> Result<Vec<Output>> {
    let (release, tables, mut arrays) =
        (sources.release, Tables::of(sources)?, Arrays::new("TEXT"));
    let (origin, name, feature) = (format!("CLDR {release}"), release.package(), release.feature());
    let doc = format!(" The alphabets of {origin}. Internal: depend on `identable` instead.");
    let version = release.0.literal();
    let languages = arrays.declare_text("LANGUAGES", &tables.languages);
    let aliases = arrays.declare_text("ALIASES", &tables.aliases);
    let alphabets = arrays.declare_text("ALPHABETS", &tables.alphabets);
    let Arrays { items, bytes, .. } = arrays;
    let module = quote! {
        #[doc = " The main exemplar set of each language."]
        pub const ALPHABETS: identable_core::Alphabets<'static> = identable_core::Alphabets {
            version: #version, languages: #languages, aliases: #aliases, alphabets: #alphabets,
        };
        #items
    };
    let root = quote! {
        #![doc = #doc]
        #![no_std]
        #[rustfmt::skip]
        mod alphabets;
        pub use alphabets::ALPHABETS;
    };
    let readme = format!(
        "<!-- @generated from {origin} by `cargo xtask regenerate`. -->\n\n\
         # {name}\n\n\
         The alphabets of {origin}. This crate is internal: depend on `identable` with the feature `{feature}`.\n\
         It has {} alphabets for {} language tags, in {bytes} bytes.\n",
        tables.alphabets.lines().count(),
        tables.languages.lines().count(),
    );
    let files = vec![
        ("src/lib.rs".into(), rust_file(&header("//", &origin), root)),
        ("src/alphabets.rs".into(), rust_file(&header("//", &origin), module)),
        ("README.md".into(), readme),
    ];
    Ok(package(catalog, &feature, &origin, "", files))
}
