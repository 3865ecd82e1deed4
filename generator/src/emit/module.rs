//! One source file of tables.

use std::collections::BTreeSet;

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::{header, rust_file};
use crate::{
    Version,
    layout::{Layout, Word},
    release::SourceFile,
};

/// Collects the `static` arrays of one table, and counts their bytes.
#[derive(Debug)]
pub struct Arrays {
    prefix: String,
    pub(super) items: TokenStream,
    pub(super) bytes: usize,
}

impl Arrays {
    pub(super) fn new(prefix: &str) -> Self {
        Self { prefix: prefix.to_owned(), items: TokenStream::new(), bytes: 0 }
    }

    /// Declares `values` as a `static` whose name ends in `name`, and returns a reference to it.
    pub fn declare<T: Word>(&mut self, name: &str, values: &[T]) -> TokenStream {
        if values.is_empty() {
            return quote!(&[]);
        }
        let name = format_ident!("{}_{name}", self.prefix);
        let word = format_ident!("{}", T::TYPE);
        let len = Literal::usize_unsuffixed(values.len());
        let literals = values.iter().map(|value| value.literal());
        self.items.extend(quote!(static #name: [#word; #len] = [#(#literals),*];));
        self.bytes += size_of_val(values);
        quote!(&#name)
    }

    /// Declares `text` as a `static` whose name ends in `name`, and returns a reference to it.
    pub fn declare_text(&mut self, name: &str, text: &str) -> TokenStream {
        let name = format_ident!("{}_{name}", self.prefix);
        // `Literal::string` escapes by the compiler's own Unicode version, so its output would drift.
        let escaped = text.escape_default();
        let literal: Literal = format!("\"{escaped}\"").parse().expect("escaped text is a literal");
        self.items.extend(quote!(static #name: &str = #literal;));
        self.bytes += text.len();
        quote!(&#name)
    }

    /// Runs `emit` with `part` added to the names that it declares.
    pub fn within<R>(&mut self, part: &str, emit: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.prefix.len();
        self.prefix.extend(["_", part]);
        let result = emit(self);
        self.prefix.truncate(outer);
        result
    }
}

/// What a table crate's README records of a table.
#[derive(Debug)]
pub(crate) struct TableRecord {
    pub name: &'static str,
    pub bytes: usize,
    pub sources: BTreeSet<SourceFile>,
}

/// A module of tables in the making.
#[derive(Debug)]
pub(crate) struct Module {
    version: Version,
    readers: TokenStream,
    arrays: TokenStream,
    pub tables: Vec<TableRecord>,
}

impl Module {
    pub fn new(version: Version) -> Self {
        Self {
            version,
            readers: TokenStream::new(),
            arrays: TokenStream::new(),
            tables: Vec::new(),
        }
    }

    /// Adds `table` as the constant `name`, made from `sources`.
    ///
    /// The reader is a `const` over `static` arrays. A caller's compiler then sees which arrays a
    /// call needs, and the linker drops the others.
    pub fn add(
        &mut self,
        name: &'static str,
        doc: &str,
        sources: &[SourceFile],
        table: &dyn Layout,
    ) {
        let mut arrays = Arrays::new(name);
        let (reader_type, reader) = (table.reader_type(), table.emit(&mut arrays));
        let (ident, doc) = (format_ident!("{name}"), format!(" {doc}"));
        self.readers.extend(quote! {
            #[doc = #doc]
            pub const #ident: #reader_type = #reader;
        });
        self.arrays.extend(arrays.items);
        let sources = sources.iter().filter_map(|file| file.counterpart_in(self.version)).collect();
        self.tables.push(TableRecord { name, bytes: arrays.bytes, sources });
    }

    /// The module's source: the readers first, since they are what a person looks for.
    pub fn source(&self) -> String {
        let sources = self.tables.iter().flat_map(|table| &table.sources);
        let names: BTreeSet<_> = sources.map(|file| file.name()).collect();
        self.source_from(&format!(
            "Unicode {} ({})",
            self.version,
            Vec::from_iter(names).join(", ")
        ))
    }

    /// The same, with `origin` in its header.
    pub fn source_from(&self, origin: &str) -> String {
        let Self { readers, arrays, .. } = self;
        rust_file(&header("//", origin), quote!(use identable_core::*; #readers #arrays))
    }
}
