//! Tables that give characters strings: mappings and names.

use std::collections::{BTreeMap, HashMap};

use identable_core::Mapping;
use proc_macro2::TokenStream;
use quote::quote;

use super::{CharTrie, Layout, read_back};
use crate::{CodePointMap, Error, Result, emit::Arrays, error::ensure_room};

/// The arrays of an [`identable_core::Mappings`].
#[derive(Debug)]
pub struct Mappings {
    offsets: CharTrie<u16>,
    text: String,
}

impl Mappings {
    /// Lays out `mappings`, storing equal strings once.
    pub fn new(mappings: &BTreeMap<char, Mapping<'_>>) -> Result<Self> {
        const SETTLED: u8 = identable_core::Mappings::SETTLED;
        let mut text = String::new();
        let mut offsets = CodePointMap::filled(0);
        let mut stored = HashMap::new();
        for (&c, mapping) in mappings {
            ensure_room("bytes in one mapping", mapping.text.len(), usize::from(SETTLED) - 1)?;
            let header = mapping.text.len() as u8 | if mapping.is_settled { SETTLED } else { 0 };
            let start = *stored.entry((header, mapping.text)).or_insert_with(|| {
                text.push(header.into());
                text.push_str(mapping.text);
                text.len() - mapping.text.len()
            });
            offsets.set(c.into(), start as u16);
        }
        ensure_room("bytes of mappings in one table", text.len(), u16::MAX.into())?;

        let table = Self { offsets: CharTrie::new(&offsets)?, text };
        let reader = identable_core::Mappings {
            offsets: table.offsets.reader(),
            text: &table.text.as_str(),
        };
        let expected = |c: char| mappings.get(&c).copied();
        read_back(|c| {
            char::from_u32(c).is_none_or(|c| {
                reader.get(c) == (offsets[c.into()] != 0).then(|| expected(c)).flatten()
            })
        })?;
        Ok(table)
    }
}

impl Layout for Mappings {
    fn reader_type(&self) -> TokenStream {
        quote!(Mappings<'static>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let offsets = arrays.within("OFFSETS", |arrays| self.offsets.emit(arrays));
        let text = arrays.declare_text("TEXT", &self.text);
        quote!(Mappings { offsets: #offsets, text: #text })
    }
}

/// The arrays of an [`identable_core::Names`].
#[derive(Debug, Default)]
pub struct Names {
    starts: Vec<u32>,
    offsets: Vec<u32>,
    text: String,
}

impl Names {
    /// A lookup reads at most this many names.
    const GROUP: usize = 32;

    /// Lays out `names`, which are sorted by code point and in ASCII.
    pub fn new(names: &[(u32, String)]) -> Result<Self> {
        let pattern = |(c, name): &(u32, String)| match name.strip_suffix(&format!("-{c:04X}")) {
            Some(prefix) => format!("{prefix}-*"),
            None => name.clone(),
        };
        let patterns: Vec<_> = names.iter().map(|entry| (entry.0, pattern(entry))).collect();
        let is_range = |name: &str| name.ends_with('*');
        let runs = patterns.chunk_by(|(before, left), (after, right)| {
            if is_range(left) || is_range(right) { left == right } else { before + 1 == *after }
        });

        let mut table = Self::default();
        for run in runs {
            let run = if is_range(&run[0].1) { &run[..1] } else { run };
            run.chunks(Self::GROUP).try_for_each(|group| table.push_group(group))?;
        }

        let Self { starts, offsets, text } = &table;
        let reader = identable_core::Names { starts, offsets, text: &text.as_str() };
        let wrong = names.iter().find(|(c, name)| {
            let mut found = String::new();
            reader.write(*c, &mut found).is_err() || found != *name
        });
        wrong.map_or(Ok(()), |&(code_point, _)| Err(Error::ReadBack { code_point }))?;
        Ok(table)
    }

    fn push_group(&mut self, group: &[(u32, String)]) -> Result<()> {
        self.starts.push(group[0].0);
        self.offsets.push(self.text.len() as u32);
        let mut last = "";
        for (_, name) in group {
            ensure_room("letters in one name", name.len(), identable_core::Names::LONGEST - 1)?;
            let shared =
                name.bytes().zip(last.bytes()).take_while(|(a, b)| a == b && a.is_ascii()).count();
            self.text.push((b' ' + shared as u8).into());
            self.text.extend([&name[shared..], "\n"]);
            last = name;
        }
        Ok(())
    }
}

impl Layout for Names {
    fn reader_type(&self) -> TokenStream {
        quote!(Names<'static>)
    }

    fn emit(&self, arrays: &mut Arrays) -> TokenStream {
        let (starts, offsets) =
            (arrays.declare("STARTS", &self.starts), arrays.declare("OFFSETS", &self.offsets));
        let text = arrays.declare_text("TEXT", &self.text);
        quote!(Names { starts: #starts, offsets: #offsets, text: #text })
    }
}
